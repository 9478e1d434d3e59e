import type { Test } from '../../native/table.js';
import type { Element, StateName } from '../document/node.js';
import type { Environment } from '../platform/environment.js';
import type { Variables } from '../platform/rsd.js';

export type TestOf<Type> = Extract<Test, { type: Type }>;

/** What a condition can see beyond the document. It is that of the element that is being styled. */
export interface Circumstances {
  environment: Environment;
  variables: Variables;
  text: Readonly<Record<string, unknown>>;
}

export type Matcher = (element: Element, circumstances: Circumstances) => boolean;

export interface Condition {
  matches: Matcher;
  /** For a condition that the tag alone settles. */
  matchesTag?: (tag: string) => boolean;
  /** The element's own states that it reads. */
  states: readonly StateName[];
  /** Set if it looks at the element's descendants: the states that it reads of them. */
  statesInside?: readonly StateName[];
  relations: readonly Relation[];
  /** The class, or the attribute, without which it cannot hold. */
  needs?: string;
  needsAttribute?: string;
  isAboutPosition?: boolean;
  /** Its answer for an element depends on which element is being styled. */
  readsCircumstances?: boolean;
}

/** What a condition asks of another element, which is no descendant. */
export interface Relation {
  to: TestOf<'relation'>['to'];
  /** They all have to hold for that element. */
  conditions: readonly Condition[];
}

export const toCondition = (matches: Matcher): Condition => ({
  matches,
  readsCircumstances: matches.length > 1,
  states: [],
  relations: [],
});

/** The answers to all conditions, a digit each. */
export function answer(
  conditions: readonly Condition[],
  element: Element,
  circumstances: Circumstances,
): string {
  let answers = '';
  for (let index = 0; index < conditions.length; index++)
    answers += conditions[index]!.matches(element, circumstances) ? '1' : '0';
  return answers;
}
