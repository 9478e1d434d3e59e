import { useState } from 'react';
import { tw } from 'strictwind';
import { html, Page } from 'strictwind/react';
import { BUTTON, FIELD, Lines, log, nameOf, refs, the } from '../kit.jsx';

const POINTER =
  'PointerOver PointerEnter PointerDown PointerUp PointerCancel PointerOut PointerLeave';
const MOUSE = 'MouseOver MouseEnter MouseMove MouseDown MouseUp MouseOut MouseLeave';
const ALL = `${POINTER} TouchStart TouchEnd ${MOUSE} Focus Blur Click`;

const Wrapped = ({ children }) => <html.section style={tw('p-2')}>{children}</html.section>;

function Translated() {
  const [text] = useState('Save');
  return text;
}

export default {
  'a tap gives pointer, touch, mouse, focus and click events in order': {
    App: () => (
      <html.div {...the('outer', 'p-4', ALL)}>
        <html.button {...the('a', BUTTON, ALL)}>A</html.button>
        <html.button {...the('b', BUTTON, ALL)}>B</html.button>
      </html.div>
    ),
    steps: [
      ['tap', 'a'],
      ['tap', 'b'],
      ['tap', 'b'],
    ],
  },
  'a click is captured and bubbles through components': {
    App: () => (
      <html.div {...the('outer', 'p-4', 'Click ClickCapture')}>
        <Wrapped>
          <html.div {...the('middle', 'p-4', 'Click ClickCapture')}>
            <html.div {...the('inner', 'size-20')} />
          </html.div>
        </Wrapped>
      </html.div>
    ),
    steps: [
      ['tap', 'inner'],
      ['tap', [300, 60]],
      ['tap', [4, 4]],
    ],
  },
  'stopPropagation() ends either phase': {
    App: () => (
      <html.div {...the('outer', 'p-4', 'Click')}>
        <html.button {...the('a', BUTTON)} onClick={(event) => event.stopPropagation()} />
        <html.div style={tw('')} onClickCapture={(event) => event.stopPropagation()}>
          <html.button {...the('b', BUTTON, 'Click')} />
        </html.div>
        <html.button {...the('c', BUTTON, 'Click')} />
      </html.div>
    ),
    steps: [
      ['tap', 'a'],
      ['tap', 'b'],
      ['tap', 'c'],
    ],
  },
  'a target without paint or a handler is still the target': {
    App() {
      const check = (event) => log(event.target === event.currentTarget);
      return (
        <html.div {...the('veil', 'h-60 p-10')} onClick={check}>
          <html.div style={tw('h-20')} />
        </html.div>
      );
    },
    steps: [
      ['tap', [100, 80]],
      ['tap', [10, 10]],
    ],
  },
  'a part of a line is the target of its tap': {
    App: () => (
      <html.p {...the('line', 'w-fit p-2', 'Click')}>
        a <html.b {...the('word', '', 'Click')}>bold words here</html.b> b
      </html.p>
    ),
    steps: [['tap', 'word']],
  },
  'preventDefault() on a click keeps a box unticked and details shut': {
    App: () => (
      <html.div style={tw('p-4')} onClick={(event) => event.preventDefault()}>
        <html.input {...the('box', 'block size-8')} type="checkbox" />
        <html.details {...the('details', '', 'Toggle')}>
          <html.summary {...the('summary', 'block')}>More</html.summary>
          <html.p {...the('more')}>Text</html.p>
        </html.details>
      </html.div>
    ),
    steps: [
      ['tap', 'box'],
      ['tap', 'summary'],
      ['call', () => log(refs.box.checked, refs.details.open)],
    ],
  },
  'preventDefault() on mousedown keeps the focus in a field': {
    App: () => (
      <html.div {...the('outer', 'p-4', 'Focus Blur Click')}>
        <html.input {...the('field', FIELD)} />
        <html.button {...the('keeps', BUTTON)} onMouseDown={(event) => event.preventDefault()} />
        <html.button {...the('takes', BUTTON)} />
      </html.div>
    ),
    steps: [
      ['tap', 'field'],
      ['tap', 'keeps'],
      ['type', 'a'],
      ['tap', 'takes'],
      ['type', 'b'],
    ],
  },
  'preventDefault() on pointerdown or touchend ends the mouse events': {
    App: () => (
      <html.div {...the('outer', 'p-4', 'MouseDown MouseUp Focus Click')}>
        <html.button
          {...the('pointer', BUTTON)}
          onPointerDown={(event) => event.preventDefault()}
        />
        <html.button {...the('touch', BUTTON)} onTouchEnd={(event) => event.preventDefault()} />
      </html.div>
    ),
    steps: [
      ['tap', 'pointer'],
      ['tap', 'touch'],
    ],
  },
  'a click sees the state that pointerdown and mousedown have set': {
    App() {
      const [count, setCount] = useState(0);
      const add = () => setCount(count + 1);
      return (
        <html.button
          {...the('a', BUTTON)}
          onPointerDown={add}
          onPointerUp={add}
          onMouseDown={add}
          onClick={() => log(count)}
        >
          {count}
        </html.button>
      );
    },
    steps: [
      ['tap', 'a'],
      ['tap', 'a'],
    ],
  },
  'a disabled button takes no click, and passes none on': {
    App: () => (
      <html.div {...the('outer', 'p-4', 'Click MouseDown')}>
        <html.button {...the('a', BUTTON, 'Click Focus')} disabled>
          <html.span>Off</html.span>
        </html.button>
        <html.fieldset disabled>
          <html.button {...the('b', BUTTON, 'Click')} />
        </html.fieldset>
      </html.div>
    ),
    steps: [
      ['tap', 'a'],
      ['tap', 'b'],
    ],
  },
  'a label clicks and focuses its control': {
    App: () => (
      <html.div {...the('outer', 'p-4', 'Click Focus Change Input')}>
        <html.label {...the('around', 'flex h-10 gap-4')}>
          <html.input {...the('box', 'size-4')} type="checkbox" /> Agree
        </html.label>
        <html.label {...the('apart', 'block h-10')} for="name">
          Name
        </html.label>
        <html.input {...the('field', FIELD)} id="name" />
      </html.div>
    ),
    steps: [
      ['tap', 'around'],
      ['tap', 'box'],
      ['tap', 'apart'],
      ['type', 'x'],
    ],
  },
  'focus and blur bubble, with their related targets': {
    App() {
      const tell = (event) =>
        log(
          event.type.replace(/in$/, '').replace('focusout', 'blur'),
          nameOf(event.target),
          nameOf(event.relatedTarget),
        );
      return (
        <html.div
          {...the('outer', 'h-80 p-4 focus-within:bg-blue-100')}
          onFocus={tell}
          onBlur={tell}
        >
          <html.input {...the('a', `${FIELD} focus:bg-red-100`)} />
          <html.input {...the('b', `${FIELD} focus-visible:bg-red-100`)} />
          <html.button {...the('c', `${BUTTON} focus:bg-red-100 focus-visible:opacity-50`)} />
          <html.div {...the('d', 'h-10 focus:bg-red-100')} tabIndex={-1} />
        </html.div>
      );
    },
    steps: [
      ['tap', 'a'],
      ['tap', 'b'],
      ['tap', 'c'],
      ['tap', 'd'],
      ['tap', 'a'],
      ['tap', [350, 300]],
    ],
  },
  'keys, input and change bubble from a field': {
    App: () => (
      <html.div {...the('outer', 'p-4', 'Input Change')} onKeyDown={({ key }) => log(key)}>
        <html.input {...the('field', FIELD)} onChange={({ target }) => log(target.value)} />
        <html.textarea {...the('area', 'block h-20 w-60 border')} />
      </html.div>
    ),
    steps: [
      ['tap', 'field'],
      ['type', 'ab\b\n'],
      ['tap', 'area'],
      ['type', 'a\nb'],
    ],
  },
  'a finger that moves away is no click': {
    App: () => (
      <html.div style={tw('p-4')}>
        <html.button {...the('a', BUTTON, 'PointerDown PointerUp PointerCancel Click MouseDown')} />
      </html.div>
    ),
    steps: [['drag', 'a', { y: 80 }]],
  },
  'touch-none keeps the pointer of a finger that moves, in a page that scrolls': {
    App() {
      const tell = (event) => log(event.type, Math.round(event.clientX), Math.round(event.clientY));
      return (
        <Page>
          <html.div style={tw('p-4')}>
            <html.div
              {...the('pad', 'size-40 touch-none bg-gray-100')}
              onPointerDown={tell}
              onPointerMove={tell}
              onPointerUp={tell}
              onPointerCancel={tell}
            />
            <Lines count={30} />
          </html.div>
        </Page>
      );
    },
    steps: [['drag', 'pad', { y: -60 }]],
  },
  'a box scrolls inside two elements that take clicks': {
    App: () => (
      <html.div {...the('veil', 'p-4', 'Click')}>
        <html.div {...the('panel', 'p-4', 'Click')}>
          <html.div {...the('box', 'h-60 overflow-y-auto')}>
            <html.button {...the('first', BUTTON, 'Click')} />
            <Lines count={20} />
          </html.div>
        </html.div>
      </html.div>
    ),
    steps: [
      ['scroll', 'first', { y: 10 }],
      ['scroll', 'box', { y: 400 }],
      ['tap', 'line10'],
    ],
  },
  'a menu is on top of the next row, whatever its own row listens for': {
    App: () => (
      <html.ul style={tw('p-4')}>
        {[
          {},
          { id: 'row' },
          { onClick: () => log('row') },
          { onPointerDown() {}, onMouseEnter() {} },
        ].map((props, index) => (
          <html.li key={index} style={tw('h-24')}>
            <html.div style={tw('relative h-10 hover:bg-gray-50 active:bg-gray-100')} {...props}>
              <html.div
                {...the(`menu${index}`, 'absolute top-full z-10 size-10 bg-red-500', 'Click')}
              />
            </html.div>
            <html.div {...the(`next${index}`, 'relative h-10 bg-gray-100', 'Click')} />
          </html.li>
        ))}
      </html.ul>
    ),
    steps: [
      ['tap', 'menu0'],
      ['tap', 'menu1'],
      ['tap', 'menu2'],
      ['tap', 'menu3'],
    ],
  },
  'a component with state returns the text of a button, a box, an item and a cell': {
    App: () => (
      <html.div style={tw('p-4')}>
        <html.button {...the('button', 'flex', 'Click')}>
          <Translated />
        </html.button>
        <html.div {...the('div')}>
          <Translated />
        </html.div>
        <html.ul>
          <html.li {...the('li')}>
            <Translated />
          </html.li>
        </html.ul>
        <html.table>
          <html.tbody>
            <html.tr>
              <html.td {...the('td')}>
                <Translated />
              </html.td>
            </html.tr>
          </html.tbody>
        </html.table>
      </html.div>
    ),
    steps: [['tap', 'button']],
  },
  'details open under a finger, and a select takes a value from a ref': {
    App: () => (
      <html.div {...the('outer', 'p-4', 'Toggle')}>
        <html.details {...the('details', 'open:bg-blue-100')}>
          <html.summary {...the('summary', 'block', 'Click')}>More</html.summary>
          <html.p {...the('more')}>Text</html.p>
        </html.details>
        <html.select {...the('select', 'block h-8 w-40 bg-white')}>
          <html.option>One</html.option>
          <html.option>Two</html.option>
        </html.select>
      </html.div>
    ),
    steps: [
      ['tap', 'summary'],
      ['call', () => (refs.select.value = 'Two')],
      ['tap', 'summary'],
    ],
  },
};
