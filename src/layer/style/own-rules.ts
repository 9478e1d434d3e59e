/** The rules that an element's own style prop brings. */
import { getOrigin, type Origin } from '../../native/result.js';
import { WEIGHTS, type Declarations } from '../../native/table.js';
import { attributes } from '../document/class-name.js';
import { lazy } from '../lazy.js';
import type { Variables } from '../platform/rsd.js';
import { findAbilities } from './abilities.js';
import { reportAnimatedStyle, type ForeignStyle } from './foreign.js';
import { getLibrary, type Rule, type Source } from './rules.js';
import { listLeaves } from '../document/leaves.js';

/** The stylesheet's own rules keep their place in the cascade, in whichever style their class stands. */
const isAtomic = ({ layer }: Rule): boolean => layer !== undefined;

const qualify = ({ reach, pseudoElement }: Rule, key: string): string =>
  `${reach} ${pseudoElement} ${key}`;

/** As in StyleX, a later style replaces a property together with its conditions. */
function replace(rules: readonly Rule[], later: readonly Rule[]): Rule[] {
  const keys = new Set(
    later
      .filter(isAtomic)
      .flatMap((rule) => Object.keys(rule.declarations).map((key) => qualify(rule, key))),
  );
  const kept = rules.map((rule) => {
    if (!isAtomic(rule)) return rule;
    const declarations = Object.fromEntries(
      Object.entries(rule.declarations).filter(([key]) => !keys.has(qualify(rule, key))),
    );
    return { ...rule, declarations, may: findAbilities(declarations) };
  });
  return [...kept, ...later];
}

/** As a class does, whatever its order: a style beats what it does not replace only by being narrower. */
const FOREIGN_WEIGHT = 100;

/** Above any selector outside the layers, and below what is important. */
const ATTRIBUTE_WEIGHT = (WEIGHTS.unlayered + WEIGHTS.important) / 2;

const loadInline = lazy(() => require('./inline.js') as typeof import('./inline.js'));

export function collectRules(
  leaves: readonly object[],
  source: Source,
): { rules: Rule[]; variables?: Variables } {
  let variables: Variables | undefined;
  let layer = 0;

  function readStyle(style: ForeignStyle): Rule[] {
    if ('viewDescriptors' in style) {
      if (process.env.NODE_ENV !== 'production') reportAnimatedStyle();
      return [];
    }
    if (style.$$theme) {
      const entries = Object.entries(style).filter(([, value]) => value !== undefined);
      variables = { ...variables, ...Object.fromEntries(entries) };
      return [];
    }
    const inline = loadInline().readInline(style);
    const declarations = inline.declarations as Declarations;
    if (inline.variables) variables = { ...variables, ...inline.variables };
    const isAttribute = attributes.has(style);
    const { table } = source;
    return [
      {
        when: [],
        weight: isAttribute ? ATTRIBUTE_WEIGHT : FOREIGN_WEIGHT,
        rank: -1,
        declarations,
        may: findAbilities(declarations),
        table,
        layer: isAttribute ? undefined : ++layer,
        isForeign: true,
      },
    ];
  }

  function readResult(origin: Origin): Rule[] {
    const own = ++layer;
    const { readClass } = getLibrary(origin);
    const { items } = origin;
    let rules: Rule[] = [];
    for (let index = 0; index < items.length; index++) {
      const item = items[index]!;
      if (item.group === undefined) {
        rules = replace(rules, listLeaves(item.style).flatMap(readLeaf));
        continue;
      }
      const added = readClass(item);
      for (let at = 0; at < added.length; at++) {
        const rule = added[at]!;
        rules.push(own === 1 ? rule : { ...rule, layer: rule.layer && own });
      }
    }
    return rules;
  }

  function readLeaf(leaf: object): Rule[] {
    const origin = getOrigin(leaf);
    return origin ? readResult(origin) : readStyle(leaf as ForeignStyle);
  }

  const rules = leaves.reduce((earlier: Rule[], leaf) => {
    const later = readLeaf(leaf);
    return earlier.length > 0 ? replace(earlier, later) : later;
  }, []);
  return { rules, variables };
}
