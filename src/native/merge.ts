import type { Item } from '../shared/conflicts.js';
import { MAX_COMBINATIONS } from '../shared/limits.js';
import { quote, report } from '../shared/report.js';
import { cascade, localizeContexts, type Cascade } from './cascade.js';
import { isNegated } from './conditions.js';
import { decide, isTree, mapLeaves, type Probe } from './decide.js';
import { addDefaults, BORDER_WIDTH, canLoseInherited } from './defaults.js';
import { createEvaluator } from './evaluate.js';
import { substitute } from './finish.js';
import { fixRem, LEAST_FONT_SIZE, SCALED_BY_PLATFORM } from './font-scale.js';
import { isAssignment, isVariable, readAssignment } from './keys.js';
import type { NativeBody, NativeCss, NativeTable } from './table.js';
import { createTheme } from './theme.js';
import { alignTransforms, TRANSFORM_PARTS } from './transform.js';

const AT_REST: Probe = { holds: isNegated };

/** Makes the function that merges classes into one style of React Strict DOM's native build. */
export function createMerge(
  table: NativeTable,
  css: NativeCss,
  platform: string,
): (items: readonly Item<NativeBody>[]) => object {
  const evaluate = createEvaluator(table);
  const contexts = localizeContexts(table, [platform]);

  /** A property's value on one branch, with what CSS derives from other properties. */
  function compute(key: string, merged: Cascade, probe: Probe): unknown {
    let value = evaluate(key, merged, probe);
    if (key === 'transform') {
      const parts = TRANSFORM_PARTS.map((part) =>
        part === key ? value : evaluate(part, merged, probe),
      );
      value = parts.filter(Boolean).join(' ') || value;
    } else if (value && BORDER_WIDTH.test(key)) {
      if (evaluate('borderStyle', merged, probe) === 'none') value = 0;
    } else if (key === 'opacity' && merged.candidates.visibility) {
      // React Strict DOM hides an element by its opacity.
      if (evaluate('visibility', merged, probe) === 'hidden') value = 0;
    }
    return value === undefined ? merged.base[key] : (value ?? undefined);
  }

  function resolve(key: string, merged: Cascade): unknown {
    const value = decide((probe) => compute(key, merged, probe));
    if (value !== false) return value;
    if (process.env.NODE_ENV !== 'production') {
      report(
        `${quote(key)} depends on more than ${MAX_COMBINATIONS} combinations of conditions, so on native its variants are skipped. Use fewer different variants for it.`,
      );
    }
    return compute(key, merged, AT_REST);
  }

  return (items) => {
    const merged = cascade(items, contexts, table.overrides);
    addDefaults(merged);
    const { candidates, themes } = merged;
    const style: Record<string, unknown> = {};
    let variables: Record<string, string> | undefined;
    let isConditional = false;

    for (const key in candidates) {
      const list = candidates[key]!;
      const { value, conditions, entry } = list[list.length - 1]!;
      if (isVariable(key)) continue;
      if (isAssignment(key)) {
        const text = Array.isArray(value) ? substitute(value, () => entry?.value) : value;
        if (text !== 'inherit') (variables ??= {})[readAssignment(key)] = `${text ?? ''}`;
      } else if (TRANSFORM_PARTS.includes(key)) {
        style.transform ??= alignTransforms(resolve('transform', merged));
      } else if (conditions.length > 0 || typeof value === 'object' || isDerived(key, merged)) {
        style[key] = resolve(key, merged);
        isConditional ||= isTree(style[key]);
      } else {
        style[key] = value;
      }
    }

    for (const key of SCALED_BY_PLATFORM) {
      if (style[key]) style[key] = mapLeaves(style[key], fixRem);
    }
    if ('fontSize' in style)
      style.fontSize = mapLeaves(style.fontSize, (size) => (size === 0 ? LEAST_FONT_SIZE : size));
    if (style.transform && style.transitionProperty) stopPercentTransition(style, items);
    if (
      isConditional &&
      canLoseInherited(style, (value) => !hasLeaf(value, (leaf) => leaf === undefined))
    ) {
      style.textDecorationStyle ??= 'solid';
    }
    if ('placeholderTextColor' in style) {
      style['::placeholder'] = { color: style.placeholderTextColor };
      delete style.placeholderTextColor;
    }
    if (variables) themes.unshift(createTheme(variables, table, css));

    const created = Object.assign(merged.base, css.create({ style }).style);
    return themes.length > 0 ? [created, ...themes] : created;
  };
}

/** Whether another property can change this one. */
function isDerived(key: string, { candidates }: Cascade): boolean {
  return key === 'opacity'
    ? 'visibility' in candidates
    : 'borderStyle' in candidates && BORDER_WIDTH.test(key);
}

function hasLeaf(value: unknown, test: (leaf: unknown) => boolean): boolean {
  return isTree(value) ? Object.values(value).some((sub) => hasLeaf(sub, test)) : test(value);
}

/** React Strict DOM would hand React Native NaN to animate a percentage from. */
function stopPercentTransition(
  style: Record<string, unknown>,
  items: readonly Item<NativeBody>[],
): void {
  const has = (text: string) => (leaf: unknown) => typeof leaf === 'string' && leaf.includes(text);
  if (!hasLeaf(style.transform, has('%')) || !hasLeaf(style.transitionProperty, has('transform')))
    return;
  style.transitionProperty = mapLeaves(style.transitionProperty, (list) =>
    typeof list === 'string' ? list.replace('transform', 'none') : list,
  );
  if (process.env.NODE_ENV !== 'production' && isTree(style.transform)) {
    const names = items.map((item) => (item.group === undefined ? '' : item.name)).join(' ');
    report(
      `the transform of ${quote(names)} changes at once on native: React Strict DOM cannot animate a translation in percent. Translate by a length.`,
    );
  }
}
