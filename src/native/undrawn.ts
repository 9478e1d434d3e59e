/** What React Native 0.86 takes as a style but does not draw on one platform, by its source. For development alone. */
import type { Item } from '../shared/conflicts.js';
import { quote, report } from '../shared/report.js';
import type { Entry } from '../shared/table.js';
import { localizeContexts } from './cascade.js';
import type { Declarations, NativeBody, NativeTable } from './table.js';

export interface Undrawn {
  platform: 'ios' | 'android';
  /** Matches `key:value` of a declaration, with the value as JSON. */
  pattern: RegExp;
  reason: string;
}

/** On any element. */
export function listUndrawn(): Undrawn[] {
  return [
    {
      platform: 'android',
      pattern: /^(--tw-skew-[xy]|transform):.*skew[XY]\((?!0(deg)?\))/,
      reason: 'it takes a transform apart into a move, a turn and a scale, and drops the skew',
    },
    {
      platform: 'android',
      pattern: /^textDecoration(Color:[^n]|Style:"(?!solid))/,
      reason: 'a line there is solid, in the colour of its text. A bottom border can have any',
    },
    {
      platform: 'android',
      pattern: /^mixBlendMode:"plus-lighter/,
      reason: 'it has no such blend mode',
    },
    {
      platform: 'ios',
      pattern:
        /^(--tw-[\w-]+|filter):.*(blur|contrast|grayscale|hue-rotate|invert|saturate|sepia|drop-shadow)\(/,
      reason: 'the only filters there are brightness and opacity',
    },
  ];
}

function sayUndrawn(name: string, { platform, reason }: Omit<Undrawn, 'pattern'>): void {
  const here = platform === 'ios' ? 'iOS' : 'Android';
  report(
    `${name} ${platform}`,
    () =>
      `${quote(name)} has no effect on ${here}: ${reason}. Write ${quote(`not-${platform}:${name}`)} if that is intended.`,
  );
}

export function checkDeclarations(
  entry: Entry<NativeBody>,
  declarations: Declarations,
  kinds: readonly Undrawn[],
): void {
  const texts = Object.entries(declarations).map(
    ([key, value]) => `${key}:${JSON.stringify(value)}`,
  );
  for (const kind of kinds)
    if (texts.some((text) => kind.pattern.test(text))) sayUndrawn(entry.name, kind);
}

/** For React Strict DOM's own elements, which also leave out what the layer draws by other means. */
export function reportUndrawnStyles(
  table: NativeTable,
  items: readonly Item<NativeBody>[],
  platform: string,
): void {
  const kinds = [
    ...listUndrawn(),
    {
      platform: 'ios',
      pattern: /^caretColor:"(?!transparent)/,
      reason: 'React Strict DOM colours the caret on Android alone. The element layer does on both',
    },
    {
      platform: 'ios',
      pattern: /^verticalAlign:/,
      reason:
        'React Native aligns text in its box on Android alone. The element layer aligns it in its line on both',
    },
  ].filter((kind): kind is Undrawn => kind.platform === platform);
  const contexts = localizeContexts(table, [platform]);
  for (const item of items) {
    if (item.group === undefined) continue;
    for (const [index, declarations] of item.body)
      if (contexts[index]) checkDeclarations(item, declarations, kinds);
  }
}
