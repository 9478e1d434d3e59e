/** How each longhand's value is computed. */
import { isAssignment, isVariable } from '../../native/keys.js';
import { INHERITED_KEYS } from './inherited.js';

/**
 * `variable`: one of Tailwind's own, which only other values read. `assignment`: one of the app's, which is inherited.
 * `line color`: it is read only if its line is drawn.
 */
export type Kind =
  'assignment' | 'variable' | 'inherited' | 'line color' | 'length' | 'number' | 'text';

const LENGTH =
  /^(margin|padding|scroll[MP]|top$|right$|bottom$|left$|width|height|min|max|flexBasis|grid(Template|Auto[CR])|outlineOffset|translate|transform$)|(Gap|Width|Radius)$/;
const NUMBER = /^(opacity|flexGrow|flexShrink|aspectRatio|zIndex|order|lineClamp)$/;
const LINE_COLOR = /^(outline|border\w+)Color$/;

export function findKind(key: string): Kind {
  if (isAssignment(key)) return 'assignment';
  if (isVariable(key)) return 'variable';
  if (INHERITED_KEYS.includes(key)) return 'inherited';
  if (LINE_COLOR.test(key)) return 'line color';
  return LENGTH.test(key) ? 'length' : NUMBER.test(key) ? 'number' : 'text';
}
