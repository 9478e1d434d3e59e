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

/** React Native's `flex: 2` as the longhands that CSS gives it. */
export function expandFlex({ flex, ...rest }: ForeignStyle): ForeignStyle {
  return flex == null ? rest : { flexGrow: flex, flexShrink: 1, flexBasis: '0%', ...rest };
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

/** Has React Strict DOM settle a value's conditions, variables and units, and gives it as CSS would. */
export function resolveForeign(
  key: string,
  value: unknown,
  state: State,
  { environment, variables }: Inherited,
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
