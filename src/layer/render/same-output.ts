import { isValidElement } from 'react';

/** Props of the layer's own components that hold no plain data. */
const BY_IDENTITY = new Set(
  'value node overlays element sheet computed outer Plain promise'.split(' '),
);

/** Whether two drawings of one element would give the same hosts. Their handlers do the same, since they come from that element. */
export function isSameOutput(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object')
    return typeof a === 'function' && typeof b === 'function';
  if (!a || !b) return false;
  if (isValidElement(a) || isValidElement(b))
    return (
      isValidElement(a) &&
      isValidElement(b) &&
      a.type === b.type &&
      a.key === b.key &&
      isSameOutput(a.props, b.props)
    );
  for (const key in a)
    if (
      BY_IDENTITY.has(key)
        ? a[key as never] !== b[key as never]
        : !isSameOutput(a[key as never], b[key as never])
    )
      return false;
  for (const key in b) if (!(key in a) && b[key as never] !== undefined) return false;
  return true;
}
