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

/** As in CSS, a variable that has neither a value nor a fallback voids the whole. */
function fillVariables(text: string, variables: Inherited['variables']): string | undefined {
  const filled = text.replace(
    /var\((--[\w-]+)\s*(?:,\s*((?:[^()]|\([^()]*\))*))?\)/g,
    (whole, name: string, fallback?: string) => `${variables[name] ?? fallback ?? whole}`,
  );
  if (filled !== text && filled.includes('var(')) return fillVariables(filled, variables);
  if (!filled.includes('var(')) return filled;
  if (process.env.NODE_ENV !== 'production')
    report(
      `the style "${text}" has no effect on native, because no element above sets that variable. Use a class for it.`,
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
    settled = fillVariables(settled, variables);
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
