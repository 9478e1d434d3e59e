type Module = typeof import('./index.js', { with: { 'resolution-mode': 'import' } });

const strictwind: Module['default'] = (require('./index.js') as Module).default;

export = strictwind;
