import { Cache } from '@chainring/finite-fields/internal';
import { lcm } from '@chainring/polynomials/internal';
import type { RingElement } from '../element.js';

/** In {@link Symmetry.orbitOf}, a coordinate that a nontrivial group fixes. */
export const FIXED = -1;

/** A group of permutations that is known to preserve a code. Threads can copy it. */
export interface Symmetry {
  /** Entry i of each is the image of coordinate i. The first has the greatest order. */
  readonly generators: readonly Int32Array[];
  /** The order of the first generator, or 1 if there is none. */
  readonly period: number;
  /** For each coordinate, the number of its orbit, or {@link FIXED}. */
  readonly orbitOf: Int32Array;
  readonly orbitSizes: readonly number[];
  /** The least common multiple of the orbit sizes. */
  readonly commonSize: number;
  /** For each orbit, `commonSize` divided by its size. */
  readonly shares: readonly number[];
  /** If the group just shifts every block of b consecutive coordinates cyclically, b; otherwise 1. */
  readonly blockLength: number;
  /**
   * Over R, a λ with λ² = 1 that multiplies the last entry of each cycle as it returns to the start.
   */
  readonly twist?: RingElement;
}

/** The orbits by least coordinate. For one permutation they are its cycles, each in its own order. */
export function orbitsOf(length: number, generators: readonly ArrayLike<number>[]): number[][] {
  const seen = new Uint8Array(length);
  const orbits = [];
  for (let start = 0; start < length; start++) {
    if (seen[start]) continue;
    const orbit = [start];
    seen[start] = 1;
    for (const coordinate of orbit) {
      for (const images of generators) {
        if (!seen[images[coordinate]]) orbit.push(images[coordinate]);
        seen[images[coordinate]] = 1;
      }
    }
    orbits.push(orbit);
  }
  return orbits;
}

/** The group that some permutations generate. Nothing here checks that they preserve a code. */
export function symmetryFrom(length: number, permutations: readonly ArrayLike<number>[]): Symmetry {
  const orderOf = (images: ArrayLike<number>) =>
    orbitsOf(length, [images]).reduce((order, cycle) => lcm(order, cycle.length), 1);
  const moving = permutations
    .map((images) => ({ images: Int32Array.from(images), order: orderOf(images) }))
    .filter(({ order }) => order > 1)
    .sort((a, b) => b.order - a.order);
  const generators = moving.map(({ images }) => images);
  const period = moving.at(0)?.order ?? 1;

  const orbits = orbitsOf(length, generators).filter((orbit) => orbit.length > 1 || period === 1);
  const orbitOf = new Int32Array(length).fill(FIXED);
  orbits.forEach((orbit, at) => orbit.forEach((coordinate) => (orbitOf[coordinate] = at)));
  const orbitSizes = orbits.map((orbit) => orbit.length);
  const commonSize = orbitSizes.reduce(lcm, 1);
  const shiftsBlocks =
    generators.length === 1 &&
    generators[0].every((image, at) => image === nextInBlock(at, period));
  return {
    generators,
    period,
    orbitOf,
    orbitSizes,
    commonSize,
    shares: orbitSizes.map((size) => commonSize / size),
    blockLength: shiftsBlocks ? period : 1,
  };
}

function nextInBlock(at: number, size: number): number {
  return (at + 1) % size === 0 ? at + 1 - size : at + 1;
}

/** A search asks for the same few shifts millions of times. */
const recent = new Cache<string, Symmetry>(32);

/**
 * The cyclic shift of every block of `size` coordinates at once. For size 1 it is the trivial group.
 *
 * @param border The number of fixed coordinates before each block.
 */
export function blockShift(length: number, size: number, border = 0): Symmetry {
  return recent.get(`${length} ${size} ${border}`, () => {
    const images = new Int32Array(length).map((_, at) => {
      const offset = (at % (size + border)) - border;
      return offset < 0 ? at : at - offset + nextInBlock(offset, size);
    });
    return symmetryFrom(length, [images]);
  });
}

/** The generators that two codes share, which preserve their sum and their intersection. */
export function sharedSymmetry(one?: Symmetry, other?: Symmetry): Symmetry | undefined {
  if (!one || !other || String(one.twist) !== String(other.twist)) return undefined;
  const shared = one.generators.filter((images) =>
    other.generators.some((its) => its.every((image, at) => image === images[at])),
  );
  if (shared.length === one.generators.length) return one;
  return shared.length > 0 ? symmetryFrom(one.orbitOf.length, shared) : undefined;
}
