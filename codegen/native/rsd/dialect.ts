import { toPositive } from '../../../src/native/conditions.js';
import { isAssignment, RUNTIME_VALUE } from '../../../src/native/keys.js';
import { SUBJECTS } from '../../../src/native/table.js';
import { CLASS_SPECIFICITY } from '../../describe/selector.js';
import { memoizeFor } from '../../memoize.js';
import type { Theme } from '../../theme/load.js';
import { both, readAtRule } from '../conditions.js';
import { getDarkCondition, parseMarkingDark } from '../dark.js';
import type { Dialect } from '../dialect.js';
import { rewriteDeclaration } from '../equivalents.js';
import { PROPERTIES } from '../properties.js';
import { WITHOUT_LAYER } from '../reasons.js';
import { Unsupported } from '../unsupported.js';
import { listBaseRules } from './base-styles.js';
import { rewriteIdioms } from './idioms.js';
import { readCompound } from './selectors.js';

const finishRule: Dialect['finishRule'] = (conditions, declarations) => {
  const isConditional = conditions.some((one) => !/^(ios|android)$/.test(toPositive(one)));
  for (const [key, value] of Object.entries(declarations)) {
    if (!isAssignment(key)) continue;
    if (isConditional)
      throw new Unsupported('React Strict DOM cannot set a variable under a condition');
    const parts = Array.isArray(value) ? value : [];
    if (parts.some((part) => typeof part !== 'string' && part[0] !== RUNTIME_VALUE))
      throw new Unsupported('React Strict DOM cannot set a variable from another');
  }
  if (!conditions.includes(SUBJECTS.placeholder)) return [conditions, declarations];
  if (Object.keys(declarations).join() !== 'color')
    throw new Unsupported(`on native, ${SUBJECTS.placeholder} takes only a colour`);
  return [
    conditions.filter((condition) => condition !== SUBJECTS.placeholder),
    { placeholderTextColor: declarations.color! },
  ];
};

export const getRsdDialect: (theme: Theme) => Dialect = memoizeFor((theme: Theme): Dialect => ({
  name: 'React Strict DOM',
  reasons: WITHOUT_LAYER,
  listBaseRules: (rules) => listBaseRules(rules, theme),
  rewriteRule: rewriteIdioms,
  rewriteDeclaration,
  hasProperty: (key) => Object.hasOwn(PROPERTIES, key),
  nameType: (key) => key,
  readVariables: /^--tw-((inset-|text-|drop-)?shadow|(inset-)?ring|gradient|duration|ease)/,
  fillsSlots: false,
  leastSpecificity: CLASS_SPECIFICITY,
  readAtRule,
  readSelector: (selector) =>
    readCompound(parseMarkingDark(selector, theme).nodes, getDarkCondition(theme)),
  nest: both,
  finishRule,
}));
