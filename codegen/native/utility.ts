import { finish, substitute } from '../../src/native/finish.js';
import { toAssignment } from '../../src/native/keys.js';
import {
  WEIGHTS,
  type Alternatives,
  type Declarations,
  type Expression,
  type Finished,
} from '../../src/native/table.js';
import type { Declaration, Rule } from '../describe/rules.js';
import { analyzeSelector } from '../describe/selector.js';
import { getAppVariables, isElementVariable } from '../describe/variables.js';
import type { Theme } from '../theme/load.js';
import { fromKey, toKey } from '../web/stylex.js';
import { both } from './conditions.js';
import { getValueType, readRule, type Dialect } from './dialect.js';
import { getSystemFont } from './equivalents.js';
import { foldConstants, ALL_COLORS } from './fold.js';
import { explainDeclaration } from './reasons.js';
import { inEveryScene } from './scenes.js';
import { Unsupported } from './unsupported.js';
import { resolveValue, type Needs } from './values.js';

export interface NativeRule {
  when: Alternatives;
  important: boolean;
  specificity: number;
  declarations: Declarations;
}

/** A class without its variants, as native has it. */
export interface NativeUtility extends Needs {
  dialect: Dialect;
  rules: NativeRule[];
  /** The animations that it names, each frame as a utility of its own. */
  keyframes?: Record<string, [offset: number, frame: NativeUtility][]>;
  /** The initial values of the element variables that it registers. */
  initial: Record<string, string>;
}

/** The specificity of what the theme sets on every element. */
export const BELOW_CLASSES: number = WEIGHTS.base;

/** Of variables that refer to variables. Deeper than this is a cycle. */
const MAX_DEPTH = 32;

/** Colour spaces that take another way round than sRGB does. */
const OTHER_INTERPOLATION = /^--tw-gradient-position:.* in (?!oklab$|srgb$)/;

function readInitialValues(globals: readonly string[]): Record<string, string> {
  const initial: Record<string, string> = {};
  for (const rule of globals) {
    const [, name, value] = /^@property (\S+) .*initial-value: (.*?);/.exec(rule) ?? [];
    if (name) initial[name] = foldConstants(value!);
  }
  return initial;
}

function toNativeKey({ property, value }: Declaration, theme: Theme, dialect: Dialect): string {
  if (isElementVariable(property, theme)) return property;
  if (property.startsWith('--')) {
    if (theme.system.variables.has(property) && !getAppVariables(theme).has(property)) {
      throw new Unsupported(`${property} can change on native only if your own @theme declares it`);
    }
    const isOfElement = [...value.matchAll(/--[\w-]+/g)].some(([name]) =>
      isElementVariable(name, theme),
    );
    if (isOfElement || /currentcolor/i.test(value))
      throw new Unsupported(
        "on native, a variable cannot hold currentcolor or one of Tailwind's own",
      );
    return toAssignment(property);
  }
  if (!dialect.hasProperty(toKey(property, false)))
    throw new Unsupported(explainDeclaration(property, value, dialect, false));
  return toKey(property, false);
}

/** Finishes a value if nothing is left open in it. */
function settle(
  expression: Expression,
  key: string,
  property: string,
  dialect: Dialect,
): Finished | Expression {
  if (expression.some((part) => typeof part !== 'string')) return expression;
  const text = expression.join('');
  if (/^(initial|unset)$/.test(text) || (text === 'inherit' && key.startsWith('--'))) return null;
  if (!dialect.hasProperty(key)) return text;
  const value = finish(text, getValueType(dialect.nameType(key)), ALL_COLORS);
  if (value === undefined)
    throw new Unsupported(explainDeclaration(property, text.trim(), dialect, true));
  return value;
}

/**
 * Finishes each open value as it would be if the class stood alone, and throws if React Native
 * could not read one. What still waits for another class is given as `undefined`.
 */
export function settleAlone(
  declarations: Declarations,
  { initial, dialect }: NativeUtility,
): Record<string, Declarations[string] | undefined> {
  const read = (name: string, depth = 0): string | undefined => {
    const value = declarations[name];
    if (Array.isArray(value))
      return depth < MAX_DEPTH ? substitute(value, (other) => read(other, depth + 1)) : undefined;
    return value === undefined || value === null ? initial[name] : `${value}`;
  };
  return Object.fromEntries(
    Object.entries(declarations).map(([key, value]) => {
      if (!Array.isArray(value)) return [key, value];
      const text = read(key);
      return [key, text === undefined ? undefined : settle([text], key, fromKey(key), dialect)];
    }),
  );
}

type Choice = [conditions: readonly string[], value: Declarations[string]];

/** A declaration's value, once for each scene and platform in which it differs. */
function listValues(
  { property, value }: Declaration,
  key: string,
  theme: Theme,
  needs: NativeUtility,
): Choice[] {
  const { dialect } = needs;
  const written = key === 'color' && /^currentcolor$/i.test(value) ? 'inherit' : value;
  const choices = inEveryScene(theme, (scene) =>
    settle(resolveValue(written, key, { theme, dialect, scene, needs }), key, property, dialect),
  ).map(([scene, result]): Choice => [scene.conditions, result]);
  const varies = new Set(choices.map(([, result]) => JSON.stringify(result))).size > 1;
  const distinct = varies ? choices : choices.slice(0, 1);
  return key === 'fontFamily' ? distinct.flatMap(nameSystemFont) : distinct;
}

function nameSystemFont([conditions, value]: Choice): Choice[] {
  const family = `${value}`.replace(/^var\(--\w+,(.*)\)$/, '$1');
  const names = getSystemFont(family);
  if (!names) return [[conditions, value]];
  return Object.entries(names).map(([platform, name]) => [
    [...conditions, platform],
    `${value}`.replace(family, name),
  ]);
}

/** Adds a rule, to the last one if the two apply alike. */
function append(rules: NativeRule[], rule: NativeRule): void {
  const identify = ({ when, important, specificity }: NativeRule): string =>
    JSON.stringify([when, important, specificity]);
  const last = rules.at(-1);
  if (last && identify(last) === identify(rule))
    last.declarations = { ...last.declarations, ...rule.declarations };
  else rules.push(rule);
}

export function toNativeUtility(
  cssRules: readonly Rule[],
  globals: readonly string[],
  theme: Theme,
  dialect: Dialect,
): NativeUtility {
  const utility: NativeUtility = {
    dialect,
    rules: [],
    slots: [],
    frozen: [],
    initial: readInitialValues(globals),
  };
  const all = cssRules.flatMap(({ declarations }) => declarations);
  if (all.some(({ property, value }) => OTHER_INTERPOLATION.test(`${property}: ${value}`))) {
    throw new Unsupported(explainDeclaration('background-image', '', dialect, true));
  }

  const baseRules = dialect.listBaseRules(cssRules);
  for (const rule of [...baseRules, ...cssRules.map(dialect.rewriteRule)]) {
    const when = rule.declarations.length > 0 ? readRule(rule, dialect) : [];
    if (when.length === 0) continue;
    const specificity = baseRules.includes(rule)
      ? BELOW_CLASSES
      : analyzeSelector(rule.selector).specificity;
    const rewritten = rule.declarations.flatMap((one) =>
      dialect
        .rewriteDeclaration(one.property, one.value)
        .map(([property, value]) => ({ ...one, property, value })),
    );
    for (const declaration of rewritten) {
      const key = toNativeKey(declaration, theme, dialect);
      const { important } = declaration;
      for (const [conditions, value] of listValues(declaration, key, theme, utility)) {
        append(utility.rules, {
          when: both(when, [conditions]),
          important,
          specificity,
          declarations: { [key]: value },
        });
      }
    }
  }

  settleAlone(Object.assign({}, ...utility.rules.map(({ declarations }) => declarations)), utility);
  return utility;
}
