/** Computes styles that belong to no element, as if they were an element's at that place in the document. */
import { useLayoutEffect, useReducer } from 'react';
import type { Document, Element } from '../document/node.js';
import { answer } from '../selectors/condition.js';
import { compute, type Computed } from '../style/compute.js';
import type { Inherited } from '../style/inherited.js';
import { getSheet, type Handed, type Sheet } from '../style/sheet.js';

export interface Resolved {
  element: Element;
  sheet: Sheet;
  style: Computed;
}

export type Resolve = (element: Element, inherited: Inherited, handed?: Handed) => Resolved;

/** The component renders again whenever one of the styles that it has resolved would change. */
export function useResolver(document: Document | undefined): Resolve {
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const checks: (() => boolean)[] = [];

  const observer = (): void => void (checks.some((hasChanged) => hasChanged()) && refresh());
  let isCommitted = false;

  // Most styles depend on no other element, and then an update of the document costs the component nothing.
  useLayoutEffect(() => {
    isCommitted = true;
    if (checks.length > 0) document?.observers.add(observer);
    return () => {
      isCommitted = false;
      document?.observers.delete(observer);
    };
  });

  return (element, inherited, handed) => {
    const sheet = getSheet(element, inherited.source, handed);
    if (sheet.isRelational) {
      const ask = (): string => answer(sheet.conditions, element, inherited);
      const first = ask();
      checks.push(() => ask() !== first);
      if (isCommitted) document?.observers.add(observer);
    }
    return { element, sheet, style: compute(sheet, element, inherited) };
  };
}
