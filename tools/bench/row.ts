export interface Row {
  what: string;
  ours: string;
  against: string;
  ratio?: number;
  target: string;
  /** Absent where there is no target. */
  isMet?: boolean;
}

export function compare(
  what: string,
  ours: number,
  [peer, theirs]: [string, number],
  format: (amount: number) => string,
  limit?: number,
): Row {
  const ratio = ours / theirs;
  const isMet = limit === undefined ? undefined : ratio <= limit;
  return {
    what,
    ours: format(ours),
    against: `${peer}: ${format(theirs)}`,
    ratio,
    target: limit ? `${limit}x` : '',
    isMet,
  };
}

export function bound(
  what: string,
  ours: number,
  format: (amount: number) => string,
  limit?: number,
): Row {
  const isMet = limit === undefined ? undefined : ours <= limit;
  return {
    what,
    ours: format(ours),
    against: '',
    target: limit === undefined ? '' : format(limit),
    isMet,
  };
}

export const asNanoseconds = (amount: number): string =>
  `${amount.toFixed(amount < 100 ? 1 : 0)} ns`;
export const asMilliseconds = (amount: number): string =>
  `${amount.toFixed(amount < 1 ? 2 : amount < 100 ? 1 : 0)} ms`;
export const asKilobytes = (amount: number): string =>
  `${(amount / 1000).toFixed(amount < 100_000 ? 2 : 0)} kB`;
export const asMegabytes = (amount: number): string => `${(amount / 1e6).toFixed(1)} MB`;

export function median(amounts: readonly number[]): number {
  return amounts.toSorted((a, b) => a - b)[amounts.length >> 1]!;
}

export function printRows(rows: readonly Row[]): string {
  const lines = rows.map(({ what, ours, against, ratio, target, isMet }) => {
    const verdict = isMet === undefined ? '' : isMet ? 'met' : '**missed**';
    return `| ${what} | ${ours} | ${against} | ${ratio ? `${ratio.toFixed(2)}x` : ''} | ${target} | ${verdict} |`;
  });
  return [
    '| What | Ours | Against | Ratio | At most | |',
    '| --- | --- | --- | --- | --- | --- |',
    ...lines,
  ].join('\n');
}
