import type { ReactElement } from 'react';

/** Props of the layer's own components that hold no plain data. An outlet's provider has `parent`. */
const BY_IDENTITY = new Set(
  'parent node element sheet computed outer inherited promise value contexts outlet'.split(' '),
);

type Fields = Readonly<Record<string, unknown>>;

function isSameFields(a: Fields, b: Fields): boolean {
  for (const key in a) {
    const one = a[key];
    const other = b[key];
    if (one !== other && (BY_IDENTITY.has(key) || !isSameOutput(one, other))) return false;
  }
  for (const key in b) if (!(key in a) && b[key] !== undefined) return false;
  return true;
}

function isSameList(a: readonly unknown[], b: unknown): boolean {
  if (!Array.isArray(b) || a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++)
    if (a[index] !== b[index] && !isSameOutput(a[index], b[index])) return false;
  return true;
}

/** Whether two drawings of one element would give the same hosts. Their handlers do the same, since they come from that element. */
export function isSameOutput(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object')
    return typeof a === 'function' && typeof b === 'function';
  if (!a || !b) return false;
  if (Array.isArray(a)) return isSameList(a, b);
  if (!('$$typeof' in a && 'props' in a)) return isSameFields(a as Fields, b as Fields);
  const one = a as unknown as ReactElement<Fields>;
  const other = b as ReactElement<Fields>;
  return one.type === other.type && one.key === other.key && isSameFields(one.props, other.props);
}
