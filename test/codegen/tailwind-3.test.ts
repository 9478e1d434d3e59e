/** What Tailwind 3's names get, and the run-time speller: the installed Tailwind and Chromium judge. */
import { beforeAll, expect, test } from 'vitest';
import { createJudge } from '../../codegen/check/judge.js';
import { getDescriber } from '../../codegen/describe/describe.js';
import { loadTheme } from '../../codegen/theme/load.js';
import { listRejected } from '../../codegen/theme/rejected.js';
import { getVocabulary } from '../../codegen/theme/vocabulary.js';
import { createSpeller } from '../../src/shared/speller.js';
import { useBrowser, useProject } from '../support/fixtures.js';

const getBrowser = useBrowser();
let theme;
let page;
beforeAll(async () => {
  [theme, page] = await Promise.all([loadTheme(undefined, '.'), getBrowser().newPage()]);
});

const judge = (name, platform = 'web') => createJudge(theme, [name])(name, platform);

/** Whether Tailwind has the class, and Chromium reads its last declaration. */
async function works(name) {
  const last = getDescriber(theme.system).describe(name)?.rules[0].declarations.at(-1);
  return !!last && page.evaluate(({ property, value }) => CSS.supports(property, value), last);
}

test.each([
  ...['bg', 'text', 'border', 'divide', 'ring', 'placeholder'].map((root) => [
    `${root}-opacity-25`,
    `${root}-black/25`,
  ]),
  ['md:hover:!bg-opacity-[.3]', 'md:hover:!bg-black/[.3]'],
  ['blur-0', 'blur-none'],
  ['sm:backdrop-blur-0', 'sm:backdrop-blur-none'],
  ['bg-[--brand]', 'bg-(--brand)'],
  ['md:w-[--size]!', 'md:w-(--size)!'],
  ['text-[length:--size]', 'text-(length:--size)'],
  ['grid-cols-[repeat(2,1fr),auto]', 'grid-cols-[repeat(2,1fr)_auto]'],
  ['object-[10%,20%]', 'object-[10%_20%]'],
])('%s is given as %s', async (old, current) => {
  expect([await works(old), await works(current)]).toEqual([false, true]);
  for (const platform of ['web', 'native']) {
    expect(judge(old, platform)).toMatchObject({
      kind: 'outdated',
      message: expect.stringContaining(`"${current}"`),
    });
  }
});

test.each(
  `flex-grow flex-grow-0 flex-shrink flex-shrink-0 overflow-ellipsis decoration-slice decoration-clone
  bg-gradient-to-r bg-left-top max-w-screen-md break-words !flex shadow rounded blur
  [anchor-name:--a] animate-[--a] w-[--spacing(4)] grid-cols-[repeat(2,1fr)]`.split(/\s+/),
)('%s works, and is left alone', async (name) => {
  expect([await works(name), judge(name)]).toEqual([true, undefined]);
});

test("the speller knows Tailwind's numbers and fractions without the compiler", () => {
  const { knows } = createSpeller(getVocabulary(theme.system));
  const names = ['w', '-m', 'z', 'aspect', 'basis', 'grid-cols', 'opacity', 'rotate'].flatMap(
    (root) => ['17', '2.5', '2.3', '7%', '2/7', '8.5/11', '4/x'].map((one) => `${root}-${one}`),
  );
  names.push('rounded', 'rotate', 'group-has-[>input]/field:p-1');
  expect(names.filter(knows)).toEqual(names.filter((name) => theme.system.compile(name).length));
});

test('what the speller gets wrong about a word in the sources, the table sets right', () => {
  const { knows } = createSpeller(getVocabulary(theme.system));
  const names = theme.system
    .listUtilityRoots()
    .flatMap(([root]) => ['2/3', '4/x', '[1px]/5'].map((value) => `${root}-${value}`));
  const rejected = new Set(listRejected(theme.system, names));
  const missing = names.filter((name) => knows(name) && !rejected.has(name));
  expect(missing.length).toBeGreaterThan(50);
  expect(missing.filter((name) => theme.system.compile(name).length === 0)).toEqual([]);
});

test("a prefix in Tailwind 3's place is moved to the front", async () => {
  const project = useProject({ 'app.css': '@import "tailwindcss" prefix(tw);' });
  const prefixed = await loadTheme(project.path('app.css'), project.folder);
  expect(createJudge(prefixed, [])('hover:tw-flex', 'web').suggestion).toBe('tw:hover:flex');
});
