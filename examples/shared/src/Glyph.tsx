import type { SVGProps } from 'react';
import { GLYPHS, type GlyphProps } from './glyphs';

type Props = GlyphProps & Pick<SVGProps<SVGSVGElement>, 'className' | 'style'>;

export function Glyph({ name, color = 'currentColor', size = 24, ...rest }: Props) {
  return (
    <svg aria-hidden viewBox="0 0 24 24" width={size} height={size} {...rest}>
      <path
        d={GLYPHS[name]}
        fill="none"
        stroke={color}
        strokeWidth={2}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
