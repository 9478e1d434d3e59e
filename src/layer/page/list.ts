import { isBox, type Box } from '../boxes/box.js';
import { isElementNode, type Content } from '../document/node.js';

export const isList = (one: Content): boolean =>
  typeof one === 'object' && !isElementNode(one) && one.hasList === true && !one.isApart;

/** Whether a list is to take the rest of a page, which then has to have an end. */
export const isFilledByList = ({ element, children }: Box): boolean =>
  element.children.some((child) => child.kind === 'outlet' && child.node.content?.some(isList)) ||
  children.some((child) => isBox(child) && child.style.values.flexGrow && isFilledByList(child));
