const entry: typeof import('./index.js', {
  with: { 'resolution-mode': 'import' },
}) = require('./index.js');

export = entry;
