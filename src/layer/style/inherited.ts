import { DEFAULT_REM } from '../../native/font-scale.js';
import type { Source } from './rules.js';
import { cacheFor, isEqual, remember } from '../cache.js';
import type { Environment } from '../platform/environment.js';
import type { Variables } from '../platform/rsd.js';
import { copyValues, createValues, type Values } from './values.js';
import { joinVariables } from './variables.js';

/** The properties that CSS hands down, and the decoration, which it draws through descendants. */
export const INHERITED_KEYS: readonly string[] =
  'accentColor borderCollapse borderSpacing captionSide caretColor color direction fill fontFamily fontSize fontStyle fontVariant fontWeight letterSpacing lineHeight listStylePosition listStyleType overflowWrap pointerEvents stroke strokeWidth textAlign textDecorationColor textDecorationLine textDecorationStyle textShadow textTransform userSelect whiteSpace wordBreak'.split(
    ' ',
  );

export type Text = Values & {
  /** Before the user's font scale, which React Native applies. */
  fontSize: number;
  color: string;
  /** The timing of a change of colour, as `duration|delay|easing`. Text below follows a colour as it moves. */
  colorTransition?: string;
};

/** All that an element's style takes from above. Equal ones are mostly one object, which caches rely on. */
export interface Inherited {
  environment: Environment;
  /** The table whose base rules hold for an element without a style. */
  source: Source;
  rem: number;
  variables: Variables;
  /** A line height that is a multiple of the font size is text here: `'1.5'`. */
  text: Text;
}

export const INITIAL_TEXT: Text = { fontSize: DEFAULT_REM, color: '#000000' };

/** `line-height: normal`, and the height of an inline box, as multiples of the font size. */
export const NORMAL_LINE_HEIGHT = 1.17;

/** Before the user's font scale. */
export function getLineHeight({ lineHeight, fontSize }: Pick<Text, 'fontSize'> & Values): number {
  if (typeof lineHeight === 'number') return lineHeight;
  return (
    fontSize *
    (lineHeight === undefined || lineHeight === 'normal' ? NORMAL_LINE_HEIGHT : +lineHeight)
  );
}

const getDerived = cacheFor<Inherited, Map<string, Inherited>>(() => new Map());

/** What is handed down once an element has set these text styles and variables. */
export function derive(parent: Inherited, text: Values, variables?: Variables): Inherited {
  const changes = createValues();
  let key = variables ? JSON.stringify(variables) : '';
  for (const name in text) {
    if (text[name] === parent.text[name]) continue;
    changes[name] = text[name];
    key += `${name}:${typeof text[name]} ${text[name]};`;
  }
  if (!key) return parent;
  return remember(getDerived(parent), key, () => ({
    environment: parent.environment,
    source: parent.source,
    rem: parent.rem,
    variables: variables ? { ...parent.variables, ...variables } : parent.variables,
    text: Object.assign(copyValues(parent.text), changes) as Text,
  }));
}

export function withInsets(parent: Inherited, insets: Environment['insets']): Inherited {
  if (isEqual(parent.environment.insets, insets)) return parent;
  return remember(getDerived(parent), JSON.stringify({ insets }), () => ({
    ...parent,
    environment: { ...parent.environment, insets },
  }));
}

const getByVariables = cacheFor((parent: Inherited) =>
  cacheFor((variables: Variables): Inherited => ({
    ...parent,
    variables: joinVariables(variables, parent.source.table),
  })),
);

/** For variables that were set outside the layer, by React Strict DOM's elements or its `ThemeProvider`. */
export function withVariables(parent: Inherited, variables: Variables): Inherited {
  return parent.variables === variables ? parent : getByVariables(parent)(variables);
}
