/** Text styles and variables between the layer and React Strict DOM's own elements. */
import { use, useRef, type Context, type ReactElement, type ReactNode } from 'react';
import { cacheFor } from '../cache.js';
import { compat, VariablesContext, type Props } from '../platform/rsd.js';
import { resolveWeight } from '../style/compute.js';
import { refuseVersions } from '../platform/versions.js';
import { isUnstyled } from '../style/root.js';
import { derive, takeVariables, type Inherited } from '../style/inherited.js';
import type { Values } from '../style/values.js';
import { getTextStyle, type HostStyle } from '../style/host-style.js';

/** Those that React Strict DOM inherits. */
const SHARED =
  'color fontFamily fontSize fontStyle fontVariant fontWeight letterSpacing lineHeight textAlign textDecorationColor textDecorationLine textDecorationStyle textTransform'.split(
    ' ',
  );

let contexts: { Text: Context<HostStyle>; Display: Context<string> } | undefined;

const call = ({ type, props }: ReactElement): ReactElement =>
  (type as (props: unknown) => ReactElement)(props);

/**
 * React Strict DOM does not export these contexts, and going through one of its elements each time
 * would cost more than all the rest of the layer. So they are read off what such an element renders.
 * This runs that element's hooks.
 */
function readContexts(): typeof contexts {
  const render = (style: Props): ReactElement[] =>
    listProviders(call(call(<compat.native style={style} children={() => null} />)));
  // It provides its display only if that differs from its parent's, which one of these two does.
  const providers = [...render({ color: 'black' }), ...render({ color: 'black', display: 'flex' })];
  const find = (test: (value: unknown) => boolean): ReactElement | undefined =>
    providers.find(({ props }) => test((props as Props).value));
  const display = find((value) => value === 'flex' || value === 'flow');
  const text = call(find((value) => (value as Props | undefined)?.color === 'black')!);
  const isRight = isContext(display?.type) && isContext(text.type) && isContext(VariablesContext);
  return isRight ? { Display: display!.type as never, Text: text.type as never } : undefined;
}

const isContext = (type: unknown): boolean =>
  (type as { $$typeof?: symbol } | undefined)?.$$typeof === Symbol.for('react.context');

function findContexts(): NonNullable<typeof contexts> {
  let found: typeof contexts;
  try {
    found = readContexts();
  } catch {
    // The error below says more than that of whichever step has failed.
  }
  return found ?? refuseVersions("it cannot find React Strict DOM's contexts for inherited styles");
}

function listProviders(element: ReactElement | null): ReactElement[] {
  return element
    ? [element, ...listProviders((element.props as Props).children as ReactElement)]
    : [];
}

/** The text styles that an element of React Strict DOM's would inherit here. */
export function useRsdText(): HostStyle {
  // The first to ask has to go on calling the same hooks.
  if (useRef(!contexts).current) contexts = findContexts();
  return use(contexts!.Text);
}

const toRsdText = cacheFor((inherited: Inherited): HostStyle => {
  const own = getTextStyle(inherited);
  const style: HostStyle = {};
  for (const key of SHARED) if (key in own) style[key] = own[key];
  // A multiple of the font size stays one.
  if (own.lineHeight) style.lineHeight = inherited.text.lineHeight;
  return style;
});

/**
 * Stands around an element of React Strict DOM's whose parent is the layer's, and hands it what it inherits. To React
 * Strict DOM every parent is a flex container here, so that it takes an item's styles without complaint.
 */
export function Bridge(props: { inherited: Inherited; children: ReactNode }): ReactNode {
  const { inherited, children } = props;
  const { Display, Text } = contexts!;
  const isOwn = !isUnstyled(inherited);
  return (
    <VariablesContext value={takeVariables(inherited, use(VariablesContext)).variables}>
      <Text value={isOwn ? toRsdText(inherited) : use(Text)}>
        <Display value="flex">{children}</Display>
      </Text>
    </VariablesContext>
  );
}

const getInheritor = cacheFor((base: Inherited) =>
  cacheFor((style: HostStyle): Inherited => {
    const own = toRsdText(base);
    const text: Values = {};
    for (const key of SHARED) {
      if (style[key] === undefined || style[key] === own[key]) continue;
      const value = Array.isArray(style[key]) ? style[key].join(' ') : (style[key] as string);
      text[key] = key === 'fontWeight' ? resolveWeight(value) : value;
    }
    return derive(base, text);
  }),
);

/** Takes over what React Strict DOM's elements have changed since `base` was handed down. */
export function inheritFromRsd(base: Inherited, style: HostStyle): Inherited {
  return getInheritor(base)(style);
}
