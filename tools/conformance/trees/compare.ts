import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { generate } from 'strictwind/codegen';
import type { Project } from '../../harness/project.js';
import type { WebOptions } from '../../harness/web-app.js';
import { shootPair } from './canvas.js';
import type { FontName } from './fonts.js';
import { findDifference } from './match.js';
import { openNative } from './native.js';
import { prepare, listClassStrings, printPaster, WINDOWS, type Tree } from './tree.js';
import { openTailwind, openWeb } from './web.js';
import { resolveTable, writeConverted } from './converted.js';

export interface TreeOptions extends WebOptions {
  platform: 'web' | 'ios' | 'android';
  font?: FontName;
  /** A folder for both pictures of each tree, side by side. */
  pictures?: string;
  /** Draw what `strictwind convert` makes of each tree's HTML. For the web. */
  converts?: boolean;
}

export interface TreeVerdict {
  name: string;
  /** The first one, in the first window that has any. */
  difference?: string;
  hasCrashed: boolean;
  /** Development messages about this tree. */
  messages: string[];
}

/** Draws each tree as plain Tailwind and through the product, in each window, and compares. */
export async function compareTrees(
  browser: Browser,
  project: Project,
  trees: readonly Tree[],
  { platform, pictures, converts, ...options }: TreeOptions,
): Promise<TreeVerdict[]> {
  if (converts) writeConverted(project, trees);
  else project.write({ 'paste.js': printPaster(trees) });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  const theirs = await openTailwind(browser, project, trees, options.font);
  const ours = await (platform === 'web'
    ? openWeb(browser, project, {
        ...options,
        esbuild: { ...options.esbuild, plugins: converts ? [resolveTable(project)] : [] },
      })
    : openNative(browser, project, { os: platform, font: options.font }));
  const caption = platform === 'web' ? 'strictwind' : 'strictwind, in a model of React Native';
  const verdicts = trees.map(({ name }): TreeVerdict => ({
    name,
    hasCrashed: false,
    messages: [],
  }));
  if (pictures) mkdirSync(pictures, { recursive: true });

  for (const size of WINDOWS) {
    await Promise.all([theirs.resize(size), ours.resize(size)]);
    for (const [index, { name, tree }] of trees.entries()) {
      const verdict = verdicts[index]!;
      const known = ours.messages.length;
      try {
        const [expected, actual] = await Promise.all(
          [theirs, ours].map((side) => side.draw(prepare(tree)).then(() => side.read())),
        );
        const difference = findDifference(expected!, actual!);
        if (difference) verdict.difference ??= `at ${size.width}px, ${difference}`;
      } catch (error) {
        verdict.hasCrashed = true;
        verdict.difference = `at ${size.width}px, it crashes: ${(error as Error).message.split('\n')[0]}`;
      }
      verdict.messages.push(...ours.messages.slice(known));
      if (!pictures) continue;
      writeFileSync(
        join(pictures, `${name.replace(/\W+/g, '-')}-${size.width}.png`),
        await shootPair(browser, [
          ['Tailwind', theirs],
          [caption, ours],
        ]),
      );
    }
  }
  await Promise.all([theirs.page.close(), ours.page.close()]);

  // A message about a class comes once, and counts for every tree that has the class.
  verdicts.forEach((verdict, index) => {
    const names: string[] = listClassStrings(trees[index]!.tree).flatMap(
      (text) => text.match(/\S+/g) ?? [],
    );
    const aboutClasses = ours.messages.filter((message) =>
      names.includes(/^strictwind: "(\S+)" /.exec(message)?.[1] ?? ''),
    );
    verdict.messages = [...new Set([...verdict.messages, ...aboutClasses])];
  });
  return verdicts;
}
