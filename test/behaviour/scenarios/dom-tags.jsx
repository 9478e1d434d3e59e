// Through the package's index, Metro would compile two thousand icons.
import Check from 'lucide-react/dist/esm/icons/check.mjs';
import ChevronDown from 'lucide-react/dist/esm/icons/chevron-down.mjs';
import { createElement } from 'react';
import { tw } from 'strictwind';
import { html, Page } from 'strictwind/react';
import { BUTTON, FIELD, its, log, logValues, set, the, useNamed } from '../kit.jsx';

function Blocks() {
  return Array.from({ length: useNamed('blocks', 2) }, (_, index) => [
    '\n',
    <p key={index} {...its(`block${index}`, 'bg-gray-200')}>
      Text
    </p>,
  ]);
}

export default {
  'a className cascades as in a browser, with no class removed': {
    App: () => (
      <div className="some-hook [&_.mark]:bg-red-500">
        <p {...its('both', 'px-2 p-4')}>
          <b {...its('inside', 'block')}>n</b>
        </p>
        <p {...its('order', 'bg-red-500 bg-blue-500')}>n</p>
        {createElement('p', its('made', 'mark h-8'))}
      </div>
    ),
  },
  'a style attribute is read as React DOM reads it, and beats a class': {
    App: () => (
      <div style={{ padding: '4px 8px 12px', '--side': '5rem' }}>
        <p {...its('line', 'pl-8')} style={{ lineHeight: 2, fontSize: 20, padding: 0, width: 120 }}>
          <b {...its('text', 'block')}>n</b>
        </p>
        <div
          {...its('variable', 'h-(--side)')}
          style={{ width: 'calc(var(--side) * 2)', background: 'oklch(0.7 0.1 200)' }}
        />
        <div
          {...its('border')}
          style={{
            border: '3px solid',
            borderTop: '1rem solid red',
            margin: '0 auto',
            width: '50%',
          }}
        />
        <div style={{ display: 'flex', gap: '4px 1em' }}>
          <div
            {...its('fixed')}
            style={{
              flex: '0 0 40px',
              height: 20,
              transform: `translate(${useNamed('x', 10)}px, 50%)`,
            }}
          />
          <div {...its('rest')} style={{ flex: 1, opacity: 0.5 }} />
        </div>
      </div>
    ),
    steps: [['call', () => set('x', 30)]],
  },
  "a style attribute reads the theme's variables, also through its own": {
    App: () => (
      <div style={{ '--tint': 'var(--color-sky-200)', '--side': 'calc(var(--spacing) * 18)' }}>
        <div {...its('class', 'size-(--side) bg-(--tint)')} />
        <div
          {...its('style', 'h-4')}
          style={{ width: 'var(--container-3xs)', backgroundColor: 'var(--color-amber-200)' }}
        />
        <div {...its('fallback', 'h-4')} style={{ '--a': 'var(--b, 8px)', width: 'var(--a)' }} />
      </div>
    ),
  },
  'a button of the DOM submits, and one of React Strict DOM does not': {
    App: () => (
      <form className="p-4" onSubmit={logValues}>
        <label {...its('label', 'block')} htmlFor="it">
          Name
        </label>
        <input {...its('field', FIELD)} id="it" name="name" />
        <button {...its('plain', BUTTON)} />
        <html.button {...the('strict', BUTTON)} />
      </form>
    ),
    steps: [
      ['tap', 'label'],
      ['type', 'a'],
      ['tap', 'strict'],
      ['tap', 'plain'],
    ],
  },
  'DOM tags and html.* mix both ways': {
    App: () => (
      <Page>
        <ul className="group space-y-4 text-2xl" data-on="">
          <html.li {...the('ours', 'group-data-on:bg-red-500 *:p-2')}>
            <span {...its('theirs', 'block')}>n</span>
          </html.li>
          <li {...its('last', 'last:bg-blue-500')}>
            <html.p style={tw('h-8')} />
          </li>
        </ul>
      </Page>
    ),
  },
  'a component that parts its blocks by white space draws them as blocks': {
    App: () => (
      <article {...its('article', 'space-y-4')}>
        <Blocks />
      </article>
    ),
    steps: [['call', () => set('blocks', 3)]],
  },
  "lucide's icons take their size from a class, or from a selector": {
    App: () => (
      <div>
        <button
          {...its(
            'button',
            "flex items-center gap-2 p-2 [&_svg:not([class*='size-'])]:size-4",
            'Click',
          )}
        >
          <Check {...its('sized', 'size-8')} />
          <ChevronDown {...its('unsized')} />
          Done
        </button>
      </div>
    ),
    steps: [['tap', 'sized']],
  },
  'a component asks the window for its size': {
    App: () => <div />,
    steps: [
      [
        'call',
        () =>
          log(
            window.innerWidth,
            [
              '(max-width: 767px)',
              '(width >= 48rem)',
              '(orientation: portrait) and (min-height: 500px)',
            ].map((query) => window.matchMedia(query).matches),
          ),
      ],
    ],
  },
};
