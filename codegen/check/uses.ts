import type { Node, ObjectExpression } from '@babel/types';
import { HOLE, readLiteral, splitConcatenation } from '../sources/syntax.js';
import type { Scope } from './outcomes.js';
import { listOutcomes } from './outcomes.js';

/** A class in the source. `HOLE` stands for a part that is known only at run time. */
export interface Use {
  name: string;
  /** As it is written. */
  written: string;
  offset: number;
  /** Set for an unquoted key of an object, which may also be a style's property. */
  isKey?: boolean;
}

/** The classes in one input of `tw()`. */
export function listUses(input: Node, scope: Scope, source: string): Use[] {
  return listOutcomes(input, scope).flatMap(([node, where]) =>
    node.type === 'ObjectExpression'
      ? node.properties.flatMap((field) => readKey(field, where, source))
      : readParts(
          splitConcatenation(node) ?? (node.type === 'StringLiteral' ? [node] : []),
          where,
          source,
        ),
  );
}

/** `{ 'p-4': isOn }`, as clsx takes it. */
function readKey(
  field: ObjectExpression['properties'][number],
  scope: Scope,
  source: string,
): Use[] {
  if (field.type === 'SpreadElement') return listUses(field.argument, scope, source);
  const { key, computed } = field;
  if (key.type === 'Identifier' && !computed)
    return [{ name: key.name, written: key.name, offset: key.start!, isKey: true }];
  // An object of variables is a style.
  return listUses(key, scope, source).filter(({ name }) => !name.startsWith('--'));
}

function readParts(parts: readonly Node[], scope: Scope, source: string): Use[] {
  const uses: Use[] = [];
  let open: (Use & { holes: Node[] }) | undefined;

  function extend(name: string, written: string, offset: number): void {
    open ??= { name: '', written: '', offset, holes: [] };
    open.name += name;
    open.written += written;
  }
  function close(): void {
    // An expression that stands alone holds whole classes.
    if (open?.name.replaceAll(HOLE, '')) uses.push(open);
    else for (const hole of open?.holes ?? []) uses.push(...listUses(hole, scope, source));
    open = undefined;
  }

  for (const part of parts) {
    const literal = readLiteral(part);
    if (literal === undefined) {
      // `p-4${isOn ? ' flex' : ''}` brings its own space.
      const texts = listOutcomes(part, scope).map(([outcome]) => readLiteral(outcome) ?? HOLE);
      if (texts.every((text) => /^(\s|$)/.test(text))) close();
      extend(HOLE, `\${${source.slice(part.start!, part.end!)}}`, part.start!);
      open!.holes.push(part);
      if (texts.every((text) => /(\s|^)$/.test(text))) close();
      continue;
    }
    let cursor = part.start!;
    for (const [word] of literal.matchAll(/\s+|\S+/g)) {
      const found = source.slice(cursor, part.end!).indexOf(word);
      // A word that is written with escapes is not found, and gets the place where the search stood.
      const offset = cursor + Math.max(found, 0);
      if (word.trim()) extend(word, word, offset);
      else close();
      if (found >= 0) cursor = offset + word.length;
    }
  }
  close();
  return uses;
}
