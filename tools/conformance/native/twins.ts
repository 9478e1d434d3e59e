/** Runs in the page, where each string has an element with Tailwind's classes and a twin with native's values. */

export interface Twin {
  css: Record<string, string>;
  placeholder?: string;
}

export type Mismatch = [property: string, expected: string, actual: string];

export function compareTwins({
  twins,
  properties,
}: {
  twins: readonly Twin[];
  properties: readonly string[];
}): Mismatch[][] {
  const LENGTH_TOLERANCE = 0.5;
  const CHANNEL_TOLERANCE = 2;
  const COLOR = /(?:rgba?|oklch|oklab|lab|lch|color)\([^()]*\)/g;
  const NUMBER = /-?\d*\.?\d+(?:e[-+]?\d+)?(px|%|#)?/g;
  const sections = Array.from(document.querySelectorAll('section'));
  const probe = document.body.appendChild(document.createElement('i'));
  const colors = new Map<string, string>();

  /** As the screen shows it, with each channel marked by `#`. */
  function toSrgb(color: string): string {
    if (!colors.has(color)) {
      probe.style.color = `color(from ${color} srgb r g b / alpha)`;
      const [red, green, blue, alpha = 1] = getComputedStyle(probe)
        .color.match(NUMBER)!
        .map(Number);
      const channels = [red!, green!, blue!, alpha].map(
        (channel) => `${Math.min(1, Math.max(0, channel)) * 255}#`,
      );
      colors.set(color, alpha === 0 ? 'clear' : `<${channels.join(' ')}>`);
    }
    return colors.get(color)!;
  }

  function isClose(expected: string, actual: string): boolean {
    if (expected.replace(NUMBER, '$1') !== actual.replace(NUMBER, '$1')) return false;
    const others = [...actual.matchAll(NUMBER)];
    return [...expected.matchAll(NUMBER)].every(([text, unit], at) => {
      const tolerance = unit === '#' ? CHANNEL_TOLERANCE : unit === 'px' ? LENGTH_TOLERANCE : 0.01;
      return Math.abs(parseFloat(text) - parseFloat(others[at]![0])) <= tolerance;
    });
  }

  /** All four transform properties as one matrix, for a box of 200 by 100. */
  function readTransform(style: CSSStyleDeclaration, written: string): string {
    const call = (name: string, value: string): string =>
      value === 'none' ? '' : `${name}(${name === 'rotate' ? value : value.replace(' ', ',')})`;
    probe.style.cssText = 'position:absolute;width:200px;height:100px';
    probe.style.transform = `${call('translate', style.translate)} ${call('rotate', style.rotate)} ${call('scale', style.scale)} ${written === 'none' ? '' : written}`;
    return new DOMMatrix(getComputedStyle(probe).transform)
      .toFloat64Array()
      .map((value) => Math.round(value * 1e4) / 1e4)
      .join();
  }

  function read(node: Element, isTailwinds: boolean): Record<string, string> {
    const map = node.computedStyleMap();
    const style = getComputedStyle(node);
    const values: Record<string, string> = {};
    for (const property of properties) {
      values[property] = (
        property === 'line-height' ? style.lineHeight : `${map.get(property) ?? ''}`
      )
        .replace(COLOR, toSrgb)
        .replace('currentcolor', toSrgb(style.color))
        .replace(/clear 0px 0px 0px 0px( inset)?(, )?/g, '')
        .replace(/, $| in (oklab|srgb)/g, '');
    }
    const rename = (pattern: RegExp, from: RegExp, to: string): void => {
      for (const property of properties)
        if (pattern.test(property)) values[property] = values[property]!.replace(from, to);
    };
    values.transform = readTransform(style, `${map.get('transform')}`);
    rename(/^(translate|rotate|scale)$/, /.*/, '');
    rename(/shadow$/, /^$/, 'none');
    // The same thing in other words.
    rename(/^align-(items|content)$/, /^normal$/, 'stretch');
    rename(/^justify-content$/, /^normal$/, 'flex-start');
    rename(/^(align|justify)-/, /^(start|end)$/, 'flex-$1');
    rename(/^text-align$/, /^start$/, 'left');
    rename(/^text-align$/, /^end$/, 'right');
    rename(/^letter-spacing$|gap$/, /^normal$/, '0px');
    rename(/radius$/, /^(9999px|[\d.]+e\+\d+px|\d{7,}px)$/, 'full');
    const ratio = /^([\d.]+) \/ ([\d.]+)$/.exec(values['aspect-ratio'] ?? '');
    if (ratio) values['aspect-ratio'] = `${Number(ratio[1]) / Number(ratio[2])}`;
    for (const side of ['top', 'right', 'bottom', 'left']) {
      const isDrawn = parseFloat(style.getPropertyValue(`border-${side}-width`)) > 0;
      if (!isDrawn) rename(new RegExp(`^border-${side}-`), /.*/, '');
    }
    if (style.visibility !== 'visible') rename(/^(opacity|visibility)$/, /.*/, 'hidden');

    // The near equivalents of docs/native.md.
    rename(/^display$/, /^inline-flex$/, 'flex');
    rename(/^font-family$/, /^.*(monospace|Menlo).*$/, 'monospace');
    rename(/^font-family$/, /^(-apple-system|ui-sans-serif|System|sans-serif).*$/, 'system');
    rename(/^font-family$/, /^(ui-serif|Georgia|serif).*$/, 'serif');
    rename(/^font-family$/, /,.*/, '');
    if (/none|auto/.test(style.outlineStyle) || style.outlineWidth === '0px')
      rename(/^outline/, /.*/, '');
    if (isTailwinds && style.textOverflow === 'ellipsis') values['-webkit-line-clamp'] = '1';
    if (isTailwinds && /(^|[ :])(truncate|(not-)?sr-only)\b/.test(node.className)) {
      Object.assign(values, {
        'text-overflow': 'clip',
        'text-wrap-mode': 'wrap',
        'clip-path': 'none',
      });
    }
    if (/(^|[ :])line-clamp-/.test(node.parentElement!.firstElementChild!.className))
      rename(/^(display|-webkit-box-orient)$/, /.*/, '');
    const child = getComputedStyle(node.firstElementChild!);
    const margins = node.firstElementChild!.computedStyleMap();
    for (const [gap, sides] of Object.entries({
      'row-gap': ['top', 'bottom'],
      'column-gap': ['left', 'right'],
    })) {
      const space = sides
        .map((side) => `${margins.get(`margin-${side}`)}`)
        .find((margin) => parseFloat(margin));
      if (space) values[gap] = space;
    }
    values.child = `${child.borderBottomWidth} ${child.borderRightWidth} ${child.paddingTop}`;
    values.before =
      getComputedStyle(node, '::before').content + getComputedStyle(node, '::after').content;
    return values;
  }

  const refused = sections.map((section, index) => {
    const { style } = section.children[1] as HTMLElement;
    style.cssText = '';
    return Object.entries(twins[index]!.css).flatMap(([property, value]): Mismatch[] => {
      style.setProperty(property, value);
      return CSS.supports(property, value) ? [] : [[property, 'a valid value', value]];
    });
  });
  const mismatches = sections.map((section, index) => {
    const [expected, actual] = [
      read(section.children[0]!, true),
      read(section.children[1]!, false),
    ];
    const input = section.querySelector('input');
    if (input) {
      const { placeholder } = twins[index]!;
      const color = (node: Element): string =>
        toSrgb(getComputedStyle(node, '::placeholder').color);
      expected.placeholder = color(input);
      // Where no class applies, the placeholder is the same as on an input that inherits the text colour.
      actual.placeholder = placeholder
        ? toSrgb(placeholder)
        : color(section.children[0]!.querySelector('textarea')!);
    }
    const differing = Object.keys(expected).filter(
      (key) => !isClose(expected[key]!, actual[key] ?? expected[key]!),
    );
    return [
      ...refused[index]!,
      ...differing.map((key): Mismatch => [key, expected[key]!, actual[key]!]),
    ];
  });
  probe.remove();
  return mismatches;
}
