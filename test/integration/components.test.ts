/** styled() around real components, under React Native's own JavaScript. */
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { openScreen } from './support/fabric.js';
import { FIXTURES, useApp } from './support/workspace.js';

const app = useApp('bare', {
  '@react-native/babel-preset': '0.86.3',
  '@react-native/metro-config': '0.86.3',
  expo: '57.0.34',
  'expo-image': '57.0.5',
  'lucide-react-native': '1.89.0',
  react: '19.2.3',
  'react-dom': '19.2.3',
  'react-native': '0.86.3',
  'react-native-svg': '15.15.4',
});

const [BRAND, WHITE] = [0xff123456, 0xffffffff];

beforeAll(async () => {
  copyFileSync(join(FIXTURES, 'components', 'index.js'), app.path('index.js'));
  await app.run(...'metro build index.js --platform ios --minify false --out ios.js'.split(' '));
});

const open = (component) => openScreen(app.read('ios.js'), component);

test("a ScrollView's content is free to be longer than it", async () => {
  const screen = await open('Scrolling');
  const { props, children } = screen.get('list');
  expect(props.height).toBe(160);
  expect(children[0].props).toMatchObject({ padding: 16, alignItems: 'center', flexGrow: 1 });
  expect(children[0].props).not.toHaveProperty('flexShrink');
});

test('a FlatList takes both styles, and hands its text colour to its items', async () => {
  const screen = await open('Listing');
  const { props, children } = screen.get('list');
  expect(props.transform).toEqual([{ scaleX: 0.95 }, { scaleY: 0.95 }]);
  expect(children[0].props.padding).toBe(16);
  expect(screen.get('item').props.color >>> 0).toBe(BRAND);
});

test('expo-image gets its size and its fit', async () => {
  const screen = await open('Picturing');
  expect(screen.get('picture').props).toMatchObject({
    width: 40,
    height: 40,
    contentFit: 'contain',
  });
});

test('a lucide icon gets its size and its colours, also from a pressed group', async () => {
  const screen = await open('Liking');
  const readPaint = (name) =>
    screen.find((node) => node.name === 'RNSVGPath').props[name].payload >>> 0;
  expect(screen.find(({ name }) => name === 'RNSVGSvgView').props.width).toBe(20);
  expect([readPaint('stroke'), readPaint('fill')]).toEqual([BRAND, WHITE]);
  await screen.touch('Start', 'button');
  expect(readPaint('stroke')).toBe(WHITE);
  expect(screen.get('button').props.opacity).toBe(0.5);
});
