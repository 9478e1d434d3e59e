/** The rules that strictwind/postcss places itself, and the markers by which it knows them. */
import { createHash } from 'node:crypto';
import type { Declaration } from '../describe/rules.js';
import type { Zone } from './zones.js';

export interface PlacedRule {
  zone: Exclude<Zone, 'plain'>;
  /** Its position within its class. */
  index: number;
  atRules: readonly string[];
  /** `&` stands for the name that StyleX gives its atom. */
  selector: string;
  /** Its declarations, as CSS. */
  body: string;
}

export interface MarkedRule extends PlacedRule {
  /** Tells its atom from every other. */
  marker: string;
}

export type MarkerKind = PlacedRule['zone'] | 'important' | 'bundle';

export interface Marker {
  text: string;
  kind: MarkerKind;
  index: number;
}

const MARKER = /@supports \(strictwind: (early|late|important|bundle) \w+ (\d+)\)/;

export function hashText(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 10);
}

/**
 * A condition that no browser meets. It makes the atom its class's own, so that it has one place
 * in Tailwind's order, and it disarms the copy that any other StyleX plugin emits out of order.
 */
export function printMarker(kind: MarkerKind, classHash: string, index: number): string {
  return `@supports (strictwind: ${kind} c${classHash} ${index})`;
}

export function findMarker(css: string): Marker | undefined {
  const [text, kind, index] = MARKER.exec(css) ?? [];
  return text ? { text, kind: kind as MarkerKind, index: Number(index) } : undefined;
}

export function printDeclaration({ property, value, important }: Declaration): string {
  return `${property}:${value}${important ? '!important' : ''}`;
}
