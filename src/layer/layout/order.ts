/** CSS Display 3, section 3: the order in which a flex container or a grid lays out its items. */
import { getValues, isBlankRun, isInFlow, type Child } from '../boxes/box.js';
import { points } from '../style/values.js';

const getOrder = (child: Child): number => (isInFlow(child) ? points(getValues(child).order) : 0);

/** React keeps the state of a child that moves, since each has a key. */
export function sortByOrder(children: readonly Child[]): readonly Child[] {
  const kept = children.filter((child) => !isBlankRun(child));
  const isOrdered = kept.some((child) => child.kind === 'box' && child.style.values.order);
  return isOrdered ? kept.sort((a, b) => getOrder(a) - getOrder(b)) : kept;
}
