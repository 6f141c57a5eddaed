import { Cache } from '@chainring/finite-fields/internal';
import { Polynomial, type Factor } from '@chainring/polynomials';
import { factorBinomial, FactorTree } from '@chainring/polynomials/internal';
import type { LocalIdeal, LocalRing } from './local-ring.js';
import type { Coefficients, Relation } from './relation.js';

/** R[x]/⟨x^N − λ⟩ as the product of its local rings, with the conversions between words and ideals. */
export abstract class Decomposition<Ideal extends LocalIdeal = LocalIdeal> {
  readonly k: number;
  /** The power of 2 in the length. */
  readonly e: number;
  readonly length: number;
  readonly factors: readonly Factor[];
  /** For each factor, the exponents of its roots to the base of one root of unity. */
  readonly cosets: readonly (readonly number[])[];
  abstract readonly localRings: readonly LocalRing<Ideal>[];
  /** The zero polynomial. */
  readonly zero: Polynomial;
  /** Neighbours in a family mostly share their torsion codes. */
  readonly #divisors = new Cache<string, Polynomial>(64);
  #tree?: FactorTree;

  constructor(readonly relation: Relation) {
    const { field, k, e, length } = relation;
    const { factors, cosets } = factorBinomial(field, length, relation);
    this.k = k;
    this.e = e;
    this.length = length;
    // The list is public and shared by every code of the ring, so it must not be modified.
    this.factors = Object.freeze(factors);
    this.cosets = cosets;
    this.zero = Polynomial.from(field, []);
  }

  /** The ideal that a word generates at each factor. */
  abstract principalIdeals(word: Coefficients): Ideal[];

  /**
   * Some codeword u^r·divisor + (higher powers of u).
   *
   * @param divisor The generator of the r-th torsion code.
   */
  abstract leadingWord(ideals: readonly Ideal[], r: number, divisor: Polynomial): Polynomial[];

  /**
   * Words that vanish at the other factors, and are a basis of an ideal over the residue field.
   * With their next d − 1 shifts, for a factor of degree d, they are a basis over GF(2^m).
   */
  abstract basis(position: number, ideal: Ideal): Iterable<Coefficients>;

  /** Π f_j^exponents[j] */
  divisor(exponents: readonly number[]): Polynomial {
    return this.#divisors.get(exponents.join(), () => this.tree.product(exponents));
  }

  /** A nonzero polynomial as Π f_j^exponents[j] times the rest, with no exponent above e. */
  factorOut(polynomial: Polynomial): { exponents: number[]; rest: Polynomial } {
    const exponents = this.factors.map(() => 0);
    let rest = polynomial;
    for (let round = 0; round < this.e; round++) {
      const divides = this.tree.residues(rest).map((residue) => Number(residue.isZero));
      if (!divides.includes(1)) break;
      divides.forEach((more, at) => (exponents[at] += more));
      rest = rest.divide(this.tree.product(divides)).quotient;
    }
    return { exponents, rest };
  }

  protected get tree(): FactorTree {
    return (this.#tree ??= new FactorTree(this.factors.map((factor) => factor.polynomial)));
  }

  /** The product of a word with a polynomial. */
  protected times(word: Coefficients, polynomial: Polynomial): Polynomial[] {
    return this.relation.reduce(word.map((each) => each.multiply(polynomial)));
  }
}
