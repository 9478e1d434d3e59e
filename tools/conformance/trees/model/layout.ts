import { Edge, Errata, MeasureMode, type Config, type Node, type Yoga } from 'yoga-layout/load';
import type { Host } from './host.js';
import { createLines, measureLines, type TextScope } from './text.js';
import { applyStyle } from './yoga-style.js';

/** A host with its node in Yoga. */
export interface Laid {
  host: Host;
  node: Node;
  children: Laid[];
}

export interface LayoutScope extends TextScope {
  yoga: Yoga;
  configs: { strict: Config; compatibility: Config };
}

/** Device pixels to a point, as on most phones. */
const PIXEL_RATIO = 3;

export function createConfigs(yoga: Yoga): LayoutScope['configs'] {
  const [strict, compatibility] = [Errata.None, Errata.All].map((errata) => {
    const config = yoga.Config.create();
    config.setErrata(errata);
    config.setPointScaleFactor(PIXEL_RATIO);
    return config;
  });
  return { strict: strict!, compatibility: compatibility! };
}

/** A field is measured by its value, or else its placeholder. */
function getShown(host: Host): Host {
  const { value, placeholder } = host.props;
  return host.type === 'TextInput' ? { ...host, children: [value || placeholder || ' '] } : host;
}

function measureText(node: Node, host: Host, scope: LayoutScope): void {
  const shown = getShown(host);
  node.setMeasureFunc((width, widthMode, height, heightMode) => {
    const limit = widthMode === MeasureMode.Undefined ? Infinity : width;
    const size = measureLines(createLines(shown, limit, scope));
    // React Native clamps what it has measured to the room that it was given.
    return {
      width: Math.min(limit, Math.ceil(size.width * PIXEL_RATIO) / PIXEL_RATIO),
      height: heightMode === MeasureMode.Undefined ? size.height : Math.min(height, size.height),
    };
  });
}

/**
 * Yoga's JavaScript binding takes no baseline function, which React Native gives a `Text` and a field. It does
 * take a node's baseline from its first child, so this adds one that ends there and fills no room.
 */
function measureWithBaseline(node: Node, host: Host, config: Config, scope: LayoutScope): void {
  const { baseline } = measureLines(createLines(getShown(host), Infinity, scope));
  const [ruler, lines] = [scope.yoga.Node.create(config), scope.yoga.Node.create(config)];
  ruler.setHeight(baseline);
  ruler.setMargin(Edge.Bottom, -baseline);
  // Yoga may ask for the baseline before it has laid out what is inside the node.
  ruler.calculateLayout(undefined, undefined);
  measureText(lines, host, scope);
  node.insertChild(ruler, 0);
  node.insertChild(lines, 1);
}

export function createNodes(
  host: Host,
  outerConfig: Config,
  scope: LayoutScope,
  needsBaseline = false,
): Laid {
  const isSwitch = host.type === 'LayoutConformance';
  const config = isSwitch ? scope.configs[host.props.mode as 'strict'] : outerConfig;
  const node = scope.yoga.Node.create(config);
  applyStyle(node, isSwitch ? { display: 'contents' } : host.style);
  const isOnBaseline = needsBaseline || host.style.alignSelf === 'baseline';

  const hasText = host.type === 'Text' || host.type === 'TextInput';
  if (hasText && isOnBaseline) measureWithBaseline(node, host, config, scope);
  else if (hasText) measureText(node, host, scope);
  if (host.type === 'Text') return { host, node, children: [] };

  const children = host.children.map((child, index) => {
    if (typeof child === 'string') throw new Error(`the string "${child}" is outside a Text`);
    const laid = createNodes(
      child,
      config,
      scope,
      isOnBaseline || host.style.alignItems === 'baseline',
    );
    node.insertChild(laid.node, index);
    return laid;
  });
  return { host, node, children };
}
