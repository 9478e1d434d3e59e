/** Runs before each test file, after the layer has got React's own modules. From then on JSX draws the DOM's tags. */
declare const jest: { doMock: (name: string, create: () => object) => void };

const modules = {
  react: require('../../src/dom-tags/react.cjs'),
  'react/jsx-runtime': require('../../src/dom-tags/jsx-runtime.cjs'),
  'react/jsx-dev-runtime': require('../../src/dom-tags/jsx-dev-runtime.cjs'),
};

for (const [name, own] of Object.entries(modules)) jest.doMock(name, () => own);
