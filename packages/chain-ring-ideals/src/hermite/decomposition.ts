import type { Polynomial } from '@chainring/polynomials';
import { cyclicModulus, FactorTree, slopeOf } from '@chainring/polynomials/internal';
import { Decomposition } from '../decomposition.js';
import type { Coefficients } from '../relation.js';
import { HermiteRing, type HermiteIdeal } from './ring.js';

/** The Chinese remainder theorem with the moduli f_j^E, which are zero in their local rings. */
export class HermiteDecomposition extends Decomposition<HermiteIdeal> {
  readonly localRings = this.factors.map(
    ({ polynomial }) => new HermiteRing(polynomial, this.relation),
  );
  #powerTree?: FactorTree;
  readonly #inverses: Polynomial[] = [];

  principalIdeals(word: Coefficients): HermiteIdeal[] {
    const residues = word.map((coefficient) => this.#moduli.residues(coefficient));
    return this.localRings.map((ring, at) => ring.generatedBy([residues.map((each) => each[at])]));
  }

  leadingWord(ideals: readonly HermiteIdeal[], r: number, divisor: Polynomial): Polynomial[] {
    let residues: Polynomial[] | undefined;
    const scales: Polynomial[] = [];
    // At each factor the word is row r times the unit that makes its first coefficient the divisor.
    const scale = (at: number) => {
      const unit = (residues ??= this.#moduli.residues(divisor))[at].divide(ideals[at].rows[r][r]);
      return this.localRings[at].multiply(unit.quotient, this.#inverseOfOthers(at));
    };
    return Array.from({ length: this.k }, (_, s) => {
      if (s === r) return divisor;
      if (ideals.every(({ rows }) => rows[r][s].isZero)) return this.zero;
      const numerators = ideals.map(({ rows }, at) =>
        rows[r][s].isZero
          ? this.zero
          : this.localRings[at].multiply(rows[r][s], (scales[at] ??= scale(at))),
      );
      return this.#moduli.combine(numerators);
    });
  }

  /** The f^j·(row r) with j < e − a_r, by r and then j, times the powers of the other factors. */
  *basis(position: number, { exponents, rows }: HermiteIdeal): Generator<Coefficients> {
    const { e, length, constant, nilpotency } = this.relation;
    const { factor } = this.localRings[position];
    let others: Polynomial | undefined;
    for (const [r, row] of rows.entries()) {
      let word = row;
      for (let a = exponents[r]; a < e; a++) {
        others ??= cyclicModulus(factor.field, length / e, constant)
          .divide(factor)
          .quotient.power(nilpotency);
        yield (word = this.times(word, a === exponents[r] ? others : factor));
      }
    }
  }

  get #moduli(): FactorTree {
    return (this.#powerTree ??= new FactorTree(this.localRings.map((ring) => ring.modulus)));
  }

  /** The inverse modulo f^E of the product of the other moduli. */
  #inverseOfOthers(position: number): Polynomial {
    const { factor } = this.localRings[position];
    const { constant, nilpotency } = this.relation;
    return (this.#inverses[position] ??= slopeOf(factor, constant).power(nilpotency));
  }
}
