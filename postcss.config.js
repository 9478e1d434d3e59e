// Used by the demo in examples/vite. The bundler plugin tells it where the app and its table are.
export default {
  plugins: { 'strictwind/postcss': {} },
};
