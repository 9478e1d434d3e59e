/**
 * A component such as `btn` or `prose` has hundreds of declarations that no other style has to
 * replace. They share one atom, so that the stylesheet keeps their rules whole, as Tailwind's does.
 */
import type { Rule } from '../describe/rules.js';
import { analyzeSelector } from '../describe/selector.js';
import { HOLE } from '../sources/syntax.js';
import type { Atom, WebClass } from './atoms.js';
import { hashText, printDeclaration, type PlacedRule } from './placed.js';
import { sealValue, unsealValue } from './sealed.js';
import { isLayered, losesToAll, type Zone } from './zones.js';

/** More than any of Tailwind's own utilities sets on other elements, as `divide-x` does. */
const COMPONENT_SIZE = 8;

const stylesOther = (selector: string): boolean => analyzeSelector(selector).subject === 'other';

/** Judged without its variants: `*:size-4` is a utility, which replaces `*:w-2` in an array. */
function isComponent(utility: readonly Rule[]): boolean {
  const remote = utility.filter((rule) => losesToAll(rule) || stylesOther(rule.selector));
  return (
    remote.some(isLayered) ||
    remote.flatMap(({ declarations }) => declarations).length > COMPONENT_SIZE
  );
}

function canShare(atom: Atom): boolean {
  if (atom.value.includes(HOLE)) return false;
  return stylesOther(atom.selector) || (losesToAll(atom) && !atom.important);
}

/** The atoms of a class that share one name. */
export function pickBundled({ description, atoms }: WebClass): Set<Atom> {
  return new Set(isComponent(description.utility) ? atoms.filter(canShare) : []);
}

/** Bundles that set the same things share a key, so that in an array `btn-lg` replaces `btn-sm`. */
export function getBundleKey(bundled: ReadonlySet<Atom>): string {
  const settings = [...bundled].map(({ selector, property }) => {
    const { subject } = analyzeSelector(selector);
    return `${subject === 'other' ? selector : subject} ${property}`;
  });
  return `--strictwind-bundle-${hashText([...new Set(settings)].sort().join())}`;
}

function joinIntoRules(
  atoms: readonly Atom[],
  zones: readonly Zone[],
  bundled: ReadonlySet<Atom>,
): PlacedRule[] {
  const rules: PlacedRule[] = [];
  atoms.forEach((atom, index) => {
    if (!bundled.has(atom)) return;
    const { atRules, selector } = atom;
    const zone = zones[index] as PlacedRule['zone'];
    const previous = atoms[index - 1];
    const isSameRule =
      previous &&
      bundled.has(previous) &&
      previous.selector === selector &&
      previous.atRules.join() === atRules.join() &&
      zones[index - 1] === zone;
    if (isSameRule) rules.at(-1)!.body += `;${printDeclaration(atom)}`;
    else rules.push({ zone, index, atRules, selector, body: printDeclaration(atom) });
  });
  return rules;
}

/** The rules as the value of their atom. */
export function printBundle(
  atoms: readonly Atom[],
  zones: readonly Zone[],
  bundled: ReadonlySet<Atom>,
): string {
  return sealValue(JSON.stringify(joinIntoRules(atoms, zones, bundled)));
}

export function readBundle(value: string): PlacedRule[] {
  // Formats 1 and 2 have a CSS string.
  const isString = value.startsWith('"');
  return JSON.parse(isString ? decodeURIComponent(value.slice(1, -1)) : unsealValue(value));
}
