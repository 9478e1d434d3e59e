import babelConfig from './babel-options.mjs';

export default {
  plugins: { 'strictwind/postcss': { babelConfig } },
};
