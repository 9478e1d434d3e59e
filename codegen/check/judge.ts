import { MARKER_CLASS } from '../../src/shared/lookup.js';
import {
  sayNeedsLayer,
  sayNotOnNative,
  sayNotOnWeb,
  sayPartlyOnWeb,
  sayUnknown,
} from '../../src/shared/messages.js';
import { quote } from '../../src/shared/report.js';
import { findMisread, findRemoved } from '../../src/shared/tailwind-3.js';
import { getDescriber } from '../describe/describe.js';
import { describeTemplate } from '../describe/runtime-values.js';
import { toNativeEntry } from '../native/entries.js';
import { HOLE } from '../sources/syntax.js';
import { toTemplate } from '../sources/templates.js';
import type { Theme } from '../theme/load.js';
import { getSpeller } from '../theme/vocabulary.js';
import { toWebClass } from '../web/atoms.js';
import { listLiterals } from '../web/literals.js';

export type Platform = 'web' | 'native';

export interface Fault {
  kind: 'unknown' | 'outdated' | 'dynamic' | 'unsupported';
  message: string;
  /** The nearest class that Tailwind knows. */
  suggestion?: string;
}

export type Judge = (name: string, platform: Platform, written?: string) => Fault | undefined;

/** Makes the function that says what is wrong with a class. `names` are all the classes in use. */
export function createJudge(theme: Theme, names: readonly string[], hasLayer = true): Judge {
  const describer = getDescriber(theme.system);
  const webClasses = names.flatMap((name) => describer.describe(name) ?? []).map(toWebClass);
  const literals = new Set(
    listLiterals(
      webClasses.filter((one) => typeof one !== 'string'),
      theme,
      names,
    ),
  );

  function findUnknown(name: string, written: string): Fault {
    const removed = findRemoved(written);
    if (removed) return { kind: 'outdated', ...removed };
    const guess = name.includes(HOLE) ? undefined : getSpeller(theme.system).suggest(name);
    const suggestion = guess && describer.describe(guess) ? guess : undefined;
    return { kind: 'unknown', message: sayUnknown(written, suggestion), suggestion };
  }

  return (name, platform, written = name) => {
    const template = name.includes(HOLE) ? toTemplate(name) : '';
    if (template === undefined) {
      return {
        kind: 'dynamic',
        message: `${quote(written)} is built at run time, so no table can hold it. Choose between whole class names (isOn ? "bg-red-500" : "bg-blue-500"), or put the value in brackets (\`bg-[\${colour}]\`).`,
      };
    }
    const unsupported = (reason: string): Fault => ({
      kind: 'unsupported',
      message:
        platform === 'web'
          ? sayNotOnWeb(written, reason)
          : sayNotOnNative(written, reason, theme.system.prefix),
    });

    const descriptions = template
      ? describeTemplate(template, describer).filter((one) => one.name !== one.candidate)
      : [describer.describe(name) ?? []].flat();
    if (descriptions.length === 0) {
      const bare = name.replace(/(^|:)web:/, '$1');
      if (MARKER_CLASS.test(bare)) return undefined;
      if (!literals.has(bare)) return findUnknown(name, written);
      if (platform === 'web' || bare !== name) return undefined;
    }
    const misread = findMisread(written);
    if (misread) return { kind: 'outdated', ...misread };

    // A class of the stylesheet has no description.
    const outcomes =
      platform === 'web'
        ? descriptions.map(toWebClass)
        : (descriptions.length > 0 ? descriptions : [undefined]).map((one) =>
            toNativeEntry(one?.name ?? name, one, theme),
          );
    const isSkipped = outcomes.every((outcome) => typeof outcome === 'string' && outcome !== '');
    if (isSkipped) return unsupported(outcomes[0] as string);
    const lacks = outcomes.map((outcome) => {
      if (typeof outcome === 'string') return undefined;
      if ('faults' in outcome)
        return outcome.faults[0] && sayPartlyOnWeb(written, outcome.faults[0]);
      return !hasLayer && outcome.needsLayer && sayNeedsLayer(written, outcome.needsLayer);
    });
    return lacks.every(Boolean) ? { kind: 'unsupported', message: lacks[0] as string } : undefined;
  };
}
