/** Imports and exports, in both directions. */
import type { NodePath } from '@babel/core';
import * as t from '@babel/types';
import { getName } from '../../../codegen/check/imports.js';
import { getChild, listChildren } from './syntax.js';
import type { Flow, Origin } from './types.js';

/** The name that stands for all exports together, as in `import * as all`. */
const NAMESPACE = '*';

function getImportedName({ node }: NodePath): string {
  if (t.isImportSpecifier(node)) return getName(node.imported)!;
  if (t.isExportSpecifier(node)) return node.local.name;
  return t.isImportDefaultSpecifier(node) ? 'default' : NAMESPACE;
}

const getSource = ({ node }: NodePath): string | undefined =>
  (node as t.ExportNamedDeclaration).source?.value;

export const getExportedName = ({ node }: NodePath): string =>
  getName((node as t.ExportSpecifier).exported)!;

function importFrom(flow: Flow, statement: NodePath, name: string, path: NodePath): Origin[] {
  const source = getSource(statement)!;
  const { kind, file } = flow.modules.resolve(source, flow.modules.getOwner(statement).file);
  if (kind === 'package')
    return [{ kind: 'foreign', source, name: name === NAMESPACE ? '' : name, path }];
  if (!file) return [{ kind: 'unknown', path }];
  return name === NAMESPACE
    ? [{ kind: 'module', file, path }]
    : listExported(flow, file, name, path);
}

/** What a specifier of an import, or of an export with `from`, stands for. `path` is where it is used. */
export const listImported = (flow: Flow, specifier: NodePath, path: NodePath): Origin[] =>
  importFrom(flow, specifier.parentPath!, getImportedName(specifier), path);

export function listExported(flow: Flow, file: string, name: string, path: NodePath): Origin[] {
  const unknown: Origin[] = [{ kind: 'unknown', path }];
  const program = flow.modules.tryOpen(file)?.program;
  const statements = program ? listChildren(program, 'body') : [];

  function search(): Origin[] {
    for (const statement of statements) {
      const declaration = getChild(statement, 'declaration');
      if (statement.isExportDefaultDeclaration() && name === 'default')
        return flow.listOrigins({ path: declaration });
      if (!statement.isExportNamedDeclaration()) continue;
      const declared = declaration.node && declaration.getOuterBindingIdentifierPaths()[name];
      if (declared) return flow.listOrigins({ path: declared as NodePath });
      const specifier = listChildren(statement, 'specifiers').find(
        (one) => getExportedName(one) === name,
      );
      if (!specifier) continue;
      return getSource(statement)
        ? listImported(flow, specifier, path)
        : flow.listOrigins({ path: getChild(specifier, 'local') });
    }
    const found = statements
      .filter((statement) => statement.isExportAllDeclaration())
      .flatMap((statement) => importFrom(flow, statement, name, path))
      .filter((origin) => origin.kind !== 'unknown' || origin.path !== path);
    return found.length > 0 ? found : unknown;
  }

  return flow.step(search, unknown);
}

/** A place where an export arrives in another file: as it is, or under `keys` of an object. */
export interface Arrival {
  /** The name that an import declares. Nothing for `import()`, `require()` and a file that cannot be parsed. */
  path?: NodePath;
  keys: string[];
}

export function listArrivals(
  flow: Flow,
  file: string,
  name: string,
  seen: string[] = [],
): Arrival[] {
  const { modules } = flow;
  const id = `${file} ${name}`;
  if (seen.includes(id)) return [];

  function search(other: string): Arrival[] {
    const module = modules.tryOpen(other);
    if (!module) return [{ keys: [] }];
    const mayName = (source: string | undefined): boolean =>
      source !== undefined && modules.mayName(source, other, file);
    const further = (as: string): Arrival[] => listArrivals(flow, other, as, [...seen, id]);
    const arrivals = listChildren(module.program, 'body').flatMap((statement): Arrival[] => {
      if (!mayName(getSource(statement))) return [];
      if (statement.isExportAllDeclaration()) return name === 'default' ? [] : further(name);
      return listChildren(statement, 'specifiers').flatMap((specifier): Arrival[] => {
        const imported = getImportedName(specifier);
        if (imported !== name && imported !== NAMESPACE) return [];
        const keys = imported === name ? [] : [name];
        return statement.isImportDeclaration()
          ? [{ path: getChild(specifier, 'local'), keys }]
          : further(getExportedName(specifier)).map((one) => ({
              ...one,
              keys: [...one.keys, ...keys],
            }));
      });
    });
    if (/\b(import|require)\s*\(/.test(module.text))
      module.program.traverse({
        CallExpression(path) {
          const {
            callee,
            arguments: [first],
          } = path.node;
          const isImport = t.isImport(callee) || t.isIdentifier(callee, { name: 'require' });
          if (isImport && t.isStringLiteral(first) && mayName(first.value))
            arrivals.push({ keys: [] });
        },
      });
    return arrivals;
  }

  return modules.listImporters(file).flatMap(search);
}
