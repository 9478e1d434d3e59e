const dev = process.env.NODE_ENV !== 'production';

export default {
  parserOpts: { plugins: ['typescript', 'jsx'] },
  presets: [['react-strict-dom/babel-preset', { debug: dev, dev }]],
};
