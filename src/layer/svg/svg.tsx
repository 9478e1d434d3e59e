/** An `svg` and its shapes, through react-native-svg where the app has it. Loaded with the first. */
import type { ComponentType, ReactNode } from 'react';
import { report } from '../../shared/report.js';
import { describeBox, isBox, type Box } from '../boxes/box.js';
import { findClosest, readText } from '../document/traversal.js';
import { lazy } from '../lazy.js';
import { listOwnKeys } from '../style/compute.js';
import { parseTransform, type HostProps } from '../style/host-style.js';
import { getInsets, type Value } from '../style/values.js';

type Components = Readonly<Record<string, ComponentType<HostProps> | undefined>>;

const loadPackage = lazy((): Components => {
  try {
    // Inside `try`, Metro takes a package for optional.
    return require('react-native-svg') as Components;
  } catch {
    return {};
  }
});

/** The props that are the element's as a box, and not as a drawing. */
const NOT_DRAWN =
  /^(children|style|className|ref|role|tabIndex|xmlns.*|version|(aria|data)-.*|on[A-Z].*)$/;

const PAINTS = ['fill', 'stroke', 'strokeWidth'];

const isCurrentColor = (value: unknown): boolean =>
  typeof value === 'string' && value.toLowerCase() === 'currentcolor';

/** SVG 2, section 6.6: an attribute yields to any rule for its element, and beats what is inherited. */
function getPaint({ tag, props, element, style, outer }: Box, name: string): unknown {
  const { text } = style.inherited;
  if (listOwnKeys(style).includes(name) || text[name] !== outer.text[name]) return text[name];
  if (props[name] != null || tag === 'svg') return props[name] ?? text[name];
  // It inherits the word, and has a colour of its own.
  const source =
    text.color !== outer.text.color && findClosest(element, (one) => one.props[name] != null);
  return source && isCurrentColor(source.props[name]) ? text.color : undefined;
}

function readAttributes(box: Box): HostProps {
  const own: HostProps = {};
  for (const name in box.props) if (!NOT_DRAWN.test(name)) own[name] = box.props[name];
  for (const name of PAINTS) own[name] = getPaint(box, name);
  for (const name in own) {
    if (own[name] == null) delete own[name];
    else if (isCurrentColor(own[name])) own[name] = box.style.inherited.text.color;
  }
  return own;
}

/** The host stays a view, so that borders, padding, presses and motion are those of any box. */
export function drawSvg(box: Box, host: HostProps): void {
  const { Svg } = loadPackage();
  const title = box.below.find(({ tag }) => tag === 'title');
  if (title) host.accessibilityLabel ??= readText(title.element);
  if (host.accessibilityLabel) Object.assign(host, { accessible: true, role: host.role ?? 'img' });
  if (!Svg) {
    delete host.children;
    if (process.env.NODE_ENV !== 'production')
      report(
        '<html.svg> keeps its room on native, and draws nothing. Install react-native-svg: "npx expo install react-native-svg".',
      );
    return;
  }
  const { values, inherited } = box.style;
  const insets = getInsets(values);
  // The package cuts a length down to a whole number, and a flex item may have shrunk.
  const getLength = (length: Value | undefined, inset: number): Value =>
    Number.isInteger(length) ? (length as number) - inset : '100%';
  const size = {
    width: getLength(values.width, insets.width),
    height: getLength(values.height, insets.height),
  };
  const { id: _id, ...attributes } = readAttributes(box);
  host.children = (
    <Svg
      {...attributes}
      {...size}
      style={FILLING}
      color={inherited.text.color}
      pointerEvents="none"
      children={host.children}
    />
  );
}

const FILLING = { minWidth: '100%', maxWidth: '100%', minHeight: '100%', maxHeight: '100%' };

const toName = (tag: string): string =>
  tag === 'tspan' ? 'TSpan' : tag[0]!.toUpperCase() + tag.slice(1);

/** `inside` is what has to be mounted in it. */
export function drawShape(box: Box, inside: ReactNode[], key: string): ReactNode[] {
  const components = loadPackage();
  const {
    tag,
    props,
    style: { values, outer, animation },
  } = box;
  const Shape = components[toName(tag)];
  if (process.env.NODE_ENV !== 'production' && (animation || props.onClick))
    report(
      `${describeBox(box)} is neither animated nor pressed on native. Put that on the html.svg around it.`,
    );
  // A gradient draws its stops itself, since the package reads their props.
  if (!Shape || tag === 'stop') return [];
  const own = readAttributes(box);
  if (values.opacity !== undefined) own.opacity = values.opacity;
  if (values.transform) own.transform = parseTransform(values.transform);
  if (outer === 'none' || values.visibility === 'hidden') own.display = 'none';
  if (props['data-testid']) own.testID = props['data-testid'];
  if (!tag.endsWith('Gradient'))
    return [
      <Shape
        key={key}
        {...own}
        ref={props.ref}
        children={inside.length > 0 ? inside : undefined}
      />,
    ];
  const Stop = components.Stop!;
  const stops = box.children
    .filter(isBox)
    .map((stop) => <Stop key={stop.key} {...readAttributes(stop)} />);
  return [<Shape key={key} {...own} children={stops} />, ...inside];
}
