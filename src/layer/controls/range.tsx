/** A range, a `progress` and a `meter`. */
import { View, type GestureResponderEvent, type ViewStyle } from 'react-native';
import type { Box } from '../boxes/box.js';
import { cacheFor } from '../cache.js';
import type { ElementNode, Size } from '../document/node.js';
import { isDisabled, isIndeterminate } from '../document/state.js';
import { setState } from '../events/states.js';
import { addProps, type HostProps } from '../style/host-style.js';
import { getInset, getInsets, points } from '../style/values.js';
import { announceChange } from './change.js';
import { getAccent, PALETTE } from './palette.js';
import { readAmount, readRange, snap } from './values.js';

interface Slider {
  width?: number;
  /** While a finger is on it: where it starts in the window, and the value that was last announced. */
  drag?: { left: number; value: number };
}

const getSlider = cacheFor((_node: ElementNode): Slider => ({}));

const THUMB = 16;

/** Gives the share of its range that the value has, and tells a screen reader. */
function describe({ element }: Box, host: HostProps): number {
  const { min, max } = readRange(element);
  const now = readAmount(element);
  const share = max > min ? (now - min) / (max - min) : 0;
  // Android takes whole numbers alone.
  const value = [min, max, now].every(Number.isInteger)
    ? { min, max, now }
    : { min: 0, max: 100, now: Math.round(share * 100) };
  host.accessible = true;
  if (!isIndeterminate(element))
    host.accessibilityValue = { ...value, ...(host.accessibilityValue as object) };
  return share;
}

export function drawProgress(box: Box, host: HostProps): void {
  const share = describe(box, host);
  const { accentColor = '#008000' } = box.style.inherited.text;
  if (isIndeterminate(box.element))
    host.accessibilityState = { ...(host.accessibilityState as object), busy: true };
  host.children = (
    <View
      style={{
        flexGrow: 1,
        flexDirection: 'row',
        backgroundColor: box.tag === 'meter' ? PALETTE.track : '#808080',
      }}
    >
      <View style={{ width: `${share * 100}%`, backgroundColor: `${accentColor}` }} />
    </View>
  );
}

function change(node: ElementNode, wanted: number): void {
  const { element } = node;
  const { drag } = getSlider(node);
  const value = snap(wanted, readRange(element));
  if (value === (drag?.value ?? readAmount(element))) return;
  if (drag) drag.value = value;
  if (element.props.value == null) setState(node, { value: `${value}` });
  announceChange(node, { value: `${value}` })();
}

function listen({ node, element, style: { values, inherited } }: Box): HostProps {
  const { min, max, step } = readRange(element);
  const slider = getSlider(node);
  function move({ nativeEvent: { pageX } }: GestureResponderEvent): void {
    const travel = (slider.width ?? points(values.width)) - getInsets(values).width - THUMB;
    const share =
      (pageX - slider.drag!.left - getInset(values, 'Left') - THUMB / 2) / Math.max(1, travel);
    change(node, min + (max - min) * (inherited.text.direction === 'rtl' ? 1 - share : share));
  }
  const release = (): void => (slider.drag = undefined);
  return {
    onLayout: ({ nativeEvent }: { nativeEvent: { layout: Size } }) =>
      (slider.width = nativeEvent.layout.width),
    onStartShouldSetResponder: () => true,
    onResponderTerminationRequest: () => false,
    onResponderGrant(event: GestureResponderEvent) {
      const { pageX, locationX } = event.nativeEvent;
      slider.drag = { left: pageX - locationX, value: readAmount(node.element) };
      move(event);
      // On Android, this keeps a scroll view from taking the gesture.
      return true;
    },
    onResponderMove: (event: GestureResponderEvent) => slider.drag && move(event),
    onResponderRelease: release,
    onResponderTerminate: release,
    accessibilityActions: [{ name: 'increment' }, { name: 'decrement' }],
    onAccessibilityAction({
      nativeEvent: { actionName },
    }: {
      nativeEvent: { actionName: string };
    }) {
      const by = step || (max - min) / 100;
      change(node, readAmount(node.element) + (actionName === 'increment' ? by : -by));
    },
  };
}

export function drawRange(box: Box, host: HostProps): void {
  const share = describe(box, host);
  const accent = getAccent(box);
  const hasTrack = box.style.values.appearance !== 'none';
  const getTrack = (flexGrow: number, backgroundColor: string, side: string): ViewStyle => ({
    flexGrow,
    height: 8,
    borderRadius: 4,
    ...(hasTrack && {
      backgroundColor,
      [`margin${side}`]: -THUMB / 2,
      [`padding${side}`]: THUMB / 2,
    }),
  });
  // React Native's role "slider" does nothing on Android.
  host.accessibilityRole = 'adjustable';
  if (isDisabled(box.element))
    host.accessibilityState = { ...(host.accessibilityState as object), disabled: true };
  else addProps(host, listen(box));
  host.style = { ...(host.style as object), justifyContent: 'center' };
  host.children = (
    <View
      style={{ flexDirection: 'row', alignItems: 'center', height: THUMB }}
      pointerEvents="none"
    >
      <View style={getTrack(share * 100, accent, 'End')} />
      <View
        style={{
          width: THUMB,
          height: THUMB,
          borderRadius: THUMB,
          backgroundColor: accent,
          zIndex: 1,
        }}
      />
      <View style={getTrack(100 - share * 100, PALETTE.track, 'Start')} />
    </View>
  );
}
