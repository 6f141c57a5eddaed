import { Polynomial } from '@chainring/polynomials';
import { conjugatePolynomial, reversed, slopeOf } from '@chainring/polynomials/internal';

/** GF(q)(θ) for a root θ of an irreducible f. Its elements are polynomials reduced modulo f. */
export class ResidueField {
  readonly #inversePowers = new Map<number, Polynomial>();
  #slope?: Polynomial;

  constructor(
    readonly factor: Polynomial,
    readonly hermitian = false,
  ) {}

  /** θ·f′(θ) */
  get slope(): Polynomial {
    return (this.#slope ??= slopeOf(this.factor));
  }

  multiply(left: Polynomial, right: Polynomial): Polynomial {
    return left.multiply(right).mod(this.factor);
  }

  divide(left: Polynomial, right: Polynomial): Polynomial {
    return this.multiply(left, right.inverse(this.factor));
  }

  /** element/θ^exponent */
  overPower(element: Polynomial, exponent: number): Polynomial {
    const { factor } = this;
    let power = this.#inversePowers.get(exponent);
    if (!power) {
      power = Polynomial.monomial(factor.field, 1).inverse(factor).power(exponent, factor);
      this.#inversePowers.set(exponent, power);
    }
    return this.multiply(element, power);
  }

  /** g(1/θ) for a g of degree below that of f, with its coefficients conjugated if `hermitian`. */
  conjugate(given: Polynomial): Polynomial {
    const g = this.hermitian ? conjugatePolynomial(given) : given;
    const top = this.factor.degree - 1;
    return g.degree <= 0 ? g : this.overPower(reversed(g, top), top);
  }
}
