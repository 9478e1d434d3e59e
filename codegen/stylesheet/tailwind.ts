import { dirname, join, relative } from 'node:path';
import type { SourceEntry } from '@tailwindcss/oxide';
import postcss, { type AtRule, type Root } from 'postcss';
import { compile } from 'tailwindcss';
import { addPlatformVariants, dropInlineSources, listSources } from '../theme/load.js';
import { createLoaders, toPosix } from '../theme/loaders.js';
import { locateError } from '../theme/locate-error.js';
import { DIRECTIVE } from './directive.js';

export interface TailwindInput {
  root: Root;
  file: string;
  cwd: string;
  /** Gains each file that Tailwind reads. */
  files: Map<string, string>;
}

/** What the atoms rely on. Tailwind emits only the variables and keyframes that something uses. */
export interface Usage {
  variables: readonly string[];
  animations: readonly string[];
  globalRules: readonly string[];
}

const USAGE_SELECTOR = '.strictwind-usage';
const DIRECTIVE_SELECTOR = '.strictwind-directive';
const STYLEX_SELECTOR = '.strictwind-stylex';

export function findUsage(atoms: string, globalRules: readonly string[]): Usage {
  const list = (pattern: RegExp): string[] => [
    ...new Set([...atoms.matchAll(pattern)].map((match) => match[1]!)),
  ];
  return {
    variables: list(/var\(\s*(--(?:[\w-]|\\.|[^\0-\x7f])+)/g),
    animations: list(/[{;]animation(?:-name)?:([\w\s,.-]+)/g),
    globalRules,
  };
}

/** Vite inlines imports before we run, and paths in them are still relative to their own files. */
function rebaseDirectives(root: Root, file: string): void {
  root.walkAtRules(/^(source|plugin|config|reference)$/, (rule) => {
    const origin = rule.source?.input.file;
    if (!origin || dirname(origin) === dirname(file)) return;
    rule.params = rule.params.replace(
      /^((?:not )?["'])(\.[^"']*)/,
      (_, before: string, path: string) =>
        `${before}./${toPosix(relative(dirname(file), join(dirname(origin), path)))}`,
    );
  });
}

export async function compileTailwind(
  { root, file, cwd, files }: TailwindInput,
  { usage, keepInline = false }: { usage?: Usage; keepInline?: boolean } = {},
): Promise<{ sources: SourceEntry[]; build: (candidates: string[]) => Root }> {
  const input = root.clone();
  const edit = keepInline ? undefined : dropInlineSources;
  rebaseDirectives(input, file);
  edit?.(input);
  // Tailwind drops an at-rule that has no body, so our directive and StyleX's pass as rules.
  input.walkAtRules(
    DIRECTIVE,
    (rule) => void rule.replaceWith(postcss.parse(`${DIRECTIVE_SELECTOR}{--here:1}`)),
  );
  input.walkAtRules(
    'stylex',
    (rule) => void rule.replaceWith(postcss.parse(`${STYLEX_SELECTOR}{--here:1}`)),
  );
  const declarations = [
    `--usage:${usage?.variables.map((name) => `var(${name})`).join(' ')}`,
    ...(usage?.animations.map((value) => `animation:${value}`) ?? []),
  ];
  const extra = usage
    ? `${USAGE_SELECTOR}{${declarations.join(';')}}\n${usage.globalRules.join('\n')}`
    : '';

  try {
    const compiler = await compile(
      addPlatformVariants(input.toString()) + extra,
      createLoaders(dirname(file), files, edit),
    );
    return {
      sources: listSources(compiler, cwd),
      build(candidates) {
        const output = postcss.parse(compiler.build(candidates), { from: file, map: false });
        output.walkRules(USAGE_SELECTOR, (rule) => void rule.remove());
        output.walkRules(
          DIRECTIVE_SELECTOR,
          (rule) => void rule.replaceWith(postcss.atRule({ name: 'strictwind' })),
        );
        output.walkRules(
          STYLEX_SELECTOR,
          (rule) => void rule.replaceWith(postcss.atRule({ name: 'stylex' })),
        );
        return output;
      },
    };
  } catch (error) {
    throw locateError(error, files);
  }
}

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
