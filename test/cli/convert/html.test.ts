/** HTML through `convert`, against the same HTML under plain Tailwind. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { typeCheck } from '../../../tools/harness/project.js';
import { CLI, runCli, useBrowser, useProject } from '../../support/fixtures.js';
import { buildPage, buildStyles, observe } from './pages.js';

const getBrowser = useBrowser();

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

const VALUES = `<form dir="rtl">
  <input value=""><input value="true"><input type="checkbox" value="" checked="false">
  <select><option value="">None</option><option value="false" selected="">No</option></select>
  <input accept=".png" pattern="a" title="b" form="c" list="d" maxlength="many" size="3">
  <button value="">a</button><button type="reset">b</button>
</form>
<button>Outside a form</button>
<div align="center" foo="" draggable="" aria-hidden="" spellcheck="false"><a download>a</a></div>
<ol start="3" reversed type="A"><li value="7">a</li></ol><dialog open>a</dialog>`;

const STYLES = `<p style="border-top: 3px solid red; border: 1px solid; columns: 2">a</p>
<p style="border: 1px solid; border-top: 3px solid red; --Gap: 1px; -webkit-line-clamp: 2">a</p>
<p class="p-4!" style="padding: 1px">a</p>
<p class="md:p-4" style="padding: 1px; nonsense; color:">a</p>`;

const WEB_ONLY = `<style>.card { color: red } .card > .p-1 { color: blue }</style>
<div class="card m-2" style="top: 1px"><p class="p-1">a</p><h1>b</h1></div>
<my-tabs class="p-2" active="1"><hr></my-tabs><center>a</center><ruby>a<rt>b</rt></ruby>
<math><mi>x</mi></math><table role="none"></table>`;

/** What HTML says by an attribute and React by other means, and the place of a style that became classes. */
function withoutSpelling({ others, ...node }) {
  const kept = Object.entries(others).filter(
    ([name]) => !/^(selected|checked|value|xmlns)$/.test(name),
  );
  return { ...node, inline: undefined, others: Object.fromEntries(kept) };
}

test('gives modules that type-check, and have the styles, attributes and behaviour of the HTML', async () => {
  const pages = [CARD, VALUES, STYLES, WEB_ONLY];
  const project = useProject(Object.fromEntries(pages.map((page, at) => [`${at}.html`, page])));
  const body = pages.map((page) => `<div>${page}</div>`).join('');
  const theirs = await observe(getBrowser(), { css: await buildStyles(project, false), body });
  const { status, stdout } = runCli(
    project,
    'convert',
    '--write',
    ...pages.map((_, at) => `${at}.html`),
  );
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/Wrote 4 files: \d+ elements converted, 10 left/),
  ]);
  expect(typeCheck(project)).toBe('');
  const files = pages.map((_, at) => `${at}.tsx`);
  const ours = await observe(getBrowser(), await buildPage(project, files, true));
  const simplify = ({ programs }) =>
    programs.flat().map((state) => ({ ...state, nodes: state.nodes.map(withoutSpelling) }));
  expect(simplify(ours)).toEqual(simplify(theirs));
});

test('comes from standard input too, with a note by line on what is left', () => {
  const input = `<!doctype html><body class="p-4">
    <div x-data="{ open: false }" @click="open = true" class="float-left">
    <button onclick="go()" class="bg-bleu-500">Go</button>
    <video></video><my-tabs>Kept</my-tabs>
    <script>alert(1)</script></div>`;
  const { stdout, stderr, status } = spawnSync(process.execPath, [CLI, 'convert'], {
    cwd: useProject().folder,
    input,
    encoding: 'utf8',
  });
  expect(status).toBe(0);
  expect(stderr.trim().split('\n')).toEqual(
    [
      '2: x-data',
      '2: @click',
      '2: "float-left" has no effect on native',
      '3: <button> is left as it is, because "bg-bleu-500" is not',
      '3: onclick',
      '4: <html.video> keeps its room',
      '4: <my-tabs> is left as it is',
      '5: <script>',
    ].map((start) => expect.stringContaining(`<stdin>:${start}`)),
  );
  expect(stdout).toContain(
    "export default function Component() {\n  return (\n    <html.div style={tw('p-4')}>",
  );
});

test('is written beside its file, never over another, and not where it is cut off or nested too deep', () => {
  const project = useProject({
    'my-card.html': '<div>'.repeat(500),
    'b.html': '<p>b</p>',
    'b.tsx': '// mine',
    'cut.html': '<p class="p-4',
    'deep.html': '<div>'.repeat(3000),
  });
  const { status, stderr } = runCli(
    project,
    'convert',
    '--write',
    'b.html',
    'cut.html',
    'deep.html',
    'my-card.html',
  );
  expect(status).toBe(2);
  expect(stderr).toMatch(/cut.html is left as it was.*line 1/);
  expect(stderr).toMatch(/deep.html is left as it was.*more than 512 deep/);
  expect(stderr).toContain('b.tsx exists already');
  const read = (name) => existsSync(project.path(name)) && readFileSync(project.path(name), 'utf8');
  expect(['b.tsx', 'cut.tsx', 'deep.tsx', 'my-card.tsx'].map(read)).toEqual([
    '// mine',
    false,
    false,
    expect.stringContaining('export default function MyCard()'),
  ]);
});
