import type { Field } from '@chainring/finite-fields';
import { Polynomial } from '@chainring/polynomials';

/** The digits of an element of O, from π^0 up; each is a polynomial in θ, reduced modulo f. */
export type Series = readonly Polynomial[];

/** The exponents of an ideal ⟨π^i + z·w, π^s·z⟩, with 0 ≤ s ≤ i ≤ L. */
export interface Shape {
  readonly i: number;
  readonly s: number;
}

/** An ideal in normal form: w has s digits, and π^(L−i)·w ≡ 0 (mod π^s). */
export interface TwoGeneratorIdeal extends Shape {
  readonly w: Series;
}

/**
 * The ideals of one local ring F[t, u]/⟨t^e, u^k⟩, written as O + z·O with z² = 0 over a chain
 * ring O = F[π]/⟨π^L⟩. Nothing here multiplies digits, so one lattice serves all the factors.
 *
 * | Ring         | π | L | z    |
 * | ------------ | - | - | ---- |
 * | e = 2, k ≥ 2 | u | k | t    |
 * | k = 2, e ≥ 4 | t | e | u    |
 * | e = 1        | u | k | none |
 * | k = 1, e ≥ 2 | t | e | none |
 *
 * Without z the ideals are ⟨π^i⟩, and the same formulas hold for the shapes s = i with w = 0.
 */
export class Lattice {
  readonly uniformiser: 'u' | 't';
  readonly L: number;
  readonly hasZ: boolean;
  readonly zero: Polynomial;
  /** Every shape, by i and then s. The order of the families depends on this order. */
  readonly shapes: readonly Shape[];

  constructor(
    readonly field: Field,
    k: number,
    e: number,
  ) {
    this.uniformiser = e > 2 || (e === 2 && k === 1) ? 't' : 'u';
    this.L = this.uniformiser === 'u' ? k : e;
    this.hasZ = k > 1 && e > 1;
    this.zero = Polynomial.from(field, []);
    const shapes = [];
    for (let i = 0; i <= this.L; i++)
      for (let s = this.hasZ ? 0 : i; s <= i; s++) shapes.push({ i, s });
    this.shapes = shapes;
  }

  /** The position of a shape in `shapes`. */
  position({ i, s }: Shape): number {
    return this.hasZ ? (i * (i + 1)) / 2 + s : i;
  }

  /** The dimension over the residue field F. */
  dimension({ i, s }: Shape): number {
    return this.hasZ ? 2 * this.L - i - s : this.L - i;
  }

  /** The digits of w below this one are zero, and those from it up to s − 1 are free. */
  lowestFreeDigit({ i, s }: Shape): number {
    return this.hasZ ? Math.max(0, i + s - this.L) : s;
  }

  annihilatorShape({ i, s }: Shape): Shape {
    return { i: this.L - s, s: this.L - i };
  }

  /** w·π^by modulo π^count; a negative power drops digits. */
  shift(w: Series, by: number, count: number): Polynomial[] {
    const shifted = [];
    for (let from = -by; from < count - by; from++) {
      shifted.push(from >= 0 && from < w.length ? w[from] : this.zero);
    }
    return shifted;
  }

  /** The ideal of a shape whose w has the given top digits, and zeros below them. */
  ideal({ i, s }: Shape, topDigits: Series = []): TwoGeneratorIdeal {
    return { i, s, w: this.shift(topDigits, s - topDigits.length, s) };
  }
}

export function sameShape(first: Shape, second: Shape): boolean {
  return first.i === second.i && first.s === second.s;
}

/** The position of the first nonzero digit, or the number of digits if there is none. */
export function valuation(series: Series): number {
  const first = series.findIndex((digit) => !digit.isZero);
  return first < 0 ? series.length : first;
}
