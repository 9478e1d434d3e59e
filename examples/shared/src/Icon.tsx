import { styled } from 'strictwind/react';
import { Glyph } from './Glyph';

/** Takes its colour and size from classes. An icon from a package is wrapped in the same way. */
export const Icon = styled(Glyph, { props: { color: 'color', size: 'width' } });
