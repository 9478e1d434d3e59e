import { useRef, type ReactNode, type RefObject } from 'react';
import type { Listener } from '../shared/dismiss.js';
import { merge, type PartProps } from '../shared/part.js';
import { createScope } from '../shared/state.js';
import * as Dialog from './dialog.js';

export { Close as Action, Description, Overlay, Portal, Title, Trigger } from './dialog.js';

const [Scope, useCancel] = createScope<RefObject<HTMLElement | null>>('AlertDialog.Content');

export const Root = (props: Dialog.RootProps): ReactNode => <Dialog.Root {...props} modal />;

/** Only an answer closes it, and the safe one has the focus. */
export function Content(props: Dialog.ContentProps): ReactNode {
  const cancel = useRef<HTMLElement>(null);
  const onInteractOutside: Listener = (event) => event.preventDefault();
  const onOpenAutoFocus: Listener = (event) => {
    event.preventDefault();
    cancel.current?.focus({ preventScroll: true });
  };
  return (
    <Scope value={cancel}>
      <Dialog.Content
        {...merge({ role: 'alertdialog', onInteractOutside, onOpenAutoFocus }, props)}
      />
    </Scope>
  );
}

export const Cancel = (props: PartProps): ReactNode => (
  <Dialog.Close {...merge({ ref: useCancel() }, props)} />
);
