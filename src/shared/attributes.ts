/**
 * The attributes that React Strict DOM's elements hand on to the DOM, beside events, `data-*` and most of
 * `aria-*`. It drops any other.
 */
export const GLOBAL_ATTRIBUTES = [
  'autoCapitalize',
  'autoFocus',
  'dir',
  'draggable',
  'enterKeyHint',
  'hidden',
  'id',
  'inert',
  'inputMode',
  'lang',
  'role',
  'spellCheck',
  'tabIndex',
] as const;

const OF_FIELD = ['autoComplete', 'defaultValue', 'disabled', 'name', 'required', 'value'] as const;
const OF_TEXT = [...OF_FIELD, 'maxLength', 'minLength', 'placeholder', 'readOnly'] as const;

export const STRICT_ATTRIBUTES = {
  a: ['download', 'href', 'referrerPolicy', 'rel', 'target'],
  button: ['disabled', 'name', 'type', 'value'],
  fieldset: ['disabled', 'name'],
  // On the web this element is ours.
  form: ['action', 'autoComplete', 'encType', 'method', 'name', 'noValidate', 'target'],
  img: [
    'alt',
    'crossOrigin',
    'decoding',
    'fetchPriority',
    'height',
    'loading',
    'referrerPolicy',
    'src',
    'srcSet',
    'width',
  ],
  input: [...OF_TEXT, 'checked', 'defaultChecked', 'max', 'min', 'multiple', 'step', 'type'],
  label: ['for'],
  li: ['value'],
  optgroup: ['disabled', 'label'],
  option: ['disabled', 'label', 'value'],
  select: [...OF_FIELD, 'multiple'],
  textarea: [...OF_TEXT, 'rows'],
} as const;
