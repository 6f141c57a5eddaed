// The maps x ↦ x^a with a coprime to the length, each with a power of the Frobenius map on the
// coefficients. They keep a code's family, dimension, hull dimension and distance, so one code of
// each orbit is enough. With a twist, λ^a must be the image of λ under that power of the Frobenius map.
import {
  decompositionOf,
  multiplyScalars,
  relationOf,
  type Automorphism,
  type Block,
  type LocalIdeal,
  type Stratum,
} from '@chainring/chain-ring-ideals/internal';
import { Cache } from '@chainring/finite-fields/internal';
import type { CyclicRing } from '@chainring/hull';
import { gcd, rootsOf } from '@chainring/polynomials/internal';

/** A twist of greater order leaves only the identity. */
const MAX_TWIST_ORDER = 256;

/** Where a stratum goes: its first choice to `origin`, to which each bit of an offset adds a column. */
interface StratumImage {
  readonly stratum: Stratum;
  readonly origin: bigint;
  readonly columns: bigint[];
}

/** The index at a block of the image of some ideals. The family must be invariant under the map. */
export function indexOfImage(
  block: Block,
  ideals: readonly LocalIdeal[],
  map: Automorphism,
): bigint {
  const index = block.indexOf(ideals.map((ideal, at) => block.rings[at].image(ideal, map)));
  if (index === undefined) throw new Error('an isometry took a code out of its family');
  return index;
}

/** How one multiplier fills a block from another, its source. */
export class Multiplier {
  readonly #substitution: Automorphism;
  readonly #blocks: readonly Block[];
  readonly #images: Cache<string, StratumImage>;
  readonly sources: Uint16Array;
  /** Whether the two factors of the source are exchanged. */
  readonly #swaps: Uint8Array;

  constructor(
    substitution: Automorphism,
    blocks: readonly Block[],
    sourceFactor: (position: number) => { block: number; second: boolean },
    images: Cache<string, StratumImage>,
  ) {
    const origins = blocks.map(({ positions }) => sourceFactor(positions[0]));
    this.#substitution = substitution;
    this.#blocks = blocks;
    this.#images = images;
    this.sources = Uint16Array.from(origins, ({ block }) => block);
    this.#swaps = Uint8Array.from(origins, ({ second }) => Number(second));
  }

  /** The same for two multipliers that move the factors alike. */
  get movement(): string {
    return `${this.sources.join()} ${this.#swaps.join('')}`;
  }

  /** The stratum of a block's image, given the stratum of its source. */
  stratum(block: number, source: Stratum): Stratum {
    const known = this.#blocks[block].imageStratum(source, this.#swaps[block] === 1);
    return known ?? this.#imageOf(block, source).stratum;
  }

  /** The offset of a block's image in its stratum, which is affine in the bits of the source's. */
  offset(block: number, source: Stratum, offset: bigint): bigint {
    if (source.size === 1n) return 0n;
    const { stratum, origin, columns } = this.#imageOf(block, source);
    const bits = offset > 0n ? offset.toString(2) : '';
    let image = origin;
    for (let bit = 0; bit < bits.length; bit++) {
      columns[bit] ??= (this.#mapIndex(block, source, 1n << BigInt(bit)) - stratum.start) ^ origin;
      if (bits[bits.length - 1 - bit] === '1') image ^= columns[bit];
    }
    return image;
  }

  #imageOf(block: number, source: Stratum): StratumImage {
    const { multiplier, frobenius } = this.#substitution;
    const key = `${multiplier} ${frobenius} ${block} ${source.start}`;
    return this.#images.get(key, () => {
      const target = this.#blocks[block];
      const known = target.imageStratum(source, this.#swaps[block] === 1);
      const index = known?.start ?? this.#mapIndex(block, source, 0n);
      const stratum = known ?? target.strata.locate(index);
      return { stratum, origin: index - stratum.start, columns: [] };
    });
  }

  #mapIndex(block: number, source: Stratum, offset: bigint): bigint {
    const ideals = this.#blocks[this.sources[block]].at(source.start + offset, source);
    const ordered = this.#swaps[block] ? ideals.toReversed() : ideals;
    return indexOfImage(this.#blocks[block], ordered, this.#substitution);
  }
}

/** λ, λ², …, 1, or a part of them that is longer than the limit. */
function twistPowers(ring: CyclicRing): string[] {
  const { field, twist } = relationOf(ring);
  const powers = new Set<string>();
  for (let power = twist; !powers.has(power.join()) && powers.size <= MAX_TWIST_ORDER;) {
    powers.add(power.join());
    power = multiplyScalars(field, power, twist);
  }
  return [...powers];
}

/** The group, with the identity first. Where ideals have no digits, it keeps one of those that act alike. */
export function multipliersOf(
  ring: CyclicRing,
  blocks: readonly Block[],
  frobeniusPowers: readonly number[],
): Multiplier[] {
  const { cosets, e, relation } = decompositionOf(ring);
  const { field, twist } = relation;
  const n = (ring.length / e) * rootsOf(field, relation).r;
  const powers = twistPowers(ring);
  const holders: { block: number; second: boolean }[] = [];
  blocks.forEach(({ positions }, block) => {
    positions.forEach((position, at) => {
      for (const root of cosets[position]) holders[root] = { block, second: at > 0 };
    });
  });
  const images = new Cache<string, StratumImage>(50_000);
  const multipliers = new Map<unknown, Multiplier>();
  for (const frobenius of frobeniusPowers) {
    // The value of c(x^a) at a root is that of c at the root's a-th power. Raising the coefficients
    // to the power 2^j undoes 2^j in that exponent, and q fixes the factors.
    const undo = (2 ** ring.m / frobenius) % n;
    const first = powers.indexOf(twist.map((digit) => field.power(digit, frobenius)).join()) + 1;
    const last = powers.length > MAX_TWIST_ORDER ? 1 : ring.length * powers.length;
    for (let a = first; first > 0 && a <= last; a += powers.length) {
      if (gcd(a, ring.length) > 1) continue;
      const sourceFactor = (position: number) =>
        holders[(((a * undo) % n) * cosets[position][0]) % n];
      const multiplier = new Multiplier(
        { multiplier: a, frobenius: Math.log2(frobenius) },
        blocks,
        sourceFactor,
        images,
      );
      const key = ring.k > 1 && e > 1 ? multiplier : multiplier.movement;
      if (!multipliers.has(key)) multipliers.set(key, multiplier);
    }
  }
  return [...multipliers.values()];
}
