import { html } from 'react-strict-dom';
import { tw } from 'strictwind';

interface Props {
  children: string;
  isPrimary?: boolean;
  onClick: () => void;
}

export function Button({ children, isPrimary = false, onClick }: Props) {
  return (
    <html.button
      onClick={onClick}
      style={tw(
        'cursor-pointer rounded-lg border border-slate-300 px-4 py-2 font-semibold transition hover:bg-slate-100 active:scale-95 dark:border-slate-700 dark:hover:bg-slate-800',
        isPrimary && 'border-0 bg-brand text-white hover:bg-brand/85 dark:hover:bg-brand/85',
      )}
    >
      {children}
    </html.button>
  );
}
