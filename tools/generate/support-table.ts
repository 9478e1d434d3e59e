/** Writes docs/support.md from what the codegen makes of each class. With --check, exits 1 if it is stale. */
import { readFileSync, writeFileSync } from 'node:fs';
import { getDescriber, type Description } from '../../codegen/describe/describe.js';
import { getNativeTranslator, type NativeClass } from '../../codegen/native/class.js';
import { loadTheme } from '../../codegen/theme/load.js';
import { toWebClass } from '../../codegen/web/atoms.js';
import { findTopic, UTILITY_SECTIONS, VARIANT_SECTIONS } from './topics.js';

const FILE = new URL('../../docs/support.md', import.meta.url);

/** For variants that take a free value. */
const SAMPLE_VARIANTS = [
  'min-[900px]',
  'md:max-xl',
  'not-hover',
  'not-dark',
  'group-*',
  'peer-*',
  'in-*',
  'has-*',
  'aria-*',
  'data-*',
  'nth-*',
  'supports-*',
  '@md',
  '[&>svg]',
];
const SAMPLE_VALUES: Record<string, string> = {
  'aria-*': 'busy',
  'data-*': 'open',
  'nth-*': '2',
  'supports-*': 'grid',
};

const theme = await loadTheme(undefined, process.cwd());
const { describe } = getDescriber(theme.system);
const translate = getNativeTranslator(theme);
const getReason = (outcome: object | string): string =>
  typeof outcome === 'string' ? outcome : '';

/** Under React Strict DOM's own elements. */
const withoutLayer = (outcome: NativeClass | string): object | string =>
  typeof outcome === 'string' ? outcome : outcome.needsLayer || outcome.rsd;

function summarize(outcomes: (object | string)[]): string {
  const working = outcomes.filter((outcome) => !getReason(outcome)).length;
  if (outcomes.every((outcome) => outcome === '')) return 'silent';
  if (working === outcomes.length) return 'yes';
  return working === 0 ? 'no' : `${working} of ${outcomes.length}`;
}

/** A row names no more classes than this. */
const MAX_NAMES = 4;

function printNames(names: readonly string[], limit = MAX_NAMES): string {
  const shown = names.slice(0, limit).map((name) => `\`${name}\``);
  return [...shown, ...(names.length > limit ? ['…'] : [])].join(' ');
}

function groupBy<Item>(
  items: readonly Item[],
  getKey: (item: Item) => string,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = getKey(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}

/** The cells after the names. */
function printVerdict(members: readonly Description[]): string {
  const native = members.map(translate);
  const reasons = groupBy(members, (member) => getReason(translate(member)));
  const notes = [...reasons]
    .filter(([reason]) => reason)
    .map(([reason, skipped]) => {
      const names = printNames(
        skipped.map(({ name }) => name),
        2,
      );
      return `${reasons.size > 1 ? `${names}: ` : ''}${reason.replaceAll('*', '\\*')}`;
    });
  const lost = members.filter((member) => getReason(toWebClass(member)));
  if (lost.length > 0)
    throw new Error(`the page says that the web has every class, and it lacks ${lost[0]!.name}`);
  const verdicts = [native, native.map(withoutLayer)].map(summarize);
  const more = notes.length > 2 ? ['…'] : [];
  return [...verdicts, [...notes.slice(0, 2), ...more].join('<br>')].join(' | ');
}

type Row = [topic: string, names: string, verdict: string];

/** What works or has nothing to do needs no row. */
const LISTS: Record<string, string> = {
  'yes | yes | ': 'Works',
  'yes | no | ': 'Works with the layer',
  'silent | silent | ': 'Silent',
};

function printSection(title: string, heading: string, rows: readonly Row[]): string {
  const lists = Object.entries(LISTS).flatMap(([verdict, label]) => {
    const names = rows.filter((row) => row[2] === verdict).map((row) => row[1]);
    return names.length > 0 ? `**${label}:** ${names.join(', ')}` : [];
  });
  const others = rows.filter(([, , verdict]) => !(verdict in LISTS));
  const table = [
    `| Topic | ${heading} | Native | Without | Why not on native |`,
    '| --- | --- | --- | --- | --- |',
    ...others.map((row) => `| ${row.join(' | ')} |`),
  ];
  return [`### ${title}`, ...lists, ...(others.length > 0 ? [table.join('\n')] : [])].join('\n\n');
}

/** Tailwind may add a utility or a variant, and none may go missing from the page. */
function assertPlaced(names: readonly string[]): void {
  if (names.length > 0)
    throw new Error(`tools/generate/topics.ts has no place for: ${names.join(', ')}`);
}

function printUtilities(): string[] {
  const roots = theme.system
    .listUtilityRoots()
    .map(([root]) => root)
    .sort((a, b) => b.length - a.length);
  const getStem = (name: string): string =>
    roots.find((root) => `${name}-`.startsWith(`${root}-`)) ?? name.replace(/-.*/, '');
  const classes = theme.system.sort(theme.system.listClasses()).flatMap((n) => describe(n) ?? []);
  const byTopic = groupBy(classes, findTopic);
  const byStem = groupBy(classes, ({ name }) => getStem(name));

  /** `p-*` for a scale, or for all with that stem. `text-left` is named, as `text-*` says nothing. */
  function listForms(members: readonly Description[]): string[] {
    const names = members.map(({ name }) => name).filter((name) => !name.startsWith('-'));
    const words = names[0]!.split('-');
    const prefix = [3, 2, 1]
      .map((count) => `${words.slice(0, count).join('-')}-`)
      .find((start) => names.every((name) => name.startsWith(start)));
    const count = classes.filter(({ name }) => prefix && name.startsWith(prefix)).length;
    const isKeywords = names.length > 2 && !names.some((name) => /\d/.test(name));
    if (isKeywords && count === names.length) return [`${prefix}*`];
    return [...groupBy(names, getStem)].flatMap(([stem, own]) => {
      const isScale = own.some((name) => /-\d+$/.test(name));
      const isWhole = own.length > 2 && own.length === byStem.get(stem)!.length;
      return isScale || isWhole ? `${stem}-*` : own;
    });
  }

  const sections = Object.entries(UTILITY_SECTIONS).map(
    ([title, topics]) => [title, topics.split(/,\s+/)] as const,
  );
  const placed = new Set(sections.flatMap(([, topics]) => topics));
  assertPlaced([...byTopic].flatMap(([topic, [first]]) => (placed.has(topic) ? [] : first!.name)));
  return sections.map(([title, topics]) =>
    printSection(
      title,
      'Classes',
      topics.map((topic): Row => {
        const members = byTopic.get(topic);
        if (!members) throw new Error(`Tailwind has no utility for the topic "${topic}"`);
        return [topic, printNames(listForms(members)), printVerdict(members)];
      }),
    ),
  );
}

function printVariants(): string[] {
  const { names, roots } = theme.system.listVariants();
  const simple = names.filter(
    (name) => /^(max-|in-range)/.test(name) || !roots.some((root) => name.startsWith(root)),
  );
  const patterns = Object.values(VARIANT_SECTIONS).flatMap((topics) => Object.entries(topics));
  const byTopic = groupBy(
    [...simple, ...SAMPLE_VARIANTS],
    (variant) => patterns.find(([, pattern]) => pattern.test(variant))?.[0] ?? '',
  );
  assertPlaced(byTopic.get('') ?? []);

  function judge(variant: string): string {
    const written = variant.replace(/(?<=-)\*$/, SAMPLE_VALUES[variant] ?? 'hover');
    return printVerdict([describe(`${written}:text-black`)!]);
  }
  // Within a topic, variants with the same verdict share a row.
  const printTopic = (topic: string): Row[] =>
    [...groupBy(byTopic.get(topic)!, judge)].map(([verdict, variants]) => {
      const written = printNames(
        variants.map((variant) => `${variant}:`),
        Infinity,
      );
      return [topic, written, verdict];
    });
  return Object.entries(VARIANT_SECTIONS).map(([title, topics]) =>
    printSection(title, 'Variants', Object.keys(topics).flatMap(printTopic)),
  );
}

const printLinks = (sections: object): string =>
  Object.keys(sections)
    .map((title) => `[${title}](#${title.toLowerCase().replaceAll(' ', '-')})`)
    .join(', ');

const page = `# Support by platform

On the web, every class in Tailwind's own list works. This page says what becomes of each on native, under the default
theme. \`npm run generate\` writes it, and \`strictwind explain\` answers for any one class.

- **Native** is with [the element layer](elements.md), and **Without** is under React Strict DOM's own elements.
- **yes**: it applies. [Native](native.md) lists the near equivalents, and what one platform does not draw.
- **5 of 6**: so many of the row's classes apply.
- **no**: it is skipped, with a development message that gives the reason.
- **Silent**: there is nothing to do, and no message.

## Utilities

${printLinks(UTILITY_SECTIONS)}.

${printUtilities().join('\n\n')}

## Variants

Each is tried on a text colour. ${printLinks(VARIANT_SECTIONS)}.

${printVariants().join('\n\n')}
`;

if (!process.argv.includes('--check')) {
  writeFileSync(FILE, page);
} else if (readFileSync(FILE, 'utf8') !== page) {
  console.error('docs/support.md is stale. Run "npm run generate".');
  process.exitCode = 1;
}
