import { finish, substitute } from '../../src/native/finish.js';
import type { Declarations, Expression, Finished } from '../../src/native/table.js';
import type { Declaration, Rule } from '../describe/rules.js';
import { analyzeSelector } from '../describe/selector.js';
import { getRootVariables } from '../describe/variables.js';
import type { Theme } from '../theme/load.js';
import { fromKey, toKey } from '../web/stylex.js';
import { ALWAYS, both, PLACEHOLDER, readRule, type Alternatives } from './conditions.js';
import { getSystemFont, rewriteDeclaration, rewriteRule } from './equivalents.js';
import { foldConstants, ALL_COLORS } from './fold.js';
import { getValueType, isProperty } from './properties.js';
import { explainDeclaration } from './reasons.js';
import { inEveryScene } from './scenes.js';
import { Unsupported } from './unsupported.js';
import { isElementVariable, MAX_DEPTH, resolveValue, type Needs } from './values.js';

export interface NativeRule {
  when: Alternatives;
  important: boolean;
  specificity: number;
  declarations: Declarations;
}

/** A class without its variants, as native has it. */
export interface NativeUtility extends Needs {
  rules: NativeRule[];
  /** The initial values of the element variables that it registers. */
  initial: Record<string, string>;
}

/** The element variables that a class may set alone, because a property that native has reads them. */
const READ_ON_NATIVE = /^--tw-((inset-|text-|drop-)?shadow|(inset-)?ring|gradient|duration|ease)/;

/** Colour spaces that take another way round than sRGB does. */
const OTHER_INTERPOLATION = /^--tw-gradient-position: .* in (?!oklab$|srgb$)/;

function readInitialValues(globals: readonly string[]): Record<string, string> {
  const initial: Record<string, string> = {};
  for (const rule of globals) {
    const [, name, value] = /^@property (\S+) .*initial-value: (.*?);/.exec(rule) ?? [];
    if (name) initial[name] = foldConstants(value!);
  }
  return initial;
}

function toNativeKey({ property, value }: Declaration, theme: Theme): string {
  if (isElementVariable(property, theme)) return property;
  if (property.startsWith('--')) {
    if (theme.system.variables.has(property) && !getRootVariables(theme).has(property)) {
      throw new Unsupported(`${property} can change on native only if your own @theme declares it`);
    }
    if (/var\(|currentcolor/i.test(value))
      throw new Unsupported('on native, a variable cannot be set from another');
    return `^${property}`;
  }
  if (!isProperty(toKey(property)))
    throw new Unsupported(explainDeclaration(property, value, false));
  return toKey(property);
}

/** Finishes a value if nothing is left open in it. */
function settle(expression: Expression, key: string, property: string): Finished | Expression {
  if (expression.some((part) => typeof part !== 'string')) return expression;
  const text = expression.join('');
  if (/^(initial|unset)$/.test(text) || (text === 'inherit' && key.startsWith('--'))) return null;
  if (!isProperty(key)) return text;
  const value = finish(text, getValueType(key), ALL_COLORS);
  if (value === undefined) throw new Unsupported(explainDeclaration(property, text.trim(), true));
  return value;
}

/**
 * Finishes each open value as it would be if the class stood alone, and throws if React Native
 * could not read one. What still waits for another class is given as `undefined`.
 */
export function settleAlone(
  declarations: Declarations,
  initial: Record<string, string>,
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
      return [key, text === undefined ? undefined : settle([text], key, fromKey(key))];
    }),
  );
}

export function toNativeUtility(
  cssRules: readonly Rule[],
  globals: readonly string[],
  theme: Theme,
  darkSelector?: string,
): NativeUtility {
  const utility: NativeUtility = {
    rules: [],
    slots: [],
    frozen: [],
    initial: readInitialValues(globals),
  };
  const all = cssRules.flatMap(({ declarations }) => declarations);
  if (all.some(({ property, value }) => OTHER_INTERPOLATION.test(`${property}: ${value}`))) {
    throw new Unsupported(explainDeclaration('background-image', '', true));
  }

  function add(
    when: Alternatives,
    important: boolean,
    specificity: number,
    key: string,
    value: Declarations[string],
  ): void {
    const same = (rule: NativeRule): boolean =>
      JSON.stringify([rule.when, rule.important, rule.specificity]) ===
      JSON.stringify([when, important, specificity]);
    const last = utility.rules.at(-1);
    if (last && same(last)) last.declarations = { ...last.declarations, [key]: value };
    else utility.rules.push({ when, important, specificity, declarations: { [key]: value } });
  }

  for (const rule of cssRules
    .map(rewriteRule)
    .filter(({ declarations }) => declarations.length > 0)) {
    const when = readRule(rule, darkSelector);
    const { specificity } = analyzeSelector(rule.selector);
    for (const declaration of when.length > 0
      ? rule.declarations.flatMap(rewriteDeclaration)
      : []) {
      const key = toNativeKey(declaration, theme);
      const written =
        key === 'color' && /^currentcolor$/i.test(declaration.value)
          ? 'inherit'
          : declaration.value;
      const scenes = inEveryScene(theme, (scene) =>
        settle(
          resolveValue(written, key, { theme, scene, needs: utility }),
          key,
          declaration.property,
        ),
      );
      const varies = new Set(scenes.map(([, value]) => JSON.stringify(value))).size > 1;
      for (const [scene, value] of varies ? scenes : scenes.slice(0, 1)) {
        const inScene = both(when, [scene.conditions]);
        const family =
          key === 'fontFamily' && typeof value === 'string'
            ? value.replace(/^var\(--\w+,(.*)\)$/, '$1')
            : '';
        const systemFont = getSystemFont(family);
        for (const [platform, name] of Object.entries(systemFont ?? { '': '' })) {
          const finished = platform ? (value as string).replace(family, name) : value;
          add(
            both(inScene, platform ? [[platform]] : ALWAYS),
            declaration.important,
            specificity,
            key,
            finished,
          );
        }
      }
    }
  }

  const keys = utility.rules.flatMap(({ declarations }) => Object.keys(declarations));
  if (keys.length > 0 && keys.every((key) => key.startsWith('--') && !READ_ON_NATIVE.test(key))) {
    throw new Unsupported('it only adjusts utilities that native does not have');
  }
  settleAlone(
    Object.assign({}, ...utility.rules.map(({ declarations }) => declarations)),
    utility.initial,
  );
  return utility;
}

/** A placeholder has a colour and nothing else. */
export function toPlaceholder(declarations: Declarations): Declarations {
  if (Object.keys(declarations).join() !== 'color')
    throw new Unsupported(`on native, ${PLACEHOLDER} takes only a colour`);
  return { placeholderTextColor: declarations.color! };
}
