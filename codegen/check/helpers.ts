/** The class strings in calls of `clsx()`, `cn()`, `cva()` and `tv()`. */
import type { NodePath } from '@babel/core';
import type { Node } from '@babel/types';
import { getName } from './imports.js';
import { listOutcomes, type Scope } from './outcomes.js';

type Located = [Node, Scope];

/** `join` takes what `tw()` takes. The other two take a description of variants. */
export type Helper = 'join' | 'cva' | 'tv';

const HELPERS = new Map<string, Helper>([
  ['clsx', 'join'],
  ['cn', 'join'],
  ['cx', 'join'],
  ['classnames', 'join'],
  ['twMerge', 'join'],
  ['twJoin', 'join'],
  ['cva', 'cva'],
  ['tv', 'tv'],
]);

/** These names are common enough to count only where they come from a package for classes. */
const NEEDS_PACKAGE = new Map([['cx', /^(cva|class-variance-authority|tailwind-variants)\b/]]);

/** Most apps define `cn` themselves, so a helper is known by the name that it is exported under. */
export function findHelper(callee: Node, scope: Scope): Helper | undefined {
  if (callee.type !== 'Identifier') return undefined;
  const path = scope.getBinding(callee.name)?.path;
  const source = path?.parent.type === 'ImportDeclaration' ? path.parent.source.value : '';
  let name = callee.name;
  if (path?.isImportSpecifier()) name = getName(path.node.imported)!;
  else if (/^(clsx|classnames)\b/.test(source)) name = 'clsx';
  return NEEDS_PACKAGE.get(name)?.test(source) === false ? undefined : HELPERS.get(name);
}

/** The fields of the objects that an expression may be, with spreads resolved. */
function listFields([node, scope]: Located): [key: string | undefined, value: Located][] {
  return listOutcomes(node, scope).flatMap(([object, where]) =>
    object.type !== 'ObjectExpression'
      ? []
      : object.properties.flatMap((field): ReturnType<typeof listFields> => {
          if (field.type === 'SpreadElement') return listFields([field.argument, where]);
          return field.type === 'ObjectProperty'
            ? [[getName(field.key), [field.value, where]]]
            : [];
        }),
  );
}

const listValues = (object: Located): Located[] => listFields(object).map(([, value]) => value);

const isObject = ([node]: Located): boolean => node.type === 'ObjectExpression';

/** The inputs of a helper's call that hold classes. */
export function listHelperInputs(helper: Helper, args: readonly Node[], scope: Scope): Located[] {
  const inputs = args.map((node): Located => [node, scope]);
  if (helper === 'join') return inputs;

  // In tv() an object gives each slot its classes. In cva() it is one of clsx's.
  const readClasses = (value: Located): Located[] =>
    helper === 'cva'
      ? [value]
      : listOutcomes(...value).flatMap((one) => (isObject(one) ? listValues(one) : [one]));

  const readConfig = (config: Located): Located[] =>
    listFields(config).flatMap(([key, value]) => {
      if (key === 'base' || key === 'slots') return readClasses(value);
      if (key === 'variants') return listValues(value).flatMap(listValues).flatMap(readClasses);
      if (key !== 'compoundVariants' && key !== 'compoundSlots') return [];
      return listFields(value).flatMap(([name, classes]) =>
        name === 'class' || name === 'className' ? readClasses(classes) : [],
      );
    });

  const [first, second] = inputs;
  if (!first) return [];
  // cva() takes the base first, or from version 1 on one object, as tv() does.
  const isConfig = listFields(first).some(([key]) => key === 'base' || key === 'variants');
  if (helper === 'tv' || isConfig) return readConfig(first);
  return second ? [first, ...readConfig(second)] : [first];
}

const CLASS_PROP = /^class$|[cC]lassNames?$/;

/** Whether all that a call gives ends up in a `className`, which is plain Tailwind's business. */
export function feedsClassName(path: NodePath, seen = new Set<NodePath>()): boolean {
  if (seen.has(path)) return true;
  seen.add(path);
  const holder = path.findParent(
    (parent) =>
      parent.isJSXAttribute() ||
      parent.isVariableDeclarator() ||
      parent.isStatement() ||
      (parent.isObjectProperty() && CLASS_PROP.test(getName(parent.node.key as Node) ?? '')),
  );
  if (holder?.isJSXAttribute()) return CLASS_PROP.test(`${holder.node.name.name}`);
  if (!holder?.isVariableDeclarator()) return holder?.isObjectProperty() ?? false;
  const uses = Object.keys(holder.getBindingIdentifiers())
    .flatMap((name) => holder.scope.getBinding(name)?.referencePaths ?? [])
    // An export or a type says nothing on where the classes go.
    .filter((use) => !use.isExportDeclaration() && !use.findParent(isExportOrType));
  return uses.length > 0 && uses.every((use) => feedsClassName(use, seen));
}

function isExportOrType(path: NodePath): boolean {
  return path.isExportSpecifier() || path.isTSType();
}
