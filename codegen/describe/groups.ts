import { memoize, memoizeFor } from '../memoize.js';
import type { Describer, Description } from './describe.js';
import { isLogicalTwin, listLonghands } from './longhands.js';
import type { Rule } from './rules.js';
import { analyzeSelector } from './selector.js';

/** The table's `groups` and `covers`: which class removes which. */
export interface Groups {
  groups: number[];
  covers: Record<number, number[]>;
}

/** Marks a line that removes the same line of an earlier class, but that no later class has to set. */
const EXTRA = '?';

/**
 * `pt-1` and `pbs-2` are the same side only in horizontal writing, so neither removes the other, and
 * Tailwind's order decides. A shorthand removes both.
 */
function listSettings(property: string): [mark: string, longhand: string][] {
  const longhands = listLonghands(property);
  const isShorthand = longhands.length > 2;
  return longhands.flatMap((longhand): [string, string][] => {
    const logical = `logical ${longhand}`;
    if (isLogicalTwin(property)) return [['', logical]];
    return isShorthand
      ? [
          ['', longhand],
          [EXTRA, logical],
        ]
      : [['', longhand]];
  });
}

/** Everything that a utility sets, one line for each selector, longhand and condition. */
const getSignature = memoizeFor((rules: readonly Rule[]): string => {
  const settings = rules.flatMap(({ atRules, selector, declarations }) =>
    declarations.flatMap(({ property, important }) =>
      listSettings(property).map(
        ([mark, longhand]) => `${mark}${selector} ${longhand} ${important}\t${atRules.join()}`,
      ),
    ),
  );
  return [...new Set(settings)].sort().join('\n');
});

const readSignature = memoize((signature) => {
  const lines = signature.split('\n');
  return {
    own: lines.filter((line) => !line.startsWith(EXTRA)),
    all: new Set(lines.map((line) => (line.startsWith(EXTRA) ? line.slice(EXTRA.length) : line))),
  };
});

function setsEverything(later: string, earlier: string): boolean {
  const settings = readSignature(later).all;
  for (const setting of readSignature(earlier).own) {
    if (!settings.has(setting) && !settings.has(setting.slice(0, setting.indexOf('\t') + 1)))
      return false;
  }
  return true;
}

/**
 * Tailwind means some classes to be combined although one sets all that the other sets, as in `col-start-2 col-span-4`.
 * tailwind-merge keeps such pairs too. Each is known by the properties of the later class, and of the earlier.
 */
const COMBINED: readonly [later: RegExp, earlier?: RegExp][] = [
  [/^grid-(column|row) $/],
  // `container` and `not-sr-only`.
  [
    /^width max-width max-width |^position width height padding margin overflow clip-path white-space $/,
  ],
  [/^overflow-wrap word-break $/, /^overflow-wrap $/],
  [/-webkit-line-clamp $/, /^overflow-[xy] $/],
  // The families that compose through variables.
  [/--tw-mask-/, /^mask-(image|composite) $/],
  [/^--tw-(rotate|skew)-/],
  [/^--tw-scale-/, /^--tw-scale-/],
  [/^--tw-(scale|translate)-\w (scale|translate) $/],
  [/--tw-(space|divide)-/, /^.*-reverse $/],
];

/** `scale-3d` only adds an axis to what other classes set, so it is no rival of `scale-none`. */
const IS_SWITCH = /\b(scale|translate)-3d!?$/;

const listProperties = (rules: readonly Rule[]): string =>
  rules
    .flatMap(({ selector, declarations }) =>
      declarations.map(({ property }) => `${selector === '&' ? '' : selector}${property} `),
    )
    .join('');

function areCombined(later: Description, earlier: Description): boolean {
  if (IS_SWITCH.test(earlier.name) || IS_SWITCH.test(later.name)) return true;
  const [own, other] = [listProperties(later.utility), listProperties(earlier.utility)];
  return COMBINED.some(
    ([isLater, isEarlier]) => isLater.test(own) && (isEarlier?.test(other) ?? true),
  );
}

/**
 * The variants of a class, in one order for all that mean the same: `hover:focus:` is
 * `focus:hover:`, but `*:hover:` is not `hover:*:`.
 */
function getScope({ variants }: Description, { describeVariant }: Describer): string {
  const anywhere: string[] = [];
  const steps: string[][] = [[]];
  for (const variant of variants) {
    const selectors = describeVariant(variant).map(({ selector }) => selector);
    if (selectors.every((selector) => selector === '&')) anywhere.push(variant);
    else if (selectors.every((selector) => analyzeSelector(selector).subject === 'self'))
      steps.at(-1)!.push(variant);
    else steps.push([variant], []);
  }
  return [anywhere, ...steps].map((step) => [...new Set(step)].sort().join(':')).join(' ');
}

/** Numbers the groups in order of appearance, those of the classes that `isFirst` picks first. */
export function groupClasses(
  classes: readonly Description[],
  describer: Describer,
  isFirst: (description: Description) => boolean = () => false,
): Groups & { firstGroups: number } {
  const scopes = new Map<string, Map<string, number>>();
  const groups: number[] = [];
  /** One class of each group. */
  const members: Description[] = [];

  function assign(shouldBeFirst: boolean): number {
    classes.forEach((description, index) => {
      if (isFirst(description) !== shouldBeFirst) return;
      const scope = getScope(description, describer);
      if (!scopes.has(scope)) scopes.set(scope, new Map());
      const signatures = scopes.get(scope)!;
      const own =
        getSignature(description.utility) + (IS_SWITCH.test(description.name) ? '\n3d' : '');
      // A repeated line sets nothing more, but keeps the two kinds of class apart.
      const signature = shouldBeFirst ? `${own}\n${own.split('\n', 1)[0]}` : own;
      if (!signatures.has(signature)) signatures.set(signature, members.push(description) - 1);
      groups[index] = signatures.get(signature)!;
    });
    return members.length;
  }
  const firstGroups = assign(true);
  assign(false);

  const covers: Groups['covers'] = {};
  for (const signatures of scopes.values()) {
    for (const [later, group] of signatures) {
      for (const [earlier, other] of signatures) {
        if (other === group || !setsEverything(later, earlier)) continue;
        if (setsEverything(earlier, later) || !areCombined(members[group]!, members[other]!))
          (covers[group] ??= []).push(other);
      }
    }
  }
  return { groups, covers, firstGroups };
}
