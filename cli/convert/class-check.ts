/** Whether classes mean in `tw()` what they mean in a `class` attribute, under the app's stylesheets and scripts. */
import postcss, { type Root } from 'postcss';
import { createJudge } from '../../codegen/check/judge.js';
import { getDescriber } from '../../codegen/describe/describe.js';
import { listLonghands } from '../../codegen/describe/longhands.js';
import {
  canParse,
  getLastCompound,
  listClassNames,
  parseSelectors,
  reachesOthers,
} from '../../codegen/describe/selector.js';
import { memoize } from '../../codegen/memoize.js';
import { hasPreflight } from '../../codegen/stylesheet/element-defaults.js';
import { isStrictTag } from '../../codegen/tags.js';
import type { Theme } from '../../codegen/theme/load.js';
import { listClassLonghands } from './classes.js';
import { listRemovedClasses, listSoughtClasses } from './scripts.js';

/** What else in the app may look at an element's classes. */
export interface Surroundings {
  /** Every word of the sources that could be a class. */
  words: readonly string[];
  stylesheets: readonly string[];
  scripts: readonly string[];
}

export interface ClassCheck {
  /** Why an element that may have any of these classes has to keep them as a `className`. */
  explain: (tag: string, names: readonly string[]) => string | undefined;
  /** What native cannot draw of a class. */
  explainOnNative: (name: string) => string | undefined;
}

/** The preludes of a stylesheet's rules. It may be Sass or Less, which PostCSS does not parse. */
const listPreludes = (css: string): string[] =>
  css.replace(/\/\*.*?\*\//gs, '').match(/(?<=^|[{};])[^{};]+(?=\{)/g) ?? [];

interface Rival {
  selector: string;
  tag: string | undefined;
  names: string[];
  longhands: Set<string>;
}

/** The app's own rules in Tailwind's last layer. They compete with classes by name, and lose to any atom. */
function listRivals(rules: Root): Rival[] {
  const rivals: Rival[] = [];
  rules.walkAtRules('layer', (layer) => {
    if (layer.params !== 'utilities') return;
    layer.walkRules((rule) => {
      if (rule.parent instanceof postcss.Rule) return;
      const longhands = new Set<string>();
      rule.walkDecls(({ prop }) => listLonghands(prop).forEach((one) => longhands.add(one)));
      for (const selector of rule.selectors.filter(canParse)) {
        const subject = getLastCompound(parseSelectors(selector)[0]!);
        const list = (kind: string): string[] =>
          subject.flatMap(({ type, value }) => (type === kind ? value! : []));
        if (!/^(:root|\d|from$|to$)/.test(selector))
          rivals.push({ selector, tag: list('tag')[0], names: list('class'), longhands });
      }
    });
  });
  return rivals;
}

export function createClassCheck(theme: Theme, surroundings: Surroundings): ClassCheck {
  const { describe } = getDescriber(theme.system);
  const judge = createJudge(theme, surroundings.words);
  const { stylesheets, scripts } = surroundings;
  const sought = new Set([
    ...stylesheets.flatMap(listPreludes).flatMap(listClassNames),
    ...scripts.flatMap(listSoughtClasses),
  ]);
  const removed = new Set(scripts.flatMap(listRemovedClasses));
  const inTheme = new Set([
    ...listPreludes(`${theme.rules}`).flatMap(listClassNames),
    ...theme.keptClasses,
  ]);
  const rivals = listRivals(theme.rules);
  const isReset = hasPreflight(theme.rules);
  const asksForNoClass = stylesheets.some((css) => css.includes(':not([class])'));

  const isImportant = (name: string): boolean =>
    describe(name)?.rules.some(({ declarations }) => declarations.some((one) => one.important)) ===
    true;
  const isRelational = (name: string): boolean =>
    describe(name)!.rules.some(({ selector }) => reachesOthers(selector));
  const important = surroundings.words.filter(isImportant);

  /** Between important declarations, the layers decide before specificity and order do. */
  function findImportantRival(name: string): string | undefined {
    if (!isImportant(name)) return undefined;
    const own = listClassLonghands(name, theme);
    return important.find(
      (other) =>
        other !== name &&
        (isRelational(name) || isRelational(other)) &&
        listClassLonghands(other, theme).some((longhand) => own.includes(longhand)),
    );
  }

  const explainName = memoize((name): string | undefined => {
    if (removed.has(name) && describe(name))
      return `a script may remove the class "${name}", which has no effect on a style from tw()`;
    const fault = judge(name, 'web');
    const isSought = sought.has(name) && !inTheme.has(name);
    const keep = `To keep it on the element, add ".${name.replace(/[^\w-]/g, '\\$&')} {}" to your Tailwind file, and convert again.`;
    if (isSought && (fault || describe(name)))
      return `a stylesheet or a script looks for the class "${name}". ${keep}`;
    if (fault) return fault.message;
    const rival = findImportantRival(name);
    return (
      rival &&
      `"${name}" may compete with "${rival}" of another element, and tw() could change the winner`
    );
  });

  function explain(tag: string, names: readonly string[]): string | undefined {
    if (!isReset && isStrictTag(tag))
      return "the stylesheet has no Preflight, so React Strict DOM's defaults would restyle it";
    if (names.length === 0 && asksForNoClass)
      return 'a stylesheet asks for ":not([class])", and every html.* element has a class';
    const rival = rivals.find(
      (one) =>
        (one.tag ?? tag) === tag &&
        one.names.every((name) => names.includes(name)) &&
        names.some(
          (name) =>
            !one.names.includes(name) &&
            listClassLonghands(name, theme).some((longhand) => one.longhands.has(longhand)),
        ),
    );
    if (rival)
      return `"${rival.selector}" in "@layer utilities" competes with its classes, and would lose to tw()`;
    return names.map(explainName).find(Boolean);
  }

  return { explain, explainOnNative: (name) => judge(name, 'native')?.message };
}
