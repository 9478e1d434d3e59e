/** A rule outside every layer beats all classes, which stand in one (CSS Cascade 5, section 6.4). */
import { join } from 'node:path';
import postcss, { type Node, type Root } from 'postcss';
import { globSync } from 'tinyglobby';
import { canParse, listClassNames } from '../../codegen/describe/selector.js';
import { readText } from '../../codegen/read-text.js';
import { NOT_SOURCE } from './stylesheet.js';

const SHOWN = 4;

const isUnlayered = ({ parent }: Node): boolean =>
  parent?.type === 'root' ||
  (parent?.type === 'atrule' &&
    /^(media|supports|container)$/.test((parent as postcss.AtRule).name) &&
    isUnlayered(parent));

/** One that any `html.*` element of its tag would match. */
const matchesByTag = (selector: string): boolean =>
  canParse(selector) &&
  listClassNames(selector).length === 0 &&
  !/[#[]|^(html|body|:root|:host)(?![^\s>]*[\s>])/.test(selector);

function parse(text: string): Root | undefined {
  try {
    return postcss.parse(text);
  } catch {
    // The app's own build says what is wrong with it.
    return undefined;
  }
}

export function listUnlayeredWarnings(cwd: string): string[] {
  const files = globSync('**/*.css', { cwd, ignore: [...NOT_SOURCE, '**/*.module.css', 'public'] });
  return files.sort().flatMap((file) => {
    const selectors = new Set<string>();
    parse(readText(join(cwd, file)))?.walkRules((rule) => {
      const setsProperty = rule.some((node) => node.type === 'decl' && !node.variable);
      if (setsProperty && isUnlayered(rule))
        for (const one of rule.selectors.filter(matchesByTag)) selectors.add(one);
    });
    if (selectors.size === 0) return [];
    const names =
      [...selectors].slice(0, SHOWN).join(', ') + (selectors.size > SHOWN ? ' and more' : '');
    return `Warning: the rules for ${names} in ${file} are in no layer, so each wins over every class, in tw() as in Tailwind. Delete them, or wrap them in @layer base { … }.\n`;
  });
}
