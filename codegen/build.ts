import { getDescriber, type Description } from './describe/describe.js';
import { describeTemplate } from './describe/runtime-values.js';
import { getAppVariables } from './describe/variables.js';
import { HEADER } from './output/header.js';
import type { Files } from './output/write.js';
import { listRejected } from './theme/rejected.js';
import { getVocabulary } from './theme/vocabulary.js';
import type { Theme } from './theme/load.js';
import { buildWebTable } from './web/table.js';
import type { Target } from './web/target.js';

export interface BuildInput {
  theme: Theme;
  /** Words that may be classes. */
  candidates: readonly string[];
  /** Classes with a run-time value, as `w-[<any>]`. */
  templates: readonly string[];
  target: Target;
  predeclared: boolean;
  live?: boolean;
  /** For a bundler that has no use for the native table. */
  isWebOnly?: boolean;
}

export interface Build {
  files: Files;
  classes: number;
  /** One for each class that cannot be expressed on the web, and each rule that native ignores. */
  warnings: string[];
  /** Whether the files would differ with this word among the candidates, or without it. */
  dependsOn: (word: string) => boolean;
}

const TYPES = `${HEADER}import type { Tw, Vars } from "strictwind/runtime/web";

export type { Input, Style } from "strictwind/runtime/web";

/** Turns Tailwind classes, and other styles, into one style. */
export declare const tw: Tw;

/** A style that sets the app's CSS variables on an element and everything below it. */
export declare const vars: Vars;
`;

/** The classes among the candidates, in Tailwind's order. */
function describeClasses(
  theme: Theme,
  candidates: readonly string[],
  templates: readonly string[],
): Description[] {
  const describer = getDescriber(theme.system);
  const descriptions = [
    ...candidates.flatMap((name) => describer.describe(name) ?? []),
    ...[...new Set(templates)].flatMap((template) => describeTemplate(template, describer)),
  ];
  const byName = new Map(descriptions.map((description) => [description.name, description]));
  const order = new Map(
    theme.system
      .sort([...new Set(descriptions.map(({ candidate }) => candidate))])
      .map((name, rank) => [name, rank]),
  );
  return [...byName.values()].sort(
    (a, b) => order.get(a.candidate)! - order.get(b.candidate)! || (a.name < b.name ? -1 : 1),
  );
}

/** The files of a table. They depend on the theme and the set of classes, and on nothing else. */
export async function buildTable({
  theme,
  candidates,
  templates,
  target,
  predeclared,
  live,
  isWebOnly,
}: BuildInput): Promise<Build> {
  const classes = describeClasses(theme, [...candidates, ...theme.inlineClasses], templates);
  // Such a table is a bundler's own, and goes into one bundle, which would drop them.
  const omitsNotes = isWebOnly && !live && process.env.NODE_ENV === 'production';
  const notes = omitsNotes
    ? undefined
    : {
        predeclared,
        live,
        rejected: listRejected(theme.system, candidates),
        vocabulary: getVocabulary(theme.system),
      };
  const web = buildWebTable({ theme, classes, candidates, target, notes });
  const files: Record<string, string> = { 'index.js': web.text, 'index.d.ts': TYPES };
  const { describe } = getDescriber(theme.system);
  const warnings = [...web.warnings];
  const hasNative = target === 'react-strict-dom' && !isWebOnly;
  const isVariable = (word: string): boolean =>
    theme.system.variables.has(word) || getAppVariables(theme).has(word);
  if (hasNative && notes) {
    // Loaded late: a build for the web has no use for them.
    const { buildNativeTable } = await import('./native/table.js');
    const { getPage } = await import('./native/page/page.js');
    const named = (predeclared ? [...theme.system.variables.keys()] : candidates).filter(
      isVariable,
    );
    files['index.native.js'] = buildNativeTable({
      theme,
      classes,
      literals: web.literals,
      named,
      notes,
    });
    for (const { file, line, message } of getPage(theme).ignored())
      warnings.push(`${file}:${line}: ${message}`);
  }
  return {
    files,
    classes: classes.length,
    warnings: warnings.map((warning) => `strictwind: ${warning}`),
    dependsOn: (word) =>
      describe(word) !== undefined ||
      web.isLookedFor(word) ||
      (hasNative && isVariable(word)) ||
      (notes !== undefined && listRejected(theme.system, [word]).length > 0),
  };
}
