/**
 * Babel takes about as long to parse and traverse a table as StyleX takes to compile it. So the
 * entries go into the syntax tree ready-made, and StyleX's result is kept out of it until the end.
 * This is only for a Babel that runs no other plugin, since one might want to see them.
 */
import type { PluginObj } from '@babel/core';
import type { Expression, ObjectExpression } from '@babel/types';
import { walk } from '../sources/syntax.js';

/** Throws on anything but the strings and objects that a table is made of. */
function toNode(value: unknown): Expression {
  if (typeof value === 'string') return { type: 'StringLiteral', value };
  if (Object.getPrototypeOf(value) !== Object.prototype) throw new TypeError('not a style');
  const properties: ObjectExpression['properties'] = Object.entries(value!).map(([key, child]) => ({
    type: 'ObjectProperty',
    key: toNode(key),
    value: toNode(child),
    computed: false,
    shorthand: false,
  }));
  return { type: 'ObjectExpression', properties };
}

function readJson(source: string): Expression | undefined {
  try {
    return toNode(JSON.parse(source));
  } catch {
    // It has a run-time value, or has been through a formatter.
    return undefined;
  }
}

/**
 * A plugin for a module whose one call is an empty `create()`, to run before StyleX's. The result
 * is as if `argument` had been written in that call. Nothing, unless `argument` is JSON.
 */
export function createShortcut(argument: string): PluginObj | undefined {
  const entries = readJson(argument);
  if (!entries) return undefined;
  let restore = (): unknown => undefined;
  return {
    visitor: {
      Program(program) {
        walk(program.node, (node) => {
          if (node.type !== 'CallExpression') return true;
          node.arguments = [entries];
          return false;
        });
      },
      ObjectExpression({ node, parent }) {
        // Only StyleX's result stands in the place of the call.
        if (parent.type !== 'VariableDeclarator') return;
        const compiled = node.properties.splice(0);
        restore = () => (node.properties = compiled);
      },
    },
    post: () => void restore(),
  };
}
