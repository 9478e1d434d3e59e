/** The outermost element of a component. It draws all that is written inside it, down to the next component. */
import { Component, type ComponentClass, type ReactNode } from 'react';
import { experimental_LayoutConformance as LayoutConformance, View } from 'react-native';
import { hasStateInside, type Box } from '../boxes/box.js';
import { buildDraft, enterOutlet } from '../boxes/build.js';
import { applyForecast } from '../boxes/forecast.js';
import { getLevel } from '../boxes/level.js';
import { readChildren } from '../document/element.js';
import { checkFibers, listHostsAbove } from '../document/fiber.js';
import { listLeaves } from '../document/leaves.js';
import { createElement } from '../document/create.js';
import type { Element, ElementNode } from '../document/node.js';
import type { Parent } from '../document/parent.js';
import { findClosest } from '../document/traversal.js';
import { toChildren } from '../hosts/children.js';
import { getDrawing } from '../hosts/draw.js';
import { createEffects, type Effects, type Placement } from '../hosts/drawing.js';
import { fitsInText } from '../hosts/places.js';
import { MOUSE_PROPS } from '../input/listen.js';
import { FOREIGN, FOREIGN_ALIGNING } from '../layout/foreign.js';
import { IN_TEXT, type Constraints } from '../layout/constraints.js';
import type { Props } from '../platform/rsd.js';
import type { Inherited } from '../style/inherited.js';
import { isSameScope, type Scope } from '../style/scope.js';
import type { Instance } from './instance.js';
import { LiveDocument } from './update.js';

export interface OutermostProps {
  tag: string;
  props: Props;
  leaves: readonly object[];
  parent: Parent;
  inherited: Inherited;
  StyledHost?: Element['StyledHost'];
}

/** What a render has made of new props, from what was known at the last commit. */
interface Draft {
  element: Element;
  placement: Placement;
  elements: readonly ReactNode[];
  effects: Effects;
}

let count = 0;

/** Nothing, where no foreign view stands between the element and its parent. */
function findForeignConstraints(
  instance: Component<object>,
  { outlet, constraints, isAboveHost }: Parent,
): Constraints | undefined {
  const hosts = listHostsAbove(instance);
  const nearest = hosts[0];
  if (nearest?.type.endsWith('Text')) return IN_TEXT;
  if (constraints && constraints !== FOREIGN && hosts.length <= (isAboveHost ? 1 : 0))
    return constraints;
  if (!nearest) return outlet && !constraints ? undefined : FOREIGN;
  const { flexDirection = 'column', alignItems = 'stretch' } = Object.assign(
    {},
    ...listLeaves(nearest.props.style),
  );
  return flexDirection.startsWith('row') || alignItems !== 'stretch' ? FOREIGN_ALIGNING : FOREIGN;
}

const getOwnInherited = ({ parent, inherited }: OutermostProps): Inherited | undefined =>
  inherited === parent.scope?.inherited ? undefined : inherited;

const isLayers = ({ isStyled }: Element): boolean => !isStyled;

const toInstance = (own: Outermost): Instance => own as unknown as Instance;

const CONTENTS = { display: 'contents' } as const;

class Outermost {
  declare props: OutermostProps;
  declare elementNode: ElementNode | undefined;
  declare elements: readonly ReactNode[];
  declare layers: readonly ReactNode[] | undefined;
  declare placement: Placement;
  declare index: number;
  declare foreignConstraints: Constraints | undefined;
  declare private draft: Draft | undefined;
  declare private committed: OutermostProps | undefined;
  /** No element above it has switched Yoga to CSS's rules. */
  declare private isFirst: boolean;

  private getScope(input: OutermostProps): Scope {
    const { parent, inherited } = input;
    return parent.scope
      ? enterOutlet(parent.scope, this.elementNode!.isNested, getOwnInherited(input))
      : { inherited };
  }

  private createNode({ tag, props, leaves, parent }: OutermostProps): Element {
    const { outlet } = parent;
    if (!outlet) checkFibers(toInstance(this));
    const element = createElement(tag, props, leaves, undefined, `#${++count}`, outlet?.parent);
    const node = (this.elementNode = element.node);
    const constraints = (this.foreignConstraints = findForeignConstraints(
      toInstance(this),
      parent,
    ));
    node.owner = node;
    node.instance = toInstance(this);
    node.outlet = outlet;
    node.document ??= new LiveDocument(node);
    node.isNested = outlet !== undefined && constraints !== undefined;
    this.index = outlet && !constraints ? outlet.arrivals++ : 0;
    node.isInText = constraints ? constraints.mode === 'text' : Boolean(outlet!.textKey);
    this.isFirst = !findClosest(node.parent?.element, isLayers);
    return element;
  }

  /** Until its parent has laid it out, it stands where it stood, or where its component was expected. */
  private guessPlacement(box: Box): Placement {
    const { outlet, isInText } = box.node;
    if (this.foreignConstraints) return { constraints: this.foreignConstraints, mode: 'whole' };
    const { placements } = outlet!.host!;
    const known = placements[this.index] ?? this.placement ?? placements[placements.length - 1];
    const constraints = known?.constraints ?? FOREIGN;
    const isMoved =
      known?.mode === 'placeholder' || (isInText && !box.isImmovable && !fitsInText(box));
    return {
      constraints: isInText && constraints.mode !== 'text' ? IN_TEXT : constraints,
      mode: isMoved ? 'placeholder' : 'whole',
    };
  }

  private createDraft(input: OutermostProps): Draft {
    const { tag, props, leaves, StyledHost } = input;
    const node = this.elementNode;
    if (this.foreignConstraints)
      this.foreignConstraints = findForeignConstraints(toInstance(this), input.parent);
    const element = node ? createElement(tag, props, leaves, node) : this.createNode(input);
    element.isStyled = StyledHost !== undefined;
    element.isCallers = element.isStyled || typeof props.children === 'function';
    element.StyledHost = StyledHost;
    readChildren(element);
    if (!node) applyForecast(element, this.index);
    const box = buildDraft(element, this.getScope(input));
    const placement = this.guessPlacement(box);
    const effects = createEffects();
    const { elements } = getDrawing(box, placement.constraints, placement.mode, effects);
    return { element, placement, elements, effects };
  }

  /** Whether the document knows all that these props say. It does when it has caused the render itself. */
  private isKnown(input: OutermostProps): boolean {
    const { committed } = this;
    if (committed === input) return true;
    if (committed?.props !== input.props || getOwnInherited(committed) !== getOwnInherited(input))
      return false;
    if (input.parent.constraints !== committed.parent.constraints) return false;
    return (
      input.parent === committed.parent ||
      isSameScope(this.getScope(input), this.elementNode!.element.box!.scope)
    );
  }

  render(): ReactNode {
    const input = this.props;
    this.draft = this.isKnown(input) ? undefined : this.createDraft(input);
    const node = this.elementNode!;
    const { element, elements } = this.draft ?? { element: node.element, elements: this.elements };
    const all = this.layers ? [...elements, ...this.layers] : elements;
    if (!this.isFirst) return toChildren(all);

    // Without it, Yoga keeps old faults that CSS does not have. React hides a subtree by the style of its
    // first host, and this one takes none. Neither takes any room.
    const needsStrict =
      !element.isStyled &&
      !node.isInText &&
      (hasStateInside(element.box!) || getLevel(element.box!) !== 'text');
    const own = needsStrict
      ? [
          <View key="strict" style={CONTENTS} {...MOUSE_PROPS}>
            <LayoutConformance mode="strict">{toChildren(all)}</LayoutConformance>
          </View>,
        ]
      : all;
    const {
      root,
      measuring: { rulers },
    } = node.document;
    return toChildren(rulers && root === node && !node.isInText ? [...own, rulers] : own);
  }

  componentDidUpdate(): void {
    const { draft } = this;
    this.committed = this.props;
    if (!draft) return;
    const { node } = draft.element;
    this.draft = undefined;
    this.elements = draft.elements;
    this.placement = draft.placement;
    node.inherited = getOwnInherited(this.props);
    (node.document as LiveDocument).noteCommit(draft.element, draft.effects);
  }

  /** React calls this too when it shows what `Suspense` or `Activity` had hidden, and the next when it hides it. */
  componentDidMount(): void {
    const { document, element } = this.elementNode!;
    if (this.draft) this.componentDidUpdate();
    else (document as LiveDocument).noteCommit(element, undefined);
  }

  componentWillUnmount(): void {
    const node = this.elementNode!;
    (node.document as LiveDocument).noteRemoval(node);
  }
}

// Babel turns `extends` into `Reflect.construct()`, which gives each instance a hidden class of its own, and makes a mount a tenth slower.
Object.setPrototypeOf(Outermost.prototype, Component.prototype);

export const OutermostElement = Outermost as unknown as ComponentClass<OutermostProps>;
