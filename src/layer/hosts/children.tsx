/** The children of a box's host. */
import type { ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { Text, View } from 'react-native';
import { OWN_TEXT, standsInView } from '../boxes/anchors.js';
import { isBox, type Anchor, type Box, type Child, type Run } from '../boxes/box.js';
import { FOREIGN } from '../layout/foreign.js';
import { IN_TEXT, intern, type Constraints } from '../layout/constraints.js';
import { copyProps } from '../style/host-style.js';
import type { Drawing, GetDrawing, Mode } from './drawing.js';
import { MovingText } from './moving.js';
import { drawOutlet } from './outlet.js';
import type { Item } from './template-items.js';
import { findPlaces, type Places } from './places.js';
import type { Template } from './template.js';

/** React keeps a child by its key, whether it stands alone or in a list. */
export const toChildren = (elements: readonly ReactNode[]): ReactNode =>
  elements.length > 1 ? elements : elements[0];

const HIDDEN = { display: 'none' } as const;

/** The drawing of the box itself, which gathers its children's placements. */
export interface Task extends Drawing {
  box: Box;
  template: Template;
  /** It is passed in, since it draws through this module. */
  getDrawing: GetDrawing;
  /** Absent where there is no anchor to draw. */
  places?: Places & { drawn: Set<Anchor>; constraintsOf: Map<Child, Constraints> };
}

function drawBox(
  box: Box,
  constraints: Constraints,
  mode: Mode,
  into: ReactNode[],
  task: Task,
): void {
  const { elements, placements } = task.getDrawing(box, constraints, mode);
  for (let index = 0; index < elements.length; index++) into.push(elements[index]);
  for (let index = 0; index < placements.length; index++) task.placements.push(placements[index]!);
}

/** All that comes from an anchor stands where React has it, so it is drawn at once. */
function drawAnchor(
  anchor: Anchor,
  constraints: Constraints | undefined,
  elements: ReactNode[],
  task: Task,
): void {
  const { source, textKey } = anchor;
  task.places!.drawn.add(anchor);
  if (source.kind === 'outlet') elements.push(drawOutlet(task.box, anchor, constraints));
  else if (constraints) drawBox(source, constraints, 'whole', elements, task);
  else drawBox(source, textKey ? IN_TEXT : FOREIGN, 'placeholder', elements, task);
}

function drawChild(
  child: Child,
  constraints: Constraints,
  elements: ReactNode[],
  task: Task,
  textKey?: string,
): void {
  const { places } = task;
  const anchor = places?.inPlace.get(child);
  if (child.kind === 'run') {
    elements.push(child.text);
  } else if (child.kind === 'group') {
    child.children.forEach((one, index, { length }) => {
      const edges = {
        trimsStart: constraints.trimsStart && index === 0,
        trimsEnd: constraints.trimsEnd && index === length - 1,
      };
      drawChild(one, intern({ ...constraints, ...edges }), elements, task, textKey);
    });
  } else if (anchor) {
    const own = anchor.textKey && constraints.mode !== 'text' ? IN_TEXT : constraints;
    places!.constraintsOf.set(child, own);
    if (anchor.textKey === textKey && !places!.drawn.has(anchor))
      drawAnchor(anchor, own, elements, task);
  } else if (child.kind === 'box') {
    const isCopy = task.mode === 'copy' || child.node.outlet !== undefined || child.holdsComponents;
    drawBox(child, constraints, isCopy ? 'copy' : 'whole', elements, task);
  }
}

/** The anchors that layout has no use for still have to be mounted, where they always were. */
function drawRemaining(textKey: string, elements: ReactNode[], task: Task): ReactNode[] {
  const { drawn, constraintsOf } = task.places!;
  for (const anchor of task.box.anchors)
    if (anchor.textKey === textKey && !drawn.has(anchor))
      drawAnchor(anchor, constraintsOf.get(anchor.members[0]!), elements, task);
  return elements;
}

function drawItem(item: Item, elements: ReactNode[], task: Task, textKey?: string): void {
  const { children } = task.box;
  if (typeof item === 'string') elements.push(item);
  else if (item.kind === 'run') elements.push((children[item.index] as Run).text);
  else if (item.kind === 'child') {
    const child = children[item.index]!;
    // Without components, each box is drawn just where it is.
    if (child.kind === 'box' && task.mode === 'whole' && !task.box.holdsComponents)
      drawBox(child, item.constraints, 'whole', elements, task);
    else drawChild(child, item.constraints, elements, task, textKey);
  } else {
    const claimed = task.places?.texts.get(item);
    const { kind, timing, key } = item;
    const props = copyProps(item.props);
    props.children = toChildren(drawItems(item.items, task, claimed));
    elements.push(
      timing === undefined ? (
        jsx(kind === 'text' ? Text : View, props, claimed ?? key)
      ) : (
        <MovingText key={key} props={props} node={task.box.node} timing={timing} />
      ),
    );
  }
}

function drawItems(items: readonly Item[], task: Task, textKey?: string): ReactNode[] {
  const elements: ReactNode[] = [];
  for (let index = 0; index < items.length; index++)
    drawItem(items[index]!, elements, task, textKey);
  return textKey !== undefined && task.places ? drawRemaining(textKey, elements, task) : elements;
}

/** The usual case, in which layout wants everything just where React has it. */
function drawInPlace(items: readonly Item[], task: Task): ReactNode[] {
  const { box, placements } = task;
  const { anchors, children } = box;
  const elements: ReactNode[] = [];
  /** The anchor that is to come next, and how many of its members have come. */
  let next = 0;
  let count = 0;
  for (let at = 0; at <= items.length; at++) {
    while (anchors[next]?.members.length === 0)
      elements.push(drawOutlet(box, anchors[next++]!, undefined));
    const item = items[at];
    if (item === undefined) break;
    const anchor = anchors[next];
    const child = typeof item === 'object' && item.kind === 'child' && children[item.index]!;
    if (!child || anchor?.source.kind !== 'outlet' || anchor.members[count] !== child) {
      if (!child) drawItem(item, elements, task);
      else drawBox(child as Box, item.constraints, 'whole', elements, task);
      if (child === anchor?.source) next++;
      continue;
    }
    if (count === 0) elements.push(drawOutlet(box, anchor, item.constraints));
    if (child.kind === 'box')
      placements.push({ box: child, constraints: item.constraints, mode: 'whole' });
    count = (count + 1) % anchor.members.length;
    if (count === 0) next++;
  }
  return elements;
}

export function drawChildren(task: Task): ReactNode[] {
  const { box, mode, placements, template } = task;
  const { items } = template;
  if (mode === 'copy' || !box.holdsComponents) return drawItems(items, task);
  if (template.isInOrder && box.anchors.every(standsInView)) return drawInPlace(items, task);

  const places = (task.places = {
    ...findPlaces(box, items),
    drawn: new Set(),
    constraintsOf: new Map(),
  });
  const elements = drawItems(items, task, box.node.isText ? OWN_TEXT : '');
  for (const anchor of box.anchors) {
    const { source, textKey, members } = anchor;
    if (!places.drawn.has(anchor))
      elements.push(
        <Text
          key={textKey}
          style={HIDDEN}
          children={toChildren(drawRemaining(textKey, [], task))}
        />,
      );
    if (source.kind !== 'outlet') continue;
    for (const member of members) {
      const constraints = places.constraintsOf.get(member);
      if (isBox(member))
        placements.push({
          box: member,
          constraints: constraints ?? (textKey ? IN_TEXT : FOREIGN),
          mode: constraints ? 'whole' : 'placeholder',
        });
    }
  }
  return elements;
}
