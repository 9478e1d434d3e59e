/**
 * Follows a value forward to all places that it may reach. `keys` lead from the expression at hand to the value:
 * in `{ icon: <svg /> }` the element is under `['icon']`. An array adds no key.
 */
import type { NodePath } from '@babel/core';
import * as t from '@babel/types';
import { isMissing } from './fields.js';
import { getExportedName, listArrivals } from './links.js';
import { countsArgument, givesArgument, isFragment, isOurElement, isUseMemo } from './packages.js';
import {
  getChild,
  getDomTag,
  getKey,
  getTagName,
  isCall,
  isComponent,
  isMember,
  isWrapper,
  ITERATES,
  listChildren,
  listTakenKeys,
  NARROWS,
  PICKS,
} from './syntax.js';
import type { Flow, Frame, Origin, Use } from './types.js';

/** A key that is computed. */
const ANY = '*';

/** Parents that make no use of a value's identity. */
const ENDS_HERE =
  /^(TS|Typeof|Generic|Qualified|JSXClosing|(Unary|Binary|Update)Expression|(Expression|If|Switch|While)Statement|TemplateLiteral)/;

/** Parents that evaluate to the value, or to an array or object that has it under the same keys. */
const PASSES_ON = /^((Conditional|Logical|Array|Sequence|Await)Expression|SpreadElement)$/;

interface Trail {
  keys: readonly string[];
  frame?: Frame | undefined;
}

const toUnknown = (path: NodePath): Use[] => [{ kind: 'unknown', path }];

/** The keys that are left once `key` is read. None, if that leads away from the value. */
function descend(keys: readonly string[], key: string | undefined): (readonly string[])[] {
  const inner = keys.length > 0 ? [keys.slice(1)] : [];
  // A computed key may be an index.
  if (key === undefined) return [keys, ...inner];
  return keys[0] === key || keys[0] === ANY ? inner : [];
}

export function followUses(flow: Flow, start: NodePath): Use[] {
  const seen = new Map<t.Node, Trail[]>();

  function intoName(name: NodePath, trail: Trail): Use[] {
    const text = (name.node as t.Identifier).name;
    const scope =
      name.parentPath!.isFunctionDeclaration() && name.key === 'id'
        ? name.scope.parent
        : name.scope;
    const references = scope.getBinding(text)?.referencePaths;
    if (!references) return toUnknown(name);
    return references.flatMap((reference) => {
      if (reference.isExportDefaultDeclaration()) return intoExport(reference, 'default', trail);
      return reference.isExportDeclaration()
        ? intoExport(reference, text, trail)
        : follow(reference, trail);
    });
  }

  function intoExport(at: NodePath, name: string, { keys }: Trail): Use[] {
    return listArrivals(flow, flow.modules.getOwner(at).file, name).flatMap((arrival) =>
      arrival.path ? intoName(arrival.path, { keys: [...arrival.keys, ...keys] }) : toUnknown(at),
    );
  }

  function intoPattern(pattern: NodePath | undefined, trail: Trail): Use[] {
    if (!pattern?.node) return [];
    if (pattern.isIdentifier()) return intoName(pattern, trail);
    if (pattern.isAssignmentPattern()) return intoPattern(getChild(pattern, 'left'), trail);
    if (pattern.isRestElement()) return intoPattern(getChild(pattern, 'argument'), trail);
    if (pattern.isArrayPattern())
      return listChildren(pattern, 'elements').flatMap((item) => intoPattern(item, trail));
    if (!pattern.isObjectPattern()) return toUnknown(pattern);
    return listChildren(pattern, 'properties').flatMap((property) => {
      if (property.isRestElement())
        return listTakenKeys(pattern).includes(trail.keys[0]!) ? [] : intoPattern(property, trail);
      return read(property, trail, (inner) => intoPattern(getChild(property, 'value'), inner));
    });
  }

  function read(at: NodePath, trail: Trail, next: (trail: Trail) => Use[]): Use[] {
    const key = getKey(at);
    if (key !== undefined && trail.keys.length === 0) return [{ kind: 'read', key, path: at }];
    return descend(trail.keys, key).flatMap((keys) => next({ ...trail, keys }));
  }

  /** Into a parameter of something that is called, or used as a tag. */
  function intoCallee(callee: Origin, call: NodePath, index: number, trail: Trail): Use[] {
    if (isMissing(callee)) return [];
    if (callee.kind !== 'written' || !callee.path.isFunction()) return toUnknown(call);
    const parameters = listChildren(callee.path, 'params');
    const parameter = parameters[index] ?? parameters.find((one) => one.isRestElement());
    const frame = { callee: callee.path, call, caller: trail.frame };
    return intoPattern(parameter, { keys: trail.keys, frame });
  }

  function intoElement(element: NodePath, trail: Trail): Use[] {
    const { keys, frame } = trail;
    const [prop, ...inner] = keys;
    const draw = (): Use[] =>
      prop === 'children' ? [{ kind: 'drawn', parent: element }] : toUnknown(element);
    const unwrap = (): Use[] => follow(element, { keys: inner, frame });
    if (element.isJSXFragment()) return unwrap();
    if (getDomTag(element)) return draw();
    return flow.listOrigins({ path: getTagName(element), frame }).flatMap((tag): Use[] => {
      if (tag.kind === 'written' && tag.path.isStringLiteral()) return draw();
      if (tag.kind !== 'foreign') return intoCallee(tag, element, 0, trail);
      if (isOurElement(tag)) return draw();
      return isFragment(tag) ? unwrap() : [{ kind: 'handed', to: tag, prop, path: element, frame }];
    });
  }

  function intoCall(argument: NodePath, trail: Trail): Use[] {
    const [call, { frame }] = [argument.parentPath!, trail];
    const callee = getChild(call, 'callee');
    if (argument.isSpreadElement()) return toUnknown(call);
    const method = (isMember(callee) && getKey(callee)) || '';
    // `Array.from({ length: 3 }, callback)` maps too.
    const isCallback = callee.matchesPattern('Array.from')
      ? argument.key === 1
      : argument.key === 0 && ITERATES.test(method) && !/Children\.\w+$/.test(`${callee}`);
    if (isCallback) return [{ kind: 'iterated', path: call, frame }];
    return flow.listOrigins({ path: callee, frame }).flatMap((origin): Use[] => {
      if (origin.kind !== 'foreign') return intoCallee(origin, call, argument.key as number, trail);
      if (givesArgument(origin)) return argument.key === 0 ? follow(call, trail) : [];
      // The second argument of a hook is its dependencies.
      const isDependency =
        origin.source === 'react' && /use(Memo|\w*Effect)$/.test(origin.name) && argument.key === 1;
      if (countsArgument(origin) || isDependency) return [];
      return [{ kind: 'handed', to: origin, path: call, frame }];
    });
  }

  function fromMember(member: NodePath, trail: Trail): Use[] {
    const [method, call] = [getKey(member) ?? '', member.parentPath!];
    if (member.key !== 'callee' || descend(trail.keys, getKey(member)).length > 0)
      return read(member, trail, (inner) => follow(member, inner));
    const [callback] = listChildren(call, 'arguments');
    if (!ITERATES.test(method) && !NARROWS.test(method) && !PICKS.test(method))
      return trail.keys.length > 0 && !/^(concat|flat|reduce|pop|shift|reverse)$/.test(method)
        ? []
        : toUnknown(call);
    const items = (
      ITERATES.test(method) && callback
        ? flow.listOrigins({ path: callback, frame: trail.frame })
        : []
    ).flatMap((one) => {
      if (one.kind === 'written' && one.path.isFunction())
        return intoPattern(listChildren(one.path, 'params')[0], trail);
      return one.kind === 'foreign' && countsArgument(one) ? [] : toUnknown(call);
    });
    return [...items, ...(/map$/i.test(method) ? [] : follow(call, trail))];
  }

  function fromFunction(callee: NodePath, { keys, frame }: Trail): Use[] {
    const fromCall = (call: NodePath, caller: Frame | undefined): Use[] =>
      call.isJSXElement() ? [{ kind: 'drawn' }] : follow(call, { keys, frame: caller });
    if (frame?.callee.node === callee.node) return fromCall(frame.call, frame.caller);
    // A component is not called, and the search for its uses would cover the app.
    const uses = keys.length === 0 && isComponent(callee) ? [] : flow.listUses(callee);
    return uses.length === 0
      ? [{ kind: 'drawn' }]
      : uses.flatMap((use): Use[] => {
          if (use.kind === 'called' || use.kind === 'iterated')
            return fromCall(use.path, use.frame ?? frame);
          if (use.kind === 'handed' && isUseMemo(use.to)) return fromCall(use.path, frame);
          // What a function among the children gives is treated as a child is.
          if (use.kind === 'handed' && use.prop === 'children') return [use];
          // Any other function that gives an element is taken for a component.
          return keys.length > 0 ? toUnknown(callee) : [{ kind: 'drawn' }];
        });
  }

  function fromParent(path: NodePath, trail: Trail): Use[] {
    const { parentPath: parent, key } = path as NodePath & { parentPath: NodePath };
    const under = (outer: string | undefined): Trail => ({
      ...trail,
      keys: [outer ?? ANY, ...trail.keys],
    });
    if (path.isFunctionDeclaration() && path.node.id) return intoName(getChild(path, 'id'), trail);
    if (path.isObjectMethod()) return follow(parent, under(getKey(path)));
    if (path.listKey === 'children') return intoElement(parent, under('children'));
    if (path.listKey === 'arguments' && isCall(parent)) return intoCall(path, trail);
    if (isWrapper(parent)) return follow(parent, trail);
    if (key === 'test' || key === 'property' || key === 'key' || ENDS_HERE.test(parent.type))
      return [];
    if (key === 'left' && (!parent.isLogicalExpression() || parent.node.operator === '&&'))
      return [];
    if (PASSES_ON.test(parent.type) || path.isSpreadElement()) return follow(parent, trail);
    if (key === 'object' && isMember(parent)) return fromMember(parent, trail);
    if (parent.isObjectProperty()) return follow(parent.parentPath, under(getKey(parent)));
    if (parent.isJSXAttribute())
      return intoElement(parent.parentPath.parentPath!, under(getKey(parent)));
    if (parent.isJSXSpreadAttribute()) return intoElement(parent.parentPath.parentPath!, trail);
    if (key === 'callee' || parent.isJSXOpeningElement()) {
      const call = key === 'callee' ? parent : parent.parentPath!;
      return trail.keys.length > 0 ? [] : [{ kind: 'called', path: call, frame: trail.frame }];
    }
    if (key === 'init') return intoPattern(getChild(parent, 'id'), trail);
    if (key === 'right' && parent.type.startsWith('Assignment'))
      return intoPattern(getChild(parent, 'left'), trail);
    if (parent.isReturnStatement()) return fromFunction(parent.getFunctionParent()!, trail);
    if (key === 'body' && parent.isFunction()) return fromFunction(parent, trail);
    if (parent.isExportDefaultDeclaration()) return intoExport(parent, 'default', trail);
    if (parent.isExportSpecifier()) return intoExport(parent, getExportedName(parent), trail);
    return toUnknown(path);
  }

  function follow(path: NodePath, trail: Trail): Use[] {
    const trails = seen.get(path.node) ?? [];
    const isSame = (one: Trail): boolean =>
      one.frame === trail.frame && one.keys.join() === trail.keys.join();
    if (trails.some(isSame)) return [];
    seen.set(path.node, [...trails, trail]);
    return flow.step(() => fromParent(path, trail), toUnknown(path));
  }

  return follow(start, { keys: [] });
}
