/** As an ES module, webpack's cache would parse all that it imports, and warn of Tailwind's dynamic imports. */
type Module = typeof import('./css-loader.js', { with: { 'resolution-mode': 'import' } });

const cssLoader: Module['default'] = (require('./css-loader.js') as Module).default;

export = cssLoader;
