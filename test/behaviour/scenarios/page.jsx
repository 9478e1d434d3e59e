import { tw } from 'strictwind';
import { html, Page } from 'strictwind/react';
import { BUTTON, Counter, FIELD, Lines, log, refs, set, the, useNamed } from '../kit.jsx';

const MIDDLE = [200, 400];

function Long({ children, after }) {
  return (
    <Page>
      <html.main {...the('main', 'min-h-screen')}>
        {children}
        <Lines count={40} />
        {after}
      </html.main>
    </Page>
  );
}

const logOffset = (id) => () =>
  log(Math.round(refs[id].scrollTop), refs[id].scrollHeight, refs[id].clientHeight);

export default {
  'a long page scrolls to its end': {
    App: Long,
    steps: [
      ['scroll', MIDDLE, { y: 300 }],
      ['scroll', MIDDLE, { y: 3000 }],
      ['scroll', MIDDLE, { y: -200 }],
    ],
  },
  'a short page does not scroll, and min-h-screen fills it': {
    App: () => (
      <Page>
        <html.div {...the('all', 'flex min-h-screen flex-col')}>
          <html.main {...the('main', 'flex-1')} />
          <html.footer {...the('footer', 'h-12')} />
        </html.div>
      </Page>
    ),
    steps: [['scroll', MIDDLE, { y: 300 }]],
  },
  'a fixed bar stays on the window, and takes taps': {
    App: () => (
      <Long>
        <html.nav {...the('bar', 'fixed inset-x-0 bottom-0 flex h-14 bg-white', 'Click')}>
          <Counter id="count" />
        </html.nav>
      </Long>
    ),
    steps: [
      ['tap', 'count'],
      ['scroll', MIDDLE, { y: 500 }],
      ['tap', 'count'],
    ],
  },
  'fixed inset-0 in a relative card covers the window, until a transform holds it': {
    App() {
      const isMoved = useNamed('isMoved', false);
      return (
        <Long>
          <html.div
            {...the(
              'card',
              ['relative m-8 h-40 overflow-hidden', isMoved && 'translate-x-2'],
              'Click',
            )}
          >
            <html.div
              {...the('veil', 'fixed inset-0 flex items-center justify-center bg-black/50')}
            >
              <Counter id="count" />
            </html.div>
          </html.div>
        </Long>
      );
    },
    steps: [
      ['tap', 'count'],
      ['call', () => set('isMoved', true)],
      ['tap', 'count'],
    ],
  },
  'a fixed box leaves a card without a page too': {
    App: () => (
      <html.div style={tw('p-8')}>
        <html.div style={tw('relative h-40 overflow-y-auto')}>
          <html.div {...the('corner', 'fixed top-4 right-4 size-10 bg-red-500', 'Click')} />
        </html.div>
      </html.div>
    ),
    steps: [['tap', 'corner']],
  },
  'a fixed header without insets stays where it would have been': {
    App: () => (
      <Page>
        <html.div style={tw('p-4')}>
          <html.header {...the('header', 'fixed h-10 w-40 bg-blue-100')} />
          <Lines count={40} />
        </html.div>
      </Page>
    ),
    steps: [['scroll', MIDDLE, { y: 300 }]],
  },
  'fixed boxes are painted by their z-index, and then in order': {
    App: () => (
      <Long>
        <html.div {...the('high', 'fixed top-0 left-0 z-20 size-20 bg-red-500')} />
        <html.div {...the('low', 'fixed top-2 left-2 z-10 size-20 bg-blue-500')} />
        <html.div style={tw('relative z-0')}>
          <html.div {...the('held', 'fixed top-4 left-4 z-50 size-20 bg-green-500')} />
        </html.div>
        <html.div {...the('first', 'fixed top-0 right-0 size-20 bg-red-500')} />
        <html.div {...the('second', 'fixed top-2 right-2 size-20 bg-blue-500')} />
        <html.div {...the('behind', 'fixed top-60 -z-10 size-20 bg-blue-500')} />
      </Long>
    ),
  },
  'a fixed box comes and goes with its ancestor and its class, and keeps its state': {
    App() {
      const step = useNamed('step', 0);
      return (
        <Long>
          <html.div style={tw(step === 1 && 'hidden')}>
            <html.div {...the('bar', step === 3 ? 'p-2' : 'fixed right-0 bottom-0 p-2')}>
              <Counter id="count" />
              <html.input {...the('field', FIELD)} />
            </html.div>
          </html.div>
        </Long>
      );
    },
    steps: [
      ['tap', 'field'],
      ['type', 'ab'],
      ['tap', 'count'],
      ...[1, 2, 3, 4].map((step) => ['call', () => set('step', step)]),
    ],
  },
  'a sticky header follows the page, and its button takes a tap': {
    App: () => (
      <Long>
        <html.div style={tw('h-20')} />
        <html.header {...the('header', 'sticky top-0 z-10 bg-white')}>
          <Counter id="count" />
        </html.header>
      </Long>
    ),
    steps: [
      ['scroll', MIDDLE, { y: 40 }],
      ['scroll', MIDDLE, { y: 500 }],
      ['tap', 'count'],
      ['call', () => log(refs.count.getBoundingClientRect().top)],
    ],
  },
  'sticky headings stay within their sections, and a footer at the bottom': {
    App: () => (
      <html.div {...the('box', 'h-100 overflow-y-auto')}>
        {['a', 'b'].map((name) => (
          <html.section key={name}>
            <html.h2 {...the(name, 'sticky top-2 h-8 bg-gray-100', 'Click')}>{name}</html.h2>
            <Lines count={9} name={name} />
          </html.section>
        ))}
        <html.div {...the('total', 'sticky bottom-0 h-8 bg-blue-100', 'Click')} />
      </html.div>
    ),
    steps: [
      ['scroll', 'box', { y: 200 }],
      ['tap', 'a'],
      ['tap', 'total'],
      ['scroll', 'box', { y: 260 }],
      ['scroll', 'box', { y: 900 }],
      ['tap', 'b'],
    ],
  },
  'a chat starts at its first child, and stays there when one is added': {
    App() {
      const count = useNamed('count', 12);
      return (
        <html.div {...the('chat', 'flex h-60 flex-col-reverse overflow-y-auto')}>
          {Array.from({ length: count }, (_, index) => count - index).map((number) => (
            <html.p key={number} {...the(`message${number}`, 'h-10 shrink-0')}>
              {number}
            </html.p>
          ))}
        </html.div>
      );
    },
    steps: [
      ['call', () => set('count', 13)],
      ['call', logOffset('chat')],
      ['scroll', 'chat', { y: -100 }],
      ['call', logOffset('chat')],
      ['call', () => (refs.chat.scrollTop = 0)],
    ],
  },
  'scrollTop, scrollTo() and onScroll are those of the DOM': {
    App: () => (
      <html.div {...the('outer', 'p-4', 'Scroll')}>
        <html.div
          {...the('box', 'h-60 overflow-y-auto p-2')}
          onScroll={({ currentTarget }) => log(currentTarget.scrollTop)}
        >
          <Lines count={20} />
        </html.div>
      </html.div>
    ),
    steps: [
      ['scroll', 'box', { y: 100 }],
      ['call', () => refs.box.scrollTo({ top: 300 })],
      ['call', () => refs.box.scrollBy(0, -50)],
      ['call', () => ((refs.box.scrollTop = refs.box.scrollHeight), logOffset('box')())],
    ],
  },
  'a row scrolls sideways inside a page': {
    App: () => (
      <Long>
        <html.div {...the('row', 'flex overflow-x-auto')}>
          {[0, 1, 2, 3, 4].map((index) => (
            <html.div key={index} {...the(`card${index}`, 'size-40 shrink-0')} />
          ))}
        </html.div>
      </Long>
    ),
    steps: [
      ['scroll', 'row', { x: 100 }],
      ['call', () => log(refs.row.scrollLeft, refs.row.scrollWidth)],
      ['call', () => refs.card4.scrollIntoView()],
      ['scroll', 'row', { y: 50 }],
    ],
  },
  'scrollIntoView() scrolls each box around its element': {
    App: () => (
      <Long
        after={
          <>
            <html.div {...the('box', 'h-60 overflow-y-auto')}>
              <Lines count={30} name="inner" />
            </html.div>
            <Lines count={30} name="after" />
          </>
        }
      />
    ),
    steps: [
      ['call', () => refs.line20.scrollIntoView()],
      ['call', () => refs.line10.scrollIntoView({ block: 'center' })],
      ['call', () => refs.inner20.scrollIntoView({ block: 'nearest' })],
      ['call', () => refs.inner10.scrollIntoView(false)],
    ],
  },
  'a link to a fragment scrolls, and minds a scroll margin': {
    App: () => (
      <Long
        after={
          <>
            <html.h2 {...the('fees', 'scroll-mt-16')} id="fees">
              Fees
            </html.h2>
            <html.a {...the('top', BUTTON)} href="#">
              Top
            </html.a>
            <Lines count={30} name="after" />
          </>
        }
      >
        <html.a {...the('link', BUTTON)} href="#fees">
          Fees
        </html.a>
      </Long>
    ),
    steps: [
      ['tap', 'link'],
      ['tap', 'top'],
    ],
  },
};
