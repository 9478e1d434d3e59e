import type { CssNode } from '../theme/design-system.js';
import { abstractClass, hasNesting, nestSelector, splitSelectors } from './selector.js';

export interface Declaration {
  property: string;
  value: string;
  important: boolean;
}

/** A rule without nesting. In its one selector, `&` stands for the class. */
export interface Rule {
  atRules: readonly string[];
  selector: string;
  declarations: Declaration[];
}

export interface FlatRules {
  rules: Rule[];
  /** At-rules that belong to no element: `@property`, `@keyframes`. */
  globals: string[];
}

const CONDITIONAL = /^@(media|supports|container|starting-style|scope|layer)\b/;

export function printNode(node: CssNode): string {
  if (node.kind === 'declaration') return `${node.property}: ${node.value};`;
  if (node.kind === 'comment') return '';
  const body = node.nodes.map(printNode).join(' ');
  if (node.kind === 'rule') return `${node.selector} { ${body} }`;
  return node.kind === 'at-rule' ? `${node.name} ${node.params} { ${body} }` : body;
}

/** Writes a rule inside `@scope (.name)` with the class in its selector, where that means the same. */
function unscope(rule: Rule, name: string): Rule {
  const scope = rule.atRules.find((atRule) => /^@scope \((?!.*\) to \().*\)$/.test(atRule));
  const root = scope && abstractClass(scope.slice('@scope ('.length, -1), name);
  if (!root?.includes('&') || rule.selector.includes('&')) return rule;
  return {
    ...rule,
    atRules: rule.atRules.filter((atRule) => atRule !== scope),
    // `:scope` weighs as one class, whatever the root's selector does.
    selector: rule.selector.includes(':scope')
      ? rule.selector.replaceAll(':scope', () => `:is(*, :root):where(${root})`)
      : `:where(${root}) ${rule.selector}`,
  };
}

/** Flattens what Tailwind compiled for the class `name`, keeping the order of its declarations. */
export function flattenRules(nodes: readonly CssNode[], name: string): FlatRules {
  const flat: FlatRules = { rules: [], globals: [] };

  function visit(
    children: readonly CssNode[],
    atRules: readonly string[],
    parents?: string[],
  ): void {
    let declarations: Declaration[] | undefined;
    for (const node of children) {
      if (node.kind === 'comment') continue;
      if (node.kind === 'declaration') {
        if (node.value === undefined || !parents) continue;
        if (!declarations) {
          declarations = [];
          for (const selector of parents)
            flat.rules.push(unscope({ atRules, selector, declarations }, name));
        }
        declarations.push({
          property: node.property,
          value: node.value.trim(),
          important: node.important,
        });
        continue;
      }
      declarations = undefined;
      if (node.kind === 'rule') {
        // Before the class becomes `&` too: `.prose > p`, nested, is still below its parent.
        const own = splitSelectors(node.selector).map((one) =>
          abstractClass(parents && !hasNesting(one) ? `& ${one}` : one, name),
        );
        visit(
          node.nodes,
          atRules,
          parents?.flatMap((parent) => own.map((one) => nestSelector(one, parent))) ?? own,
        );
      } else if (node.kind !== 'at-rule') {
        visit(node.nodes, atRules, parents);
      } else if (CONDITIONAL.test(node.name)) {
        const atRule = `${node.name} ${node.params}`.trim();
        visit(node.nodes, atRules.includes(atRule) ? atRules : [...atRules, atRule], parents);
      } else {
        flat.globals.push(printNode(node));
      }
    }
  }

  visit(nodes, []);
  return flat;
}

const PLATFORM_TEST = /^@supports (not )?\(platform: (native|ios|android)\)$/;

/** Reads an at-rule that comes from one of the platform variants in `variants.css`. */
export function readPlatformTest(
  atRule: string,
): { platform: string; isNegated: boolean } | undefined {
  const match = PLATFORM_TEST.exec(atRule);
  return match ? { platform: match[2]!, isNegated: match[1] !== undefined } : undefined;
}
