import type { Element, StateName } from '../document/node.js';
import { isChecked, isControl, isDisabled, isIndeterminate, isOpen } from '../document/state.js';
import { getBoxTag, isField } from '../document/tags.js';
import { isEmpty } from '../document/traversal.js';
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

/** The pseudo-classes without an argument that the layer can answer, as HTML defines them. */
export const PSEUDO_CLASSES: Readonly<Record<string, Condition>> = {
  ':hover': byState('hover'),
  ':focus': byState('focus'),
  ':focus-within': byState('focusWithin'),
  ':active': byState('active'),
  ':disabled': toCondition(isDisabled),
  ':checked': toCondition((element) => element.tag === 'input' && isChecked(element)),
  ':indeterminate': toCondition(isIndeterminate),
  ':open': toCondition((element) => /^(details|select)$/.test(element.tag) && isOpen(element)),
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
