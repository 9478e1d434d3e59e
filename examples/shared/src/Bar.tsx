import { tw } from 'strictwind';
import { html } from 'strictwind/react';

export function Bar({ percent }: { percent: number }) {
  return (
    <html.div
      role="progressbar"
      aria-valuenow={percent}
      style={tw('h-2 overflow-hidden rounded-full bg-slate-200 dark:bg-slate-800')}
    >
      <html.div
        data-testid="bar"
        style={tw(
          `h-full w-[${percent}%] rounded-full bg-linear-to-r from-brand/50 to-brand web:transition-[width]`,
        )}
      />
    </html.div>
  );
}
