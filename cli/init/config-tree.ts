/** Finds a config's parts in its syntax tree, or says why that is not safe. */
import * as t from '@babel/types';
import { addImport, addItem, editScript, mentions, type Script } from '../edit/script.js';
import { Unsafe } from '../edit/step.js';

/** The expression that the file exports. */
function findExport({ program, nodes }: Script): t.Node {
  const exported = nodes.flatMap((node): t.Node[] => {
    if (t.isExportDefaultDeclaration(node)) return [node.declaration];
    if (t.isTSExportAssignment(node)) return [node.expression];
    const isExport =
      t.isAssignmentExpression(node) && t.matchesPattern(node.left, 'module.exports');
    return isExport ? [node.right] : [];
  });
  const isExtended = nodes.some(
    (node) => t.isMemberExpression(node) && t.matchesPattern(node.object, 'module.exports'),
  );
  if (exported.length === 1 && !isExtended) return exported[0]!;
  throw new Unsafe(
    program.body.length === 0 ? 'it is empty' : 'it does not export its config in one place',
  );
}

/** The one value that a name has in the file. */
function findValue({ nodes }: Script, name: string): t.Node | undefined {
  const values = nodes.flatMap((node): (t.Node | null | undefined)[] => {
    if (t.isVariableDeclarator(node) && t.isIdentifier(node.id, { name })) return [node.init];
    if (t.isFunctionDeclaration(node) && node.id?.name === name) return [node];
    if (t.isFunction(node) && node.params.some((one) => name in t.getBindingIdentifiers(one)))
      return [null];
    if (!t.isAssignmentExpression(node)) return [];
    const target = t.isMemberExpression(node.left) ? node.left.object : node.left;
    return t.isIdentifier(target, { name }) ? [null] : [];
  });
  return (values.length === 1 && values[0]) || undefined;
}

function listReturned(node: t.Node | null | undefined): t.Node[] {
  if (!node || t.isFunction(node)) return [];
  if (t.isReturnStatement(node)) return [node.argument ?? node];
  const children = t.VISITOR_KEYS[node.type]!.flatMap((key) => Reflect.get(node, key));
  return children.flatMap(listReturned);
}

/** Every literal that a value may be, through names, casts, conditions, functions and `defineConfig()`. */
function listLiterals(script: Script, node: t.Node | undefined, seen: t.Node[] = []): t.Node[] {
  const follow = (...next: (t.Node | undefined)[]): t.Node[] =>
    next.flatMap((one) => listLiterals(script, one, [...seen, node!]));
  if (node && !seen.includes(node)) {
    if (t.isObjectExpression(node) || t.isArrayExpression(node)) return [node];
    if (t.isIdentifier(node)) return follow(findValue(script, node.name));
    if (t.isTSAsExpression(node) || t.isTSSatisfiesExpression(node)) return follow(node.expression);
    if (t.isConditionalExpression(node)) return follow(node.consequent, node.alternate);
    if (t.isFunction(node)) {
      const returned = t.isBlockStatement(node.body) ? listReturned(node.body) : [node.body];
      if (returned.length > 0) return follow(...returned);
    }
    if (t.isCallExpression(node)) {
      const { callee, arguments: given } = node;
      if (t.isIdentifier(callee, { name: 'defineConfig' })) return follow(given[0]);
      // It joins the lists of both.
      if (t.isIdentifier(callee, { name: 'mergeConfig' })) return follow(given[1]);
      if (t.isMemberExpression(callee) && t.isIdentifier(callee.property, { name: 'filter' }))
        return follow(callee.object);
    }
  }
  throw new Unsafe('its config is computed, or comes from another file');
}

export type List = t.ArrayExpression | t.ObjectExpression;

/** The literals under `key` in the exported config. Where there is no such key, it gets `initial`. */
export function findLists(script: Script, key: string, initial: string): List[] {
  const lists = listLiterals(script, findExport(script)).flatMap((config) => {
    if (!t.isObjectExpression(config)) throw new Unsafe('its config is not an object');
    // What is spread later, or has a computed name, may replace the list.
    const last = config.properties.findLast(
      (one) =>
        t.isSpreadElement(one) ||
        one.computed ||
        t.isIdentifier(one.key, { name: key }) ||
        t.isStringLiteral(one.key, { value: key }),
    );
    if (t.isObjectProperty(last) && !last.computed) return listLiterals(script, last.value);
    if (last) throw new Unsafe(`its "${key}" may come from elsewhere`);
    addItem(script, config, `${key}: ${initial}`, 'first');
    return [];
  });
  return [...new Set(lists)] as List[];
}

/** Puts `withStrictwind()` outermost around the exported config. */
export function wrapExport(text: string, file: string, entry: string): string {
  return editScript(text, file, (script) => {
    if (mentions(script, entry)) return;
    const config = findExport(script);
    const name = addImport(script, 'withStrictwind', entry);
    const isDeclared = t.isFunctionDeclaration(config);
    const own = isDeclared ? config.id?.name : undefined;
    if (own && script.nodes.filter((node) => t.isIdentifier(node, { name: own })).length > 1)
      throw new Unsafe('it also calls the function that it exports');
    script.output.prependRight(config.start!, `${name}(`);
    script.output.appendLeft(config.end!, isDeclared ? `)${script.semicolon}` : ')');
  });
}
