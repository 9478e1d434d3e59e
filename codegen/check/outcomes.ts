import type { NodePath } from '@babel/core';
import type { Node } from '@babel/types';

export type Scope = NodePath['scope'];

/** The expressions that one may evaluate to, through conditionals, arrays and constants. */
export function listOutcomes(
  node: Node | null | undefined,
  scope: Scope,
  seen = new Set<Node>(),
): [Node, Scope][] {
  if (!node || seen.has(node)) return [];
  const within = (nodes: (Node | null | undefined)[], where = scope): [Node, Scope][] =>
    nodes.flatMap((child) => listOutcomes(child, where, new Set(seen).add(node)));

  switch (node.type) {
    case 'ConditionalExpression':
      return within([node.consequent, node.alternate]);
    case 'LogicalExpression':
      return within(node.operator === '&&' ? [node.right] : [node.left, node.right]);
    case 'ArrayExpression':
      return within(node.elements);
    case 'SpreadElement':
      return within([node.argument]);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TypeCastExpression':
      return within([node.expression]);
    case 'Identifier': {
      const binding = scope.getBinding(node.name);
      const declarator =
        binding?.constant && binding.path.isVariableDeclarator() ? binding.path.node : undefined;
      return declarator?.id.type === 'Identifier'
        ? within([declarator.init as Node], binding!.scope)
        : [[node, scope]];
    }
    case 'MemberExpression': {
      // A map of variants: `sizes[size]` may be any of its values, and `sizes.small` is one.
      const key =
        !node.computed && node.property.type === 'Identifier' ? node.property.name : undefined;
      const values = within([node.object]).flatMap(([object, where]) =>
        object.type !== 'ObjectExpression'
          ? []
          : within(
              object.properties.map((field) =>
                field.type === 'ObjectProperty' &&
                (!key || (field.key as { name?: string }).name === key)
                  ? field.value
                  : null,
              ),
              where,
            ),
      );
      return values.length > 0 ? values : [[node, scope]];
    }
    default:
      return [[node, scope]];
  }
}
