/** Fabric's layout of a committed tree, by Yoga. Text is of fixed pitch, and breaks at spaces. */
import Yoga, { Errata, MeasureMode } from 'yoga-layout';
import { applyStyle } from '../../tools/conformance/trees/model/yoga-style.js';

/** In em. It differs from the layer's estimate, so that only a measured width is right. */
export const PITCH = 0.5;

const config = Yoga.Config.create();
config.setErrata(Errata.None);
config.setPointScaleFactor(3);

const readText = ({ props, children }) => props.text ?? children.map(readText).join('');

function measureText(node, limit) {
  const { fontSize = 14, lineHeight = fontSize * 1.2 } = node.props;
  const getWidth = (text) => text.replaceAll('\u200c', '').length * fontSize * PITCH;
  const lines = [];
  for (const word of readText(node).split(' ')) {
    const joined = lines.length > 0 && `${lines.at(-1)} ${word}`;
    if (joined && getWidth(joined) <= limit) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return {
    width: Math.min(limit, Math.max(...lines.map(getWidth))),
    height: lines.length * lineHeight,
  };
}

function build(node) {
  const yoga = Yoga.Node.create(config);
  // React Native takes a style away by sending null, and passes over one that it cannot read.
  const style = Object.fromEntries(
    Object.entries(node.props).filter(([, value]) => typeof value !== 'object'),
  );
  applyStyle(yoga, node.name === 'LayoutConformance' ? { display: 'contents' } : style);
  const isText = node.name === 'RCTText';
  if (isText)
    yoga.setMeasureFunc((width, mode) =>
      measureText(node, mode === MeasureMode.Undefined ? Infinity : width),
    );
  const children = isText ? [] : node.children.map(build);
  children.forEach((child, index) => yoga.insertChild(child.yoga, index));
  return { node, yoga, children };
}

/** Gives each view's frame in the window, by its tag. */
export function layOut(roots, { width, height }) {
  const root = build({ props: { width, height }, children: roots });
  root.yoga.calculateLayout(undefined, undefined);
  const frames = new Map();
  function read({ node, yoga, children }, x, y) {
    const { left, top, width, height } = yoga.getComputedLayout();
    frames.set(node.tag, { x: x + left, y: y + top, width, height });
    for (const child of children) read(child, x + left, y + top);
  }
  read(root, 0, 0);
  root.yoga.freeRecursive();
  return frames;
}
