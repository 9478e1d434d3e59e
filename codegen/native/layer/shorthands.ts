/** Spells out the shorthands that Preflight, plugins and the grid utilities write. */
import { TRANSITIONED } from '../../../src/layer/style/motion.js';
import { toKey } from '../../web/stylex.js';
import { Unsupported } from '../unsupported.js';
import { rewriteDeclaration, split, type Pair } from '../equivalents.js';

const LINE_STYLE = /^(none|hidden|solid|dashed|dotted|double|wavy)$/;
const LINE_WIDTH = /^(\.?\d|thin$|medium$|thick$|calc\()/;
const DECORATION = /^(none|underline|line-through|inherit)$/;
const GRID_AREA = 'grid-row-start grid-column-start grid-row-end grid-column-end'.split(' ');
const FONT = 'font-family font-size font-style font-weight line-height'.split(' ');

/** Gives each word to the first longhand that takes it. The others get their initial values. */
function distribute(
  value: string,
  longhands: [property: string, takes: RegExp, initial: string][],
): Pair[] {
  const words = split(value);
  const findOwner = (word: string): string | undefined =>
    longhands.find(([, takes]) => takes.test(word))?.[0];
  return longhands.map(([property, , initial]) => [
    property,
    words.filter((word) => findOwner(word) === property).join(' ') || initial,
  ]);
}

/** CSS Fonts 4, section 2.7: a style and a weight, the size, a line height and the families. */
function expandFont(value: string): Pair[] {
  if (value === 'inherit') return FONT.map((longhand) => [longhand, value]);
  const words = split(value);
  const at = words.findIndex((word) => /^[\d.]+[a-z%]/.test(word));
  if (at < 0) return [['font', value]];
  const hasHeight = words[at + 1]?.trim() === '/';
  return [
    ...distribute(words.slice(0, at).join(' '), [
      ['font-style', /^italic$/, 'normal'],
      ['font-weight', /^(bold|\d+)$/, 'normal'],
    ]),
    ['font-size', words[at]!],
    ['line-height', hasHeight ? words[at + 2]! : 'normal'],
    ['font-family', words.slice(at + (hasHeight ? 3 : 1)).join(' ')],
  ];
}

function expand(property: string, value: string): Pair[] {
  const [first, second = first] = split(value) as [string, string?];
  if (property === 'overflow')
    return [
      ['overflow-x', first],
      ['overflow-y', second],
    ];
  if (/^place-(items|self)$/.test(property)) {
    return [
      [property.replace('place', 'align'), first],
      [property.replace('place', 'justify'), second],
    ];
  }
  if (/^grid-(column|row)$/.test(property)) {
    const [start, end = 'auto'] = value.split(/\s*\/\s*/);
    return [
      [`${property}-start`, start!],
      [`${property}-end`, end],
    ];
  }
  if (property === 'grid-area' && /^[-\d\s/]+$/.test(value.replace(/span|auto/g, ''))) {
    const lines = value.split(/\s*\/\s*/);
    return GRID_AREA.map((longhand, index) => [longhand, lines[index] ?? 'auto']);
  }
  if (/^border(-(top|right|bottom|left|(inline|block)(-start|-end)?))?$/.test(property)) {
    const hasStyle = split(value).some(
      (word) => LINE_STYLE.test(word) && !/none|hidden/.test(word),
    );
    // React Native has one style for all sides, so a side without one is a side without width.
    if (!hasStyle) return [[`${property}-width`, '0']];
    return distribute(value, [
      ['border-style', LINE_STYLE, 'solid'],
      [`${property}-width`, LINE_WIDTH, 'medium'],
      [`${property}-color`, /./, 'currentcolor'],
    ]);
  }
  if (property === 'outline') {
    return distribute(value, [
      ['outline-style', /^(none|auto|solid|dashed|dotted|double)$/, 'none'],
      ['outline-width', LINE_WIDTH, 'medium'],
      ['outline-color', /./, 'currentcolor'],
    ]);
  }
  if (property === 'container') {
    const [name, type = 'normal'] = value.split(/\s*\/\s*/);
    return [
      ['container-name', name!],
      ['container-type', type],
    ];
  }
  if (property === 'text-decoration') {
    return distribute(value, [
      ['text-decoration-line', DECORATION, 'none'],
      ['text-decoration-style', LINE_STYLE, 'initial'],
      ['text-decoration-color', /./, 'initial'],
    ]);
  }
  if (property === 'list-style') {
    return distribute(value, [
      ['list-style-position', /^(inside|outside)$/, 'outside'],
      ['list-style-type', /./, 'disc'],
    ]);
  }
  if (property === 'background' && first === value) {
    const isImage = /^(none$|url\(|[\w-]+-gradient\()/.test(value);
    return [
      ['background-color', isImage ? 'initial' : value],
      ['background-image', isImage ? value : 'none'],
    ];
  }
  if (property === 'position-try') return [['position-try-fallbacks', value]];
  if (/^scroll-(margin|padding)(-(block|inline))?$/.test(property)) {
    const sides = { block: ['top', 'bottom'], inline: ['left', 'right'] }[property.split('-')[2]!];
    const box = property.replace(/-(block|inline)$/, '');
    return (sides ?? ['top', 'right', 'bottom', 'left']).map((side) => [`${box}-${side}`, value]);
  }
  if (property === 'font') return expandFont(value);
  if (property === 'text-wrap' && /^(no)?wrap$/.test(value))
    return [['white-space', value === 'wrap' ? 'normal' : value]];
  return [[property, value]];
}

/** The keys that the layer animates, of those that a transition names. */
function readTransitionProperty(value: string): string {
  const keys = value
    .split(/\s*,\s*/)
    .map((name) => toKey(name, false).replace(/^(translate|rotate|scale)$/, 'transform'));
  const animated = [...new Set(keys)].filter(
    (key) => /^(all|none|display)$/.test(key) || TRANSITIONED.test(key),
  );
  if (animated.length > 0) return animated.join();
  throw new Unsupported(
    'on native, only opacity, transforms, colours and the lengths of a box are animated',
  );
}

export function rewriteForLayer(property: string, value: string): Pair[] {
  if (property === 'transition-property') return [[property, readTransitionProperty(value)]];
  return expand(property, value).flatMap((pair) => rewriteDeclaration(...pair));
}
