import { createRandom } from '../random.js';
import type { Tree, TreeElement, TreeNode } from './tree.js';

/** Each list holds rivals, so an element takes at most one class of it. */
const list = (...groups: string[]): string[][] => groups.map((group) => group.split(' '));

const PAINT = list(
  'bg-sky-100 bg-amber-200 bg-emerald-100',
  'border border-2 border-b-4',
  'p-1 p-3 px-4 py-2',
);
const TYPE = list(
  'text-xs text-sm text-lg',
  'font-bold font-medium',
  'text-red-700 text-slate-500',
  'leading-8 leading-tight',
);
const BLOCK = [...PAINT, ...TYPE, ...list('text-center text-right')];
const IN_FLOW = list(
  'mt-2 my-4 mb-6 -mt-1',
  'mx-auto ml-auto mx-2',
  'max-w-xs w-3/4 w-fit md:w-1/2',
);
const IN_FLEX = list(
  'flex-1 grow shrink-0',
  'self-end self-center',
  'order-first order-2',
  'm-1 ml-auto',
);
const IN_GRID = list(
  'col-span-2 md:col-span-2 col-start-2 row-span-2',
  'self-end justify-self-center',
);
const FLOW = list('space-y-3 divide-y');
const FLEX = list(
  'flex-col flex-wrap md:flex-col flex-row-reverse',
  'items-center items-start items-end',
  'justify-between justify-center justify-end',
  'gap-2 gap-x-4',
);
const GRID = list('gap-2 gap-x-4 gap-y-3', 'items-center items-start');
const COLUMNS =
  'grid-cols-2 grid-cols-3 md:grid-cols-4 grid-cols-[80px_1fr] grid-cols-[1fr_2fr]'.split(' ');

/** Deep enough for each mode to meet each other, and shallow enough for a word to fit a phone. */
const MAX_DEPTH = 3;

/** Seeded trees from a small grammar of blocks, inlines, flex and grid. */
export function createRandomTrees(count: number, seed = 1): Tree[] {
  const random = createRandom(seed);
  const pick = <Item>(items: readonly Item[]): Item => items[random(items.length)]!;
  const repeat = <Item>(most: number, make: () => Item): Item[] =>
    Array.from({ length: 1 + random(most) }, make);
  const some = (groups: string[][]): string[] => groups.filter(() => random(4) === 0).map(pick);
  const words = (most: number): string => repeat(most, () => 'n'.repeat(1 + random(4))).join(' ');
  const element = (tag: string, classes: string[], ...children: TreeNode[]): TreeElement => [
    tag,
    classes.length > 0 ? { class: classes.join(' ') } : {},
    ...children,
  ];

  function inline(): TreeNode {
    return pick<() => TreeNode>([
      () => words(5),
      () => words(2),
      () => element(pick(['span', 'a', 'strong']), some(TYPE), words(2)),
      () => element(pick(['span', 'button']), ['inline-block', ...some(PAINT)], words(1)),
    ])();
  }

  function box(depth: number, place: string[][]): TreeElement {
    const classes = [...some(place), ...some(BLOCK)];
    const children = (most: number, inside: string[][]): TreeElement[] =>
      repeat(most, () => box(depth + 1, inside));
    const leaves: (() => TreeElement)[] = [
      () => element(pick(['p', 'div', 'h2']), classes, words(8)),
      () => element('p', classes, ...repeat(3, inline).flatMap((one) => [one, ' '])),
      () => element('div', [...classes, 'h-8 min-w-8']),
      () => ['img', { class: pick(['size-8', 'w-12', 'h-6 w-auto']), width: 60, height: 40 }],
    ];
    const containers: (() => TreeElement)[] = [
      () => element(pick(['div', 'section']), [...classes, ...some(FLOW)], ...children(3, IN_FLOW)),
      () => element('div', [...classes, 'flex', ...some(FLEX)], ...children(3, IN_FLEX)),
      () =>
        element('div', [...classes, 'grid', pick(COLUMNS), ...some(GRID)], ...children(4, IN_GRID)),
    ];
    return pick(
      depth === 1 ? containers : depth < MAX_DEPTH ? [...leaves, ...containers] : leaves,
    )();
  }

  return Array.from({ length: count }, (_, index) => ({
    name: `random/${seed}/${index + 1}`,
    tree: element('div', ['p-2'], box(1, IN_FLOW)),
  }));
}
