import { InputError, type Field } from '@chainring/finite-fields';
import { conjugateElement, describeValue } from '@chainring/finite-fields/internal';
import { Polynomial } from '@chainring/polynomials';
import {
  buildPolynomial,
  forEachTerm,
  splitLength,
  type Quotient,
} from '@chainring/polynomials/internal';
import { isOne, multiplyScalars, type ChainRing, type Scalar } from './linear/scalars.js';
import { entryReader } from './linear/read-entries.js';
import { wholeText } from './linear/row-tokens.js';

/** An element by its coefficients of u^0, u^1, …, which are polynomials in x. */
export type Coefficients = readonly Polynomial[];

/** The unit of R that an integer or a text names. The default is 1. */
export function readUnit(ring: ChainRing, twist: unknown): Scalar {
  if (twist === undefined) return new Array<number>(ring.k).fill(0).with(0, 1);
  const isText = typeof twist === 'string' && twist.trim() !== '';
  if (isText || typeof twist === 'number' || typeof twist === 'bigint') {
    const entry = isText ? wholeText(twist) : (twist as number | bigint);
    const scalar = entryReader([entry], ring)(entry);
    if (scalar[0] !== 0) return scalar;
  }
  throw twistError(twist);
}

export function twistError(twist: unknown): InputError {
  const message = `the twist must be a unit of R, so not a multiple of u; got ${describeValue(twist)}`;
  return new InputError(message, { argument: 'twist', value: twist });
}

/**
 * The relation x^N = λ, with the inner product. Write N = e·n with n odd, and λ = γ^e·μ^n with γ in
 * the field and μ ≡ 1 (mod u). Modulo u, x^N − λ is (x^n − γ)^e. For a root θ of x^n − γ, putting
 * x = θ·(1 + t) turns the relation into t^e = μ + 1.
 */
export class Relation {
  readonly e: number;
  /** γ */
  readonly constant: number;
  /** μ, with x standing for u. */
  readonly unit: Polynomial;
  /** The power of u in μ + 1. It is k if λ lies in the field. */
  readonly valuation: number;
  /** A power of 2, E, with (x^n − γ)^E = 0. It is e if λ lies in the field. */
  readonly nilpotency: number;
  /** The ring modulo (x^n − γ)^E, in which texts are read. */
  readonly quotient: Quotient;
  /** Whether the dual of an ideal is an ideal: λ² = 1, or λ·λ̄ = 1 for the Hermitian product. */
  readonly keepsDuals: boolean;
  readonly isCyclic: boolean;

  constructor(
    readonly field: Field,
    readonly k: number,
    readonly length: number,
    readonly twist: Scalar,
    readonly hermitian: boolean,
  ) {
    const { multiplicity: e, oddPart: n } = splitLength(length);
    const [lambda, top] = [Polynomial.from(field, twist), Polynomial.monomial(field, k)];
    this.e = e;
    this.constant = field.power(twist[0], BigInt(field.order / 2) ** BigInt(Math.log2(e)));
    // As k ≤ 32, the units 1 + u·r have exponent 32, and n^7 is the inverse of n modulo 32.
    this.unit = lambda.scale(field.inverse(twist[0])).power((n % 32) ** 7 % 32, top);
    const first = twist.findIndex((digit, power) => power > 0 && digit !== 0);
    this.valuation = first < 0 ? k : first;
    this.nilpotency = e * 2 ** Math.ceil(Math.log2(k / this.valuation));
    const constant = field.power(this.constant, this.nilpotency);
    this.quotient = { field, k, length: n * this.nilpotency, constant };
    const other = twist.map((digit) => (hermitian ? conjugateElement(field, digit) : digit));
    this.keepsDuals = isOne(multiplyScalars(field, twist, other));
    this.isCyclic = isOne(twist);
  }

  /** μ^exponent, by its coefficients of u^0, u^1, … */
  unitPower(exponent: number): number[] {
    return this.unit.power(exponent % 32, Polynomial.monomial(this.field, this.k)).coefficients();
  }

  /** The remainder of k coefficients modulo x^N − λ. */
  reduce(word: Polynomial[]): Polynomial[] {
    const { field, k, length, twist } = this;
    if (word.every(({ degree }) => degree < length)) return word;
    if (this.isCyclic) return word.map((each) => wrapAround(each, length));
    const top = Math.max(...word.map(({ degree }) => degree));
    const digits = word.map((each) => each.coefficients(top + 1));
    for (let power = top; power >= length; power--) {
      for (let r = 0; r < k; r++) {
        for (let s = r; s < k && digits[r][power] !== 0; s++)
          digits[s][power - length] ^= field.multiply(digits[r][power], twist[s - r]);
      }
    }
    return digits.map((each) => Polynomial.from(field, each.slice(0, length)));
  }

  /** The monic factor of x^N − λ that is f^e modulo u. With f^e = F(x^e), it is μ^d·F(x^e/μ). */
  lift(factor: Polynomial): Coefficients {
    const { field, k, e } = this;
    const powers: number[][] = [];
    return Array.from({ length: k }, (_, r) =>
      buildPolynomial(field, e * factor.degree, (addTerm) => {
        forEachTerm(factor, (i, value) => {
          const scale = (powers[(factor.degree - i) % 32] ??= this.unitPower(factor.degree - i));
          addTerm(e * i, field.multiply(field.power(value, e), scale[r] ?? 0));
        });
      }),
    );
  }
}

/** The remainder modulo x^length − 1. */
function wrapAround(polynomial: Polynomial, length: number): Polynomial {
  if (polynomial.degree < length) return polynomial;
  return buildPolynomial(polynomial.field, length - 1, (addTerm) => {
    forEachTerm(polynomial, (power, coefficient) => addTerm(power % length, coefficient));
  });
}
