/** Reads a table's conditions as functions of an element. */
import { isNegated, SCHEME_VARIABLE, SCOPE, toPositive } from '../../native/conditions.js';
import type { Alternatives, LayerTable, Test } from '../../native/table.js';
import { listClasses } from '../document/leaves.js';
import { matchesAttribute } from './attributes.js';
import { toCondition, type Condition } from './condition.js';
import { PSEUDO_CLASSES } from './pseudo-classes.js';
import { readContainerQuery, readMediaQuery } from './queries.js';
import { matchesAny, matchesNth, relate } from './relations.js';

/** `scope` is the class that the rule belongs to, for a selector that reaches out of its element. */
export type ReadCondition = (condition: string, scope?: string) => Condition;

function hasClass(name: string): Condition {
  return { ...toCondition(({ leaves }) => listClasses(leaves).includes(name)), needs: name };
}

function negate({
  matches,
  matchesTag,
  needs: _class,
  needsAttribute: _attribute,
  ...rest
}: Condition): Condition {
  return {
    ...rest,
    matches: (element, circumstances) => !matches(element, circumstances),
    matchesTag: matchesTag && ((tag) => !matchesTag(tag)),
  };
}

/** The scheme is the root's class or attribute. An element inside may have that too. */
function isDark(alternatives: readonly Condition[][]): Condition {
  return toCondition(
    (element, circumstances) =>
      circumstances.environment.isDark ||
      circumstances.variables[SCHEME_VARIABLE] !== undefined ||
      matchesAny(alternatives, element, circumstances),
  );
}

/** Each condition is read once. */
export function createConditionReader(tests: LayerTable['tests']): ReadCondition {
  const known = new Map<string, Condition>();

  function readTest(test: Test, scope: string): Condition {
    const readAll = (when: Alternatives): Condition[][] =>
      when.map((all) => all.map((one) => read(one, scope)));
    switch (test.type) {
      case 'tag':
        return {
          ...toCondition(({ tag }) => tag === test.name),
          matchesTag: (tag) => tag === test.name,
        };
      case 'class':
        return hasClass(test.name);
      case 'attribute':
        return {
          ...toCondition((element) => matchesAttribute(element, test)),
          needsAttribute: test.name === 'class' ? undefined : test.name,
        };
      case 'nth':
        return { ...toCondition((element) => matchesNth(element, test)), isAboutPosition: true };
      case 'relation':
        return relate(test.to, readAll(test.when));
      case 'alias':
        return read(test.of);
      case 'dark':
        return isDark(readAll(test.when));
    }
  }

  function readAnew(condition: string, scope: string): Condition {
    if (isNegated(condition)) return negate(read(toPositive(condition), scope));
    if (condition === SCOPE) return hasClass(scope);
    if (Object.hasOwn(tests, condition)) return readTest(tests[condition]!, scope);
    if (condition.startsWith('@container')) return readContainerQuery(condition);
    if (condition.startsWith('@media')) return toCondition(readMediaQuery(condition));
    return PSEUDO_CLASSES[condition]!;
  }

  function read(condition: string, scope = ''): Condition {
    const key = condition.includes(SCOPE) ? `${scope} ${condition}` : condition;
    if (!known.has(key)) known.set(key, readAnew(condition, scope));
    return known.get(key)!;
  }

  return read;
}
