/** Stands for `react` on native. */
const { toType } = require('./to-type.js');
const React = require('react');

module.exports = {
  ...React,
  createElement: (type: unknown, ...rest: unknown[]) => React.createElement(toType(type), ...rest),
};
