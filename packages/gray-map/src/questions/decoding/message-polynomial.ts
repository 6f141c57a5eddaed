import { ringElement, RingElement } from '@chainring/chain-ring-ideals';
import { checkSameRing, relationOf } from '@chainring/chain-ring-ideals/internal';
import { InputError, Matrix } from '@chainring/finite-fields';
import { checkInstance, checkLimit, memoised } from '@chainring/finite-fields/internal';
import { Polynomial } from '@chainring/polynomials';
import { cyclicModulus } from '@chainring/polynomials/internal';
import { linearCode, type LinearCode } from '../../linear/linear-code.js';

/** The elimination cannot be stopped, and takes about a second for words of this many bits. */
const MAX_BITS = 2048;

/** The earliest of the words u^j·x^i·g that are a basis of ⟨g⟩, and their numbers k·i + j. */
interface Multiples {
  readonly numbers: readonly number[];
  readonly code: LinearCode;
}

/** The coefficient of u^j·x^i is entry k·i + j. */
function vectorOf({ ring: { k, length }, coefficients }: RingElement): number[] {
  return Array.from({ length: k * length }, (_, at) =>
    coefficients[at % k].coefficient(Math.floor(at / k)),
  );
}

const multiplesOf = /* @__PURE__ */ memoised((generator: RingElement): Multiples => {
  const { ring } = generator;
  const { field, m, k, length } = ring;
  const size = k * length;
  checkLimit('m·k·N for a message polynomial', m * size, MAX_BITS);
  const x = ringElement(ring, 'x');
  const multiples: number[][] = [];
  for (let shifted = generator; multiples.length < size; shifted = shifted.multiply(x)) {
    const vector = vectorOf(shifted);
    for (let j = 0; j < k; j++)
      multiples.push(vector.map((_, at) => (at % k < j ? 0 : vector[at - j])));
  }
  const numbers = Matrix.from(field, multiples).transpose().echelon().pivots;
  const rows = numbers.map((number) => multiples[number]);
  return { numbers, code: linearCode(Matrix.from(field, rows, size)) };
});

function quotientOf(codeword: RingElement, generator: RingElement): Polynomial[] | undefined {
  const { field, k, length } = generator.ring;
  const [g] = generator.coefficients;
  const modulus = () => cyclicModulus(field, length, relationOf(generator.ring).twist[0]);
  if (k === 1 && !g.isZero && modulus().mod(g).isZero) {
    const { quotient, remainder } = codeword.coefficients[0].divide(g);
    return remainder.isZero ? [quotient] : undefined;
  }
  const { numbers, code } = multiplesOf(generator);
  const vector = vectorOf(codeword);
  if (!code.has(vector)) return undefined;
  const coefficients = Array.from({ length: k }, () => new Uint16Array(length));
  code.unencode(vector).forEach((scalar, row) => {
    coefficients[numbers[row] % k][Math.floor(numbers[row] / k)] = scalar;
  });
  return coefficients.map((each) => Polynomial.from(field, each));
}

/**
 * An m of least degree with codeword = m·generator, modulo x^N − λ. If k = 1 and the generator divides
 * x^N − λ, it is the quotient of the two polynomials.
 *
 * @throws InputError if the codeword is no multiple of the generator.
 * @throws LimitError for any other generator, if m·k·N is above 2048.
 *
 * @example
 * ```js
 * import { messagePolynomial, ringElement } from '@chainring/gray-map';
 *
 * const [c, g] = ['x^4 + x^3 + x^2 + 1', 'x^3 + x + 1'].map((text) => ringElement({ length: 7, k: 1 }, text));
 * console.log(String(messagePolynomial(c, g))); // x + 1
 * ```
 */
export function messagePolynomial(codeword: RingElement, generator: RingElement): RingElement {
  checkInstance('codeword', codeword, RingElement, 'a ring element');
  checkInstance('generator', generator, RingElement, 'a ring element');
  checkSameRing(generator.ring, codeword.ring);
  const quotient = quotientOf(codeword, generator);
  if (quotient) return ringElement(generator.ring, quotient);
  const fault = 'the word is no multiple of the generator';
  throw new InputError(fault, { argument: 'codeword', value: codeword });
}
