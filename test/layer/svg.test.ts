/** What react-native-svg is handed. Expected values follow from SVG 2's rules for presentation attributes. */
import { createRequire } from 'node:module';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runInPage } from '../../tools/conformance/in-page.js';
import { openTailwind } from '../../tools/conformance/trees/web.js';
import { usePhone } from '../support/phone.js';

/** The package's own reading of a transform, which needs no device. */
const { transformToMatrix } = createRequire(import.meta.url)(
  'react-native-svg/lib/commonjs/lib/extract/extractTransform.js',
);

const css = `:root { --chart: #110000; @media (prefers-color-scheme: dark) { --chart: #220000 } }`;

describe('with react-native-svg', () => {
  const phone = usePhone({ testFile: import.meta.filename, css });
  const { el, h } = phone;
  const read = (type) => phone.renderer.root.findByType(type).props;

  test('classes and currentColor paint an icon and its shapes', async () => {
    const Shape = () =>
      el('circle', 'fill-current text-[#00ff00] opacity-25', { r: 4, fill: 'red' });
    await phone.show(
      el(
        'button',
        'text-[#0000ff] stroke-2 [&_rect]:stroke-[#123456]',
        el(
          'svg',
          'size-5',
          { viewBox: '0 0 24 24', fill: 'none', stroke: 'currentColor' },
          el(
            'g',
            null,
            el('path', null, { d: 'M0 0h4', strokeWidth: 1 }),
            h(Shape),
            el('rect', 'rotate-45'),
          ),
        ),
      ),
    );
    expect(read('Svg')).toMatchObject({
      width: 20,
      height: 20,
      viewBox: '0 0 24 24',
      fill: 'none',
      stroke: '#0000ff',
      strokeWidth: 2,
    });
    expect(read('Path')).toEqual({ d: 'M0 0h4', strokeWidth: 1 });
    expect(read('Circle')).toEqual({ r: 4, fill: '#00ff00', stroke: '#00ff00', opacity: 0.25 });
    expect(read('Rect')).toEqual({ stroke: '#123456', transform: [{ rotate: '45deg' }] });
    expect(phone.takeMessages()).toEqual([]);
  });

  test('a gradient gets its stops, also from a component, and text its string', async () => {
    const Stop = () => el('stop', 'text-white', { offset: 1, stopColor: 'currentColor' });
    const gradient = h(
      phone.html.linearGradient,
      { id: 'fade' },
      el('stop', null, { offset: 0, stopColor: 'red' }),
      h(Stop),
    );
    await phone.show(
      el('svg', 'size-8', el('defs', null, gradient), ' ', el('text', null, { x: 1 }, 'A ', 1)),
    );
    expect(read('LinearGradient')).toEqual({
      id: 'fade',
      stops: [
        { offset: 0, stopColor: 'red' },
        { offset: 1, stopColor: '#ffffff' },
      ],
    });
    expect(phone.renderer.root.findByType('SvgText').children).toEqual(['A 1']);
  });

  /** Draws shapes in one `svg` on both sides. Gives what Chromium says of each, and the props that the package gets. */
  async function drawBoth(shapes, ask) {
    const attributes = { viewBox: '0 0 40 20' };
    const tree = [
      'svg',
      attributes,
      ...shapes.map(([tag, names, own]) => [tag, { class: names, ...own }]),
    ];
    const canvas = await openTailwind(phone.getBrowser(), phone.project, [{ tree }]);
    onTestFinished(() => canvas.page.close());
    await canvas.draw(tree);
    await phone.show(el('svg', 'w-10', attributes, ...shapes.map((shape) => el(...shape))));
    const ours = phone.renderer.toJSON().children[0].children[0].children[0].children;
    return [await runInPage(canvas.page, ask), ours.map(({ props }) => props)];
  }

  test('a transform has the matrix that it has in Chromium', async () => {
    const [theirs, ours] = await drawBoth(
      [
        ['path', 'translate-x-full', {}],
        ['circle', 'origin-center -rotate-90', { r: 4 }],
        ['rect', 'origin-bottom-right scale-50 -translate-y-[calc(50%+1px)]', {}],
        ['rect', 'origin-[25%_4px] skew-x-12', { transform: 'scale(3)' }],
        ['g', 'origin-center', { transform: 'rotate(30)' }],
      ],
      () =>
        [...document.querySelectorAll('svg > *')].map((shape) => {
          const { a, b, c, d, e, f } = shape.parentNode.getCTM().inverse().multiply(shape.getCTM());
          return [a, b, c, d, e, f];
        }),
    );
    expect(ours.map(({ transform }) => transformToMatrix(null, transform))).toEqual(
      theirs.map((matrix) => matrix.map((one) => expect.closeTo(one, 2))),
    );
  });

  test('pathLength is the unit of the dashes', async () => {
    const dashes = { pathLength: 100, strokeDasharray: '100 50', strokeDashoffset: 25 };
    const shapes = [
      ['circle', { r: 8 }],
      ['circle', { r: '25%' }],
      ['ellipse', { rx: 8, ry: 3 }],
      ['rect', { width: 30, height: 10, rx: 8 }],
      ['line', { x1: 1, x2: 4, y2: 4 }],
      ['polygon', { points: '0,0 8,0 8,6' }],
      ['path', { d: 'M18 2a16 16 0 010 32 16 16 0 0 1 0-32' }],
      ['path', { d: 'M2 2A9 4 30 1 0 8 5a2 1 0 0 1 9 9a9 4 0 0 1 5 3' }],
      ['path', { d: 'm1 1 4 0h3v2.5.5c1 4 3 4 5 0s4-4 6 0Q25 9 28 4t5 0zM0 0L1e1 0' }],
    ];
    const [lengths, ours] = await drawBoth(
      shapes.map(([tag, own]) => [tag, 'stroke-2', { ...own, ...dashes }]),
      () => [...document.querySelectorAll('svg > *')].map((shape) => shape.getTotalLength()),
    );
    // Chromium measures a curve by fewer chords.
    const shares = ours.map(({ strokeDasharray, strokeDashoffset }, at) =>
      [...strokeDasharray, strokeDashoffset].map((one) => one / lengths[at]),
    );
    expect(shares).toEqual(shapes.map(() => [1, 0.5, 0.25].map((one) => expect.closeTo(one, 1.7))));
  });

  test('an attribute may be a variable, or in any colour space', async () => {
    const fills = [
      'var(--color-red-500)',
      'oklch(63.7% 0.237 25.331)',
      'var(--chart)',
      'var(--own)',
      'var(--none, blue)',
      'url(#red)',
    ];
    const shapes = fills.map((fill) => el('rect', null, { fill }));
    const readFills = () =>
      phone.renderer.root.findAllByType('Rect').map(({ props }) => props.fill);
    await phone.show(el('svg', 'size-4 [--own:#030000]', ...shapes));
    expect(readFills()).toEqual(['#fb2c36', '#fb2c36', '#110000', '#030000', 'blue', 'url(#red)']);
    await phone.setDevice({ scheme: 'dark' });
    expect([readFills()[2], phone.takeMessages()]).toEqual(['#220000', []]);
    await phone.show(el('svg', 'size-4', el('rect', null, { fill: `var(--color-${'lime'}-950)` })));
    expect(phone.takeMessages()).toEqual([expect.stringContaining('Write the name in full')]);
  });

  test('text has the font of its classes, of an attribute, or of the page around it', async () => {
    const texts = [el('text', 'text-xs font-bold', { fontSize: 30 }, 'a'), el('text', null, 'b')];
    await phone.show(
      el(
        'div',
        'text-lg italic',
        el('svg', 'size-8', el('g', null, { fontSize: 5 }, ...texts), el('text', null, 'c')),
      ),
    );
    expect(phone.renderer.root.findAllByType('SvgText').map(({ props }) => props)).toMatchObject([
      { fontSize: 12, fontWeight: '700', fontStyle: 'italic' },
      { fontSize: 5 },
      { fontSize: 18 },
    ]);
  });

  test('it spins, follows a group, and is named by its title', async () => {
    await phone.show(
      el(
        'a',
        'group',
        { id: 'link' },
        el(
          'svg',
          'size-4 animate-spin group-active:fill-white',
          { id: 'it' },
          el('title', null, 'Loading'),
        ),
      ),
    );
    await phone.send('link', 'onTouchStart');
    expect([read('Svg').fill, phone.app.host.animations.length]).toEqual(['#ffffff', 1]);
    expect(phone.host().props).toMatchObject({
      accessible: true,
      role: 'img',
      accessibilityLabel: 'Loading',
    });
  });
});

describe('without it', () => {
  const missing = {
    name: 'missing',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^react-native-svg$/ }, () => ({
        path: 'not-installed',
        external: true,
      })),
  };
  const phone = usePhone({ testFile: import.meta.filename, esbuild: { plugins: [missing] } });

  test('an icon keeps its room, and one message says what to install', async () => {
    const icon = (id) => phone.el('svg', 'size-5', { id }, phone.el('path', null, { d: 'M0 0h4' }));
    await phone.show(phone.el('div', 'flex', icon('a'), icon('b')));
    expect((await phone.measure()).b).toEqual([20, 0, 20, 20]);
    expect(phone.takeMessages()).toEqual([expect.stringContaining('Install react-native-svg')]);
  });
});
