/** What an object, an array, a module or an element's props may hold. */
import type { NodePath } from '@babel/core';
import { listExported } from './links.js';
import { isFieldProps } from './packages.js';
import { getChild, getKey, listAttributes, listChildren } from './syntax.js';
import type { Expression, Flow, Origin } from './types.js';

const ABSENT: Origin = { kind: 'absent' };

export const isMissing = ({ kind }: Origin): boolean => kind === 'absent' || kind === 'falsy';

export const toUnknown = (path: NodePath): Origin[] => [{ kind: 'unknown', path }];

/** Of properties or attributes, where a later one replaces an earlier one. */
function readEntries(
  flow: Flow,
  entries: NodePath[],
  frame: Expression['frame'],
  key: string | undefined,
): Origin[] {
  const found: Origin[] = [];
  for (const entry of entries.toReversed()) {
    const isSpread = entry.type.includes('Spread');
    const own = isSpread ? undefined : getKey(entry);
    if (key !== undefined && own !== undefined && own !== key) continue;
    const value = getChild(entry, isSpread ? 'argument' : 'value');
    // A method is its own value, and an attribute without one stands for `true`.
    const origins: Origin[] = value.node
      ? flow.listOrigins({ path: value, frame })
      : [{ kind: 'written', path: entry, frame }];
    const values = isSpread ? readSpread(flow, origins, key) : origins;
    const isSure = isSpread
      ? values.length > 0 && !values.some(({ kind }) => kind === 'absent' || kind === 'unknown')
      : own !== undefined;
    // An entry that is there holds `undefined` at worst.
    for (const one of values) {
      if (one.kind !== 'absent') found.push(one);
      else if (!isSpread) found.push({ kind: 'falsy' });
    }
    if (isSure && key !== undefined) return found;
  }
  return [...found, ABSENT];
}

/** What a spread of these brings under a key. */
export function readSpread(flow: Flow, origins: Origin[], key: string | undefined): Origin[] {
  return origins.flatMap((one) =>
    one.kind === 'foreign' && isFieldProps(one) && !/^(name|value|ref|on[A-Z].*|)$/.test(key ?? '')
      ? ABSENT
      : readField(flow, [one], key).map((value) =>
          // A package's object may or may not have the key.
          one.kind === 'foreign' ? { kind: 'unknown' as const, path: one.path } : value,
        ),
  );
}

function readProp(flow: Flow, { path, frame }: Expression, key: string | undefined): Origin[] {
  if (key === undefined || key === 'children') return toUnknown(path);
  // Whatever clones an element may add any prop, but does not tell it to clone in turn.
  const isAdded =
    !/^(asChild|legacyBehavior)$/.test(key) && flow.explainHandling(path) !== undefined;
  return [
    ...readEntries(flow, listAttributes(path), frame, key),
    ...(isAdded ? toUnknown(path) : []),
  ];
}

/** Each item of an array in turn, with all that it may be. */
export function listItems(flow: Flow, origin: Origin): Origin[][] | undefined {
  if (origin.kind === 'list') return origin.items;
  if (origin.kind !== 'written' || !origin.path.isArrayExpression()) return undefined;
  return listValues(flow, listChildren(origin.path, 'elements'), origin.frame);
}

/** The items of an array, or the arguments of a call. */
export function listValues(flow: Flow, paths: NodePath[], frame: Expression['frame']): Origin[][] {
  return paths.flatMap((path): Origin[][] => {
    if (!path.node) return [[ABSENT]];
    if (!path.isSpreadElement()) return [flow.listOrigins({ path, frame })];
    // Items may be left out, so each place may hold any of them.
    const spread = flow.listOrigins({ path: getChild(path, 'argument'), frame });
    const any = readField(flow, spread, undefined);
    return [any, any];
  });
}

/** Without a key: any value or item. */
export function readField(flow: Flow, origins: Origin[], key: string | undefined): Origin[] {
  return origins.flatMap((origin): Origin[] => {
    switch (origin.kind) {
      case 'absent':
      case 'falsy':
        return [ABSENT];
      case 'unknown':
        return [origin];
      case 'rest':
        return origin.without.includes(key!) ? [ABSENT] : readSpread(flow, [origin.of], key);
      case 'props':
        return flow.step(() => readProp(flow, origin, key), toUnknown(origin.path));
      case 'module':
        return key === undefined
          ? toUnknown(origin.path)
          : listExported(flow, origin.file, key, origin.path);
      case 'foreign': {
        const name = [origin.name, key ?? '?'].filter(Boolean).join('.');
        return [{ kind: 'foreign', source: origin.source, path: origin.path, name }];
      }
      case 'list':
        return origin.items.flat();
      case 'written':
        if (origin.path.isObjectExpression())
          return readEntries(flow, listChildren(origin.path, 'properties'), origin.frame, key);
        return (key === undefined && listItems(flow, origin)?.flat()) || toUnknown(origin.path);
    }
  });
}
