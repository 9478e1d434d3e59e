/** A scenario in Chromium, with React DOM and a touch screen. */
import type { Browser, Page } from 'playwright-core';
import type { Point } from '../harness/fabric/surface.js';
import { comeToRest, readPicture, scrollAt } from './in-page.js';
import { HOLD, WINDOW, type Device, type Place, type Stage, type Step } from './scenario.js';

declare const stage: Stage;

export interface BrowserDevice extends Device {
  page: Page;
  steps: Record<string, Step[]>;
  /** The width of a character, in em. */
  pitch: number;
}

/** Scenarios ask for no more delay than this. */
const HOVER = 100;

const KEYS: Readonly<Record<string, string>> = { '\n': 'Enter', '\b': 'Backspace' };

export async function openBrowser(
  browser: Browser,
  { css, script }: { css: string; script: string },
): Promise<BrowserDevice> {
  const page = await browser.newPage({ viewport: WINDOW, hasTouch: true, isMobile: true });
  const session = await page.context().newCDPSession(page);
  const messages: string[] = [];
  page.on(
    'console',
    (message) => /warning|error/.test(message.type()) && messages.push(message.text()),
  );
  page.on('pageerror', (error) => messages.push(error.message));
  const body = `<!doctype html><meta name="viewport" content="width=device-width, initial-scale=1, minimum-scale=1"><style>${css}</style><div id="root"></div><script src="/app.js"></script>`;
  await page.route('**', (route) => {
    const { pathname } = new URL(route.request().url());
    // The first line is for the functions that tsx has compiled.
    const source = `var __name = (own) => own;\n${script}`;
    return route.fulfill(
      pathname === '/'
        ? { body, contentType: 'text/html' }
        : pathname === '/app.js'
          ? { body: source, contentType: 'text/javascript; charset=utf-8' }
          : { status: 204 },
    );
  });
  const load = (): Promise<unknown> => page.goto('https://app.test/');
  await load();

  /** Touches are a second apart to Chromium, so that two taps are no double one. */
  let timestamp = 0;
  function touch(type: 'touchStart' | 'touchMove' | 'touchEnd', at?: Point): Promise<unknown> {
    timestamp =
      type === 'touchStart' ? Math.max(timestamp + 1, Date.now() / 1000) : timestamp + 0.1;
    return session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: at ? [at] : [],
      timestamp,
    });
  }

  async function find(place: Place): Promise<Point> {
    if (typeof place !== 'string') return { x: place[0], y: place[1] };
    const rect = await page.evaluate(
      (id) =>
        document.querySelector(`[data-testid="${id}"]`)?.getBoundingClientRect().toJSON() as
          DOMRect | undefined,
      place,
    );
    if (!rect) throw new Error(`Chromium has no "${place}".`);
    return { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 };
  }

  async function act(step: Step, index: number): Promise<unknown> {
    if (step[0] === 'call') return page.evaluate((own) => stage.call(own), index);
    if (step[0] === 'wait') return page.waitForTimeout(step[1]);
    if (step[0] === 'back') return page.keyboard.press('Escape');
    if (step[0] === 'type') {
      for (const key of step[1]) await page.keyboard.press(KEYS[key] ?? key);
      return undefined;
    }
    const at = await find(step[1]);
    const { x = 0, y = 0 } = step[2] ?? {};
    if (step[0] === 'scroll') return page.evaluate(scrollAt, { at, x, y });
    if (step[0] === 'hover')
      return page.mouse.move(at.x, at.y).then(() => page.waitForTimeout(HOVER));
    await touch('touchStart', at);
    if (step[0] === 'hold') await page.waitForTimeout(HOLD);
    if (step[0] === 'drag') await touch('touchMove', { x: at.x + x, y: at.y + y });
    return touch('touchEnd');
  }

  return {
    page,
    steps: await page.evaluate(() => stage.listSteps()),
    pitch: await page.evaluate(() => {
      const context = new OffscreenCanvas(1, 1).getContext('2d')!;
      context.font = `100px ${getComputedStyle(document.body).fontFamily}`;
      return context.measureText('0').width / 100;
    }),
    async open(name) {
      await load();
      await page.evaluate((own) => stage.open(own), name);
      await page.evaluate(comeToRest);
    },
    async perform(step, index) {
      await act(step, index);
      await page.evaluate(comeToRest);
    },
    observe: async () => ({
      log: await page.evaluate(() => stage.takeLog()),
      picture: await page.evaluate(readPicture),
      attributes: await page.evaluate(() => stage.readAttributes()),
      messages: messages.splice(0),
    }),
  };
}
