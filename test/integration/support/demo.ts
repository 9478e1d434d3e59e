/** What every bundler has to do with the shared components. */
import { expect } from 'vitest';

/** In the pre-declared table, and in no example. */
export const PREDECLARED_CLASS = 'bg-fuchsia-300';

const LOGO = '[data-testid=logo]';
const TEAL = 'rgb(0, 120, 111)';
const BADGE = 'text="From a library"';

export async function expectDemo({ page, messages, expectStyle }) {
  await expectStyle('h1', 'font-size', '60px');
  await expectStyle('article', 'padding-top', '24px');
  await expectStyle('article', 'border-top-left-radius', '16px');
  await expectStyle('article', 'background-color', 'rgb(255, 255, 255)');
  await expectStyle(LOGO, 'background-color', 'rgb(127, 34, 254)');
  await expectStyle('[data-testid=bar]', 'width', '204px');

  await page.emulateMedia({ colorScheme: 'dark' });
  await expectStyle('h1', 'color', 'rgb(255, 255, 255)');
  await page.setViewportSize({ width: 400, height: 900 });
  await expectStyle('h1', 'font-size', '36px');
  await chooseTeal({ page });

  await page.getByLabel('Light').click();
  await expectStyle('article', 'background-color', 'rgb(255, 255, 255)');
  await page.getByLabel('System').click();
  await expectStyle('h1', 'color', 'rgb(255, 255, 255)');
  await expectStyle(`${LOGO} svg`, 'width', '20px');

  const button = page.getByRole('button', { name: 'Add hike' });
  expect(await button.isDisabled()).toBe(true);
  await page.getByLabel('Trail').fill('Far Fell');
  await page.getByLabel('Kilometres').fill('30');
  await button.click();
  await page.getByText('120 of 180 km').waitFor();
  await page.getByRole('row', { name: 'Today 1 30 km' }).waitFor();

  await page.getByLabel('More for Today').click();
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await page.getByRole('button', { name: 'Delete it' }).click();
  await page.getByRole('status').getByText('Deleted Far Fell').waitFor();

  await expectStyle('[role=alert] svg', 'width', '20px');
  await page.getByText('Show advice').click();
  await page.getByText('Snow on Dawn Ridge').waitFor({ state: 'detached' });
  expect(messages).toEqual([]);
}

/** Changes React state. A click before hydration is lost, so it clicks until one counts. */
export async function chooseTeal({ page }) {
  const readLogo = () =>
    page.locator(LOGO).evaluate((node) => getComputedStyle(node).backgroundColor);
  await expect.poll(() => page.getByLabel('Teal').click().then(readLogo)).toBe(TEAL);
}

export const expectTeal = ({ expectStyle }) => expectStyle(LOGO, 'background-color', TEAL);

/** Renders a component of a published package, whose own radius the app's theme overrides. */
export function addLibrary(shared) {
  shared.edit('theme.css', /^/, "@import 'acme-ui/theme.css';\n");
  shared.edit('src/App.tsx', 'import { Bar }', "import { Badge } from 'acme-ui';\nimport { Bar }");
  shared.edit('src/App.tsx', '<Bar ', '<Badge>From a library</Badge><Bar ');
}

export async function expectLibrary({ expectStyle }) {
  await expectStyle(BADGE, 'padding-left', '13px');
  await expectStyle(BADGE, 'border-top-left-radius', '16px');
}

/** Edits the sibling package under a running dev server, and never reloads the page. */
export async function expectLiveEdits(shared, { page, messages, expectStyle }) {
  await expectStyle('article', 'padding-top', '24px');
  await chooseTeal({ page });
  const loadedAt = await page.evaluate('performance.timeOrigin');

  shared.edit('src/kit/Card.tsx', ' p-6 ', ' p-[37px] ');
  await expectStyle('article', 'padding-top', '37px');
  expect(await page.evaluate('performance.timeOrigin')).toBe(loadedAt);
  await expectTeal({ expectStyle });

  shared.edit('theme.css', '--radius-card: 1rem', '--radius-card: 5px');
  await expectStyle('article', 'border-top-left-radius', '5px');

  shared.edit('theme.css', '--radius-card', '--breakpoint-md: 90rem;\n  --radius-card');
  await expectStyle('h1', 'font-size', '36px');

  // Warnings come in order, so a false one about the new class would be there before this one.
  shared.edit('src/kit/Card.tsx', ' gap-2 ', ' gapp-2 ');
  await expect.poll(() => messages.length).toBeGreaterThan(0);
  for (const message of messages) expect(message).toContain('"gapp-2" is not a Tailwind class');
}

export const THEME_ERROR = /theme\.css:\d+.*no-such-class/;

export function breakTheme(shared) {
  shared.edit('theme.css', /$/, '.broken { @apply no-such-class; }');
}

/** Mends the theme, with a change that shows that it was built again. */
export async function expectRecovery(shared, { page, expectStyle }) {
  shared.edit('theme.css', /\.broken.*/, '@theme { --radius-card: 7px; }');
  await expectStyle('article', 'border-top-left-radius', '7px');
  await chooseTeal({ page });
  shared.edit('src/kit/Card.tsx', ' border ', ' border-[3px] ');
  await expectStyle('article', 'border-top-width', '3px');
}
