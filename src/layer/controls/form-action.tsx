/** A function as a form's `action`, as React DOM runs it: in a transition, after which the form is reset. */
import { use, useLayoutEffect, useRef, useSyncExternalStore, useTransition } from 'react';
import type { FormStatus } from '../../react/form-status.js';
import { cacheFor } from '../cache.js';
import type { Element, ElementNode } from '../document/node.js';
import { ParentContext } from '../document/parent.js';
import { findClosest } from '../document/traversal.js';

interface Submission {
  action: (data: FormData) => unknown;
  data: FormData;
  method: string;
}

const IDLE: FormStatus = { pending: false, data: null, method: null, action: null };

interface Actions {
  status: FormStatus;
  listeners: Set<() => void>;
  /** Set while the form is mounted. */
  run?: (submission: Submission) => void;
}

export const getActions = cacheFor((_form: ElementNode): Actions => ({
  status: IDLE,
  listeners: new Set(),
}));

function publish(actions: Actions, status: FormStatus): void {
  actions.status = status;
  for (const listener of actions.listeners) listener();
}

/** Stands beside a form's host. React keeps its transition pending for as long as any action that it has started. */
export function FormAction(props: { node: ElementNode; onDone: (form: Element) => void }): null {
  const { node, onDone } = props;
  const [isPending, startTransition] = useTransition();
  const wasPending = useRef(false);
  useLayoutEffect(() => {
    const actions = getActions(node);
    actions.run = (submission) => {
      publish(actions, { ...submission, pending: true } as FormStatus);
      startTransition(() => submission.action(submission.data) as undefined);
    };
    const isDone = wasPending.current && !isPending;
    wasPending.current = isPending;
    if (!isDone) return;
    publish(actions, IDLE);
    // The fields go back to the defaults that this same render gives them.
    node.document.afterRender(() => onDone(node.element));
  }, [node, isPending]);
  return null;
}

export function useFormStatus(): FormStatus {
  const parent = use(ParentContext).outlet?.parent;
  const form = parent && findClosest(parent.element, ({ tag }) => tag === 'form');
  const actions = form && getActions(form.node);
  return useSyncExternalStore(
    (listener) => {
      actions?.listeners.add(listener);
      return () => void actions?.listeners.delete(listener);
    },
    () => actions?.status ?? IDLE,
  );
}
