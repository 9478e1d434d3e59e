/** Native tells styles from objects of classes by their shape, so the real `css.create()` is the judge. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { extractCandidates } from '../../codegen/sources/scan.js';
import { isStyle } from '../../src/native/is-style.js';
import { loadNativeApp } from '../../tools/harness/native-app.js';
import { ROOT } from '../../tools/harness/project.js';
import { useProject } from '../support/fixtures.js';

test('all that css.create() makes is a style', async () => {
  const project = useProject({ 'rsd.js': "export { css } from 'react-strict-dom';" });
  const { css } = (await loadNativeApp(project, 'rsd.js')).exports;
  const source = readFileSync(join(ROOT, 'node_modules/react-strict-dom/dist/native/index.js'));
  const keys = /allowedStyleKeySet = new Set\(\[(.*)\]/.exec(source)[1].match(/[\w:]{2,}/g);
  expect(keys.length).toBeGreaterThan(100);
  const styles = css.create({
    ...Object.fromEntries(keys.map((key) => [key, { [key]: null }])),
    ...[1, '1', 'auto', '2rem', 'var(--a)', { default: 1, ':hover': 2 }].map((flex) => ({ flex })),
    moved: { transform: 'scale(2)', filter: 'blur(1px)' },
    field: { '::placeholder': { color: 'red' }, backgroundImage: 'none', textShadow: '0 0 red' },
  });
  const theme = css.createTheme(css.defineVars({ ink: 'red' }), { ink: 'blue' });
  const all = [...Object.values(styles), theme];
  expect(all.filter((style) => !isStyle(style))).toEqual([]);
});

test.each([{ flex: true }, { flex: { id: 1 } }, { flex: [1] }, { filter: 'query' }, { block: 1 }])(
  '%j holds classes',
  (classes) => expect(isStyle(classes)).toBe(false),
);

test("Tailwind's scanner finds the keys of a formatted object", () => {
  const text = "tw({ flex: isOn, 'p-4': !a, hidden: b }, [{\n  grid: a,\n}]);";
  expect(extractCandidates([{ path: 'a.tsx', text }])).toEqual(
    expect.arrayContaining(['flex', 'p-4', 'hidden', 'grid']),
  );
});
