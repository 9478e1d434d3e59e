type Module = typeof import('./index.js', { with: { 'resolution-mode': 'import' } });

const { withStrictwind } = require('./index.js') as Module;
const entry: Module['default'] & Module = Object.assign(withStrictwind, {
  withStrictwind,
  default: withStrictwind,
});

export = entry;
