/** What an element inherits through React's contexts, which others than the layer may have changed. */
import { use } from 'react';
import { createElement } from '../document/create.js';
import type { Parent } from '../document/parent.js';
import { inheritFromRsd, useRsdText } from '../hosts/rsd-bridge.js';
import { useEnvironment } from '../platform/environment.js';
import { VariablesContext, type Props, type Variables } from '../platform/rsd.js';
import { readInsets } from '../platform/safe-area.js';
import { compute } from '../style/compute.js';
import { derive, takeVariables, withInsets, type Inherited } from '../style/inherited.js';
import { getPageStyle, isUnstyled } from '../style/root.js';
import type { Source } from '../style/rules.js';
import { getSheet } from '../style/sheet.js';

/** The variables that the stylesheet sets under an attribute hold below React Strict DOM's own elements too. */
function passMarker(inherited: Inherited, props: Props): Inherited {
  const element = createElement('div', props, []);
  const { variables } = compute(getSheet(element, inherited.source), element, inherited).inherited;
  return variables === inherited.variables ? inherited : derive(inherited, {}, variables);
}

function complete(
  above: Inherited,
  { markers }: Parent,
  variables: Variables,
  getInsets: typeof readInsets,
): Inherited {
  const own = takeVariables(above, variables);
  const marked = markers ? markers.reduce(passMarker, own) : own;
  return above.source.table.layer?.hasSafeAreas ? withInsets(marked, getInsets()) : marked;
}

/** For a child of an element of Tailwind's. For use while rendering. */
export function readInherited(parent: Parent): Inherited {
  return complete(parent.scope!.inherited, parent, use(VariablesContext), readInsets);
}

/** For a place whose parent need not be Tailwind's. Gives what it inherits from the page of a table, and from all elements above. */
export function useInheritance(parent: Parent): (source: Source) => Inherited {
  const environment = useEnvironment();
  const text = useRsdText();
  const [variables, insets] = [use(VariablesContext), readInsets()];
  const above = parent.scope?.inherited;
  return (source) => {
    const isOwn = above !== undefined && !isUnstyled(above);
    const base = isOwn ? above : getPageStyle(source, environment, variables);
    // Unless it has been bridged, React Strict DOM's text styles are from further up than the layer's.
    const own = isOwn && !parent.isBridged ? base : inheritFromRsd(base, text);
    return complete(own, parent, variables, () => insets);
  };
}
