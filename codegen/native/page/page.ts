/** The stylesheet's own rules, sorted by what they style: the root, any element, or those of a class. */
import { SCHEME_VARIABLE } from '../../../src/native/conditions.js';
import { getPageRules, type PageDeclaration, type PageRule } from '../../describe/page-rules.js';
import { getRootMatcher, type Level } from '../../describe/root.js';
import { canParse, listClassNames } from '../../describe/selector.js';
import { memoizeFor } from '../../memoize.js';
import type { Theme } from '../../theme/load.js';
import { findLack, type Translation } from '../class.js';
import { readSchemes } from '../conditions.js';
import { listDarkMarkers } from '../dark.js';
import { readRule } from '../dialect.js';
import { dropIdle } from '../equivalents.js';
import { getFonts } from '../fonts.js';
import { getLayerDialect } from '../layer/dialect.js';
import { getRsdDialect } from '../rsd/dialect.js';
import { attempt, Unsupported } from '../unsupported.js';
import { listIgnored, type Ignored, type Omission } from './ignored.js';
import { findOwner, splitAlternatives } from './owner.js';
import { translateRule, type TranslatedRule } from './translate.js';

/** The rules of one class of the stylesheet. */
export interface PageClass {
  layer: Translation[];
  rsd: Translation[];
  /** Why React Strict DOM's own elements leave out some of them. */
  needsLayer?: string;
  /** Why native leaves out some of them. */
  failure?: string;
}

export interface Page extends Record<Level | 'base', Translation[]> {
  classes: Map<string, PageClass>;
  ignored: () => Ignored[];
}

/** Of what is set on the root, text styles reach an element, and a `Page` paints the background colour. */
const HANDED_DOWN =
  /^(color$|background(-color)?$|font|line-height|letter-spacing|text-(align|transform)|white-space)/;

/** What makes a page fill its window and scroll there, as an app's root view does anyway. */
const IDLE_ON_ROOT =
  /^((margin|padding).*: 0[a-z]*$|(min-|max-)?(width|height):|overflow|overscroll|scroll|box-sizing|color-scheme|font-synthesis|--)/;

/** What only one browser has. */
const VENDOR_SELECTOR = /:-(webkit|moz|ms)-/;

const NO_SUCH_ROOT =
  'the root has only the class or attribute of its colour scheme there. Leave out "html", "body" or ":root", and give the rest to an element';

const show = ({ property, value }: PageDeclaration): string => `${property}: ${value}`;

/** An element with the class or attribute that the `dark` variant names tells those inside it. */
function listDarkRules(theme: Theme): PageRule[] {
  const declarations = [{ property: SCHEME_VARIABLE, value: 'dark', important: false }];
  const place = { atRules: [], layer: 0, specificity: 0, order: 0 };
  return listDarkMarkers(theme).map((selector) => ({ ...place, selector, declarations }));
}

export const getPage: (theme: Theme) => Page = memoizeFor((theme: Theme) => {
  const [layer, rsd] = [getLayerDialect(theme), getRsdDialect(theme)];
  const page: Omit<Page, 'ignored'> = { html: [], body: [], base: [], classes: new Map() };
  const omissions: Omission[] = [];
  /** The rules of which some selector is of use. */
  const used = new Set<PageRule['declarations']>();
  const unread: [PageRule, string][] = [];
  const hasLightDark = theme.rules.toString().includes('light-dark(');

  function keep({ translations, failures }: TranslatedRule, rule: PageRule): Translation[] {
    for (const [declaration, reason] of failures) {
      if (declaration.property === 'color-scheme' && !hasLightDark) continue;
      omissions.push({ node: declaration.node ?? rule.node, what: show(declaration), reason });
    }
    return translations;
  }

  function getClass(name: string): PageClass {
    if (!page.classes.has(name)) page.classes.set(name, { layer: [], rsd: [] });
    return page.classes.get(name)!;
  }

  function addToClass(name: string, rule: PageRule): void {
    const own = getClass(name);
    const [forLayer, forRsd] = [translateRule(rule, layer, theme), translateRule(rule, rsd, theme)];
    const failed = new Set(forLayer.failures.map(([declaration]) => declaration));
    own.layer.push(...keep(forLayer, rule));
    own.rsd.push(...forRsd.translations);
    own.failure ??= forLayer.failures.find(([{ property }]) => property !== 'color-scheme')?.[1];
    own.needsLayer ||=
      forRsd.failures.find(([declaration]) => !failed.has(declaration))?.[1] ??
      forLayer.translations.map((one) => findLack(one, theme)).find(Boolean);
  }

  /** Says whether the rule matches the root. */
  function addToRoot(rule: PageRule): boolean {
    const declarations = rule.declarations.filter(
      (one) => HANDED_DOWN.test(one.property) && !IDLE_ON_ROOT.test(show(one)),
    );
    const matches = Object.entries(getRootMatcher(theme)(rule.selector));
    const found = matches.filter(([, schemes]) => schemes.length > 0);
    for (const [level, schemes] of found) {
      const onRoot = { ...rule, selector: '&', declarations };
      const translated = translateRule(onRoot, layer, theme, readSchemes(schemes));
      page[level as Level].push(...keep(translated, rule));
    }
    return found.length > 0;
  }

  function nameUndrawnOnRoot(rule: PageRule): void {
    for (const declaration of dropIdle(rule).declarations as PageDeclaration[]) {
      if (HANDED_DOWN.test(declaration.property) || IDLE_ON_ROOT.test(show(declaration))) continue;
      const reason =
        'an app has no html or body to draw, and takes only their text styles and background colour. Give this to your outermost element';
      omissions.push({ node: declaration.node, what: show(declaration), reason });
    }
  }

  function add(rule: PageRule): void {
    const conditions = attempt(() => rule.atRules.map(layer.readAtRule));
    if (conditions instanceof Unsupported) {
      for (const one of rule.declarations) {
        const isVariable = one.property.startsWith('--');
        const what = isVariable ? one.property : rule.selector;
        omissions.push({
          node: isVariable ? one.node : rule.node,
          what,
          reason: conditions.reason,
        });
      }
      const owner = findOwner(rule.selector);
      if (owner) getClass(owner.name).failure ??= conditions.reason;
      return;
    }
    if (conditions.some(({ length }) => length === 0)) return;

    const isOnRoot = addToRoot(rule);
    const owner = findOwner(rule.selector);
    const own = owner ? { ...rule, selector: owner.selector } : rule;
    const when = attempt(() => readRule(own, layer));
    const isOnElements = !(when instanceof Unsupported) && when.length > 0;
    if (isOnRoot || isOnElements) used.add(rule.declarations);
    if (isOnElements && owner) addToClass(owner.name, own);
    else if (isOnElements) page.base.push(...keep(translateRule(rule, layer, theme), rule));
    else if (isOnRoot) nameUndrawnOnRoot(rule);
    else if (!VENDOR_SELECTOR.test(rule.selector)) {
      const reason = when instanceof Unsupported ? when.reason : NO_SUCH_ROOT;
      if (owner) getClass(owner.name).failure ??= reason;
      if (when instanceof Unsupported || !rule.selector.includes('::')) unread.push([rule, reason]);
    }
  }

  for (const rule of [...getPageRules(theme), ...listDarkRules(theme)]) {
    if (canParse(rule.selector)) splitAlternatives(rule).forEach(add);
    else unread.push([rule, 'its selector cannot be parsed']);
  }
  for (const [{ selector, declarations, node }, reason] of unread) {
    // One tag in a list of tags is only an element that an app cannot have.
    if (
      used.has(declarations) &&
      (reason === NO_SUCH_ROOT || listClassNames(selector).length === 0)
    )
      continue;
    omissions.push({ node, what: selector, reason });
  }
  for (const node of getFonts(theme).unusable) {
    const reason = 'a phone needs a .ttf or .otf file in "src", or the name of a font in local()';
    omissions.push({ node, what: '@font-face', reason });
  }
  return { ...page, ignored: () => listIgnored(omissions, theme) };
});
