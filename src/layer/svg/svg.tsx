/** An `svg` and its shapes, through react-native-svg where the app has it. Loaded with the first. */
import type { ComponentType, ReactNode } from 'react';
import { report } from '../../shared/report.js';
import { describeBox, isBox, type Box } from '../boxes/box.js';
import { readText } from '../document/traversal.js';
import { lazy } from '../lazy.js';
import type { HostProps } from '../style/host-style.js';
import { getInsets, type Value } from '../style/values.js';
import { readAttributes } from './attributes.js';
import { scaleDashes } from './path-length.js';
import { getTransform } from './transform.js';

type Components = Readonly<Record<string, ComponentType<HostProps> | undefined>>;

const loadPackage = lazy((): Components => {
  try {
    // Inside `try`, Metro takes a package for optional.
    return require('react-native-svg') as Components;
  } catch {
    return {};
  }
});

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
  const transform = getTransform(box);
  if (transform) own.transform = transform;
  if (props.pathLength != null) Object.assign(own, scaleDashes(box));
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
