/** What React gets for a type that an app or a package has given to JSX. */
import type { toDomTag } from '../layer/index.js';
import { setTable } from '../native/class-name.js';
import { DOM_TAGS } from '../shared/tags.js';

setTable(() => require('strictwind') as { tw: object });

let find: typeof toDomTag | undefined;

/** The layer is loaded with the first tag. */
export function toType(type: unknown): unknown {
  if (typeof type !== 'string' || !DOM_TAGS.has(type)) return type;
  if (!find) {
    (require('./window.js') as typeof import('./window.js')).completeWindow();
    find = (require('../layer/index.js') as { toDomTag: typeof toDomTag }).toDomTag;
  }
  return find(type);
}
