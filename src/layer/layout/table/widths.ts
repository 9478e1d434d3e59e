/** CSS Tables 3, section 3.9.3: how a table's width is shared out among its columns. */
import { sum } from '../../style/values.js';
import type { Column } from './grid.js';

export function distributeWidth(
  columns: readonly Column[],
  width: number,
  isFixed: boolean,
): number[] {
  const getShare = ({ percent, minContent }: Column): number =>
    Math.max(minContent, (percent * width) / 100);
  const guesses = [
    columns.map((one) => (isFixed ? one.maxContent : one.minContent)),
    columns.map((one) => (one.percent ? getShare(one) : isFixed ? one.maxContent : one.minContent)),
    columns.map((one) =>
      one.percent ? getShare(one) : one.isConstrained ? one.maxContent : one.minContent,
    ),
    columns.map((one) => (one.percent ? getShare(one) : one.maxContent)),
  ];
  const next = guesses.findIndex((guess) => sum(guess) >= width);
  if (next === 0) return guesses[0]!;
  if (next > 0) {
    const [low, high] = [guesses[next - 1]!, guesses[next]!];
    const share = (width - sum(low)) / (sum(high) - sum(low));
    return low.map((one, index) => one + (high[index]! - one) * share);
  }

  // What is left goes to the first kind of column that the table has.
  const most = guesses[3]!;
  const isFree = ({ percent, isConstrained }: Column): boolean => !percent && !isConstrained;
  const weights = [
    columns.map((one) => (isFree(one) ? one.maxContent : 0)),
    columns.map((one) => Number(isFree(one))),
    columns.map((one) => (one.percent ? 0 : one.maxContent)),
    columns.map((one) => one.percent || 1e-6),
  ].find((all) => sum(all) > 0);
  return most.map((one, index) => one + ((width - sum(most)) * weights![index]!) / sum(weights!));
}
