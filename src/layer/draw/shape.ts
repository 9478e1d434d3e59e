/**
 * Boxes that layout cannot tell apart have one shape, as the rows of a list do, whatever their words.
 * Whatever layout reads of a box has to be a step here.
 */
import { hasAutoHeight } from '../layout/margins.js';
import { computeMarker } from '../layout/markers.js';
import { getSummary } from '../layout/runs.js';
import type { Slot } from '../layout/slot.js';
import { computeSpacers } from '../layout/spacing.js';
import type { Computed } from '../style/compute.js';
import { hasPercent } from '../style/values.js';
import type { Box, Child } from '../tree/box.js';
import type { Blueprint } from './blueprint.js';
import { findPropKind } from './plain-props.js';

/** A node of a tree, whose path from a computed style describes a box step by step. */
export interface Shape {
  next?: Map<unknown, Shape>;
  blueprints?: Map<Slot, Blueprint>;
  /** It is one box's alone, and not in the tree. */
  isUnique?: boolean;
}

/** Of shapes and blueprints together. Then the tree starts afresh. */
const MAX_ENTRIES = 20_000;

/** A longer list seldom comes twice. */
const MAX_CHILDREN = 32;

/** Steps that say what the next one is. */
const KEY = Symbol('key');
const TEXT = Symbol('text');

let roots = new WeakMap<Computed, Shape>();
let entries = 0;

export function countEntry(): void {
  if (++entries < MAX_ENTRIES) return;
  roots = new WeakMap();
  entries = 0;
}

function descend(shape: Shape, step: unknown): Shape {
  let next = (shape.next ??= new Map()).get(step);
  if (!next) {
    shape.next.set(step, (next = {}));
    countEntry();
  }
  return next;
}

/** The style says all but this. */
function describeElement(root: Shape, box: Box): Shape {
  const { tag, props, style } = box;
  const { values } = style;
  // One bit for each fact, so that all are one step.
  const facts =
    (box.isStateful ? 1 : 0) |
    (props.onClick ? 2 : 0) |
    (props.dir ? 4 : 0) |
    (typeof props.children === 'function' ? 8 : 0) |
    (box.parent?.sheet.may.setDisplay ? 16 : 0) |
    (hasPercent(values.height) && hasAutoHeight(box) ? 32 : 0) |
    (findPropKind(box) << 6);
  const shape = descend(root, facts);
  if (tag === 'img') return descend(descend(shape, props.width), props.height);
  if (tag === 'textarea') return descend(shape, props.rows);
  if (box.sheet.childRules && box.isStateful) return computeSpacers(box).reduce(descend, shape);
  return shape;
}

function describeChild(before: Shape, child: Child): Shape | undefined {
  const shape = child.key === `${child.index}` ? before : descend(descend(before, KEY), child.key);
  if (child.kind === 'run') {
    const summary = getSummary(child.text);
    return summary ? descend(shape, summary) : descend(descend(shape, TEXT), child.text);
  }
  if (child.kind === 'opaque') return child.lifted ? undefined : descend(shape, child.isInline);
  const own = getShape(child);
  return own.isUnique ? undefined : descend(shape, own);
}

function findShared(box: Box): Shape | undefined {
  const { style, children } = box;
  if (children.length > MAX_CHILDREN) return undefined;
  let root = roots.get(style);
  if (!root) roots.set(style, (root = {}));
  let shape: Shape | undefined = describeElement(root, box);
  if (style.values.display === 'list-item') {
    const marker = computeMarker(box);
    // Its content may come from any attribute.
    shape = marker?.values.content === undefined ? descend(shape, marker) : undefined;
  }
  for (let index = 0; shape && index < children.length; index++)
    shape = describeChild(shape, children[index]!);
  return shape;
}

export function getShape(box: Box): Shape {
  return (box.shape ??= findShared(box) ?? { isUnique: true });
}
