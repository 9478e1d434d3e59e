import { createContext, use, useEffect, useRef } from 'react';
import { tw } from 'strictwind';
import { html, Page } from 'strictwind/react';
import { BUTTON, Counter, FIELD, Lines, log, refs, set, the, useNamed } from '../kit.jsx';

const OUTSIDE = [380, 20];

function Screen({
  classes = 'm-auto w-60 p-4',
  children,
  method = 'showModal',
  heard = 'Click',
  ...props
}) {
  return (
    <Page>
      <html.main {...the('main', 'p-4', heard)}>
        <html.div style={tw('h-20 overflow-hidden')}>
          <html.button
            {...the('opener', BUTTON, 'Focus Blur')}
            onClick={() => refs.dialog[method]()}
          />
          <html.dialog {...the('dialog', classes, 'Close Cancel BeforeToggle')} {...props}>
            <html.button
              {...the('closer', BUTTON, 'Focus')}
              onClick={() => refs.dialog.close('done')}
            />
            {children}
          </html.dialog>
        </html.div>
        <Lines count={30} />
      </html.main>
    </Page>
  );
}

const logState = () => log(refs.dialog.open, refs.dialog.returnValue);

const Theme = createContext('none');
const Themed = () => <html.p {...the('themed')}>{use(Theme)}</html.p>;

export default {
  'a modal dialog opens in the middle, takes the focus, and gives it back': {
    App: Screen,
    steps: [
      ['tap', 'opener'],
      ['call', logState],
      ['tap', 'closer'],
      ['call', logState],
    ],
  },
  'the back button cancels a dialog, and then closes it': {
    App: Screen,
    steps: [['tap', 'opener'], ['back'], ['call', logState]],
  },
  'a dialog stays open if its cancel is prevented': {
    App: () => <Screen onCancel={(event) => event.preventDefault()} />,
    steps: [
      ['tap', 'opener'],
      ['back'],
      ['call', logState],
      ['call', () => refs.dialog.requestClose()],
    ],
  },
  'a tap on the backdrop is a click on the dialog, and never reaches the page': {
    App: () => <Screen classes="m-auto p-4 backdrop:bg-black/50" />,
    steps: [
      ['tap', 'opener'],
      ['tap', OUTSIDE],
      ['tap', 'opener'],
      ['call', logState],
    ],
  },
  'closedby="any" closes it from outside, and "none" not even by the back button': {
    App: () => <Screen closedby={useNamed('closedby', 'any')} heard="" />,
    steps: [
      ['tap', 'opener'],
      ['tap', [300, 422]],
      ['tap', OUTSIDE],
      ['call', () => set('closedby', 'none')],
      ['tap', 'opener'],
      ['back'],
    ],
  },
  'show() opens a dialog in its place, and leaves the page usable': {
    App: () => <Screen method="show" classes="mx-auto p-2" />,
    steps: [
      ['tap', 'opener'],
      ['tap', 'line10'],
      ['scroll', [200, 500], { y: 20 }],
      ['tap', 'closer'],
    ],
  },
  'the open prop shows and hides a dialog': {
    App: () => <Screen classes="relative p-2" open={useNamed('isOpen', true)} />,
    steps: [
      ['call', () => set('isOpen', false)],
      ['call', () => set('isOpen', true)],
      ['call', logState],
    ],
  },
  'a form with method="dialog" closes it with the value of its button': {
    App: () => (
      <Screen>
        <html.form {...the('form', '', 'Submit')} method="dialog">
          <html.button {...the('yes', BUTTON)} type="submit" value="yes" />
        </html.form>
      </Screen>
    ),
    steps: [
      ['tap', 'opener'],
      ['tap', 'yes'],
      ['call', logState],
    ],
  },
  'what is in a dialog keeps its state while it is closed': {
    App: () => (
      <Screen classes="m-auto">
        <Counter id="count" />
        <html.input {...the('field', FIELD)} defaultValue="" />
      </Screen>
    ),
    steps: [
      ['tap', 'opener'],
      ['tap', 'count'],
      ['tap', 'field'],
      ['type', 'ab'],
      ['tap', 'closer'],
      ['call', () => log(refs.field.value)],
      ['tap', 'opener'],
      ['tap', 'count'],
    ],
  },
  'a controlled field in a dialog takes typing, and what the app makes of it': {
    App() {
      const text = useNamed('text', '');
      return (
        <Screen classes="m-auto">
          <html.input
            {...the('field', FIELD)}
            value={text}
            onChange={({ target }) => set('text', target.value.replace('x', '').toUpperCase())}
          />
        </Screen>
      );
    },
    steps: [
      ['tap', 'opener'],
      ['tap', 'field'],
      ['type', 'axb'],
      ['call', () => set('text', '')],
    ],
  },
  'a dialog keeps its place for inheritance, selectors and context': {
    App: () => (
      <Page>
        <html.div style={tw('group text-2xl')} data-tone={useNamed('tone', 'calm')}>
          <Theme value={useNamed('theme', 'dark')}>
            <html.dialog {...the('dialog', 'peer m-auto p-4 group-data-[tone=loud]:bg-red-100')}>
              <Themed />
            </html.dialog>
          </Theme>
          <html.p {...the('after', 'h-8 peer-open:bg-blue-100')} />
        </html.div>
      </Page>
    ),
    steps: [
      ['call', () => refs.dialog.showModal()],
      ['call', () => (set('tone', 'loud'), set('theme', 'light'))],
    ],
  },
  'a second dialog opens over the first, and the back button closes one at a time': {
    App: () => (
      <Screen>
        <html.button {...the('deeper', BUTTON)} onClick={() => refs.second.showModal()} />
        <html.dialog {...the('second', 'm-auto p-8')}>
          <Counter id="count" />
        </html.dialog>
      </Screen>
    ),
    steps: [
      ['tap', 'opener'],
      ['tap', 'deeper'],
      ['tap', 'count'],
      ['back'],
      ['tap', 'deeper'],
      ['back'],
      ['back'],
    ],
  },
  'a long dialog scrolls inside the window': {
    App: () => (
      <Screen>
        <Lines count={30} name="row" />
      </Screen>
    ),
    steps: [
      ['tap', 'opener'],
      ['scroll', 'dialog', { y: 400 }],
      ['tap', 'row20'],
    ],
  },
  'a sheet stands on the bottom edge, and a drawer at the side': {
    App: () => <Screen classes={useNamed('classes', 'mt-auto w-full max-w-none p-4')} />,
    steps: [
      ['tap', 'opener'],
      ['call', () => set('classes', 'inset-x-4 top-auto bottom-4 w-auto max-w-none')],
      ['call', () => set('classes', 'ml-auto h-full max-h-none w-72')],
      ['call', () => set('classes', 'relative top-1/2 left-1/2 -translate-1/2')],
      ['call', () => set('classes', '')],
    ],
  },
  'a dialog comes to rest after its way in, and is gone after its way out': {
    App: () => (
      <Screen classes="m-auto translate-y-8 p-4 opacity-0 transition transition-discrete open:translate-y-0 open:opacity-100 starting:open:translate-y-8 starting:open:opacity-0" />
    ),
    steps: [['tap', 'opener'], ['tap', 'closer'], ['tap', 'opener'], ['back']],
  },
  'a dialog opens from an effect as it is mounted, and goes when it is unmounted': {
    App() {
      return (
        <html.div style={tw('p-4')}>
          {useNamed('isShown', true) && <Opened />}
          <Counter id="count" />
        </html.div>
      );
    },
    steps: [
      ['call', () => set('isShown', false)],
      ['tap', 'count'],
      ['call', () => set('isShown', true)],
    ],
  },
  'a button opens and closes a dialog by its command': {
    App: () => (
      <html.div style={tw('p-4')}>
        <html.button {...the('opener', BUTTON)} commandfor="it" command="show-modal" />
        <html.dialog {...the('dialog', 'm-auto', 'Toggle')} id="it">
          <html.button {...the('closer', BUTTON)} commandfor="it" command="close" />
        </html.dialog>
      </html.div>
    ),
    steps: [
      ['tap', 'opener'],
      ['tap', 'closer'],
    ],
  },
};

function Opened() {
  const ref = useRef(null);
  useEffect(() => ref.current.showModal(), []);
  return (
    <html.dialog {...the('dialog', 'm-auto p-4')} ref={ref}>
      <html.input {...the('field', FIELD, 'Focus')} />
    </html.dialog>
  );
}
