import { use } from 'react';
import { createElement } from '../document/create.js';
import { findOrigin, listLeaves } from '../document/leaves.js';
import { ParentContext } from '../document/parent.js';
import { useInheritance } from '../render/inheritance.js';
import type { HostStyle } from '../style/host-style.js';
import { toPlainStyle } from './plain-style.js';
import { useResolver } from './resolver.js';

const NOTHING: HostStyle = {};

export function useStyle(style: unknown): HostStyle {
  const parent = use(ParentContext);
  const { outlet, scope, constraints } = parent;
  const inherit = useInheritance(parent);
  const resolve = useResolver(outlet?.parent.document);
  const leaves = listLeaves(style);
  const source = findOrigin(leaves) ?? scope?.inherited.source;
  if (!source) return NOTHING;
  const element = createElement('', NOTHING, leaves, undefined, '', outlet?.parent);
  Object.assign(element.node, { outlet, isNested: constraints !== undefined });
  return toPlainStyle(resolve({ ...element, isStyled: true }, inherit(source)).style);
}
