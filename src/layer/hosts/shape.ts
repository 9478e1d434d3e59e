/**
 * Boxes that layout cannot tell apart have one shape, as the rows of a list do, whatever their words.
 * Whatever layout reads of a box has to be a step here.
 */
import { getLevel } from '../boxes/level.js';
import { computeMarker } from '../layout/block/markers.js';
import { digestWords } from '../layout/digest.js';
import { getNaturalSize } from '../layout/image.js';
import { getSummary } from '../layout/runs.js';
import { computeSpacers } from '../layout/spacing.js';
import type { Constraints } from '../layout/constraints.js';
import type { Template } from './template.js';
import type { Computed } from '../style/compute.js';
import { hasPercent } from '../style/values.js';
import { holdsComponents, type Box, type Child } from '../boxes/box.js';

/** A node of a tree, whose path from a computed style describes a box step by step. */
export interface Shape {
  /** The ways on. One by a child's shape lasts only as long as that does. */
  byValue?: Map<unknown, Shape>;
  byObject?: WeakMap<object, Shape>;
  /** It is one box's alone, and not in the tree. */
  isUnique?: boolean;
  templates?: Map<Constraints, Template>;
}

/** Of shapes and templates together. Then the tree starts afresh. */
const MAX_ENTRIES = 20_000;

/** A longer list seldom comes twice. */
const MAX_CHILDREN = 32;

const FOREIGN = Symbol('foreign');

/** Steps that say what the next one is. */
const BARE_STRING = Symbol('bare string');
const TEXT = Symbol('text');

let roots = new WeakMap<Computed, Shape>();
let entries = 0;

export function countEntry(): void {
  if (++entries < MAX_ENTRIES) return;
  roots = new WeakMap();
  entries = 0;
}

const createShape = (): Shape => ({
  byValue: undefined,
  byObject: undefined,
  isUnique: false,
  templates: undefined,
});

function descend(shape: Shape, step: unknown): Shape {
  const isObject = typeof step === 'object' && step !== null;
  const ways = isObject ? (shape.byObject ??= new WeakMap()) : (shape.byValue ??= new Map());
  let next = ways.get(step as object);
  if (next) return next;
  ways.set(step as object, (next = createShape()));
  countEntry();
  return next;
}

/** The style says all but this. */
function describeElement(root: Shape, box: Box): Shape {
  const { tag, props, scope, element } = box;
  // One bit for each fact, so that all are one step.
  const facts =
    (box.isStateful ? 1 : 0) |
    (props.onClick ? 2 : 0) |
    (props.dir ? 4 : 0) |
    (element.isCallers ? 8 : 0) |
    (scope.hasDisplayClass ? 16 : 0) |
    (scope.hasAutoHeight && hasPercent(box.style.values.height) ? 32 : 0) |
    (holdsComponents(box) ? 64 : 0);
  const shape = descend(root, facts);
  if (tag === 'img') {
    const { width, height } = getNaturalSize(box) ?? props;
    return descend(descend(descend(shape, props.width), width), height);
  }
  if (element.tag === 'input') return descend(shape, props.type);
  if (tag === 'textarea') return descend(shape, props.rows);
  if (!box.isImmovable) return shape;
  const leveled = descend(shape, getLevel(box));
  return box.sheet.forOthers.children ? computeSpacers(box).reduce(descend, leveled) : leveled;
}

function describeText(shape: Shape, text: string): Shape {
  const summary = getSummary(text);
  return summary ? descend(shape, summary) : descend(descend(shape, TEXT), text);
}

function describeChild(shape: Shape | undefined, child: Child): Shape | undefined {
  if (!shape) return undefined;
  if (child.kind === 'run') return describeText(shape, child.text);
  if (child.kind === 'foreign')
    return child.text
      ? describeText(descend(shape, BARE_STRING), child.text)
      : descend(shape, FOREIGN);
  if (child.kind === 'group')
    return child.children.reduce(describeChild, descend(shape, child.children.length));
  const own = getShape(child);
  return own.isUnique ? undefined : descend(shape, own);
}

function findShared(box: Box): Shape | undefined {
  const { style, children } = box;
  // The width of a table or a `select` depends on each word in it.
  if (children.length > MAX_CHILDREN || style.inner === 'table' || box.tag === 'select')
    return undefined;
  let root = roots.get(style);
  if (!root) roots.set(style, (root = createShape()));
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
  return (box.cache.shape ??= findShared(box) ?? Object.assign(createShape(), { isUnique: true }));
}

const WORDS = Symbol('words');

/** For a layout that has read more of a box's texts than their summaries: the shape of those that have the same words. */
export const getWordedShape = (box: Box): Shape =>
  descend(descend(getShape(box), WORDS), digestWords(box));
