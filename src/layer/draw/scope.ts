/** What an element inherits where its parent cannot see it. */
import { use } from 'react';
import { AT_REST } from '../conditions/node.js';
import { useEnvironment } from '../environment.js';
import { VariablesContext, type Props, type Variables } from '../rsd.js';
import { readInsets } from '../safe-area.js';
import { compute } from '../style/compute.js';
import { withInsets, withVariables, type Inherited } from '../style/inherited.js';
import { getPageStyle } from '../style/root.js';
import { getSheet } from '../style/sheet.js';
import { inheritFromRsd, useRsdText } from './bridge.js';
import { enclose, FOREIGN, getScrollViewContext, type Surroundings } from './surroundings.js';

/** The variables that the stylesheet sets under an attribute hold below React Strict DOM's own elements too. */
function passMarker(inherited: Inherited, props: Props): Inherited {
  const sheet = getSheet('div', [], inherited.source, undefined, props);
  const node = { tag: 'div', props, classes: [], state: AT_REST, inherited };
  return withVariables(inherited, compute(sheet, node, inherited).inherited.variables);
}

function complete(above: Inherited, variables: Variables, { markers }: Surroundings): Inherited {
  const scope = withVariables(above, variables);
  return markers ? markers.reduce(passMarker, scope) : scope;
}

/** Adds what may have been set between the nearest element of Tailwind's and this place. For use while rendering. */
export function readScope(above: Inherited, surroundings: Surroundings): Inherited {
  const scope = complete(above, use(VariablesContext), surroundings);
  return above.source.table.layer?.hasSafeAreas ? withInsets(scope, readInsets()) : scope;
}

/** The same, as a function that may be called after the render too. */
export function readScopeForLater(surroundings: Surroundings): (above: Inherited) => Inherited {
  const [variables, insets] = [use(VariablesContext), readInsets()];
  return (above) => {
    const scope = complete(above, variables, surroundings);
    return above.source.table.layer?.hasSafeAreas ? withInsets(scope, insets) : scope;
  };
}

/** For a place whose parent need not be Tailwind's. Gives what it inherits from the page of a table, and from all elements above. */
export function useInheritance({
  inherited,
}: Surroundings): (source: Inherited['source']) => Inherited {
  const environment = useEnvironment();
  const text = useRsdText();
  const variables = use(VariablesContext);
  return (source) =>
    inheritFromRsd(inherited ?? getPageStyle(source, environment, variables), text);
}

/** A component may have put a list between an element and the one that told it its place. For use while rendering. */
export function readNearest(surroundings: Surroundings): Surroundings {
  const { scrollView, link, inherited } = surroundings;
  if (scrollView === undefined || scrollView === use(getScrollViewContext())) return surroundings;
  return { slot: FOREIGN, link: enclose(link, inherited) };
}
