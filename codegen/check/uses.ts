import type { Node } from '@babel/types';
import { HOLE, readLiteral, splitConcatenation } from '../sources/syntax.js';
import type { Scope } from './calls.js';

/** A class in the source. `HOLE` stands for a part that is known only at run time. */
export interface Use {
  name: string;
  /** As it is written. */
  written: string;
  offset: number;
}

/** The expressions that one may evaluate to, through conditionals, arrays and constants. */
function listOutcomes(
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

/** The classes in one input of `tw()`. */
export function listUses(input: Node, scope: Scope, source: string): Use[] {
  return listOutcomes(input, scope).flatMap(([node, where]) =>
    readParts(
      splitConcatenation(node) ?? (node.type === 'StringLiteral' ? [node] : []),
      where,
      source,
    ),
  );
}

function readParts(parts: readonly Node[], scope: Scope, source: string): Use[] {
  const uses: Use[] = [];
  let open: (Use & { holes: Node[] }) | undefined;

  function extend(name: string, written: string, offset: number): void {
    open ??= { name: '', written: '', offset, holes: [] };
    open.name += name;
    open.written += written;
  }
  function close(): void {
    // An expression that stands alone holds whole classes.
    if (open?.name.replaceAll(HOLE, '')) uses.push(open);
    else for (const hole of open?.holes ?? []) uses.push(...listUses(hole, scope, source));
    open = undefined;
  }

  for (const part of parts) {
    const literal = readLiteral(part);
    if (literal === undefined) {
      // `p-4${isOn ? ' flex' : ''}` brings its own space.
      const texts = listOutcomes(part, scope).map(([outcome]) => readLiteral(outcome) ?? HOLE);
      if (texts.every((text) => /^(\s|$)/.test(text))) close();
      extend(HOLE, `\${${source.slice(part.start!, part.end!)}}`, part.start!);
      open!.holes.push(part);
      if (texts.every((text) => /(\s|^)$/.test(text))) close();
      continue;
    }
    let cursor = part.start!;
    for (const [word] of literal.matchAll(/\s+|\S+/g)) {
      const found = source.slice(cursor, part.end!).indexOf(word);
      // A word that is written with escapes is not found, and gets the place where the search stood.
      const offset = cursor + Math.max(found, 0);
      if (word.trim()) extend(word, word, offset);
      else close();
      if (found >= 0) cursor = offset + word.length;
    }
  }
  close();
  return uses;
}
