/** What React Native's own views do without JavaScript: they scroll, take the focus, and show a keyboard. */
import type { Size } from '../shadow-tree.js';
import { isScrollView, isTextInput } from './mounting.js';
import type { Point, Surface, View } from './surface.js';

interface Device {
  os: 'ios' | 'android';
  window: Size;
  /** Of the keyboard. With 0 there is none on the screen. */
  keyboardHeight: number;
  later: (run: () => unknown) => void;
  emit: (name: string, payload?: object) => void;
  onScroll: (tag: number, y: number) => void;
}

export interface Controls {
  getFocused: () => View | undefined;
  focus: (view: View | undefined) => void;
  readText: (view: View) => string;
  /** Gives a field other text, as the user's typing does. */
  edit: (view: View, text: string) => void;
  getRange: (view: View) => Point;
  scrollTo: (view: View, to: Point) => void;
  /** To be called once a commit is mounted. */
  follow: () => void;
}

export function createControls(
  surface: Surface,
  { os, window, keyboardHeight, later, emit, onScroll }: Device,
): Controls {
  let focused: number | undefined;
  /** `prop` is the text that React has last given it. */
  const fields = new Map<number, { prop: unknown; count: number }>();
  /** The room that iOS leaves for the keyboard in a scroll view. */
  const insets = new Map<number, number>();
  const loaded = new Map<number, string>();
  const find = (tag: number | undefined): View | undefined =>
    surface.listViews().find((view) => view.tag === tag);
  const send = (view: View, type: string, payload?: object): void =>
    later(() => surface.dispatch(view, type, payload));
  const readText = ({ tag }: View): string => surface.texts.get(tag) ?? '';

  function getRange(view: View): Point {
    const [own, content] = [surface.getFrame(view), surface.getFrame(view.children[0]!)];
    const read = (key: string): number =>
      (view.props[`border${key}Width`] ?? view.props.borderWidth ?? 0) as number;
    const y =
      content.y -
      own.y +
      content.height -
      own.height +
      read('Bottom') +
      (insets.get(view.tag) ?? 0);
    return {
      x: Math.max(0, content.x - own.x + content.width - own.width + read('Right')),
      y: Math.max(0, y),
    };
  }

  function scrollTo(view: View, to: Point): void {
    const range = getRange(view);
    const contentOffset = {
      x: Math.max(0, Math.min(to.x, range.x)),
      y: Math.max(0, Math.min(to.y, range.y)),
    };
    const last = surface.offsets.get(view.tag) ?? { x: 0, y: 0 };
    if (last.x === contentOffset.x && last.y === contentOffset.y) return;
    surface.offsets.set(view.tag, contentOffset);
    onScroll(view.tag, contentOffset.y);
    const [layoutMeasurement, contentSize] = [
      surface.getFrame(view),
      surface.getFrame(view.children[0]!),
    ];
    send(view, 'topScroll', { contentOffset, layoutMeasurement, contentSize });
  }

  /** As `RCTScrollViewComponentView.mm` does it. */
  function adjustInsets(field: View | undefined): void {
    const top = window.height - (field ? keyboardHeight : 0);
    for (const view of surface
      .listViews()
      .filter(({ props }) => props.automaticallyAdjustKeyboardInsets)) {
      const { y, height } = surface.locate(view);
      insets.set(view.tag, field ? Math.max(0, y + height - top) : 0);
      const rect = field && surface.listAncestors(field).includes(view) && surface.locate(field);
      const offset = surface.offsets.get(view.tag)?.y ?? 0;
      scrollTo(view, { x: 0, y: offset + (rect ? Math.max(0, rect.y + rect.height - top) : 0) });
    }
  }

  function focus(view: View | undefined): void {
    if (view?.tag === focused) return;
    const [last, wasShown] = [find(focused), focused !== undefined];
    focused = view?.tag;
    if (last) send(last, 'topBlur');
    if (view) send(view, 'topFocus');
    if (keyboardHeight === 0) return;
    if (os === 'ios') adjustInsets(view);
    const height = view ? keyboardHeight : 0;
    const endCoordinates = {
      screenX: 0,
      screenY: window.height - height,
      width: window.width,
      height,
    };
    for (const when of os === 'ios' ? ['Will', 'Did'] : ['Did'])
      if (wasShown !== Boolean(view))
        emit(`keyboard${when}${view ? 'Show' : 'Hide'}`, { endCoordinates });
  }

  /** There is no network, so only a picture in a `data:` address ever comes. */
  function load(view: View): void {
    const [source] = [view.props.source ?? view.props.src].flat() as [{ uri?: string }?];
    if (!source?.uri?.startsWith('data:') || loaded.get(view.tag) === source.uri) return;
    loaded.set(view.tag, source.uri);
    send(view, 'topLoad', { source });
  }

  surface.onCommand = ({ tag }, name, [first, second]) =>
    later(() => {
      const view = find(tag);
      if (!view) return;
      if (name === 'focus' || (name === 'blur' && tag === focused))
        focus(name === 'focus' ? view : undefined);
      if (name === 'scrollTo') scrollTo(view, { x: first as number, y: second as number });
      // A field passes over what JavaScript says before it has heard of the latest key.
      if (name === 'setTextAndSelection' && second != null && first === fields.get(tag)?.count)
        surface.setText(tag, `${second}`);
    });

  return {
    getFocused: () => find(focused),
    focus,
    readText,
    getRange,
    scrollTo,
    edit(view, text) {
      surface.setText(view.tag, text);
      const selection = { start: text.length, end: text.length };
      send(view, 'topChange', { text, selection, eventCount: ++fields.get(view.tag)!.count });
    },
    follow() {
      if (!find(focused)) focus(undefined);
      for (const view of surface.listViews()) {
        const { tag, props } = view;
        if (isScrollView(view) && surface.offsets.has(tag))
          scrollTo(view, surface.offsets.get(tag)!);
        if (view.name.includes('Image')) load(view);
        if (!isTextInput(view)) continue;
        const field = fields.get(tag);
        const isCurrent =
          !field || (field.prop !== props.text && props.mostRecentEventCount === field.count);
        fields.set(tag, { prop: props.text, count: field?.count ?? 0 });
        if (isCurrent) surface.setText(tag, `${props.text ?? ''}`);
        if (!field && props.autoFocus) focus(view);
      }
    },
  };
}
