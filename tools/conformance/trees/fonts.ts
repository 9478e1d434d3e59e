import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Each character of `mono` is 0.6 em wide. `roboto` is Android's own font, whose letters differ. */
export type FontName = 'mono' | 'roboto';

export const FAMILIES: Record<FontName, string> = {
  mono: '"Liberation Mono", monospace',
  roboto: '"Packaged Roboto"',
};

export function printFontFaces(font: FontName): string {
  return (font === 'roboto' ? ['normal', 'italic'] : [])
    .map((style) => {
      const file = createRequire(import.meta.url).resolve(
        `@fontsource-variable/roboto/files/roboto-latin-wght-${style}.woff2`,
      );
      return `@font-face { font-family: ${FAMILIES.roboto}; font-style: ${style}; font-weight: 100 900; src: url(data:font/woff2;base64,${readFileSync(file, 'base64')}) }`;
    })
    .join('\n');
}
