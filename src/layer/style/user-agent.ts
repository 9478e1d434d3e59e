/** HTML, section 15.3.3: what a browser's own stylesheet says of dialogs and popovers, and of the viewport. */
import { negate } from '../../native/conditions.js';
import { SUBJECTS, WEIGHTS, type Declarations } from '../../native/table.js';
import { IN_TOP_LAYER } from '../selectors/pseudo-classes.js';

export type AgentRule = readonly [
  conditions: readonly string[],
  declarations: Declarations,
  weight?: number,
];

const SCROLLS = { overflowX: 'hidden', overflowY: 'auto' };
const CANVAS = {
  width: 'fit-content',
  height: 'fit-content',
  backgroundColor: '#ffffff',
  color: '#000000',
};
const LIMIT = 'calc(100% - 6px - 2em)';

const TOP_LAYER: readonly AgentRule[] = [
  [[SUBJECTS.backdrop], { display: 'block', position: 'absolute', inset: 0 }],
  [[IN_TOP_LAYER], { position: 'fixed' }, 2 * WEIGHTS.important],
];

const OF_TAGS: Readonly<Record<string, readonly AgentRule[]>> = {
  page: [[[], SCROLLS]],
  overlay: [
    ...TOP_LAYER,
    [[SUBJECTS.backdrop, negate(':modal')], { pointerEvents: 'none' }],
    [[], { position: 'fixed' }],
    [[negate(':popover-open')], { display: 'none' }],
  ],
  dialog: [
    ...TOP_LAYER,
    [
      [],
      {
        ...CANVAS,
        position: 'absolute',
        insetInline: 0,
        margin: 'auto',
        padding: '1em',
        borderWidth: 3,
      },
    ],
    [[negate(':open'), negate(':popover-open')], { display: 'none' }],
    [[IN_TOP_LAYER], { ...SCROLLS, insetBlock: 0, maxWidth: LIMIT, maxHeight: LIMIT }],
    [[SUBJECTS.backdrop], { backgroundColor: '#0000001a' }],
  ],
};

const OF_POPOVER: readonly AgentRule[] = [
  ...TOP_LAYER,
  [[], { ...CANVAS, ...SCROLLS, position: 'fixed', inset: 0 }],
  [[negate(':popover-open'), negate(':open')], { display: 'none' }],
  [[SUBJECTS.backdrop], { backgroundColor: null, pointerEvents: 'none' }],
];

export const listAgentRules = (tag: string, isPopover: boolean): readonly AgentRule[] => [
  ...(OF_TAGS[tag] ?? []),
  ...(isPopover ? OF_POPOVER : []),
];
