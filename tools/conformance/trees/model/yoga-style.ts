/** Hands a style to Yoga, as React Native does. */
import {
  Align,
  BoxSizing,
  Direction,
  Display,
  Edge,
  FlexDirection,
  Gutter,
  Justify,
  Overflow,
  PositionType,
  Wrap,
  type Node,
} from 'yoga-layout/load';
import type { HostStyle } from './host.js';

type Setter = (node: Node, value: never) => void;

const EDGES = {
  '': Edge.All,
  Top: Edge.Top,
  Right: Edge.Right,
  Bottom: Edge.Bottom,
  Left: Edge.Left,
  Start: Edge.Start,
  End: Edge.End,
  Horizontal: Edge.Horizontal,
  Vertical: Edge.Vertical,
};

const capitalize = (text: string): string =>
  text.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());

/** Yoga's name for `space-between` is `SpaceBetween`. React Native refuses a word that has none. */
function keyword(method: keyof Node, names: object, refused = ''): Setter {
  return (node, value: string) => {
    const constant = (names as Record<string, number>)[
      capitalize(
        value.replace('nowrap', 'no-wrap').replace(/^(ltr|rtl)$/, (word) => word.toUpperCase()),
      )
    ];
    if (constant === undefined || value === refused)
      throw new Error(`React Native cannot read "${value}" for ${method}`);
    (node[method] as (constant: number) => void)(constant);
  };
}

const SETTERS: Record<string, Setter> = {
  alignContent: keyword('setAlignContent', Align),
  alignItems: keyword('setAlignItems', Align, 'auto'),
  alignSelf: keyword('setAlignSelf', Align),
  boxSizing: keyword('setBoxSizing', BoxSizing),
  direction: keyword('setDirection', Direction),
  display: keyword('setDisplay', Display),
  flexDirection: keyword('setFlexDirection', FlexDirection),
  flexWrap: keyword('setFlexWrap', Wrap),
  justifyContent: keyword('setJustifyContent', Justify),
  overflow: keyword('setOverflow', Overflow),
  position: keyword('setPositionType', PositionType),
  gap: (node, value) => node.setGap(Gutter.All, value),
  rowGap: (node, value) => node.setGap(Gutter.Row, value),
  columnGap: (node, value) => node.setGap(Gutter.Column, value),
};
for (const key of 'width height minWidth minHeight maxWidth maxHeight flex flexBasis flexGrow flexShrink aspectRatio'.split(
  ' ',
)) {
  SETTERS[key] = (node, value) => node[`set${capitalize(key)}` as 'setWidth'](value);
}
for (const [suffix, edge] of Object.entries(EDGES)) {
  SETTERS[`margin${suffix}`] = (node, value) => node.setMargin(edge, value);
  SETTERS[`padding${suffix}`] = (node, value) => node.setPadding(edge, value);
  SETTERS[`border${suffix}Width`] = (node, value) => node.setBorder(edge, value);
  SETTERS[suffix.toLowerCase()] = (node, value) =>
    value === 'auto' ? node.setPositionAuto(edge) : node.setPosition(edge, value);
}

export function applyStyle(node: Node, style: HostStyle): void {
  for (const [key, value] of Object.entries(style)) {
    if (value === null) throw new Error(`React Native cannot read null or NaN for ${key}`);
    SETTERS[key]?.(node, value as never);
  }
  node.setAlwaysFormsContainingBlock(Boolean(style.transform ?? style.filter));
}
