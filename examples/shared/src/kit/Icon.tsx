import { tw, type Input } from 'strictwind';
import { html } from 'strictwind/react';

/** Outlines in a square of 24. */
const GLYPHS = {
  peak: 'M2 20 9 6l4 8 3-4 6 10Z',
  route: 'M4 20h11a4 4 0 0 0 0-8H9a4 4 0 0 1 0-8h11m-2-2 2 2-2 2',
  plus: 'M12 5v14M5 12h14',
  sun: 'M8 12a4 4 0 1 0 8 0 4 4 0 1 0-8 0M12 2v2m0 16v2M2 12h2m16 0h2M5 5l1.4 1.4M19 5l-1.4 1.4M5 19l1.4-1.4M19 19l-1.4-1.4',
  moon: 'M10 3.5A8.7 8.7 0 1 0 20.5 14 8 8 0 0 1 10 3.5Z',
  screen: 'M3 5h18v11H3ZM12 16v4m-4 0h8',
  info: 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0M12 11v5m0-8v.01',
  more: 'M12 5v.01M12 12v.01M12 19v.01',
  busy: 'M21 12a9 9 0 1 1-9-9',
};

export function Icon({ name, style }: { name: keyof typeof GLYPHS; style?: Input }) {
  return (
    <html.svg
      aria-hidden
      viewBox="0 0 24 24"
      strokeLinecap="round"
      strokeLinejoin="round"
      style={tw('fill-none stroke-current stroke-2', style)}
    >
      <html.path d={GLYPHS[name]} />
    </html.svg>
  );
}
