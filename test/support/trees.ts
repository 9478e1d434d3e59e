/** Markup as the conformance runner takes it, and its misses against plain Tailwind in Chromium. */
import { compareTrees } from '../../tools/conformance/trees/compare.js';
import { withRealLetters } from '../../tools/conformance/trees/variations.js';
import { APP_CSS } from '../../tools/harness/project.js';
import { useProject } from './fixtures.js';

/** `el('a', 'p-1', { href: '#' }, 'text')` */
export function el(tag, classes, ...rest) {
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  return [tag, classes ? { class: classes, ...attributes } : attributes, ...rest];
}
export const div = (classes, ...rest) => el('div', classes, ...rest);

export const toTrees = (all) =>
  Object.entries(all).map(([name, tree]) => ({ name, tree: div('p-2', tree) }));

export async function findMisses(browser, trees, platform, css = '', options = {}) {
  const project = useProject({ 'app.css': APP_CSS + css });
  const lettered = trees.map(({ name, tree }) => ({ name, tree: withRealLetters(tree) }));
  const verdicts = await compareTrees(browser, project, lettered, { platform, ...options });
  return verdicts.filter(({ difference, messages }) => difference || messages.length > 0);
}
