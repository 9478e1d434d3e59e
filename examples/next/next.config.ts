import type { NextConfig } from 'next';
import { withStrictwind } from 'strictwind/next';
import options from './babel-options.mjs';

const babel = { loader: 'babel-loader', options };

const config: NextConfig = {
  experimental: { turbopackUseBuiltinBabel: false },
  turbopack: {
    rules: {
      '*.{js,jsx,ts,tsx}': { condition: { content: /react-strict-dom/ }, loaders: [babel] },
    },
  },
  // Only for `next dev --webpack` and `next build --webpack`.
  webpack(webpackConfig) {
    webpackConfig.module.rules.push({
      test: /\.[jt]sx?$/,
      exclude: /node_modules[\\/](?!.*react-strict-dom)/,
      use: babel,
    });
    return webpackConfig;
  },
};

export default withStrictwind(config);
