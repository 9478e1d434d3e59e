import { listLonghands } from '../describe/longhands.js';
import { analyzeSelector, CLASS_SPECIFICITY } from '../describe/selector.js';
import type { Atom, WebClass } from './atoms.js';
import { isKeptIntact, isOrderedAfter } from './stylex.js';

/**
 * Where an atom stands in the stylesheet. `plain` atoms are StyleX's own, among those of the app's
 * `css.create()`. The others stand before or after all of these, in Tailwind's order.
 */
export type Zone = 'early' | 'plain' | 'late';

interface Rival {
  property: string;
  zone: Zone;
  isUnconditional: boolean;
}

type Placement = Pick<Atom, 'selector' | 'atRules'>;

export function isLayered({ atRules }: Placement): boolean {
  return atRules.some((atRule) => atRule.startsWith('@layer'));
}

/** Any plain class beats a selector in `:where()`, and a rule that a plugin puts in a layer. */
export function losesToAll(placement: Placement): boolean {
  const { specificity } = analyzeSelector(placement.selector);
  return specificity < CLASS_SPECIFICITY || isLayered(placement);
}

/** `revert-layer` undoes the utilities of its own layer, so all that set such a longhand must share one. */
function listReverted(classes: readonly WebClass[]): Set<string> {
  const reverting = classes.flatMap(({ atoms }) =>
    atoms.filter((atom) => atom.value === 'revert-layer' && !isLayered(atom)),
  );
  return new Set(reverting.flatMap(({ property }) => listLonghands(property)));
}

/**
 * Places the atoms of classes that are in Tailwind's order, so that none can beat one that
 * Tailwind prefers. It works from the strongest down, and moves an atom to `early` when it would.
 */
export function assignZones(classes: readonly WebClass[]): Map<Atom, Zone> {
  const zones = new Map<Atom, Zone>();
  /** For each longhand, the kinds of stronger atom that are not `late`. */
  const rivals = new Map<string, Map<string, Rival>>();
  const reverted = listReverted(classes);

  function choose(atom: Atom, { description, isUnconditional }: WebClass): Zone {
    const { subject, specificity } = analyzeSelector(atom.selector);
    if (atom.important) return 'late';
    const longhands = listLonghands(atom.property);
    if (losesToAll(atom) || longhands.some((longhand) => reverted.has(longhand))) return 'early';
    if (subject === 'pseudo-element' || specificity > CLASS_SPECIFICITY) return 'late';

    const stronger = longhands.flatMap((longhand) => [...(rivals.get(longhand)?.values() ?? [])]);
    if (!isUnconditional) {
      const hasCondition =
        description.variants.length > 0 || atom.atRules.length > 0 || atom.selector !== '&';
      return hasCondition && stronger.length === 0 ? 'late' : 'early';
    }
    const yieldsTo = (rival: Rival): boolean =>
      // Of two unconditional atoms for one property, `tw()` keeps only the stronger.
      (rival.isUnconditional && rival.property === atom.property) ||
      (rival.zone === 'plain' && isOrderedAfter(rival.property, atom.property));
    return isKeptIntact(atom) && stronger.every(yieldsTo) ? 'plain' : 'early';
  }

  for (const webClass of classes.toReversed()) {
    for (const atom of webClass.atoms.toReversed()) {
      const zone = choose(atom, webClass);
      zones.set(atom, zone);
      if (zone === 'late' || losesToAll(atom)) continue;
      const rival = { property: atom.property, zone, isUnconditional: webClass.isUnconditional };
      const kind = `${rival.property} ${zone} ${rival.isUnconditional}`;
      for (const longhand of listLonghands(atom.property)) {
        if (!rivals.has(longhand)) rivals.set(longhand, new Map());
        rivals.get(longhand)!.set(kind, rival);
      }
    }
  }
  return zones;
}
