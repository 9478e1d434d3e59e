import { Path, Svg, type SvgProps } from 'react-native-svg';
import { GLYPHS, type GlyphProps } from './glyphs';

export function Glyph({ name, color, size = 24, style }: GlyphProps & Pick<SvgProps, 'style'>) {
  return (
    <Svg aria-hidden viewBox="0 0 24 24" width={size} height={size} style={style}>
      <Path
        d={GLYPHS[name]}
        fill="none"
        stroke={color}
        strokeWidth={2}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </Svg>
  );
}
