/** The selectors that `closest()` and its kin take on a phone: lists of tags, ids, classes, attributes and plain pseudo-classes. */
import { quote } from '../../shared/report.js';
import { memoize } from '../cache.js';
import { listClasses } from '../document/leaves.js';
import type { Element } from '../document/node.js';
import { listDescendants } from '../document/traversal.js';
import { readAttribute } from '../selectors/attributes.js';
import { PSEUDO_CLASSES } from '../selectors/pseudo-classes.js';

type Test = (element: Element) => boolean;

const SIMPLE = /([#.:]?)([\w-]+)|\[([\w-]+)(?:=(["']?)(.*?)\4)?\]/g;

function readSimple([whole, sign, name, attribute, , value]: RegExpMatchArray): Test | undefined {
  if (attribute)
    return (element) => {
      const own = readAttribute(element, attribute);
      return own !== undefined && (value === undefined || own === value);
    };
  if (sign === '#') return ({ props }) => props.id === name;
  if (sign === '.') return ({ leaves }) => listClasses(leaves).includes(name!);
  if (!sign) return ({ tag }) => tag.toLowerCase() === name!.toLowerCase();
  const condition = PSEUDO_CLASSES[whole];
  return condition && ((element) => condition.matches(element, element.box!.outer));
}

export const readSelector = memoize((selector): Test => {
  const compounds = selector.split(/,(?![^[]*\])/).map((text) => {
    const tests = [...text.matchAll(SIMPLE)].map(readSimple);
    const isCompound = /^\s*\*?\0*\s*$/.test(text.replace(SIMPLE, '\0'));
    if (isCompound && !tests.includes(undefined)) return tests as Test[];
    throw new Error(
      `strictwind: ${quote(selector)} cannot be matched on native. Use a tag, an id, a class, an attribute or a pseudo-class without an argument, and no combinator.`,
    );
  });
  return (element) => compounds.some((tests) => tests.every((test) => test(element)));
});

export const selectAll = (parent: Element, selector: string): Element[] =>
  listDescendants(parent, readSelector(selector));
