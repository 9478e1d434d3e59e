import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { generate } from 'strictwind/codegen';
import { describe, expect, test } from 'vitest';
import { openCanvas } from '../../tools/conformance/trees/canvas.js';
import { resolveTable } from '../../tools/conformance/trees/converted.js';
import { findDifference } from '../../tools/conformance/trees/match.js';
import { typeCheck } from '../../tools/harness/project.js';
import { buildPlainTailwind } from '../../tools/harness/tailwind.js';
import { buildCss, bundleScript } from '../../tools/harness/web-app.js';
import { CLI, runCli, useBrowser, useProject } from '../support/fixtures.js';

const getBrowser = useBrowser();

const read = (project, name) => readFileSync(project.path(name), 'utf8');

const printMain = (file) => `import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  import App from './${file}';
  window.show = () => flushSync(() => createRoot(document.getElementById('root')).render(<App />));`;

async function draw(project, css, { file, markup }) {
  project.write({ 'main.jsx': printMain(file) });
  const esbuild = { plugins: [resolveTable(project)] };
  const script = file && (await bundleScript(project, 'main.jsx', { esbuild }));
  const canvas = await openCanvas(getBrowser(), css, { script });
  if (file) await canvas.page.evaluate('show()');
  else await canvas.page.$eval('#root', (root, text) => (root.innerHTML = text), markup);
  const state = await canvas.page.$eval('#root', (root) => {
    for (const comment of [...root.querySelectorAll('*')].flatMap((one) => [...one.childNodes]))
      if (comment.nodeType === Node.COMMENT_NODE) comment.remove();
    root.normalize();
    const controls = [...root.querySelectorAll('input, select, textarea, button')];
    return {
      text: root.innerText,
      controls: controls.map(({ type, value, checked, labels }) => [
        type,
        value,
        checked,
        labels.length,
      ]),
    };
  });
  return { state, picture: await canvas.read() };
}

/** The converted `file` against `original` under plain Tailwind. */
async function expectSame(project, file, original, source) {
  expect(typeCheck(project)).toBe('');
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  const classes = source.split(/[\s"`]/).filter(Boolean);
  const theirs = await draw(project, await buildPlainTailwind(project, classes), original);
  const ours = await draw(project, await buildCss(project), { file });
  expect(ours.state).toEqual(theirs.state);
  expect(findDifference(theirs.picture, ours.picture)).toBeUndefined();
}

const CARD = `<div class="p-4 text-red-500 text-blue-500 md:w-96" style="width: 45%; padding-left:30px; font-feature-settings: 'liga' 0, 'kern' 0">
  <!-- A comment, with */ in it -->
  <h2>Hello {name} &amp;amp; &lt;you&gt;&nbsp;!</h2>
  <p>Some <b>bold</b> <i>words</i>,<span> and
     more</span><br> // text</p>
  <div class="inline-block bg-black">a</div>
  <div class="block bg-black sm:inline-block">b</div>
  <ul class="*:inline"> <li>one</li> <li>two</li> </ul>
  <p class="whitespace-pre-line">first
    second</p>
  <pre>  a
  b</pre>
  <form>
    <label for="a" tabindex="1" aria-hidden="true">A</label>
    <input id="a" class="border" value="3 &quot;x&quot;" maxlength="9" required>
    <input id="widget" type="checkbox" checked value="yes">
    <select><option>One</option><option selected> Two </option></select>
    <textarea rows="3">a
b</textarea>
    <button class="before:content-['a']"> Go </button>
  </form>
  <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" stroke-width="1.5" class="size-4">
    <linearGradient id="g"><stop stop-color="red"/></linearGradient><use xlink:href="#g"/>
  </svg>
  <table><tr><td colspan="2">wide</td></tr><tr><td>a</td><td>b</td></tr></table>
</div>
<h3>No class</h3>`;

describe('HTML', () => {
  test('gives a module that type-checks, and draws what the HTML draws', async () => {
    const project = useProject({ 'my-card.html': CARD });
    const { stdout, status } = runCli(project, 'convert', 'my-card.html');
    expect(status).toBe(0);
    expect(stdout).toContain('export default function MyCard()');
    project.write({ 'card.tsx': stdout });
    await expectSame(project, 'card.tsx', { markup: CARD }, CARD);
  });

  test('comes from standard input too, with a note by line on what is left', () => {
    const input = `<!doctype html><body class="p-4">
      <div x-data="{ open: false }" @click="open = true" class="float-left">
      <button onclick="go()" title="Go" class="bg-bleu-500">Go</button>
      <video></video><my-tabs>Kept</my-tabs><ruby>Hi</ruby>
      <script>alert(1)</script></div>`;
    const project = useProject();
    const { stdout, stderr, status } = spawnSync(process.execPath, [CLI, 'convert'], {
      cwd: project.folder,
      input,
      encoding: 'utf8',
    });
    expect(status).toBe(0);
    expect(stderr.trim().split('\n')).toEqual(
      [
        '2: x-data',
        '2: @click',
        '2: "float-left" has no effect on native',
        '3: onclick',
        '3: title',
        '3: "bg-bleu-500" is not',
        '4: <html.video> keeps its room',
        '4: <my-tabs>',
        '4: <ruby>',
        '5: <script>',
      ].map((start) => expect.stringContaining(`<stdin>:${start}`)),
    );
    expect(stdout).toContain("<html.div style={tw('p-4')}>");
    expect(stdout).toContain('Kept');
    project.write({ 'page.tsx': stdout });
    expect(typeCheck(project)).toBe('');
  });

  test('is written beside its file, and never over another', () => {
    const project = useProject({ 'a.html': '<p>a</p>', 'b.html': '<p>b</p>', 'b.tsx': '// mine' });
    const { status, stderr } = runCli(project, 'convert', '--write', 'a.html', 'b.html');
    expect([status, stderr]).toEqual([2, expect.stringContaining('b.tsx exists already')]);
    expect([read(project, 'a.tsx'), read(project, 'b.tsx')]).toEqual([
      expect.stringContaining('html.p'),
      '// mine',
    ]);
  });
});

const HELPERS = {
  'utils.ts': `import { twMerge } from 'tailwind-merge';
    export const cn = (...inputs: Parameters<typeof twMerge>) => twMerge(...inputs);
    export const cva = (base: string, { variants }: { variants: { size: Record<string, string> } }) =>
      ({ size }: { size: string }) => \`\${base} \${variants.size[size]}\`;`,
};

const KIT = `"use client"
import * as React from "react"
import { cn, cva } from "./utils"

// Sizes,   as the designer has them.
const sizes = cva("inline-flex p-2", { variants: { size: { sm: "h-8 bg-red-500" } } })

function Button({ className, size, as, ...props }: React.ComponentProps<"button"> & { size: string; as?: React.ElementType }) {
  const Tag = as ?? "button"
  return <Tag className={cn(sizes({ size }), className)} {...props} />
}

interface FieldProps extends React.InputHTMLAttributes<HTMLInputElement> {}

const Field = React.forwardRef<HTMLInputElement, FieldProps>(({ className, ...props }, ref) => (
  <input
    ref={ref}
    className={cn(
      "border p-1", // the least
      className,
    )}
    {...props}
  />
))

const Row = (props: React.ComponentProps<"div">) => <div {...props} />

export default function App({ share = 40, colour = "rgb(0 0 255)" }) {
  return (
    <form className="p-4 p-2">
      {/* Kept */}
      <label htmlFor="a" aria-hidden="true" className={\`block \${share > 0 ? "font-bold" : ""}\`}>Name</label>
      <Field id="a" className="p-3" defaultValue="Ada" />
      <Row className="flex gap-2"><Button type="button" size="sm" className="bg-black">A</Button><button>B</button></Row>
      <div className="h-2 md:w-4" style={{ width: \`\${share}%\`, backgroundColor: colour, marginTop: 6 }} />
    </form>
  )
}
`;

describe('JSX', () => {
  test('is printed, changed only with --write and only once, and draws what it drew', async () => {
    const project = useProject({ ...HELPERS, 'kit.tsx': KIT, 'before.tsx': KIT });
    const printed = runCli(project, 'convert', 'kit.tsx');
    expect([printed.stderr, read(project, 'kit.tsx')]).toEqual(['', KIT]);
    runCli(project, 'convert', '--write', 'kit.tsx');
    expect(read(project, 'kit.tsx')).toBe(printed.stdout);
    expect(runCli(project, 'convert', 'kit.tsx').stdout).toBe(printed.stdout);
    for (const kept of [
      '"use client"\nimport * as',
      '// Sizes,   as',
      ', // the least\n',
      '{/* Kept */}',
      'import { cva } from "./utils"\n',
    ])
      expect(printed.stdout).toContain(kept);
    await expectSame(project, 'kit.tsx', { file: 'before.tsx' }, KIT);
  });

  test('leaves what it cannot tell, and says so', () => {
    const source = `import { html } from './template';
      export const A = ({ width }) => <section className="grid">
        <p className="p-1" style={{ width }} />
        <div dangerouslySetInnerHTML={html} />
        <a title="x" />
      </section>;`;
    const { stdout, stderr } = runCli(useProject({ 'a.jsx': source }), 'convert', 'a.jsx');
    expect(stdout).toContain("<html2.section style={tw('grid')}>");
    expect(stdout).toContain('<p className="p-1" style={{ width }} />');
    expect(stderr).toMatch(
      /^a.jsx:3: <p> is left.*\na.jsx:4: <div> is left.*\na.jsx:5: html.a does not take title/,
    );
  });
});

test('a file that does not parse gets an error and stays as it was, and the others are converted', () => {
  const files = {
    'src/bad.tsx': 'const a = <div className="p-4">;',
    'src/good.tsx': 'export const a = <hr />;',
    'cut.html': '<p class="p-4',
  };
  const project = useProject(files);
  const { status, stderr } = runCli(project, 'convert', '--write', 'src', 'cut.html');
  expect(status).toBe(2);
  expect(stderr).toMatch(
    /bad.tsx is left as it was, because it does not parse .*\(1:\d+\).*\n.*cut.html is left as it was.*line 1/,
  );
  expect(read(project, 'src/bad.tsx')).toBe(files['src/bad.tsx']);
  expect(read(project, 'src/good.tsx')).toContain('<html.hr />');
  expect(existsSync(project.path('cut.tsx'))).toBe(false);
});
