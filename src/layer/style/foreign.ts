/** Styles from `css.create()` on an element of Tailwind's, in the form that React Strict DOM keeps them. */
import { isTree } from '../../native/decide.js';
import { SCALED_BY_PLATFORM } from '../../native/font-scale.js';
import type { State } from '../document/node.js';
import { css } from '../platform/rsd.js';
import type { Inherited } from './inherited.js';
import type { Value } from './values.js';
import { report } from '../../shared/report.js';

export type ForeignStyle = Readonly<Record<string, unknown>>;

const PSEUDO_CLASSES = [':hover', ':focus', ':active'];

/** The states that a style's conditional values ask about. */
export function listStates(value: unknown): string[] {
  if (!isTree(value)) return [];
  return Object.entries(value).flatMap(([key, sub]) => [
    ...PSEUDO_CLASSES.filter((name) => name === key),
    ...listStates(sub),
  ]);
}

function toText(value: object): string {
  if (Array.isArray(value)) {
    return value
      .flatMap(Object.entries)
      .map(([name, argument]) => `${name}(${argument})`)
      .join(' ');
  }
  const {
    textShadowOffset: offset,
    textShadowRadius,
    textShadowColor,
  } = value as Record<string, never>;
  const { width, height } = offset ?? { width: 0, height: 0 };
  return `${width}px ${height}px ${textShadowRadius ?? 0}px ${textShadowColor}`;
}

/** Variables that refer to each other would never end. */
const MAX_DEPTH = 8;

type ReadVariable = (name: string) => unknown;

/** As in CSS, a variable that has neither a value nor a fallback voids the whole. */
export function fillVariables(text: string, read: ReadVariable, depth = 0): string | undefined {
  const filled = text.replace(
    /var\(\s*(--[\w-]+)\s*(?:,\s*((?:[^()]|\([^()]*\))*))?\)/g,
    (whole, name: string, fallback?: string) => `${read(name) ?? fallback ?? whole}`,
  );
  if (!filled.includes('var(')) return filled;
  if (filled !== text && depth < MAX_DEPTH) return fillVariables(filled, read, depth + 1);
  if (process.env.NODE_ENV !== 'production')
    report(
      `"${text}" has no value on native, because no element above sets that variable, and the table holds no colour or length of that name. Write the name in full in a file that Tailwind scans, or use a class.`,
    );
  return undefined;
}

/** Has React Strict DOM settle a value's conditions, variables and units, and gives it as CSS would. */
export function resolveForeign(
  key: string,
  value: unknown,
  state: State,
  { environment, variables }: Inherited,
  color: string,
  fontSize: number,
  read: ReadVariable,
): Value | undefined {
  let settled = value;
  if (typeof value === 'object' && value) {
    const scale = SCALED_BY_PLATFORM.includes(key) ? 1 : environment.fontScale;
    const options = {
      ...state,
      colorScheme: environment.isDark ? 'dark' : 'light',
      customProperties: variables,
      fontScale: scale,
      inheritedFontSize: fontSize * scale,
      prefersReducedMotion: environment.prefersReducedMotion,
      viewportWidth: environment.width,
      viewportHeight: environment.height,
    };
    // Under a name of its own, so that it is not turned into React Native's keys and props.
    settled = css.props.call(options, { value }).style.value;
  }
  if (typeof settled === 'string' && settled.includes('var('))
    settled = fillVariables(settled, read);
  if (typeof settled === 'string' && /currentcolor/i.test(settled))
    settled = settled.replace(/currentcolor/gi, color);
  if (settled == null || settled === 'inherit' || settled === 'unset') return undefined;
  if (typeof settled === 'object') return toText(settled);
  return typeof settled === 'number' && key.startsWith('transitionD')
    ? `${settled}ms`
    : (settled as Value);
}

/** Reanimated's styles have `viewDescriptors`, and work on its own components alone. */
export function reportAnimatedStyle(): void {
  report(
    'a style of useAnimatedStyle() has no effect on an html.* element. Use styled(Animated.View) from "strictwind/react", with style={[tw(…), animatedStyle]}.',
  );
}
