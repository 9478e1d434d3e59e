import { getDescriber, type Description } from './describe/describe.js';
import type { DesignSystem } from './theme/design-system.js';

const STATES = ['hover', 'focus', 'active', 'dark', 'dark:hover'];

/** Opacity modifiers on every colour would be more than all the rest. These are the ones for overlays. */
const TINTED = ['bg', 'text', 'border'].flatMap((root) => [`${root}-black`, `${root}-white`]);
const TINTS = [5, 10, 20, 25, 30, 40, 50, 60, 70, 75, 80, 90];

/** Each rule picks utilities by what they set: all of a utility's properties have to match. */
const STATEFUL =
  /^(color|background-color|border-color|--tw-ring-color|opacity|box-shadow|--tw-(ring-(offset-)?)?shadow|--tw-ring-offset-width|text-decoration-line|(--tw-)?outline-style|outline-width)$/;

const OFFSET = /^(top|right|bottom|left|inset)$/;
const LAYOUT =
  /^(display|position|visibility|overflow(-[xy])?|z-index|order|flex(-(direction|wrap|grow|shrink))?|grid-(template-.*|column.*|row|auto-flow)|(align|justify|place)-.*|columns|aspect-ratio|object-fit)$/;
const SPACING =
  /^((margin|padding)(-(inline(-start|-end)?|block|top|right|bottom|left))?|(row-|column-)?gap)$/;
const SIZING = /^(min-|max-)?(width|height)$/;
const TYPE =
  /^(font-size|line-height|--tw-leading|(--tw-)?font-weight|letter-spacing|--tw-tracking|text-align|white-space|text-wrap)$/;

/** Sizes, spacing, insets, colours, radii, font size, opacity and z-index. */
const RUNTIME_ROOTS =
  /^-?((min-|max-)?[wh]|size|basis|[mp][xysetrbl]?|gap(-[xy])?|inset(-[xyse])?|top|right|bottom|left|start|end|bg|text|border(-[xysetrbl])?|ring|outline|fill|stroke|caret|accent|decoration|from|via|to|rounded(-\w+)?|leading|opacity|z)$/;

function setsOnly({ rules }: Description, pattern: RegExp): boolean {
  return rules.every(({ declarations }) =>
    declarations.every(({ property }) => pattern.test(property)),
  );
}

function isResponsive(description: Description): boolean {
  const isSpace = description.rules[0]!.declarations[0]!.property.startsWith('--tw-space-');
  // Negative and fractional offsets are as many again, and seldom responsive.
  if (setsOnly(description, OFFSET)) return !/(^|:)-|\//.test(description.name);
  return (
    isSpace || [LAYOUT, SPACING, SIZING, TYPE].some((pattern) => setsOnly(description, pattern))
  );
}

function pickVariants(description: Description, breakpoints: string[]): string[] {
  if (!setsOnly(description, STATEFUL)) return isResponsive(description) ? breakpoints : [];
  // Dividers and placeholders change with the scheme, but seldom with a state.
  return description.rules[0]!.selector === '&' ? STATES : ['dark'];
}

/** What a table holds when it is made before anyone knows the app. */
export function listPredeclared(system: DesignSystem): { names: string[]; templates: string[] } {
  const { describe, withPrefix } = getDescriber(system);
  const breakpoints = [...system.variables.keys()].flatMap(
    (name) =>
      new RegExp(`^--${system.prefix && `${system.prefix}-`}breakpoint-([\\w-]+)$`).exec(
        name,
      )?.[1] ?? [],
  );
  // Tailwind no longer suggests a few utilities that are still common, such as `rounded`.
  const roots = system.listUtilityRoots().map(([root]) => root);
  const utilities = new Set([...system.listClasses(), ...system.listStaticUtilities(), ...roots]);

  for (const color of TINTED) for (const opacity of TINTS) utilities.add(`${color}/${opacity}`);

  const names: string[] = [];
  for (const utility of utilities) {
    const description = /^-?mask-/.test(utility) ? undefined : describe(withPrefix(utility));
    if (!description) continue;
    const variants = pickVariants(description, breakpoints);
    names.push(utility, ...variants.map((variant) => `${variant}:${utility}`));
  }
  const templates = roots
    .filter((root) => RUNTIME_ROOTS.test(root))
    .map((root) => `${root}-[<any>]`);
  return { names: names.map(withPrefix), templates: templates.map(withPrefix) };
}
