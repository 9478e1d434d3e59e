const dev = process.env.NODE_ENV !== 'production';

// Not named babel.config.js: Next would then compile every file with Babel.
export default {
  parserOpts: { plugins: ['typescript', 'jsx'] },
  presets: [['react-strict-dom/babel-preset', { debug: dev, dev }]],
};
