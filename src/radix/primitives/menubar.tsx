import { useId, type ReactNode } from 'react';
import { MenuScope, useHighlight, useMenu } from '../shared/menu.js';
import { draw, type PartProps } from '../shared/part.js';
import { describeTrigger, usePopup } from '../shared/popup.js';
import { createScope, useControlled, type ValueProps } from '../shared/state.js';
import { useDirection } from './direction.js';

export * from '../shared/menu-parts.js';

const [Scope, useBar] = createScope<{
  value: string;
  setValue: (value: string) => void;
  dir: 'ltr' | 'rtl';
}>('Menubar.Root');

export function Root({
  value: given,
  defaultValue = '',
  onValueChange,
  dir,
  loop: _loop,
  ...props
}: PartProps<ValueProps<string> & { loop?: boolean }>): ReactNode {
  const [value, setValue] = useControlled(given, defaultValue, onValueChange);
  return (
    <Scope value={{ value, setValue, dir: useDirection(dir) }}>
      {draw('div', { role: 'menubar', 'data-orientation': 'horizontal' }, props)}
    </Scope>
  );
}

const PLACEMENT = { align: 'start' } as const;

export function Menu({ value, children }: { value?: string; children?: ReactNode }): ReactNode {
  const { dir, ...bar } = useBar();
  const id = useId();
  const own = value ?? id;
  const popup = usePopup({
    open: bar.value === own,
    onOpenChange: (isOpen) => bar.setValue(isOpen ? own : ''),
  });
  return (
    <MenuScope value={{ name: 'menubar', popup, root: popup, dir, placement: PLACEMENT }}>
      {children}
    </MenuScope>
  );
}

export function Trigger(props: PartProps): ReactNode {
  const own = { role: 'menuitem', 'aria-disabled': undefined, 'data-orientation': 'horizontal' };
  return draw(
    'button',
    describeTrigger(useMenu().root, 'menu'),
    useHighlight(props.disabled),
    own,
    props,
  );
}
