/** Runs in the page: a model of what React Native draws for a host tree. */
import { loadYoga } from 'yoga-layout/load';
import type { Host, HostChild, HostEvent } from './host.js';
import { createConfigs, createNodes, type LayoutScope } from './layout.js';
import { keepDrawn } from './platforms.js';
import { paint } from './paint.js';

const loading = loadYoga().then((yoga) => ({ yoga, configs: createConfigs(yoga) }));

function listImages(child: HostChild): Host[] {
  if (typeof child === 'string') return [];
  return child.type === 'Image' ? [child] : child.children.flatMap(listImages);
}

/** A modal takes no room where it stands, and is a window of its own. */
function takeModals(children: readonly HostChild[], modals: Host[]): HostChild[] {
  return children.flatMap((child): HostChild | [] => {
    if (typeof child === 'string') return child;
    const host = { ...child, children: takeModals(child.children, modals) };
    if (host.type !== 'Modal') return host;
    modals.push(host);
    return [];
  });
}

async function load({ id, props }: Host): Promise<HostEvent[]> {
  const image = Object.assign(new Image(), { src: props.src ?? '' });
  await image.decode().catch(() => {});
  const source = { uri: props.src, width: image.naturalWidth, height: image.naturalHeight };
  return source.width > 0 ? [{ id, name: 'onLoad', nativeEvent: { source } }] : [];
}

/** Draws the hosts in a root view of the window's size. Gives the events that a phone would send. */
export async function draw(
  given: HostChild[],
  fontScale: number,
  os: string,
): Promise<HostEvent[]> {
  const modals: Host[] = [];
  const children = takeModals(
    given.map((child) => keepDrawn(child, os, fontScale)),
    modals,
  );
  const events: HostEvent[] = [];
  const scope: LayoutScope = { ...(await loading), fontScale, drawInline };

  function drawRoot(style: Host['style'], hosts: HostChild[], sent: HostEvent[]): HTMLElement {
    const root: Host = { id: -1, type: 'View', style, props: {}, children: hosts };
    const laid = createNodes(root, scope.configs.compatibility, scope);
    laid.node.calculateLayout(undefined, undefined);
    const element = paint(laid, sent, scope);
    laid.node.freeRecursive();
    return element;
  }

  function drawInline(host: Host, maxWidth: number): HTMLElement {
    const element = drawRoot(Number.isFinite(maxWidth) ? { maxWidth } : {}, [host], []);
    // With no line of its own inside, an inline block stands on the baseline, as the view does.
    element.style.cssText += 'position:relative;display:inline-block';
    return element;
  }

  const windows = [children, ...modals.map((modal) => modal.children)].map((hosts) =>
    drawRoot({ width: innerWidth, height: innerHeight }, hosts, events),
  );
  document.getElementById('root')!.replaceChildren(...windows);
  for (const scroller of Array.from(document.querySelectorAll<HTMLElement>('[data-offset]'))) {
    const { x = 0, y = 0 } = JSON.parse(scroller.dataset.offset!);
    scroller.scrollTo(x, y);
  }
  const loads = await Promise.all(children.flatMap(listImages).map(load));
  return [...events.filter(({ id }) => id >= 0), ...loads.flat()];
}
