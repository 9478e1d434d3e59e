/** The tags that `strictwind/react` has, and React Strict DOM has not. */
export const HTML_TAGS = [
  'abbr',
  'address',
  'audio',
  'canvas',
  'caption',
  'cite',
  'col',
  'colgroup',
  'data',
  'dd',
  'details',
  'dfn',
  'dialog',
  'dl',
  'dt',
  'figcaption',
  'figure',
  'hgroup',
  'iframe',
  'legend',
  'menu',
  'meter',
  'output',
  'picture',
  'progress',
  'q',
  'samp',
  'search',
  'small',
  'source',
  'summary',
  'table',
  'tbody',
  'td',
  'tfoot',
  'th',
  'thead',
  'time',
  'tr',
  'track',
  'var',
  'video',
  'wbr',
] as const;

/** What may stand inside an `svg`. */
export const SVG_TAGS = [
  'circle',
  'clipPath',
  'defs',
  'desc',
  'ellipse',
  'feBlend',
  'feColorMatrix',
  'feComposite',
  'feFlood',
  'feGaussianBlur',
  'feOffset',
  'filter',
  'g',
  'image',
  'line',
  'linearGradient',
  'marker',
  'mask',
  'path',
  'pattern',
  'polygon',
  'polyline',
  'radialGradient',
  'rect',
  'stop',
  'symbol',
  'text',
  'textPath',
  'title',
  'tspan',
  'use',
] as const;

export const ADDED_TAGS = [...HTML_TAGS, 'svg', ...SVG_TAGS] as const;

/** A browser shows nothing of these. */
export const UNSEEN_TAGS =
  'area base datalist head link map meta noscript param rp script style template'.split(' ');

export const RARE_SVG_TAGS =
  'animate animateMotion animateTransform feDropShadow feMerge feMergeNode foreignObject metadata set'.split(
    ' ',
  );

/** Those that the Metro and Jest plugins draw on native. Any other string stays its renderer's own. */
export const DOM_TAGS: ReadonlySet<string> = new Set([
  ...ADDED_TAGS,
  ...UNSEEN_TAGS,
  ...'a article aside b bdi bdo blockquote body br button code del div em embed fieldset footer form h1 h2 h3 h4 h5 h6 header hr html i img input ins kbd label li main mark nav object ol optgroup option p pre rt ruby s section select span strong sub sup textarea u ul'.split(
    ' ',
  ),
  ...RARE_SVG_TAGS,
]);
