/** A `style` attribute: as classes where those do the same, since native draws them best, or else as an object. */
import postcss from 'postcss';
import { getDescriber } from '../../../codegen/describe/describe.js';
import { listLonghands } from '../../../codegen/describe/longhands.js';
import type { Theme } from '../../../codegen/theme/load.js';
import { printString } from '../classes.js';

export interface Declaration {
  property: string;
  value: string;
  isImportant: boolean;
}

/** Each declaration by itself, as a browser skips only the one that it cannot read. */
export function parseInlineStyle(text: string): Declaration[] {
  return postcss.list.split(text, [';'], false).flatMap((declaration) => {
    const [, name, value, important] =
      /^(?:\/\*.*?\*\/|\s)*([\w-]+)\s*:(.*?)(!\s*important\s*)?$/is.exec(declaration) ?? [];
    if (!name || !value!.trim()) return [];
    const property = name.startsWith('--') ? name : name.toLowerCase();
    return { property, value: value!.trim(), isImportant: important !== undefined };
  });
}

/** One declaration of an inline style as a class. It is important, since an inline style beats every variant. */
function toClass({ property, value }: Declaration, { system }: Theme): string | undefined {
  const written = value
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

/** Nothing, unless the classes cascade as the declarations do beside the element's `classes`. */
export function toInlineClasses(
  declarations: readonly Declaration[],
  classes: readonly string[],
  theme: Theme,
): string[] | undefined {
  const longhands = declarations.flatMap(({ property }) => listLonghands(property));
  // An important class beats an inline style, and so does an animation.
  const isBeaten =
    declarations.some(({ property }) => property.startsWith('animation')) ||
    classes
      .flatMap((name) => getDescriber(theme.system).describe(name)?.rules ?? [])
      .flatMap((rule) => rule.declarations)
      .some(({ property, important }) => important || property.startsWith('animation'));
  // Classes that set the same longhand stand in Tailwind's order, not in the attribute's.
  if (new Set(longhands).size < longhands.length || (isBeaten && longhands.length > 0))
    return undefined;
  const names = declarations.map((declaration) => toClass(declaration, theme));
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** Properties that take any text in React's types. */
const TAKES_ANY_TEXT =
  /^((min-|max-)?(width|height)|(margin|padding|border)(-(top|right|bottom|left))?|top|right|bottom|left|color|background(-color|-image)?|font-(size|family)|line-height|display|transform)$/;

export function printStyleObject(declarations: readonly Declaration[]): string {
  const winners = declarations.filter(
    (one, at) =>
      !declarations.some(
        (other, place) =>
          other.property === one.property &&
          (other.isImportant === one.isImportant ? place > at : other.isImportant),
      ),
  );
  const fields = winners
    .toSorted((a, b) => Number(a.isImportant) - Number(b.isImportant))
    .map(({ property, value }) => {
      const key = property.startsWith('--')
        ? property
        : property
            .replace(/^-(?=ms-)/, '')
            .replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
      return `${/^[a-z]\w*$/i.test(key) ? key : printString(key)}: ${printString(value)}`;
    });
  const isTyped = winners.every(({ property }) => TAKES_ANY_TEXT.test(property));
  return `{ ${fields.join(', ')} }${isTyped ? '' : ' as object'}`;
}
