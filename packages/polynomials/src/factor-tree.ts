import type { Polynomial } from './polynomial.js';

/**
 * Coprime polynomials at the leaves of a tree of their products, which moves between a polynomial
 * and all of its residues in the time of a few full-size products.
 */
export class FactorTree {
  readonly #start: number;
  readonly #end: number;
  readonly #degree: number;
  #known?: Polynomial;
  readonly #halves?: [FactorTree, FactorTree];

  constructor(factors: readonly Polynomial[], start = 0, end = factors.length) {
    this.#start = start;
    this.#end = end;
    if (end - start === 1) {
      this.#known = factors[start];
      this.#degree = this.#known.degree;
      return;
    }
    const middle = (start + end) >> 1;
    this.#halves = [new FactorTree(factors, start, middle), new FactorTree(factors, middle, end)];
    this.#degree = this.#halves[0].#degree + this.#halves[1].#degree;
  }

  /** Made on first use: a short polynomial never needs the products near the root. */
  get #product(): Polynomial {
    const [left, right] = this.#halves ?? [];
    return (this.#known ??= (left as FactorTree).#product.multiply((right as FactorTree).#product));
  }

  /** The remainder by each factor. */
  residues(polynomial: Polynomial, found: Polynomial[] = []): Polynomial[] {
    const remainder = polynomial.degree < this.#degree ? polynomial : polynomial.mod(this.#product);
    if (this.#halves) for (const half of this.#halves) half.residues(remainder, found);
    else found.push(remainder);
    return found;
  }

  /** Σ numerators[j] · (the product of the factors other than the j-th). */
  combine(numerators: readonly Polynomial[]): Polynomial {
    if (!this.#halves) return numerators[this.#start];
    const [left, right] = this.#halves;
    const [first, second] = [left.combine(numerators), right.combine(numerators)];
    if (first.isZero && second.isZero) return first;
    return first.multiply(right.#product).add(second.multiply(left.#product));
  }

  /** Π factors[j]^exponents[j]. */
  product(exponents: readonly number[]): Polynomial {
    const first = exponents[this.#start];
    let alike = this.#start + 1;
    while (alike < this.#end && exponents[alike] === first) alike++;
    if (!this.#halves || (alike === this.#end && first > 0)) return this.#product.power(first);
    if (alike === this.#end) return this.#halves[0].product(exponents);
    return this.#halves[0].product(exponents).multiply(this.#halves[1].product(exponents));
  }
}
