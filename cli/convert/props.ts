/** Which props an `html.*` element takes. */
import { isStrictTag } from '../../codegen/tags.js';
import { GLOBAL_ATTRIBUTES, STRICT_ATTRIBUTES } from '../../src/shared/attributes.js';

/** React Strict DOM has all other `aria-*`. */
const NEWER_ARIA = /^aria-(braille\w+|description|dropeffect|grabbed|relevant)$/;

const STRICT_EVENT =
  /^on(AuxClick|BeforeInput|Blur|Change|Click|ContextMenu|Copy|Cut|Error|Focus(In|Out)?|Fullscreen(Change|Error)|(Got|Lost)PointerCapture|Input|Invalid|Key(Down|Up)|Load|Paste|Pointer(Cancel|Down|Enter|Leave|Move|Out|Over|Up)|Mouse(Down|Enter|Leave|Move|Out|Over|Up)|Scroll|Select(ionChange)?|Touch(Cancel|End|Move|Start)|Wheel)$/;

const OF_REACT = /^(children|key|ref|style|suppressHydrationWarning)$/;

const OF_MEDIA = 'autoPlay controls crossOrigin loop muted preload src';

/** HTML's attributes of the tags that React Strict DOM lacks. Those that HTML calls obsolete have no type. */
const ADDED_ATTRIBUTES: Readonly<Record<string, string>> = {
  audio: OF_MEDIA,
  canvas: 'height width',
  col: 'span width',
  colgroup: 'span',
  data: 'value',
  details: 'name open',
  dialog: 'open',
  iframe:
    'allow allowFullScreen frameBorder height loading name referrerPolicy sandbox src srcDoc width',
  meter: 'high low max min optimum value',
  output: 'for form name',
  progress: 'max value',
  q: 'cite',
  source: 'height media sizes src srcSet type width',
  table: 'align border cellPadding cellSpacing width',
  td: 'align colSpan headers height rowSpan scope valign width',
  th: 'abbr align colSpan headers rowSpan scope',
  time: 'dateTime',
  track: 'default kind label src srcLang',
  video: `${OF_MEDIA} height playsInline poster width`,
};

const OF_ANY_ADDED = 'accessKey contentEditable itemProp itemScope itemType title translate';

export function takesProp(tag: string, name: string): boolean {
  const isStrict = isStrictTag(tag);
  if (/^(aria|data)-/.test(name)) return !isStrict || !NEWER_ARIA.test(name);
  if (/^on[A-Z]/.test(name)) return !isStrict || tag === 'form' || STRICT_EVENT.test(name);
  const own: readonly string[] = isStrict
    ? (STRICT_ATTRIBUTES[tag as keyof typeof STRICT_ATTRIBUTES] ?? [])
    : `${OF_ANY_ADDED} ${ADDED_ATTRIBUTES[tag] ?? ''}`.split(' ');
  return OF_REACT.test(name) || [...GLOBAL_ATTRIBUTES, ...own].includes(name);
}
