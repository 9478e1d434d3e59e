import { createHash } from 'node:crypto';
import parseValue, { type FunctionNode, type Node } from 'postcss-value-parser';
import { finish } from '../../src/native/finish.js';
import { isAssignment, RUNTIME_VALUE } from '../../src/native/keys.js';
import type { Expression, Slot } from '../../src/native/table.js';
import { getAppVariables, isElementVariable } from '../describe/variables.js';
import { HOLE } from '../sources/syntax.js';
import type { Theme } from '../theme/load.js';
import { getValueType, type Dialect } from './dialect.js';
import { COLOR_FUNCTION, foldConstants, MATH_FUNCTION, ALL_COLORS } from './fold.js';
import { listReferences, readReference } from './references.js';
import type { Scene } from './scenes.js';
import { Unsupported } from './unsupported.js';

/** What the values of a class need from the table. */
export interface Needs {
  /** Each with the variables that it depends on. */
  slots: [Slot, variables: string[]][];
  /** Variables that some value holds for good. */
  frozen: string[];
}

export interface ValueScope {
  theme: Theme;
  dialect: Dialect;
  scene: Scene;
  needs: Needs;
}

/** The type of an element variable is that of the property which reads it. */
const VARIABLE_TYPES: Record<string, string> = {
  '--tw-leading': 'lineHeight',
  '--tw-tracking': 'letterSpacing',
  '--tw-font-weight': 'fontWeight',
  '--tw-duration': 'transitionDuration',
  '--tw-ease': 'transitionTimingFunction',
};

/** React Strict DOM would hand a slot's fallback to React Native as a string. */
const NEEDS_NUMBER = /^(zIndex|flexGrow|flexShrink|lineClamp)$/;

/** The colour of text that no class colours. */
const DEFAULT_TEXT_COLOR = '#000000';

/** What NativeWind and Uniwind call the width of `border-hairline`. Kits for them write it. */
const HAIRLINE = /\bhairlineWidth\(\)/g;

/** A colour beyond sRGB stays as it is written, so that a mix at run time starts from the colour itself. */
function foldOperand(value: string): string {
  return /^oklch\([\d.% /]+\)$/.test(value) ? value : foldConstants(value);
}

function join(parts: Expression): Expression {
  const joined: Expression[number][] = [];
  for (const part of parts) {
    if (typeof part === 'string' && typeof joined.at(-1) === 'string')
      joined[joined.length - 1] += part;
    else if (part !== '') joined.push(part);
  }
  return joined;
}

function toText(node: Node): Expression {
  return parseValue
    .stringify(node)
    .split(HOLE)
    .flatMap((part, at): Expression => (at > 0 ? [[RUNTIME_VALUE], part] : [part]));
}

/** A slot is computed only once one of its variables is set, so a lone one needs no other value. */
function dropFallbacks(recipe: Expression): Expression {
  return recipe.map((part) => (typeof part === 'string' ? part : [part[0]]));
}

function enclose(node: FunctionNode, inner: Expression): Expression {
  return [`${node.value}(`, ...inner, ')'];
}

/**
 * Resolves what the theme settles. What other classes may change stays a reference, and what
 * `vars()` may change becomes a slot with the theme's value as its fallback.
 */
export function resolveValue(
  value: string,
  key: string,
  { theme, dialect, scene, needs }: ValueScope,
): Expression {
  const isApps = (name: string): boolean =>
    !isElementVariable(name, theme) &&
    (getAppVariables(theme).has(name) || !theme.system.variables.has(name));
  const read = (name: string): string | undefined =>
    scene.read(name)?.replace(HAIRLINE, 'env(hairline)');

  /** Writes in Tailwind's default variables and, if asked, the app's. Nothing if one is not set. */
  function inline(nodes: Node[], withApps: boolean): string | undefined {
    let isVoid = false;
    const text = parseValue.stringify(nodes, (node) => {
      const reference = readReference(node);
      if (!reference || isElementVariable(reference.name, theme)) return undefined;
      if (isApps(reference.name) && !withApps) return undefined;
      const { name, fallback } = reference;
      const result = read(name) ?? (fallback && inline(fallback, withApps));
      isVoid ||= result === undefined;
      return result ?? '';
    });
    return isVoid ? undefined : text;
  }

  /** Leaves each variable open, for an element to fill in. Where none has set it, it has the root's value. */
  function toRecipe(node: Node): Expression {
    const reference = readReference(node);
    if (!reference) {
      const isOpen = node.type === 'function' && listReferences(node).length > 0;
      return isOpen ? enclose(node, node.nodes.flatMap(toRecipe)) : toText(node);
    }
    const { name, fallback } = reference;
    const onRoot = read(name);
    const otherwise = onRoot === undefined ? fallback?.flatMap(toRecipe) : [foldOperand(onRoot)];
    return [otherwise ? [name, join(otherwise)] : [name]];
  }

  function isMergeDependent(node: Node): boolean {
    if (node.type === 'word')
      return node.value.toLowerCase() === 'currentcolor' || node.value.includes(HOLE);
    return (
      node.type === 'function' &&
      (isElementVariable(readReference(node)?.name ?? '', theme) ||
        node.nodes.some(isMergeDependent))
    );
  }

  function toSlot(node: Node, type: string): Expression {
    const variables = new Set(listReferences(node));
    const written = inline([node], true);
    const folded = written === undefined ? undefined : foldConstants(written);
    const fallback = folded === undefined ? null : finish(folded, getValueType(type), ALL_COLORS);
    const isTooMuchForRsd =
      (folded !== undefined && NEEDS_NUMBER.test(type)) ||
      parseValue(`${fallback}`).nodes.some((part) => part.value === ',');
    // A theme value that is no single part, or that refers to the element, is taken as it stands.
    if (
      fallback === undefined ||
      `${fallback}`.includes('var(') ||
      (isTooMuchForRsd && !dialect.fillsSlots)
    ) {
      needs.frozen.push(...variables);
      return parseValue(folded!).nodes.flatMap((child) => convert(child, false));
    }
    const open = join(toRecipe(node));
    const recipe = variables.size > 1 ? open : dropFallbacks(open);
    const hash = createHash('sha256')
      .update(JSON.stringify([type, recipe]))
      .digest('hex')
      .slice(0, 6);
    const slotKey = `${[...variables][0]!.slice(2).replace(/\W/g, '_')}_${hash}`;
    needs.slots.push([[slotKey, type, recipe], [...variables]]);
    const unit = typeof fallback === 'number' && getValueType(type).form === 'size' ? 'px' : '';
    return [fallback === null ? `var(--${slotKey})` : `var(--${slotKey},${fallback}${unit})`];
  }

  function convert(node: Node, isWhole: boolean, isFallback = false): Expression {
    if (node.type === 'word' && node.value.toLowerCase() === 'currentcolor') {
      // A ring or shadow without a colour of its own is still drawn, as on the web.
      return [isFallback ? ['color', [DEFAULT_TEXT_COLOR]] : ['color']];
    }
    if (node.type !== 'function') return toText(node);
    const reference = readReference(node);
    if (reference && isElementVariable(reference.name, theme)) {
      const fallback = reference.fallback?.flatMap((child) =>
        convert(child, isWhole && reference.fallback!.length === 1, true),
      );
      return [fallback ? [reference.name, join(fallback)] : [reference.name]];
    }
    const isComputed =
      reference || COLOR_FUNCTION.test(node.value) || MATH_FUNCTION.test(node.value);
    if (isComputed && listReferences(node).length > 0 && !isMergeDependent(node)) {
      const wholeType = key.startsWith('--') ? VARIABLE_TYPES[key] : key;
      return toSlot(
        node,
        /^(--tw-)?scale/.test(key)
          ? 'factor'
          : isWhole && wholeType
            ? dialect.nameType(wholeType)
            : 'part',
      );
    }
    if (reference)
      throw new Unsupported(
        `on native, the fallback of ${reference.name} cannot depend on the element`,
      );
    return enclose(
      node,
      node.nodes.flatMap((child) => convert(child, false, isFallback)),
    );
  }

  const written = scene.chooseColors(value).replace(HAIRLINE, 'env(hairline)');
  const inlined = inline(parseValue(written).nodes, false) ?? written;
  if (isAssignment(key)) return join(parseValue(foldOperand(inlined)).nodes.flatMap(toRecipe));
  const { nodes } = parseValue(foldConstants(inlined).trim());
  return join(nodes.flatMap((node) => convert(node, nodes.length === 1)));
}
