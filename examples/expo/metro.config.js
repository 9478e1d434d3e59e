const { getDefaultConfig } = require('expo/metro-config');
const { withStrictwind } = require('strictwind/metro');

module.exports = withStrictwind(getDefaultConfig(__dirname));
