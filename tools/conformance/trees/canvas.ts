import type { Browser, Page } from 'playwright-core';
import { openPage } from '../../harness/web-app.js';
import { runInPage } from '../in-page.js';
import { FAMILIES, printFontFaces, type FontName } from './fonts.js';
import type { Mark } from './mark.js';
import { readPicture } from './picture.js';
import { readScrollers } from './scrollers.js';
import type { Size, TreeElement } from './tree.js';

/** One font and plain line breaking, so that only layout can differ. An animation stays at its start. */
const printLeveller = (font: FontName): string => `${printFontFaces(font)}
*, ::before, ::after, ::marker, ::placeholder {
  font-family: ${FAMILIES[font]} !important;
  text-wrap-style: auto !important;
  animation-play-state: paused !important;
  transition: none !important;
  scrollbar-width: none !important;
}`;

/** A page that shows one tree at a time. */
export interface Canvas {
  page: Page;
  /** Warnings, errors and exceptions. */
  messages: string[];
  resize: (size: Size) => Promise<void>;
  read: (options?: { isStrict?: boolean }) => Promise<Mark[]>;
}

/** A way to draw a tree: as plain Tailwind, or through the product on one platform. */
export interface Painter extends Canvas {
  draw: (tree: TreeElement) => Promise<void>;
}

export async function openCanvas(
  browser: Browser,
  css: string,
  { script, font = 'mono' }: { script?: string; font?: FontName } = {},
): Promise<Canvas> {
  const { page, messages } = await openPage(browser, { css: css + printLeveller(font), script });
  await page.evaluate('Promise.all([...document.fonts].map((face) => face.load()))');
  const session = await page.context().newCDPSession(page);
  return {
    page,
    messages,
    resize: (size) => page.setViewportSize(size),
    async read(options) {
      await page.evaluate(
        'Promise.all([...document.images].map((image) => image.decode().catch(() => {})))',
      );
      await page.evaluate(
        'document.getAnimations().forEach((one) => one.effect.getComputedTiming().endTime < Infinity && one.finish())',
      );
      const picture = await readPicture(session, options?.isStrict, font === 'mono');
      return [...picture, ...(await runInPage(page, readScrollers, null))];
    },
  };
}

/** Two screenshots side by side, each under its caption. */
export async function shootPair(
  browser: Browser,
  sides: readonly [caption: string, canvas: Canvas][],
): Promise<Buffer> {
  let body = '';
  for (const [caption, { page }] of sides) {
    const png = (await page.screenshot({ fullPage: true })).toString('base64');
    body += `<figure><figcaption>${caption}</figcaption><img src="data:image/png;base64,${png}"></figure>`;
  }
  const { page } = await openPage(browser, {
    css: 'body{margin:0} #root{display:flex;width:max-content;background:#ddd;font:14px/2 sans-serif} figure{margin:8px} img{display:block}',
    body,
  });
  const shot = await page.locator('#root').screenshot();
  await page.close();
  return shot;
}
