import { use, type ComponentType, type ReactNode } from 'react';
import { copyStatics, getName } from '../../react/statics.js';
import type { StyledOptions } from '../../react/styled-types.js';
import { tagsOfStyled } from '../document/children.js';
import { findOrigin, listLeaves } from '../document/leaves.js';
import { ParentContext } from '../document/parent.js';
import type { StyledHostProps } from '../hosts/callers.js';
import { addRef } from '../hosts/refs.js';
import { useRsdText } from '../hosts/rsd-bridge.js';
import { listen } from '../input/listen.js';
import type { Props } from '../platform/rsd.js';
import { useInheritance } from '../render/inheritance.js';
import { OutermostElement } from '../render/outermost.js';
import { isUnstyled, NO_TABLE } from '../style/root.js';
import { finishProps, isOurs } from './finish-props.js';
import { reportUnreachable } from './plain-style.js';
import { useResolver } from './resolver.js';
import { findKind } from './kind.js';

/** What a style function gives while nothing is pressed decides the component's place, and what its children inherit. */
function readAtRest(style: unknown): unknown {
  try {
    return typeof style === 'function'
      ? style({ pressed: false, hovered: false, focused: false })
      : style;
  } catch {
    // It takes other arguments than a `Pressable`'s, and is called with those later.
    return undefined;
  }
}

export function styled(
  Component: ComponentType<Props>,
  options: StyledOptions<Props> = {},
): ComponentType<Props> {
  const ownName = getName(Component);
  const name = `styled(${ownName})`;
  const { tag = '' } = options;

  function StyledHost({
    element,
    sheet,
    computed,
    outer,
    placed,
    gauge,
    overlay,
  }: StyledHostProps): ReactNode {
    const { node, props } = element;
    const resolve = useResolver(node.document);
    const { color } = useRsdText();
    const inherit = useInheritance(use(ParentContext));
    const own = isUnstyled(outer) ? undefined : { element, sheet, style: computed };
    if (process.env.NODE_ENV !== 'production' && own) reportUnreachable(name, computed, sheet);

    const resolveOther = (leaves: readonly object[], isPart: boolean) => {
      const source = findOrigin(leaves) ?? outer.source;
      const inherited = !own ? inherit(source) : isPart ? computed.inherited : outer;
      if (isUnstyled(inherited)) return undefined;
      const handed = isPart ? undefined : element.box!.scope.rules;
      return resolve({ ...element, tag: isPart ? '' : tag, leaves }, inherited, handed);
    };
    const finished = finishProps(
      { kind: findKind(ownName, options, props), options, props, placed, resolve: resolveOther },
      own,
      overlay,
    );
    // Under React Strict DOM's own elements alone, there is still a colour to inherit.
    for (const [prop, key] of Object.entries(options.props ?? {}))
      if (key === 'color' && color !== undefined) finished[prop] ??= color;
    listen(element.box!, finished, 'styled');
    if (gauge || node.host?.moves) addRef(node, finished, gauge, props.ref);
    if (node.host?.moves) finished.collapsable ??= false;
    return <Component {...finished} />;
  }

  function Styled(props: Props): ReactNode {
    const parent = use(ParentContext);
    const inherit = useInheritance(parent);
    const leaves = listLeaves(readAtRest(props.style)).filter(isOurs);
    const inherited = inherit(findOrigin(leaves) ?? NO_TABLE);
    return (
      <OutermostElement
        tag={tag}
        props={props}
        leaves={leaves}
        parent={parent}
        inherited={inherited}
        StyledHost={StyledHost}
      />
    );
  }

  tagsOfStyled.set(Styled, tag);
  return copyStatics(Styled, Component, name);
}
