import { STARTING } from '../../native/conditions.js';
import type { Element, StateName } from '../document/node.js';
import { isChecked, isControl, isDisabled, isIndeterminate, isOpen } from '../document/state.js';
import { getBoxTag, isField } from '../document/tags.js';
import { isEmpty } from '../document/traversal.js';
import { lazy } from '../lazy.js';
import { toCondition, type Condition } from './condition.js';

const isInput = ({ tag }: Element): boolean => isField(tag) || tag === 'select';

/** A component of another kind goes by the props of React Native's `TextInput`. */
const holdsText = ({ tag, props, isStyled }: Element): boolean =>
  isStyled || isField(getBoxTag(tag, props));

const isEditable = (element: Element): boolean =>
  holdsText(element) &&
  !element.props.readOnly &&
  element.props.editable !== false &&
  !isDisabled(element);

const byState = (state: StateName): Condition => ({
  ...toCondition(({ node }) => node.state[state] === true),
  states: [state],
});

function isFilled({ props, node }: Element): boolean {
  if (props.value != null) return props.value !== '';
  return node.state.isFilled ?? `${props.defaultValue ?? ''}` !== '';
}

const loadValidity = lazy(
  () => require('../controls/validity.js') as typeof import('../controls/validity.js'),
);

/** A form is invalid by the controls in it. */
const byValidity = (matches: (element: Element) => boolean): Condition => ({
  ...toCondition(matches),
  states: ['isInvalid'],
  statesInside: ['isInvalid'],
});

const isValidated = (element: Element): boolean =>
  /^(form|fieldset)$/.test(element.tag) ||
  (isInput(element) && loadValidity().willValidate(element));

const isTouched = (element: Element): boolean =>
  element.node.state.isTouched === true && isInput(element) && isValidated(element);

/** Nothing, for an element without a range. */
function findRangeFault(element: Element): string | false | undefined {
  const { type, min, max } = element.props;
  if (type !== 'number' || (min ?? max) == null) return undefined;
  const { rangeUnderflow, rangeOverflow } = loadValidity().findFaults(element);
  return rangeUnderflow || rangeOverflow || false;
}

/** As Chromium's own stylesheet has it: a dialog is still there while it closes. */
export const IN_TOP_LAYER = ':-internal-in-top-layer';

/** The pseudo-classes without an argument that the layer can answer, as HTML defines them. */
export const PSEUDO_CLASSES: Readonly<Record<string, Condition>> = {
  ':hover': byState('hover'),
  ':focus': byState('focus'),
  ':focus-visible': byState('focusVisible'),
  ':focus-within': byState('focusWithin'),
  ':active': byState('active'),
  ':disabled': toCondition(isDisabled),
  ':checked': toCondition((element) => element.tag === 'input' && isChecked(element)),
  ':indeterminate': toCondition(isIndeterminate),
  ':open': toCondition(
    (element) => /^(details|dialog|select)$/.test(element.tag) && isOpen(element),
  ),
  ':popover-open': toCondition(({ node }) => node.state.isShowing === true),
  ':modal': toCondition(
    (element) =>
      element.node.state.layer === 'modal' &&
      (isOpen(element) || element.node.state.isShowing === true),
  ),
  [IN_TOP_LAYER]: toCondition(({ node }) => node.state.layer !== undefined),
  [STARTING]: toCondition(({ node }) => node.state.isStarting === true),
  ':valid': byValidity((element) => isValidated(element) && loadValidity().isValid(element)),
  ':invalid': byValidity((element) => isValidated(element) && !loadValidity().isValid(element)),
  ':user-valid': byValidity((element) => isTouched(element) && loadValidity().isValid(element)),
  ':user-invalid': byValidity((element) => isTouched(element) && !loadValidity().isValid(element)),
  ':in-range': byValidity((element) => findRangeFault(element) === false),
  ':out-of-range': byValidity((element) => Boolean(findRangeFault(element))),
  ':enabled': toCondition(
    (element) => (element.isStyled || isControl(element)) && !isDisabled(element),
  ),
  ':required': toCondition((element) => isInput(element) && Boolean(element.props.required)),
  ':optional': toCondition((element) => isInput(element) && !element.props.required),
  ':read-only': toCondition((element) => !isEditable(element)),
  ':read-write': toCondition(isEditable),
  ':placeholder-shown': {
    ...toCondition(
      (element) => holdsText(element) && element.props.placeholder != null && !isFilled(element),
    ),
    states: ['isFilled'],
  },
  ':empty': { ...toCondition(isEmpty), statesInside: [] },
  ':dir(ltr)': toCondition((_, { text }) => text.direction !== 'rtl'),
  ':dir(rtl)': toCondition((_, { text }) => text.direction === 'rtl'),
};
