import { getDescriber } from '../../codegen/describe/describe.js';
import { groupClasses } from '../../codegen/describe/groups.js';
import type { Theme } from '../../codegen/theme/load.js';

export const splitClasses = (text: string): string[] => text.split(/[ \t\r\n\f]+/).filter(Boolean);

/**
 * Of two classes in conflict, `tw()` keeps the later one and a browser the one that Tailwind prints later. Where
 * there is such a pair, this puts the classes in Tailwind's order, so that both agree.
 */
export function orderClasses(names: readonly string[], { system }: Theme): readonly string[] {
  const describer = getDescriber(system);
  const known = [...new Set(names)].flatMap((name) => describer.describe(name) ?? []);
  const { groups, covers } = groupClasses(known, describer);
  const sorted = system.sort(known.map(({ name }) => name));
  const dropsWinner = known.some((later, index) =>
    known.some(
      (earlier, other) =>
        (groups[other] === groups[index] || covers[groups[index]!]?.includes(groups[other]!)) &&
        names.lastIndexOf(earlier.name) < names.lastIndexOf(later.name) &&
        sorted.indexOf(earlier.name) > sorted.indexOf(later.name),
    ),
  );
  return dropsWinner ? [...names.filter((name) => !sorted.includes(name)), ...sorted] : names;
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

/** One declaration of an inline style as a class. It is important, since an inline style beats every variant. */
export function toInlineClass(
  property: string,
  value: string,
  { system }: Theme,
): string | undefined {
  const written = value
    .trim()
    .replace(
      /url\(\s*(['"]?)(.*?)\1\s*\)/g,
      (_all, _mark, url: string) => `url(${url.replace(/[\s'"()]/g, escapeInUrl)})`,
    )
    .replaceAll('"', "'")
    // Tailwind reads an underscore as a space, except in an address and in a variable's name.
    .replace(/url\(.*?\)|var\(--[\w-]+|_|\s+/g, (part) =>
      part === '_' ? '\\_' : part.trim() || '_',
    );
  const describer = getDescriber(system);
  const name = describer.withPrefix(`[${property}:${written}]!`);
  return describer.describe(name) && name;
}

const escapeInUrl = (char: string): string =>
  `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`;
