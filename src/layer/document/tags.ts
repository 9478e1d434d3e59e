import type { Declarations } from '../../native/table.js';
import { ADDED_TAGS, RARE_SVG_TAGS, SVG_TAGS, UNSEEN_TAGS } from '../../shared/tags.js';
import type { Props } from '../platform/rsd.js';

export interface Tag {
  /** A `field` has a size of its own and a line of text. A `shape` stands inside an `svg`. */
  kind: 'view' | 'text' | 'image' | 'field' | 'shape';
  /** What it has before any stylesheet: a browser's defaults, evened out as React Strict DOM does on the web. */
  defaults: Declarations;
  role?: string;
}

/** The `text-align` of a `th`. */
export const CENTER_UNLESS_SET = '-internal-center';

const view = (defaults: Declarations = {}, role?: string): Tag => ({
  kind: 'view',
  defaults: { display: 'block', ...defaults },
  role,
});
const text = (defaults: Declarations = {}, role?: string): Tag => ({
  kind: 'text',
  defaults: { display: 'inline', ...defaults },
  role,
});

const BORDERED = { display: 'inline-block', borderWidth: 1 };
const field: Tag = {
  kind: 'field',
  defaults: { ...BORDERED, textAlign: 'start', textTransform: 'none' },
};
const heading = text({ display: 'block', fontSize: '1.5rem', fontWeight: 'bold' }, 'heading');
const MONOSPACE = { fontFamily: 'monospace' };

const ITALIC = { fontStyle: 'italic' };
const part = (display: string, role?: string): Tag => view({ display }, role);
const NONE = part('none');
const SHAPE: Tag = { kind: 'shape', defaults: {} };

/** Beside HTML's tags, it has the kinds of `input` that `getBoxTag` names, and `page` for the element of a `Page`. */
export const TAGS: Readonly<Record<string, Tag>> = {
  ...Object.fromEntries([...SVG_TAGS, ...RARE_SVG_TAGS].map((tag) => [tag, SHAPE])),
  ...Object.fromEntries(UNSEEN_TAGS.map((tag) => [tag, NONE])),
  ...Object.fromEntries(
    'abbr data output picture q rt ruby time wbr'.split(' ').map((tag) => [tag, text()]),
  ),
  address: view(ITALIC),
  caption: view({ display: 'table-caption', textAlign: 'center' }),
  checkbox: view({}, 'checkbox'),
  cite: text(ITALIC),
  col: part('table-column'),
  colgroup: part('table-column-group'),
  dd: view({}, 'definition'),
  dfn: text(ITALIC),
  dialog: view({}, 'dialog'),
  page: view({ display: 'flow-root', flexGrow: 1, flexShrink: 1, flexBasis: 0 }),
  dt: view({}, 'term'),
  figure: view({}, 'figure'),
  file: field,
  menu: view({ listStyleType: 'none' }, 'list'),
  meter: part('inline-block', 'meter'),
  progress: part('inline-block', 'progressbar'),
  radio: view({}, 'radio'),
  range: view({}, 'slider'),
  samp: text(MONOSPACE),
  small: text({ fontSize: '0.8em' }),
  source: NONE,
  summary: view(
    { display: 'list-item', listStyleType: 'disclosure-closed', listStylePosition: 'inside' },
    'button',
  ),
  table: view({ display: 'table', borderCollapse: 'collapse' }, 'table'),
  tbody: part('table-row-group', 'rowgroup'),
  td: part('table-cell', 'cell'),
  tfoot: part('table-footer-group', 'rowgroup'),
  th: view(
    { display: 'table-cell', fontWeight: 'bold', textAlign: CENTER_UNLESS_SET },
    'columnheader',
  ),
  thead: part('table-header-group', 'rowgroup'),
  tr: part('table-row', 'row'),
  track: NONE,
  var: text(ITALIC),
  a: text({}, 'link'),
  article: view(),
  aside: view(),
  b: text({ fontWeight: 'bolder' }),
  bdi: text(),
  bdo: text(),
  blockquote: view(),
  br: text(),
  button: view({ ...BORDERED, textAlign: 'center', textTransform: 'none' }, 'button'),
  code: text(MONOSPACE),
  del: text({ textDecorationLine: 'line-through' }),
  div: view(),
  em: text(ITALIC),
  fieldset: view({ display: 'flow-root' }),
  footer: view(),
  form: view(),
  h1: heading,
  h2: heading,
  h3: heading,
  h4: heading,
  h5: heading,
  h6: heading,
  header: view({}, 'header'),
  hr: view({ borderTopWidth: 1, overflow: 'hidden' }),
  i: text(ITALIC),
  img: { kind: 'image', defaults: { display: 'inline', height: 'auto', maxWidth: '100%' } },
  input: field,
  ins: text({ textDecorationLine: 'underline' }),
  kbd: text(MONOSPACE),
  label: text(),
  li: view({ display: 'list-item' }, 'listitem'),
  main: view(),
  mark: text({ backgroundColor: '#ffff00', color: '#000000' }),
  nav: view(),
  ol: view({ listStyleType: 'none' }, 'list'),
  optgroup: view(),
  option: text({ display: 'block' }),
  p: text({ display: 'block' }),
  pre: text({ ...MONOSPACE, display: 'block', whiteSpace: 'pre' }),
  s: text({ textDecorationLine: 'line-through' }),
  section: view(),
  select: {
    ...field,
    defaults: { ...field.defaults, borderWidth: 0, whiteSpace: 'pre' },
    role: 'combobox',
  },
  span: text(),
  strong: text({ fontWeight: 'bolder' }),
  sub: text(),
  sup: text(),
  textarea: field,
  u: text({ textDecorationLine: 'underline' }),
  ul: view({ listStyleType: 'none' }, 'list'),
};

/** `styled()` may give a component any tag. */
export const getKind = (tag: string): Tag['kind'] => TAGS[tag]?.kind ?? 'view';

/** React Native's `TextInput` draws it, if it is a box's tag. */
export const isField = (tag: string): boolean => tag === 'input' || tag === 'textarea';

/** It has a size of its own, and layout does not look inside. */
export const isReplaced = (tag: string): boolean => tag === 'img' || getKind(tag) === 'field';

const INPUT_KINDS = /^(checkbox|color|file|radio|range)$/;
const BUTTON_TYPES = /^(button|image|reset|submit)$/;

/** The tag that layout and drawing go by. An `input` is many things. */
export function getBoxTag(tag: string, { type }: Props): string {
  if (tag !== 'input' || typeof type !== 'string') return tag;
  return INPUT_KINDS.test(type) ? type : BUTTON_TYPES.test(type) ? 'button' : tag;
}

/** The boxes that a browser draws in its own way. */
export const WIDGETS: ReadonlySet<string> = new Set(
  'audio canvas checkbox color file iframe meter progress radio range select svg video'.split(' '),
);

/** Those, and the ordinary boxes that make them work. */
export const isDrawnByWidgets = (tag: string): boolean =>
  WIDGETS.has(tag) || tag === 'details' || tag === 'form' || tag === 'label' || tag === 'summary';

const ADDED: ReadonlySet<string> = new Set(ADDED_TAGS);

/** React Strict DOM cannot draw it, or not make it work, so the layer does whatever its style. */
export function needsLayer(tag: string, props: Props): boolean {
  return (
    ADDED.has(tag) ||
    WIDGETS.has(getBoxTag(tag, props)) ||
    (props.popover ?? props.popoverTarget ?? props.commandFor ?? props.commandfor) != null ||
    (tag === 'form' && ('onSubmit' in props || 'action' in props || 'method' in props))
  );
}
