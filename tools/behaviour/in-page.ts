/** These run in Chromium. Each is sent as text, so none can use anything from outside. */
import type { Observation, Seen } from './scenario.js';

export function readPicture(): Observation['picture'] {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  const picture: Observation['picture'] = {};
  /** The phone's model knows neither where a word stands in its line, nor whose a backdrop is. */
  function findUnder(x: number, y: number): string | undefined {
    let hit = document.elementFromPoint(x, y) as HTMLElement | null;
    const { left, right, top, bottom } = hit?.getBoundingClientRect() ?? new DOMRect();
    if (hit?.matches('dialog') && (x < left || x > right || y < top || y > bottom))
      return undefined;
    while (hit && (!hit.dataset.testid || getComputedStyle(hit).display === 'inline'))
      hit = hit.parentElement;
    return hit?.dataset.testid;
  }
  for (const element of document.querySelectorAll<HTMLElement>('[data-testid]')) {
    if (!element.checkVisibility()) continue;
    const style = getComputedStyle(element);
    const { x, y, width, height } = element.getBoundingClientRect();
    context.globalCompositeOperation = 'copy';
    context.fillStyle = style.backgroundColor;
    context.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
    const seen: Seen = {
      background: [red!, green!, blue!].map((one) => (one * alpha!) / 255).concat(alpha!),
      opacity: +style.opacity,
    };
    if (
      element.matches(
        'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=submit], [type=reset])',
      )
    )
      seen.text = (element as HTMLInputElement).value;
    else if (element.matches('select'))
      seen.text = (element as HTMLSelectElement).selectedOptions[0]?.text.replace(/\s/g, '') ?? '';
    else if (![...element.querySelectorAll('[data-testid]')].some((one) => one.checkVisibility()))
      seen.text = (
        (element as HTMLInputElement).type === 'submit' && element.matches('input')
          ? (element as HTMLInputElement).value
          : (element.innerText ?? '')
      ).replace(/\s/g, '');
    if (style.display !== 'inline' && style.display !== 'contents') {
      seen.rect = [x, y, width, height];
      seen.under = findUnder(x + width / 2, y + height / 2);
    }
    picture[element.dataset.testid!] = seen;
  }
  return picture;
}

export async function comeToRest(): Promise<void> {
  for (let still = 0; still < 3; still++) {
    await new Promise(requestAnimationFrame);
    // Radix answers a change of size 10 ms later. Timers run in their order, however busy the machine is.
    if (still === 1) await new Promise((resolve) => setTimeout(resolve, 10));
    const moving = document
      .getAnimations()
      .filter(
        (one) =>
          one.playState === 'running' && one.effect!.getComputedTiming().endTime !== Infinity,
      );
    if (moving.length > 0) still = 0;
    await Promise.allSettled(moving.map(({ finished }) => finished));
  }
}

/** A real finger would add a fling, and lose the way that it takes to start. */
export function scrollAt({
  at,
  x,
  y,
}: {
  at: { x: number; y: number };
  x: number;
  y: number;
}): void {
  for (let one = document.elementFromPoint(at.x, at.y); one; one = one.parentElement) {
    const { overflowX, overflowY } = getComputedStyle(one);
    const hasRoom = x ? one.scrollWidth > one.clientWidth : one.scrollHeight > one.clientHeight;
    if (
      hasRoom &&
      (one === document.documentElement || /auto|scroll/.test(x ? overflowX : overflowY))
    )
      return one.scrollBy(x, y);
  }
}
