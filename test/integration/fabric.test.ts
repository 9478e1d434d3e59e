/** The element layer under React Native's own JavaScript: its Fabric renderer, Pressable, ScrollView and Animated. */
import { appendFileSync, copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildForWeb, listFiles } from '../../tools/behaviour/app.js';
import { openBrowser } from '../../tools/behaviour/browser.js';
import { openPhone } from '../../tools/behaviour/phone.js';
import { compare, play } from '../../tools/behaviour/scenario.js';
import { launchChromium } from '../../tools/harness/chromium.js';
import { createProject, ROOT } from '../../tools/harness/project.js';
import { openScreen } from './support/fabric.js';
import { FIXTURES, useApp } from './support/workspace.js';

const WITH_RESOLVERS = `Promise.withResolvers ??= () => {
  const own = {};
  own.promise = new Promise((resolve, reject) => Object.assign(own, { resolve, reject }));
  return own;
};`;

/** React Native takes a style away by sending null. */
const readOpacity = (screen, id) => screen.get(id).props.opacity ?? 1;
const hasText = (screen, text) => Boolean(screen.find(({ props }) => props.text === text));

const SCENARIOS = listFiles(join(ROOT, 'test', 'behaviour'));

/** What Chromium does in each scenario, and the width of its characters. */
const recordings = [];
let pitch;

beforeAll(async () => {
  const project = createProject(SCENARIOS);
  const browser = await launchChromium();
  const chromium = await openBrowser(browser, await buildForWeb(project));
  for (const [name, steps] of Object.entries(chromium.steps))
    recordings.push({ name, steps, expected: await play(chromium, name, steps) });
  pitch = chromium.pitch;
  await browser.close();
  project.remove();
});

/** The oldest and the newest that the peer range allows, each with its React and its react-native-svg. */
describe.for([
  ['0.79.5', '19.0.0', '15.11.2'],
  ['0.89.1', '19.3.0', '15.16.1'],
])('React Native %s', ([version, react, svg]) => {
  const app = useApp('bare', {
    '@react-native/babel-preset': version,
    '@react-native/metro-config': version,
    react,
    'react-dom': react,
    'react-native': version,
    'lucide-react': '1',
    'react-native-svg': svg,
    'tw-animate-css': '1',
    // The older react-native-svg imports it without depending on it.
    buffer: '6',
  });

  beforeAll(async () => {
    for (const [name, text] of Object.entries(SCENARIOS)) {
      mkdirSync(dirname(app.path(name)), { recursive: true });
      writeFileSync(app.path(name), text);
    }
    copyFileSync(join(FIXTURES, 'fabric', 'index.js'), app.path('screens.js'));
    appendFileSync(app.path('index.js'), "\nrequire('./screens.js');");
    // The one part of Node 22 that the newest Metro needs to build.
    appendFileSync(app.path('metro.config.js'), WITH_RESOLVERS);
    await app.run(
      'metro',
      'build',
      'index.js',
      '--platform',
      'ios',
      '--dev',
      '--minify',
      'false',
      '--out',
      'ios.js',
    );
  });

  const open = (component) => openScreen(app.read('ios.js'), component, version);

  test('each scenario of the judge of behaviour agrees with Chromium', async () => {
    const phone = openPhone(app.read('ios.js'), pitch, { version });
    const differences = [];
    for (const { name, steps, expected } of recordings) {
      const found = compare(steps, expected, await play(phone, name, steps));
      differences.push(...found.map((one) => `${name}, ${one}`));
    }
    expect(recordings.length).toBeGreaterThan(60);
    expect(differences).toEqual([]);
  });

  test('a touch presses the button and what is around it, until the finger lifts', async () => {
    const screen = await open('Counter');
    const read = () => ['button', 'card'].map((id) => readOpacity(screen, id));
    expect(read()).toEqual([1, 1]);
    await screen.touch('Start', 'button');
    expect(read()).toEqual([0.5, 0.75]);
    await screen.touch('End', 'button');
    expect(read()).toEqual([1, 1]);
    expect(hasText(screen, 'Pressed 1 times')).toBe(true);
  });

  test('a cancelled touch ends the press, and is no click', async () => {
    const screen = await open('Counter');
    await screen.touch('Start', 'button');
    expect(readOpacity(screen, 'button')).toBe(0.5);
    await screen.touch('Cancel', 'button');
    expect(readOpacity(screen, 'button')).toBe(1);
    expect(hasText(screen, 'Pressed 0 times')).toBe(true);
  });

  test("a group's press reaches a component, and ends when the list moves", async () => {
    const screen = await open('Rows');
    expect(screen.find(({ name }) => name === 'RCTScrollView')).toBeDefined();
    await screen.touch('Start', 'row');
    expect(readOpacity(screen, 'label')).toBe(0.25);
    await screen.touch('Move', 'row', 40);
    expect(readOpacity(screen, 'label')).toBe(1);
  });

  test('a spinner loops on the native driver, until it unmounts', async () => {
    const screen = await open('Loader');
    expect([...screen.driver.animations.values()]).toMatchObject([{ iterations: -1, toValue: 1 }]);
    const turn = [...screen.driver.nodes.values()].find(({ type }) => type === 'interpolation');
    expect(turn.outputRange).toEqual([0, 2 * Math.PI]);
    await screen.touch('Start', 'stop');
    await screen.touch('End', 'stop');
    expect(screen.driver.animations.size).toBe(0);
    expect(screen.get('spinner')).toBeUndefined();
  });

  test('a transition moves the colour of text in JavaScript, and opacity on the native driver', async () => {
    const screen = await open('Fader');
    await screen.touch('Start', 'text');
    await screen.wait(400);
    expect(screen.get('text').props.color >>> 0).toBe(0xff0000ff);
    const blues = screen.paints.map(({ text }) => text.props.color & 0xff);
    expect(blues.some((blue) => blue > 0 && blue < 0xff)).toBe(true);
    expect(screen.driver.animations.size).toBe(0);
    await screen.touch('End', 'text');

    await screen.touch('Start', 'box');
    expect(screen.driver.animations.size).toBe(1);
    // The native driver is sent a value for each sixtieth of a second.
    expect([...screen.driver.animations.values()][0].frames).toHaveLength(31);
  });

  test('a View that gets a result without styled() is reported', async () => {
    const { messages } = await open('Foreign');
    expect(messages.splice(0)).toEqual([expect.stringMatching(/tw\("p-4"\).*styled\(\)/)]);
  });

  test('the first picture is the last: tracks, queries, calculations and words are measured before it', async () => {
    const screen = await open('Measured');
    const listFrames = () =>
      screen.paints.map((paint) =>
        Object.fromEntries(Object.entries(paint).map(([id, { frame }]) => [id, frame])),
      );
    // A character is 8 wide, so the label takes 40 and the long word 88. Half a point of slack may round either way.
    const near = (length) => expect.closeTo(length, -0.5);
    const [first] = listFrames();
    expect(first).toEqual({
      label: [0, 0, near(40), 32],
      rest: [near(56), 0, 264, 32],
      word: [0, 32, near(88), 48],
      calculated: [near(88), 32, 48, 32],
    });
    await screen.touch('Start', 'label');
    await screen.touch('End', 'label');
    for (const paint of listFrames()) expect(paint).toEqual(first);
  });

  test('an element that starts to pulse keeps its view and its state, and is opaque again afterwards', async () => {
    const screen = await open('Busy');
    const { tag } = screen.get('busy');
    await screen.tap('button');
    await screen.tap('toggle');
    expect([...screen.driver.animations.values()]).toMatchObject([{ iterations: -1 }]);
    await screen.wait(1000);
    expect(screen.readDriven('busy').opacity).toBeCloseTo(0.5);
    await screen.tap('toggle');
    expect(screen.driver.animations.size).toBe(0);
    expect(screen.readDriven('busy').opacity).toBe(1);
    expect([screen.get('busy').tag, hasText(screen, 'Pressed 1 times')]).toEqual([tag, true]);
  });

  test('a sticky element in a section follows the scroller on the native driver, to the end of its section', async () => {
    const screen = await open('Sections');
    // The section starts at 40 and is 160 high, and the heading takes 32 of that.
    const { tag } = screen.find(({ name }) => name === 'RCTScrollView');
    const shifts = [0, 40, 100, 168, 300].map((y) => {
      screen.driver.scroll(tag, y);
      return Math.round(screen.readDriven('heading').transform[0].translateY) + 0;
    });
    expect(shifts).toEqual([0, 0, 60, 128, 128]);
  });
});
