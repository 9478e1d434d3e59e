import { useId, type ReactNode } from 'react';
import { createPart, draw, flag, toState, type PartProps } from '../shared/part.js';
import { createScope, useSelection, type SelectionProps } from '../shared/state.js';
import * as Collapsible from './collapsible.js';

interface Accordion {
  selection: ReturnType<typeof useSelection>;
  /** An item that is open can be closed by its own trigger. */
  isCollapsible: boolean;
  disabled?: boolean;
  orientation: string;
}

const [Scope, useAccordion] = createScope<Accordion>('Accordion.Root');
const [ItemScope, useItem] = createScope<{ id: string; isOpen: boolean; disabled?: boolean }>(
  'Accordion.Item',
);

type Props = PartProps<SelectionProps & { collapsible?: boolean; orientation?: string }>;

export function Root({
  type,
  value,
  defaultValue,
  onValueChange,
  collapsible,
  disabled,
  orientation = 'vertical',
  dir: _dir,
  ...props
}: Props): ReactNode {
  const selection = useSelection({ type, value, defaultValue, onValueChange });
  const isCollapsible = type === 'multiple' || collapsible === true;
  return (
    <Scope value={{ selection, isCollapsible, disabled, orientation }}>
      {draw('div', { 'data-orientation': orientation }, props)}
    </Scope>
  );
}

export function Item({ value, ...props }: PartProps<{ value: string }>): ReactNode {
  const {
    selection: [values, toggle],
    isCollapsible,
    orientation,
    ...root
  } = useAccordion();
  const isOpen = values.includes(value);
  const disabled = root.disabled || props.disabled;
  return (
    <ItemScope value={{ id: useId(), isOpen, disabled }}>
      <Collapsible.Root
        data-orientation={orientation}
        {...props}
        disabled={disabled}
        open={isOpen}
        onOpenChange={(isOn) => (isOn || isCollapsible) && toggle(value, isOn)}
      />
    </ItemScope>
  );
}

export const Header = createPart('h3', () => {
  const { isOpen, disabled } = useItem();
  return {
    'data-orientation': useAccordion().orientation,
    'data-state': toState(isOpen),
    'data-disabled': flag(disabled),
  };
});

export function Trigger(props: PartProps): ReactNode {
  const { isCollapsible, orientation } = useAccordion();
  const { id, isOpen } = useItem();
  return (
    <Collapsible.Trigger
      id={id}
      aria-disabled={(isOpen && !isCollapsible) || undefined}
      data-orientation={orientation}
      {...props}
    />
  );
}

export function Content(props: PartProps): ReactNode {
  return (
    <Collapsible.Content
      role="region"
      aria-labelledby={useItem().id}
      data-orientation={useAccordion().orientation}
      {...props}
    />
  );
}
