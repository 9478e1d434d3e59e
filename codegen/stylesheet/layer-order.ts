/** Gives our layer its place among the app's: right above Tailwind's utilities, and no higher. */
import postcss, { type ChildNode, type Root } from 'postcss';
import { DIRECTIVE } from './directive.js';

export const OUR_LAYER = 'strictwind';

const TAILWIND_LAYERS = ['properties', 'theme', 'base', 'components', 'utilities'];

/** React Strict DOM's defaults go into these, so they must be below ours even if the app has neither. */
const LAYERS_OF_DEFAULTS = ['theme', 'base'];

const isAtRule = (node: ChildNode, name: RegExp): boolean =>
  node.type === 'atrule' && name.test(node.name);

/** The layers that a node names: `@layer a, b.c;`, `@layer a {…}` or `@import "…" layer(a)`. */
function listLayers(node: ChildNode): string[] {
  if (node.type !== 'atrule') return [];
  if (node.name === 'layer') return postcss.list.comma(node.params).filter(Boolean);
  if (node.name !== 'import') return [];
  const layer = /\blayer\(\s*([^\s)]+)/.exec(node.params)?.[1];
  // A local import is still there only if Tailwind's own plugin comes after us.
  return layer ? [layer] : node.params.includes('//') ? [] : TAILWIND_LAYERS;
}

const isDirective = (node: ChildNode): boolean => isAtRule(node, DIRECTIVE);

/** Layers are ordered by their first mention, so this repeats the app's order as far as `utilities`. */
export function declareOurLayer(root: Root): void {
  const mentioned = [...new Set(root.nodes.flatMap(listLayers))];
  const below = mentioned.includes('utilities')
    ? mentioned.slice(0, mentioned.indexOf('utilities') + 1)
    : TAILWIND_LAYERS;
  const missing = LAYERS_OF_DEFAULTS.filter(
    (name) => !below.includes(name) && !mentioned.includes(name),
  );
  const params = [...missing, ...below, OUR_LAYER].join(', ');
  const statement = postcss.atRule({ name: 'layer', params });

  const namesHigherLayer = (node: ChildNode): boolean =>
    listLayers(node).some((name) => !below.includes(name));
  // Our sheet, in the directive's place, mentions layers too.
  const limit = root.nodes.find((node) => namesHigherLayer(node) || isDirective(node));
  const imports = root.nodes.filter((node) => isAtRule(node, /^import$/));
  const position = limit ? root.index(limit) : root.nodes.length;
  // A statement between two imports would make the second invalid.
  const isAmongImports = imports.some((node) => root.index(node) >= position);
  const next = isAmongImports && root.index(imports[0]!) < position ? imports[0] : limit;
  if (next) next.before(statement);
  else root.append(statement);
}
