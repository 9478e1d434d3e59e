import { useId, useRef, useState, type ReactNode, type RefObject } from 'react';
import { Overlay } from '../../layer/index.js';
import {
  ask,
  createDismissal,
  splitListeners,
  type DismissProps,
  type Listener,
} from '../shared/dismiss.js';
import { describeDisabled, draw, flag, toState, type PartProps } from '../shared/part.js';
import { usePresence } from '../shared/presence.js';
import { useEntries, useEntry, useRegistry, type Registry } from '../shared/registry.js';
import { createScope, useControlled, type ValueProps } from '../shared/state.js';
import { useMeasured } from '../shared/use-measured.js';
import { useDirection } from './direction.js';

type Ref = RefObject<HTMLElement | null>;
type ContentProps = PartProps<DismissProps & { forceMount?: boolean }>;

interface Menu {
  id: string;
  value: string;
  previous: string;
  setValue: (value: string) => void;
  /** Closes the outermost menu. */
  dismiss: () => void;
  orientation: string;
  root: Ref;
  /** Those of the item that is open. */
  content: Ref;
  triggers: Registry<Ref>;
  contents: Registry<ContentProps>;
  viewports: Registry<true>;
}

const [Scope, useMenu] = createScope<Menu>('NavigationMenu.Root');
const [ItemScope, useItemValue] = createScope<string>('NavigationMenu.Item');

type Props = PartProps<
  ValueProps<string> & { orientation?: string; delayDuration?: number; skipDelayDuration?: number }
>;

function useRoot(tag: string, own: object, given: Props, outer?: Menu): ReactNode {
  const {
    value: controlled,
    defaultValue = '',
    onValueChange,
    orientation = 'horizontal',
    delayDuration: _delay,
    skipDelayDuration: _skip,
    ...props
  } = given;
  const [value, setValue] = useControlled(controlled, defaultValue, onValueChange);
  const [[current, previous], setHistory] = useState([value, '']);
  if (current !== value) setHistory([value, current!]);
  const root = useRef<HTMLElement>(null);
  const menu: Menu = {
    id: useId(),
    value,
    previous: previous!,
    // An item of a submenu stays open.
    setValue: (next) => (next || !outer) && setValue(next),
    dismiss: outer?.dismiss ?? (() => setValue('')),
    orientation,
    root,
    content: useRef(null),
    triggers: useRegistry(),
    contents: useRegistry(),
    viewports: useRegistry(),
  };
  return (
    <Scope value={menu}>
      {draw(tag, { ref: root, 'data-orientation': orientation }, own, props)}
    </Scope>
  );
}

export const Root = ({ dir, ...props }: Props): ReactNode =>
  useRoot('nav', { dir: useDirection(dir), 'aria-label': 'Main' }, props);
export const Sub = (props: Props): ReactNode => useRoot('div', {}, props, useMenu());

export function List(props: PartProps): ReactNode {
  return (
    <div style={{ position: 'relative' }}>
      {draw('ul', { 'data-orientation': useMenu().orientation }, props)}
    </div>
  );
}

export function Item({ value, ...props }: PartProps<{ value?: string }>): ReactNode {
  const id = useId();
  return <ItemScope value={value ?? id}>{draw('li', props)}</ItemScope>;
}

export function Trigger(props: PartProps): ReactNode {
  const { id, value, setValue, triggers } = useMenu();
  const [own, ref] = [useItemValue(), useRef<HTMLElement>(null)];
  const isOpen = own === value;
  useEntry(triggers, own, ref);
  const state = {
    ref,
    id: `${id}-${own}-trigger`,
    'aria-expanded': isOpen,
    'data-state': toState(isOpen),
    onClick: () => setValue(isOpen ? '' : own),
  };
  return draw('button', state, describeDisabled(props.disabled), props);
}

export function Link({
  active,
  onSelect,
  ...props
}: PartProps<{ active?: boolean; onSelect?: Listener }>): ReactNode {
  const { dismiss } = useMenu();
  const own = { 'data-active': flag(active), 'aria-current': active ? 'page' : undefined };
  // A router's link prevents the click's default, and the menu has to close all the same.
  const onClickCapture = ({ currentTarget }: Event): void =>
    void (ask('select', currentTarget, onSelect) && dismiss());
  return draw('a', own, { onClickCapture }, props);
}

/** `isOpen` may outlast the menu's value, while its viewport closes. */
function Panel({
  value: own,
  isOpen,
  props: { forceMount, ...all },
}: {
  value: string;
  isOpen: boolean;
  props: ContentProps;
}): ReactNode {
  const { id, value, previous, setValue, orientation, root, content, triggers } = useMenu();
  const { isPresent, props: presence } = usePresence(isOpen, forceMount);
  const [listeners, props] = splitListeners(all);
  const order = [...triggers.read().keys()];
  const way = order.indexOf(value) - order.indexOf(previous);
  const motion =
    !value || !previous
      ? undefined
      : own === value
        ? way > 0
          ? 'from-end'
          : 'from-start'
        : way > 0
          ? 'to-start'
          : 'to-end';
  const state = {
    'aria-labelledby': `${id}-${own}-trigger`,
    'data-orientation': orientation,
    'data-motion': motion,
    'data-state': toState(isOpen),
    ref: isOpen ? content : undefined,
  };
  return (
    isPresent && (
      <>
        {draw('div', state, presence, props)}
        {own === value && (
          <Overlay
            isOpen
            isPortal
            style={{ top: 0, left: 0 }}
            {...createDismissal(listeners, () => setValue(''), root)}
          />
        )}
      </>
    )
  );
}

export function Content(props: ContentProps): ReactNode {
  const { value, contents, viewports } = useMenu();
  const own = useItemValue();
  useEntry(contents, own, props);
  return (
    useEntries(viewports).size === 0 && <Panel value={own} isOpen={own === value} props={props} />
  );
}

export function Viewport({ forceMount, ...props }: PartProps<{ forceMount?: boolean }>): ReactNode {
  const { value, previous, orientation, content, contents, viewports } = useMenu();
  const { isPresent, props: presence } = usePresence(value !== '', forceMount);
  useEntry(viewports, useId(), true);
  const size = useMeasured(
    presence.ref,
    () => content.current && [content.current.offsetWidth, content.current.offsetHeight],
    isPresent,
  );
  const style = size && {
    '--radix-navigation-menu-viewport-width': `${size[0]}px`,
    '--radix-navigation-menu-viewport-height': `${size[1]}px`,
  };
  const children = [...useEntries(contents)].map(([own, given]) => (
    <Panel key={own} value={own} isOpen={own === (value || previous)} props={given} />
  ));
  return (
    isPresent &&
    draw(
      'div',
      { 'data-state': toState(value !== ''), 'data-orientation': orientation, style },
      presence,
      props,
      { children },
    )
  );
}

/** It is written in the list, and stands below the trigger that is open. */
export function Indicator({
  forceMount,
  ...props
}: PartProps<{ forceMount?: boolean }>): ReactNode {
  const { value, previous, orientation, triggers } = useMenu();
  const { isPresent, props: presence } = usePresence(value !== '', forceMount);
  const [edge, length, move] =
    orientation === 'horizontal'
      ? (['left', 'width', 'X'] as const)
      : (['top', 'height', 'Y'] as const);
  function measure(own: HTMLElement): object | undefined {
    const trigger = triggers
      .read()
      .get(value || previous)
      ?.current?.getBoundingClientRect();
    const track = own.closest('ul')?.parentElement?.getBoundingClientRect();
    return (
      trigger &&
      track && {
        [length]: trigger[length],
        transform: `translate${move}(${trigger[edge] - track[edge]}px)`,
      }
    );
  }
  const style = {
    position: 'absolute',
    [edge]: 0,
    ...useMeasured(presence.ref, measure, isPresent),
  };
  return (
    isPresent &&
    draw(
      'div',
      {
        'aria-hidden': true,
        'data-state': value ? 'visible' : 'hidden',
        'data-orientation': orientation,
        style,
      },
      presence,
      props,
    )
  );
}
