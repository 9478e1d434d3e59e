/** A component's own props in a spread, as in `function Card({ title, ...props }: ComponentProps<'div'>)`. */
import type { NodePath } from '@babel/core';
import * as t from '@babel/types';
import { getName } from '../../../codegen/check/imports.js';
import type { Module, Modules } from '../flow/modules.js';
import { getChild, isCall, isComponent, listTakenKeys } from '../flow/syntax.js';

/** Whether a type has a key. */
export type Answer = 'yes' | 'no' | 'unknown';

const DOM_PROPS = /^(\w*HTMLAttributes|(Detailed)?HTMLProps|SVGProps|SVGAttributes)$/;

/** These have the keys of their first argument. */
const SAME_KEYS = /^(Partial|Required|Readonly|PropsWithChildren|PropsWithoutRef)$/;

/** These add no key that an element would treat differently. */
const OTHER_KEYS = /^(VariantProps|RefAttributes|AriaAttributes)$/;

function fromAny(answers: Answer[]): Answer {
  return answers.includes('yes') ? 'yes' : answers.includes('unknown') ? 'unknown' : 'no';
}

const fromAll = ([first = 'unknown', ...others]: Answer[]): Answer =>
  others.every((answer) => answer === first) ? first : 'unknown';

function listLiterals(type: t.Node | undefined): string[] | undefined {
  const members = t.isTSUnionType(type) ? type.types : [type];
  const texts = members.map((one) => (t.isTSLiteralType(one) ? getName(one.literal) : undefined));
  return texts.every((text) => text !== undefined) ? texts : undefined;
}

function createTypeReader(modules: Modules, key: string): (type: t.Node, module: Module) => Answer {
  const open = new Set<t.Node>();

  /** Every DOM element has the keys that matter here, except `type`. */
  const fromDom = (text: string): Answer =>
    key !== 'type' || /button|^HTMLProps|^AllHTML/i.test(text) ? 'yes' : 'no';

  function readDeclared(name: string, module: Module): Answer {
    const answers = module.program.node.body.flatMap((statement): Answer[] => {
      if (t.isImportDeclaration(statement)) {
        const specifier = statement.specifiers.find(({ local }) => local.name === name);
        if (!t.isImportSpecifier(specifier)) return [];
        const { file } = modules.resolve(statement.source.value, module.file);
        const other = file && modules.tryOpen(file);
        return [
          other
            ? readOnce(specifier, () => readDeclared(getName(specifier.imported)!, other))
            : 'unknown',
        ];
      }
      const node = t.isExportNamedDeclaration(statement) ? statement.declaration : statement;
      const isType = t.isTSTypeAliasDeclaration(node) || t.isTSInterfaceDeclaration(node);
      return isType && node.id.name === name ? [readOnce(node, () => read(node, module))] : [];
    });
    return answers.length > 0 ? fromAny(answers) : 'unknown';
  }

  function readOnce(node: t.Node, compute: () => Answer): Answer {
    if (open.has(node)) return 'unknown';
    open.add(node);
    const answer = compute();
    open.delete(node);
    return answer;
  }

  function readReference(
    type: t.TSTypeReference | t.TSExpressionWithTypeArguments,
    module: Module,
  ): Answer {
    const id = t.isTSTypeReference(type) ? type.typeName : type.expression;
    const name = t.isTSQualifiedName(id) ? id.right.name : getName(id)!;
    const [first, second] = type.typeParameters?.params ?? [];
    const tag = listLiterals(first)?.[0];
    if (name.startsWith('ComponentProps') && tag) return fromDom(tag);
    if (name === 'DetailedHTMLProps' && first) return read(first, module);
    if (DOM_PROPS.test(name)) return fromDom(name);
    if (SAME_KEYS.test(name)) return first ? read(first, module) : 'no';
    if (OTHER_KEYS.test(name)) return 'no';
    if (name !== 'Omit' && name !== 'Pick') return readDeclared(name, module);
    const keys = listLiterals(second);
    if (!first || !keys) return 'unknown';
    return keys.includes(key) === (name === 'Pick') ? read(first, module) : 'no';
  }

  function read(type: t.Node, module: Module): Answer {
    const readEach = (types: t.Node[]): Answer[] => types.map((one) => read(one, module));
    switch (type.type) {
      case 'TSAnyKeyword':
        return 'yes';
      case 'TSTypeAnnotation':
      case 'TSParenthesizedType':
      case 'TSTypeAliasDeclaration':
        return read(type.typeAnnotation, module);
      case 'TSIntersectionType':
        return fromAny(readEach(type.types));
      case 'TSUnionType':
        return fromAll(readEach(type.types));
      case 'TSInterfaceDeclaration':
        return fromAny(readEach([...type.body.body, ...(type.extends ?? [])]));
      case 'TSTypeLiteral':
        return fromAny(readEach(type.members));
      case 'TSPropertySignature':
      case 'TSMethodSignature':
        return getName(type.key) === key ? 'yes' : 'no';
      case 'TSIndexedAccessType': {
        const text = module.text.slice(type.start!, type.end!);
        return /IntrinsicElements\[['"]\w+['"]\]$/.test(text) ? fromDom(text) : 'unknown';
      }
      case 'TSTypeReference':
      case 'TSExpressionWithTypeArguments':
        return readReference(type, module);
      default:
        return 'unknown';
    }
  }

  return read;
}

/** The type of a function's props: at its parameter, at `forwardRef<…>` or `memo<…>`, or as `FC<…>`. */
function findType(parameter: NodePath): t.Node | undefined {
  const own = (parameter.node as t.ObjectPattern).typeAnnotation;
  if (own) return own;
  const holder = parameter.parentPath!.parentPath!;
  if (isCall(holder)) return (holder.node as t.CallExpression).typeParameters?.params.at(-1);
  const declared = holder.isVariableDeclarator() && (holder.node.id as t.Identifier).typeAnnotation;
  const type = declared && t.isTSTypeAnnotation(declared) ? declared.typeAnnotation : undefined;
  return t.isTSTypeReference(type) ? type.typeParameters?.params[0] : undefined;
}

/**
 * Whether a caller may put `key` into this spread, now or later, so that `props.style` can be read and type-checks.
 * Nothing, if the spread is not of a component's own props.
 */
export function mayHoldKey(modules: Modules, spread: NodePath, key: string): Answer | undefined {
  const binding = spread.isIdentifier() ? spread.scope.getBinding(spread.node.name) : undefined;
  if (!binding?.constant || binding.kind === 'module') return undefined;
  let target = binding.path.getBindingIdentifierPaths()[binding.identifier.name] as NodePath;
  if (target.parentPath!.isRestElement()) target = target.parentPath.parentPath!;
  if (target.isObjectPattern() && listTakenKeys(target).includes(key)) return 'no';
  const parent = target.parentPath!;
  // `const { title, ...rest } = props`.
  if (target.isObjectPattern() && parent.isVariableDeclarator())
    return mayHoldKey(modules, getChild(parent, 'init'), key);
  const parameter = parent.isAssignmentPattern() ? parent : target;
  if (parameter.listKey !== 'params' || parameter.key !== 0 || !isComponent(parameter.parentPath!))
    return undefined;

  const module = modules.getOwner(spread);
  if (!/\.tsx?$/i.test(module.file)) return 'yes';
  const type = (target.node as t.ObjectPattern).typeAnnotation ?? findType(parameter);
  return type ? createTypeReader(modules, key)(type, module) : 'unknown';
}
