import { generate } from 'strictwind/codegen';
import { expect, test } from 'vitest';
import Yoga, {
  Align,
  BoxSizing,
  Display,
  Edge,
  Errata,
  FlexDirection,
  Gutter,
  Justify,
  PositionType,
  Wrap,
} from 'yoga-layout';
import { loadNativeApp } from '../../tools/harness/native-app.js';
import { buildPlainTailwind } from '../../tools/harness/tailwind.js';
import { openPage } from '../../tools/harness/web-app.js';
import { useBrowser, useProject } from '../support/fixtures.js';

const getBrowser = useBrowser();

/** A node is its classes, then its children. */
const LAYOUTS = {
  card: [
    'relative m-3 flex max-w-md flex-col gap-4 rounded-xl border-2 p-6 md:p-10',
    ['aspect-video w-full'],
    ['space-y-2', ['h-6 w-3/4'], ['h-4 w-1/2']],
    ['flex justify-end gap-2', ['h-9 w-20'], ['h-9 w-full max-w-24 px-4']],
    ['absolute inset-x-2 top-2 left-6 h-2'],
  ],
  toolbar: [
    'flex h-14 w-full items-center gap-3 border-b px-4 pl-2 md:px-8',
    ['size-8 shrink-0'],
    ['h-9 flex-1'],
    ['hidden h-9 w-24 md:flex'],
    ['ml-auto flex gap-1', ['size-6'], ['size-6']],
  ],
  'list row': [
    'flex flex-wrap items-start gap-x-4 gap-y-1 px-4 py-3',
    ['size-12 flex-none'],
    ['flex min-w-0 flex-1 flex-col gap-1', ['h-5'], ['-mt-0.5 h-4 w-2/3']],
    ['h-6 w-16 self-center'],
    ['h-px basis-full'],
  ],
};

const APP = `import { html } from 'react-strict-dom';
import { tw } from './generated';
export const toElement = ([classes, ...children], key) => <html.div key={key} style={tw(classes)}>{children.map(toElement)}</html.div>;
// ${JSON.stringify(LAYOUTS)}`;

const toHtml = ([classes, ...children]) =>
  `<div class="${classes}">${children.map(toHtml).join('')}</div>`;
const capitalize = (words) => words.replace(/(^|-)(\w)/g, (_, __, letter) => letter.toUpperCase());

/** Hands each style to Yoga under the same name, as React Native does. An unknown one fails the test. */
function applyStyle(node, key, value) {
  const enums = {
    alignContent: Align,
    alignItems: Align,
    alignSelf: Align,
    justifyContent: Justify,
    flexDirection: FlexDirection,
    display: Display,
    boxSizing: BoxSizing,
  };
  const [, box, edge] = /^(margin|padding|border)(\w*?)(?:Width)?$/.exec(key) ?? [];
  if (/Radius$|Style$/.test(key)) return;
  if (key in enums) node[`set${capitalize(key)}`](enums[key][capitalize(value)]);
  else if (key === 'position') node.setPositionType(PositionType[capitalize(value)]);
  else if (key === 'flexWrap')
    node.setFlexWrap(value === 'nowrap' ? Wrap.NoWrap : Wrap[capitalize(value)]);
  else if (box) node[`set${capitalize(box)}`](Edge[edge || 'All'], value);
  else if (/gap$/i.test(key)) node.setGap(Gutter[capitalize(key.slice(0, -3)) || 'All'], value);
  else if (capitalize(key) in Edge) node.setPosition(Edge[capitalize(key)], value);
  else node[`set${capitalize(key)}`](value);
}

function layOut(tree, width) {
  const config = Yoga.Config.create();
  config.setErrata(Errata.None);
  config.setPointScaleFactor(0);
  const build = ({ props, children }) => {
    const node = Yoga.Node.create(config);
    for (const [key, value] of Object.entries(props.style))
      if (value != null) applyStyle(node, key, value);
    children?.forEach((child, index) => node.insertChild(build(child), index));
    return node;
  };
  const listBoxes = (node, x, y) => {
    const box = node.getComputedLayout();
    const children = Array.from({ length: node.getChildCount() }, (_, index) =>
      node.getChild(index),
    );
    const own =
      node.getDisplay() === Display.None
        ? [0, 0, 0, 0]
        : [x + box.left, y + box.top, box.width, box.height];
    return [own, ...children.flatMap((child) => listBoxes(child, own[0], own[1]))];
  };
  const root = build({ props: { style: { width } }, children: [tree] });
  root.calculateLayout(width, undefined);
  const boxes = listBoxes(root, 0, 0).slice(1);
  root.freeRecursive();
  return boxes;
}

test.each(Object.entries(LAYOUTS))("Yoga gives Chromium's boxes for a %s", async (_, layout) => {
  const project = useProject({ 'app.jsx': APP });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  const app = await loadNativeApp(project, 'app.jsx');
  const { page } = await openPage(getBrowser(), {
    css: await buildPlainTailwind(project, layout.flat(Infinity)),
    body: toHtml(layout),
  });

  for (const width of [375, 800]) {
    await page.setViewportSize({ width, height: 900 });
    await app.act(() => app.host.setDevice({ width, height: 900 }));
    const expected = await page.$$eval('#root div', (nodes) =>
      nodes
        .map((node) => node.getBoundingClientRect())
        .map((box) => [box.x, box.y, box.width, box.height]),
    );
    const actual = layOut((await app.render(app.exports.toElement(layout))).toJSON(), width);
    const withinOnePixel = actual.map((box, index) =>
      box.map((value, at) =>
        Math.abs(value - expected[index][at]) <= 1 ? expected[index][at] : value,
      ),
    );
    expect(withinOnePixel).toEqual(expected);
  }
});
