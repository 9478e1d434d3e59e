/** Converts a module with JSX, by edits in place. */
import type { NodePath } from '@babel/core';
import * as t from '@babel/types';
import { explainUndrawnElement } from '../../../src/shared/undrawn-elements.js';
import { addImport, editScript, type Script } from '../../edit/script.js';
import { Unsafe } from '../../edit/step.js';
import type { App } from '../app.js';
import { getDomTag, getTagName, quoteSource } from '../flow/syntax.js';
import { sayLeft, type Converted } from '../notes.js';
import { editElement, type Editor } from './edit.js';
import { getPlace } from './place.js';
import { getText, planElement, type Plan } from './plan.js';

/** A note may be for another file than the one that is converted: the one where a class is written. */
export type AddNoteIn = (file: string, offset: number, message: string) => void;

const SOURCES = { html: 'strictwind/react', tw: 'strictwind' };

function createImporter(script: Script, program: NodePath<t.Program>): Editor['use'] {
  function findImport(name: keyof typeof SOURCES): string | undefined {
    const local = script.program.body
      .flatMap((one) =>
        t.isImportDeclaration(one) &&
        one.source.value === SOURCES[name] &&
        one.importKind !== 'type'
          ? one.specifiers
          : [],
      )
      .find(
        (one) =>
          t.isImportSpecifier(one) &&
          one.importKind !== 'type' &&
          t.isIdentifier(one.imported, { name }),
      )?.local.name;
    let isShadowed = false;
    if (local)
      program.traverse({
        Scopable: ({ scope }) => void (isShadowed ||= scope.hasOwnBinding(local)),
      });
    return isShadowed ? undefined : local;
  }
  const locals: Partial<typeof SOURCES> = {};
  return (name) => (locals[name] ??= findImport(name) ?? addImport(script, name, SOURCES[name]));
}

/** For each DOM element, its plan or the reason why it has none. */
function planElements(app: App, elements: NodePath[]): Map<NodePath, Plan | string> {
  const plans = new Map<NodePath, Plan | string>();
  for (const element of elements) {
    try {
      plans.set(element, planElement(app, element, getDomTag(element)!));
    } catch (error) {
      if (!(error instanceof Unsafe)) throw error;
      plans.set(element, error.message);
    }
  }
  // React keeps the state below an element only while its type stays the same.
  const left = new Map(
    elements.flatMap((one) =>
      typeof plans.get(one) === 'string' ? [[getPlace(app.flow, one), one]] : [],
    ),
  );
  for (const element of left.size > 0 ? elements : []) {
    const twin = typeof plans.get(element) !== 'string' && left.get(getPlace(app.flow, element));
    if (twin)
      plans.set(
        element,
        `it takes turns with the one in line ${twin.node.loc!.start.line}, which is left, and React would mount it anew`,
      );
  }
  return plans;
}

export function convertJsx(app: App, file: string, addNote: AddNoteIn): Converted {
  const { flow } = app;
  const { text, program } = flow.modules.open(file);
  const elements: NodePath[] = [];
  program.traverse({ JSXElement: (path) => void elements.push(path) });
  const plans = planElements(app, elements.filter(getDomTag));
  const isConverted = (element: NodePath | undefined): boolean =>
    typeof plans.get(element!) === 'object';
  let left = 0;

  function leave(element: NodePath, reason: string): void {
    left++;
    addNote(file, element.node.start!, sayLeft(quoteSource(text, getTagName(element)), reason));
  }

  function noteComponent(element: NodePath): void {
    const tags = flow.listOrigins({ path: getTagName(element) });
    if (
      tags.some(
        (one) => one.kind === 'written' && (one.path.isLiteral() || one.path.isBinaryExpression()),
      )
    )
      leave(element, 'its tag is chosen at run time');
  }

  function noteForNative(element: NodePath, { tag, classes }: Plan): void {
    const undrawn = explainUndrawnElement(tag, getText(element, 'type'));
    if (undrawn) addNote(file, element.node.start!, undrawn);
    for (const { name, path } of classes) {
      const message = app.classes.explainOnNative(name);
      if (!message) continue;
      const owner = flow.modules.getOwner(path);
      const within = owner.text.slice(path.node.start!, path.node.end!).indexOf(name);
      addNote(owner.file, path.node.start! + Math.max(within, 0), message);
    }
  }

  function edit(script: Script): void {
    const editor = { script, use: createImporter(script, program) };
    for (const element of elements) {
      const plan = plans.get(element);
      if (!plan) noteComponent(element);
      else if (typeof plan === 'string') leave(element, plan);
      else {
        const uses = flow.listUses(element);
        const isInside =
          uses.length > 0 && uses.every((use) => use.kind === 'drawn' && isConverted(use.parent));
        editElement(editor, element, plan, isInside);
        noteForNative(element, plan);
      }
    }
  }

  const after = editScript(text, file, edit, program.node);
  return { text: after, converted: elements.filter(isConverted).length, left };
}
