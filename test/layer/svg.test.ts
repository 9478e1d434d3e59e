/** What react-native-svg is handed. Expected values follow from SVG 2's rules for presentation attributes. */
import { describe, expect, test } from 'vitest';
import { usePhone } from '../support/phone.js';

describe('with react-native-svg', () => {
  const phone = usePhone({ testFile: import.meta.filename });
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
