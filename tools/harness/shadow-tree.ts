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

type Font = Readonly<Record<string, number>>;

/** Each character with its width. */
function listGlyphs(
  { props, children }: ShadowNode,
  outer: Font,
  pitch: number,
): [string, number][] {
  const font = { fontSize: (props.fontSize ?? outer.fontSize) as number };
  if (props.text == null) return children.flatMap((child) => listGlyphs(child, font, pitch));
  return [...`${props.text}`].map((one) => [one, one === '\u200c' ? 0 : font.fontSize * pitch]);
}

function measureText(node: ShadowNode, limit: number, pitch: number): Size {
  const { fontSize, lineHeight, numberOfLines } = node.props as Font;
  const lines = [0];
  let [word, space, wraps] = [0, 0, false];
  for (const [glyph, width] of [...listGlyphs(node, { fontSize: 14 }, pitch), ['\n', 0] as const]) {
    if (glyph !== ' ' && glyph !== '\n') {
      word += width;
      continue;
    }
    const joined = lines.at(-1)! + space + word;
    const fits = joined <= limit + 0.01 || lines.at(-1) === 0;
    if (fits) lines[lines.length - 1] = joined;
    else lines.push(word);
    wraps ||= !fits;
    [word, space] = [0, width];
    if (glyph === '\n') lines.push(0);
  }
  return {
    // As in RCTTextLayoutManager, text that wraps takes all the room.
    width: wraps ? limit : Math.min(limit, Math.max(...lines)),
    height:
      Math.min(lines.length - 1, numberOfLines || Infinity) *
      (lineHeight ?? (fontSize ?? 14) * 1.2),
  };
}

interface Circumstances {
  window: Size;
  texts: ReadonlyMap<number | undefined, string> | undefined;
  pitch: number;
}

const isModal = ({ name }: ShadowNode): boolean => name?.includes('Modal') === true;

function build(node: ShadowNode, circumstances: Circumstances): Laid {
  const { window, texts, pitch } = circumstances;
  const yoga = Yoga.Node.create(config);
  // React Native takes a style away by sending null, and passes over one that it cannot read.
  const style = Object.fromEntries(
    Object.entries(node.props).filter(([, value]) => /number|string/.test(typeof value)),
  );
  applyStyle(yoga, node.name === 'LayoutConformance' ? { display: 'contents' } : style);
  if (isModal(node)) applyStyle(yoga, { ...window, position: 'absolute' });
  const isField = node.name?.includes('TextInput');
  const isText = isField || node.name === 'RCTText';
  const text = texts?.get(node.tag) ?? node.props.text ?? '';
  const numberOfLines = node.props.multiline ? node.props.numberOfLines : 1;
  const measured = isField ? { props: { ...node.props, text, numberOfLines }, children: [] } : node;
  if (isText)
    yoga.setMeasureFunc((width, mode) =>
      measureText(measured, mode === MeasureMode.Undefined ? Infinity : width, pitch),
    );
  const children = isText ? [] : node.children.map((child) => build(child, circumstances));
  children.forEach((child, index) => yoga.insertChild(child.yoga, index));
  return { node, yoga, children };
}

/** Gives each view's frame in the window, by its tag. */
export function layOut(
  roots: readonly ShadowNode[],
  { width, height }: Size,
  texts?: Circumstances['texts'],
  pitch = PITCH,
): Map<number | undefined, Frame> {
  const root = build(
    { props: { width, height }, children: roots },
    { window: { width, height }, texts, pitch },
  );
  root.yoga.calculateLayout(undefined, undefined);
  const frames = new Map<number | undefined, Frame>();
  function read({ node, yoga, children }: Laid, x: number, y: number): void {
    const { left, top, width, height } = yoga.getComputedLayout();
    const frame = isModal(node)
      ? { x: 0, y: 0, width, height }
      : { x: x + left, y: y + top, width, height };
    frames.set(node.tag, frame);
    for (const child of children) read(child, frame.x, frame.y);
  }
  read(root, 0, 0);
  root.yoga.freeRecursive();
  return frames;
}
