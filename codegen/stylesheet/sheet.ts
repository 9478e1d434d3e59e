import postcss, { type AtRule, type ChildNode, type Container } from 'postcss';
import { DARK_SWITCH_VARIABLE, type DarkSwitch } from '../../src/web/dark-switch.js';
import type { PlacedRule } from '../web/placed.js';
import type { Stylex } from './babel.js';
import type { StylexRule } from './stylex-rule.js';
import { keepOffStyled, type ElementDefaults } from './element-defaults.js';
import { OUR_LAYER } from './layer-order.js';
import { printPlaced } from './print-placed.js';
import { raiseSpecificity } from './specificity.js';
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

const VARIABLE_PRIORITY = 1;
const LONGHAND_PRIORITY = 3000;

/** More steps of specificity than StyleX has priorities. */
const ABOVE_STYLEX = 12;

/** Tells the runtime that the stylesheet is there, and how the theme switches to dark. */
function printSignature(darkSwitch: DarkSwitch): string {
  const encoded = encodeURIComponent(JSON.stringify(darkSwitch));
  return `:root{--strictwind:1;${DARK_SWITCH_VARIABLE}:"${encoded}"}`;
}

const printNodes = (container: Container): string => container.nodes?.join('\n') ?? '';

/** StyleX's stylesheet, taken apart: what it leaves outside its layers, and each layer. */
function orderByStylex(
  stylex: Stylex,
  rules: readonly StylexRule[],
): { unlayered: string; layers: AtRule[] } {
  const { nodes } = postcss.parse(stylex.print(rules));
  const isLayer = (node: ChildNode): node is AtRule =>
    node.type === 'atrule' && node.name === 'layer';
  return {
    unlayered: nodes.filter((node) => !isLayer(node)).join('\n'),
    layers: nodes.filter(isLayer).filter((layer) => layer.nodes),
  };
}

/** StyleX gives a variable a priority below that of any property. */
const setsVariable = ([, , priority]: StylexRule): boolean => priority === VARIABLE_PRIORITY;

/** The sheet's CSS, in parts that are each ordered already. Weakest first. */
interface Parts {
  /** Keyframes, and the variables of StyleX's themes. */
  unlayered: string;
  /** The element defaults as they are, for a page without Preflight. */
  fallback: string;
  /** The element defaults, for elements that `tw()` does not style. */
  defaults: string;
  sections: Section[];
  late: string;
}

interface Section {
  name: string;
  css: string;
}

function collectParts({ stylex, table, app, defaults, hasPreflight }: SheetInput): Parts {
  // StyleX leaves variables out of its layers once the app has keyframes, and they would beat all.
  const variables = table.plain.filter(setsVariable).map(([, { ltr }]) => ltr);
  const own = [...table.plain.filter((rule) => !setsVariable(rule)), ...app];
  // A default is the same atom as an equal declaration of the app's, and can stand in one place only.
  // For a shorthand that is the lowest, so that a parent's `space-y-4` beats `margin: 0`.
  const shorthands = new Set(
    defaults.rules.flatMap(([name, , priority]) => (priority < LONGHAND_PRIORITY ? name : [])),
  );
  const ordered = orderByStylex(
    stylex,
    own.filter(([name]) => !shorthands.has(name)),
  );
  const defaultLayers = orderByStylex(stylex, defaults.rules).layers;
  // Without Preflight they are all that evens out browsers, so they stay, below the app's base rules.
  const fallback = hasPreflight ? '' : `@layer theme{${defaultLayers.map(printNodes).join('\n')}}`;
  const used = new Set(own.map(([name]) => name));
  for (const layer of [...defaultLayers, ...ordered.layers]) keepOffStyled(layer, defaults, used);

  const printZone = (zone: PlacedRule['zone']): string =>
    printPlaced(table.placed.filter((rule) => rule.zone === zone));
  return {
    unlayered: ordered.unlayered,
    fallback,
    defaults: defaultLayers.map(printNodes).join('\n'),
    sections: [
      { name: 'early', css: printZone('early') },
      { name: 'variables', css: variables.sort().join('\n') },
      ...ordered.layers.map((layer, at) => ({ name: `priority${at + 1}`, css: printNodes(layer) })),
    ],
    late: printZone('late'),
  };
}

function printLayer({ name, css }: Section): string {
  return css && `@layer ${OUR_LAYER}.${name}{${css}\n}`;
}

function arrange({ defaults, sections, late }: Parts, mode: SheetInput['mode']): string[] {
  if (mode === 'specificity') {
    const steps = [...sections.map(({ css }) => css), late];
    return [defaults, ...steps.map((css, index) => raiseSpecificity(css, index + 1))];
  }
  return [
    // Beside Preflight, so that a plain Tailwind class on a parent can beat a default too.
    `@layer base{${defaults}}`,
    ...sections.map(printLayer),
    mode === 'beside'
      ? raiseSpecificity(late, ABOVE_STYLEX)
      : printLayer({ name: 'late', css: late }),
  ];
}

/**
 * All atoms, weakest first: element defaults, the table's early atoms, StyleX's priorities with
 * the table's plain atoms among the app's, and the table's late atoms.
 */
export function printSheet(input: SheetInput): string {
  const parts = collectParts(input);
  const signature = printSignature(input.darkSwitch);
  return [signature, parts.unlayered, parts.fallback, ...arrange(parts, input.mode)].join('\n');
}
