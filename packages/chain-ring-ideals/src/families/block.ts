import type { LocalIdeal, LocalRing } from '../local-ring.js';
import type { FamilyRule } from './rule.js';
import type { Strata, Stratum } from './strata.js';

/** The numbered choices of a family at one factor or one reciprocal pair. */
export class Block {
  constructor(
    /** The positions of the block's factors among the ring's. */
    readonly positions: readonly number[],
    readonly rings: readonly LocalRing[],
    readonly strata: Strata,
    readonly dualise?: FamilyRule['dualise'],
  ) {}

  /** The dimensions over GF(2^m) that the choices have. */
  get dimensions(): number[] {
    const [{ factor, k, e }] = this.rings;
    const full = 2 * k * e;
    return [...this.strata.dimensions].map(
      (sum) => ((this.dualise ? full - sum : sum) * factor.degree * this.rings.length) / 2,
    );
  }

  /** One ideal for each factor. */
  at(index: bigint, stratum: Stratum = this.strata.locate(index)): readonly LocalIdeal[] {
    return this.#oriented(this.strata.build(this.rings, stratum, index - stratum.start));
  }

  /** Undefined for ideals that the family does not allow. */
  indexOf(ideals: readonly LocalIdeal[]): bigint | undefined {
    const index = this.strata.indexOf(this.rings, this.#oriented(ideals));
    if (index === undefined) return undefined;
    const found = this.at(index);
    return found.every((ideal, at) => this.rings[at].equals(ideal, ideals[at])) ? index : undefined;
  }

  /**
   * The intersection of the choices of a stratum that share their first `fixed` digits with the one
   * at `offset`. The intersection of two choices depends only on the difference of their
   * generators, so it is enough to intersect with one neighbour in each free digit.
   */
  commonIdeals(stratum: Stratum, fixed: number, offset: bigint): readonly LocalIdeal[] {
    const first = stratum.start + offset;
    let ideals = this.at(first, stratum);
    let step = 1n;
    for (const bits of stratum.digitBits.slice(fixed).reverse()) {
      const other = this.at(first + step, stratum);
      ideals = ideals.map((ideal, at) => this.rings[at].intersect(ideal, other[at]));
      step <<= BigInt(bits);
    }
    return ideals;
  }

  /** The image of a stratum under a map x ↦ x^a, if it is known without mapping a choice. */
  imageStratum(stratum: Stratum, swapped: boolean): Stratum | undefined {
    return this.strata.image?.(stratum, swapped);
  }

  #oriented(ideals: readonly LocalIdeal[]): readonly LocalIdeal[] {
    return this.dualise?.(this.rings, ideals) ?? ideals;
  }
}
