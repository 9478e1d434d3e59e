/** Writes docs/support.md from what the codegen makes of each class. With --check, exits 1 if it is stale. */
import { readFileSync, writeFileSync } from 'node:fs';
import { getDescriber, type Description } from '../../codegen/describe/describe.js';
import { getNativeTranslator, type NativeClass } from '../../codegen/native/class.js';
import { loadTheme } from '../../codegen/theme/load.js';
import { toWebClass } from '../../codegen/web/atoms.js';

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
  return working === outcomes.length
    ? 'yes'
    : working === 0
      ? 'no'
      : `${working} of ${outcomes.length}`;
}

function printRows(families: Map<string, Description[]>): string {
  // Families with the same verdict share a row.
  const rows = new Map<string, string[]>();
  for (const [family, members] of families) {
    const [web, native] = [members.map(toWebClass), members.map(translate)];
    const skipped = members.filter((_, index) => getReason(native[index]!));
    const reason = native.map(getReason).find(Boolean) ?? '';
    const example =
      skipped.length > 0 && skipped.length < members.length ? `\`${skipped[0]!.name}\`: ` : '';
    const verdict = `${summarize(web)} | ${summarize(native)} | ${summarize(native.map(withoutLayer))} | ${example}${reason.replaceAll('*', '\\*')}`;
    rows.set(verdict, [...(rows.get(verdict) ?? []), `\`${family}\``]);
  }
  return [...rows].map(([verdict, names]) => `| ${names.join(' ')} | ${verdict} |`).join('\n');
}

function listUtilityFamilies(): Map<string, Description[]> {
  const roots = theme.system
    .listUtilityRoots()
    .map(([root]) => root)
    .sort((a, b) => b.length - a.length);
  const names = theme.system.listClasses();
  const families = new Map<string, Description[]>();
  for (const description of theme.system.sort(names).flatMap((name) => describe(name) ?? [])) {
    const name = description.name.replace(/^-/, '');
    const stem = name.startsWith('mask-')
      ? 'mask'
      : (roots.find((root) => name.startsWith(`${root}-`)) ?? /^(.+?)-/.exec(name)?.[1]);
    const family = stem ? `${stem}-*` : name;
    if (!families.has(family)) families.set(family, []);
    families.get(family)!.push(description);
  }
  return families;
}

function listVariants(): Map<string, Description[]> {
  const { names, roots } = theme.system.listVariants();
  const simple = names.filter(
    (name) => /^(max-|in-range)/.test(name) || !roots.some((root) => name.startsWith(root)),
  );
  return new Map(
    [...simple, ...SAMPLE_VARIANTS].map((variant) => {
      const written = variant.replace(/(?<=-)\*$/, SAMPLE_VALUES[variant] ?? 'hover');
      return [`${variant}:`, [describe(`${written}:text-black`)!]];
    }),
  );
}

const page = `# Support by platform

Written by \`npm run generate\` from what the codegen makes of every class in Tailwind's own list,
under the default theme. "No" means skipped, with a development message that gives the reason.
"Silent" means that there is nothing to do on that platform. "Native" is with
[the element layer](elements.md), which also names the limits of whole components. "Without" is under
React Strict DOM's own elements. [Native](native.md) lists the near equivalents, and what one of iOS
and Android does not draw. \`strictwind explain\` answers for any one class.

## Variants

| Variant | Web | Native | Without | Why not on native |
| --- | --- | --- | --- | --- |
${printRows(listVariants())}

## Utilities

| Family | Web | Native | Without | Why not on native |
| --- | --- | --- | --- | --- |
${printRows(listUtilityFamilies())}
`;

if (!process.argv.includes('--check')) {
  writeFileSync(FILE, page);
} else if (readFileSync(FILE, 'utf8') !== page) {
  console.error('docs/support.md is stale. Run "npm run generate".');
  process.exitCode = 1;
}
