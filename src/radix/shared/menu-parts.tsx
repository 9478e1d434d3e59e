/** The parts that a dropdown menu, a context menu and a menubar's menu have in common. */
import { use, type ReactNode } from 'react';
import { useDirection } from '../primitives/direction.js';
import { describeChecked, toCheckState, type Checked } from './check-button.js';
import { ask, type Listener } from './dismiss.js';
import { MenuScope, useHighlight, useMenu } from './menu.js';
import { createPart, draw, merge, type PartProps } from './part.js';
import { describeTrigger, useFloating, usePopup, type ContentProps } from './popup.js';
import { createIndicator, usePortal, type PortalProps } from './presence.js';
import { createScope, type OpenProps, type ValueProps } from './state.js';

export { Arrow } from './popup.js';

export const Portal = (props: PortalProps): ReactNode => usePortal(useMenu().popup.isOpen, props);

type MenuContentProps = ContentProps & { loop?: boolean; onEntryFocus?: Listener };

const focus = (content: HTMLElement): void => content.focus({ preventScroll: true });

function useContent(
  placement: ContentProps | undefined,
  { loop: _loop, onEntryFocus: _onEntryFocus, ...props }: MenuContentProps,
): ReactNode {
  const { name, popup, root, dir } = useMenu();
  const own = {
    role: 'menu',
    tabIndex: -1,
    dir: useDirection(dir),
    'aria-orientation': 'vertical',
    'data-orientation': 'vertical',
  };
  return useFloating({
    name,
    popup,
    own,
    props: { ...placement, ...props },
    takeFocus: popup === root ? focus : undefined,
  });
}

export const Content = (props: MenuContentProps): ReactNode =>
  useContent(useMenu().placement, props);

export const Group = createPart('div', () => ({ role: 'group' }));
export const Label = createPart('div');
export const Separator = createPart('div', () => ({
  role: 'separator',
  'aria-orientation': 'horizontal',
}));

type ItemProps<Own = unknown> = PartProps<Own & { onSelect?: Listener; textValue?: string }>;

function useItem(own: object, { disabled, textValue: _textValue, ...props }: ItemProps): ReactNode {
  return draw(
    'div',
    { role: 'menuitem', 'data-orientation': 'vertical' },
    useHighlight(disabled),
    disabled ? { ...own, onClick: undefined } : own,
    props,
  );
}

/** `choose` is called even if the app keeps the menu open. */
function useChoice(own: object, { onSelect, ...props }: ItemProps, choose?: () => void): ReactNode {
  const { root } = useMenu();
  const onClick = ({ currentTarget }: Event): void =>
    void (ask('select', currentTarget, onSelect, choose) && root.setOpen(false));
  return useItem({ ...own, onClick }, props);
}

export const Item = (props: ItemProps): ReactNode => useChoice({}, props);

const [CheckedScope, useChecked] = createScope<Checked>('a CheckboxItem or a RadioItem');

export function CheckboxItem({
  checked = false,
  onCheckedChange,
  ...props
}: ItemProps<{ checked?: Checked; onCheckedChange?: (checked: boolean) => void }>): ReactNode {
  const own = { role: 'menuitemcheckbox', ...describeChecked(checked) };
  return (
    <CheckedScope value={checked}>
      {useChoice(own, props, () => onCheckedChange?.(checked !== true))}
    </CheckedScope>
  );
}

const [RadioScope] = createScope<ValueProps<string>>('RadioGroup');

export function RadioGroup({
  value,
  onValueChange,
  ...props
}: PartProps<ValueProps<string>>): ReactNode {
  return (
    <RadioScope value={{ value, onValueChange }}>
      {draw('div', { role: 'group' }, props)}
    </RadioScope>
  );
}

export function RadioItem({ value, ...props }: ItemProps<{ value: string }>): ReactNode {
  const group = use(RadioScope);
  const checked = group?.value === value;
  const own = { role: 'menuitemradio', ...describeChecked(checked) };
  return (
    <CheckedScope value={checked}>
      {useChoice(own, props, () => group?.onValueChange?.(value))}
    </CheckedScope>
  );
}

export const ItemIndicator = createIndicator(() => {
  const checked = useChecked();
  return [checked !== false, { 'data-state': toCheckState(checked) }];
});

export function Sub({ children, ...props }: OpenProps & { children?: ReactNode }): ReactNode {
  const menu = useMenu();
  const popup = usePopup(props);
  return (
    <MenuScope value={{ ...menu, popup: { ...popup, isOpen: popup.isOpen && menu.popup.isOpen } }}>
      {children}
    </MenuScope>
  );
}

export function SubTrigger(props: ItemProps): ReactNode {
  const { popup } = useMenu();
  return useItem(
    { ...describeTrigger(popup, 'menu'), type: undefined, onClick: () => popup.setOpen(true) },
    props,
  );
}

export function SubContent(props: MenuContentProps): ReactNode {
  const { root, dir } = useMenu();
  const side = useDirection(dir) === 'rtl' ? 'left' : 'right';
  // The back button closes the whole menu.
  return useContent(
    { side, align: 'start' },
    merge({ onEscapeKeyDown: () => root.setOpen(false) }, props),
  );
}
