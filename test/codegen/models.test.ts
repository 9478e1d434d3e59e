/** The codegen's knowledge of CSS and of StyleX, held against Chromium and StyleX's compiler. */
import { expect, test } from 'vitest';
import {
  COMPOUND_PROPERTIES,
  listLonghands,
  listLtrLonghands,
} from '../../codegen/describe/longhands.js';
import { isOrderedAfter, isRefused, toKey } from '../../codegen/web/stylex.js';
import { getBabelConfig } from '../../tools/harness/web-app.js';
import { loadStylex } from '../../codegen/stylesheet/babel.js';
import { useBrowser } from '../support/fixtures.js';

const getBrowser = useBrowser();

test('a shorthand is said to set only what it sets in Chromium', async () => {
  const page = await getBrowser().newPage();
  const physical = COMPOUND_PROPERTIES.filter(
    (property) => !/inline|block|-start-|-end-/.test(property),
  );
  const wrong = await page.evaluate(
    (pairs) =>
      pairs.filter(([shorthand, longhands]) => {
        const { style } = document.createElement('p');
        style.setProperty(shorthand, 'inherit');
        return longhands.some((longhand) => style.getPropertyValue(longhand) !== 'inherit');
      }),
    physical.map((property) => [property, listLtrLonghands(property)]),
  );
  expect(physical.length).toBeGreaterThan(40);
  expect(wrong).toEqual([]);
});

test('StyleX refuses what we say it does, and orders as we rely on', async () => {
  const stylex = loadStylex('react-strict-dom', process.cwd(), getBabelConfig());
  const properties = [
    ...new Set([...COMPOUND_PROPERTIES, ...COMPOUND_PROPERTIES.flatMap(listLtrLonghands)]),
  ];
  const compile = (keys) =>
    stylex.extract(
      `import { css } from 'react-strict-dom'; export const s = css.create({ ${keys.map((key, index) => `a${index}: { ${key}: 'var(--p${index})' }`)} });`,
      'table.js',
    );

  for (const property of [
    'all',
    'animation',
    'background',
    'border',
    'border-top',
    'border-inline-end',
  ]) {
    expect(isRefused(property)).toBe(true);
    await expect(compile([toKey(property, false)])).rejects.toThrow('not supported');
  }
  const accepted = properties.filter((property) => !isRefused(property));
  const rules = await compile(accepted.map((property) => toKey(property)));
  const compiled = accepted.map((property, index) => {
    const [, { ltr }, priority] = rules.find(([, css]) => css.ltr.includes(`var(--p${index})`));
    return { property, level: Math.floor(priority / 1000), emitted: /\{([\w-]+):/.exec(ltr)[1] };
  });

  const pairs = compiled.flatMap((later) => compiled.map((earlier) => [later, earlier]));
  const relied = pairs.filter(
    ([later, earlier]) =>
      later !== earlier &&
      listLonghands(later.property).some((longhand) =>
        listLonghands(earlier.property).includes(longhand),
      ) &&
      isOrderedAfter(later.property, earlier.property),
  );
  expect(relied.length).toBeGreaterThan(150);
  const broken = relied.filter(
    ([later, earlier]) => later.level <= earlier.level && later.emitted !== earlier.emitted,
  );
  expect(broken.map(([later, earlier]) => `${later.property} after ${earlier.property}`)).toEqual(
    [],
  );
});
