/**
 * A class such as `space-y-4` or `*:p-2` styles other elements, and competes with their own classes. Layers would
 * settle that by which of the two came through `tw()`. So such a rule stands where the classes of the element that
 * it styles stand: among the atoms for `tw()`, and among Tailwind's own rules for a `className`.
 */
import type { Root } from 'postcss';
import selectorParser from 'postcss-selector-parser';
import { STYLED_CLASS } from '../../src/web/table.js';
import { listLonghands } from '../describe/longhands.js';
import { abstractClass, listClassNames, reachesOthers } from '../describe/selector.js';
import { addToSubject } from './specificity.js';
import type { StylexRule } from './stylex-rule.js';
import type { PlacedAtom } from './table-atoms.js';

/** Among important declarations the earlier layer wins, so Tailwind's rule would beat the element's own atoms. */
export const isRelational = ({ selector, atom, body }: PlacedAtom): boolean =>
  !body.includes('!important') && reachesOthers(abstractClass(selector, atom));

const listSetLonghands = (css: string): string[] =>
  [...css.matchAll(/(?:^|[{;])([\w-]+):/g)].flatMap(([, property]) => listLonghands(property!));

function matchEither(selector: string, name: string, other: string): string {
  const either = [name, other].map((value) => {
    const node = selectorParser.className({ value: '' });
    // Only the setter escapes.
    node.value = value;
    return node;
  });
  return selectorParser((selectors) =>
    selectors.walkClasses((node) => {
      if (node.value === name) node.replaceWith(selectorParser.string({ value: `:is(${either})` }));
    }),
  ).processSync(selector);
}

/**
 * Changes Tailwind's rules in `stylesheet`, and gives the table's rules to go with them. `others` are the atoms
 * that an element may have without `tw()`: the app's own, and React Strict DOM's defaults.
 */
export function placeBesideNames(
  stylesheet: Root,
  placed: readonly PlacedAtom[],
  others: readonly StylexRule[],
): PlacedAtom[] {
  const relational = new Set(placed.filter(isRelational));
  const atoms = new Map([...relational].map(({ name, atom }) => [name, atom]));
  const shared = new Set<string>();
  stylesheet.walkAtRules('layer', (layer) => {
    if (layer.params !== 'utilities') return;
    layer.walkRules((rule) => {
      for (const name of new Set(listClassNames(rule.selector))) {
        if (!atoms.has(name)) continue;
        rule.selector = matchEither(rule.selector, name, atoms.get(name)!);
        shared.add(name);
      }
    });
  });

  const rivals = others.map(([name, { ltr }]) => ({ name, longhands: listSetLonghands(ltr) }));
  return placed.map((rule) => {
    if (!relational.has(rule) || !shared.has(rule.name)) return rule;
    const own = new Set(listSetLonghands(rule.body));
    const names = rivals.flatMap(({ name, longhands }) =>
      longhands.some((longhand) => own.has(longhand)) ? name : [],
    );
    const hasAtoms = `:where(.${[...new Set([STYLED_CLASS, ...names])].join(',.')})`;
    const selector = addToSubject(matchEither(rule.selector, rule.atom, rule.name), hasAtoms);
    return { ...rule, selector };
  });
}
