import { useActionState, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { tw } from 'strictwind';
import { html, useFormStatus } from 'strictwind/react';
import {
  BUTTON,
  FIELD,
  log,
  logData,
  logValues,
  nameOf,
  refs,
  set,
  the,
  useNamed,
} from '../kit.jsx';

function Form({ children, ...props }) {
  return (
    <html.form
      {...the('form', 'flex flex-col gap-16 p-4', 'Invalid Reset')}
      onSubmit={logValues}
      {...props}
    >
      <html.button {...the('submit', BUTTON)} type="submit" />
      {children}
    </html.form>
  );
}

const CHECKED = `${FIELD} invalid:bg-red-100 user-invalid:opacity-50`;

const logFaults = () =>
  log(
    [
      'valueMissing',
      'typeMismatch',
      'patternMismatch',
      'tooShort',
      'rangeUnderflow',
      'rangeOverflow',
      'stepMismatch',
      'customError',
      'valid',
    ].filter((name) => refs.field.validity[name]),
  );

/** A field is given each text in turn, and the form is submitted. */
const constrain = (props, ...texts) => ({
  App: () => (
    <Form>
      <html.input {...the('field', CHECKED)} name="it" {...props} />
    </Form>
  ),
  steps: texts.flatMap((text) => [
    ['call', () => ((refs.field.value = ''), refs.field.focus())],
    ['type', text],
    ['tap', 'submit'],
    ['call', logFaults],
  ]),
});

let finish;
const waitForStep = () => new Promise((resolve) => (finish = resolve));

function Status() {
  const { pending, data } = useFormStatus();
  return <html.p {...the('status')}>{pending ? `Sending ${data.get('name')}` : 'Idle'}</html.p>;
}

export default {
  'FormData holds the values of all kinds of control': {
    App: () => (
      <html.form {...the('form', 'flex flex-col gap-2 p-4')} id="it" onSubmit={logValues}>
        <html.input {...the('field', FIELD)} name="name" defaultValue="" />
        <html.input type="hidden" name="token" value="7" />
        <html.input {...the('box', 'size-6')} type="checkbox" name="news" />
        <html.input {...the('small', 'size-6')} type="radio" name="size" value="s" defaultChecked />
        <html.input {...the('large', 'size-6')} type="radio" name="size" value="l" />
        <html.textarea style={tw('h-10')} name="note" defaultValue="hi" />
        <html.select style={tw('h-10')} name="tone" defaultValue="b">
          <html.option>a</html.option>
          <html.option>b</html.option>
        </html.select>
        <html.input style={tw('h-10')} name="off" disabled defaultValue="no" />
        <html.button {...the('submit', BUTTON)} type="submit" name="intent" value="save" />
      </html.form>
    ),
    steps: [
      ['tap', 'submit'],
      ['tap', 'field'],
      ['type', 'Al'],
      ['tap', 'box'],
      ['tap', 'large'],
      ['tap', 'submit'],
      [
        'call',
        () =>
          log(
            refs.form.elements.name.value,
            refs.form.elements.size.value,
            refs.form.token.value,
            refs.form.elements.length,
          ),
      ],
    ],
  },
  'submit and change bubble from a form, and the return key clicks its button': {
    App: () => (
      <html.div {...the('outer', '', 'Submit Change Click')}>
        <Form>
          <html.input {...the('field', FIELD)} name="name" />
        </Form>
      </html.div>
    ),
    steps: [
      ['tap', 'field'],
      ['type', 'a\n'],
    ],
  },
  'a control and a button belong to the form that they name': {
    App: () => (
      <html.div style={tw('p-4')}>
        <html.form id="it" onSubmit={logValues} />
        <html.input {...the('field', FIELD)} form="it" name="name" defaultValue="x" />
        <html.button {...the('submit', BUTTON)} form="it" type="submit" />
      </html.div>
    ),
    steps: [['tap', 'submit']],
  },
  'reset() and a reset button bring the defaults back': {
    App: () => (
      <Form>
        <html.input {...the('field', FIELD)} name="name" defaultValue="" />
        <html.input {...the('box', 'size-6')} type="checkbox" name="news" defaultChecked />
        <html.button {...the('reset', BUTTON)} type="reset" />
      </Form>
    ),
    steps: [
      ['tap', 'field'],
      ['type', 'ab'],
      ['tap', 'box'],
      ['call', () => refs.form.reset()],
      ['tap', 'submit'],
      ['tap', 'field'],
      ['type', 'c'],
      ['tap', 'reset'],
      ['call', () => refs.form.requestSubmit()],
    ],
  },
  'an action gets the values, is pending, and then the form is reset': {
    App: () => (
      <Form onSubmit={undefined} action={(data) => (logData(data), waitForStep())}>
        <html.input {...the('field', FIELD)} name="name" />
        <Status />
      </Form>
    ),
    steps: [
      ['tap', 'field'],
      ['type', 'Al\n'],
      ['call', () => finish()],
    ],
  },
  'useActionState() works with a form, and a button has an action of its own': {
    App() {
      const [names, add, isPending] = useActionState(
        async (all, data) => (await waitForStep(), all + data.get('name')),
        '',
      );
      return (
        <Form onSubmit={undefined} action={add}>
          <html.input {...the('field', FIELD)} name="name" />
          <html.p {...the('names')}>{isPending ? 'Wait' : `All: ${names}`}</html.p>
          <html.button {...the('other', BUTTON)} type="submit" formAction={logData} />
        </Form>
      );
    },
    steps: [
      ['tap', 'field'],
      ['type', 'a'],
      ['tap', 'submit'],
      ['call', () => finish()],
      ['tap', 'field'],
      ['type', 'b'],
      ['tap', 'other'],
    ],
  },
  'an empty required field stops the form, and gets the focus': {
    App: () => (
      <Form>
        <html.input {...the('first', CHECKED, 'Focus')} name="a" required />
        <html.input {...the('second', CHECKED, 'Focus')} name="b" required />
      </Form>
    ),
    steps: [
      ['tap', 'submit'],
      ['type', 'a\n'],
      ['type', 'b\n'],
    ],
  },
  'minLength holds for what is typed': constrain({ minLength: 3 }, 'ab', 'abc'),
  'min, max and step hold for a number': constrain(
    { type: 'number', min: 1, max: 5, step: 0.5 },
    '0',
    '6',
    '1.2',
    '2.5',
  ),
  'a pattern has to match all of a value': constrain({ pattern: '[a-c]+' }, 'abd', 'abc'),
  'a url needs a scheme': constrain({ type: 'url' }, 'a.org', 'https://a.org'),
  'an email address needs a domain': constrain({ type: 'email' }, 'a@', 'a@b.org'),
  'user-invalid waits until the user leaves the field, and a form is invalid with it': {
    App: () => (
      <html.form {...the('form', 'group p-4 invalid:bg-red-100')} onSubmit={logValues}>
        <html.input {...the('field', `peer ${CHECKED}`)} type="email" />
        <html.p {...the('hint', 'hidden peer-user-invalid:block')}>Wrong</html.p>
        <html.button {...the('submit', `${BUTTON} group-invalid:opacity-25`)} />
      </html.form>
    ),
    steps: [
      ['tap', 'field'],
      ['type', 'a'],
      ['tap', 'submit'],
      ['tap', 'field'],
      ['type', '@b'],
    ],
  },
  'a required box and radio group stop the form, unless it has noValidate': {
    App: () => (
      <Form noValidate={useNamed('isFree', false)}>
        <html.input {...the('box', 'size-6')} type="checkbox" name="terms" required />
        <html.input {...the('radio', 'size-6')} type="radio" name="size" required />
      </Form>
    ),
    steps: [
      ['tap', 'submit'],
      ['tap', 'box'],
      ['tap', 'submit'],
      ['call', () => set('isFree', true)],
      ['tap', 'submit'],
    ],
  },
  'setCustomValidity() stops a form until it is cleared': {
    App: () => (
      <Form>
        <html.input {...the('field', CHECKED)} name="it" />
      </Form>
    ),
    steps: [
      ['call', () => refs.field.setCustomValidity('Taken')],
      ['call', () => log(refs.form.checkValidity(), refs.field.validationMessage)],
      ['tap', 'submit'],
      ['call', () => refs.field.setCustomValidity('')],
      ['tap', 'submit'],
    ],
  },
  'a controlled box and field keep what the app says': {
    App() {
      const [text, setText] = useState('');
      return (
        <Form>
          <html.input
            {...the('box', 'size-6')}
            type="checkbox"
            name="box"
            checked={false}
            onChange={({ target }) => log(target.checked)}
          />
          <html.input
            {...the('field', FIELD)}
            name="digits"
            value={text}
            onChange={({ target }) => setText(target.value.replace(/\D/, ''))}
          />
        </Form>
      );
    },
    steps: [
      ['tap', 'box'],
      ['tap', 'field'],
      ['type', '1a2'],
      ['tap', 'submit'],
    ],
  },
  'a textarea that fits its content grows past its rows': {
    App: () => (
      <html.div style={tw('p-4')}>
        <html.textarea {...the('area', 'block field-sizing-content w-60 border')} rows={2} />
      </html.div>
    ),
    steps: [
      ['tap', 'area'],
      ['type', 'a\nb\nc\nd\ne'],
    ],
  },
  'focus() and blur() move the focus between fields and buttons': {
    App: () => (
      <html.div {...the('outer', 'p-4', 'Focus Blur')}>
        <html.input {...the('a', `${FIELD} focus:bg-blue-100`)} />
        <html.input {...the('b', FIELD)} />
        <html.button {...the('c', `${BUTTON} focus:bg-blue-100`)} />
      </html.div>
    ),
    steps: [
      ['call', () => refs.a.focus()],
      ['type', 'a'],
      ['call', () => refs.b.focus()],
      ['type', 'b'],
      ['call', () => refs.b.blur()],
      ['type', 'c'],
      ['call', () => refs.c.focus()],
    ],
  },
  'a field is focused by autoFocus, and from an effect': {
    App() {
      const isSecond = useNamed('isSecond', false);
      useEffect(() => void (isSecond && refs.second.focus()), [isSecond]);
      return (
        <html.div {...the('outer', 'p-4', 'Focus Blur')}>
          <html.input {...the('first', FIELD)} autoFocus />
          {isSecond && <html.input {...the('second', FIELD)} />}
        </html.div>
      );
    },
    steps: [
      ['type', 'a'],
      ['call', () => set('isSecond', true)],
      ['type', 'b'],
    ],
  },
  'click() does what a finger does, but for the focus': {
    App: () => (
      <html.div {...the('outer', '', 'Click Focus Change')}>
        <Form>
          <html.input {...the('box', 'size-6')} type="checkbox" name="box" />
        </Form>
      </html.div>
    ),
    steps: [
      ['call', () => refs.box.click()],
      ['call', () => refs.submit.click()],
    ],
  },
  'a ref knows its relatives and its place': {
    App() {
      const first = useRef(null);
      useLayoutEffect(
        () => log(first.current.tagName, first.current.getBoundingClientRect().width),
        [],
      );
      return (
        <html.div {...the('outer', 'p-4')}>
          <html.ul {...the('list', 'p-2')} role="menu">
            <html.li {...the('item', 'h-8')} data-row-id="7" />
          </html.ul>
          <html.p style={tw('h-8 w-20')} ref={first} />
        </html.div>
      );
    },
    steps: [
      [
        'call',
        () =>
          log(
            refs.outer.contains(refs.item),
            refs.item.contains(refs.outer),
            refs.item.contains(refs.item),
            refs.item.contains(null),
          ),
      ],
      [
        'call',
        () =>
          log(
            nameOf(refs.item.closest('[role="menu"]')),
            nameOf(refs.item.parentElement),
            refs.item.dataset.rowId,
            nameOf(refs.outer.querySelector('li, p')),
          ),
      ],
      ['call', () => log(refs.item.offsetWidth, refs.item.getBoundingClientRect().bottom)],
    ],
  },
};
