import { isAssignment, readAssignment } from '../src/native/keys.js';
import { isNegated, toPositive } from '../src/native/conditions.js';
import { createJudge } from './check/judge.js';
import { getDescriber, type Description } from './describe/describe.js';
import { groupClasses } from './describe/groups.js';
import { getPageRules } from './describe/page-rules.js';
import type { Declaration } from './describe/rules.js';
import { listClassNames } from './describe/selector.js';
import type { Translation } from './native/class.js';
import { toNativeEntry, type NativeEntry } from './native/entries.js';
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

function showDeclaration({ property, value, important }: Declaration): string {
  return `${property}: ${value}${important ? ' !important' : ''};`;
}

function showWeb({ atoms }: WebClass): string[] {
  const blocks = new Map<string, string[]>();
  for (const { atRules, selector, ...declaration } of atoms) {
    const headings = JSON.stringify(selector === '&' ? atRules : [...atRules, selector]);
    blocks.set(headings, [...(blocks.get(headings) ?? []), showDeclaration(declaration)]);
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
      return `${isAssignment(key) ? readAssignment(key) : key}: ${showValue(value)}`;
    });
    return indent(
      conditions.map((condition) =>
        isNegated(condition) ? `not ${toPositive(condition)}` : condition,
      ),
      lines,
    );
  });
}

/** The stylesheet's own rules that mention a class. */
function showOwnRules(name: string, theme: Theme): string[] {
  return getPageRules(theme)
    .filter(({ selector }) => listClassNames(selector).includes(name))
    .flatMap(({ atRules, selector, declarations }) =>
      indent([...atRules, selector], declarations.map(showDeclaration)),
    );
}

function showNative({ parts, needsLayer }: NativeEntry): string[] {
  const lines = parts.flatMap(({ layer }) => layer.flatMap(showTranslation));
  if (needsLayer) return [...lines, `needs the element layer: ${needsLayer}`];
  const without = parts.flatMap(({ rsd }) => rsd.flatMap(showTranslation));
  return without.length === 0 || without.join() === lines.join()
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

  /** `shown` has each class's lines, and `active` the utilities that take part in conflicts. */
  function explainOn(
    platform: 'web' | 'native',
    active: readonly (Description | undefined)[],
    shown: readonly string[][],
  ): string[][] {
    const removers = findRemovers(active, theme);
    return shown.map((lines, index) => {
      const fault = judge(names[index]!, platform);
      if (fault) return [`${fault.kind}: ${fault.message}`];
      if (removers[index])
        return [`removed: the later "${removers[index]}" sets everything that it sets`];
      if (lines.length > 0) return lines;
      return [
        platform === 'web' && !descriptions[index]
          ? 'kept as a class name, for selectors to find'
          : 'nothing to do on this platform',
      ];
    });
  }

  const keep = <Kept>(outcome: Kept | string): Kept | undefined =>
    typeof outcome === 'string' ? undefined : outcome;
  const webClasses = descriptions.map((one) => one && keep(toWebClass(one)));
  const entries = names.map((name, index) => keep(toNativeEntry(name, descriptions[index], theme)));
  const web = explainOn(
    'web',
    webClasses.map((one) => one?.description),
    webClasses.map((one, index) => [
      ...(one ? showWeb(one) : []),
      ...showOwnRules(names[index]!, theme),
    ]),
  );
  const native = explainOn(
    'native',
    entries.map((entry) => entry?.description),
    entries.map((entry) => (entry ? showNative(entry) : [])),
  );
  return names.map((name, index) => ({ name, web: web[index]!, native: native[index]! }));
}
