import { ParseError, type Field } from '@chainring/finite-fields';
import { checkField } from '@chainring/finite-fields/internal';
import { formatPolynomialInU } from '../format.js';
import type { Polynomial } from '../polynomial.js';
import { expandOctal, octalPolynomial } from './octal.js';
import { Parser, type Vocabulary } from './parser.js';
import { quote, Source } from './source.js';
import { namedElement, U_NAMES, X_NAMES } from './symbols.js';
import { TermAlgebra, type Quotient, type Terms } from './term-algebra.js';
import { checkIntegers, type InputWarning, type NotationOptions } from './warnings.js';

/** A name for what follows, such as `g(x) =`, `C_1 =` or `g :=`, but not the `x =` of an equation. */
const LABEL = /^[\s$]{0,20}(?![xXuUaw]+\b|x_1\b)[a-zA-Z][\w{}]{0,20}(?:\([xX]\))? {0,20}:?=/;
/** Other programs write a polynomial as its coefficients, in an order that we cannot know. */
const COEFFICIENTS = /^[\s[(]{0,20}(?:[01]{3,}|\d+\s*,[\d\s,]*\d)[\s\]);]{0,20}$/;
/** A row as papers print it, such as `u0uu0013` or `1 w 0 1`. */
const ROW = /^[\s[(]{0,20}[\duawA-F][\duawA-F\s,]+[\])]?$/;
/** A row that can also be read as a product or a power, such as `uu`, `1u` or `w11`. */
const RUN = /^(?:[\d\s]*([uaw])[\d\s]*\1[\duaw\s]*|1[uaw]|[aw][01]{2,})$/;

/** The element of R whose coefficient of a^b·u^t is bit b·k + t of an integer, if there is one. */
function fromBits(digits: string, { field, k }: Quotient, algebra: TermAlgebra): Terms | undefined {
  if (digits.length > field.m * k || BigInt(digits) >> BigInt(field.m * k) > 0n) return undefined;
  const bits = [...BigInt(digits).toString(2)].reverse();
  return algebra.collect(
    bits.flatMap((bit, at) => algebra.monomial(Number(bit) << Math.floor(at / k), 0, at % k)),
  );
}

/** The other reading of an integer above 1 that was taken mod 2. */
function integerDoubt(digits: string, text: string, ring: Quotient): InputWarning {
  const taken = `the integer ${quote(digits)} is taken mod 2, as ${Number(digits.at(-1)) % 2}`;
  if (/^\W*[0-7]{2,40}\W*$/.test(text)) {
    const row = [...BigInt(`0o${digits}`).toString(2)].reverse().join('');
    const message = `${taken}; in octal it would be ${octalPolynomial(digits)}, with the coefficients ${row}`;
    return { kind: 'coefficients', message };
  }
  const algebra = new TermAlgebra(ring, 0);
  const element = fromBits(digits, ring, algebra);
  const other = element
    ? `as a bit pattern it would be ${formatPolynomialInU(algebra.polynomials(element))}`
    : 'as a bit pattern it would need a larger ring';
  return { kind: 'integers', message: `${taken}; ${other}` };
}

/**
 * The elements of GF(q)[x, u]/⟨x^length − 1, u^k⟩ that a text lists, each as its k coefficients of
 * u^0 to u^(k−1). For an infinite length the text is one polynomial, without u.
 */
export function parseElements(
  text: string,
  ring: Quotient,
  options: NotationOptions = {},
): Polynomial[][] {
  checkIntegers(options);
  if (options.integers === 'octal') text = expandOctal(new Source(text));
  const source = new Source(text);
  const start = LABEL.exec(source.text)?.[0].length ?? 0;
  const body = source.text.slice(start);
  const notPolynomial = () => {
    const fault = 'a row of coefficients stands in the place of a polynomial';
    return source.error(start, fault, 'write its powers of x, as in x^3 + x + 1');
  };
  if (COEFFICIENTS.test(body)) throw notPolynomial();
  const algebra = new TermAlgebra(ring, text.length);
  const hasU = ring.length < Infinity;
  let doubted = options.integers !== undefined;
  const vocabulary: Vocabulary = {
    advice: `a ${hasU ? 'generator uses x, u' : 'polynomial uses x'} and, for m > 1, a`,
    name(lexer) {
      if (X_NAMES.has(lexer.value)) return algebra.monomial(1, 1);
      if (U_NAMES.has(lexer.value) && hasU) return algebra.monomial(1, 0, 1);
      if (lexer.value === '$.1' && (ring.field.m === 1 || !/[xX]/.test(source.text))) {
        const advice = 'Magma prints it for any generator without a name, so write x, u or a';
        throw lexer.error('"$.1" is ambiguous', advice);
      }
      // Among small letters and without a power, A could be the hex digit.
      if (lexer.value === 'A' && ring.field.m > 1 && /A\^|X/.test(body)) return algebra.monomial(2);
      const element = namedElement(lexer, ring.field);
      return element === undefined ? undefined : algebra.monomial(element);
    },
    integer({ value, start: at }) {
      if (!doubted) options.onWarning?.(integerDoubt(value, body, ring));
      doubted = true;
      if (options.integers !== 'bits') return undefined;
      const element = fromBits(value, ring, algebra);
      if (element) return element;
      const advice = `for m = ${ring.field.m} and k = ${ring.k} it must be below 2^${ring.field.m * ring.k}`;
      throw source.error(at, `${quote(value)} is not the bit pattern of an element`, advice);
    },
  };
  const parser = new Parser(source, algebra, vocabulary, start);
  try {
    return hasU ? parser.list() : [algebra.polynomials(parser.expression())];
  } catch (error) {
    const isRow = error instanceof ParseError && ROW.test(body) && !/^\d+$/.test(body);
    throw isRow ? notPolynomial() : error;
  }
}

/** As {@link parseElements} for each of the texts that generate one code, with one warning at most. */
export function parseGenerators(
  texts: readonly string[],
  ring: Quotient,
  options: NotationOptions = {},
): Polynomial[][][] {
  checkIntegers(options);
  let doubt: InputWarning | undefined;
  const onWarning = (warning: InputWarning) => (doubt ??= warning);
  const lists = texts.map((text) => parseElements(text, ring, { ...options, onWarning }));
  if (options.integers === 'octal') return lists;
  // Of several constant generators all but one are redundant, so the text is more likely a row.
  const count = lists.flat().length;
  if (count > 1 && !texts.some((text) => /[xX]/.test(text.normalize('NFKC')))) {
    const message = `${count} constants are read as ${count} generators, but look like the coefficients of one`;
    doubt = { kind: 'coefficients', message };
  } else if (count === 1 && RUN.test(texts[0])) {
    const message = `${quote(texts[0])} is read as a product, but looks like the coefficients of a generator`;
    doubt = { kind: 'coefficients', message };
  }
  if (doubt) options.onWarning?.(doubt);
  return lists;
}

/**
 * Reads a polynomial in x as a paper, LaTeX, GAP, Magma or Sage writes it, such as
 * `x^3 + (a + 1)*x + 1`, `x³ + x − 1`, `x3 + x + 1` or `x_1^2+Z(2^2)`.
 *
 * @example
 * ```js
 * import { finiteField, parsePolynomial } from '@chainring/polynomials';
 *
 * const polynomial = parsePolynomial('x^2 + 3x + 4', finiteField(3), { integers: 'bits' });
 * console.log(polynomial); // x^2 + (a + 1)*x + a^2
 * ```
 *
 * @throws ParseError for text that cannot be read, or could be read in two ways.
 */
export function parsePolynomial(
  text: string,
  field: Field,
  options: NotationOptions = {},
): Polynomial {
  checkField(field);
  return parseElements(text, { field, k: 1, length: Infinity }, options)[0][0];
}
