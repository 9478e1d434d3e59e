/** What a component of another kind is, as far as styling it has to know. */
import type { StyledOptions } from '../../react/styled-types.js';
import type { Props } from '../platform/rsd.js';

export type Kind = NonNullable<StyledOptions<Props>['kind']>;

/** A wrapper has its component's name in its own, as `Animated(ScrollView)` has. */
const BY_NAME: [Kind, RegExp][] = [
  ['field', /Text(Input|Field)\)*$/],
  ['scroller', /(ScrollView|(Flat|Flash|Section|Virtualized|Legend)List)\w*\)*$/],
  ['text', /Text\)*$/],
];

const OF_SCROLLER = [
  'contentContainerStyle',
  'renderItem',
  'refreshControl',
  'keyboardShouldPersistTaps',
  'showsVerticalScrollIndicator',
  'showsHorizontalScrollIndicator',
];

const isText = (children: unknown): boolean =>
  Array.isArray(children)
    ? children.some(isText)
    : typeof children === 'string' || typeof children === 'number';

/** By what it is told, or else by what it is given, or else by its name. */
export function findKind(name: string, { kind }: StyledOptions<Props>, props: Props): Kind {
  if (kind) return kind;
  if ('onChangeText' in props || 'secureTextEntry' in props) return 'field';
  if (OF_SCROLLER.some((prop) => prop in props)) return 'scroller';
  return (
    BY_NAME.find(([, pattern]) => pattern.test(name))?.[0] ??
    (isText(props.children) ? 'text' : 'view')
  );
}
