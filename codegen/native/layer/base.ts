/** The stylesheet's rules for tags and for the root, as the element layer takes them. */
import type { AtRule, Container } from 'postcss';
import { WEIGHTS } from '../../../src/native/table.js';
import type { Rule } from '../../describe/rules.js';
import {
  hasNesting,
  nestSelector,
  parseSelectors,
  splitSelectors,
} from '../../describe/selector.js';
import { memoizeFor } from '../../memoize.js';
import type { Theme } from '../../theme/load.js';
import { applyBranches, UNCONDITIONAL, type Translation } from '../class.js';
import { attempt, Unsupported } from '../unsupported.js';
import { toNativeUtility } from '../utility.js';
import { isElementVariable } from '../values.js';
import { getLayerDialect } from './dialect.js';

interface PlacedRule extends Rule {
  /** Of the cascade layer that it stands in. */
  weight: number;
}

const ROOT = /^(html|:root|body)(?![\w-])/;

/** Of what is set on the root, only text styles reach an element. */
const HANDED_DOWN = /^(color|font|line-height|letter-spacing|text-(align|transform)|white-space)/;

/** Tailwind's layers below its utilities, each a little above the one before. */
const LAYER_WEIGHTS: Record<string, number> = {
  base: WEIGHTS.base,
  components: WEIGHTS.base / 2,
  utilities: 0,
};

function listRules(
  container: Container,
  outer: PlacedRule[],
  atRules: string[],
  weight: number,
): PlacedRule[] {
  return (container.nodes ?? []).flatMap((node): PlacedRule[] => {
    if (node.type === 'decl') {
      const declarations = [
        { property: node.prop, value: node.value, important: Boolean(node.important) },
      ];
      return outer.map((rule) => ({ ...rule, atRules, weight, declarations }));
    }
    if (node.type === 'rule') {
      const selectors = splitSelectors(node.selector).flatMap((own) =>
        outer.length === 0
          ? own
          : outer.map(({ selector }) => nestSelector(hasNesting(own) ? own : `& ${own}`, selector)),
      );
      const rules = selectors.map((selector) => ({ selector, atRules, weight, declarations: [] }));
      return listRules(node, rules, atRules, weight);
    }
    const { name, params } = node as AtRule;
    if (name === 'layer') {
      const inner = weight === WEIGHTS.unlayered ? (LAYER_WEIGHTS[params] ?? WEIGHTS.base) : weight;
      return params === 'properties' ? [] : listRules(node as AtRule, outer, atRules, inner);
    }
    if (name !== 'media' && name !== 'supports') return [];
    // Preflight tests for a fault of old Safari before it colours placeholders.
    const isAlwaysMet = params.includes('-apple-pay-button');
    return listRules(
      node as AtRule,
      outer,
      isAlwaysMet ? atRules : [...atRules, `@${name} ${params}`],
      weight,
    );
  });
}

/** `:is(a, b)` in a list of its own, so that a tag which native lacks costs only its own branch. */
function splitAlternatives(rule: PlacedRule): PlacedRule[] {
  const [only, ...others] = parseSelectors(rule.selector)[0]!.nodes;
  if (others.length > 0 || only?.type !== 'pseudo' || !/^:(is|where)$/.test(only.value))
    return [rule];
  return only.nodes.map((one) => ({
    ...rule,
    selector: `${only.value}(${one.toString().trim()})`,
  }));
}

/** Each declaration is translated alone, so that one which native lacks costs no other. */
export const getBaseRules: (theme: Theme) => { base: Translation[]; root: Translation[] } =
  memoizeFor((theme: Theme) => {
    const dialect = getLayerDialect(theme);
    const globals = theme.rules.nodes
      .filter((node) => node.type === 'atrule' && node.name === 'property')
      .map((node) => node.toString().replace(/\s+/g, ' '));

    function translate(rule: PlacedRule): Translation[] {
      const result = attempt(() =>
        applyBranches(toNativeUtility([rule], globals, theme, dialect), UNCONDITIONAL, dialect),
      );
      if (result instanceof Unsupported) return [];
      // Among important declarations, the order of layers is reversed.
      const shift = rule.declarations[0]!.important ? -rule.weight / 2 : rule.weight;
      const rules = result.rules.map(
        ([[weight, ...conditions], declarations]): Translation['rules'][number] => [
          [weight + shift, ...conditions],
          declarations,
        ],
      );
      return [{ ...result, rules }];
    }

    const rules = listRules(theme.rules, [], [], WEIGHTS.unlayered).filter(
      ({ declarations: [one] }) =>
        one!.property.startsWith('--') ? isElementVariable(one!.property, theme) : true,
    );
    const onRoot = (tag: RegExp): PlacedRule[] =>
      rules
        .filter(
          ({ selector, declarations }) =>
            tag.test(selector) && HANDED_DOWN.test(declarations[0]!.property),
        )
        .map((rule) => ({ ...rule, selector: rule.selector.replace(ROOT, '&') }));
    return {
      base: rules
        .filter(({ selector }) => !ROOT.test(selector))
        .flatMap(splitAlternatives)
        .flatMap(translate),
      root: [
        ...onRoot(/^(html|:root)(?![\w-])\S*$/),
        // What `body` sets stands nearer to an element than anything on `html`.
        ...onRoot(/^body(?![\w-])\S*$/).map((rule) => ({
          ...rule,
          weight: rule.weight + 4 * WEIGHTS.important,
        })),
      ].flatMap(translate),
    };
  });
