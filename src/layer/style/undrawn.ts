/** Says what this platform will not draw of an element's style. For development alone. */
import { checkDeclarations, listUndrawn, type Undrawn } from '../../native/undrawn.js';
import { report } from '../../shared/report.js';
import { hasSafeAreaPackage } from '../platform/safe-area.js';
import { hasPicture } from './host-style.js';
import type { Inherited } from './inherited.js';
import type { Rule } from './rules.js';
import { isReplaced as isReplacedTag } from '../document/tags.js';
import { SIDES, type Values } from './values.js';
import { reportTooOld } from './versions.js';

function listForElement(
  tag: string | undefined,
  values: Values,
  own: Inherited,
  parent: Inherited,
): Undrawn[] {
  const kinds: Undrawn[] = [];
  const isReplaced = isReplacedTag(tag ?? '');
  const drawn = SIDES.filter((side) => values[`border${side}Width`]);
  const hasOneColor = new Set(drawn.map((side) => values[`border${side}Color`])).size <= 1;
  const hasOneWidth = new Set(SIDES.map((side) => values[`border${side}Width`] ?? 0)).size === 1;
  const android = (pattern: RegExp, reason: string): unknown =>
    kinds.push({ platform: 'android', pattern, reason });

  if (isReplaced || values.overflowX === 'auto' || values.overflowY === 'auto') {
    android(
      /^(backgroundImage|backfaceVisibility):[^n]/,
      'only a plain view has that there. Put it on an html.div around this element',
    );
  }
  if (isReplaced && own.text.pointerEvents !== parent.text.pointerEvents)
    android(
      /^pointerEvents:"none/,
      'only a view lets touches through there. Put it on an html.div around this element',
    );
  if (tag === 'img' && !(hasOneColor && hasOneWidth))
    android(
      /^border\w*Width:[^0]/,
      'an image has one border for all sides there. Put it on an html.div around the image',
    );
  if (tag === 'img')
    kinds.push({
      platform: own.source.platform as Undrawn['platform'],
      pattern: /^objectPosition:"(?!center"|50% 50%")/,
      reason:
        "React Native's Image keeps a picture in the middle. styled() can hand this to expo-image's contentPosition",
    });
  if (!hasOneColor)
    kinds.push({
      platform: 'ios',
      pattern: /^borderStyle:"d/,
      reason: 'a dashed or dotted border is drawn there only if its sides have one colour',
    });
  return kinds;
}

export function reportUndrawn(
  tag: string | undefined,
  rules: readonly Rule[],
  values: Values,
  own: Inherited,
  parent: Inherited,
): void {
  const kinds = [...listUndrawn(), ...listForElement(tag, values, own, parent)].filter(
    ({ platform }) => platform === own.source.platform,
  );
  for (const { entry, declarations } of rules)
    if (entry) checkDeclarations(entry, declarations, kinds);

  reportTooOld(rules, hasPicture(values));

  const asksForInsets = ({ declarations, isForeign }: Rule): boolean =>
    !isForeign && JSON.stringify(declarations).includes('env(safe-area');
  if (
    own.source.table.layer?.hasSafeAreas &&
    !own.environment.insets &&
    rules.some(asksForInsets)
  ) {
    report(
      hasSafeAreaPackage()
        ? 'the insets of the safe area are 0 on native, because there is no SafeAreaProvider of react-native-safe-area-context around the app.'
        : 'the insets of the safe area are 0 on native. Install react-native-safe-area-context, and put its SafeAreaProvider around the app.',
    );
  }
}
