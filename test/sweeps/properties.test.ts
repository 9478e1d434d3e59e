import { parse } from '@babel/parser';
import fc from 'fast-check';
import { generate } from 'strictwind/codegen';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { buildTable } from '../../codegen/build.js';
import { loadTheme } from '../../codegen/theme/load.js';
import { createRandomStrings } from '../../tools/conformance/random.js';
import { bundleNative, runBundle } from '../../tools/harness/native-app.js';
import { createProject } from '../../tools/harness/project.js';
import { buildCss, bundleScript, minifyCss } from '../../tools/harness/web-app.js';
import { useProject } from '../support/fixtures.js';

fc.configureGlobal({ seed: 20_260, numRuns: 300 });

const NAMES = [...new Set(createRandomStrings(150, 'native').join(' ').split(' '))];

/** Few classes, so that they often conflict. Some are derived at run time, and some are no classes. */
const CROWDED =
  'p-1 p-2 px-3 pl-4 md:p-5 md:pl-6 p-2! w-4 size-8 w-[3px] w-[4px] web:p-1 ios:px-3 native:p-2 web:pl-4 group nonsense'.split(
    ' ',
  );

const classes = fc
  .array(fc.oneof(fc.constantFrom(...NAMES), fc.constantFrom(...CROWDED)), { maxLength: 8 })
  .map((names) => names.join(' '));
const nasty = fc
  .array(
    fc.constantFrom(
      ...'"\'`\\[](){};:/*<>_$&,!#%-0a'.split(''),
      '${',
      '</style>',
      '*/',
      'url(',
      'var(--a)',
      'calc(',
      '\u2028',
      'é',
    ),
    { maxLength: 6 },
  )
  .map((parts) => parts.join(''));
const nastyClass = fc
  .tuple(
    fc.constantFrom(
      'w-[?]',
      'bg-[?]',
      'shadow-[?]',
      "content-['?']",
      '[--a:?]',
      '[?:1]',
      '[&?]:p-1',
      'data-[?]:p-1',
      'min-[?]:p-1',
      'supports-[?]:p-1',
      'group-hover/?:p-1',
      'font-[?]',
      'translate-x-[?]',
    ),
    nasty,
  )
  .map(([shape, text]) => shape.replace('?', () => text));

let project;
beforeAll(async () => {
  // The platform classes among these are left out, so that the runtime has to derive them.
  const listed = [...NAMES, ...CROWDED.filter((name) => !/^(web|ios|native):|\[/.test(name))];
  project = createProject({
    'entry.js': `export * from './generated';\n// ${listed.join(' ')}\n(a) => \`w-[\${a}] bg-[\${a}] shadow-[\${a}] translate-x-[\${a}]\``,
  });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
});
afterAll(() => project.remove());

describe.each(['web', 'native'])('in production, on %s', (platform) => {
  const messages = [];
  let load;
  let tw;
  let vars;
  beforeAll(async () => {
    const code = await (platform === 'web'
      ? bundleScript(project, 'entry.js', { esbuild: { format: 'cjs' } })
      : bundleNative(project, "export * from './generated';", { production: true }));
    load = () => runBundle(code, messages);
    ({ tw, vars } = load());
  });

  test('nothing throws or logs, whatever the input', () => {
    const anything = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withNullPrototype: true,
      withSparseArray: true,
      withTypedArray: true,
    });
    fc.assert(
      fc.property(
        fc.array(
          fc.oneof(
            anything,
            classes,
            nastyClass,
            fc.record({ raw: anything }),
            fc.record({ padding: anything }),
          ),
        ),
        (inputs) => {
          expect(tw(...inputs)).toBeTypeOf('object');
          expect(vars(inputs[0])).toBeTypeOf('object');
        },
      ),
      { numRuns: 1_000 },
    );
    expect(messages).toEqual([]);
  });

  /** Without the symbol by which a copy leads back to its result. */
  const read = (results) => [results].flat(2).map((one) => Object.fromEntries(Object.entries(one)));

  test('two strings are one string, and two results', () => {
    fc.assert(
      fc.property(classes, classes, (a, b) => {
        expect(read(tw(a, b))).toEqual(read(tw(`${a} ${b}`)));
        expect(read(tw(tw(a), tw(b)))).toEqual(read(tw(`${a} ${b}`)));
      }),
      { numRuns: 1_000 },
    );
  });

  test('a cached result equals one from a table that has seen nothing', () => {
    fc.assert(
      fc.property(classes, classes, (a, b) => {
        tw(a, tw(b));
        const fresh = load().tw;
        expect(read([tw(a), tw(a, tw(b))])).toEqual(read([fresh(a), fresh(a, fresh(b))]));
      }),
      { numRuns: 100 },
    );
  });
});

test('every emitted table parses, and its stylesheet survives a minifier', async () => {
  const theme = await loadTheme(undefined, '.');
  const build = (candidates) =>
    buildTable({
      theme,
      candidates,
      templates: [],
      target: 'react-strict-dom',
      predeclared: false,
    });
  const all = [];
  await fc.assert(
    fc.asyncProperty(fc.array(nastyClass, { minLength: 10, maxLength: 20 }), async (candidates) => {
      all.push(...candidates);
      for (const [name, text] of Object.entries((await build(candidates)).files)) {
        expect(text).not.toContain('</');
        if (name.endsWith('.js')) parse(text, { sourceType: 'module' });
      }
    }),
    { numRuns: 100 },
  );

  const { files, classes: count } = await build(all);
  expect(count).toBeGreaterThan(200);
  const css = await buildCss(useProject({ 'generated/index.js': files['index.js'] }));
  expect(css).not.toContain('</');
  expect(() => minifyCss(css)).not.toThrow();
});
