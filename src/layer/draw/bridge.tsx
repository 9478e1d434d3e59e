/** Text styles between the layer and React Strict DOM's own elements, whose contexts are private. */
import type { ReactNode } from 'react';
import { cacheFor } from '../cache.js';
import { compat, VariablesContext } from '../rsd.js';
import { resolveWeight } from '../style/compute.js';
import { derive, getLineHeight, type Inherited } from '../style/inherited.js';
import type { Values } from '../style/values.js';
import { getTextStyle, type HostStyle } from './host-style.js';

/** Those that React Strict DOM inherits. */
const SHARED =
  'color fontFamily fontSize fontStyle fontVariant fontWeight letterSpacing lineHeight textAlign textDecorationColor textDecorationLine textDecorationStyle textTransform'.split(
    ' ',
  );

/** Always `flex` and a colour: React Strict DOM remounts its children when either comes or goes. */
const toRsdStyle = cacheFor((inherited: Inherited): HostStyle => {
  const { text, environment } = inherited;
  const own = getTextStyle(inherited);
  const style: HostStyle = Object.fromEntries(
    SHARED.flatMap((key) => (key in own ? [[key, own[key]]] : [])),
  );
  style.fontSize = text.fontSize / environment.viewportScale;
  if (typeof text.lineHeight === 'number')
    style.lineHeight = text.lineHeight / environment.viewportScale;
  else if (own.lineHeight) style.lineHeight = text.lineHeight;
  return { ...style, display: 'flex' };
});

export function handDown(inherited: Inherited, isInText: boolean, children: ReactNode): ReactNode {
  return (
    <VariablesContext value={inherited.variables}>
      <compat.native as={isInText ? 'span' : 'div'} style={toRsdStyle(inherited)}>
        {() => children}
      </compat.native>
    </VariablesContext>
  );
}

/** With one inherited property of its own, the element always has its provider. */
const READER = { cursor: 'auto' };

/** Calls `render` with the text styles that an element of React Strict DOM's would inherit here. */
export function readFromAbove(render: (style: HostStyle) => ReactNode): ReactNode {
  return (
    <compat.native as="span" style={READER}>
      {({ style }: { style: HostStyle }) => render(style)}
    </compat.native>
  );
}

/** Takes over what React Strict DOM's elements have changed since `base` was handed down. */
export function inheritFromRsd(base: Inherited, style: HostStyle): Inherited {
  const own = getTextStyle(base);
  const text: Values = {};
  for (const key of SHARED) {
    const value = Array.isArray(style[key])
      ? style[key].join(' ')
      : (style[key] as string | undefined);
    if (value !== undefined && value !== own[key])
      text[key] = key === 'fontWeight' ? resolveWeight(value) : value;
  }
  // It arrives in points. If it is still the same multiple of the font size, it stays one.
  const fontSize = (text.fontSize ?? base.text.fontSize) as number;
  if (text.lineHeight === getLineHeight({ ...base.text, fontSize })) delete text.lineHeight;
  return derive(base, text);
}
