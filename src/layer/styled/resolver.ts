/** Computes styles for something that is no `html.*` element, as if it were one at that place in the tree. */
import { use, useLayoutEffect, useReducer } from 'react';
import { AT_REST, type ElementNode, type State } from '../conditions/node.js';
import { answerAll, watchAnswers } from '../draw/relations.js';
import { readNearest, readScopeForLater, useInheritance } from '../draw/scope.js';
import { SurroundingsContext, type Surroundings } from '../draw/surroundings.js';
import type { Props } from '../rsd.js';
import { compute, type Computed } from '../style/compute.js';
import { findOrigin } from '../style/leaves.js';
import { getSheet, type Sheet } from '../style/sheet.js';
import { STYLED_TAG } from '../style/tags.js';

export interface Resolved {
  node: ElementNode;
  sheet: Sheet;
  style: Computed;
}

export interface Resolver {
  near: Surroundings;
  /** For the thing itself. Nothing, where neither its styles nor an element above name a table. */
  resolve: (leaves: readonly object[], state?: State) => Resolved | undefined;
  /** For a part of it, such as a list's content, which inherits from `whole`. */
  resolvePart: (leaves: readonly object[], whole: Resolved | undefined) => Resolved | undefined;
}

/** The component renders again whenever one of the styles that it has resolved would change. */
export function useResolver(props: Props, isChild: boolean): Resolver {
  const surroundings = use(SurroundingsContext);
  const inherit = useInheritance(surroundings);
  const near = readNearest(surroundings);
  const complete = readScopeForLater(surroundings);
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const watched: Resolved[] = [];
  const seen: string[] = [];

  function find(
    leaves: readonly object[],
    state: State,
    whole?: Resolved,
    isPart = false,
  ): Resolved | undefined {
    const source = findOrigin(leaves) ?? surroundings.inherited?.source;
    if (!source) return undefined;
    const inherited = whole?.style.inherited ?? complete(inherit(source));
    const sheet = getSheet(
      STYLED_TAG,
      leaves,
      source,
      isChild && !isPart ? near.childRules : undefined,
      props,
    );
    const { classes, pseudo } = sheet;
    const node = {
      tag: STYLED_TAG,
      props,
      classes,
      pseudo,
      state: whole?.node.state ?? state,
      inherited,
      link: near.link,
    };
    const resolved = { node, sheet, style: compute(sheet, node, inherited) };
    if (sheet.isRelational || sheet.asksForPlace) {
      watched.push(resolved);
      seen.push(answerAll(sheet, node));
    }
    return resolved;
  }

  useLayoutEffect(() => {
    const listAnswers = (): string =>
      watched.map(({ sheet, node }) => answerAll(sheet, node)).join('');
    return watchAnswers(listAnswers, near.link, true, refresh, seen.join(''))();
  });
  return {
    near,
    resolve: (leaves, state = AT_REST) => find(leaves, state),
    resolvePart: (leaves, whole) => find(leaves, AT_REST, whole, true),
  };
}
