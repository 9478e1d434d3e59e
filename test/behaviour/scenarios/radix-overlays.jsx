import * as ScopedPopover from '@radix-ui/react-popover';
import {
  AlertDialog,
  ContextMenu,
  Dialog,
  DropdownMenu,
  HoverCard,
  Menubar,
  NavigationMenu,
  Popover,
  Select,
  Toast,
  Tooltip,
} from 'radix-ui';
import { Page } from 'strictwind/react';
import { BUTTON, Counter, FIELD, its, Lines, log, logValues, set, useNamed } from '../kit.jsx';

const MOVES =
  'data-[state=closed]:animate-out data-[state=closed]:fade-out-0 data-[state=open]:animate-in data-[state=open]:zoom-in-95';
const VEIL = `fixed inset-0 z-50 bg-black/50 ${MOVES}`;
const PANEL = `fixed top-1/2 left-1/2 z-50 w-72 -translate-1/2 bg-white p-4 ${MOVES}`;
const CARD = `w-40 bg-white p-2 ${MOVES}`;
const ITEM = 'flex h-8 data-highlighted:bg-blue-100';
const OUTSIDE = [380, 830];

const logOpen = (isOpen) => log(isOpen ? 'opens' : 'closes');

function Screen({ children, className = '' }) {
  return (
    <Page>
      <main {...its('main', `p-4 ${className}`)}>
        {children}
        <Lines count={8} />
        <Counter id="count" />
        <Lines count={20} name="after" />
      </main>
    </Page>
  );
}

function Window({ children, content, ...props }) {
  return (
    <Dialog.Root onOpenChange={logOpen} {...props}>
      <Dialog.Trigger {...its('trigger', `${BUTTON} last:bg-red-500 focus:opacity-50`)} />
      <Dialog.Portal>
        <Dialog.Overlay {...its('veil', VEIL)} />
        <Dialog.Content {...its('content', PANEL)} {...content}>
          <Dialog.Title {...its('title')}>Title</Dialog.Title>
          <Dialog.Description>Text</Dialog.Description>
          {children}
          <Dialog.Close {...its('close', BUTTON, 'Focus')} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function Card({ place = 'mt-40 ml-28', children, ...props }) {
  return (
    <ScopedPopover.Popover onOpenChange={logOpen}>
      <ScopedPopover.PopoverTrigger {...its('opener', `${BUTTON} ${place}`)} />
      <ScopedPopover.PopoverPortal>
        <ScopedPopover.PopoverContent {...its('card', CARD)} {...props}>
          <Popover.Close {...its('shut', 'block h-10 w-full')} />
          {children}
        </ScopedPopover.PopoverContent>
      </ScopedPopover.PopoverPortal>
    </ScopedPopover.Popover>
  );
}

/** The content of any of the three kinds of menu. */
function Items({ Menu, name = 'menu', ...props }) {
  const [isOn, size] = [useNamed('isOn', false), useNamed('size', 's')];
  const stay = (event) => event.preventDefault();
  return (
    <Menu.Portal>
      <Menu.Content {...its(name, CARD)} {...props}>
        <Menu.Label {...its('label')}>Edit</Menu.Label>
        <Menu.Item {...its('copy', ITEM)} onSelect={() => log('copy')} />
        <Menu.Item {...its('off', ITEM)} onSelect={() => log('off')} disabled />
        <Menu.Separator {...its('line', 'h-2')} />
        <Menu.CheckboxItem
          {...its('box', ITEM)}
          checked={isOn}
          onCheckedChange={(next) => set('isOn', next)}
          onSelect={stay}
        >
          <Menu.ItemIndicator {...its('tick', 'w-4')} />
        </Menu.CheckboxItem>
        <Menu.RadioGroup {...its('sizes')} value={size} onValueChange={(next) => set('size', next)}>
          {['s', 'l'].map((value) => (
            <Menu.RadioItem key={value} {...its(value, ITEM)} value={value} onSelect={stay} />
          ))}
        </Menu.RadioGroup>
        <Menu.Sub>
          <Menu.SubTrigger {...its('more', ITEM)} />
          <Menu.SubContent {...its('submenu', CARD)}>
            <Menu.Item {...its('deep', ITEM)} onSelect={() => log('deep')} />
          </Menu.SubContent>
        </Menu.Sub>
      </Menu.Content>
    </Menu.Portal>
  );
}

const Dropdown = ({ content, ...props }) => (
  <DropdownMenu.Root onOpenChange={logOpen} {...props}>
    <DropdownMenu.Trigger {...its('opener', BUTTON)} />
    <Items Menu={DropdownMenu} align="start" sideOffset={4} {...content} />
  </DropdownMenu.Root>
);

function Choice({ count = 4, position, className = '', ...props }) {
  return (
    <Select.Root onValueChange={log} {...props}>
      <Select.Trigger
        {...its(
          'select',
          'mt-60 ml-12 flex h-10 w-40 items-center justify-between px-2 data-placeholder:opacity-50',
        )}
      >
        <Select.Value data-testid="value" placeholder="Pick" />
        <Select.Icon>v</Select.Icon>
      </Select.Trigger>
      <Select.Portal>
        <Select.Content {...its('list', `bg-white ${className}`)} position={position}>
          <Select.Viewport className="p-1">
            <Select.Group>
              <Select.Label>Numbers</Select.Label>
              {Array.from({ length: count }, (_, index) => (
                <Select.Item
                  key={index}
                  {...its(`option${index}`, `${ITEM} items-center pl-4`)}
                  value={`${index}`}
                  disabled={index === 3}
                >
                  <Select.ItemText>Number {index}</Select.ItemText>
                  <Select.ItemIndicator>!</Select.ItemIndicator>
                </Select.Item>
              ))}
            </Select.Group>
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
}

function Navigation({ hasViewport }) {
  return (
    <Screen>
      <NavigationMenu.Root {...its('nav', 'relative z-10')} onValueChange={(value) => log([value])}>
        <NavigationMenu.List {...its('items', 'flex')}>
          {[
            ['a', 'h-20 w-40'],
            ['b', 'h-32 w-52'],
          ].map(([name, size]) => (
            <NavigationMenu.Item key={name} value={name}>
              <NavigationMenu.Trigger {...its(name, BUTTON)} />
              <NavigationMenu.Content
                {...its(`${name} panel`, `absolute ${size} ${hasViewport ? 'top-0' : 'top-full'}`)}
              >
                <NavigationMenu.Link {...its(`${name} link`, BUTTON)} active={name === 'a'} />
              </NavigationMenu.Content>
            </NavigationMenu.Item>
          ))}
          <NavigationMenu.Indicator {...its('pointer', 'top-full h-1 bg-black')} />
        </NavigationMenu.List>
        {hasViewport && (
          <NavigationMenu.Viewport
            {...its(
              'viewport',
              `absolute top-12 h-(--radix-navigation-menu-viewport-height) w-(--radix-navigation-menu-viewport-width) bg-gray-100 ${MOVES}`,
            )}
          />
        )}
      </NavigationMenu.Root>
    </Screen>
  );
}

export default {
  'Dialog opens, and closes by its button, a tap outside and the back button': {
    App: () => (
      <Screen>
        <Window />
      </Screen>
    ),
    steps: [
      ['tap', 'trigger'],
      ['tap', 'title'],
      ['tap', 'close'],
      ['tap', 'trigger'],
      ['tap', OUTSIDE],
      ['tap', 'trigger'],
      ['back'],
    ],
  },
  "Dialog's portal leaves the styles and selectors around it behind": {
    App: () => (
      <div className="text-3xl [&_h2]:bg-red-500">
        <div className="translate-x-2 overflow-hidden *:m-4">
          <Window defaultOpen />
        </div>
      </div>
    ),
  },
  'Dialog stays open where the app prevents its closing, and takes typing': {
    App() {
      const stay = (event) => (log('stays'), event.preventDefault());
      return (
        <Screen>
          <Window content={{ onInteractOutside: stay, onEscapeKeyDown: stay }}>
            <input {...its('field', FIELD)} />
          </Window>
        </Screen>
      );
    },
    steps: [['tap', 'trigger'], ['type', 'ab'], ['back'], ['tap', OUTSIDE]],
  },
  'Dialog that is controlled and not modal': {
    App: () => (
      <Screen>
        <Window
          modal={false}
          open={useNamed('isOpen', false)}
          content={{ onOpenAutoFocus: (event) => event.preventDefault() }}
          onOpenChange={() => {}}
        />
      </Screen>
    ),
    steps: [
      ['call', () => set('isOpen', true)],
      ['tap', [370, 300]],
      ['call', () => set('isOpen', false)],
    ],
  },
  'Dialog as a sheet, with a popover inside that closes first': {
    App: () => (
      <Screen>
        <Window
          content={{
            className:
              'fixed inset-y-0 right-0 z-50 w-3/4 bg-white data-[state=open]:animate-in data-[state=open]:slide-in-from-right',
          }}
        >
          <Card place="" className="z-50 w-40 bg-white" />
        </Window>
      </Screen>
    ),
    steps: [
      ['tap', 'trigger'],
      ['tap', 'opener'],
      ['back'],
      ['tap', 'opener'],
      ['tap', 'shut'],
      ['back'],
    ],
  },
  'AlertDialog gives Cancel the focus, and needs an answer': {
    App: () => (
      <Screen>
        <AlertDialog.Root onOpenChange={logOpen}>
          <AlertDialog.Trigger {...its('trigger', BUTTON)} />
          <AlertDialog.Portal>
            <AlertDialog.Overlay {...its('veil', VEIL)} />
            <AlertDialog.Content {...its('content', PANEL)}>
              <AlertDialog.Title>Sure?</AlertDialog.Title>
              <AlertDialog.Description>Text</AlertDialog.Description>
              <AlertDialog.Action {...its('yes', BUTTON, 'Click')} />
              <AlertDialog.Cancel {...its('no', BUTTON, 'Focus')} />
            </AlertDialog.Content>
          </AlertDialog.Portal>
        </AlertDialog.Root>
      </Screen>
    ),
    steps: [
      ['tap', 'trigger'],
      ['tap', OUTSIDE],
      ['tap', 'yes'],
      ['tap', 'trigger'],
      ['tap', 'no'],
    ],
  },
  'Popover opens, follows a scroll, and lets a tap outside through': {
    App: () => (
      <Screen>
        <Card sideOffset={4} />
      </Screen>
    ),
    steps: [
      ['tap', 'opener'],
      ['tap', 'opener'],
      ['tap', 'opener'],
      ['scroll', OUTSIDE, { y: 60 }],
      ['tap', 'count'],
      ['tap', 'opener'],
      ['tap', 'shut'],
    ],
  },
  'Popover stands on each side, with its arrow and its variables': {
    App: () => (
      <Screen>
        <Card
          {...useNamed('props', {})}
          className="h-20 w-20 min-w-[calc(var(--radix-popover-trigger-width)/2)] bg-white"
        >
          <Popover.Arrow {...its('arrow')} width={20} height={10} />
        </Card>
      </Screen>
    ),
    steps: [
      ['tap', 'opener'],
      ...[
        { side: 'top', align: 'start' },
        { side: 'right', align: 'end', sideOffset: 8 },
        { side: 'left' },
        { align: 'end', alignOffset: 10 },
      ].map((props) => ['call', () => set('props', props)]),
    ],
  },
  'Popover flips and shifts at the edges, without a page': {
    App: () => (
      <div className="p-2">
        <Card
          place="mt-196 w-8!"
          collisionPadding={6}
          className="h-250 max-h-[calc(var(--radix-popover-content-available-height)/4)] min-h-20 w-60 bg-white"
        />
      </div>
    ),
    steps: [
      ['tap', 'opener'],
      ['tap', [380, 10]],
    ],
  },
  'Tooltip opens on a long press, as under a mouse': {
    App: () => (
      <Screen>
        <Tooltip.Provider delayDuration={0}>
          <Tooltip.Root>
            <Tooltip.Trigger {...its('trigger', `${BUTTON} mt-20`, 'Click')} />
            <Tooltip.Portal>
              <Tooltip.Content {...its('tip', 'w-fit bg-black p-2')}>
                <p {...its('text')}>Save</p>
              </Tooltip.Content>
            </Tooltip.Portal>
          </Tooltip.Root>
        </Tooltip.Provider>
      </Screen>
    ),
    steps: [
      ['hover', 'trigger'],
      ['tap', 'count'],
      ['tap', 'trigger'],
    ],
  },
  'HoverCard opens on a long press, as under a mouse': {
    App: () => (
      <Screen>
        <HoverCard.Root openDelay={0} onOpenChange={logOpen}>
          <HoverCard.Trigger {...its('trigger', BUTTON)} />
          <HoverCard.Portal>
            <HoverCard.Content {...its('card', CARD)}>Profile</HoverCard.Content>
          </HoverCard.Portal>
        </HoverCard.Root>
      </Screen>
    ),
    steps: [
      ['hover', 'trigger'],
      ['tap', 'count'],
    ],
  },
  'DropdownMenu has items, boxes and radio groups': {
    App: () => (
      <Screen>
        <Dropdown />
      </Screen>
    ),
    steps: [
      ['tap', 'opener'],
      ['tap', 'off'],
      ['tap', 'box'],
      ['tap', 'l'],
      ['tap', 'copy'],
      ['tap', 'opener'],
      ['back'],
    ],
  },
  'DropdownMenu has a submenu, and keeps a tap outside from the page': {
    App: () => (
      <Screen>
        <Dropdown />
      </Screen>
    ),
    steps: [
      ['tap', 'opener'],
      ['tap', 'more'],
      ['tap', 'deep'],
      ['tap', 'opener'],
      ['tap', 'count'],
    ],
  },
  'DropdownMenu that is not modal is as wide as its trigger': {
    App: () => (
      <Screen>
        <Dropdown
          modal={false}
          content={{ className: 'w-(--radix-dropdown-menu-trigger-width) bg-white' }}
        />
      </Screen>
    ),
    steps: [
      ['tap', 'opener'],
      ['tap', 'count'],
    ],
  },
  'ContextMenu opens where a finger is held': {
    App: () => (
      <Screen>
        <ContextMenu.Root onOpenChange={logOpen}>
          <ContextMenu.Trigger {...its('area', 'block h-40 select-none')} />
          <Items Menu={ContextMenu} />
        </ContextMenu.Root>
      </Screen>
    ),
    steps: [
      ['tap', 'area'],
      ['hold', [100, 60]],
      ['tap', 'copy'],
    ],
  },
  'Menubar goes from one menu to the next': {
    App: () => (
      <Screen>
        <Menubar.Root {...its('bar', 'flex')}>
          <Menubar.Menu>
            <Menubar.Trigger {...its('file', BUTTON)} />
            <Items Menu={Menubar} />
          </Menubar.Menu>
          <Menubar.Menu>
            <Menubar.Trigger className={BUTTON} />
            <Menubar.Portal>
              <Menubar.Content {...its('views', 'w-40 bg-white')}>
                <Menubar.Item {...its('zoom', ITEM, 'Click')} />
              </Menubar.Content>
            </Menubar.Portal>
          </Menubar.Menu>
        </Menubar.Root>
      </Screen>
    ),
    steps: [
      ['tap', 'file'],
      ['tap', [200, 36]],
      ['tap', 'zoom'],
      ['tap', 'file'],
      ['tap', OUTSIDE],
    ],
  },
  'Select opens over its trigger, and gives a form its value': {
    App: () => (
      <form onSubmit={logValues}>
        <Choice name="number" />
        <button {...its('submit', BUTTON)} />
      </form>
    ),
    steps: [
      ['tap', 'select'],
      ['tap', 'option3'],
      ['tap', 'option2'],
      ['tap', 'submit'],
      ['tap', 'select'],
      ['back'],
    ],
  },
  'Select opens below its trigger, and a long list scrolls': {
    App: () => (
      <Screen>
        <Choice
          position="popper"
          count={30}
          defaultValue="1"
          className="max-h-(--radix-select-content-available-height) w-(--radix-select-trigger-width)"
        />
      </Screen>
    ),
    steps: [
      ['tap', 'select'],
      ['scroll', 'list', { y: 300 }],
      ['tap', 'option20'],
      ['tap', 'select'],
    ],
  },
  'Select with a long list over its trigger': {
    App: () => (
      <Screen>
        <Choice count={40} defaultValue="20" />
      </Screen>
    ),
    steps: [
      ['tap', 'select'],
      ['tap', 'option21'],
    ],
  },
  'NavigationMenu shows its content in its viewport': {
    App: () => <Navigation hasViewport />,
    steps: [
      ['tap', 'a'],
      ['tap', 'b'],
      ['tap', 'b link'],
      ['tap', 'a'],
      ['tap', OUTSIDE],
    ],
  },
  'NavigationMenu without a viewport': {
    App: Navigation,
    steps: [
      ['tap', 'a'],
      ['tap', 'a'],
    ],
  },
  'Toast stands in its viewport until it is closed': {
    App: () => (
      <Toast.Provider>
        <Screen>
          <Toast.Root
            {...its('toast', `bg-white p-2 ${MOVES}`)}
            duration={Infinity}
            open={useNamed('isOpen', false)}
            onOpenChange={(isOpen) => set('isOpen', isOpen)}
          >
            <Toast.Title>Saved</Toast.Title>
            <Toast.Close {...its('close', BUTTON)} />
          </Toast.Root>
          <Toast.Viewport {...its('viewport', 'fixed top-20 right-0 w-40 p-4')} />
        </Screen>
      </Toast.Provider>
    ),
    steps: [
      ['call', () => set('isOpen', true)],
      ['tap', 'count'],
      ['tap', 'close'],
    ],
  },
};
