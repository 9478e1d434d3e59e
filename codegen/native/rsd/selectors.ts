import type { Node } from 'postcss-selector-parser';
import { SUBJECTS, type Alternatives } from '../../../src/native/table.js';
import { ALWAYS, both, not } from '../conditions.js';
import { Unsupported } from '../unsupported.js';

const STATES: Record<string, string> = {
  ':hover': ':hover',
  ':focus': ':focus',
  ':focus-visible': ':focus',
  ':active': ':active',
  [SUBJECTS.placeholder]: SUBJECTS.placeholder,
};

function readSimpleSelector(node: Node, dark: string): Alternatives {
  if (node.type === 'nesting') return ALWAYS;
  if (node.type === 'combinator' || node.toString().startsWith(':has(')) {
    throw new Unsupported('on native, a style cannot depend on other elements or reach them');
  }
  if (node.type !== 'pseudo')
    throw new Unsupported('on native, a style cannot depend on attributes or other classes');
  if (node.value === ':dark') return [[dark]];
  if (STATES[node.value]) return [[STATES[node.value]!]];
  if (node.value.startsWith('::')) throw new Unsupported(`React Native has no ${node.value}`);
  if (!/^:(is|where|not)$/.test(node.value)) {
    throw new Unsupported(
      `React Strict DOM tracks hover, focus and active on native, but not ${node.value}`,
    );
  }
  const any = node.nodes.flatMap(({ nodes }) => readCompound(nodes, dark));
  return node.value === ':not' ? not(any) : any;
}

/** When a selector matches, in terms of the states that React Strict DOM tracks. */
export function readCompound(nodes: Node[], dark: string): Alternatives {
  // A combinator says most about why a selector cannot work, so it is looked at first.
  const combinators = nodes.filter(({ type }) => type === 'combinator');
  return [...combinators, ...nodes]
    .map((node) => readSimpleSelector(node, dark))
    .reduce(both, ALWAYS);
}
