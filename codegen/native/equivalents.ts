/** Rewrites CSS into the nearest that native has. docs/native.md lists what differs. */
import parseValue from 'postcss-value-parser';
import { ANIMATED } from '../../src/native/defaults.js';
import { isMirrored, listLtrLonghands } from '../describe/longhands.js';
import type { Declaration, Rule } from '../describe/rules.js';
import { toKey } from '../web/stylex.js';
import { mergeTextShadows } from './text-shadow.js';
import { Unsupported } from './unsupported.js';

export type Pair = [property: string, value: string];

const BOX = /^(margin|padding|inset|border-(width|color|radius))$/;
const AXIS = /^((margin|padding|inset)-(inline|block)|gap)$/;

/** The top-level words of a value. */
export function split(value: string): string[] {
  return parseValue(value)
    .nodes.filter(({ type }) => type !== 'space')
    .map((node) => parseValue.stringify(node));
}

export function listValues({ declarations }: Rule): Map<string, string> {
  return new Map(declarations.map(({ property, value }) => [property, value]));
}

export function editRule(rule: Rule, dropped: RegExp, ...added: Pair[]): Rule {
  const important = rule.declarations.some((declaration) => declaration.important);
  return {
    ...rule,
    declarations: [
      ...rule.declarations.filter(({ property }) => !dropped.test(property)),
      ...added.map(([property, value]) => ({ property, value, important })),
    ],
  };
}

/** What only a browser, a mouse or paper needs, and what React Native does anyway. */
const IDLE = new RegExp(
  `^(${[
    '(-webkit-|-moz-osx-)font-smoothing:',
    '(-webkit-|-moz-)?appearance:',
    '-webkit-tap-highlight-color:',
    '(cursor|will-change|resize|forced-color-adjust|print-color-adjust|text-rendering|scroll-behavior):',
    '(-webkit-|-moz-)?text-size-adjust:',
    'break-(before|inside|after):',
    'text-wrap: (pretty|balance)',
    'touch-action: (auto|manipulation)',
    'overflow-wrap: (break-word|anywhere)',
    'hyphens: (none|manual)',
    'object-position: center$',
  ].join('|')})`,
);

/** Drops what has nothing to do on native. */
export function dropIdle(rule: Rule): Rule {
  const values = listValues(rule);
  const isIdle = ({ property, value }: Declaration, index: number): boolean =>
    IDLE.test(`${property}: ${value}`) ||
    // A prefixed twin repeats the standard property, or the standard value before it.
    values.has(property.replace(/^-(webkit|moz)-(.*)|.*/, '$2')) ||
    (value.startsWith('-webkit-') && rule.declarations[index - 1]?.property === property);
  return { ...rule, declarations: rule.declarations.filter((one, index) => !isIdle(one, index)) };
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
      if (node.type !== 'function' || !/^(translate|scale)(3d)?$/.test(node.value))
        return undefined;
      const args = node.nodes
        .filter(({ type }) => type !== 'div')
        .map((arg) => parseValue.stringify(arg));
      return toTransform(node.value.replace('3d', ''), args.slice(0, 2).join(' '));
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

export function rewriteDeclaration(property: string, value: string): Pair[] {
  if (/^(translate|rotate|scale|transform)$/.test(property))
    return [[property, toTransform(property, value)]];
  if (property === 'text-shadow') return [[property, mergeTextShadows(value)]];
  if (property === 'flex') return expandFlex(value);
  if (property === 'transition-property') return [[property, toTransitionProperty(value)]];
  if (property === 'font-variant-numeric') return [['font-variant', value]];
  if (/^border-.+-style$/.test(property) && value === 'var(--tw-border-style)')
    return [['border-style', value]];
  if (/^(font-size|line-height|--tw-leading)$/.test(property) && /^[\d.]+%$/.test(value)) {
    return [[property, `${parseFloat(value) / 100}em`]];
  }
  // `bg-radial-[at_top]` falls back on its position, which is no gradient without stops.
  if (property === 'background-image')
    return [[property, value.replace(/(var\(--tw-gradient-stops),[^,]*\)\)$/, '$1))')]];
  if (property === '--tw-gradient-position')
    return [
      [property, value.replace(/ in (oklab|srgb)$/, '').replace(/^in (oklab|srgb)$/, 'ellipse')],
    ];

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

/** Generic families, as each platform names them. */
export function getSystemFont(family: string): { ios: string; android: string } | undefined {
  if (/^(ui-)?monospace$/.test(family)) return { ios: 'Menlo', android: 'monospace' };
  if (/^(ui-)?serif$/.test(family)) return { ios: 'Georgia', android: 'serif' };
  const isSans = /^((ui-)?sans-serif|system-ui|-apple-system)$/.test(family);
  return isSans ? { ios: 'System', android: 'sans-serif' } : undefined;
}
