import type { Rule } from '../../describe/rules.js';
import { dropIdle, editRule, listValues, type Pair } from '../equivalents.js';

const BETWEEN_CHILDREN = ':where(& > :not(:last-child))';

/** Replaces idioms that take several declarations by the nearest that one element's style can say. */
export function rewriteIdioms(rule: Rule): Rule {
  const values = listValues(rule);
  const axis = ['x', 'y'].find((name) => values.has(`--tw-space-${name}-reverse`));
  if (axis && rule.selector === BETWEEN_CHILDREN) {
    const margin = values.get(axis === 'x' ? 'margin-inline-end' : 'margin-block-end');
    const gap = margin?.replace(/var\(--tw-space-.-reverse\)/, '0');
    const added: Pair[] = gap ? [[axis === 'x' ? 'column-gap' : 'row-gap', gap]] : [];
    return { ...editRule(rule, /./, ...added), selector: ':where(&)' };
  }
  if (values.has('-webkit-line-clamp')) {
    // Text that `truncate` keeps from wrapping has one line, whatever the clamp.
    const lines = values.get('-webkit-line-clamp')!.replace(/^unset$/, 'none');
    return editRule(rule, /^(display|-webkit-)/, ['line-clamp', `var(--tw-one-line, ${lines})`]);
  }
  if (values.get('text-overflow') === 'ellipsis' && values.get('white-space') === 'nowrap') {
    return editRule(
      rule,
      /^(text-overflow|white-space)$/,
      ['--tw-one-line', '1'],
      ['line-clamp', '1'],
    );
  }
  // sr-only: a clipped box of one pixel hides its content without these two.
  if (values.has('clip-path') && values.has('white-space') && values.has('overflow'))
    return editRule(rule, /^(clip-path|white-space)$/);

  if (values.get('outline-style') === 'none' || values.get('outline-width') === '0px')
    return editRule(rule, /outline/);
  return dropIdle(rule);
}
