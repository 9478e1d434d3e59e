/** Stands for `react/jsx-runtime` on native. */
const { toType } = require('./to-type.js');
const runtime = require('react/jsx-runtime');

const { jsx, jsxs } = runtime;

module.exports = {
  ...runtime,
  jsx: (type: unknown, props: object, key: unknown) =>
    jsx(typeof type === 'string' ? toType(type) : type, props, key),
  jsxs: (type: unknown, props: object, key: unknown) =>
    jsxs(typeof type === 'string' ? toType(type) : type, props, key),
};
