/** The stylesheet's `@font-face` rules, as the names under which an app loads those files. */
import { basename, extname } from 'node:path';
import type { AtRule } from 'postcss';
import parseValue from 'postcss-value-parser';
import type { Face } from '../../src/native/table.js';
import { memoizeFor } from '../memoize.js';
import type { Theme } from '../theme/load.js';

export interface Fonts {
  /** By the family's name in lower case. */
  families: Record<string, Face[]>;
  /** The rules without a file that both phones can load. */
  unusable: AtRule[];
}

const WEIGHT_NAMES: Record<string, number> = { normal: 400, bold: 700 };

const unquote = (text: string): string => text.replace(/^["']|["']$/g, '');

/** As a browser takes the first source that it can read. */
function findName(sources: string): string | undefined {
  for (const node of parseValue(sources).nodes) {
    if (node.type !== 'function') continue;
    const argument = unquote(parseValue.stringify(node.nodes));
    if (node.value === 'local' && argument) return argument;
    const path = argument.replace(/[?#].*/, '');
    if (node.value === 'url' && /\.[ot]tf$/i.test(path)) return basename(path, extname(path));
  }
  return undefined;
}

export const getFonts: (theme: Theme) => Fonts = memoizeFor((theme: Theme) => {
  const fonts: Fonts = { families: {}, unusable: [] };
  theme.rules.walkAtRules('font-face', (rule) => {
    const isForWeb = (rule.parent as AtRule).params?.includes('not (platform: native)');
    if (isForWeb) return;
    const values: Record<string, string> = {};
    rule.walkDecls(({ prop, value }) => void (values[prop] = value));
    const name = findName(values.src ?? '');
    if (!name) return void fonts.unusable.push(rule);
    const [lightest, boldest = lightest] = (values['font-weight'] ?? 'normal')
      .split(/\s+/)
      .map((word) => WEIGHT_NAMES[word] ?? (Number(word) || 400)) as [number, number?];
    const isItalic = /italic|oblique/.test(values['font-style'] ?? '');
    const family = unquote(values['font-family'] ?? '').toLowerCase();
    (fonts.families[family] ??= []).push({ name, lightest, boldest, isItalic });
  });
  return fonts;
});
