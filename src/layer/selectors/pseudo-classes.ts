import type { Element, StateName } from '../document/node.js';
import { isField } from '../document/tags.js';
import { isEmpty } from '../document/traversal.js';
import { toCondition, type Condition } from './condition.js';

const isInput = ({ tag }: Element): boolean => isField(tag) || tag === 'select';
const isControl = (element: Element): boolean =>
  isInput(element) || /^(button|fieldset|optgroup|option)$/.test(element.tag);
const isEditable = ({ tag, props }: Element): boolean =>
  isField(tag) && !props.readOnly && !props.disabled;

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
  ':disabled': toCondition((element) => isControl(element) && Boolean(element.props.disabled)),
  ':enabled': toCondition((element) => isControl(element) && !element.props.disabled),
  ':required': toCondition((element) => isInput(element) && Boolean(element.props.required)),
  ':optional': toCondition((element) => isInput(element) && !element.props.required),
  ':read-only': toCondition((element) => !isEditable(element)),
  ':read-write': toCondition(isEditable),
  ':placeholder-shown': {
    ...toCondition(
      (element) => isField(element.tag) && element.props.placeholder != null && !isFilled(element),
    ),
    states: ['isFilled'],
  },
  ':empty': { ...toCondition(isEmpty), statesInside: [] },
  ':dir(ltr)': toCondition((_, { text }) => text.direction !== 'rtl'),
  ':dir(rtl)': toCondition((_, { text }) => text.direction === 'rtl'),
};
