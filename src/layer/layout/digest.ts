/** A number that changes whenever a box's content could take up other room, and so has to be measured again. */
import type { Box, Child } from '../boxes/box.js';
import { describeGeometry, lookInside } from '../boxes/layout-cache.js';
import { summarizeView } from '../document/fiber.js';
import { cacheFor } from '../cache.js';
import type { Computed } from '../style/compute.js';
import { getNaturalSize } from './image.js';

const mix = (digest: number, next: number): number => (Math.imul(digest, 31) + next) | 0;

function digestText(text: string): number {
  let digest = text.length;
  for (let index = 0; index < text.length; index++) digest = mix(digest, text.charCodeAt(index));
  return digest;
}

const digestStyle = cacheFor((style: Computed) => digestText(describeGeometry(style)));

function digestChildren(digest: number, child: Child): number {
  if (child.kind === 'group') return child.children.reduce(digestChildren, digest);
  if (child.kind === 'foreign' && child.view) {
    const nested = child.view.nested.map(({ element }) => getDigest(element.box!));
    return nested.reduce(mix, mix(digest, digestText(summarizeView(child.view))));
  }
  if (child.kind !== 'box') return mix(digest, digestText(child.text ?? ''));
  const own = getDigest(child);
  // A grid takes up other room once it has measured its own items.
  const ended = Object.values(child.node.measured?.measurePasses ?? {});
  return mix(mix(digest, own), ended.filter((pass) => pass.digest === own).length);
}

function findDigest(box: Box): number {
  const { width = 0, height = 0 } = (box.tag === 'img' && getNaturalSize(box)) || {};
  return box.children.reduce(digestChildren, mix(mix(digestStyle(box.style), width), height));
}

export const getDigest = (box: Box): number => (lookInside(box).digest ??= findDigest(box));

/** The same for its words alone. */
export function digestWords(child: Child): number {
  if (!('children' in child)) return digestText(child.text ?? '');
  const find = (): number => child.children.map(digestWords).reduce(mix, 0);
  return child.kind === 'box' ? (lookInside(child).words ??= find()) : find();
}
