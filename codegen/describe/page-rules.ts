/** The rules that the stylesheet has apart from utilities, each with its place in the cascade. */
import type { AtRule, ChildNode, Container, Node } from 'postcss';
import { memoizeFor } from '../memoize.js';
import type { Theme } from '../theme/load.js';
import type { Declaration, Rule } from './rules.js';
import { analyzeSelector, canParse, hasNesting, nestSelector, splitSelectors } from './selector.js';

export interface PageDeclaration extends Declaration {
  node?: Node;
}

/** One selector of a rule, without nesting. All selectors of a rule share their `declarations`. */
export interface PageRule extends Rule {
  declarations: PageDeclaration[];
  /** The rule that holds the selector. */
  node?: Node;
  /** How many layers it stands above Tailwind's utilities; negative below them, `Infinity` in none. */
  layer: number;
  specificity: number;
  order: number;
}

interface Layer {
  sublayers: Map<string, Layer>;
  rank: number;
}

interface Scope {
  atRules: readonly string[];
  layer: Layer;
  node?: Node;
  /** Each selector, and the same with its parents as one `:is()`, which gives its specificity. */
  selectors?: { text: string; whole: string }[];
}

const createLayer = (): Layer => ({ sublayers: new Map(), rank: Infinity });

function enterLayer(outer: Layer, path: string): Layer {
  return path.split('.').reduce((layer, name) => {
    if (!layer.sublayers.has(name)) layer.sublayers.set(name, createLayer());
    return layer.sublayers.get(name)!;
  }, outer);
}

/** CSS Cascade 5, section 6.4.3: in the order of their first mention, each after its sublayers. */
function listLayers({ sublayers }: Layer): Layer[] {
  return [...sublayers.values()].flatMap((layer) => [...listLayers(layer), layer]);
}

function nest(selectors: string, parents: Scope['selectors']): Scope['selectors'] {
  return splitSelectors(selectors).flatMap((written) => {
    const own = written.replaceAll(':scope', ':root');
    if (!parents) {
      const text = hasNesting(own) ? nestSelector(own, ':where(:root)') : own;
      return { text, whole: text };
    }
    const relative = hasNesting(own) ? own : `& ${own}`;
    const whole = nestSelector(relative, `:is(${[...new Set(parents.map((one) => one.whole))]})`);
    return parents.map(({ text }) => ({ text: nestSelector(relative, text), whole }));
  });
}

export const getPageRules: (theme: Theme) => readonly PageRule[] = memoizeFor((theme: Theme) => {
  const top = createLayer();
  const found: [Omit<PageRule, 'layer'>, Layer][] = [];
  let order = 0;

  function visitAtRule(rule: AtRule, scope: Scope): void {
    const { name, params } = rule;
    if (name === 'layer') {
      const layers = (params || `anonymous ${order++}`)
        .split(/\s*,\s*/)
        .map((path) => enterLayer(scope.layer, path));
      if (params !== 'properties') visit(rule, { ...scope, layer: layers[0]! });
    } else if (/^(media|supports|container|starting-style|scope)$/.test(name)) {
      // Preflight tests for a fault of old Safari before it colours placeholders.
      const isAlwaysMet = params.includes('-apple-pay-button');
      const own = isAlwaysMet ? [] : [`@${name} ${params}`.trim()];
      visit(rule, { ...scope, atRules: [...scope.atRules, ...own] });
    }
  }

  function startRun({ atRules, layer, node, selectors = [] }: Scope): PageDeclaration[] {
    const declarations: PageDeclaration[] = [];
    order++;
    for (const { text, whole } of selectors) {
      const specificity = canParse(whole) ? analyzeSelector(whole).specificity : 0;
      found.push([{ atRules, selector: text, declarations, node, specificity, order }, layer]);
    }
    return declarations;
  }

  function visit({ nodes = [] }: Container<ChildNode>, scope: Scope): void {
    let run: PageDeclaration[] | undefined;
    for (const node of nodes) {
      if (node.type === 'decl') {
        const { prop: property, value, important = false } = node;
        (run ??= startRun(scope)).push({ property, value: value.trim(), important, node });
      } else if (node.type !== 'comment') {
        run = undefined;
        if (node.type === 'atrule') visitAtRule(node, scope);
        else visit(node, { ...scope, node, selectors: nest(node.selector, scope.selectors) });
      }
    }
  }

  visit(theme.rules, { atRules: [], layer: top });
  const utilities = enterLayer(top, 'utilities');
  const layers = listLayers(top);
  layers.forEach((layer, index) => (layer.rank = index - layers.indexOf(utilities)));
  return found.map(([rule, { rank }]) => ({ ...rule, layer: rank }));
});

/** The rule in which Tailwind writes the variables of `@theme`. */
export function findThemeRule(theme: Theme): PageRule | undefined {
  return getPageRules(theme).find(
    ({ node, declarations }) =>
      (node as { selector?: string }).selector === ':root, :host' &&
      declarations.every(({ property }) => theme.system.variables.has(property)),
  );
}
