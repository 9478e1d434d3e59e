export interface Difference {
  scenario: string;
  /** The node and the property. */
  where: string;
  /** Absent where `actual` tells the whole difference. */
  expected?: string;
  actual: string;
}

export interface Verdict {
  text: string;
  /** Development messages about its classes. */
  reports: string[];
  differences: Difference[];
}

const SHOWN_PER_STRING = 4;

export function printDifferences({ text, differences }: Verdict): string {
  const lines = differences
    .slice(0, SHOWN_PER_STRING)
    .map(
      ({ scenario, where, expected, actual }) =>
        `    ${where}: ${actual}${expected === undefined ? '' : `, but Tailwind gives ${expected}`} (${scenario})`,
    );
  const hidden = differences.length - lines.length;
  return [`  ${text}`, ...lines, ...(hidden > 0 ? [`    and ${hidden} more`] : [])].join('\n');
}

export function printShare(label: string, count: number, total: number): string {
  // Rounded down, so that 100% means all.
  return `${label}: ${count} of ${total} (${(Math.floor((count / total) * 1000) / 10).toFixed(1)}%)`;
}
