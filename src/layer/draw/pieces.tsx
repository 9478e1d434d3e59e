import type { ComponentType, ReactNode } from 'react';
import { Animated, Text, View } from 'react-native';
import type { Piece, Slot } from '../layout/slot.js';
import type { Text as TextValues } from '../style/inherited.js';
import type { Box } from '../tree/box.js';
import { getTextProps } from './host-props.js';
import { getTextStyle, toBoxStyle, toTextStyle, type HostStyle } from './host-style.js';
import { OpaqueChild } from './opaque.js';
import { useTransition } from './transition.js';

type GetElement = (tag: string) => ComponentType<{ box: Box; slot: Slot }>;

/** Its host must not change, or the component would be remounted. */
function holdsComponent({ pieces }: { pieces: Piece[] }): boolean {
  return pieces.some(
    (piece) =>
      typeof piece === 'object' &&
      (piece.kind === 'opaque' || (piece.kind === 'box' && piece.box.isStateful)),
  );
}

function MovingText({
  box,
  timing,
  style,
  ...props
}: {
  box?: Box;
  timing?: string;
  style: HostStyle;
  children: ReactNode;
}): ReactNode {
  const moving = useTransition(
    { box: box!, values: { color: style.color as string }, timings: { color: timing! } },
    false,
  );
  return <Animated.Text {...props} style={{ ...style, ...moving }} />;
}

/** The children of a box's host. */
export function drawPieces(
  pieces: readonly Piece[],
  parent: Box,
  getElement: GetElement,
): ReactNode {
  const { inherited } = parent.style;
  const isRtl = inherited.text.direction === 'rtl';
  // An anonymous box is neither a containing block nor the target of a touch.
  const anonymous = { position: 'static' } as const;

  const { colorTransition } = inherited.text;

  function draw(piece: Piece): ReactNode {
    if (typeof piece === 'string') return piece;
    if (piece.kind === 'opaque')
      return (
        <OpaqueChild key={piece.child.key} child={piece.child} slot={piece.slot} parent={parent} />
      );
    if (piece.kind === 'box') {
      const Element = getElement(piece.box.tag);
      return <Element key={piece.box.key} box={piece.box} slot={piece.slot} />;
    }
    const style = { ...anonymous, ...toBoxStyle(piece.values, isRtl) };
    if (piece.kind === 'view')
      return (
        <View key={piece.key} style={style} pointerEvents="box-none">
          {drawAll(piece.pieces)}
        </View>
      );
    const moves = colorTransition !== undefined && !holdsComponent(piece);
    const Host = (moves ? MovingText : Text) as typeof MovingText;
    const own = piece.text
      ? toTextStyle(piece.text as TextValues, inherited)
      : getTextStyle(inherited);
    const { props, style: extra } = getTextProps(parent, piece.props);
    return (
      <Host
        key={piece.key}
        {...props}
        {...(moves && { box: parent, timing: colorTransition })}
        style={{ ...own, ...style, ...extra }}
      >
        {drawAll(piece.pieces)}
      </Host>
    );
  }

  function drawAll(list: readonly Piece[]): ReactNode {
    return list.length === 1 && typeof list[0] === 'string' ? list[0] : list.map(draw);
  }

  return drawAll(pieces);
}
