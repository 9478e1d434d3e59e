import type { Page } from 'playwright-core';

/** `page.evaluate`, for functions that tsx has compiled: it wraps inner functions in `__name()`. */
export async function runInPage<Argument, Result>(
  page: Page,
  work: (argument: Argument) => Result,
  argument: Argument,
): Promise<Result> {
  const json = await page.evaluate(
    `{ const __name = (value) => value; JSON.stringify((${work})(${JSON.stringify(argument)}) ?? null) }`,
  );
  return JSON.parse(json as string);
}

/** Runs in the page: every longhand that its stylesheets set. Any other is the same on both sides. */
export function listDeclaredProperties(): string[] {
  const properties = new Set<string>();
  const visit = (rule: CSSRule): void => {
    for (const property of Array.from((rule as CSSStyleRule).style ?? [])) properties.add(property);
    Array.from((rule as CSSGroupingRule).cssRules ?? []).forEach(visit);
  };
  for (const sheet of Array.from(document.styleSheets)) Array.from(sheet.cssRules).forEach(visit);
  return [...properties].filter((property) => !property.startsWith('--'));
}
