/** What every part of every primitive has: a tag, or with `asChild` its child, that gets the part's props and the app's. */
import { Children, cloneElement, createElement, isValidElement } from 'react';
import type { ComponentProps, ReactElement, ReactNode, Ref, RefCallback } from 'react';

export type PartProps<Own = unknown> = Omit<ComponentProps<'button'>, keyof Own | 'ref'> &
  Own & { asChild?: boolean; ref?: Ref<HTMLElement> };

type Fields = Record<string, unknown>;
type Handler = (event: { defaultPrevented?: boolean }) => void;
type AnyRef = NonNullable<Ref<unknown>>;

const joined = new WeakMap<AnyRef, WeakMap<AnyRef, RefCallback<unknown>>>();

/** The same two give the same one, so that a render does not set them again. */
function joinRefs(first: AnyRef, second: AnyRef): AnyRef {
  if (!joined.has(first)) joined.set(first, new WeakMap());
  const known = joined.get(first)!;
  if (!known.has(second))
    known.set(second, (element) => {
      for (const ref of [first, second])
        if (typeof ref === 'function') ref(element);
        else ref.current = element;
    });
  return known.get(second)!;
}

/** A result of `tw()` cannot be spread. */
const isPlain = (style: unknown): boolean =>
  Object.getPrototypeOf(style) === Object.prototype &&
  !Array.isArray(style) &&
  Object.getOwnPropertySymbols(style).length === 0;

/** `over` wins. Its handlers run first, and with `mayPrevent` they can keep the others from running. */
export function merge(base: object, over: object, mayPrevent = true): Fields {
  const merged: Fields = { ...base, ...over };
  for (const [name, first] of Object.entries(base)) {
    const second = (over as Fields)[name];
    if (second == null || first == null)
      merged[name] =
        name in over && !/^(on[A-Z]|ref$|style$|className$)/.test(name)
          ? second
          : (second ?? first);
    else if (name === 'ref') merged.ref = joinRefs(first, second as AnyRef);
    else if (name === 'className') merged.className = `${first} ${second}`;
    else if (name === 'style')
      merged.style = isPlain(first) && isPlain(second) ? { ...first, ...second } : [first, second];
    else if (/^on[A-Z]/.test(name))
      merged[name] = (event: Parameters<Handler>[0]) => {
        (second as Handler)(event);
        if (!mayPrevent || !event?.defaultPrevented) first(event);
      };
  }
  return merged;
}

export const Slottable = ({ children }: { children?: ReactNode }): ReactNode => children;

type Parent = ReactElement<{ children?: ReactNode }>;

const isSlottable = (child: ReactNode): child is Parent =>
  isValidElement(child) && child.type === Slottable;

export function Slot({ children, ...props }: { children?: ReactNode }): ReactNode {
  const all = Children.toArray(children);
  const slottable = all.find(isSlottable);
  const child = slottable
    ? slottable.props.children
    : all.length > 1
      ? Children.only(children)
      : Array.isArray(children)
        ? all[0]
        : children;
  if (!isValidElement<Parent['props']>(child)) return null;
  const merged = merge(props, child.props, false);
  // The siblings of a `Slottable` go into its child.
  return slottable
    ? cloneElement(
        child,
        merged,
        ...all.map((one) => (one === slottable ? child.props.children : one)),
      )
    : cloneElement(child, merged);
}

/** Each set of props is laid over those before it. The app's come last. */
export function draw(tag: string, ...all: object[]): ReactElement {
  const { asChild, ...props } = all.reduce<Fields>((base, over) => merge(base, over), {});
  return createElement(asChild ? Slot : tag, props);
}

/** A part that takes nothing but its tag's props. `useOwn` gives those that it adds. */
export const createPart =
  (tag: string, useOwn: () => object = () => ({})) =>
  (props: PartProps): ReactElement =>
    draw(tag, useOwn(), props);

/** The value of an attribute that is either there or not. */
export const flag = (isOn: unknown): '' | undefined => (isOn ? '' : undefined);

export const toState = (isOpen: boolean): string => (isOpen ? 'open' : 'closed');

export const describeDisabled = (disabled: boolean | undefined): object => ({
  disabled,
  'data-disabled': flag(disabled),
});

export const UNSEEN = {
  position: 'absolute',
  width: 1,
  height: 1,
  margin: -1,
  padding: 0,
  borderWidth: 0,
  overflow: 'hidden',
  whiteSpace: 'nowrap',
} as const;
