import type { Polynomial } from '@chainring/polynomials';
import type { Coefficients, Relation } from './relation.js';
import { ResidueField } from './residue-field.js';

/** An ideal at one factor, in normal form. It is opaque outside its {@link LocalRing}. */
export type LocalIdeal = object;

/** The term u^u·f^f·ω of a generator, where ω is a unit. */
export interface Term {
  readonly u: number;
  readonly f: number;
  readonly omega?: Coefficients;
}

/** The automorphism of R[x]/⟨x^N − 1⟩ that fixes u and takes x to unit·x^multiplier. */
export interface Automorphism {
  /** Coprime to N. */
  readonly multiplier: number;
  /** It takes each c in GF(2^m) to c^(2^frobenius). */
  readonly frobenius?: number;
  /** An element of R with unit^N = 1 and the residue 1, by its coefficients of u^0, u^1, … */
  readonly unit?: readonly number[];
}

/** The part of R[x]/⟨x^N − λ⟩ at one factor f, with the operations on its ideals. */
export abstract class LocalRing<Ideal extends LocalIdeal = LocalIdeal> {
  readonly k: number;
  readonly e: number;
  readonly residueField: ResidueField;
  abstract readonly zero: Ideal;
  abstract readonly whole: Ideal;

  constructor(
    readonly factor: Polynomial,
    readonly relation: Relation,
  ) {
    this.k = relation.k;
    this.e = relation.e;
    this.residueField = new ResidueField(factor, relation.hermitian);
  }

  /** The dimension over the residue field. */
  abstract dimension(ideal: Ideal): number;
  /** For each r < k, the least a for which the ideal has some u^r·f^a + (higher powers of u). */
  abstract torsionExponents(ideal: Ideal): readonly number[];
  abstract equals(first: Ideal, second: Ideal): boolean;
  abstract sum(first: Ideal, second: Ideal): Ideal;
  abstract intersect(first: Ideal, second: Ideal): Ideal;
  abstract annihilator(ideal: Ideal): Ideal;
  /** The image here, under x ↦ 1/x and if `hermitian` a ↦ ā, of an ideal at the partner factor. */
  abstract conjugate(ideal: Ideal): Ideal;
  /** The image here of an ideal at the factor that the automorphism takes to this one. */
  abstract image(ideal: Ideal, automorphism: Automorphism): Ideal;
  abstract generatedBy(elements: readonly Coefficients[]): Ideal;
  /** A minimal set of generators, each as a sum of terms. */
  abstract terms(ideal: Ideal): Term[][];
  /**
   * Lower and upper bounds on the dimension of the hull at this factor, for a code whose ideals
   * here and at the reciprocal factor lie in the same strata as these.
   */
  abstract hullBounds(own: Ideal, partners: Ideal): [least: number, most: number];
}
