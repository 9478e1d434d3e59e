import { report } from '../shared/report.js';

/** Bundlers add stylesheets from scripts in development, so a missing one gets a moment to come. */
const GRACE_MS = 3_000;

export const UNCOMPILED_TABLE =
  'the table was not compiled by Babel, so no class has any effect. Pass it through "react-strict-dom/babel-preset" (or @stylexjs/babel-plugin): add the strictwind plugin for your bundler, or include the "generated" folder of strictwind in your Babel rule.';

/** Tells the developer if the page lacks the stylesheet that strictwind/postcss writes. */
export function checkStylesheet(): void {
  if (typeof document === 'undefined' || /jsdom|HappyDOM/.test(globalThis.navigator?.userAgent))
    return;
  const check = (): unknown =>
    setTimeout(() => {
      if (getComputedStyle(document.documentElement).getPropertyValue('--strictwind')) return;
      report(
        'the page has no stylesheet from strictwind/postcss. Import your Tailwind CSS file in your app. If you do, run "npx strictwind init", or put "strictwind/postcss" in your PostCSS config, in place of "react-strict-dom/postcss-plugin".',
      );
    }, GRACE_MS);
  if (document.readyState === 'complete') check();
  else addEventListener('load', check);
}
