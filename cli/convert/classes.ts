import { getDescriber } from '../../codegen/describe/describe.js';
import { groupClasses } from '../../codegen/describe/groups.js';
import { listLonghands } from '../../codegen/describe/longhands.js';
import type { Theme } from '../../codegen/theme/load.js';

export const splitClasses = (text: string): string[] => text.split(/[ \t\r\n\f]+/).filter(Boolean);

/**
 * Of two classes in conflict, `tw()` keeps the later one and a browser the one that Tailwind prints later. This makes
 * the test of whether those differ, for two of `names`.
 */
export function createConflictTest(
  names: readonly string[],
  { system }: Theme,
): (earlier: string, later: string) => boolean {
  const describer = getDescriber(system);
  const known = system.sort([...new Set(names)].filter(describer.describe));
  const { groups, covers } = groupClasses(
    known.map((name) => describer.describe(name)!),
    describer,
  );
  const ranks = new Map(known.map((name, rank) => [name, rank]));
  return (earlier, later) => {
    const [dropped, kept] = [ranks.get(earlier) ?? -1, ranks.get(later) ?? Infinity];
    return (
      dropped > kept &&
      (groups[dropped] === groups[kept] ||
        covers[groups[kept]!]?.includes(groups[dropped]!) === true)
    );
  };
}

/** Where `tw()` would drop a class that wins in a browser, this puts the classes in Tailwind's order. */
export function orderClasses(names: readonly string[], theme: Theme): readonly string[] {
  const dropsWinner = createConflictTest(names, theme);
  if (!names.some((later, at) => names.slice(0, at).some((one) => dropsWinner(one, later))))
    return names;
  const sorted = theme.system.sort([...new Set(names)].filter(getDescriber(theme.system).describe));
  return [...names.filter((name) => !sorted.includes(name)), ...sorted];
}

/** The longhands that a class sets, on any element. */
export function listClassLonghands(name: string, { system }: Theme): string[] {
  return (getDescriber(system).describe(name)?.rules ?? []).flatMap(({ declarations }) =>
    declarations.flatMap(({ property }) => listLonghands(property)),
  );
}

/** A string literal, in the preferred quotes unless the text has them. */
export function printString(text: string, preferred = "'"): string {
  const mark = [preferred, "'", '"'].find((one) => !text.includes(one)) ?? preferred;
  const body = JSON.stringify(text)
    .slice(1, -1)
    .replaceAll('\\"', '"')
    .replaceAll(mark, `\\${mark}`);
  // Spaces and marks that an editor does not show.
  return (
    mark +
    body.replace(/[^\S ]|\p{Cf}/gu, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`) +
    mark
  );
}
