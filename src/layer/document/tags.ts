import type { Declarations } from '../../native/table.js';

export interface Tag {
  /** The host that React Strict DOM draws it with. */
  kind: 'view' | 'text' | 'image' | 'field';
  /** What it has before any stylesheet: a browser's defaults, evened out as React Strict DOM does on the web. */
  defaults: Declarations;
  role?: string;
}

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

export const TAGS: Readonly<Record<string, Tag>> = {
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
  em: text({ fontStyle: 'italic' }),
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
  i: text({ fontStyle: 'italic' }),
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
  select: view({ display: 'inline-block' }),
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

export const isField = (tag: string): boolean => getKind(tag) === 'field';

/** It has a size of its own, and no children. */
export const isReplaced = (tag: string): boolean => isField(tag) || tag === 'img';
