/** The outermost element of a component. It draws all that is written inside it, down to the next component. */
import { Component, type ReactNode } from 'react';
import { experimental_LayoutConformance as LayoutConformance, View } from 'react-native';
import { hasStateInside, type Box } from '../boxes/box.js';
import { buildBox, enterOutlet } from '../boxes/build.js';
import { invalidate } from '../boxes/invalidate.js';
import { getLevel } from '../boxes/level.js';
import { commitElement, readChildren } from '../document/element.js';
import { listHostsAbove } from '../document/fiber.js';
import { listLeaves } from '../document/leaves.js';
import { createElement, documents, type Element, type ElementNode } from '../document/node.js';
import type { Parent } from '../document/parent.js';
import { findClosest } from '../document/traversal.js';
import { toChildren } from '../hosts/children.js';
import { getDrawing } from '../hosts/draw.js';
import type { Drawing, Placement } from '../hosts/drawing.js';
import { fitsInText } from '../hosts/places.js';
import { FOREIGN, FOREIGN_ALIGNING } from '../layout/foreign.js';
import { IN_TEXT, type Constraints } from '../layout/constraints.js';
import type { Props } from '../platform/rsd.js';
import type { Inherited } from '../style/inherited.js';
import { isSameScope, type Scope } from '../style/scope.js';
import { createDocument, type Instance } from './update.js';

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
  input: OutermostProps;
  element: Element;
  elements: readonly ReactNode[];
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

const CONTENTS = { display: 'contents' } as const;

export class OutermostElement extends Component<OutermostProps> implements Instance {
  declare elementNode: ElementNode | undefined;
  declare elements: readonly ReactNode[];
  declare applied: Drawing | undefined;
  declare placement: Placement | undefined;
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
    const element = createElement(tag, props, leaves, undefined, `#${++count}`, outlet?.parent);
    const node = (this.elementNode = element.node);
    const constraints = (this.foreignConstraints = findForeignConstraints(this, parent));
    node.owner = node;
    node.instance = this;
    node.outlet = outlet;
    node.document ??= createDocument(node);
    node.isNested = outlet && constraints !== undefined;
    node.isInText = constraints ? constraints.mode === 'text' : Boolean(outlet!.textKey);
    this.isFirst = !findClosest(node.parent?.element, isLayers);
    return element;
  }

  /** Until its parent has laid it out, it stands where it stood, or where its component was expected. */
  private guessPlacement(box: Box): { constraints: Constraints; mode: Placement['mode'] } {
    const { outlet, isInText } = box.node;
    if (this.foreignConstraints) return { constraints: this.foreignConstraints, mode: 'whole' };
    const constraints = this.placement?.constraints ?? outlet!.constraints ?? FOREIGN;
    const isMoved =
      !box.isImmovable &&
      (this.placement?.mode === 'placeholder' || (isInText && !fitsInText(box)));
    return {
      constraints: isInText && constraints.mode !== 'text' ? IN_TEXT : constraints,
      mode: isMoved ? 'placeholder' : 'whole',
    };
  }

  private createDraft(input: OutermostProps): Draft {
    const { tag, props, leaves, StyledHost } = input;
    if (this.foreignConstraints)
      this.foreignConstraints = findForeignConstraints(this, input.parent);
    const element = this.elementNode
      ? createElement(tag, props, leaves, this.elementNode)
      : this.createNode(input);
    if (StyledHost || typeof props.children === 'function')
      Object.assign(element, { isCallers: true, isStyled: StyledHost !== undefined, StyledHost });
    const box = buildBox(readChildren(element), this.getScope(input), 'draft');
    const { constraints, mode } = this.guessPlacement(box);
    return { input, element, elements: getDrawing(box, constraints, mode).elements };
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
    if (this.isKnown(input)) this.draft = undefined;
    else if (this.draft?.input !== input) this.draft = this.createDraft(input);
    const node = this.elementNode!;
    const { element, elements } = this.draft ?? { element: node.element, elements: this.elements };
    if (!this.isFirst) return toChildren(elements);

    // Without it, Yoga keeps old faults that CSS does not have. React hides a subtree by the style of its
    // first host, and this one takes none. Neither takes any room.
    const needsStrict =
      !element.isStyled &&
      !node.isInText &&
      (hasStateInside(element.box!) || getLevel(element.box!) !== 'text');
    const own = needsStrict
      ? [
          <View key="strict" style={CONTENTS}>
            <LayoutConformance mode="strict">{toChildren(elements)}</LayoutConformance>
          </View>,
        ]
      : elements;
    const { rulers, root } = node.document;
    return toChildren(rulers && root === node && !node.isInText ? [...own, rulers] : own);
  }

  componentDidUpdate(): void {
    const { draft } = this;
    const node = this.elementNode!;
    const isUpdate = this.committed !== undefined;
    this.committed = this.props;
    if (!draft) return;
    this.draft = this.applied = undefined;
    this.elements = draft.elements;
    node.inherited = getOwnInherited(draft.input);
    if (isUpdate) {
      commitElement(draft.element);
      invalidate(node);
    }
    this.announceCommit();
  }

  private announceCommit(): void {
    const node = this.elementNode!;
    const { document } = node;
    document.noteCommit(node);
    if (document.root === node) document.update();
  }

  /** React calls this too when it shows what `Suspense` or `Activity` had hidden, and the next when it hides it. */
  componentDidMount(): void {
    const node = this.elementNode!;
    if (node.document.root === node) documents.add(node.document);
    const isShownAgain = !this.draft;
    this.componentDidUpdate();
    if (isShownAgain) this.announceCommit();
  }

  componentWillUnmount(): void {
    const node = this.elementNode!;
    if (node.document.root === node) documents.delete(node.document);
    else node.document.noteCommit(node);
  }
}
