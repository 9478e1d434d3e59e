/** Decides whether a DOM element behaves the same as an `html.*` element, and what it then needs. */
import { relative } from 'node:path';
import type { NodePath } from '@babel/core';
import * as t from '@babel/types';
import { hasElement } from '../../../codegen/tags.js';
import { Unsafe } from '../../edit/step.js';
import type { App } from '../app.js';
import { createConflictTest, orderClasses, splitClasses } from '../classes.js';
import { explainOwnRole, HTML_DEFAULTS } from '../defaults.js';
import { isMissing, readSpread } from '../flow/fields.js';
import { getChild, getKey, getTagName, listAttributes, quoteSource } from '../flow/syntax.js';
import type { Origin } from '../flow/types.js';
import { listLeaves, listPairs, readClassTree, type Leaf } from './class-tree.js';
import { mayHoldKey } from './own-props.js';

/** Where an element gets a prop from. With both, the spread comes later and wins. */
export interface Source {
  attribute?: NodePath | undefined;
  /** A spread of the component's own props. */
  spread?: NodePath | undefined;
}

export interface Plan {
  tag: string;
  className: Source;
  /** The classes of a `className` that is one string, in an order that `tw()` reads as a browser does. */
  ordered: readonly string[] | undefined;
  /** Every spread that may hold a `className`. */
  classSpreads: NodePath[];
  style: Source;
  /** A prop whose default in `html.*` is not HTML's, with HTML's. */
  fallback: (Source & { key: string; value: string }) | undefined;
  classes: Leaf[];
}

/** Attributes that another tool turns into classes or styles. */
const OF_OTHER_TOOL = /^(class|css|sx|tw|styleName)$/;

export const findAttribute = (element: NodePath, key: string): NodePath | undefined =>
  listAttributes(element).findLast((one) => one.isJSXAttribute() && getKey(one) === key);

/** The expression or the string that an attribute holds. */
export function getValue(attribute: NodePath): NodePath {
  const value = getChild(attribute, 'value');
  return value.isJSXExpressionContainer() ? getChild(value, 'expression') : value;
}

export function getText(element: NodePath, key: string): string | undefined {
  const attribute = findAttribute(element, key);
  const node = attribute && getValue(attribute).node;
  return t.isStringLiteral(node) ? node.value : undefined;
}

/** An expression that `??` may follow, since TypeScript refuses one that is never nullish. */
export const isReference = ({ type }: NodePath): boolean =>
  /^Identifier$|(Member|Call)Expression$/.test(type);

function checkElement({ flow, classWriters }: App, element: NodePath, tag: string): void {
  const { file, text } = flow.modules.getOwner(element);
  const isInSvg = element.findParent(
    (one) => one.isJSXElement() && /\bsvg$/i.test(quoteSource(text, getTagName(one))),
  );
  if (!hasElement(tag) || (tag === 'title' && !isInSvg))
    throw new Unsafe(`there is no html.${tag} for it`);
  if (findAttribute(element, 'dangerouslySetInnerHTML'))
    throw new Unsafe('dangerouslySetInnerHTML works only on the web');
  const other = listAttributes(element)
    .map(getKey)
    .find((key) => OF_OTHER_TOOL.test(`${key}`));
  if (other) throw new Unsafe(`html.${tag} would treat its "${other}" differently`);
  if (/<style\s[^>]*\bjsx\b/.test(text)) throw new Unsafe('styled-jsx gives it a class');
  const handling = explainOwnRole(tag, getText(element, 'role')) ?? flow.explainHandling(element);
  if (handling) throw new Unsafe(handling);

  // A class that a script adds would lose to tw(), and one that it removes would stay.
  const id = getText(element, 'id');
  const isImported = (writer: string): boolean =>
    flow.modules
      .getOwner(element)
      .program.node.body.some(
        (one) =>
          t.isImportDeclaration(one) &&
          flow.modules.resolve(one.source.value, file).file === writer,
      );
  for (const [writer, script] of classWriters)
    if (
      writer === file ||
      (id && script.includes(id)) ||
      (findAttribute(element, 'ref') && isImported(writer))
    )
      throw new Unsafe(`${relative('.', writer)} may change its classes by script`);
}

/** Throws `Unsafe` unless the element can be converted. */
export function planElement(app: App, element: NodePath, tag: string): Plan {
  checkElement(app, element, tag);
  const { flow, theme } = app;
  const attributes = listAttributes(element);
  const spreads = attributes.filter((one) => one.isJSXSpreadAttribute());

  const readPassed = (spread: NodePath, key: string): Origin[] =>
    readSpread(flow, flow.listOrigins({ path: getChild(spread, 'argument') }), key).filter(
      ({ kind }) => kind !== 'absent',
    );

  function refuseSpread(spread: NodePath, key: string): never {
    const source = quoteSource(flow.modules.getOwner(spread).text, spread);
    throw new Unsafe(`${source} may hold a "${key}", which html.${tag} would treat differently`);
  }

  /** Those of the spreads that may hold the key. Each is one whose key can be read. */
  function listHolders(candidates: NodePath[], key: string): NodePath[] {
    return candidates.filter((spread) => {
      const answer = mayHoldKey(flow.modules, getChild(spread, 'argument'), key);
      if (answer !== 'yes' && (answer === 'unknown' || readPassed(spread, key).length > 0))
        refuseSpread(spread, key);
      return answer === 'yes';
    });
  }

  function findSource(key: string): Source {
    const attribute = findAttribute(element, key);
    if (attribute && !getValue(attribute).node) throw new Unsafe(`its "${key}" has no value`);
    const later = spreads.filter((one) => !attribute || one.node.start! > attribute.node.start!);
    const [spread, another] = listHolders(later, key);
    // An `undefined` in the spread replaces the element's own value, which `??` would keep.
    const mayErase =
      attribute && spread && readPassed(spread, key).some(({ kind }) => kind !== 'written');
    if (another || mayErase) refuseSpread(spread!, key);
    return { attribute, spread };
  }

  const readOwn = ({ attribute }: Source): Origin[] =>
    attribute ? flow.listOrigins({ path: getValue(attribute) }) : [];

  function planFallback(): Plan['fallback'] {
    const known = HTML_DEFAULTS[tag];
    if (!known) return undefined;
    const source = findSource(known.key);
    if (source.attribute && !isReference(getValue(source.attribute))) {
      const isText = (one: Origin): boolean =>
        one.kind === 'written' && one.path.isStringLiteral() && one.path.node.value !== '';
      if (readOwn(source).every(isText)) return undefined;
      throw new Unsafe(`its "${known.key}" may be missing, and html.${tag} has another default`);
    }
    return { ...source, ...known };
  }

  const className = findSource('className');
  const literal = getText(element, 'className');
  const ordered = literal === undefined ? undefined : orderClasses(splitClasses(literal), theme);
  const passed = className.spread ? readPassed(className.spread, 'className') : [];
  const own = readClassTree(flow, readOwn(className), element);
  const others = readClassTree(
    flow,
    passed.filter((one) => !isMissing(one)),
    element,
  );
  const classes = [own, others].flatMap(listLeaves);
  const names = [...new Set(classes.map(({ name }) => name))];
  const fault = app.classes.explain(tag, names);
  if (fault) throw new Unsafe(fault);
  const dropsWinner = createConflictTest(names, theme);
  const [conflict] = (ordered ? [others] : [own, others]).flatMap((tree) =>
    listPairs(tree, dropsWinner),
  );
  if (conflict)
    throw new Unsafe(
      `"${conflict[0]}" beats "${conflict[1]}" in a browser, and tw() would drop it for the later class`,
    );

  return {
    tag,
    className,
    ordered,
    classSpreads: listHolders(spreads, 'className'),
    style: findSource('style'),
    fallback: planFallback(),
    classes,
  };
}
