/** What `convert` can tell of a program without running it: where a value comes from, and where it goes. */
import type { NodePath } from '@babel/core';
import type { Modules } from './modules.js';

/** A call that is being followed. Without one, a parameter stands for the arguments of every call. */
export interface Frame {
  callee: NodePath;
  /** A call, or a JSX element. */
  call: NodePath;
  caller: Frame | undefined;
}

export interface Expression {
  path: NodePath;
  frame?: Frame | undefined;
}

/** Something that a package exports or gives. A global has an empty `source`. */
export interface Foreign extends Expression {
  kind: 'foreign';
  source: string;
  /** How it is reached: `Dialog.Root`, `default`, `cva()()`. */
  name: string;
  /** Set for the result of the call at `path`. */
  callee?: Foreign;
}

/** One thing that an expression may evaluate to. */
export type Origin =
  /** A literal, a template, a sum, a call of `join()`, a function or an element. */
  | ({ kind: 'written' } & Expression)
  /** The props of the JSX element at `path`. */
  | ({ kind: 'props' } & Expression)
  | { kind: 'rest'; of: Origin; without: string[] }
  | { kind: 'list'; items: Origin[][] }
  | { kind: 'module'; file: string; path: NodePath }
  | Foreign
  /** A key that the object does not have. */
  | { kind: 'absent' }
  /** `undefined`, `null`, or what `&&` gives where its condition fails. */
  | { kind: 'falsy' }
  | { kind: 'unknown'; path: NodePath };

/** One place that a value may reach. */
export type Use =
  /** It is called, or is the tag of the JSX element at `path`. */
  | ({ kind: 'called' } & Expression)
  /** It is the callback of `map()` or its like, in the call at `path`. */
  | ({ kind: 'iterated' } & Expression)
  /** It is a child of the DOM element `parent`, or else what a component returns. */
  | { kind: 'drawn'; parent?: NodePath }
  /** The call or the JSX element at `path` hands it to a package, as the prop `prop` or as an argument. */
  | ({ kind: 'handed'; to: Foreign; prop?: string | undefined } & Expression)
  | { kind: 'read'; key: string; path: NodePath }
  | { kind: 'unknown'; path: NodePath };

/** Each direction needs the other: a parameter comes from the calls that its function reaches. */
export interface Flow {
  modules: Modules;
  listOrigins: (expression: Expression) => Origin[];
  listUses: (path: NodePath) => Use[];
  /** Why something may clone or inspect the JSX element. Nothing, if it is only drawn. */
  explainHandling: (element: NodePath) => string | undefined;
  /** Runs one step of a search, or gives `fallback` where the search has grown too deep or too long. */
  step: <Result>(compute: () => Result, fallback: Result) => Result;
}
