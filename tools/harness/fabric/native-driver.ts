/** Animated's native driver: a graph of nodes, which sets styles on views without React. */
import { type EventLoop } from './event-loop.js';

type Config = Record<string, never> & { type: string };

interface Playing {
  node: number;
  from: number;
  start: number;
  /** The share of the way that it has gone, for each sixtieth of a second. */
  frames: number[];
  toValue: number;
  iterations: number;
  end: (result: { finished: boolean; value: number }) => void;
}

export interface NativeDriver {
  nodes: Map<number, Config>;
  animations: Map<number, Playing>;
  /** The styles that it gives a view now. What it has once set stays, whatever React sends. */
  readStyle: (tag: number) => Record<string, unknown> | undefined;
  /** Gives the nodes that follow a view's scroll offset their value. */
  scroll: (tag: number, y: number) => void;
  module: object;
}

const SIXTIETH = 1000 / 60;

function interpolate(input: number, { inputRange, outputRange, ...rest }: Config): number {
  const [inputs, outputs] = [inputRange, outputRange] as unknown as [number[], number[]];
  const at = Math.max(
    0,
    inputs.slice(0, -1).findLastIndex((one) => one <= input),
  );
  const share = (input - inputs[at]!) / (inputs[at + 1]! - inputs[at]!) || 0;
  // A colour is a whole number of four channels, and is not blended here.
  if (rest.outputType === 'color') return outputs[share < 0.5 ? at : at + 1]!;
  const [least, most] = [rest.extrapolateLeft, rest.extrapolateRight].map((one) => one === 'clamp');
  const limited = Math.min(most ? 1 : Infinity, Math.max(least ? 0 : -Infinity, share));
  return outputs[at]! + (outputs[at + 1]! - outputs[at]!) * limited;
}

export function createNativeDriver({ now, later }: EventLoop): NativeDriver {
  const nodes = new Map<number, Config>();
  const values = new Map<number, number>();
  const parents = new Map<number, number>();
  const animations = new Map<number, Playing>();
  const connected = new Map<number, number>();
  const lastStyles = new Map<number, Record<string, unknown>>();
  const scrolled = new Map<number, number>();

  function readValue(tag: number): number {
    const playing = [...animations.values()].find(({ node }) => node === tag);
    if (!playing) return values.get(tag)!;
    const { frames, from, toValue, start } = playing;
    return (
      from + (toValue - from) * frames[Math.floor((now() - start) / SIXTIETH) % frames.length]!
    );
  }

  function read(tag: number): unknown {
    const config = nodes.get(tag)!;
    const readAll = (tags: Record<string, number>): object =>
      Object.fromEntries(Object.entries(tags).map(([name, one]) => [name, read(one)]));
    switch (config.type) {
      case 'props':
      case 'style':
        return readAll(config[config.type]!);
      case 'transform':
        return (config.transforms! as Config[]).map(({ type, property, nodeTag, value }) => ({
          [property!]: type === 'static' ? value : read(nodeTag!),
        }));
      case 'interpolation':
        return interpolate(read(parents.get(tag)!) as number, config);
      default:
        return readValue(tag);
    }
  }

  function readStyle(view: number): Record<string, unknown> | undefined {
    const tag = connected.get(view);
    const own = tag !== undefined && (read(tag) as { style?: object }).style;
    if (own) lastStyles.set(view, { ...lastStyles.get(view), ...own });
    return lastStyles.get(view);
  }

  function stop(id: number, finished: boolean): void {
    const playing = animations.get(id);
    if (!playing) return;
    const value = finished ? playing.toValue : readValue(playing.node);
    values.set(playing.node, value);
    animations.delete(id);
    later(() => playing.end({ finished, value }));
  }

  return {
    nodes,
    animations,
    readStyle,
    scroll(view, y) {
      for (const [node, source] of scrolled) if (source === view) values.set(node, y);
    },
    module: {
      createAnimatedNode(tag: number, config: Config) {
        nodes.set(tag, config);
        if (config.type === 'value') values.set(tag, config.value!);
      },
      connectAnimatedNodes: (parent: number, child: number) => parents.set(child, parent),
      setAnimatedNodeValue: (tag: number, value: number) => values.set(tag, value),
      getValue: (tag: number, done: (value: number) => void) => done(readValue(tag)),
      startAnimatingNode(id: number, node: number, config: Playing, end: Playing['end']) {
        const { frames, iterations } = config;
        animations.set(id, { ...config, node, from: readValue(node), start: now(), end });
        if (iterations > 0) later(() => stop(id, true), frames.length * iterations * SIXTIETH - 1);
      },
      stopAnimation: (id: number) => stop(id, false),
      connectAnimatedNodeToView: (node: number, view: number) => connected.set(view, node),
      disconnectAnimatedNodeFromView(node: number, view: number) {
        readStyle(view);
        if (connected.get(view) === node) connected.delete(view);
      },
      addAnimatedEventToView(view: number, _: string, mapping: { animatedValueTag: number }) {
        scrolled.set(mapping.animatedValueTag, view);
      },
    },
  };
}
