import { html } from 'react-strict-dom';
import { tw } from 'strictwind';
import { Icon } from './Icon';

interface Props {
  children: string;
  disabled: boolean;
  isBusy: boolean;
  onClick: () => void;
}

export function Button({ children, disabled, isBusy, onClick }: Props) {
  return (
    <html.button
      aria-busy={isBusy}
      disabled={disabled || isBusy}
      onClick={onClick}
      style={tw(
        'flex items-center justify-center gap-2 rounded-lg bg-brand px-4 py-2.5 font-semibold text-white transition enabled:cursor-pointer enabled:active:scale-95 disabled:opacity-50',
      )}
    >
      {isBusy ? (
        <html.div
          data-testid="spinner"
          style={tw('size-4 animate-spin rounded-full border-2 border-white/30 border-t-white')}
        />
      ) : (
        <Icon name="plus" style={tw('size-4')} />
      )}
      <html.span>{children}</html.span>
    </html.button>
  );
}
