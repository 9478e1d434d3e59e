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
  /** The value of React Strict DOM's context for variables that has last gone into them. */
  context: Variables;
  /** A line height that is a multiple of the font size is text here: `'1.5'`. */
  text: Text;
}

export const INITIAL_TEXT: Text = { fontSize: DEFAULT_REM, color: '#000000' };

/** `line-height: normal`, and the height of an inline box, as multiples of the font size. */
export const NORMAL_LINE_HEIGHT = 1.17;

/** The font size on the screen. */
export const getEm = ({ text, environment }: Inherited): number =>
  text.fontSize * environment.fontScale;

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
    context: parent.context,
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

const getByContext = cacheFor((parent: Inherited) =>
  cacheFor((context: Variables): Inherited => {
    const added = Object.entries(context).filter(([name, value]) => value !== parent.context[name]);
    const all = { ...parent.variables, ...Object.fromEntries(added) };
    return { ...parent, context, variables: joinVariables(all, parent.source.table) };
  }),
);

/** Takes over the variables that React Strict DOM's elements, or its `ThemeProvider`, have set since `parent` was handed down. */
export function takeVariables(parent: Inherited, context: Variables): Inherited {
  return parent.context === context ? parent : getByContext(parent)(context);
}
