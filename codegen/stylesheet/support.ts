/** What the atoms rely on. Tailwind emits only the variables and keyframes that something uses. */
import postcss, { type AtRule, type Root } from 'postcss';

const VARIABLE_USE = /var\(\s*(--(?:[\w-]|\\.|[^\0-\x7f])+)/g;
const ANIMATION_USE = /[{;]animation(?:-name)?:([\w\s,.-]+)/g;

function listMatches(css: string, pattern: RegExp): string[] {
  return [...new Set(Array.from(css.matchAll(pattern), ([, found]) => found!))];
}

export const listUsedVariables = (css: string): string[] => listMatches(css, VARIABLE_USE);

/** The values of `animation` and `animation-name`, as far as they can name keyframes. */
export const listUsedAnimations = (css: string): string[] => listMatches(css, ANIMATION_USE);

/** Adds what the atoms rely on to a stylesheet that another Tailwind plugin has built, or will. */
export function addMissingSupport(root: Root, built: Root): void {
  const present = new Set<string>();
  const identify = ({ name, params }: AtRule): string => `@${name} ${params}`;
  root.walkAtRules(/^(property|keyframes)$/, (rule) => void present.add(identify(rule)));
  root.walkRules(/:root/, (rule) => rule.walkDecls(({ prop }) => void present.add(prop)));

  // Without weight, so that the app's own theme wins wherever it is compiled.
  const variables = postcss.rule({ selector: ':where(:root, :host)' });
  built.walkRules(/^:root, :host$/, (rule) =>
    rule.walkDecls(
      /^--/,
      (declaration) =>
        void (present.has(declaration.prop) || variables.append(declaration.clone())),
    ),
  );
  if (variables.nodes.length > 0)
    root.append(postcss.atRule({ name: 'layer', params: 'theme' }).append(variables));
  built.walkAtRules(
    /^(property|keyframes)$/,
    (rule) => void (present.has(identify(rule)) || root.append(rule.clone())),
  );
}
