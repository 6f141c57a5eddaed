import { Polynomial } from '@chainring/polynomials';
import { conjugatePolynomial, reversed } from '@chainring/polynomials/internal';
import { LocalRing, type Automorphism, type Term } from '../local-ring.js';
import type { Coefficients } from '../relation.js';
import { substitution } from './substitution.js';

/**
 * An ideal by its Hermite form as a GF(q)[x]-module. Row r is u^r·f^(a_r) + (higher powers of u),
 * with e ≥ a_0 ≥ … ≥ a_(k−1), and its coefficient of each later u^s is reduced modulo f^(a_s).
 */
export interface HermiteIdeal {
  readonly exponents: readonly number[];
  readonly rows: readonly Coefficients[];
}

/** Triangular rows that are being changed. */
interface Draft {
  readonly exponents: number[];
  readonly rows: Coefficients[];
}

/**
 * A local ring with any k, e and λ: R[x] modulo the factor M of x^N − λ that is f^e modulo u. An
 * operation takes about k³ products modulo a power f^E that is zero in the ring.
 */
export class HermiteRing extends LocalRing<HermiteIdeal> {
  readonly #powers: Polynomial[] = [];
  readonly #nothing = Polynomial.from(this.factor.field, []);
  #zero?: HermiteIdeal;
  #whole?: HermiteIdeal;

  /** Row r is u^r·M. */
  get zero(): HermiteIdeal {
    return (this.#zero ??= this.#idealOf(this.e, this.relation.lift(this.factor)));
  }

  get whole(): HermiteIdeal {
    return (this.#whole ??= this.#idealOf(0, [this.power(0)]));
  }

  /** f^E */
  get modulus(): Polynomial {
    return this.power(this.relation.nilpotency);
  }

  /** f^exponent */
  power(exponent: number): Polynomial {
    return (this.#powers[exponent] ??= this.factor.power(exponent));
  }

  /** The product modulo f^E. */
  multiply(left: Polynomial, right: Polynomial): Polynomial {
    return left.multiply(right).mod(this.modulus);
  }

  dimension({ exponents }: HermiteIdeal): number {
    return exponents.reduce((rest, a) => rest - a, this.k * this.e);
  }

  torsionExponents({ exponents }: HermiteIdeal): readonly number[] {
    return exponents;
  }

  equals(first: HermiteIdeal, second: HermiteIdeal): boolean {
    return first.rows.every((row, r) => row.every((each, s) => each.equals(second.rows[r][s])));
  }

  sum(first: HermiteIdeal, second: HermiteIdeal): HermiteIdeal {
    if (this.dimension(first) < this.dimension(second)) return this.sum(second, first);
    if (first.exponents[0] === 0 || this.dimension(second) === 0) return first;
    return this.#extend(first, second.rows);
  }

  /** The ring is Frobenius, so taking annihilators reverses inclusions. */
  intersect(first: HermiteIdeal, second: HermiteIdeal): HermiteIdeal {
    if (this.dimension(first) > this.dimension(second)) return this.intersect(second, first);
    if (second.exponents[0] === 0 || this.dimension(first) === 0) return first;
    return this.annihilator(this.sum(this.annihilator(first), this.annihilator(second)));
  }

  /**
   * An element annihilates an ideal if the coefficient of u^(k−1) vanishes in each product. So for the
   * matrix H of the rows, the annihilator is spanned by the columns of H⁻¹, read upwards, times M.
   */
  annihilator({ exponents, rows }: HermiteIdeal): HermiteIdeal {
    const { k, e } = this;
    if (exponents[0] === 0) return this.zero;
    if (exponents[k - 1] === e) return this.whole;
    const columns = exponents.map((a, c) => {
      const column = this.#row(c, this.relation.nilpotency - a);
      for (let r = c - 1; r >= 0; r--) {
        let sum = this.#nothing;
        for (let s = r + 1; s <= c; s++) {
          if (!rows[r][s].isZero) sum = sum.add(rows[r][s].multiply(column[s]));
        }
        if (!sum.isZero) column[r] = sum.divide(rows[r][r]).quotient;
      }
      return this.#timesRelation(column.reverse());
    });
    return this.reduce({
      exponents: exponents.map((a) => e - a).reverse(),
      rows: columns.reverse(),
    });
  }

  /** A row is reversed as a whole, which differs from x ↦ 1/x only by a power of x. */
  conjugate({ exponents, rows }: HermiteIdeal): HermiteIdeal {
    if (exponents[0] === 0) return this.whole;
    const images = rows.flatMap((row, r) => {
      if (exponents[r] === this.e) return [];
      const image = row.map((each) => (each.isZero ? each : reversed(each, row[r].degree)));
      return [this.relation.hermitian ? image.map(conjugatePolynomial) : image];
    });
    return this.#extend(this.zero, images);
  }

  image({ exponents, rows }: HermiteIdeal, automorphism: Automorphism): HermiteIdeal {
    const substitute = substitution(automorphism, this.k, this.modulus);
    return this.generatedBy(
      rows.filter((_, r) => exponents[r] < (exponents[r - 1] ?? this.e)).map(substitute),
    );
  }

  generatedBy(elements: readonly Coefficients[]): HermiteIdeal {
    return elements.reduce((ideal, element) => this.#adjoin(ideal, element), this.zero);
  }

  /** A generator for each row that is not in the ideal of the earlier generators. */
  terms({ exponents, rows }: HermiteIdeal): Term[][] {
    let reached = this.zero;
    return rows.flatMap((row, r) => {
      if (reached.exponents[r] === exponents[r]) return [];
      reached = this.#adjoin(reached, row);
      const terms = row.flatMap((coefficient, u) => {
        if (coefficient.isZero) return [];
        const { exponent, unit } = this.#split(coefficient);
        return { u, f: exponent, omega: [unit] };
      });
      return [terms];
    });
  }

  /** The dual has the exponents e − a_(k−1−r), and those of the hull are at least as large. */
  hullBounds(own: HermiteIdeal, partners: HermiteIdeal): [number, number] {
    const most = own.exponents.reduce(
      (sum, a, r) => sum + Math.min(this.e - a, partners.exponents[this.k - 1 - r]),
      0,
    );
    return [Math.max(0, this.dimension(own) - this.dimension(partners)), most];
  }

  /** The normal form of triangular rows that span an ideal and have f^(a_r) on the diagonal. */
  reduce(draft: Draft): HermiteIdeal {
    for (let r = this.k - 2; r >= 0; r--) draft.rows[r] = this.#reduceTail(draft, draft.rows[r], r);
    return draft;
  }

  /** The ideal of an element that is f^exponent modulo u, and whose later coefficients are reduced. */
  #idealOf(exponent: number, element: Coefficients): HermiteIdeal {
    const exponents = new Array<number>(this.k).fill(exponent);
    const rows = exponents.map((_, r) => exponents.map((__, s) => element[s - r] ?? this.#nothing));
    return { exponents, rows };
  }

  /** The product with M/f^E, which is 1 if λ lies in the field. */
  #timesRelation(element: Polynomial[]): Polynomial[] {
    if (this.relation.nilpotency === this.e) return element;
    const product = element.map(() => this.#nothing);
    element.forEach((scale, r) => this.#addTail(product, scale, this.zero.rows[r], r - 1));
    return product.map((each) => each.divide(this.modulus).quotient);
  }

  /** u^r·f^exponent */
  #row(r: number, exponent: number): Polynomial[] {
    const row = new Array<Polynomial>(this.k).fill(this.#nothing);
    row[r] = this.power(exponent);
    return row;
  }

  /** A polynomial that is not 0 modulo f^e, as f^exponent·unit. */
  #split(polynomial: Polynomial): { exponent: number; unit: Polynomial } {
    let [exponent, unit] = [0, polynomial];
    for (let step = this.e >> 1; step > 0; step >>= 1) {
      if (unit.degree < step * this.factor.degree) continue;
      const { quotient, remainder } = unit.divide(this.power(step));
      if (remainder.isZero) [exponent, unit] = [exponent + step, quotient];
    }
    return { exponent, unit };
  }

  /** Adds a multiple of a row to the coefficients of a vector above u^r. */
  #addTail(vector: Polynomial[], scale: Polynomial, row: Coefficients, r: number): void {
    for (let s = r + 1; s < this.k; s++) {
      if (!row[s].isZero) vector[s] = vector[s].add(scale.multiply(row[s]));
    }
  }

  /** Reduces the coefficient of u^r by row r. */
  #reduceAt({ rows }: Draft, vector: Polynomial[], r: number): void {
    if (vector[r].degree < rows[r][r].degree) return;
    const { quotient, remainder } = vector[r].mod(this.modulus).divide(rows[r][r]);
    vector[r] = remainder;
    if (!quotient.isZero) this.#addTail(vector, quotient, rows[r], r);
  }

  #reduceTail(draft: Draft, row: Coefficients, r: number): Coefficients {
    const vector = [...row];
    for (let s = r + 1; s < this.k; s++) this.#reduceAt(draft, vector, s);
    return vector;
  }

  #adjoin(ideal: HermiteIdeal, element: Coefficients): HermiteIdeal {
    if (ideal.exponents[0] === 0) return ideal;
    if (element.length > 0 && !element[0].mod(this.factor).isZero) return this.whole;
    const reduced = element.map((each) => each.mod(this.modulus));
    const multiples = ideal.rows.map((row, by) =>
      row.map((_, s) => reduced[s - by] ?? this.#nothing),
    );
    return this.#extend(ideal, multiples);
  }

  /** The span of an ideal and some vectors, which must be an ideal again. */
  #extend({ exponents, rows }: HermiteIdeal, vectors: readonly Coefficients[]): HermiteIdeal {
    const draft = { exponents: [...exponents], rows: [...rows] };
    // The high powers of u come first, as they shorten all that follows.
    for (const vector of vectors.toReversed()) this.#insert(draft, [...vector]);
    return this.reduce(draft);
  }

  /** Where the vector has fewer factors f than the row, the two change places. */
  #insert(draft: Draft, vector: Polynomial[]): void {
    for (let r = 0; r < this.k; r++) {
      this.#reduceAt(draft, vector, r);
      if (vector[r].isZero) continue;
      const { exponent, unit } = this.#split(vector[r]);
      const scaled = this.#row(r, exponent);
      const inverse = unit.inverse(this.power(this.relation.nilpotency - exponent));
      this.#addTail(scaled, inverse, vector, r);
      const row = this.#reduceTail(draft, scaled, r);
      vector = [...draft.rows[r]];
      this.#addTail(vector, this.power(draft.exponents[r] - exponent), row, r);
      draft.exponents[r] = exponent;
      draft.rows[r] = row;
    }
  }
}
