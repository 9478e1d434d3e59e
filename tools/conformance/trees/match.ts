import { intersect, type Mark } from './mark.js';

const PLACE_TOLERANCE = 2;
const LENGTH_TOLERANCE = 0.51;
const CHANNEL_TOLERANCE = 3;

/** A browser draws these markers as shapes, and native as glyphs, so only their line is compared. */
const BULLET = /^word "[•◦■▸▾]"$/;

function measureDistance(a: Mark, b: Mark): number {
  const vertical = [a.y - b.y, a.y + a.height - b.y - b.height];
  const horizontal = BULLET.test(a.kind) ? [] : [a.x - b.x, a.x + a.width - b.x - b.width];
  return Math.max(...[...vertical, ...horizontal].map(Math.abs));
}

function isSameTrait(a: string | number | undefined, b: string | number | undefined): boolean {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) <= LENGTH_TOLERANCE;
  const [partsA, partsB] = [a, b].map((one) => `${one}`.split(/(#[\da-f]{8}|-?[\d.]+)/)) as [
    string[],
    string[],
  ];
  return (
    partsA.length === partsB.length && partsA.every((part, at) => isSamePart(part, partsB[at]!))
  );
}

function isSamePart(a: string, b: string): boolean {
  if (/^-?[\d.]+$/.test(a))
    return Math.abs(Number(a) - Number(b)) <= Math.max(0.011, Math.abs(Number(a)) / 100);
  if (!a.startsWith('#') || !b.startsWith('#')) return a === b;
  const read = (color: unknown, at: number): number => parseInt(`${color}`.slice(at, at + 2), 16);
  return [1, 3, 5, 7].every((at) => Math.abs(read(a, at) - read(b, at)) <= CHANNEL_TOLERANCE);
}

function findOtherTrait(a: Mark, b: Mark): string | undefined {
  return Object.keys({ ...a.traits, ...b.traits }).find(
    (name) => !isSameTrait(a.traits[name], b.traits[name]),
  );
}

function locate({ x, y, width, height }: Mark): string {
  return `${Math.round(x)},${Math.round(y)} (${Math.round(width)}x${Math.round(height)})`;
}

function explainMiss(mark: Mark, candidates: readonly Mark[]): string {
  const rank = (other: Mark): number =>
    measureDistance(mark, other) + (findOtherTrait(mark, other) ? 20 : 0);
  const [nearest] = candidates
    .filter(({ kind }) => kind === mark.kind)
    .sort((a, b) => rank(a) - rank(b));
  const subject = `the ${mark.kind} at ${locate(mark)}`;
  if (!nearest) return `${subject} is missing`;
  if (measureDistance(mark, nearest) > PLACE_TOLERANCE)
    return `${subject} is at ${locate(nearest)}`;
  const trait = findOtherTrait(mark, nearest)!;
  return `${subject} has ${trait} ${nearest.traits[trait] ?? 'none'}, not ${mark.traits[trait] ?? 'none'}`;
}

/** Whether it shows which of two marks is on top. */
function isOrderSeen(a: Mark, b: Mark): boolean {
  if (!a.fill || !b.fill) return false;
  const { width, height } = intersect(a.fill, b.fill);
  if (Math.min(width, height) <= PLACE_TOLERANCE) return false;
  if (a.kind !== 'box' || b.kind !== 'box') return a.kind === 'box' || b.kind === 'box';
  return Boolean(a.traits.image ?? b.traits.image ?? findOtherTrait(a, b));
}

/** `places` says for each expected mark where its twin stands in the other picture. */
function findCovered(expected: readonly Mark[], places: readonly number[]): string | undefined {
  for (const [at, upper] of expected.entries()) {
    const lower = expected.find(
      (mark, index) => index < at && places[index]! > places[at]! && isOrderSeen(mark, upper),
    );
    if (lower)
      return `the ${upper.kind} at ${locate(upper)} is under the ${lower.kind} at ${locate(lower)}`;
  }
  return undefined;
}

/** Pairs each mark of Tailwind's picture with a twin. Describes the first that has none, or else the first that is covered. */
export function findDifference(
  expected: readonly Mark[],
  actual: readonly Mark[],
): string | undefined {
  const unpaired = [...actual];
  const places = expected.map((mark) => {
    const twin = unpaired.findIndex(
      (other) =>
        other.kind === mark.kind &&
        measureDistance(mark, other) <= PLACE_TOLERANCE &&
        !findOtherTrait(mark, other),
    );
    return twin < 0 ? twin : actual.indexOf(unpaired.splice(twin, 1)[0]!);
  });
  if (places.includes(-1)) return explainMiss(expected[places.indexOf(-1)]!, unpaired);
  if (unpaired[0]) return `the ${unpaired[0].kind} at ${locate(unpaired[0])} is left over`;
  return findCovered(expected, places);
}
