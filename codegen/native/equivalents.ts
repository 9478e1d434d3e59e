/** Rewrites CSS into the nearest that native has. docs/native.md lists what differs. */
import parseValue from 'postcss-value-parser';
import { ANIMATED } from '../../src/native/defaults.js';
import { isMirrored, listLtrLonghands } from '../describe/longhands.js';
import type { Declaration, Rule } from '../describe/rules.js';
import { toKey } from '../web/stylex.js';
import { Unsupported } from './unsupported.js';

type Pair = [property: string, value: string];

const BETWEEN_CHILDREN = ':where(& > :not(:last-child))';
const BOX = /^(margin|padding|inset|border-(width|color|radius))$/;
const AXIS = /^((margin|padding|inset)-(inline|block)|gap)$/;

/** The top-level words of a value. */
function split(value: string): string[] {
  return parseValue(value)
    .nodes.filter(({ type }) => type !== 'space')
    .map((node) => parseValue.stringify(node));
}

/** Replaces idioms that take several declarations, and drops what has nothing to do on native. */
export function rewriteRule(rule: Rule): Rule {
  const values = new Map(rule.declarations.map(({ property, value }) => [property, value]));
  const important = rule.declarations.some((declaration) => declaration.important);
  const edit = (dropped: RegExp, ...added: Pair[]): Rule => ({
    ...rule,
    declarations: [
      ...rule.declarations.filter(({ property }) => !dropped.test(property)),
      ...added.map(([property, value]) => ({ property, value, important })),
    ],
  });

  const axis = ['x', 'y'].find((name) => values.has(`--tw-space-${name}-reverse`));
  if (axis && rule.selector === BETWEEN_CHILDREN) {
    const margin = values.get(axis === 'x' ? 'margin-inline-end' : 'margin-block-end');
    const gap = margin?.replace(/var\(--tw-space-.-reverse\)/, '0');
    const added: Pair[] = gap ? [[axis === 'x' ? 'column-gap' : 'row-gap', gap]] : [];
    return { ...edit(/./, ...added), selector: ':where(&)' };
  }
  if (values.has('-webkit-line-clamp')) {
    // Text that `truncate` keeps from wrapping has one line, whatever the clamp.
    const lines = values.get('-webkit-line-clamp')!.replace(/^unset$/, 'none');
    return edit(/^(display|-webkit-)/, ['line-clamp', `var(--tw-one-line, ${lines})`]);
  }
  if (values.get('text-overflow') === 'ellipsis' && values.get('white-space') === 'nowrap') {
    return edit(/^(text-overflow|white-space)$/, ['--tw-one-line', '1'], ['line-clamp', '1']);
  }
  // sr-only: a clipped box of one pixel hides its content without these two.
  if (values.has('clip-path') && values.has('white-space') && values.has('overflow'))
    return edit(/^(clip-path|white-space)$/);

  const isForForcedColors = rule.atRules.includes('@media (forced-colors: active)');
  if (
    values.get('outline-style') === 'none' ||
    values.get('outline-width') === '0px' ||
    (isForForcedColors && values.has('outline'))
  ) {
    return edit(/outline/);
  }
  // A prefixed twin repeats the standard property.
  const twins = [...values.keys()].filter((property) =>
    values.has(property.replace(/^-(webkit|moz)-(.*)|.*/, '$2')),
  );
  return {
    ...rule,
    declarations: rule.declarations.filter(({ property }) => !twins.includes(property)),
  };
}

function expandFlex(value: string): Pair[] {
  const keyword = { none: '0 0 auto', auto: '1 1 auto', initial: '0 1 auto' }[value];
  const parts = split(typeof keyword === 'string' ? keyword : value);
  const isBasis = (part: string, at: number): boolean =>
    at === 2 || /%|\d[a-z]|^(auto|content)$/.test(part);
  const [grow = '1', shrink = '1'] = parts.filter((part, at) => !isBasis(part, at));
  return [
    ['flex-grow', grow],
    ['flex-shrink', shrink],
    ['flex-basis', parts.find(isBasis) ?? '0%'],
  ];
}

function toTransform(property: string, value: string): string {
  if (value === 'none') return value;
  if (property === 'transform') {
    // The first only asks for the GPU.
    return parseValue.stringify(parseValue(value.replace('translateZ(0)', '')).nodes, (node) => {
      if (node.type !== 'function' || !/^(translate|scale)$/.test(node.value)) return undefined;
      const args = node.nodes
        .filter(({ type }) => type !== 'div')
        .map((arg) => parseValue.stringify(arg));
      return toTransform(node.value, args.join(' '));
    });
  }
  const [first, second, third] = split(value);
  if (third || (second && property === 'rotate'))
    throw new Unsupported(`React Native has no three-dimensional ${property}`);
  if (property === 'rotate') return `rotate(${first})`;
  return `${property}X(${first}) ${property}Y(${second ?? (property === 'scale' ? first : '0px')})`;
}

function toTransitionProperty(value: string): string {
  if (value === 'none') return value;
  const wanted = value
    .split(/\s*,\s*/)
    .map((property) => toKey(property, false).replace(/^(translate|rotate|scale)$/, 'transform'));
  const keys = ANIMATED.split(',').filter((key) =>
    wanted.some(
      (one) => one === 'all' || one === key || (one === 'borderColor' && key.startsWith('border')),
    ),
  );
  if (keys.length > 0) return keys.join();
  throw new Unsupported(
    'on native, only opacity, transforms, and background and border colours are animated',
  );
}

function rewrite(property: string, value: string): Pair[] {
  if (/^(translate|rotate|scale|transform)$/.test(property))
    return [[property, toTransform(property, value)]];
  if (property === 'flex') return expandFlex(value);
  if (property === 'transition-property') return [[property, toTransitionProperty(value)]];
  if (property === 'font-variant-numeric') return [['font-variant', value]];
  if (/^border-.+-style$/.test(property) && value === 'var(--tw-border-style)')
    return [['border-style', value]];
  if (/^(font-size|line-height|--tw-leading)$/.test(property) && /^[\d.]+%$/.test(value)) {
    return [[property, `${parseFloat(value) / 100}em`]];
  }
  if (property === '--tw-gradient-position')
    return [[property, value.replace(/ in (oklab|srgb)$/, '')]];

  // React Strict DOM would turn a lone length into a number, on which React Native throws.
  if (property === 'transform-origin' && /^\d\S*$/.test(value)) return [[property, `${value} 50%`]];

  const parts = split(value);
  if (property === 'place-content')
    return [
      ['align-content', parts[0]!],
      ['justify-content', parts.at(-1)!],
    ];
  const longhands = listLtrLonghands(property);
  if (longhands.length === 1 && !isMirrored(property)) return [[longhands[0]!, value]];
  // React Strict DOM takes one value for a shorthand.
  if (parts.length > 1 && !parts.includes('/') && (BOX.test(property) || AXIS.test(property))) {
    return longhands.map((longhand, at) => [longhand, parts[at] ?? parts[at - 2] ?? parts[0]!]);
  }
  return [[property, value]];
}

export function rewriteDeclaration(declaration: Declaration): Declaration[] {
  return rewrite(declaration.property, declaration.value).map(([property, value]) => ({
    ...declaration,
    property,
    value,
  }));
}

/** Generic families, as each platform names them. */
export function getSystemFont(family: string): { ios: string; android: string } | undefined {
  if (/^(ui-)?monospace$/.test(family)) return { ios: 'Menlo', android: 'monospace' };
  if (/^(ui-)?serif$/.test(family)) return { ios: 'Georgia', android: 'serif' };
  const isSans = /^((ui-)?sans-serif|system-ui|-apple-system)$/.test(family);
  return isSans ? { ios: 'System', android: 'sans-serif' } : undefined;
}
