import { dirname, join, relative } from 'node:path';
import { clearRequireCache } from '@tailwindcss/node/require-cache';
import type { SourceEntry } from '@tailwindcss/oxide';
import postcss, { type Root } from 'postcss';
import { compile } from 'tailwindcss';
import type { DarkSwitch } from '../../src/web/dark-switch.js';
import { getDarkSwitch } from '../describe/dark-switch.js';
import { getStamp, readText } from '../read-text.js';
import { loadDesignSystem, type DesignSystem } from '../theme/design-system.js';
import { addPlatformVariants, dropInlineSources, listSources, type Theme } from '../theme/load.js';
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

/** What Tailwind has to be told as it compiles, because no later build can add it. */
export interface Needs {
  /** Values of `animation`, for the theme's keyframes. */
  animations: readonly string[];
  /** The `@property` and `@keyframes` rules of the table's classes. */
  globalRules: readonly string[];
  /** The classes of `@source inline()` are wanted under their own names too. */
  keepsInline: boolean;
}

export interface Tailwind {
  sources: SourceEntry[];
  /** Costs another pass over the theme, the first time. */
  findDarkSwitch: () => Promise<DarkSwitch>;
  /** Takes classes and the names of variables. As in Tailwind's own watch mode, earlier ones stay. */
  build: (candidates: string[]) => Root;
}

interface Compiled extends Tailwind {
  /** The stylesheet's path and text. */
  key: string;
  met: Needs;
  /** Each file that was read, with its text. A plugin has none. */
  files: Map<string, string>;
  pluginStamps: Map<string, string>;
}

/** Holds what is there only for Tailwind to see, and is taken out of its output. */
const SCAFFOLD_LAYER = 'strictwind-scaffold';

/** Tailwind drops an at-rule that has no body, so our directive and StyleX's pass as rules. */
const STAND_INS = [
  { pattern: DIRECTIVE, name: 'strictwind', selector: '.strictwind-directive' },
  { pattern: /^stylex$/, name: 'stylex', selector: '.strictwind-stylex' },
];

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

/** Without a place for utilities Tailwind reads no candidate. It uses the first place that it finds. */
function printScaffold({ animations, globalRules }: Needs): string {
  const uses = animations.map((value) => `animation:${value}`).join(';');
  return `@layer ${SCAFFOLD_LAYER}{@tailwind utilities;.uses{${uses}}}\n${globalRules.join('\n')}`;
}

function parseOutput(css: string, file: string): Root {
  const output = postcss.parse(css, { from: file, map: false });
  output.walk((node) => {
    if (node.type === 'atrule' && node.params === SCAFFOLD_LAYER) node.remove();
    if (node.type !== 'rule') return;
    const standIn = STAND_INS.find(({ selector }) => selector === node.selector);
    if (standIn) node.replaceWith(postcss.atRule({ name: standIn.name }));
  });
  return output;
}

async function compileAnew(input: TailwindInput, needs: Needs, key: string): Promise<Compiled> {
  const { file, cwd, files } = input;
  const root = input.root.clone();
  const edit = needs.keepsInline ? undefined : dropInlineSources;
  rebaseDirectives(root, file);
  edit?.(root);
  for (const { pattern, selector } of STAND_INS)
    root.walkAtRules(pattern, (rule) => void rule.replaceWith(`${selector}{--here:1}`));

  try {
    const css = addPlatformVariants(root.toString());
    const loaders = createLoaders(dirname(file), files, edit);
    const compiler = await compile(css + printScaffold(needs), loaders);
    let system: Promise<DesignSystem> | undefined;
    const hasInline = [key, ...files.values()].some((text) => /@source\s+inline\(/.test(text));
    const plugins = [...files.keys()].filter((path) => files.get(path) === '');
    return {
      key,
      met: { ...needs, keepsInline: needs.keepsInline || !hasInline },
      files: new Map([...files].filter(([path]) => path !== file)),
      pluginStamps: new Map(plugins.map((path) => [path, getStamp(path)])),
      sources: listSources(compiler, cwd),
      async findDarkSwitch() {
        system ??= loadDesignSystem(css, loaders);
        return getDarkSwitch({ system: await system } as Theme);
      },
      build: (candidates) => parseOutput(compiler.build(candidates), file),
    };
  } catch (error) {
    throw locateError(error, files);
  }
}

function isCurrent({ files, pluginStamps }: Compiled): boolean {
  return [...files].every(([path, text]) =>
    pluginStamps.has(path)
      ? pluginStamps.get(path) === getStamp(path)
      : getStamp(path) && readText(path) === text,
  );
}

function meets({ met }: Compiled, needs: Needs): boolean {
  return (
    (met.keepsInline || !needs.keepsInline) &&
    needs.animations.every((value) => met.animations.includes(value)) &&
    needs.globalRules.every((rule) => met.globalRules.includes(rule))
  );
}

/** Makes the function that compiles a stylesheet, and keeps the compiler while that still serves. */
export function createTailwindCompiler(): (
  input: TailwindInput,
  needs: Needs,
) => Promise<Tailwind> {
  let last: Compiled | undefined;

  return async (input, needs) => {
    const key = `${input.file}\n${input.root}`;
    if (last && !isCurrent(last)) {
      clearRequireCache([...last.pluginStamps.keys()]);
      last = undefined;
    }
    if (last?.key !== key || !meets(last, needs)) last = await compileAnew(input, needs, key);
    for (const [path, text] of last.files) input.files.set(path, text);
    return last;
  };
}
