import { tw } from 'strictwind';
import { html, Page } from 'strictwind/react';
import { BUTTON, Counter, Lines, log, nameOf, refs, set, the, useNamed } from '../kit.jsx';

const logToggle = (event) => log(event.type, nameOf(event.target), event.oldState, event.newState);

function Menu({
  name = 'menu',
  classes = '[position-area:bottom_span-right]',
  place = '',
  children,
  ...props
}) {
  return (
    <>
      <html.button {...the(`${name} button`, [BUTTON, place])} popoverTarget={name} />
      <html.div
        {...the(name, ['w-40 p-2 open:bg-blue-100', classes])}
        id={name}
        popover="auto"
        onToggle={logToggle}
        {...props}
      >
        <html.button {...the(`${name} item`, BUTTON, 'Click')} />
        {children}
      </html.div>
    </>
  );
}

function Screen({ children }) {
  return (
    <Page>
      <html.main {...the('main', 'p-4')}>
        {children}
        <Lines count={10} />
        <Counter id="count" />
        <Lines count={20} name="after" />
      </html.main>
    </Page>
  );
}

const AREAS = [
  '[position-area:top]',
  '[position-area:bottom_span-left]',
  '[position-area:left]',
  '[position-area:right_span-bottom]',
  '[position-area:top_left]',
  '[position-area:block-end_span-inline-end]',
  '[position-area:center]',
  'mt-2 ml-4 [position-area:bottom]',
];

export default {
  'a button toggles its popover, which leaves a box that clips': {
    App: () => (
      <Screen>
        <html.div {...the('row', 'h-10 overflow-hidden', 'Click')}>
          <Menu onBeforeToggle={logToggle} />
        </html.div>
      </Screen>
    ),
    steps: [
      ['tap', 'menu button'],
      ['tap', 'menu item'],
      ['tap', 'menu button'],
      ['tap', 'menu button'],
    ],
  },
  'a tap outside dismisses a popover, and still reaches its target': {
    App: () => (
      <Screen>
        <Menu />
      </Screen>
    ),
    steps: [
      ['tap', 'menu button'],
      ['tap', 'count'],
      ['tap', 'menu button'],
      ['tap', [380, 300]],
    ],
  },
  'a popover works without a page': {
    App: () => (
      <html.div style={tw('p-4')}>
        <Counter id="count" />
        <Menu />
      </html.div>
    ),
    steps: [
      ['tap', 'menu button'],
      ['tap', 'menu item'],
      ['tap', 'count'],
      ['tap', 'menu button'],
      ['tap', [300, 700]],
    ],
  },
  'a popover stands in each area around its button': {
    App: () => (
      <Screen>
        <Menu place="mt-60 ml-44 w-10" classes={['w-36', useNamed('area', AREAS[0])]} />
      </Screen>
    ),
    steps: [
      ['tap', 'menu button'],
      ...AREAS.slice(1).map((area) => ['call', () => set('area', area)]),
    ],
  },
  'a popover flips at the edges of the window': {
    App: () => (
      <Screen>
        <Menu
          place="mt-196 ml-auto w-10"
          classes="mt-1 [position-area:bottom_span-right] [position-try-fallbacks:flip-block,flip-inline,flip-block_flip-inline]"
        />
      </Screen>
    ),
    steps: [['tap', 'menu button']],
  },
  'a centred popover is kept inside the window': {
    App: () => (
      <Screen>
        <Menu place="w-6" classes="[position-area:bottom]" />
      </Screen>
    ),
    steps: [['tap', 'menu button']],
  },
  'a popover follows its button as the page scrolls': {
    App: () => (
      <Screen>
        <Menu place="mt-60" />
      </Screen>
    ),
    steps: [
      ['tap', 'menu button'],
      ['scroll', [350, 600], { y: 100 }],
      ['tap', 'menu item'],
    ],
  },
  'a popover without an area stands in the middle, or where its insets say': {
    App: () => (
      <Screen>
        <Menu classes={useNamed('classes', 'm-auto')} />
      </Screen>
    ),
    steps: [
      ['tap', 'menu button'],
      ['call', () => set('classes', 'inset-auto top-4 right-4')],
    ],
  },
  'a popover stands at an anchor that it names': {
    App: () => (
      <Screen>
        <html.div {...the('anchor', 'mt-20 ml-20 size-10 [anchor-name:--it]')} />
        <html.div
          {...the('tip', 'size-10 [position-anchor:--it] [position-area:right]')}
          popover="manual"
        />
      </Screen>
    ),
    steps: [['call', () => refs.tip.showPopover()]],
  },
  'one popover closes another, but not the one that holds it': {
    App: () => (
      <Screen>
        <Menu name="other" place="ml-auto" />
        <Menu>
          <Menu name="inner" classes="[position-area:right_span-bottom]" />
        </Menu>
      </Screen>
    ),
    steps: [
      ['tap', 'other button'],
      ['tap', 'menu button'],
      ['tap', 'inner button'],
      ['tap', 'inner item'],
      ['tap', 'menu item'],
      ['tap', 'inner button'],
      ['tap', 'count'],
    ],
  },
  'a toast leaves the page usable, and stays': {
    App: () => (
      <Screen>
        <html.div
          {...the('toast', 'inset-auto inset-x-4 bottom-4 w-auto p-2')}
          id="toast"
          popover="manual"
          onToggle={logToggle}
        >
          <html.button
            {...the('dismiss', BUTTON)}
            popoverTarget="toast"
            popoverTargetAction="hide"
          />
        </html.div>
      </Screen>
    ),
    steps: [
      ['call', () => refs.toast.showPopover()],
      ['tap', 'count'],
      ['scroll', [200, 300], { y: 100 }],
      ['tap', 'dismiss'],
      ['call', () => log(refs.toast.togglePopover(), refs.toast.matches(':popover-open'))],
    ],
  },
  'a popover stays shut if beforetoggle is prevented': {
    App: () => (
      <Screen>
        <Menu onBeforeToggle={(event) => event.preventDefault()} />
      </Screen>
    ),
    steps: [['tap', 'menu button']],
  },
  'a popover in a dialog is over it, and the back button closes it first': {
    App: () => (
      <Screen>
        <html.button {...the('opener', BUTTON)} onClick={() => refs.dialog.showModal()} />
        <html.dialog {...the('dialog', 'm-auto p-2', 'Close')}>
          <Menu />
        </html.dialog>
      </Screen>
    ),
    steps: [['tap', 'opener'], ['tap', 'menu button'], ['tap', 'menu item'], ['back'], ['back']],
  },
  'an item of a menu opens a dialog, which closes the menu': {
    App: () => (
      <Screen>
        <Menu>
          <html.button {...the('opener', BUTTON)} onClick={() => refs.dialog.showModal()} />
        </Menu>
        <html.dialog {...the('dialog', 'm-auto size-40')} />
      </Screen>
    ),
    steps: [['tap', 'menu button'], ['tap', 'opener'], ['back']],
  },
};
