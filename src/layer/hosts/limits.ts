/** Says where a box's picture is not a browser's, because of what is inside it. For development alone. */
import type { ReactElement } from 'react';
import * as ReactNative from 'react-native';
import { reportForeign } from '../../shared/foreign.js';
import { quote, report } from '../../shared/report.js';
import {
  describeBox,
  describeTag,
  findClass,
  isBox,
  isHoisted,
  isInFlow,
  listItems,
  type Anchor,
  type Box,
  type Child,
} from '../boxes/box.js';
import { findOrigin, listLeaves } from '../document/leaves.js';
import { isElementNode, type Element, type Outlet } from '../document/node.js';
import { isPopover } from '../document/state.js';
import { isFilledByList, isList } from '../page/list.js';
import { fitsInText } from './places.js';
import { reportIgnoredProps } from './ignored-props.js';
import { isInScrollView } from '../document/fiber.js';
import { findClosest, findPage } from '../document/traversal.js';
import { explainUndrawnElement } from '../../shared/undrawn-elements.js';

function reportUnreadStyles(child: unknown): void {
  const { type, props } = child as ReactElement<object>;
  const names =
    'View Text ScrollView FlatList SectionList Modal Pressable TouchableOpacity KeyboardAvoidingView'.split(
      ' ',
    );
  const isNative =
    type &&
    (type === ReactNative.Animated.View ||
      names.some((name) => ReactNative[name as never] === type));
  for (const [name, value] of isNative ? Object.entries(props) : []) {
    const origin = /style$/i.test(name) && findOrigin(listLeaves(value));
    if (origin) reportForeign(origin.items);
  }
}

function reportEndlessList({ element }: Box): void {
  const hasEnd = ({ box }: Element): boolean =>
    typeof (box!.style.values.height ?? box!.style.values.maxHeight) === 'number';
  const scrolls = ({ node }: Element): unknown => node.host?.axes?.y;
  const found = findClosest(element, (one) => scrolls(one) || hasEnd(one));
  if (!found || !scrolls(found) || (found.tag === 'page' && isFilledByList(found.box!))) return;
  const advice =
    found.tag === 'page'
      ? 'Give the element around the list a height, as "flex h-screen flex-col" does.'
      : 'Let the list scroll instead: take the overflow class away, and give the list the rest as its ListHeaderComponent.';
  report(
    `${describeBox(found.box!)} is a ScrollView on native, in which a FlatList draws all its rows at once. ${advice}`,
  );
}

function reportUnfixed(box: Box): void {
  const { element, node, scope } = box;
  const isHeld = isHoisted(box) ? !findPage(element) : true;
  if (
    (element.isCallers && scope.containsFixed === 'wrongly') ||
    (isHeld &&
      !node.state.layer &&
      element.tag !== 'overlay' &&
      !isPopover(box) &&
      isInScrollView(node.owner.instance!))
  )
    report(
      `${describeBox(box)} is not fixed to the window on native, but to the positioned or scrolling view around it. ${element.isCallers ? 'Put "fixed" on an html.div around it.' : 'Put a <Page> around the screen, or render it in a Modal.'}`,
    );
}

function reportOutlet(box: Box, { textKey, members }: Anchor, { node, child }: Outlet): void {
  reportUnreadStyles(child);
  if (!node.fiber || !node.content) return;
  if (node.content.some(isList)) reportEndlessList(box);
  if (!textKey && node.content.some((one) => typeof one === 'string'))
    report(
      `${describeBox(box)} holds a component with state that returns a bare string, which React Native draws only inside a Text. Put an html.span around that component.`,
    );
  if (
    textKey ||
    node.content.every((one) => isElementNode(one) || typeof one === 'string' || one.isApart)
  )
    return;
  if (box.style.inner === 'grid' && node.host?.hasCell === false)
    report(
      `${describeBox(box)} became a grid after its children were mounted, so React Native's own components in it get no cell. Give it "grid" from the start, with "grid-cols-1" for a list.`,
    );
  else if (box.style.inner === 'grid' && members.length > 1)
    report(
      `${describeBox(box)} cannot give a cell on native to each of several views that one component draws. Put an html.div around each.`,
    );
  const stylesChildren = box.sheet.forOthers.children?.some(
    ({ when, declarations }) =>
      !when.some(
        ({ matchesTag, needs, needsAttribute }) => matchesTag ?? needs ?? needsAttribute,
      ) && Object.keys(declarations).some((key) => !/^(margin|--)/.test(key)),
  );
  if (stylesChildren)
    report(
      `${describeBox(box)} cannot style a child on native that tw() does not style. Give that child a tw() style, or put an html.div around it.`,
    );
}

const isLoose = (child: Child | undefined): boolean =>
  child?.kind === 'run' || (isBox(child) && child.style.values.display !== 'table-cell');

/** The layer takes each for a cell, where a browser gathers neighbours in one. */
const holdsLooseContent = (row: Box): boolean =>
  listItems(row).some((child, index, all) => isLoose(child) && isLoose(all[index + 1]));

/** CSS 2, section 17.2.1: a browser would make up the missing part of the table. */
function reportStrayTablePart(box: Box): void {
  const { display } = box.style.values;
  const advice =
    (display === 'table-cell' || display === 'table-caption') && box.scope.layout === 'flow'
      ? 'its parent is no table or row. Give the parent "table"'
      : display === 'table-row' && holdsLooseContent(box)
        ? 'some of its content is in no cell. Put a "table-cell" around that'
        : undefined;
  if (advice)
    report(
      `${quote(findClass(box, 'display') ?? `${display}`)} has no effect on ${describeTag(box)} on native, because ${advice}.`,
    );
}

const isKnown = (box: Box): boolean =>
  box.anchors.every(
    ({ source }) => source.kind === 'box' || (source.node.fiber && source.node.content),
  ) && box.below.every(isKnown);

export function reportLimits(box: Box): void {
  const undrawn = !box.element.isStyled && explainUndrawnElement(box.element.tag, box.props.type);
  if (undrawn) report(undrawn);
  reportStrayTablePart(box);
  for (const anchor of box.anchors)
    if (anchor.source.kind === 'outlet') reportOutlet(box, anchor, anchor.source);
  const { node, sheet, scope } = box;
  if (box.style.values.position === 'fixed' && scope.containsFixed !== 'rightly')
    reportUnfixed(box);
  reportIgnoredProps(box);
  if (sheet.asksForPosition && node.owner === node && (!node.outlet || node.isNested))
    report(
      `${describeBox(box)} counts as an only child on native, because ${node.parent?.element.isStyled ? "a component of React Native's draws its siblings. Choose the class by the item's index" : "its parent is not styled by tw(). Give the parent a tw() style or, in a list, choose the class by the item's index"}.`,
    );
  for (const child of box.children)
    for (const one of child.kind === 'group' ? child.children : [])
      if (isBox(one) && isInFlow(one) && !one.element.isCallers && !fitsInText(one) && isKnown(box))
        report(
          `${describeBox(one)} stands in a line of text on native, as a view inside a Text, so it may be a little out of place. Taking it out would mount its component anew. Give the element around it "flex" or "grid", or use an html.div there.`,
        );
}
