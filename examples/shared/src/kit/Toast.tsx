import { useEffect, useRef } from 'react';
import { tw } from 'strictwind';
import { html } from 'strictwind/react';

const DURATION = 3000;

/** Shows each new message for a while. */
export function Toast({ message }: { message: { text: string } | undefined }) {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!message) return undefined;
    ref.current!.showPopover();
    const timer = setTimeout(() => ref.current!.hidePopover(), DURATION);
    return () => clearTimeout(timer);
  }, [message]);

  return (
    <html.div
      ref={ref}
      role="status"
      popover="manual"
      style={tw(
        'top-auto bottom-[max(1.5rem,env(safe-area-inset-bottom))] mx-auto rounded-full bg-slate-700 px-5 py-2.5 text-white',
        'opacity-0 transition transition-discrete open:opacity-100 starting:open:opacity-0',
      )}
    >
      {message?.text}
    </html.div>
  );
}
