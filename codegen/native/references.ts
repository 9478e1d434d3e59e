import parseValue, { type FunctionNode, type Node } from 'postcss-value-parser';

/** The parts of a `var()`. */
export function readReference(node: Node): { name: string; fallback?: Node[] } | undefined {
  if (node.type !== 'function' || node.value !== 'var') return undefined;
  return {
    name: (node.nodes[0]?.value ?? '').replace(/\\(.)/g, '$1'),
    fallback: node.nodes[1] && node.nodes.slice(2),
  };
}

/** The variables in a node, those in fallbacks included. */
export function listReferences(node: Node): string[] {
  const inner = node.type === 'function' ? node.nodes.flatMap(listReferences) : [];
  const name = readReference(node)?.name;
  return name === undefined ? inner : [name, ...inner];
}

export function splitArguments({ nodes }: FunctionNode): string[] {
  const parts = [''];
  for (const node of nodes) {
    if (node.type === 'div' && node.value === ',') parts.push('');
    else parts[parts.length - 1] += parseValue.stringify(node);
  }
  return parts;
}
