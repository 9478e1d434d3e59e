/** Text styles and variables between the layer and React Strict DOM's own elements. */
import { use, useRef, type Context, type ReactElement, type ReactNode } from 'react';
import { cacheFor } from '../cache.js';
import { compat, VariablesContext, type Props } from '../platform/rsd.js';
import { resolveWeight } from '../style/compute.js';
import { derive, type Inherited } from '../style/inherited.js';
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
function findContexts(): NonNullable<typeof contexts> {
  const render = (style: Props): ReactElement =>
    call(call(<compat.native style={style} children={() => null} />));
  // It provides its display only if that differs from its parent's, which one of these two does.
  const [flow, flex] = [
    render({ color: 'black' }),
    render({ color: 'black', display: 'flex' }),
  ].map(listProviders);
  const [display, text] = (flow!.length > flex!.length ? flow! : flex!).slice(-2);
  return { Display: display!.type as never, Text: call(text!).type as never };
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
 * To React Strict DOM, every parent is a flex container here, so that it takes an item's styles without complaint.
 * That is said once, where the layer takes over.
 */
export function claimFlex(children: ReactNode): ReactNode {
  const { Display } = contexts!;
  return <Display value="flex">{children}</Display>;
}

/** Without `inherited` it hands on what it finds, in the same providers, and is for use while rendering. */
export function handDown(inherited: Inherited | undefined, children: ReactNode): ReactNode {
  const { Text } = contexts!;
  return (
    <VariablesContext value={inherited?.variables ?? use(VariablesContext)}>
      <Text value={inherited ? toRsdText(inherited) : use(Text)}>{children}</Text>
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
