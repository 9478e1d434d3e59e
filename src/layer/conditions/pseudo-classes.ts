import type { ElementNode, StateName } from './node.js';

interface PseudoClass {
  matches: (node: ElementNode) => boolean;
  /** The state that it reads. */
  state?: StateName;
}

const isField = ({ tag }: ElementNode): boolean => tag === 'input' || tag === 'textarea';
const isInput = (node: ElementNode): boolean => isField(node) || node.tag === 'select';
const isControl = (node: ElementNode): boolean =>
  isInput(node) || /^(button|fieldset|optgroup|option)$/.test(node.tag);
const isEditable = (node: ElementNode): boolean =>
  isField(node) && !node.props.readOnly && !node.props.disabled;

const byState = (state: StateName): PseudoClass => ({
  matches: (node) => node.state[state] === true,
  state,
});

function isFilled({ props, state }: ElementNode): boolean {
  if (props.value != null) return props.value !== '';
  return state.isFilled ?? `${props.defaultValue ?? ''}` !== '';
}

function isBlank(child: unknown): boolean {
  if (Array.isArray(child)) return child.every(isBlank);
  return child == null || child === '' || typeof child === 'boolean';
}

/** The pseudo-classes without an argument that the layer can answer, as HTML defines them. */
export const PSEUDO_CLASSES: Readonly<Record<string, PseudoClass>> = {
  ':hover': byState('hover'),
  ':focus': byState('focus'),
  ':focus-within': byState('focusWithin'),
  ':active': byState('active'),
  ':disabled': { matches: (node) => isControl(node) && Boolean(node.props.disabled) },
  ':enabled': { matches: (node) => isControl(node) && !node.props.disabled },
  ':required': { matches: (node) => isInput(node) && Boolean(node.props.required) },
  ':optional': { matches: (node) => isInput(node) && !node.props.required },
  ':read-only': { matches: (node) => !isEditable(node) },
  ':read-write': { matches: isEditable },
  ':placeholder-shown': {
    matches: (node) => isField(node) && node.props.placeholder != null && !isFilled(node),
    state: 'isFilled',
  },
  ':empty': { matches: ({ props }) => isBlank(props.children) },
  ':dir(ltr)': { matches: ({ inherited }) => inherited.text.direction !== 'rtl' },
  ':dir(rtl)': { matches: ({ inherited }) => inherited.text.direction === 'rtl' },
};
