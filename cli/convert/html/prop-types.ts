/** Which props React's types have for an HTML tag. Any other still reaches the element, but only through a cast. */

const OF_ANY =
  'accessKey autoCapitalize autoFocus contentEditable dir draggable enterKeyHint hidden id inert inputMode itemProp itemScope itemType lang popover role slot spellCheck tabIndex title translate';
const OF_MEDIA = 'autoPlay controls crossOrigin loop muted preload src';
const OF_FIELD = 'autoComplete defaultValue disabled form name required';
const OF_TEXT = `${OF_FIELD} maxLength minLength placeholder readOnly`;
const OF_SUBMIT = 'formAction formEncType formMethod formNoValidate formTarget type value';
const OF_CELL = 'abbr align colSpan headers rowSpan scope';

const OF_TAG: Readonly<Record<string, string>> = {
  a: 'download href hrefLang referrerPolicy rel target type',
  area: 'alt coords href shape target',
  audio: OF_MEDIA,
  blockquote: 'cite',
  button: `${OF_SUBMIT} disabled form name popoverTarget popoverTargetAction`,
  canvas: 'height width',
  col: 'span width',
  colgroup: 'span',
  data: 'value',
  del: 'cite dateTime',
  details: 'name open',
  dialog: 'open',
  embed: 'height src type width',
  fieldset: 'disabled form name',
  form: 'action autoComplete encType method name noValidate target',
  iframe:
    'allow allowFullScreen frameBorder height loading name referrerPolicy sandbox src srcDoc width',
  img: 'alt crossOrigin decoding fetchPriority height loading referrerPolicy sizes src srcSet useMap width',
  input: `${OF_TEXT} ${OF_SUBMIT} accept alt defaultChecked list max min multiple pattern size src step`,
  ins: 'cite dateTime',
  label: 'form htmlFor',
  li: 'value',
  link: 'crossOrigin href integrity media rel type',
  map: 'name',
  meter: 'high low max min optimum value',
  object: 'data height type width',
  ol: 'reversed start type',
  optgroup: 'disabled label',
  option: 'disabled label value',
  output: 'form htmlFor name',
  progress: 'max value',
  q: 'cite',
  select: `${OF_FIELD} multiple size`,
  source: 'height media sizes src srcSet type width',
  style: 'media type',
  table: 'align border cellPadding cellSpacing width',
  td: `${OF_CELL} height valign width`,
  textarea: `${OF_TEXT} cols rows wrap`,
  th: OF_CELL,
  time: 'dateTime',
  track: 'default kind label src srcLang',
  video: `${OF_MEDIA} height playsInline poster width`,
};

const BOOLEAN = /^(true|false)$/;

/** The props whose types take only some words. A key with a tag goes first. */
const WORDS: Readonly<Record<string, RegExp>> = {
  align: /^(left|center|right)$/,
  'aria-autocomplete': /^(none|inline|list|both)$/,
  'aria-checked': /^(true|false|mixed)$/,
  'aria-current': /^(true|false|page|step|location|date|time)$/,
  'aria-haspopup': /^(true|false|menu|listbox|tree|grid|dialog)$/,
  'aria-invalid': /^(true|false|grammar|spelling)$/,
  'aria-live': /^(off|assertive|polite)$/,
  'aria-orientation': /^(horizontal|vertical)$/,
  'aria-pressed': /^(true|false|mixed)$/,
  'aria-relevant': /^(additions|removals|text|all)$/,
  'aria-sort': /^(none|ascending|descending|other)$/,
  'button type': /^(submit|reset|button)$/,
  clipRule: /^(nonzero|evenodd|inherit)$/,
  crossOrigin: /^(anonymous|use-credentials|)$/,
  decoding: /^(async|auto|sync)$/,
  enterKeyHint: /^(enter|done|go|next|previous|search|send)$/,
  fetchPriority: /^(high|low|auto)$/,
  fillRule: /^(nonzero|evenodd|inherit)$/,
  inputMode: /^(none|text|tel|url|email|numeric|decimal|search)$/,
  loading: /^(eager|lazy)$/,
  'ol type': /^[1aAiI]$/,
  popover: /^(auto|manual|)$/,
  popoverTargetAction: /^(toggle|show|hide)$/,
  referrerPolicy:
    /^(no-referrer(-when-downgrade)?|(strict-)?origin(-when-cross-origin)?|same-origin|unsafe-url|)$/,
  strokeLinecap: /^(butt|round|square|inherit)$/,
  strokeLinejoin: /^(miter|round|bevel|inherit)$/,
  translate: /^(yes|no)$/,
  valign: /^(top|middle|bottom|baseline)$/,
};

const TAKES_BOOLEAN =
  /^(contentEditable|draggable|spellCheck|aria-(atomic|busy|disabled|expanded|grabbed|hidden|modal|multiline|multiselectable|readonly|required|selected))$/;

/** The props whose types take a number and no text. */
export const TAKES_NUMBER =
  /^(border|cols|colSpan|high|low|(max|min)Length|optimum|rows|rowSpan|size|span|start|tabIndex|aria-((col|row)(count|index|span)|level|posinset|setsize|value(max|min|now)))$/;

export const hasProp = (tag: string, name: string): boolean =>
  `${OF_ANY} ${OF_TAG[tag]}`.split(' ').includes(name);

export function takesText(tag: string, name: string, text: string): boolean {
  const words =
    WORDS[`${tag} ${name}`] ?? WORDS[name] ?? (TAKES_BOOLEAN.test(name) ? BOOLEAN : /^/);
  return !TAKES_NUMBER.test(name) && words.test(text);
}
