import type { Props } from './rsd.js';

/** A test renderer has no native side: no responder, no native views, and no target on its events. */
export const IS_TEST = !(globalThis as { nativeFabricUIManager?: Props }).nativeFabricUIManager
  ?.createNode;
