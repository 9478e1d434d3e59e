export const PREFERS_DARK = '(prefers-color-scheme: dark)';

const QUERIES = [PREFERS_DARK, '(prefers-reduced-motion: reduce)'];

/** Calls back when something happens that can change a style anywhere in the page. Gives the function that ends that. */
export function watchPage(onChange: () => void): () => void {
  const controller = new AbortController();
  const { signal } = controller;
  for (const query of QUERIES) matchMedia(query).addEventListener('change', onChange, { signal });
  addEventListener('resize', onChange, { signal });
  // A stylesheet that has loaded. The event does not bubble.
  document.addEventListener(
    'load',
    ({ target }) => target instanceof HTMLLinkElement && onChange(),
    { signal, capture: true },
  );
  const observer = new MutationObserver(onChange);
  observer.observe(document.head, { childList: true, subtree: true, characterData: true });
  for (const root of [document.documentElement, document.body])
    if (root) observer.observe(root, { attributes: true });
  return () => {
    controller.abort();
    observer.disconnect();
  };
}
