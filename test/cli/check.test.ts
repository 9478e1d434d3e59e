import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkSources } from '../../codegen/check/check.js';
import { loadTheme } from '../../codegen/theme/load.js';
import { APP_CSS, ROOT } from '../../tools/harness/project.js';
import { runCli, useProject } from '../support/fixtures.js';

const IMPORT = "import { tw } from 'strictwind';\n";

async function check(files, platform = 'web') {
  const project = useProject(files);
  return checkSources(
    await loadTheme(project.path('app.css'), project.folder),
    platform,
    project.folder,
  ).findings;
}

const listClasses = async (...args) => (await check(...args)).map((finding) => finding.class);

describe('check', () => {
  test('prints file, line and column, and exits by what it found', () => {
    const project = useProject({
      'src/a.tsx': `${IMPORT}export const a = tw('p-4 bg-bleu-500 float-left grid');`,
    });
    const unknown =
      'src/a.tsx:2:26: "bg-bleu-500" is not a Tailwind class. Did you mean "bg-blue-500"?\n';
    expect(runCli(project, 'check')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(unknown),
    });
    expect(
      JSON.parse(
        runCli(project, 'check', '--css', 'app.css', '--platform', 'native', '--json').stdout,
      ),
    ).toMatchObject([
      {
        file: 'src/a.tsx',
        line: 2,
        column: 26,
        kind: 'unknown',
        class: 'bg-bleu-500',
        suggestion: 'bg-blue-500',
      },
      {
        column: 38,
        kind: 'unsupported',
        message: expect.stringContaining('React Native has no floats'),
      },
    ]);
    expect(runCli(project, 'check', '--platform', 'tv').status).toBe(2);
    project.write({ 'src/a.tsx': `${IMPORT}tw('p-4 float-left');` });
    expect(runCli(project, 'check').status).toBe(0);
  });

  test('takes the element layer for granted, unless told otherwise', () => {
    const project = useProject({ 'a.js': `${IMPORT}tw('grid active:p-1 group-data-open:p-2');` });
    expect(runCli(project, 'check', '--platform', 'native').status).toBe(0);
    const { stdout } = runCli(project, 'check', '--platform', 'native', '--no-elements');
    expect(stdout.match(/without the element layer/g)).toHaveLength(3);
  });

  test('follows tw under any name, and passes over namesakes', async () => {
    const classes = await listClasses({
      'a.js': `import { tw as t } from 'strictwind';
        import * as all from './generated';
        import { styled } from './barrel';
        import { tw } from 'twin.macro';
        import { tw as mine } from './mine';
        const { tw: required } = require('strictwind');
        const alias = t;
        t('no-1'); all.tw('no-2'); styled\`no-3\`; required('no-4'); alias('no-5');
        tw('other'); mine('other'); ((t) => t('other'))(); console.log('other');`,
      'barrel.js': "export { tw as styled } from 'strictwind';",
      'mine.js': 'export const tw = String;',
    });
    expect(classes).toEqual(['no-1', 'no-2', 'no-3', 'no-4', 'no-5']);
  });

  test('looks into conditionals, arrays, templates and constants, but not at conditions', async () => {
    const classes = await listClasses({
      'a.ts': `${IMPORT}const sizes = { small: 'no-1', large: 'no-2' } as const;
        tw(kind === 'primary' ? 'no-3' : ['no-4', on && 'no-5'], given ?? 'no-6', sizes[size], format('other'));
        tw(\`p-1 \${on ? 'no-7' : ''} m-1\${on ? ' no-8' : ''} \${extra}\`);`,
    });
    expect(classes).toEqual([1, 2, 3, 4, 5, 6, 7, 8].map((number) => `no-${number}`));
  });

  test('tells a name built at run time from a value in brackets', async () => {
    const findings = await check({
      'a.js': `${IMPORT}tw(\`w-[\${a}px] md:bg-[\${b}]/50 bg-\${colour}-500 nope-[\${c}]\`, 'p-' + size);`,
    });
    expect(findings.map(({ kind, class: name }) => [kind, name])).toEqual([
      ['dynamic', 'bg-${colour}-500'],
      ['unknown', 'nope-[${c}]'],
      ['dynamic', 'p-${size}'],
    ]);
    expect(findings[0].message).toContain('whole class names');
  });

  test('knows markers, platform variants and the classes of the theme', async () => {
    const files = {
      'app.css': `${APP_CSS}@utility card { padding: 1px; } .plain { top: 0; }`,
      'a.js': `${IMPORT}tw('group peer/a card plain web:float-left ios:p-1 outline-none [&.on]:p-1 on');`,
      'b.web.js': `${IMPORT}tw('float-left');`,
    };
    expect(await listClasses(files)).toEqual([]);
    expect(await listClasses(files, 'native')).toEqual([]);
  });

  test('reads the keys of objects', async () => {
    const files = {
      'a.js': `${IMPORT}const more = { 'no-3': on };
        tw({ 'p-1 no-1': kind === 'other', flex: on, nope, [on ? 'no-2' : 'm-1']: 1, ...more });
        tw({ '--size': '1px' }, { elevation: 2 });`,
    };
    expect(await listClasses(files, 'native')).toEqual(['no-3', 'no-1', 'nope', 'no-2']);
    expect(await listClasses(files)).toContain('elevation');
  });

  test('reads the classes of cva(), tv(), clsx() and cn(), and not their other words', async () => {
    const classes = await listClasses({
      'a.tsx': `${IMPORT}import { cva as variants } from 'class-variance-authority';
        import { tv } from 'tailwind-variants';
        import join from 'clsx';
        import { cn } from '@/lib/utils';
        const tones = { loud: 'no-2', quiet: ['p-1', { 'no-3': on }] };
        export const button = variants('flex no-1', {
          variants: { tone: tones, isOff: { true: 'no-4', false: null } },
          compoundVariants: [{ tone: ['loud'], class: 'no-5' }, { tone: 'quiet', className: 'no-6' }],
          defaultVariants: { tone: 'loud' },
        });
        const card = tv({
          base: 'no-7',
          slots: { title: ['no-8'] },
          variants: { size: { big: { title: 'no-9' }, small: 'no-10' } },
          compoundVariants: [{ size: 'big', class: { title: 'no-11' } }],
          compoundSlots: [{ slots: ['title'], class: 'no-12' }],
        });
        variants({ base: 'no-13', variants: { size: { big: 'no-14' } } });
        tw(card({ size: 'big' }).title(), join('no-15', { 'no-16': on }), cn(on && 'no-17'));`,
    });
    expect(classes.toSorted((a, b) => a.slice(3) - b.slice(3))).toEqual(
      Array.from({ length: 17 }, (_, index) => `no-${index + 1}`),
    );
  });

  test('passes over the helpers that feed a className', async () => {
    const classes = await listClasses({
      'a.tsx': `${IMPORT}const plain = cva('other'), both = cva('no-1');
        type Props = VariantProps<typeof plain>;
        const name = cn('other', plain());
        export { plain };
        <div className={clsx('other', name, both())} />;
        <html.div style={tw(both())} />;`,
    });
    expect(classes).toEqual(['no-1']);
  });

  test('reports a result of tw() on a component that cannot read it', async () => {
    const findings = await check({
      'package.json': '{ "dependencies": { "charts": "1", "kit": "1" } }',
      'node_modules/kit/package.json': '{ "peerDependencies": { "react-strict-dom": "*" } }',
      'a.tsx': `${IMPORT}import { Animated, ScrollView } from 'react-native';
        import Link from 'next/link';
        import { Chart } from 'charts';
        import { Button } from 'kit';
        import { Card } from 'components/Card';
        import { Row } from './Row';
        import { compat, html } from 'react-strict-dom';
        import { styled, useStyle } from 'strictwind/react';
        const Scroll = styled(ScrollView), box = tw('p-1');
        <>
          <ScrollView contentContainerStyle={tw('p-1')} /><Animated.View style={[on && box]} />
          <Link style={tw\`p-1\`} /><Chart style={box} /><div style={box} />
          <html.div style={box} /><compat.native style={box} /><Scroll style={box} />
          <Button style={box} /><Card style={box} /><Row style={box} />
          <Link style={{ top: 0 }} /><Chart style={useStyle(box)} />
        </>;`,
    });
    expect(findings.map(({ kind, message }) => `${kind} ${/<(.*?)>/.exec(message)[1]}`)).toEqual(
      ['ScrollView', 'Animated.View', 'Link', 'Chart', 'div'].map((tag) => `foreign ${tag}`),
    );
    expect(findings[0].message).toMatch(/"contentContainerStyle".*styled.*"strictwind\/react"/);
  });

  test("names each rule of the app's own that native ignores, and knows the others", async () => {
    const files = {
      'app.css': `@import "tailwindcss";\n@import "kit/a.css";\n@plugin "@tailwindcss/forms";
        .card { padding: 1px; }
        .aside { float: left; }
        .swiper-slide {}`,
      'node_modules/kit/a.css': '.kit { float: left; }',
      'a.js': `${IMPORT}tw('card aside swiper-slide');`,
    };
    expect(await check(files)).toEqual([]);
    expect(await check(files, 'native')).toMatchObject([
      { file: 'a.js', kind: 'unsupported', class: 'aside' },
      { file: 'app.css', line: 5, kind: 'ignored', message: expect.stringContaining('float') },
    ]);
  });

  test('says that it passes over a named file that is no script', () => {
    expect(runCli(useProject({ 'a.vue': `${IMPORT}tw('nope');` }), 'check', 'a.vue')).toMatchObject(
      {
        status: 0,
        stderr: expect.stringContaining('"a.vue" is not a .js, .jsx, .ts, .tsx or .css file'),
      },
    );
  });

  test('takes files and folders', () => {
    const project = useProject({
      'a.js': `${IMPORT}tw('no-1');`,
      'b.js': `${IMPORT}tw('no-2');`,
      'src/c.js': `${IMPORT}tw('no-3');`,
    });
    const { stdout } = runCli(project, 'check', '--json', 'a.js', 'src', 'src/c.js', 'app.css');
    expect(JSON.parse(stdout).map((finding) => finding.class)).toEqual(['no-1', 'no-3']);
    expect(runCli(project, 'check', 'd.js')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"d.js"'),
    });
  });

  test('says so when it cannot parse a file', async () => {
    expect(await check({ 'a.js': `${IMPORT}tw('p-1'` })).toMatchObject([
      { kind: 'syntax', line: 2 },
    ]);
  });

  test.each(['web', 'native'])('has no finding on the examples, for %s', async (platform) => {
    const project = useProject({ 'app.css': `${APP_CSS}@import "./shared/theme.css";` });
    cpSync(join(ROOT, 'examples', 'shared'), project.path('shared'), { recursive: true });
    const { files, findings } = checkSources(
      await loadTheme(project.path('app.css'), project.folder),
      platform,
      project.folder,
    );
    expect(files.length).toBeGreaterThanOrEqual(5);
    expect(findings).toEqual([]);
  });
});

test('explain shows both platforms side by side, with what is removed or unsupported', () => {
  const { status, stdout } = runCli(
    useProject(),
    'explain',
    '-mt-2 px-2 p-4 md:p-8 hover:bg-blue-700 grid float-left bg-bleu-500',
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /margin-top: calc\(var\(--spacing\) \* -2\); +│ marginTop: "-0.5rem" \(-8\)/,
  );
  expect(stdout).toMatch(/px-2\n +removed: the later "p-4" sets everything/);
  expect(stdout).toMatch(/@media \(width >= 48rem\) \{ +│ @media \(min-width: 768px\) \{/);
  expect(stdout).toContain('backgroundColor: "#1447e6"');
  expect(stdout).toMatch(/│ display: "grid"\n +│ needs the element layer: .*no grid layout/);
  expect(stdout).toMatch(/float: left; +│ unsupported: .*no floats/);
  expect(stdout).toContain('Did you mean "bg-blue-500"?');
});

test("explain shows the stylesheet's own classes", () => {
  const project = useProject({ 'app.css': `${APP_CSS}.card { padding-top: 3px; }` });
  expect(runCli(project, 'explain', 'card').stdout).toMatch(
    /\.card \{ +│ paddingTop: 3\n +padding-top: 3px;/,
  );
});

test('among several themes, check asks for one and explain says that it uses the default', () => {
  const project = useProject({ 'other.css': APP_CSS });
  expect(runCli(project, 'check')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--css'),
  });
  expect(runCli(project, 'explain', 'p-4')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("Tailwind's own theme"),
  });
});

test('check lists what a migration has left', async () => {
  const findings = await check({
    'a.tsx': `import { View } from 'react-native';
      import { html } from 'react-strict-dom';
      import tw from 'twrnc';
      export const a = <html.div className="p-4" />;
      export const b = <View className="p-4" style={tw\`p-4\`} />;
      export const c = tw.style('p-4');
      export const d = <div className="p-4" />;`,
  });
  expect(findings.map(({ line, message }) => `${line} ${message}`)).toEqual([
    expect.stringMatching(/^4 <html.div> ignores "className"/),
    expect.stringMatching(/^5 <View> ignores "className".*styled\(View\)/),
    expect.stringMatching(/^5 .*twrnc/),
    expect.stringMatching(/^6 .*twrnc/),
  ]);
});
