import { Polynomial } from '@chainring/polynomials';
import { polynomialOf } from '@chainring/polynomials/internal';
import { LocalRing } from '../local-ring.js';
import type { Relation } from '../relation.js';
import { valuation, type Lattice, type Series, type TwoGeneratorIdeal } from './lattice.js';

/** An element of a local ring: for each power of u, its digits at t^0, …, t^(e−1). */
export type LocalElement = readonly Series[];

/** Changes the basis between the powers of y = 1 + t and those of t; it is its own inverse. */
export function binomialTransform(parts: Polynomial[]): Polynomial[] {
  for (let bit = 1; bit < parts.length; bit *= 2) {
    for (let j = 0; j < parts.length; j++) if (!(j & bit)) parts[j] = parts[j].add(parts[j | bit]);
  }
  return parts;
}

/** series += digit · t^start · (1 + t)^exponent, as far as the series goes. */
export function addBinomial(
  series: Polynomial[],
  digit: Polynomial,
  start: number,
  exponent: number,
) {
  if (digit.isZero) return;
  for (let j = 0; j <= exponent && start + j < series.length; j++) {
    if ((exponent & j) === j) series[start + j] = series[start + j].add(digit);
  }
}

/**
 * The part of R[x]/⟨x^N − 1⟩ at one factor f. Let θ be a root of f and F = GF(q)(θ). Putting
 * x = θ·(1 + t) turns GF(q)[x]/⟨f^e⟩ into F[t]/⟨t^e⟩, in which f is t times a unit. Digits then
 * add and multiply without carries, which the powers of f would not allow.
 */
export abstract class DigitRing extends LocalRing<TwoGeneratorIdeal> {
  constructor(
    readonly lattice: Lattice,
    factor: Polynomial,
    relation: Relation,
  ) {
    super(factor, relation);
  }

  /** The first digits of g(θ·(1 + t)). By Lucas, x^p has θ^p at t^j when p has the bits of j. */
  expand(g: Polynomial, count: number): Series {
    return Array.from({ length: count }, (_, j) => {
      const coefficient = (p: number) => ((p & j) === j ? g.coefficient(p) : 0);
      return polynomialOf(g.field, g.degree + 1, coefficient).mod(this.factor);
    });
  }

  /** The first `count` digits of a product. */
  multiply(left: Series, right: Series, count: number): Polynomial[] {
    const product = [];
    for (let at = 0; at < count; at++) product.push(this.#convolve(left, right, at));
    return product;
  }

  /** The first `count` digits of a quotient by a unit. */
  divide(series: Series, unit: Series, count: number): Polynomial[] {
    const quotient: Polynomial[] = [];
    let inverse: Polynomial | undefined;
    for (let at = 0; at < count; at++) {
      const rest = this.#convolve(quotient, unit, at).add(series[at] ?? this.lattice.zero);
      if (!rest.isZero) inverse ??= unit[0].inverse(this.factor);
      quotient.push(inverse ? this.residueField.multiply(rest, inverse) : rest);
    }
    return quotient;
  }

  /** π^i + z·w, which for i = L is z·w. */
  element(i: number, w: Series): LocalElement {
    const { lattice } = this;
    const one = Polynomial.monomial(lattice.field, 0);
    const [a, b] = [lattice.shift([one], i, lattice.L), lattice.shift(w, 0, lattice.L)];
    return lattice.uniformiser === 't' ? [a, b] : a.map((digit, at) => [digit, b[at]]);
  }

  /**
   * The ideal of one element a + z·b. If a is π^i times a unit, then w is b over that unit, and the
   * multiples of z in the ideal come from z·π^i and from π^(L−i)·z·w.
   */
  principalIdeal(element: LocalElement): TwoGeneratorIdeal {
    const { lattice } = this;
    const [a, b] =
      lattice.uniformiser === 't' ? element : [0, 1].map((j) => element.map((digits) => digits[j]));
    const i = valuation(a);
    if (!lattice.hasZ) return lattice.ideal({ i, s: i });
    const s = Math.min(i, lattice.L - i + valuation(b));
    return { i, s, w: this.divide(b, a.slice(i), s) };
  }

  #convolve(left: Series, right: Series, at: number): Polynomial {
    let sum = this.lattice.zero;
    const last = Math.min(at, left.length - 1);
    for (let j = Math.max(0, at - right.length + 1); j <= last; j++) {
      if (!left[j].isZero && !right[at - j].isZero) sum = sum.add(left[j].multiply(right[at - j]));
    }
    return sum.mod(this.factor);
  }
}
