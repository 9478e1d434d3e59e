import { expect, onTestFinished } from 'vitest';
import { useBrowser as useSharedBrowser } from '../../support/fixtures.js';

/** Gives the function that opens a page, and collects its warnings and errors. */
export function useBrowser() {
  const getBrowser = useSharedBrowser();

  return async (url, options = {}) => {
    const page = await getBrowser().newPage({ viewport: { width: 1000, height: 900 }, ...options });
    onTestFinished(() => page.close());
    const messages = [];
    page.on('console', (one) => {
      if (/warning|error/.test(one.type()) && !one.location().url.endsWith('favicon.ico'))
        messages.push(one.text());
    });
    page.on('pageerror', (error) => messages.push(error.message));
    // A cold Metro answers only once it has bundled a whole template.
    await page.goto(url, { timeout: 360_000 });
    const getStyle = (selector, property) =>
      page
        .locator(selector)
        .first()
        .evaluate((node, name) => getComputedStyle(node).getPropertyValue(name), property);
    return {
      page,
      messages,
      expectStyle: (selector, property, value) =>
        expect
          .poll(() => getStyle(selector, property).catch((error) => [error.message, ...messages]))
          .toEqual(value),
    };
  };
}
