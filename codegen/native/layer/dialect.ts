import { STARTING } from '../../../src/native/conditions.js';
import { SUBJECTS, toLayerType } from '../../../src/native/table.js';
import type { Rule } from '../../describe/rules.js';
import { memoizeFor } from '../../memoize.js';
import type { Theme } from '../../theme/load.js';
import { readAtRule, readContainerQuery } from '../conditions.js';
import type { Dialect } from '../dialect.js';
import { dropIdle, editRule, listValues } from '../equivalents.js';
import { PROPERTIES } from '../properties.js';
import { WITH_LAYER } from '../reasons.js';
import { getRsdDialect } from '../rsd/dialect.js';
import { Unsupported } from '../unsupported.js';
import { BELOW_CLASSES, type NativeUtility } from '../utility.js';
import { LAYER_PROPERTIES } from './properties.js';
import { getSelectorReader } from './selectors.js';
import { rewriteForLayer } from './shorthands.js';

/** Properties that React Strict DOM is given a near equivalent of, and the layer the thing itself. */
const READ_DIFFERENTLY =
  /^(appearance|display|overflow(-wrap)?|line-height|text-decoration-line|-webkit-line-clamp|outline.*|object-position|transition-property|transform|translate)$/;

/** React Strict DOM draws no control, and lets every word break. */
const IDLE_FOR_RSD_ALONE = /^(appearance|overflow-wrap)$/;

/** What a pseudo-element that is no box of its own can be given. */
const TAKEN_BY: Record<string, [keys: RegExp, description: string]> = {
  [SUBJECTS.placeholder]: [/^color$/, 'a colour'],
  [SUBJECTS.selection]: [/^backgroundColor$/, 'a background colour'],
  [SUBJECTS.marker]: [/^(color|font|lineHeight|content|--)/, 'a colour, a font and content'],
};

/** Whether the layer can take a utility as it was translated for React Strict DOM. Most are such. */
export function isReadAlike(rules: readonly Rule[], forRsd: NativeUtility): boolean {
  return (
    // A theme's own value may be a sum of rem and pixels, as may one that is written out.
    forRsd.slots.every(([[, type]]) => !Object.hasOwn(LAYER_PROPERTIES, type)) &&
    forRsd.frozen.length === 0 &&
    forRsd.rules.every(({ specificity }) => specificity !== BELOW_CLASSES) &&
    rules.every(
      ({ selector, declarations }) =>
        selector === '&' &&
        !declarations.some(
          ({ property, value }) => READ_DIFFERENTLY.test(property) || /\(.*\dpx/.test(value),
        ),
    )
  );
}

function rewriteRule(rule: Rule): Rule {
  const values = listValues(rule);
  const lines = values.get('-webkit-line-clamp');
  if (lines) {
    const isClamped = values.get('display') === '-webkit-box';
    return editRule(
      rule,
      /^(display|-webkit-)/,
      ['display', isClamped ? 'flow-root' : 'block'],
      ['line-clamp', isClamped ? lines : 'none'],
    );
  }
  // sr-only: a clipped box of one pixel hides its content without a clip path.
  if (values.has('clip-path') && values.has('white-space') && values.has('overflow'))
    return editRule(rule, /^clip-path$/);
  const read = rule.declarations.filter(({ property }) => IDLE_FOR_RSD_ALONE.test(property));
  const kept = dropIdle(rule);
  return { ...kept, declarations: [...new Set([...kept.declarations, ...read])] };
}

const finishRule: Dialect['finishRule'] = (conditions, declarations) => {
  for (const subject of conditions) {
    const [keys, description] = TAKEN_BY[subject] ?? [];
    if (keys && !Object.keys(declarations).every((key) => keys.test(key)))
      throw new Unsupported(`on native, ${subject} takes only ${description}`);
  }
  return [conditions, declarations];
};

export const getLayerDialect: (theme: Theme) => Dialect = memoizeFor((theme: Theme): Dialect => ({
  ...getSelectorReader(theme),
  readAtRule: (atRule) =>
    atRule === STARTING
      ? [[STARTING]]
      : atRule.startsWith('@container')
        ? readContainerQuery(atRule)
        : readAtRule(atRule),
  name: 'React Native',
  reasons: WITH_LAYER,
  listBaseRules: () => [],
  rewriteRule,
  rewriteDeclaration: rewriteForLayer,
  hasProperty: (key) => Object.hasOwn(LAYER_PROPERTIES, key) || Object.hasOwn(PROPERTIES, key),
  nameType: (key) => (Object.hasOwn(LAYER_PROPERTIES, key) ? toLayerType(key) : key),
  readVariables: new RegExp(
    `${getRsdDialect(theme).readVariables.source}|^--tw-(space|divide|enter|exit|animation|outline|border-spacing)`,
  ),
  fillsSlots: true,
  leastSpecificity: 0,
  finishRule,
}));
