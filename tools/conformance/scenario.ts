import type { Page } from 'playwright-core';

export interface Scenario {
  width: number;
  height: number;
  scheme: 'light' | 'dark';
  direction: 'ltr' | 'rtl';
  reducedMotion: boolean;
  states: readonly ('hover' | 'focus' | 'active')[];
}

const REST: Scenario = {
  width: 375,
  height: 800,
  scheme: 'light',
  direction: 'ltr',
  reducedMotion: false,
  states: [],
};

/** Every default breakpoint is crossed, and each state is met alone and with the others. */
export const SCENARIOS: readonly Scenario[] = [
  REST,
  { ...REST, width: 700, scheme: 'dark', states: ['hover'] },
  { ...REST, width: 768, direction: 'rtl', reducedMotion: true, states: ['focus'] },
  { ...REST, width: 1100, states: ['hover', 'active'] },
  { ...REST, width: 1300, scheme: 'dark', direction: 'rtl' },
  { ...REST, width: 1600, scheme: 'dark', states: ['hover', 'focus', 'active'] },
];

export function describeScenario({
  width,
  scheme,
  direction,
  reducedMotion,
  states,
}: Scenario): string {
  return [
    `${width}px`,
    scheme,
    direction,
    ...(reducedMotion ? ['reduced motion'] : []),
    ...states,
  ].join(', ');
}

/** Makes the function that puts a page into a scenario. States are forced on the elements that `selector` finds. */
export async function createDirector(
  page: Page,
  selector: string,
): Promise<(scenario: Scenario) => Promise<void>> {
  const session = await page.context().newCDPSession(page);
  await session.send('DOM.enable');
  await session.send('CSS.enable');
  const { root } = await session.send('DOM.getDocument', { depth: 0 });
  const { nodeIds } = await session.send('DOM.querySelectorAll', { nodeId: root.nodeId, selector });
  let forced = '';

  return async ({ width, height, scheme, direction, reducedMotion, states }) => {
    // Hidden meanwhile, or each change of state would lay out the whole page and start transitions.
    await page.evaluate('document.body.style.display = "none"; document.body.offsetWidth');
    await page.setViewportSize({ width, height });
    await page.emulateMedia({
      colorScheme: scheme,
      reducedMotion: reducedMotion ? 'reduce' : 'no-preference',
    });
    const forcedPseudoClasses = states.flatMap((state) =>
      state === 'focus' ? [state, 'focus-visible', 'focus-within'] : state,
    );
    if (forced !== states.join()) {
      await Promise.all(
        nodeIds.map((nodeId) =>
          session.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses }),
        ),
      );
      forced = states.join();
    }
    await page.evaluate(`
      document.documentElement.dir = "${direction}";
      document.documentElement.classList.toggle("dark", ${scheme === 'dark'});
      document.body.style.display = "";
    `);
  };
}
