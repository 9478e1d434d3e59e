import { DARK } from '../../src/native/decide.js';
import type { Alternatives } from '../../src/native/table.js';
import { getRootVariables } from '../describe/variables.js';
import { memoizeFor } from '../memoize.js';
import type { Theme } from '../theme/load.js';
import { ALWAYS, both, readAtRule } from './conditions.js';
import { Unsupported } from './unsupported.js';

/** One state of the app's root variables, such as "dark". */
export interface Scene {
  /** The conditions that hold in it. All others do not. */
  conditions: readonly string[];
  /** The value as written, for a variable that the app sets in this scene. */
  read: (name: string) => string | undefined;
}

const MAX_CONDITIONS = 6;

const getDefinitions = memoizeFor((theme: Theme) => {
  const definitions = new Map<string, { value: string; when: Alternatives }[]>();
  for (const [name, list] of getRootVariables(theme)) {
    definitions.set(
      name,
      list.map(({ value, atRules, isDark }) => ({ value, when: readConditions(atRules, isDark) })),
    );
  }
  return definitions;
});

function readConditions(atRules: string[], isDark: boolean): Alternatives {
  try {
    return atRules.map(readAtRule).reduce(both, isDark ? [[DARK]] : ALWAYS);
  } catch (error) {
    // What a theme sets for print or for high contrast is an exception that never applies here.
    if (error instanceof Unsupported) return [];
    throw error;
  }
}

/**
 * Runs `compute` in every scene that makes a difference to it. Scenes with more conditions come
 * later, so that among those whose conditions hold, the last is the right one.
 */
export function inEveryScene<Result>(
  theme: Theme,
  compute: (scene: Scene) => Result,
): [Scene, Result][] {
  const definitions = getDefinitions(theme);
  const relevant = new Set<string>();

  function createScene(conditions: readonly string[]): Scene {
    function holds(condition: string): boolean {
      const key = condition.replace(/^!/, '');
      relevant.add(key);
      return conditions.includes(key) === (key === condition);
    }
    // No short cuts here: each test also records that its condition matters.
    const applies = (when: Alternatives): boolean =>
      when.map((all) => all.map(holds).every(Boolean)).includes(true);
    return {
      conditions,
      read: (name) =>
        definitions
          .get(name)
          ?.filter(({ when }) => applies(when))
          .at(-1)?.value,
    };
  }

  for (;;) {
    const known = relevant.size;
    if (known > MAX_CONDITIONS)
      throw new Unsupported(`its variables change under more than ${MAX_CONDITIONS} conditions`);
    const results = [...relevant]
      .reduce<string[][]>(
        (subsets, condition) => subsets.flatMap((subset) => [subset, [...subset, condition]]),
        [[]],
      )
      .sort((a, b) => a.length - b.length)
      .map(createScene)
      .map((scene): [Scene, Result] => [scene, compute(scene)]);
    if (relevant.size === known) return results;
  }
}
