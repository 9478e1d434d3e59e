/** Tailwind 3's names that Tailwind 4 refuses or misreads. Those that it still takes are not here. */
import { quote } from './report.js';
import { splitVariants } from './split-variants.js';

export interface Renaming {
  message: string;
  /** The class to write instead, where the old one says enough. */
  suggestion?: string;
}

const OPACITY = /^(!?)(bg|text|border|divide|ring|placeholder)-opacity-(.+)$/;
const NO_BLUR = /^(!?(?:backdrop-)?blur)-0(!?)$/;

/** Tailwind 3's utilities, by their first word. A plugin's `anchor-[--a]` means the name itself. */
const TAKES_NO_NAME =
  /^!?-?([pm][xytrblse]?|[whz]|accent|aspect|auto|backdrop|basis|bg|blur|border|bottom|brightness|caret|columns|content|contrast|decoration|delay|divide|drop|duration|ease|end|fill|flex|font|from|gap|grid|grow|indent|inset|leading|left|line|max|min|object|opacity|order|origin|outline|placeholder|right|ring|rotate|rounded|scale|scroll-[pm][xytrblse]?|shadow|shrink|size|skew|space|start|stroke|text|to|top|tracking|translate|underline|via)-/;
const BARE_VARIABLE = /(-|\/)\[((?:[a-z-]+:)?--[\w-]+(?:,[^\]]*)?)\](?=$|[/!])/g;

const TAKES_SPACES = /^!?(grid-cols|grid-rows|object)-\[/;

/** For a class that Tailwind 4 does not have. */
export function findRemoved(name: string): Renaming | undefined {
  const [variants, utility] = splitUtility(name);
  const [, important, root, amount] = OPACITY.exec(utility) ?? [];
  if (amount) {
    const example = `${variants}${important}${root}-black/${amount.replace(/^\[(--.*)\]/, '($1)')}`;
    return {
      message: `${quote(name)} is from Tailwind 3. Put the opacity after the colour, as in ${quote(example)}.`,
    };
  }
  return rename(name, variants + utility.replace(NO_BLUR, '$1-none$2'), '');
}

/** For a class that Tailwind 4 takes, and turns into CSS that no browser reads. */
export function findMisread(name: string): Renaming | undefined {
  if (!name.includes('[')) return undefined;
  const [variants, utility] = splitUtility(name);
  let mended = TAKES_NO_NAME.test(utility) ? utility.replace(BARE_VARIABLE, '$1($2)') : utility;
  if (TAKES_SPACES.test(mended)) mended = replaceOuterCommas(mended);
  return rename(name, variants + mended, ', and has no effect in Tailwind 4');
}

function splitUtility(name: string): [variants: string, utility: string] {
  const utility = splitVariants(name).pop()!;
  return [name.slice(0, name.length - utility.length), utility];
}

function replaceOuterCommas(utility: string): string {
  let depth = 0;
  return utility.replace(/[(),]/g, (char) => {
    if (char === ',') return depth === 0 ? '_' : char;
    depth += char === '(' ? 1 : -1;
    return char;
  });
}

function rename(name: string, suggestion: string, effect: string): Renaming | undefined {
  if (suggestion === name) return undefined;
  return {
    message: `${quote(name)} is from Tailwind 3${effect}. Write ${quote(suggestion)}.`,
    suggestion,
  };
}
