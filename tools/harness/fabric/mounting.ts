/** React Native's mounting layer: the views that a committed tree comes to, and which of them a finger meets. */
import { formsStackingContext, formsView } from '../flattening.js';
import type { Frame } from '../shadow-tree.js';
import type { Point, View } from './surface.js';

export interface Mounted {
  view: View;
  /** With what the native driver has set. */
  props: View['props'];
  /** In the window, with scrolling and transforms. */
  rect: Frame;
  /** The lowest first. */
  children: Mounted[];
}

export interface Source {
  locate: (view: View) => Frame;
  readProps: (view: View) => View['props'];
}

export const isModal = ({ name }: View): boolean => name.includes('Modal');
export const isScrollView = ({ name }: View): boolean => name.endsWith('ScrollView');
export const isTextInput = ({ name }: View): boolean => name.includes('TextInput');

const isFlattened = ({ name }: View, props: View['props']): boolean =>
  name === 'LayoutConformance' || props.display === 'contents';

/** As `sliceChildShadowNodeViewPairs.cpp` orders them: static views first, and then by `zIndex`. */
export function mount(views: readonly View[], source: Source): Mounted[] {
  const all: Mounted[] = [];
  function add(list: readonly View[], start: { index: number }): void {
    for (const view of list) {
      const props = source.readProps(view);
      if (props.display === 'none') continue;
      const isPlain = view.name === 'RCTView';
      const isStatic = props.position === 'static';
      const keepsChildren = !isFlattened(view, props) && (!isPlain || formsStackingContext(props));
      if (!isFlattened(view, props) && (!isPlain || formsView(props))) {
        const children =
          keepsChildren && view.name !== 'RCTText' ? mount(view.children, source) : [];
        const mounted = { view, props, rect: source.locate(view), children };
        all.splice(isStatic ? start.index++ : all.length, 0, mounted);
      }
      if (!keepsChildren) add(view.children, isStatic ? start : { index: all.length });
    }
  }
  add(views, { index: 0 });
  const getOrder = ({ props }: Mounted): number =>
    props.position === 'static' ? 0 : ((props.zIndex as number | null) ?? 0);
  return all.sort((a, b) => getOrder(a) - getOrder(b));
}

export const listMounted = (all: readonly Mounted[]): Mounted[] =>
  all.flatMap((one) => [one, ...listMounted(one.children)]);

export const clipsChildren = ({ props }: Mounted): boolean =>
  (props.overflow ?? 'visible') !== 'visible';

const covers = ({ x, y, width, height }: Frame, at: Point): boolean =>
  at.x >= x && at.x < x + width && at.y >= y && at.y < y + height;

function findIn(all: readonly Mounted[], at: Point): Mounted[] | undefined {
  for (const one of [...all].reverse()) {
    const { pointerEvents } = one.props;
    const isInside = covers(one.rect, at);
    if (pointerEvents === 'none' || (!isInside && clipsChildren(one))) continue;
    const below = pointerEvents === 'box-only' ? undefined : findIn(one.children, at);
    if (below || (isInside && pointerEvents !== 'box-none')) return [...(below ?? []), one];
  }
  return undefined;
}

/** The view that a touch goes to, and those around it. The last `Modal` covers all else. */
export function hitTest(roots: readonly Mounted[], at: Point): Mounted[] {
  const modal = listMounted(roots).findLast(({ view }) => isModal(view));
  return findIn(modal ? [modal] : roots, at) ?? [];
}
