import { createJudge } from './check/judge.js';
import { getDescriber, type Description } from './describe/describe.js';
import { groupClasses } from './describe/groups.js';
import { getNativeTranslator, type NativeClass, type Translation } from './native/class.js';
import { settleAlone } from './native/utility.js';
import { print } from './output/print.js';
import type { Theme } from './theme/load.js';
import { toWebClass, type WebClass } from './web/atoms.js';

/** What becomes of one class, as lines of text for each platform. */
export interface Explanation {
  name: string;
  web: string[];
  native: string[];
}

function indent(headings: readonly string[], lines: readonly string[]): string[] {
  return headings.reduceRight(
    (inner, heading) => [`${heading} {`, ...inner.map((line) => `  ${line}`), '}'],
    [...lines],
  );
}

function showWeb({ atoms }: WebClass): string[] {
  const blocks = new Map<string, string[]>();
  for (const { atRules, selector, property, value, important } of atoms) {
    const headings = JSON.stringify(selector === '&' ? atRules : [...atRules, selector]);
    blocks.set(headings, [
      ...(blocks.get(headings) ?? []),
      `${property}: ${value}${important ? ' !important' : ''};`,
    ]);
  }
  return [...blocks].flatMap(([headings, lines]) => indent(JSON.parse(headings), lines));
}

function showValue(value: unknown): string {
  if (value === undefined) return '(completed by other classes)';
  if (value === null) return '(default)';
  const text = print(value).replace(/var\(--\w+,([^()]*)\)/g, '$1');
  const rems = /^"(-?[\d.]+)rem"$/.exec(text)?.[1];
  const notes = [
    rems && `${Number(rems) * 16}`,
    print(value).includes('var(') && 'follows vars()',
  ].filter(Boolean);
  return notes.length > 0 ? `${text} (${notes.join(', ')})` : text;
}

function showTranslation({ rules, utility }: Translation): string[] {
  return rules.flatMap(([[, ...conditions], declarations]) => {
    const lines = Object.entries(settleAlone(declarations, utility)).map(([key, value]) => {
      return `${key.replace(/^\^/, '')}: ${showValue(value)}`;
    });
    return indent(
      conditions.map((condition) => condition.replace(/^!/, 'not ')),
      lines,
    );
  });
}

function showNative({ rsd, layer, needsLayer }: NativeClass): string[] {
  const lines = showTranslation(layer);
  if (needsLayer) return [...lines, `needs the element layer: ${needsLayer}`];
  if (typeof rsd === 'string') return lines;
  const without = showTranslation(rsd);
  return without.join() === lines.join()
    ? lines
    : [...lines, ...indent(['without the element layer'], without)];
}

/** For each class, the later one that removes it, if any does. */
function findRemovers(
  classes: readonly (Description | undefined)[],
  theme: Theme,
): (string | undefined)[] {
  const present = classes.filter((description) => description !== undefined);
  const { groups, covers } = groupClasses(present, getDescriber(theme.system));
  const getGroup = (description: Description): number => groups[present.indexOf(description)]!;
  return classes.map(
    (earlier, index) =>
      earlier &&
      classes
        .slice(index + 1)
        .findLast(
          (later) =>
            later &&
            [getGroup(later), ...(covers[getGroup(later)] ?? [])].includes(getGroup(earlier)),
        )?.name,
  );
}

export function explainClasses(theme: Theme, text: string): Explanation[] {
  const names = text.split(/\s+/).filter(Boolean);
  const descriptions = names.map(getDescriber(theme.system).describe);
  const judge = createJudge(theme, names);

  function explainOn<Translated extends object>(
    platform: 'web' | 'native',
    translate: (description: Description) => Translated | string,
    show: (translated: Translated) => string[],
  ): string[][] {
    const translations = descriptions.map((description) => description && translate(description));
    const removers = findRemovers(
      descriptions.map((one, index) => (typeof translations[index] === 'object' ? one : undefined)),
      theme,
    );
    return translations.map((translated, index) => {
      const fault = judge(names[index]!, platform);
      if (fault) return [`${fault.kind}: ${fault.message}`];
      if (removers[index])
        return [`removed: the later "${removers[index]}" sets everything that it sets`];
      if (typeof translated === 'object') return show(translated);
      return [
        platform === 'web' && translated === undefined
          ? 'kept as a class name, for selectors to find'
          : 'nothing to do on this platform',
      ];
    });
  }

  const web = explainOn('web', toWebClass, showWeb);
  const native = explainOn('native', getNativeTranslator(theme), showNative);
  return names.map((name, index) => ({ name, web: web[index]!, native: native[index]! }));
}
