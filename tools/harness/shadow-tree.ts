/** Fabric's layout of a committed tree, by Yoga. Text is of fixed pitch, and breaks at spaces. */
import Yoga, { Errata, MeasureMode, type Node } from 'yoga-layout';
import { applyStyle } from '../conformance/trees/model/yoga-style.js';

export interface ShadowNode {
  tag?: number;
  name?: string;
  /** With the styles among them. A string has only `text`. */
  props: Readonly<Record<string, unknown>>;
  children: readonly ShadowNode[];
}

export interface Size {
  width: number;
  height: number;
}

export type Frame = Size & { x: number; y: number };

interface Laid {
  node: ShadowNode;
  yoga: Node;
  children: Laid[];
}

/** In em. It differs from the layer's estimate, so that only a measured width is right. */
const PITCH = 0.5;

const config = Yoga.Config.create();
config.setErrata(Errata.None);
config.setPointScaleFactor(3);

const readText = ({ props, children }: ShadowNode): string =>
  (props.text as string | undefined) ?? children.map(readText).join('');

function measureText(node: ShadowNode, limit: number): Size {
  const { fontSize = 14, lineHeight = fontSize * 1.2 } = node.props as Record<string, number>;
  const getWidth = (text: string): number =>
    text.replaceAll('\u200c', '').length * fontSize * PITCH;
  const lines: string[] = [];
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

function build(node: ShadowNode): Laid {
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
export function layOut(
  roots: readonly ShadowNode[],
  { width, height }: Size,
): Map<number | undefined, Frame> {
  const root = build({ props: { width, height }, children: roots });
  root.yoga.calculateLayout(undefined, undefined);
  const frames = new Map<number | undefined, Frame>();
  function read({ node, yoga, children }: Laid, x: number, y: number): void {
    const { left, top, width, height } = yoga.getComputedLayout();
    frames.set(node.tag, { x: x + left, y: y + top, width, height });
    for (const child of children) read(child, x + left, y + top);
  }
  read(root, 0, 0);
  root.yoga.freeRecursive();
  return frames;
}
