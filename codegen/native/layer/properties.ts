/** The properties that the element layer adds to React Strict DOM's, or reads more values of. */
import type { ValueType } from '../../../src/native/table.js';
import {
  ANGLE,
  COLOR,
  CORNERS,
  STOP,
  TIME,
  EDGES,
  INHERIT,
  listOf,
  NONE,
  NUMBER,
  share,
  SIDES,
  type,
} from '../properties.js';

const UNIT = '(px|r?em|ch|lh|v(w|h|min|max))';
const ENVIRONMENT = 'env\\((safe-area-inset-(top|right|bottom|left)|hairline)(, ?[\\w.]+)?\\)';
const LENGTH = `0|${NUMBER}${UNIT}|${ENVIRONMENT}`;
const SIZE = `${LENGTH}|${NUMBER}%`;

/** A calculation over the given terms. The layer finishes it once it knows the window and the parent. */
const calculate = (term: string): string =>
  `(?=(calc|min|max|clamp)\\()(calc|min|max|clamp|[-+*/(), ]|(${term}|${NUMBER})(?![\\d.]))+`;

const ANY_LENGTH = `${LENGTH}|${calculate(LENGTH)}`;
const ANY_SIZE = `${SIZE}|${calculate(SIZE)}`;
const INTRINSIC = '(fit|max|min)-content';

const BREADTH = `${SIZE}|${NUMBER}fr|auto|(min|max)-content`;
const TRACK = `${BREADTH}|minmax\\((${BREADTH}), ?(${BREADTH})\\)`;
const TRACKS = listOf(`${TRACK}|repeat\\((\\d+|auto-fi(ll|t)), ?${listOf(TRACK, ' ')}\\)`, ' ');

const TRANSFORM = `translate[XY]\\(-?(${ANY_SIZE})\\)|scale[XY]?\\(-?${NUMBER}\\)|(rotate[XYZ]?|skew[XY])\\((${ANGLE}|0)\\)|perspective\\(${NUMBER}px\\)`;

const PLACE = `center|top|right|bottom|left|0|-?${NUMBER}(px|%)`;
const ENDING = `circle|ellipse|(closest|farthest)-(side|corner)|${NUMBER}(px|%)|at( (${PLACE})){1,4}`;
const STOPS = listOf(`(${STOP}|${COLOR} -?(0|${NUMBER}px))`, ', ?');
const GRADIENT = `linear-gradient\\(((to( (top|right|bottom|left)){1,2}|${ANGLE}), ?)?${STOPS}\\)|radial-gradient\\((${listOf(ENDING, ' ')}, ?)?${STOPS}\\)`;

const EASING =
  'linear|ease(-in)?(-out)?|cubic-bezier\\([-\\d., ]+\\)|steps\\([\\w, -]+\\)|step-(start|end)';

const STRING = `"[^"]*"|'[^']*'`;
const ALIGNMENT = 'flex-(start|end)|center|stretch';

const TYPES: Readonly<Record<string, ValueType>> = {
  ...share(
    [
      ...SIDES.map((side) => `margin${side}`),
      ...'inset insetBlock insetInline insetInlineStart insetInlineEnd top right bottom left'.split(
        ' ',
      ),
    ],
    type(`-?(${ANY_SIZE})|auto`, {}, 'size'),
  ),
  ...share(
    SIDES.map((side) => `padding${side}`),
    type(ANY_SIZE, {}, 'size'),
  ),
  ...share('width height', type(`${ANY_SIZE}|auto|${INTRINSIC}`, {}, 'size')),
  ...share('minWidth minHeight', type(`${ANY_SIZE}|${INTRINSIC}`, { auto: null }, 'size')),
  ...share('maxWidth maxHeight', type(`${ANY_SIZE}|${INTRINSIC}`, NONE, 'size')),
  ...share('overflowX overflowY', type('visible|hidden|auto', { clip: 'hidden', scroll: 'auto' })),
  ...share('gridTemplateColumns gridTemplateRows', type(TRACKS, NONE)),
  ...share('gridAutoColumns gridAutoRows', type(TRACK)),
  ...share(
    'gridColumnStart gridColumnEnd gridRowStart gridRowEnd',
    type('-?[1-9]\\d*|span [1-9]\\d*', { auto: null }),
  ),
  ...share('justifyItems justifySelf', type(ALIGNMENT, { ...EDGES, auto: null })),
  ...share(
    SIDES.map((side) => `border${side}Width`).concat('outlineWidth'),
    type(ANY_LENGTH, { thin: 1, medium: 3, thick: 5 }, 'size'),
  ),
  ...share(
    CORNERS.map((corner) => `border${corner}Radius`),
    type(`${ANY_LENGTH}|${NUMBER}%`, {}, 'size'),
  ),
  ...share('gap rowGap columnGap', type(`${ANY_LENGTH}|${NUMBER}%`, { normal: 0 }, 'size')),
  ...share('translate rotate scale transform', type(listOf(TRANSFORM, ' '), NONE)),
  ...share('animationDelay animationDuration', type(`-?${TIME}`)),
  ...share('animationTimingFunction transitionTimingFunction', type(EASING)),
  // These reach an icon or an image through `styled()`.
  ...share('fill stroke', type(`${COLOR}|none`, INHERIT)),
  strokeWidth: type(`${NUMBER}(px)?`, INHERIT, 'size'),
  objectFit: type('contain|cover|fill|scale-down|none'),
  objectPosition: type(listOf(PLACE, ' ')),
  animation: type(listOf(`${EASING}|[-\\w.]+`, ' '), {}, 'text'),
  animationDirection: type('normal|reverse|alternate(-reverse)?'),
  animationFillMode: type('none|forwards|backwards|both'),
  animationIterationCount: type(`infinite|${NUMBER}`),
  animationPlayState: type('running|paused'),
  animationName: type('[\\w-]+', {}, 'text'),
  backgroundClip: type('text', { 'border-box': null }),
  backgroundImage: type(listOf(`${GRADIENT}|url\\((${STRING}|[^)]*)\\)`, ', ?'), NONE, 'list'),
  backgroundPosition: type(listOf(PLACE, ' '), {}, 'list'),
  backgroundRepeat: type(listOf('repeat(-[xy])?|no-repeat|space|round', ' ')),
  backgroundSize: type(
    `cover|contain|${listOf(`auto|0|${NUMBER}(px|%)`, ' ')}`,
    { auto: null },
    'list',
  ),
  containerName: type(listOf('[\\w-]+', ' '), NONE, 'text'),
  containerType: type('(inline-)?size', { normal: null }),
  outlineColor: type(COLOR),
  outlineOffset: type(`-?(${ANY_LENGTH})`, {}, 'size'),
  outlineStyle: type('none|solid|dashed|dotted', { auto: 'solid', hidden: 'none' }),
  transitionProperty: type('[\\w,]+', {}, 'text'),
  content: type(
    listOf(`${STRING}|attr\\([\\w-]+\\)`, ' '),
    { none: 'none', normal: 'none' },
    'text',
  ),
  accentColor: type(COLOR, { ...INHERIT, auto: null }),
  appearance: type('none|auto', {
    button: 'auto',
    textfield: 'auto',
    menulist: 'auto',
    initial: 'auto',
    unset: 'auto',
    revert: 'auto',
  }),
  borderCollapse: type('collapse|separate', INHERIT),
  borderSpacing: type(listOf(LENGTH, ' ')),
  captionSide: type('top|bottom', INHERIT),
  tableLayout: type('auto|fixed'),
  display: type(
    'none|contents|flow-root|list-item|inline|(inline-)?(block|flex|grid|table)|table-(caption|cell|(column|row)(-group)?|(header|footer)-group)',
  ),
  fieldSizing: type('fixed|content'),
  flexBasis: type(`${ANY_SIZE}|auto`, {}, 'size'),
  fontSize: type(ANY_LENGTH, INHERIT, 'size'),
  fontWeight: type('[1-9]00|normal|bold|bolder|lighter', INHERIT),
  gridAutoFlow: type('(row|column)( dense)?|dense'),
  justifyContent: type(`${ALIGNMENT}|space-(between|around|evenly)`, EDGES),
  lineHeight: type(`${ANY_LENGTH}|${NUMBER}|normal`, INHERIT),
  listStylePosition: type('inside|outside', INHERIT),
  listStyleType: type(
    `none|disc|circle|square|decimal(-leading-zero)?|(lower|upper)-(alpha|latin|roman)|${STRING}`,
    INHERIT,
    'text',
  ),
  order: type('-?\\d+', {}, 'ratio'),
  overflowWrap: type('normal|break-word|anywhere', INHERIT),
  position: type('static|relative|absolute|fixed|sticky'),
  textDecorationLine: type('none|underline|line-through|underline line-through', INHERIT),
  positionArea: type(
    listOf(
      'center|(span-)?(top|bottom|left|right|(block-|inline-|x-|y-)?(start|end))|span-all',
      ' ',
    ),
    NONE,
  ),
  positionTryFallbacks: type(
    listOf(listOf('flip-(block|inline)|center|(span-)?(top|bottom|left|right|all)', ' '), ', ?'),
    NONE,
    'text',
  ),
  ...share('anchorName positionAnchor', type('--[\\w-]+', { ...NONE, auto: null }, 'text')),
  ...share(
    ['Top', 'Right', 'Bottom', 'Left'].flatMap((side) => [
      `scrollMargin${side}`,
      `scrollPadding${side}`,
    ]),
    type(`-?(${ANY_LENGTH})`, { auto: null }, 'size'),
  ),
  touchAction: type('none'),
  transitionBehavior: type('allow-discrete', { normal: null }),
  textOverflow: type('ellipsis|clip'),
  verticalAlign: type('baseline|top|middle|bottom'),
  whiteSpace: type('normal|nowrap|pre(-wrap|-line)?', { ...INHERIT, 'break-spaces': 'pre-wrap' }),
  wordBreak: type('normal|break-all|break-word', INHERIT),
};

export const LAYER_PROPERTIES: Readonly<Record<string, ValueType>> = Object.fromEntries(
  Object.entries(TYPES).map(([key, one]) => [
    key,
    one.accepts.source.includes('calc') ? { ...one, keepsRem: true } : one,
  ]),
);
