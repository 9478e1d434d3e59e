module.exports = (api) => {
  const platform = api.caller((caller) => caller?.platform);
  const dev = api.caller((caller) => caller?.isDev ?? process.env.NODE_ENV !== 'production');
  return {
    presets: [
      'babel-preset-expo',
      ['react-strict-dom/babel-preset', { debug: dev, dev, platform }],
    ],
  };
};
