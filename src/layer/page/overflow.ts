import { report } from '../../shared/report.js';
import { describeBox } from '../boxes/box.js';
import { isInScrollView } from '../document/fiber.js';
import type { ElementNode } from '../document/node.js';
import { findPage } from '../document/traversal.js';
import { measureInWindow } from '../scrolling/geometry.js';
import { clips } from '../style/values.js';

/** A browser would scroll to it. For development alone. */
export function reportOverflow({ instance, host, element }: ElementNode): void {
  const box = element.box!;
  const { isOutOfFlow, values } = box.style;
  const rect = instance!.foreignConstraints && !isOutOfFlow && measureInWindow(host?.instance);
  if (!rect) return;
  const { scrollHeight = 0 } = clips(values) ? {} : (host!.instance as { scrollHeight?: number });
  const { height } = box.outer.environment;
  // One that starts further down may be a sheet that waits there.
  const runsOff = rect.y < height / 2 && rect.y + Math.max(rect.height, scrollHeight) > height + 1;
  if (runsOff && !findPage(element) && !isInScrollView(instance!))
    report(
      `${describeBox(box)} runs off the bottom of the window, and nothing scrolls it on native. Put a <Page> from "strictwind/react" around the screen.`,
    );
}
