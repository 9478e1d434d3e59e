import { cacheFor } from '../cache.js';
import type { Computed } from './compute.js';
import { statesDisplay } from './display.js';
import type { Inherited } from './inherited.js';
import type { Rule } from './rules.js';
import type { Handed, Sheet } from './sheet.js';
import { hasPercent, isAuto } from './values.js';
import type { Element } from '../document/node.js';
import { isOpen } from '../document/state.js';

/** All that an element's box takes from the elements above and before it. */
export interface Scope {
  inherited: Inherited;
  /** What their classes give it, and the part of that which goes on to its descendants. */
  rules?: Handed;
  deepRules?: Handed;
  /** Of its parent. Absent where that is a foreign view. */
  layout?: Computed['inner'];
  /** Its parent has a display class, so it is not written the React Native way. */
  hasDisplayClass?: boolean;
  /** Its parent is a block whose height comes from its content. */
  hasAutoHeight?: boolean;
  /** Its parent, where that has a say in how some of its children look. */
  details?: 'open' | 'closed';
  fieldset?: Computed;
  /** A `fieldset` above it is disabled. */
  isDisabled?: boolean;
  /** An element above would hold a `fixed` box that is drawn in its place: as CSS says, or only in React Native. */
  containsFixed?: 'rightly' | 'wrongly';
}

export function isSameScope(a: Scope | undefined, b: Scope | undefined): boolean {
  return (
    a === b ||
    (a !== undefined &&
      a.inherited === b?.inherited &&
      a.rules === b.rules &&
      a.deepRules === b.deepRules &&
      a.layout === b.layout &&
      a.hasDisplayClass === b.hasDisplayClass &&
      a.hasAutoHeight === b.hasAutoHeight &&
      a.details === b.details &&
      a.fieldset === b.fieldset &&
      a.isDisabled === b.isDisabled &&
      a.containsFixed === b.containsFixed)
  );
}

const getJoined = cacheFor((first: readonly Rule[]) =>
  cacheFor((second: readonly Rule[]): readonly Rule[] => {
    const all = [...new Set([...first, ...second])];
    return all.length === first.length ? first : all;
  }),
);

/** The same two lists give the same one, by which sheets are cached. */
const join = (first: Handed, second: Handed): Handed =>
  first && second ? getJoined(first)(second) : (first ?? second);

/** A percentage counts as `auto` in a block whose own height does. */
export function hasAutoHeight({ values }: Computed, scope: Scope): boolean {
  return hasPercent(values.height) ? scope.hasAutoHeight === true : isAuto(values.height);
}

function findFixedContainer(
  outer: Scope,
  { scrollX, scrollY }: Sheet['may'],
  { values }: Computed,
): Scope['containsFixed'] {
  const { position = 'static', transform, filter, top, right, bottom, left } = values;
  if ((transform ?? filter) !== undefined || outer.containsFixed === 'rightly') return 'rightly';
  if (scrollX || scrollY) return 'wrongly';
  const isViewport = position === 'fixed' && top === 0 && right === 0 && bottom === 0 && left === 0;
  return isViewport ? undefined : position === 'static' ? outer.containsFixed : 'wrongly';
}

/** For the children of an element. */
export function enterElement(outer: Scope, element: Element, sheet: Sheet, style: Computed): Scope {
  const { forOthers, may } = sheet;
  const { tag, props } = element;
  const deepRules = join(outer.deepRules, forOthers.descendants);
  return {
    inherited: style.inherited,
    rules: join(deepRules, forOthers.children),
    deepRules,
    layout: style.inner,
    hasDisplayClass: statesDisplay(sheet),
    hasAutoHeight: outer.layout === 'flow' && !style.isOutOfFlow && hasAutoHeight(style, outer),
    details: tag === 'details' ? (isOpen(element) ? 'open' : 'closed') : undefined,
    fieldset: tag === 'fieldset' ? style : undefined,
    // HTML leaves the controls in a legend enabled.
    isDisabled:
      tag === 'legend'
        ? undefined
        : (tag === 'fieldset' && props.disabled === true) || outer.isDisabled,
    containsFixed: findFixedContainer(outer, may, style),
  };
}

/** For the siblings after an element. */
export function passElement(scope: Scope, { forOthers }: Sheet): Scope {
  if (!forOthers.siblings) return scope;
  const rules = join(scope.rules, forOthers.siblings);
  return { ...scope, rules, deepRules: join(scope.deepRules, forOthers.insideSiblings) };
}

/** For what is inside a foreign view, where a parent's layout and its rules for children stop. */
export function enterForeignView({
  inherited,
  deepRules,
  isDisabled,
  containsFixed,
}: Scope): Scope {
  return { inherited, rules: deepRules, deepRules, isDisabled, containsFixed };
}
