/** Writes the entry points of Radix's packages, and a module for each package that needs a browser. */
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build } from 'rolldown';
import { getStandInFile, RADIX } from '../../plugins/shared/stand-ins.js';
import { BROWSER_ONLY, MISSING_PRIMITIVES } from '../../src/shared/browser-only.js';

const PRIMITIVES = join(RADIX, '..', 'primitives');

function write(file: string, lines: readonly string[]): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${lines.join('\n')}\n`);
}

const toPascalCase = (name: string): string =>
  name.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());

const index: string[] = [];
for (const file of readdirSync(PRIMITIVES).filter((name) => name.endsWith('.js'))) {
  const { output } = await build({
    input: join(PRIMITIVES, file),
    external: /^[^./]|layer/,
    write: false,
  });
  const names = output[0].exports;
  const prefix = toPascalCase(basename(file, '.js'));
  // Radix exports `Trigger` as `DialogTrigger` too, and `Root` as `Dialog`.
  const aliases = names
    .filter((name) => /^[A-Z]/.test(name))
    .map((name) => [name, name === 'Root' ? prefix : prefix + name])
    .filter(([, alias]) => !names.includes(alias!));
  const source = `'../primitives/${file}'`;
  write(join(RADIX, file), [
    `export * from ${source};`,
    `export { ${aliases.map((pair) => pair.join(' as ')).join(', ')} } from ${source};`,
  ]);
  index.push(`import * as ${prefix} from './${file}';`, `export { ${prefix} };`);
}

const missing = Object.entries(MISSING_PRIMITIVES).map(
  ([name, exported]) => [`@radix-ui/react-${name}`, exported] as const,
);
write(join(RADIX, 'index.js'), [
  ...index,
  "import { createStandIn } from '../../dom-tags/stand-in.js';",
  ...missing.map(([name, exported]) => `export const ${exported} = createStandIn('${name}');`),
]);
for (const name of [...Object.keys(BROWSER_ONLY), ...missing.map(([one]) => one)])
  write(getStandInFile(name), [
    `module.exports = require('../stand-in.js').createStandIn('${name}');`,
  ]);
