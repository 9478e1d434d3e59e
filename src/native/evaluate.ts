import { sayNotOnNative } from '../shared/messages.js';
import { quote, report } from '../shared/report.js';
import type { Candidate, Cascade } from './cascade.js';
import type { Probe } from './decide.js';
import { finish, substitute } from './finish.js';
import { RUNTIME_VALUE } from './keys.js';
import type { Finished, NativeTable } from './table.js';

export type Contest = Pick<Cascade, 'candidates' | 'base'>;

/** Gives a property's value on one branch of conditions, or `undefined` if no class sets it. */
export type Evaluate = (key: string, cascade: Contest, probe: Probe) => Finished | undefined;

const MAX_REMEMBERED = 1_000;

export function createEvaluator(table: NativeTable): Evaluate {
  // Few shadows and line heights recur in many strings.
  const finished = new Map<string, Finished | undefined>();

  return function evaluate(key, cascade, probe) {
    /** The classes that had a part in the value, to name in a message. */
    const involved: Candidate[] = [];
    const path: string[] = [];
    let lacksColor = false;

    function findWinner(name: string, before = Infinity): number {
      const list = cascade.candidates[name] ?? [];
      let index = Math.min(list.length, before) - 1;
      while (index >= 0 && !list[index]!.conditions.every(probe.holds)) index--;
      return index;
    }

    function expand(candidate: Candidate): string | undefined {
      const { value, entry } = candidate;
      involved.push(candidate);
      if (typeof value !== 'object' || !value) return value === null ? undefined : `${value}`;
      return substitute(value, (name) => (name === RUNTIME_VALUE ? entry?.value : read(name)));
    }

    function read(name: string): string | undefined {
      if (path.includes(name)) return undefined;
      const winner = cascade.candidates[name]?.[findWinner(name)];
      path.push(name);
      const text = (winner && expand(winner)) ?? table.initial[name];
      path.pop();
      if (text !== undefined || name !== 'color') return text;
      lacksColor = typeof cascade.base.color !== 'string';
      return lacksColor ? undefined : (cascade.base.color as string);
    }

    // As in CSS, a value that cannot be used gives way to the next.
    for (let index = findWinner(key); index >= 0; index = findWinner(key, index)) {
      const candidate = cascade.candidates[key]![index]!;
      if (typeof candidate.value !== 'object' || !candidate.value) return candidate.value;
      involved.length = 0;
      const text = expand(candidate);
      if (text === undefined && !lacksColor) return null;

      const memo = `${key}:${text}`;
      if (text !== undefined && !finished.has(memo)) {
        if (finished.size >= MAX_REMEMBERED) finished.clear();
        finished.set(memo, finish(text, candidate.type ?? table.types[key]!, table.colors));
      }
      const value = finished.get(memo);
      if (value !== undefined) return value;
      if (process.env.NODE_ENV !== 'production' && !probe.open && candidate.entry) {
        reportFailure(involved, key, text, table);
      }
    }
    return undefined;
  };
}

function reportFailure(
  involved: Candidate[],
  key: string,
  text: string | undefined,
  table: NativeTable,
): void {
  const culprit =
    text === undefined
      ? involved.findLast(({ value }) => JSON.stringify(value).includes('["color"]'))
      : involved.findLast(({ entry }) => entry?.value);
  const { name } = (culprit ?? involved[0]!).entry!;
  const reason =
    text === undefined
      ? 'currentcolor is known only where the same tw() call sets a text colour'
      : `React Native cannot read ${quote(text)} as ${key}`;
  report(name, () => sayNotOnNative(name, reason, table.notes?.vocabulary.prefix));
}
