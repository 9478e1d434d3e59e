/** What an older React Native takes as a style, and does not draw. */
import { Platform } from 'react-native';
import { quote, report } from '../../shared/report.js';
import type { Rule } from './rules.js';

export function isOlderThan(since: number): boolean {
  const { major, minor } = Platform.constants.reactNativeVersion;
  return major === 0 && minor < since;
}

/** Each with a pattern for `key:value`, and the first minor version that has it. */
function listLacks(hasPicture: boolean): [pattern: RegExp, since: number, lack: string][] {
  return [
    [/^backgroundImage:.*radial-gradient/, 80, 'has no radial gradients'],
    [/^display:"contents/, 81, 'may crash on "display: contents"'],
    [
      /^background(Size|Position|Repeat):(?!"co(ver|ntain))/,
      hasPicture ? 0 : 83,
      'cannot size, place or repeat a gradient',
    ],
  ];
}

/** For development alone. */
export function reportTooOld(rules: readonly Rule[], hasPicture: boolean): void {
  const { minor } = Platform.constants.reactNativeVersion;
  for (const [pattern, since, lack] of listLacks(hasPicture)) {
    for (const { entry, declarations } of isOlderThan(since) ? rules : []) {
      if (
        entry &&
        Object.entries(declarations).some(([key, value]) =>
          pattern.test(`${key}:${JSON.stringify(value)}`),
        )
      )
        report(
          `${quote(entry.name)} needs React Native 0.${since}: 0.${minor} ${lack}. Upgrade, or write ${quote(`web:${entry.name}`)}.`,
        );
    }
  }
}
