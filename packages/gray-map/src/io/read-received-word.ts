import { ringElement } from '@chainring/chain-ring-ideals';
import { readRingWord } from '@chainring/chain-ring-ideals/internal';
import { readWord } from '@chainring/chain-ring-ideals/read';
import { ChainringError, InputError } from '@chainring/finite-fields';
import { attempt, checkText } from '@chainring/finite-fields/internal';
import type { NotationOptions, Polynomial } from '@chainring/polynomials';
import { parseElements, type Quotient } from '@chainring/polynomials/internal';
import { givenCode, type AnyCode } from '../map/any-code.js';
import type { GrayOptions } from '../map/gray-map.js';

/** Such as `0` or `1 + u`. Any other text without x is a row of entries. */
const CONSTANT = /^\s*[01ua](?:\s*\+\s*[01ua])*\s*$/;
/** Powers of x are read modulo this, the limit on a degree, so that none wraps around at the length. */
const NO_LENGTH = 2 ** 24;

const refuse = (fault: string, value: string) => new InputError(fault, { argument: 'text', value });

function coefficientsOf(text: string, ring: Quotient, options: NotationOptions): Polynomial[] {
  const { field, k, length } = ring;
  const elements = parseElements(text, { field, k, length: NO_LENGTH }, options);
  if (elements.length !== 1) throw refuse(`a word is one polynomial; got ${elements.length}`, text);
  const degree = Math.max(...elements[0].map((each) => each.degree));
  if (degree < length) return elements[0];
  throw refuse(`a word of this code has the powers x^0 to x^${length - 1}; got x^${degree}`, text);
}

/**
 * Reads a word for `decode`: a row with an entry for each coordinate, or a polynomial in x, whose
 * coefficient of x^0 is the first entry. For a Gray image the polynomial is over R, the row may be
 * over R too, and the result is its image.
 *
 * @example
 * ```js
 * import { cyclicCode, grayImage, readReceivedWord } from '@chainring/gray-map';
 *
 * const image = grayImage(cyclicCode({ length: 3 }, 'x + 1'));
 * console.log(['010110', '1u0', '1 + u*x'].map((text) => readReceivedWord(text, image).join(''))); // [ '010110', '010110', '010110' ]
 * ```
 *
 * @throws ParseError or InputError for text that is no word of this length, or could be two words.
 */
export function readReceivedWord(
  text: string,
  code: AnyCode,
  options: NotationOptions & GrayOptions = {},
): number[] {
  checkText('text', text);
  const { field, length, source } = givenCode(code, options);
  const row = attempt(ChainringError, () => readWord(text, field));
  const isWhole = Array.isArray(row) && row.length === length;

  if (/x/i.test(text.normalize('NFKC')) || CONSTANT.test(text)) {
    if (isWhole) return row;
    if (!source)
      return coefficientsOf(text, { field, k: 1, length }, options)[0].coefficients(length);
    const { ring } = source.code;
    return source.map.apply(ringElement(ring, coefficientsOf(text, ring, options)));
  }

  const n = source?.code.ring.length ?? length;
  const overR =
    source && n !== length
      ? attempt(ChainringError, () => source.map.apply(readRingWord(source.code.ring, text, n)))
      : undefined;
  if (Array.isArray(overR)) {
    if (!isWhole || overR.join() === row.join()) return overR;
    const advice =
      'write a word over R as a polynomial, or one of the image with a comma after each entry';
    const fault = `this is both ${length} entries of the image and ${n} entries over R; ${advice}`;
    throw refuse(fault, text);
  }
  if (isWhole) return row;
  if (!Array.isArray(row)) throw overR && /u/i.test(text) ? overR : row;
  const other = overR ? `, or ${n} over R` : '';
  throw refuse(`a word of this code has ${length} entries${other}; got ${row.length}`, text);
}
