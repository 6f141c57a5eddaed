// All weights of a binary self-dual code and of its shadow, from the counts of its low weights.
import { InputError } from '@chainring/finite-fields';
import {
  argumentError,
  checkLimit,
  checkList,
  serialisable,
} from '@chainring/finite-fields/internal';
import { selfDualBound, type SelfDualType } from '../rains-bound.js';
import { gleason, gleasonReach } from './gleason.js';
import { shadowWeights, solveCounts, termCount } from './shadow.js';
import { parametersOf, type EnumeratorParameters } from './parameters.js';

/** The basis takes about n³/40 additions of long integers. */
const MAX_LENGTH = 1024;

/** The weights of a binary self-dual code. In JSON the counts are decimal strings. */
export interface SelfDualEnumerator {
  readonly type: SelfDualType;
  /** `weights[w]` codewords have weight w. */
  readonly weights: bigint[];
  /** The same for the shadow. A Type II code is its own shadow. */
  readonly shadow: bigint[];
  /** Only for Type I. */
  readonly enumerator?: EnumeratorParameters;
}

/** The distance, or the least that it can be if no count so far is positive. */
export function leastDistance(counts: readonly bigint[]): number {
  const first = counts.findIndex((count, weight) => weight > 0 && count > 0n);
  return first > 0 ? first : counts.length + (counts.length % 2);
}

/**
 * The weight up to which a Type I code must be counted, at least: the shadow's counts that are then
 * left open are those up to weight d/2, which have only a few possible values.
 */
function leastReach(length: number, distance: number): number {
  const terms = termCount(length);
  const bounded = shadowWeights(length, terms).filter((weight) => 2 * weight <= distance);
  return 2 * Math.max(0, terms - 1 - bounded.length);
}

/** The weights of the shadow whose counts, with those of a Type I code up to a weight, fix all others. */
export function openShadowWeights(length: number, reach: number): number[] {
  return shadowWeights(length, termCount(length) - (reach >> 1) - 1);
}

/**
 * The sum of two vectors of the shadow is a codeword. So those of weight d/2 are disjoint, and one of
 * weight w < d/2 is the only one below d − w.
 */
function mostInShadow(length: number, distance: number, weight: number): number {
  if (weight === 0) return 0;
  return 2 * weight < distance ? 1 : 2 * weight > distance ? Infinity : Math.floor(length / weight);
}

function isPossibleShadow(shadow: readonly bigint[], distance: number): boolean {
  const least = shadow.findIndex((count) => count > 0n);
  return (
    shadow[least] <= mostInShadow(shadow.length - 1, distance, least) &&
    !shadow.some((count, weight) => count > 0n && weight > least && weight + least < distance)
  );
}

/** The enumerators of Type I that the counts leave possible, or null if they are too few to tell. */
function typeOneCandidates(length: number, counts: readonly bigint[]) {
  const distance = leastDistance(counts);
  if (counts.length <= leastReach(length, distance)) return null;
  checkLimit('the length for a weight enumerator', length, MAX_LENGTH);
  const even = counts.filter((_, weight) => weight % 2 === 0);
  const open = openShadowWeights(length, counts.length - 1);
  // At most one of the open counts is positive.
  const choices = [open.map(() => 0n)];
  for (const weight of open) {
    for (let count = mostInShadow(length, distance, weight); count > 0; count--)
      choices.push(open.map((each) => BigInt(each === weight ? count : 0)));
  }
  const scale = 1n << BigInt(length);
  return choices.flatMap((choice) => {
    const scaled = solveCounts(length, even, choice);
    if (scaled.weights.concat(scaled.shadow).some((count) => count % scale !== 0n)) return [];
    const [weights, shadow] = [scaled.weights, scaled.shadow].map((all) =>
      all.map((count) => count / scale),
    );
    return isPossibleShadow(shadow, leastDistance(weights))
      ? [{ type: 'I' as const, weights, shadow }]
      : [];
  });
}

function typeTwoCandidates(length: number, counts: readonly bigint[]) {
  if (length % 8 !== 0 || counts.some((count, weight) => count > 0n && weight % 4 !== 0)) return [];
  if (counts.length <= gleasonReach(length, 4)) return null;
  checkLimit('the length for a weight enumerator', length, MAX_LENGTH);
  const weights = gleason(counts, length, 4);
  return [{ type: 'II' as const, weights, shadow: weights.slice() }];
}

/**
 * The weights of a binary self-dual code and of its shadow, and the parameters of its enumerator,
 * from its first counts. It is null if the counts leave more than one enumerator possible.
 *
 * @example
 * ```js
 * import { formatEnumerator, selfDualEnumerator } from '@chainring/selfdual';
 *
 * const counts = [1, ...Array(11).fill(0), 602, 0, 14640];
 * console.log(formatEnumerator(selfDualEnumerator(68, counts).enumerator)); // W68,2 with β = 40, γ = 0
 * console.log(selfDualEnumerator(68, counts.slice(0, 13))); // null
 * ```
 *
 * @param counts `counts[w]` words have weight w, for each w from 0 up to some weight.
 * @param type Where it is known, fewer counts may do.
 * @throws InputError if Gleason's theorem and the shadow rule these counts out.
 */
export function selfDualEnumerator(
  length: number,
  counts: readonly (bigint | number)[],
  type?: SelfDualType,
): SelfDualEnumerator | null {
  selfDualBound(length, type);
  checkList('counts', counts);
  const isCount = (each: unknown) => typeof each === 'bigint' || Number.isSafeInteger(each);
  if (!Array.from(counts).every(isCount) || counts[0] != 1)
    throw argumentError('counts', 'an array of whole numbers by weight, from A0 = 1 on', counts);
  const known = counts.map(BigInt);
  const first = type === 'II' ? [] : typeOneCandidates(length, known);
  const second = type === 'I' ? [] : typeTwoCandidates(length, known);
  if (!first || !second) return null;
  const possible = [...first, ...second].filter(
    ({ weights, shadow }) =>
      known.every((count, weight) => count === (weights.at(weight) ?? 0n)) &&
      weights.concat(shadow).every((count) => count >= 0n),
  );
  if (possible.length > 1) return null;
  if (possible.length === 0) {
    throw new InputError(
      `no binary self-dual code of length ${length}${type ? ` and Type ${type}` : ''} has these counts`,
      { argument: 'counts', value: counts },
    );
  }
  const [found] = possible;
  if (found.type === 'II') return serialisable(found);
  return serialisable({ ...found, enumerator: parametersOf(found.weights, found.shadow) });
}
