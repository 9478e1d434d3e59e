/** Programs before and after `convert --write`, in one build and one page for each side. */
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createProject, typeCheck } from '../../../tools/harness/project.js';
import { runCli, useBrowser } from '../../support/fixtures.js';
import { CASES, HEADER, SHARED } from './cases.js';
import { buildPage, observe } from './pages.js';
import { createPrograms } from './programs.js';

const getBrowser = useBrowser();

const NAMES = Object.keys(CASES);
const GENERATED = createPrograms(150, Number(process.env.SEED ?? 1));
const FILES = [...NAMES, ...GENERATED].map((_, index) => `program${index}.tsx`);

const CSS =
  '@import "tailwindcss";\n.kept {}\n@layer utilities { .rival { padding: 11px } }\n@react-strict-dom;';

let project, before, after, run, typeErrors;
const read = (file) => readFileSync(project.path(file), 'utf8');

beforeAll(async () => {
  const sources = [...Object.values(CASES), ...GENERATED];
  project = createProject({
    ...SHARED,
    ...Object.fromEntries(FILES.map((file, index) => [file, HEADER + sources[index]])),
    'app.css': CSS,
    '.gitignore': 'generated',
  });
  typeErrors = [typeCheck(project)];
  before = await observe(getBrowser(), await buildPage(project, FILES, false));
  run = runCli(project, 'convert', '.', '--write');
  typeErrors.push(typeCheck(project));
  after = await observe(getBrowser(), await buildPage(project, FILES, true));
});
afterAll(() => project.remove());

const countLeft = (text) => text.match(/<[a-z]\w* data-left/g)?.length ?? 0;

/** A DOM element that should have been converted. */
const NOT_CONVERTED = /(?<![\w>])<(?!reference)[a-z]\w*(?! data-left)[\s/>]/;

test.each(NAMES.map((name, index) => [name, index]))('%s', (name, index) => {
  const output = read(FILES[index]);
  expect(before.programs[index][0].nodes).not.toEqual([]);
  expect(after.programs[index]).toEqual(before.programs[index]);
  expect(output).not.toMatch(NOT_CONVERTED);
  expect(countLeft(output)).toBe(countLeft(CASES[name]));
  expect(output.match(/\/\/ \w+/g)?.sort()).toEqual(CASES[name].match(/\/\/ \w+/g)?.sort());
  for (const [at, text] of (HEADER + CASES[name]).split('\n').entries())
    for (const [, tag] of text.matchAll(/<([a-z]\w*) data-left/g))
      expect(run.stderr).toContain(`${FILES[index]}:${at + 1}: <${tag}> is left as it is, because`);
});

test('generated programs have the same styles, attributes and answers to clicks', () => {
  GENERATED.forEach((source, at) => {
    const index = NAMES.length + at;
    expect(after.programs[index], `${source}\n\n${read(FILES[index])}`).toEqual(
      before.programs[index],
    );
  });
  expect([before.messages, after.messages]).toEqual([[], []]);
  // Leaving everything would pass too.
  const outputs = FILES.slice(NAMES.length).map(read);
  const converted = outputs.filter((text) => /<html\.(?!p\b|form\b|div style=\{tw\(')/.test(text));
  expect(converted.length).toBeGreaterThan(GENERATED.length / 4);
});

test('the project type-checks before and after', () => {
  expect(typeErrors).toEqual(['', '']);
});

test('an element is converted or left by what other files give it', () => {
  expect(read('lib/panel.tsx')).toContain('<html.section');
  expect(run.stderr).toMatch(
    /^lib.tile.tsx:1: <p> is left as it is, because .*"styles.card" \(program4.tsx:\d+\)/m,
  );
});

test('a second run changes nothing', () => {
  const { stdout, status } = runCli(project, 'convert', '.', '--write');
  const left = /(\d+) left\.\n$/.exec(run.stdout)[1];
  expect([run.status, status, stdout]).toEqual([
    0,
    0,
    `Wrote 0 files: 0 elements converted, ${left} left.\n`,
  ]);
});
