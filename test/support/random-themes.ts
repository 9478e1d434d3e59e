/** Seeded stylesheets that set colour variables in the ways that people do. */
import fc from 'fast-check';

const ON_ROOT = [
  ':root',
  'html',
  ':where(:root)',
  ':root:not(.dark)',
  '.dark',
  '.light',
  'html.dark',
  ':root[class~="dark"]',
  ':is(.dark, .unused)',
  'body',
  '.dark body',
  ':root:not(.light)',
  ':root, :host',
  'html:not([data-mode])',
];
const ON_ELEMENTS = [
  '[data-theme=ocean]',
  '.ocean',
  '.dark [data-theme="ocean"]',
  '[data-theme=forest]',
  'div[data-theme]',
];
const NESTED = [
  '',
  '',
  '',
  '@variant dark',
  '@variant not-dark',
  '&.dark',
  '@media (prefers-color-scheme: dark)',
  '@media (width >= 300px)',
  '@media (width >= 900px)',
];
const LAYERS = [
  '',
  '',
  '@layer base',
  '@layer theme',
  '@layer components',
  '@layer utilities',
  '@layer late',
];

const wrap = (heading, body) => (heading ? `${heading} { ${body} }` : body);
const color = fc
  .integer({ min: 0, max: 0xffffff })
  .map((rgb) => `#${rgb.toString(16).padStart(6, '0')}`);

/** A variable may refer to the one before it. */
function ruleFor(index) {
  const earlier = `--r${index - 1}`;
  const value = fc.oneof(
    { arbitrary: color, weight: 6 },
    color.map((own) => `var(${earlier}, ${own})`),
    color.map((own) => `color-mix(in oklab, var(${earlier}, red) 30%, ${own})`),
  );
  return fc
    .tuple(
      fc.constantFrom(...LAYERS),
      fc.constantFrom(...ON_ROOT, ...ON_ELEMENTS),
      fc.constantFrom(...NESTED),
      value,
      fc.constantFrom('', '', '', '', '', ' !important'),
    )
    .map(([layer, selector, nested, text, flag]) =>
      wrap(layer, wrap(selector, wrap(nested, `--r${index}: ${text}${flag};`))),
    );
}

export function createRandomTheme(count, seed) {
  const indexes = Array.from({ length: count }, (_, index) => index);
  const rules = indexes.flatMap((index) =>
    fc.sample(ruleFor(index), { numRuns: 4, seed: seed * 1000 + index, unbiased: true }),
  );
  return {
    css: `@theme inline { ${indexes.map((index) => `--color-r${index}: var(--r${index});`).join(' ')} }\n.ocean {}\n${rules.join('\n')}`,
    classes: indexes.map((index) => `bg-r${index}`),
  };
}
