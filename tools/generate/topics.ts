/** The sections and pages of Tailwind's documentation, which the support table follows. */
import type { Description } from '../../codegen/describe/describe.js';

/** A page is named after the property that its utilities set, and also holds that property's sides. */
export const UTILITY_SECTIONS: Record<string, string> = {
  Layout: `aspect-ratio, columns, break-after, break-before, break-inside, box-decoration-break,
    box-sizing, container queries, contain, display, screen readers, float, clear, isolation,
    object-fit, object-position, overflow, overscroll-behavior, position, top / right / bottom / left,
    visibility, z-index`,
  'Flexbox and grid': `flex-basis, flex-direction, flex-wrap, flex, flex-grow, flex-shrink, order,
    grid-template-columns, grid-column, grid-template-rows, grid-row, grid-auto-flow,
    grid-auto-columns, grid-auto-rows, gap, justify-content, justify-items, justify-self,
    align-content, align-items, align-self, place-content, place-items, place-self`,
  Spacing: 'padding, margin, space between children',
  Sizing: `width, min-width, max-width, height, min-height, max-height, width and height, container,
    inline-size, min-inline-size, max-inline-size, block-size, min-block-size, max-block-size`,
  Typography: `font-family, font-size, font-smoothing, font-style, font-weight, font-stretch,
    font-variant-numeric, letter-spacing, line-clamp, line-height, list-style-image,
    list-style-position, list-style-type, text-align, color, placeholder color, text-decoration-line,
    text-decoration-color, text-decoration-style, text-decoration-thickness, text-underline-offset,
    text-transform, text-overflow, text-wrap, text-indent, tab-size, vertical-align, white-space,
    word-break, overflow-wrap, hyphens, content`,
  Backgrounds: `background-attachment, background-clip, background-color, background-image,
    gradient stops, background-origin, background-position, background-repeat, background-size`,
  Borders: `border-radius, border-width, border-color, border-style, borders between children,
    outline-width, outline-color, outline-style, outline-offset`,
  Effects: `box-shadow, ring, text-shadow, opacity, mix-blend-mode, background-blend-mode, mask-clip,
    mask-composite, mask-image, mask-mode, mask-origin, mask-position, mask-repeat, mask-size,
    mask-type`,
  Filters: `blur, brightness, contrast, drop-shadow, grayscale, hue-rotate, invert, saturate, sepia,
    backdrop-filter`,
  Tables: 'border-collapse, border-spacing, table-layout, caption-side',
  'Transitions and animation': `transition-property, transition-behavior, transition-duration,
    transition-timing-function, transition-delay, animation`,
  Transforms: `backface-visibility, perspective, perspective-origin, rotate, scale, skew, transform,
    transform-box, transform-origin, transform-style, translate, zoom`,
  Interactivity: `accent-color, appearance, caret-color, color-scheme, cursor, field-sizing,
    pointer-events, resize, scroll-behavior, scrollbar-color, scrollbar-width, scrollbar-gutter,
    scroll-margin, scroll-padding, scroll-snap-align, scroll-snap-stop, scroll-snap-type,
    touch-action, user-select, will-change`,
  SVG: 'fill, stroke, stroke-width',
  Accessibility: 'forced-color-adjust',
};

/** Utilities whose properties do not name their page. `$1` is the pattern's group. */
const BY_NAME: [RegExp, string][] = [
  [/^@container/, 'container queries'],
  [/^container$/, 'container'],
  [/sr-only$/, 'screen readers'],
  [/^size-/, 'width and height'],
  [/^space-/, 'space between children'],
  [/^divide-/, 'borders between children'],
  [/^(inset-)?ring/, 'ring'],
  [/^(inset-)?shadow/, 'box-shadow'],
  [/^(from|via|to)-/, 'gradient stops'],
  [/^placeholder-/, 'placeholder color'],
  [/^truncate$/, 'text-overflow'],
  [/^break-normal$/, 'word-break'],
  [/antialiased$/, 'font-smoothing'],
  [/^mask-(circle|ellipse|radial)/, 'mask-image'],
  [/^snap-(mandatory|proximity)/, 'scroll-snap-type'],
  [/^duration-/, 'transition-duration'],
  [/^ease-/, 'transition-timing-function'],
  [/^(line-clamp|text-shadow|rotate|skew|blur|brightness|contrast|drop-shadow)\b/, '$1'],
  [/^(grayscale|hue-rotate|invert|saturate|sepia)\b/, '$1'],
];

const SIDE = /-(top|right|bottom|left|inline|block|start|end|x|y)\b(?!-size)/g;

export function findTopic({ name, rules }: Description): string {
  for (const [pattern, topic] of BY_NAME) {
    const match = pattern.exec(name.replace(/^-/, ''));
    if (match) return match[0].replace(pattern, topic);
  }
  const properties = rules
    .flatMap(({ declarations }) => declarations.map(({ property }) => property))
    .filter((property) => !property.startsWith('-'));
  // A width brings a style along.
  const main = properties.find((one) => /^(border|outline).*-width$/.test(one)) ?? properties[0];
  if (/^(inset|top|right|bottom|left)/.test(main ?? '')) return 'top / right / bottom / left';
  return main?.replace(SIDE, '').replace(/^(row|column)-gap$/, 'gap') ?? '';
}

/** Each row's variants, by pattern. The first match counts. */
export const VARIANT_SECTIONS: Record<string, Record<string, RegExp>> = {
  'Pseudo-classes': {
    Interaction: /^(hover|focus.*|active)$/,
    Links: /^(visited|target)$/,
    Position: /^((first|last|only)(-of-type)?|odd|even|empty|nth-\*)$/,
    'Form states': /^(disabled|enabled|optional|required|read-only|placeholder-shown|autofill)$/,
    Choices: /^(checked|indeterminate|default)$/,
    Validation: /valid$|range$/,
    Negation: /^not-/,
  },
  'Pseudo-elements': {
    'Generated content': /^(before|after|marker)$/,
    Text: /^(first-letter|first-line|selection|placeholder)$/,
    Controls: /^(file|backdrop|details-content)$/,
  },
  'Media and feature queries': {
    Breakpoints: /^((max-)?(sm|md|lg|2?xl)|min-\[.*|md:max-xl)$/,
    Containers: /^@/,
    'Colour scheme': /^dark$/,
    Motion: /^motion-/,
    'Contrast and colours': /^contrast-|-colors$/,
    Pointer: /pointer-/,
    Orientation: /^(portrait|landscape)$/,
    Medium: /^(print|noscript)$/,
    Features: /^(supports-\*|starting)$/,
    Platform: /^(web|native|ios|android)$/,
  },
  Attributes: {
    'ARIA and data': /^(aria|data)-/,
    Direction: /^(ltr|rtl)$/,
    'Open and inert': /^(open|inert)$/,
  },
  'Other elements': {
    'Ancestors and siblings': /^(group|in|peer)-/,
    Descendants: /^(\*+|has-\*|\[&.*)$/,
  },
};
