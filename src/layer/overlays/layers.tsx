/**
 * React Native has no portal, and a view cannot leave the scroller that it is in. So what stands in the top layer, or is
 * fixed, leaves a placeholder in its place, and its viewport draws a copy of it. Loaded with the first such element.
 */
import type { ReactNode } from 'react';
import * as ReactNative from 'react-native';
import { report } from '../../shared/report.js';
import { describeBox, isHoisted } from '../boxes/box.js';
import { isInScrollView } from '../document/fiber.js';
import { isConnected, type Document, type ElementNode } from '../document/node.js';
import { isOpen } from '../document/state.js';
import { listPath } from '../events/dispatch.js';
import { setState } from '../events/states.js';
import type { Effects } from '../hosts/drawing.js';
import { forgetHosts } from '../hosts/memory.js';
import { isSameOutput } from '../hosts/same-output.js';
import type { PageProps } from '../page/page.js';
import { keyboardWatchers } from '../scrolling/keyboard.js';
import { scrollWatchers } from '../scrolling/offset.js';
import { createEntry, drawEntry, measureEntry, readAncestors, type Entry } from './entry.js';
import { releaseOutlet } from './moved.js';
import { comparePainting } from './order.js';
import { dismissOutside, listOpened, requestCloseOfTop } from './top-layer.js';

const { View } = ReactNative;

/** `changed` are the nodes that an update has touched. Says whether any element has to render. */
export type DrawLayers = (changed: readonly ElementNode[], effects: Effects) => boolean;

/** A closed popover keeps the components that have been moved into it. */
function isNeeded(node: ElementNode, entry: Entry | undefined): boolean {
  const box = node.element.box!;
  if (!isConnected(node)) return false;
  return (
    node.state.message !== undefined ||
    (isHoisted(box) && (box.style.outer !== 'none' || Boolean(entry?.outlets.size)))
  );
}

function drop({ node, outlets }: Entry): void {
  outlets.forEach(releaseOutlet);
  const box = node.element.box!;
  if (node.element.drawing?.mode === 'copy' && (isHoisted(box) || box.style.outer === 'none'))
    forgetHosts(box);
}

const isLight = ({ node }: Entry): boolean =>
  listOpened().some((one) => one.node === node && one.dismiss);

const needsWindow = (entry: Entry): boolean =>
  (entry.node.state.layer === 'modal' || entry.isCramped === true) && readAncestors(entry).isShown;

/** Without a `Page`, a viewport is whichever view the app has put an element in. */
function checkRoom(entry: Entry): void {
  const { node, viewport, geometry } = entry;
  if (viewport.element.tag === 'page' || node.state.layer !== 'popover' || entry.isCramped) return;
  const isSmall = geometry.viewport.height < node.element.box!.outer.environment.height / 2;
  if (!isSmall && !isInScrollView(viewport.instance!)) return;
  if (isLight(entry)) entry.isCramped = true;
  else if (process.env.NODE_ENV !== 'production')
    report(
      `the popover ${describeBox(node.element.box!)} stays inside a view of React Native's. Put a <Page> around the screen.`,
    );
}

const BEHIND = { position: 'absolute', top: 0, right: 0, bottom: 0, left: 0, zIndex: -1 } as const;

function drawViewport({ element }: ElementNode, entries: Entry[], effects: Effects): ReactNode[] {
  const { insets, modalInsets } = (
    element.tag === 'page' ? element.props : {}
  ) as Partial<PageProps>;
  entries.sort((a, b) => comparePainting(a.node, b.node));
  const first = entries.findIndex(needsWindow);
  const modal = entries.findLast(({ node }) => node.state.layer === 'modal')?.node;
  const drawn = entries.map((entry, index) =>
    first >= 0 && index >= first
      ? drawEntry(
          entry,
          modalInsets,
          modal !== undefined && !listPath(entry.node).includes(modal),
          effects,
        )
      : drawEntry(entry, insets, false, effects),
  );
  // It hears the taps that miss all elements.
  const outside = element.tag !== 'page' && entries.some(isLight) && (
    <View key="outside" style={BEHIND} onTouchEnd={() => dismissOutside(undefined)} />
  );
  if (first < 0) return [outside, ...drawn];
  // One window serves all dialogs, since iOS cannot present one while it dismisses another.
  return [
    ...drawn.slice(0, first),
    <ReactNative.Modal
      key="modal"
      visible
      transparent
      statusBarTranslucent
      navigationBarTranslucent
      supportedOrientations={['portrait', 'portrait-upside-down', 'landscape']}
      onRequestClose={requestCloseOfTop}
    >
      <View style={{ flex: 1 }} accessibilityViewIsModal onAccessibilityEscape={requestCloseOfTop}>
        {[outside, ...drawn.slice(first)]}
      </View>
    </ReactNative.Modal>,
  ];
}

export function createLayers(document: Document): DrawLayers {
  const entries = new Map<ElementNode, Entry>();
  let viewports = new Set<ElementNode>();

  function measure(): void {
    if (!isConnected(document.root)) watch(false);
    for (const entry of entries.values()) if (measureEntry(entry)) document.requestUpdate();
  }
  function watch(isOn: boolean): void {
    for (const watchers of [document.measuring.afterLayout, keyboardWatchers, scrollWatchers])
      watchers[isOn ? 'add' : 'delete'](measure);
  }

  return (changed, effects) => {
    for (const node of changed) {
      const { element, state } = node;
      // It stays in the top layer until its way out has ended.
      if (state.layer && !state.isShowing && !isOpen(element) && !element.box!.style.leavesIn)
        setState(node, { layer: undefined });
      if (!entries.has(node) && isNeeded(node, undefined)) entries.set(node, createEntry(node));
    }
    for (const [node, entry] of entries) {
      if (isNeeded(node, entry)) checkRoom(entry);
      else if (entries.delete(node)) drop(entry);
    }
    watch(entries.size > 0);

    const all = [...entries.values()];
    const current = new Set(all.map(({ viewport }) => viewport));
    let isChanged = false;
    for (const viewport of new Set([...viewports, ...current])) {
      const instance = viewport.instance!;
      const own = all.filter((entry) => entry.viewport === viewport);
      const layers = own.length > 0 ? drawViewport(viewport, own, effects) : undefined;
      if (isSameOutput(instance.layers, layers)) continue;
      instance.layers = layers;
      if (isConnected(viewport)) instance.forceUpdate();
      isChanged = true;
    }
    viewports = current;
    return isChanged;
  };
}
