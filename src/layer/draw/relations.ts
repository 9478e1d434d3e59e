import { answer } from '../conditions/match.js';
import type { ElementNode, Link } from '../conditions/node.js';
import type { Sheet } from '../style/sheet.js';

/** The answers to the conditions of an element and of its pseudo-elements. */
export function answerAll(sheet: Sheet, node: ElementNode): string {
  return [sheet, ...Object.values(sheet.pseudo)]
    .map(({ conditions }) => answer(conditions, node))
    .join('');
}

/**
 * The effect that calls `refresh` when an element above changes one of the answers. `looksFar`: they
 * may depend on any ancestor, and not only on the element's own place.
 */
export function watchAnswers(
  listAnswers: () => string,
  link: Link | undefined,
  looksFar: boolean,
  refresh: () => void,
  answers = listAnswers(),
): () => (() => void) | undefined {
  return () => {
    if (!answers) return undefined;
    const check = (): void => void (listAnswers() !== answers && refresh());
    const chain: Link[] = [];
    for (let one = link; one; one = looksFar ? one.outer : undefined) chain.push(one);
    for (const { listeners } of chain) listeners.add(check);
    return () => chain.forEach(({ listeners }) => listeners.delete(check));
  };
}
