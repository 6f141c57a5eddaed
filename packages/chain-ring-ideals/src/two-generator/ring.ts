import type { Automorphism, Term } from '../local-ring.js';
import type { Coefficients } from '../relation.js';
import { addBinomial, DigitRing } from './digit-ring.js';
import { generatorTerms } from './generator-terms.js';
import { sameShape, valuation, type TwoGeneratorIdeal } from './lattice.js';
import { imageOfIdeal } from './substitution.js';

/** A local ring with k ≤ 2 or e ≤ 2, whose ideals are ⟨π^i + z·w, π^s·z⟩. */
export class TwoGeneratorRing extends DigitRing {
  get zero(): TwoGeneratorIdeal {
    return this.lattice.ideal({ i: this.lattice.L, s: this.lattice.L });
  }

  get whole(): TwoGeneratorIdeal {
    return this.lattice.ideal({ i: 0, s: 0 });
  }

  dimension(ideal: TwoGeneratorIdeal): number {
    return this.lattice.dimension(ideal);
  }

  torsionExponents({ i, s, w }: TwoGeneratorIdeal): number[] {
    if (this.lattice.uniformiser === 't') return this.k === 1 ? [i] : [i, s];
    const v = valuation(w);
    const exponents = [];
    for (let r = 0; r < this.k; r++) exponents.push(r >= i + s - v ? 0 : r >= v ? 1 : this.e);
    return exponents;
  }

  equals(first: TwoGeneratorIdeal, second: TwoGeneratorIdeal): boolean {
    return sameShape(first, second) && first.w.every((digit, at) => digit.equals(second.w[at]));
  }

  /** The ring is Frobenius, so taking annihilators reverses inclusions. */
  sum(first: TwoGeneratorIdeal, second: TwoGeneratorIdeal): TwoGeneratorIdeal {
    return this.annihilator(this.intersect(this.annihilator(first), this.annihilator(second)));
  }

  /** The least power of π at which the first generators agree modulo the coarser π^s. */
  intersect(first: TwoGeneratorIdeal, second: TwoGeneratorIdeal): TwoGeneratorIdeal {
    if (first.s < second.s) return this.intersect(second, first);
    const { lattice } = this;
    const start = Math.max(first.i, second.i);
    const [left, right] = [first, second].map(({ i, w }) => lattice.shift(w, start - i, second.s));
    const disagreement = left.findIndex((digit, at) => !digit.equals(right[at]));
    const i = disagreement < 0 ? start : start + second.s - disagreement;
    return { i, s: first.s, w: lattice.shift(first.w, i - first.i, first.s) };
  }

  annihilator({ i, s, w }: TwoGeneratorIdeal): TwoGeneratorIdeal {
    const { L } = this.lattice;
    return { i: L - s, s: L - i, w: this.lattice.shift(w, L - i - s, L - i) };
  }

  /**
   * The map inverts θ and sends t to t/(1 + t), which is t itself when t² = 0. When t is the
   * uniformiser, multiplying by (1 + t)^i brings the first generator back to t^i + u·w.
   */
  conjugate({ i, s, w }: TwoGeneratorIdeal): TwoGeneratorIdeal {
    const digits = w.map((digit) => this.residueField.conjugate(digit));
    if (this.lattice.uniformiser === 'u') return { i, s, w: digits };
    const image = this.lattice.shift([], 0, s);
    digits.forEach((digit, j) => addBinomial(image, digit, j, i - j));
    return { i, s, w: image };
  }

  image(ideal: TwoGeneratorIdeal, automorphism: Automorphism): TwoGeneratorIdeal {
    return this.lattice.hasZ ? imageOfIdeal(ideal, automorphism, this) : ideal;
  }

  generatedBy(elements: readonly Coefficients[]): TwoGeneratorIdeal {
    return elements.reduce((sum, element) => {
      const digits = element.map((coefficient) => this.expand(coefficient, this.e));
      return this.sum(sum, this.principalIdeal(digits));
    }, this.zero);
  }

  terms(ideal: TwoGeneratorIdeal): Term[][] {
    return generatorTerms(this, ideal);
  }

  /** The shapes of code and dual fix the hull, up to the digits in which the two w can differ. */
  hullBounds(own: TwoGeneratorIdeal, partners: TwoGeneratorIdeal): [number, number] {
    const { lattice } = this;
    const dual = lattice.annihilatorShape(partners);
    const [i, s] = [Math.max(own.i, dual.i), Math.max(own.s, dual.s)];
    const gap = lattice.hasZ ? Math.min(own.s, dual.s, lattice.L - i) : 0;
    return [lattice.dimension({ i: i + gap, s }), lattice.dimension({ i, s })];
  }
}
