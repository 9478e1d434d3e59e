/** Stands for `react/jsx-dev-runtime` on native. */
const { toType } = require('./to-type.js');
const runtime = require('react/jsx-dev-runtime');

module.exports = {
  ...runtime,
  jsxDEV: (type: unknown, ...rest: unknown[]) => runtime.jsxDEV(toType(type), ...rest),
};
