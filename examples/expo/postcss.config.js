module.exports = {
  plugins: { 'strictwind/postcss': {} },
};
