/** Where each scroller starts, and how far it goes. A picture at rest shows neither. */
import type { Mark } from './mark.js';

/** Runs in the page. For each axis along which an element scrolls, a mark that reaches from the start of its content to the end. */
export function readScrollers(): Mark[] {
  /** Less than this is a matter of rounding. */
  const LEAST_TRAVEL = 4;
  const axes = [
    ['sideways', 'overflowX', 'scrollLeft', 'x', 'width', 'a'],
    ['down', 'overflowY', 'scrollTop', 'y', 'height', 'd'],
  ] as const;
  return Array.from(document.querySelectorAll('#root :not(textarea, select)')).flatMap((element) =>
    axes.flatMap(([name, overflow, offset, start, length, scale]): Mark | [] => {
      const style = getComputedStyle(element);
      if (!/auto|scroll/.test(style[overflow])) return [];
      if (!element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return [];
      const [rest, least, most] = [element[offset], -1e7, 1e7].map((to) => {
        element.scrollTo({ [start === 'x' ? 'left' : 'top']: to, behavior: 'instant' });
        return element[offset];
      }) as [number, number, number];
      element.scrollTo({ [start === 'x' ? 'left' : 'top']: rest, behavior: 'instant' });
      if (most - least < LEAST_TRAVEL) return [];
      const frame = element.getBoundingClientRect();
      // An inverted list is a scroller that is turned upside down.
      const before = new DOMMatrix(style.transform)[scale] < 0 ? most - rest : rest - least;
      return {
        kind: `content that scrolls ${name}`,
        owner: element.closest<HTMLElement>('[data-testid]:not([data-testid] *)')?.dataset.testid,
        x: 0,
        y: 0,
        width: 0,
        height: 0,
        [start]: frame[start] - before,
        [length]: frame[length] + most - least,
        traits: {},
      };
    }),
  );
}
