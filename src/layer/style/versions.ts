/** What an older React Native takes as a style, and does not draw. For development alone. */
import { Platform } from 'react-native';
import { quote, report } from '../../shared/report.js';
import type { Rule } from './rules.js';

/** Each with a pattern for `key:value`, and the first minor version that has it. */
function listLacks(): [pattern: RegExp, since: number, lack: string][] {
  return [
    [/^backgroundImage:.*radial-gradient/, 80, 'has no radial gradients'],
    [/^display:"contents/, 81, 'may crash on "display: contents"'],
    [/^background(Size|Position|Repeat):/, 83, 'cannot size, place or repeat a gradient'],
  ];
}

export function reportTooOld(rules: readonly Rule[]): void {
  const { major, minor } = Platform.constants.reactNativeVersion;
  for (const [pattern, since, lack] of listLacks()) {
    for (const { entry, declarations } of major === 0 && minor < since ? rules : []) {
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
