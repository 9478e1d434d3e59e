/** Refs for React's test renderer that measure at once, as React Native's do. */
import type { ReactTestRenderer, ReactTestRendererNode } from 'react-test-renderer';
import type * as Host from './native-host.js';
import { layOut, type Frame, type ShadowNode } from './shadow-tree.js';

interface LaidHost extends Omit<ShadowNode, 'children'> {
  /** Its props as React has them. */
  given: Record<string, unknown>;
  frame?: Frame;
}

export interface MeasuringRef {
  measure: (done: (x: number, y: number, width: number, height: number) => void) => void;
}

export interface MeasuringRefs {
  /** The hosts that are committed, each with its frame. */
  listHosts: () => LaidHost[];
  createNodeMock: (element: { props: unknown }) => MeasuringRef;
}

export function createMeasuringRefs(
  getRenderer: () => ReactTestRenderer,
  { readStyle, getDevice }: Pick<typeof Host, 'readStyle' | 'getDevice'>,
): MeasuringRefs {
  let last: { key: string; frames: ReturnType<typeof layOut> } | undefined;

  function listHosts(): LaidHost[] {
    const hosts: LaidHost[] = [];
    function toNode(host: ReactTestRendererNode): ShadowNode {
      if (typeof host === 'string') return { props: { text: host }, children: [] };
      const name = host.type.endsWith('Text') ? 'RCTText' : host.type;
      const node = { tag: hosts.length + 1, name, props: readStyle(host.props.style) };
      hosts.push({ ...node, given: host.props });
      return { ...node, children: (host.children ?? []).map(toNode) };
    }
    const roots = [getRenderer().toJSON() ?? []].flat().map(toNode);
    const key = JSON.stringify(roots);
    if (last?.key !== key) last = { key, frames: layOut(roots, getDevice()) };
    const { frames } = last;
    return hosts.map((host) => ({ ...host, frame: frames.get(host.tag) }));
  }

  return {
    listHosts,
    createNodeMock: ({ props }) => ({
      measure(done) {
        const { ref } = props as LaidHost['given'];
        const { width = 0, height = 0 } =
          listHosts().find(({ given }) => given.ref === ref)?.frame ?? {};
        done(0, 0, width, height);
      },
    }),
  };
}
