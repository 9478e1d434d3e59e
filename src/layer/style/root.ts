import { I18nManager } from 'react-native';
import { DEFAULT_REM } from '../../native/font-scale.js';
import type { NativeTable } from '../../native/table.js';
import { cacheFor } from '../cache.js';
import { createElement } from '../document/create.js';
import type { Environment } from '../platform/environment.js';
import type { Variables } from '../platform/rsd.js';
import { compute, type Computed } from './compute.js';
import { INITIAL_TEXT, type Inherited } from './inherited.js';
import type { Source } from './rules.js';
import { getSheet } from './sheet.js';
import { joinVariables } from './variables.js';

/** For a component of `styled()`'s that has no result of `tw()`, and stands in no element that has. */
export const NO_TABLE: Source = {
  table: {
    contexts: [],
    initial: {},
    types: {},
    slots: {},
    colors: { names: {} },
  } as unknown as NativeTable,
  platform: '',
};

export const isUnstyled = ({ source }: Inherited): boolean => source.table === NO_TABLE.table;

const getPages = cacheFor((_environment: Environment) =>
  cacheFor((_variables: Variables) => new WeakMap<NativeTable, Inherited>()),
);

function computeRoot(tag: string, inherited: Inherited): Computed {
  const element = createElement(tag, {}, []);
  return compute(getSheet(element, inherited.source), element, inherited);
}

/** What the page hands down: the font, size and colour of the app's rules for `html` and `body`. */
export function getPageStyle(
  { table, platform }: Source,
  environment: Environment,
  variables: Variables,
): Inherited {
  const pages = getPages(environment)(variables);
  if (!pages.has(table)) {
    const source = { table, platform };
    const text = {
      ...INITIAL_TEXT,
      fontSize: DEFAULT_REM * environment.viewportScale,
      direction: I18nManager.isRTL ? 'rtl' : 'ltr',
    };
    const initial: Inherited = {
      environment,
      source,
      rem: DEFAULT_REM,
      variables: joinVariables(variables, table),
      context: variables,
      text,
    };
    const html = computeRoot('html', initial).inherited;
    const rem = html.text.fontSize / environment.viewportScale;
    pages.set(table, computeRoot('body', { ...html, rem }).inherited);
  }
  return pages.get(table)!;
}

/** CSS Backgrounds 3, section 2.11.2: the colour of `html`, or else of `body`. */
export function getCanvasColor(inherited: Inherited): string | undefined {
  const colors = ['html', 'body'].map((tag) => computeRoot(tag, inherited).values.backgroundColor);
  return colors.find((color) => color && !/^(transparent|#.{6}00)$/.test(`${color}`)) as
    string | undefined;
}
