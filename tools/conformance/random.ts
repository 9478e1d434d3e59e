import { twMerge } from 'tailwind-merge';

/** Utilities that compete for a property, with shorthands and longhands mixed. */
const RIVALS = [
  'p-2 p-4 px-6 py-1 pl-3 pr-8 pt-5 ps-7 pe-1 p-0',
  'm-2 m-0 mx-4 my-5 mt-1 -ml-3 ms-6 mb-8 mx-auto',
  'bg-red-500 bg-blue-700 bg-black/50 bg-white bg-transparent bg-[#123456]',
  'text-sm text-2xl text-base/8 leading-4 leading-loose text-[13px]',
  'text-red-500 text-sky-800/70 text-white border border-green-600',
  'flex hidden block inline-flex grid',
  'w-4 w-1/2 w-full size-8 h-10 size-[3px] container max-w-md',
  'rounded-sm rounded-full rounded-t-lg rounded-tl-none rounded-s-xl rounded-r-md',
  'border border-4 border-x-2 border-t-8 border-l-0 border-s-4 border-y-2 border-dashed border-none',
  'border-2 border-red-500 border-x-blue-500 border-l-black border-t-green-500 border-y-white',
  'shadow-sm shadow-lg shadow-none shadow-red-500/20 ring-2 ring-4 ring-blue-500 ring-offset-2 inset-shadow-sm',
  'translate-x-4 -translate-y-1/2 translate-2 scale-95 scale-x-110 rotate-45 -rotate-6 skew-x-6',
  'absolute inset-0 inset-x-4 inset-y-2 left-1 top-8 right-1/2 inset-s-3',
  'bg-linear-to-r bg-linear-45 from-red-500 from-lime-300 via-white to-blue-500 to-80% bg-none',
  'blur-sm blur-none brightness-50 grayscale drop-shadow-md filter-none',
  'overflow-hidden overflow-x-auto overflow-visible truncate line-clamp-2 text-wrap whitespace-pre',
  'flex-1 flex-none grow shrink-0 basis-1/3 flex-auto',
  'gap-2 gap-x-4 gap-y-8 gap-0',
  'opacity-50 opacity-100 opacity-0 invisible visible',
  'space-y-4 space-y-1 space-x-2 divide-y',
].map((family) => family.split(' '));

const SHARED_VARIANTS =
  'sm md lg xl max-md max-lg min-[900px] md:max-xl dark hover focus active focus-visible portrait landscape motion-safe motion-reduce not-hover';

const VARIANTS = {
  native: `${SHARED_VARIANTS} ios android native web`.split(' '),
  layer:
    `${SHARED_VARIANTS} ios android native web rtl ltr first last odd not-last group-active group-focus in-active peer-focus peer-data-[state=open] group-data-[state=open] focus-within data-[state=open] aria-expanded not-aria-expanded disabled empty @md @max-md before *`.split(
      ' ',
    ),
  web: `${SHARED_VARIANTS} web rtl ltr first group-hover peer-focus data-[state=open] aria-expanded has-[svg] @md supports-[display:grid] before * [&>svg]`.split(
    ' ',
  ),
};

/** Mulberry32. */
export function createRandom(seed: number): (below: number) => number {
  let state = seed;
  return (below) => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) % below;
  };
}

/**
 * Strings in which utilities compete under different variants. None has a class that a later one
 * removes, since there `tw()` departs from Tailwind on purpose.
 */
export function createRandomStrings(
  count: number,
  platform: keyof typeof VARIANTS,
  seed = 1,
): string[] {
  const random = createRandom(seed);
  const pick = <Item>(items: readonly Item[]): Item => items[random(items.length)]!;
  const strings = new Set<string>();
  while (strings.size < count) {
    const family = pick(RIVALS);
    const byStack = new Map<string, string>();
    for (let remaining = 2 + random(5); remaining > 0; remaining--) {
      const variants = [
        ...new Set(
          Array.from({ length: pick([0, 1, 1, 1, 2, 2, 3]) }, () => pick(VARIANTS[platform])),
        ),
      ];
      // Nothing can follow a pseudo-element.
      variants.sort((a, b) => Number(a === 'before') - Number(b === 'before'));
      const name = [...variants, pick(family) + (random(12) === 0 ? '!' : '')].join(':');
      byStack.set(
        [...new Set(variants.flatMap((variant) => variant.split(':')))].sort().join(),
        name,
      );
    }
    const text = [...byStack.values()].join(' ');
    if (byStack.size > 1 && twMerge(text) === text) strings.add(text);
  }
  return [...strings];
}
