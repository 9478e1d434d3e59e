/** The children of a box's host. */
import type { ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { Text, View } from 'react-native';
import { OWN_TEXT } from '../boxes/anchors.js';
import { holdsComponents, type Anchor, type Child, type Run } from '../boxes/box.js';
import { FOREIGN } from '../layout/foreign.js';
import { IN_TEXT, intern, type Constraints } from '../layout/constraints.js';
import { copyProps } from '../style/host-style.js';
import type { Draw, Drawing, Effects, Mode, Placement } from './drawing.js';
import { drawOutlet } from './outlet.js';
import type { Item } from './template-items.js';
import { findPlaces, type Places } from './places.js';

/** React keeps a child by its key, whether it stands alone or in a list. */
export const toChildren = (elements: readonly ReactNode[]): ReactNode =>
  elements.length > 1 ? elements : elements[0];

const HIDDEN = { display: 'none' } as const;

/** A drawing in the making. */
export interface Task extends Drawing {
  effects: Effects;
  /** It is passed in, since it draws through this module. */
  draw: Draw;
  /** Absent where there is no anchor to draw. */
  places: Places | undefined;
}

function drawBox(
  box: Drawing['box'],
  constraints: Constraints,
  mode: Mode,
  into: ReactNode[],
  task: Task,
): void {
  const { elements } = task.draw(box, constraints, mode, task.effects);
  for (let index = 0; index < elements.length; index++) into.push(elements[index]);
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
  if (source.kind === 'outlet') elements.push(drawOutlet(task.box, anchor, constraints, task.mode));
  else if (constraints) drawBox(source, constraints, 'whole', elements, task);
  else drawBox(source, textKey ? IN_TEXT : FOREIGN, 'placeholder', elements, task);
}

function drawChild(
  child: Child,
  constraints: Constraints,
  elements: ReactNode[],
  task: Task,
  textKey: string | undefined,
): void {
  const { places } = task;
  const anchor = places?.inPlace.get(child);
  if (anchor) {
    const own = anchor.textKey && constraints.mode !== 'text' ? IN_TEXT : constraints;
    places!.constraintsOf.set(child, own);
    if (anchor.textKey === textKey && !places!.drawn.has(anchor))
      drawAnchor(anchor, own, elements, task);
  } else if (child.kind === 'box') {
    const { node } = child;
    const isCopy = task.mode === 'copy' || node.outlet !== undefined || holdsComponents(child);
    task.holdsCopies ||= isCopy;
    // A forecast has no handlers to draw, so its copy waits for the real element.
    if (node.stage !== 'expected' && !child.element.isCallers)
      drawBox(child, constraints, isCopy ? 'copy' : 'whole', elements, task);
  } else if (child.kind === 'run' || (child.kind === 'foreign' && task.mode === 'copy')) {
    if (child.text) elements.push(child.text);
  } else if (child.kind === 'group') {
    child.children.forEach((one, index, { length }) => {
      const edges = {
        trimsStart: constraints.trimsStart && index === 0,
        trimsEnd: constraints.trimsEnd && index === length - 1,
      };
      drawChild(one, intern({ ...constraints, ...edges }), elements, task, textKey);
    });
  }
}

/** The anchors that layout has no use for still have to be mounted, where they always were. */
function drawRemaining(textKey: string, elements: ReactNode[], task: Task): ReactNode[] {
  const { anchors, drawn, constraintsOf } = task.places!;
  for (let index = 0; drawn.size < anchors.length && index < anchors.length; index++) {
    const anchor = anchors[index]!;
    if (anchor.textKey === textKey && !drawn.has(anchor))
      drawAnchor(anchor, constraintsOf.get(anchor.members[0]!), elements, task);
  }
  return elements;
}

function drawAnonymous(item: Extract<Item, { key: string }>, task: Task): ReactNode {
  const claimed = task.places?.texts?.get(item);
  const props = copyProps(item.props);
  props.children = toChildren(drawItems(item.items, task, claimed));
  const moving = item.kind === 'text' && task.box.node.host?.overlays?.text;
  if (moving) props.style = { ...(props.style as object), ...moving };
  return jsx(item.kind === 'text' ? Text : View, props, claimed ?? item.key);
}

function drawItems(items: readonly Item[], task: Task, textKey: string | undefined): ReactNode[] {
  const { places } = task;
  const { children } = task.box;
  const elements: ReactNode[] = [];
  const empty = textKey === '' ? places?.empty : undefined;
  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    if (typeof item === 'string') {
      elements.push(item);
      continue;
    }
    // What a component starts to draw by its own state then appears in its place.
    while (empty?.[0] && empty[0].index <= item.index)
      drawAnchor(empty.shift()!, undefined, elements, task);
    if (item.kind === 'child')
      drawChild(children[item.index]!, item.constraints, elements, task, textKey);
    else
      elements.push(
        item.kind === 'run' ? (children[item.index] as Run).text : drawAnonymous(item, task),
      );
  }
  return textKey !== undefined && places ? drawRemaining(textKey, elements, task) : elements;
}

function listPlacements({ members, textKey }: Anchor, { constraintsOf }: Places): Placement[] {
  const placements: Placement[] = [];
  for (let index = 0; index < members.length; index++) {
    const member = members[index]!;
    const constraints = constraintsOf.get(member);
    // An outlet that has not been read may be about to draw an element.
    if (member.kind === 'box' || !member.outlet.content)
      placements.push({
        constraints: constraints ?? (textKey ? IN_TEXT : FOREIGN),
        mode: constraints ? 'whole' : 'placeholder',
      });
  }
  return placements;
}

function listAnchors({ box, mode, effects: { claimOutlet } }: Task): readonly Anchor[] {
  if (mode !== 'copy') return box.anchors;
  return box.anchors.filter(({ source }) => source.kind === 'outlet' && claimOutlet?.(source));
}

export function drawChildren(task: Task): ReactNode[] {
  const { box, mode, template } = task;
  const anchors = listAnchors(task);
  if (anchors.length === 0) return drawItems(template.items, task, undefined);

  const places = (task.places = findPlaces(box, anchors, template));
  const elements = drawItems(template.items, task, box.node.isText ? OWN_TEXT : '');
  for (let index = 0; index < anchors.length; index++) {
    const anchor = anchors[index]!;
    const { source, textKey } = anchor;
    if (!places.drawn.has(anchor)) {
      const children = toChildren(drawRemaining(textKey, [], task));
      elements.push(<Text key={textKey} style={HIDDEN} children={children} />);
    }
    if (source.kind !== 'outlet' || (source.node.host!.moved && mode !== 'copy')) continue;
    source.placements = listPlacements(anchor, places);
    if (source.placements.length > 0) source.node.host!.placements = source.placements;
    task.effects.outlets.push(source);
  }
  return elements;
}
