import { createHash } from 'node:crypto';
import parseValue, { type FunctionNode, type Node } from 'postcss-value-parser';
import { finish } from '../../src/native/finish.js';
import type { Expression, Slot } from '../../src/native/table.js';
import { getRootVariables } from '../describe/variables.js';
import { HOLE } from '../sources/syntax.js';
import type { Theme } from '../theme/load.js';
import { getValueType, type Dialect } from './dialect.js';
import { COLOR_FUNCTION, foldConstants, MATH_FUNCTION, ALL_COLORS } from './fold.js';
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

/** Of variables that refer to variables. Deeper than this is a cycle. */
export const MAX_DEPTH = 32;

/** Tailwind's own variables, which one class sets for another on the same element. */
export function isElementVariable(name: string, theme: Theme): boolean {
  return (
    name.startsWith('--tw-') &&
    !theme.system.variables.has(name) &&
    !getRootVariables(theme).has(name)
  );
}

function readReference(node: Node): { name: string; fallback?: Node[] } | undefined {
  if (node.type !== 'function' || node.value !== 'var') return undefined;
  return {
    name: (node.nodes[0]?.value ?? '').replace(/\\(.)/g, '$1'),
    fallback: node.nodes[1] && node.nodes.slice(2),
  };
}

function listReferences(node: Node): string[] {
  const inner = node.type === 'function' ? node.nodes.flatMap(listReferences) : [];
  const name = readReference(node)?.name;
  return name === undefined ? inner : [name, ...inner];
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
    (getRootVariables(theme).has(name) || !theme.system.variables.has(name));

  /** Writes in Tailwind's default variables and, if asked, the app's. Nothing if one is not set. */
  function inline(nodes: Node[], withApps: boolean, depth = 0): string | undefined {
    let isVoid = depth > MAX_DEPTH;
    const text = parseValue.stringify(nodes, (node) => {
      const reference = readReference(node);
      if (!reference || isVoid || isElementVariable(reference.name, theme)) return undefined;
      if (isApps(reference.name) && !withApps) return undefined;
      // Tailwind's default font is `--theme(--font-sans, initial)`.
      const written = (
        scene.read(reference.name) ?? theme.system.variables.get(reference.name)?.value
      )?.replace(/--theme\(([\w-]+)(, initial)?\)/g, 'var($1)');
      const own =
        written === undefined || written === 'initial'
          ? undefined
          : inline(parseValue(written).nodes, true, depth + 1);
      const result = own ?? (reference.fallback && inline(reference.fallback, withApps, depth + 1));
      isVoid ||= result === undefined;
      return result ?? '';
    });
    return isVoid ? undefined : text;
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
    const toRecipe = (child: Node): Expression => {
      const reference = readReference(child);
      if (!reference)
        return child.type === 'function'
          ? enclose(child, child.nodes.flatMap(toRecipe))
          : [parseValue.stringify(child)];
      const fallback = variables.size > 1 ? inline([child], true) : undefined;
      return [
        fallback === undefined ? [reference.name] : [reference.name, [foldConstants(fallback)]],
      ];
    };

    const written = inline([node], true);
    const folded = written === undefined ? undefined : foldConstants(written);
    const fallback = folded === undefined ? null : finish(folded, getValueType(type), ALL_COLORS);
    // A theme value that is no single part, or that refers to the element, is taken as it stands.
    if (
      fallback === undefined ||
      (folded !== undefined && NEEDS_NUMBER.test(type)) ||
      `${fallback}`.includes('var(') ||
      parseValue(`${fallback}`).nodes.some((part) => part.value === ',')
    ) {
      needs.frozen.push(...variables);
      return parseValue(folded!).nodes.flatMap((child) => convert(child, false));
    }
    const recipe = join(toRecipe(node));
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
    const text = parseValue.stringify(node);
    if (node.type !== 'function') {
      return text.split(HOLE).flatMap((part, at): Expression => (at > 0 ? [['$'], part] : [part]));
    }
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

  const { nodes } = parseValue(
    foldConstants(inline(parseValue(value).nodes, false) ?? value).trim(),
  );
  return join(nodes.flatMap((node) => convert(node, nodes.length === 1)));
}
