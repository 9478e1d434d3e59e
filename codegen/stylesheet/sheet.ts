import postcss, { type AtRule, type ChildNode } from 'postcss';
import selectorParser from 'postcss-selector-parser';
import { DARK_SWITCH_VARIABLE, type DarkSwitch } from '../../src/web/dark-switch.js';
import type { PlacedRule } from '../web/placed.js';
import type { Stylex, StylexRule } from './babel.js';
import { keepOffStyled, type ElementDefaults } from './element-defaults.js';
import type { TableAtoms } from './table-atoms.js';

export interface SheetInput {
  stylex: Stylex;
  table: TableAtoms;
  /** The atoms of the app's own `css.create()`. */
  app: readonly StylexRule[];
  /** React Strict DOM's default styles for elements. */
  defaults: ElementDefaults;
  hasPreflight: boolean;
  darkSwitch: DarkSwitch;
  /** `beside` is for a page where another plugin emits StyleX's atoms, in layers or not. */
  mode: 'layers' | 'specificity' | 'beside';
}

const LONGHAND_PRIORITY = 3000;

/** More steps of specificity than StyleX has priorities. */
const ABOVE_STYLEX = 12;

/** Tells the runtime that the stylesheet is there, and how the theme switches to dark. */
function printSignature(darkSwitch: DarkSwitch): string {
  const encoded = encodeURIComponent(JSON.stringify(darkSwitch));
  return `:root{--strictwind:1;${DARK_SWITCH_VARIABLE}:"${encoded}"}`;
}

export function printPlaced(rules: readonly PlacedRule[]): string {
  let css = '';
  let open: readonly string[] = [];
  for (const { atRules, selector, body } of rules) {
    const shared = open.findIndex((atRule, depth) => atRule !== atRules[depth]);
    const depth = shared < 0 ? open.length : shared;
    css +=
      '}'.repeat(open.length - depth) +
      atRules
        .slice(depth)
        .map((atRule) => `\n${atRule}{`)
        .join('');
    css += `\n${selector}{${body}}`;
    open = atRules;
  }
  // The sheet may be inlined in HTML. Only a string or an address can hold these two characters.
  return (css + '}'.repeat(open.length)).replaceAll('</', '\\3c /');
}

/** Does what StyleX does without layers: `:not(#\#)` matches everything, and weighs as an ID. */
function raiseSpecificity(css: string, steps: number): string {
  const weight = ':not(#\\#)'.repeat(steps);
  const raise = selectorParser((selectors) =>
    selectors.each((selector) => {
      const node = selectorParser.pseudo({ value: weight });
      const pseudoElement = selector.nodes.find(selectorParser.isPseudoElement);
      if (pseudoElement) selector.insertBefore(pseudoElement, node);
      else selector.append(node);
    }),
  );
  const root = postcss.parse(css);
  root.walkRules((rule) => {
    if (!(rule.parent as AtRule).name?.endsWith('keyframes'))
      rule.selector = raise.processSync(rule.selector);
  });
  return root.toString();
}

/** StyleX's stylesheet, taken apart: what it leaves outside its layers, and each layer. */
function printByStylex(
  stylex: Stylex,
  rules: readonly StylexRule[],
): { unlayered: string; layers: string[] } {
  const { nodes } = postcss.parse(stylex.print(rules));
  const isLayer = (node: ChildNode): node is AtRule =>
    node.type === 'atrule' && node.name === 'layer';
  return {
    unlayered: nodes.filter((node) => !isLayer(node)).join('\n'),
    layers: nodes.filter(isLayer).flatMap((layer) => layer.nodes?.join('\n') ?? []),
  };
}

/**
 * All atoms, weakest first: element defaults, the table's early atoms, StyleX's priorities with
 * the table's plain atoms among the app's, and the table's late atoms.
 */
export function printSheet({
  stylex,
  table,
  app,
  defaults,
  hasPreflight,
  darkSwitch,
  mode,
}: SheetInput): string {
  // StyleX leaves variables out of its layers once the app has keyframes, and they would beat all.
  const isVariable = ([, { ltr }]: StylexRule): boolean => /^[^{]*\{--/.test(ltr);
  const variables = table.plain
    .filter(isVariable)
    .map(([, { ltr }]) => ltr)
    .sort();
  const own = [...table.plain.filter((rule) => !isVariable(rule)), ...app];
  // A default is the same atom as an equal declaration of the app's, and can stand in one place only.
  // For a shorthand that is the lowest, so that a parent's `space-y-4` beats `margin: 0`.
  const shorthands = new Set(
    defaults.rules.filter((rule) => rule[2] < LONGHAND_PRIORITY).map(([name]) => name),
  );
  const ordered = printByStylex(
    stylex,
    own.filter(([name]) => !shorthands.has(name)),
  );
  const restrict = keepOffStyled(defaults, new Set(own.map(([name]) => name)));
  const allDefaults = printByStylex(stylex, defaults.rules).layers.join('\n');
  const lowest = restrict(allDefaults);
  // Without Preflight they are all that evens out browsers, so they stay, below the app's base rules.
  const fallback = hasPreflight ? '' : `@layer theme{${allDefaults}}`;

  const inZone = (zone: PlacedRule['zone']): string =>
    printPlaced(table.placed.filter((atom) => atom.zone === zone));
  const sections: [name: string, css: string][] = [
    ['strictwind.early', inZone('early')],
    ['strictwind.variables', variables.join('\n')],
    ...ordered.layers.map((css, index): [string, string] => [
      `strictwind.priority${index + 1}`,
      restrict(css),
    ]),
  ];
  const late = inZone('late');
  const marker = printSignature(darkSwitch);
  if (mode === 'specificity') {
    const raised = [...sections.map(([, css]) => css), late].map((css, index) =>
      raiseSpecificity(css, index + 1),
    );
    return [marker, ordered.unlayered, fallback, lowest, ...raised].join('\n');
  }

  if (mode === 'layers') sections.push(['strictwind.late', late]);
  return [
    marker,
    ordered.unlayered,
    fallback,
    // Beside Preflight, so that a plain Tailwind class on a parent can beat a default too.
    `@layer base{${lowest}}`,
    ...sections.filter(([, css]) => css).map(([name, css]) => `@layer ${name}{${css}\n}`),
    mode === 'beside' ? raiseSpecificity(late, ABOVE_STYLEX) : '',
  ].join('\n');
}
