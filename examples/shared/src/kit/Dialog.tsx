import { useEffect, useRef, type ReactNode } from 'react';
import { tw } from 'strictwind';
import { html } from 'strictwind/react';

interface Props {
  title: string;
  isOpen: boolean;
  /** It gets the value of the button that has closed the dialog, which is empty for any other way out. */
  onClose: (value: string) => void;
  /** It stands on the bottom edge, and slides in from there. */
  isSheet?: boolean;
  children: ReactNode;
}

export function Dialog({ title, isOpen, onClose, isSheet, children }: Props) {
  const ref = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const dialog = ref.current!;
    if (!isOpen) return dialog.close();
    dialog.returnValue = '';
    dialog.showModal();
  }, [isOpen]);

  return (
    <html.dialog
      ref={ref}
      aria-label={title}
      closedby="any"
      onClose={(event) => onClose(event.currentTarget.returnValue)}
      style={tw(
        'bg-white p-6 text-slate-900 transition transition-discrete duration-200 backdrop:bg-black/50 dark:bg-slate-900 dark:text-white',
        isSheet
          ? 'mx-auto mt-auto w-full max-w-lg translate-y-full rounded-t-card pb-[max(1.5rem,env(safe-area-inset-bottom))] open:translate-y-0 starting:open:translate-y-full'
          : 'm-auto w-80 scale-95 rounded-card opacity-0 open:scale-100 open:opacity-100 starting:open:scale-95 starting:open:opacity-0',
      )}
    >
      <html.h2 style={tw('pb-3 text-lg font-semibold')}>{title}</html.h2>
      {children}
    </html.dialog>
  );
}
