// For a build in this checkout that runs PostCSS itself. A bundler plugin tells it where the app's
// table is; without one it serves the pre-declared table in generated/.
export default {
  plugins: { 'strictwind/postcss': {} },
};
