import { merge } from 'react-strict-dom/runtime';

export interface DomProps {
  className?: string;
  style?: Record<string, unknown>;
}

export const listLeaves = (style: unknown): object[] =>
  [style]
    .flat(Infinity)
    .filter((leaf): leaf is object => typeof leaf === 'object' && leaf !== null);

/** A result of `tw()` or of `css.create()`. */
export const isCompiled = (leaf: object): boolean => '$$css' in leaf;

/** What a DOM element takes. Styles that are not compiled, such as those of `vars()`, go inline. */
export function toDomProps(style: unknown): DomProps {
  const leaves = listLeaves(style);
  const { className } = (merge as (...styles: object[]) => DomProps)(leaves.filter(isCompiled));
  const inline = leaves.filter((leaf) => !isCompiled(leaf));
  return { className, style: inline.length > 0 ? Object.assign({}, ...inline) : undefined };
}
