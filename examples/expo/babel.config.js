module.exports = {
  presets: ['babel-preset-expo', 'strictwind/babel'],
};
