import { I18nManager } from 'react-native';
import { DEFAULT_REM } from '../../native/font-scale.js';
import type { NativeTable } from '../../native/table.js';
import { cacheFor } from '../cache.js';
import { AT_REST } from '../conditions/node.js';
import type { Environment } from '../environment.js';
import type { Variables } from '../rsd.js';
import { compute } from './compute.js';
import { INITIAL_TEXT, type Inherited } from './inherited.js';
import { getSheet } from './sheet.js';
import { joinVariables } from './variables.js';

const getPages = cacheFor((_environment: Environment) =>
  cacheFor((_variables: Variables) => new WeakMap<NativeTable, Inherited>()),
);

function handDownFrom(tag: string, inherited: Inherited): Inherited {
  const node = { tag, props: {}, classes: [], state: AT_REST, inherited };
  return compute(getSheet(tag, [], inherited.source), node, inherited).inherited;
}

/** What the page hands down: the font, size and colour of the app's rules for `html` and `body`. */
export function getPageStyle(
  { table, platform }: Inherited['source'],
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
      text,
    };
    const html = handDownFrom('html', initial);
    const rem = html.text.fontSize / environment.viewportScale;
    pages.set(table, handDownFrom('body', { ...html, rem }));
  }
  return pages.get(table)!;
}
