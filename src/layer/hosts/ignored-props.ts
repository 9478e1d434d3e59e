/** The attributes and events of React DOM's that do nothing on a phone. For development alone. */
import { quote, report } from '../../shared/report.js';
import { UNSEEN_TAGS } from '../../shared/tags.js';
import type { Box } from '../boxes/box.js';
import { getKind, isField, WIDGETS } from '../document/tags.js';

const EVENTS =
  '(Double)?Click|ContextMenu|(Long)?Press(In|Out)?|Mouse(Down|Up|Move|Over|Out|Enter|Leave)|Pointer(Down|Up|Move|Cancel|Over|Out|Enter|Leave)|Touch(Start|Move|End|Cancel)|Focus|Blur|Key(Down|Up)|Change|Input|SelectionChange|Submit|Reset|Invalid|Scroll|Load|Error|(Before)?Toggle|Close|Cancel|Animation(Start|End)';

const ATTRIBUTES = [
  'style className children ref id role dir hidden inert tabIndex href src srcSet alt width height crossOrigin referrerPolicy',
  'type name value defaultValue checked defaultChecked disabled readOnly required multiple selected label for htmlFor',
  'placeholder rows cols size min max step minLength maxLength pattern low high optimum',
  'autoCapitalize autoComplete autoCorrect enterKeyHint inputMode spellCheck',
  'form action method noValidate formAction formMethod formNoValidate',
  'open closedby closedBy popover popoverTarget popoverTargetAction command commandFor commandfor',
  'colSpan rowSpan span scope start reversed',
  // These mean nothing to the eye or the finger in a browser either.
  'xmlns node lang translate dateTime cite rel target loading decoding fetchPriority suppressHydrationWarning',
].join(' ');

/** A name with a hyphen is `aria-*`, `data-*` or the app's own, and is there for selectors. */
const KNOWN = new RegExp(`^(${ATTRIBUTES.replaceAll(' ', '|')}|.*-.*|on(${EVENTS})(Capture)?)$`);

export function reportIgnoredProps({ tag, props, element }: Box): void {
  // Drawings have attributes of their own, and what is not drawn has its own message.
  if (
    element.isStyled ||
    /^(page|overlay)$/.test(tag) ||
    UNSEEN_TAGS.includes(tag) ||
    getKind(tag) === 'shape' ||
    (WIDGETS.has(tag) && element.tag === tag && tag !== 'select') ||
    tag === 'file'
  )
    return;
  for (const name in props)
    if (props[name] != null && !KNOWN.test(name) && !(name === 'autoFocus' && isField(tag)))
      report(`the prop ${quote(name)} has no effect on native.`);
}
