export default {
  // Without layers, which would lose to the rules of react-native-web.
  plugins: { 'strictwind/postcss': { useCSSLayers: false } },
};
