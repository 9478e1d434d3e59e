/** What `convert` does to a file around its elements, and what it says. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { APP_CSS } from '../../../tools/harness/project.js';
import { CLI, runCli, useProject } from '../../support/fixtures.js';

const read = (project, name) => readFileSync(project.path(name), 'utf8');

const IMPORTS = "import { html } from 'strictwind/react';\nimport { tw } from 'strictwind';\n\n";
const BEFORE = 'export const a = <p className="p-4">é</p>;\n';
const AFTER = "export const a = <html.p style={tw('p-4')}>é</html.p>;\n";

test('a file keeps its encoding, byte-order mark, line endings, header and decorators', () => {
  const same = (text) => text;
  const forms = {
    plain: ['', '', same],
    crlf: ['', '', (text) => text.replaceAll('\n', '\r\n')],
    mark: ['\uFEFF', '', same],
    little: ['\uFEFF', '', (text) => Buffer.from(text, 'utf16le')],
    big: ['\uFEFF', '', (text) => Buffer.from(text, 'utf16le').swap16()],
    licence: ['/**\n * Copyright Acme.\n */\n', '/** About a. */\n', same],
    lines: ['// Copyright Acme.\n// All rights reserved.\n', '', same],
    apart: ['#!/usr/bin/env tsx\n// A header.\n\n', '// @ts-expect-error\n', same],
    legacy: ['', '@mark export class A { constructor(@inject b) {} }\n', same],
    standard: ['', 'export @mark class A { @field accessor b = 1; }\n', same],
  };
  const print = (imports, element) =>
    Object.entries(forms).map(([name, [header, about, save]]) => [
      `${name}.tsx`,
      Buffer.from(save(header + imports + about + element)),
    ]);
  const project = useProject(Object.fromEntries(print('', BEFORE)));
  expect(runCli(project, 'convert', '--write', '.')).toMatchObject({ status: 0, stderr: '' });
  for (const [name, bytes] of print(IMPORTS, AFTER))
    expect(readFileSync(project.path(name), 'latin1'), name).toBe(bytes.toString('latin1'));
});

test("one file's failure stops no other, and the last line says what was written", () => {
  const files = {
    'a-latin.tsx': Buffer.from(BEFORE, 'latin1'),
    'b-broken.tsx': Buffer.from('const a = <div className="p-4">;'),
    'c-locked.tsx': Buffer.from(BEFORE),
  };
  const project = useProject({
    ...files,
    'd-good.tsx': BEFORE,
    // The tests may run as root, who can write to any file.
    '../lock.mjs': `import fs from 'node:fs';
      const { accessSync } = fs;
      fs.accessSync = (path, mode) => {
        if (path.endsWith('locked.tsx')) throw new Error('EACCES: permission denied');
        accessSync(path, mode);
      };`,
  });
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', `${pathToFileURL(project.path('../lock.mjs'))}`, CLI, 'convert', '--write', '.'],
    { cwd: project.folder, encoding: 'utf8' },
  );
  expect(status).toBe(2);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringMatching(/a-latin.tsx is left as it was, because it is not valid UTF-8/),
    expect.stringMatching(/b-broken.tsx is left as it was, because it does not parse .*\(1:\d+\)/),
    expect.stringMatching(/c-locked.tsx is left as it was, because it cannot be written/),
  ]);
  expect(stdout).toBe(
    `Wrote d-good.tsx\nWrote 1 file: 1 element converted, 0 left. Failed, and left as before: ${Object.keys(files).join(', ')}.\n`,
  );
  for (const [name, bytes] of Object.entries(files))
    expect(readFileSync(project.path(name))).toEqual(bytes);
  expect(read(project, 'd-good.tsx')).toBe(IMPORTS + AFTER);
});

test("without --write it only prints, in the file's own style, and each note's advice works", () => {
  const source = `"use client"
import { Icon } from "icons"
import { useForm } from "react-hook-form"
import Card from "@/card"

export function Form() {
  const { register } = useForm()
  return (
    <Card className="swiper">
      <input {...register("name")} className="pr-9" />
      <hr role="none" />
      <Icon className="size-4" />
    </Card>
  )
}
export const find = () => document.querySelector(".pr-9")
`;
  const project = useProject({
    'package.json': '{ "dependencies": { "icons": "1", "react-hook-form": "7" } }',
    'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./ui/*"] } } }',
    'ui/card.jsx': 'export default (props) => <div {...props} />;',
    'form.jsx': source,
  });
  const first = runCli(project, 'convert', '.');
  expect(read(project, 'form.jsx')).toBe(source);
  expect(first.stdout).not.toContain('html.');

  const rules = [...first.stderr.matchAll(/add "(.*? \{\})" to your Tailwind/g)].map(
    ([, rule]) => rule,
  );
  const [role] = /(?<=Write )role="\w+"/.exec(first.stderr);
  project.write({
    'app.css': APP_CSS + rules.join('\n'),
    'form.jsx': source.replace('role="none"', role),
  });
  const second = runCli(project, 'convert', '.');
  expect(second.stderr).not.toContain('is left');
  expect(second.stdout).toContain(
    'import Card from "@/card"\nimport { html } from "strictwind/react"\n',
  );
  expect(second.stdout).toContain('<html.input dir="" {...register("name")} style={tw("pr-9")} />');
});

test('packages are known by their names, and what is not known of them is left', () => {
  const source = `import names from 'classnames';
    import { tv } from 'tailwind-variants';
    import { Dialog } from 'radix-ui';
    import { Trans } from 'react-i18next';
    const card = tv({ slots: { title: 'p-1' } });
    const alone = tv({ base: 'p-1', variants: { big: { true: 'p-4' } } });
    export const App = () => <>
      <a className={names('p-1', { flex: true })} /><b className={alone()} /><i className={card().title()} />
      <Dialog.Title><u /></Dialog.Title><Dialog.Title asChild><s /></Dialog.Title>
      <Trans><p><em /></p></Trans>
    </>;`;
  const dependencies = Object.fromEntries(
    [...source.matchAll(/from '(.*)'/g)].map(([, name]) => [name, '*']),
  );
  const project = useProject({ 'package.json': JSON.stringify({ dependencies }), 'a.jsx': source });
  expect(runCli(project, 'convert', 'a.jsx').stdout.match(/(?<=<html\.)\w+/g)).toEqual([
    'a',
    'b',
    'u',
  ]);
});

test('without Preflight, what would get a default of React Strict DOM is left', () => {
  const project = useProject({
    'app.css': '@import "tailwindcss/theme";\n@import "tailwindcss/utilities";',
    'a.jsx': 'export const a = <h1><svg /></h1>;',
  });
  const { stdout, stderr } = runCli(project, 'convert', 'a.jsx');
  expect(stdout).toContain('<h1><html.svg style={tw()} /></h1>');
  expect(stderr).toMatch(
    /^a.jsx:1: <h1> is left as it is, because the stylesheet has no Preflight/,
  );
});
