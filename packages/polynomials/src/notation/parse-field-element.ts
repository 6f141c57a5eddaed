import type { Field } from '@chainring/finite-fields';
import { checkField } from '@chainring/finite-fields/internal';
import { Parser, type Vocabulary } from './parser.js';
import { quote, Source } from './source.js';
import { namedElement } from './symbols.js';
import { TermAlgebra } from './term-algebra.js';

/**
 * The field element between two offsets of a source.
 *
 * @param root The name that the source gives to a, if it has one of its own.
 */
export function fieldElementAt(
  source: Source,
  start: number,
  end: number,
  field: Field,
  root?: string,
): number {
  const text = source.text.slice(start, end).trim();
  if (/^[-−]?\d+$/.test(text)) {
    if (/^0\d/.test(text)) {
      throw source.error(start, `${quote(text)} starts with 0`, 'write an element in decimal');
    }
    if (field.has(Number(text)) && !text.startsWith('-')) return Number(text);
    const advice = `its elements are 0 to ${field.order - 1}`;
    throw source.error(start, `${quote(text)} is not in ${field.toString()}`, advice);
  }
  const algebra = new TermAlgebra({ field, k: 1, length: 1 }, text.length);
  const vocabulary: Vocabulary = {
    advice: 'a field element is an integer or, for m > 1, a polynomial in a',
    isEntry: true,
    name(lexer) {
      const element = lexer.value === root && field.m > 1 ? 2 : namedElement(lexer, field);
      return element === undefined ? undefined : algebra.monomial(element);
    },
  };
  return algebra.constant(new Parser(source, algebra, vocabulary, start, end).expression());
}

/**
 * Reads a field element: `a^2 + 1`, GAP's `Z(2^4)^7`, Magma's `w^2` or `$.1`, Sage's `z4^3 + z4`,
 * or an integer whose bit b is the coefficient of a^b.
 *
 * @example
 * ```js
 * import { finiteField, parseFieldElement } from '@chainring/polynomials';
 *
 * console.log(parseFieldElement('Z(2^4)^7', finiteField(4))); // 11
 * ```
 *
 * @throws ParseError for text that cannot be read, or names something outside the field.
 */
export function parseFieldElement(text: string, field: Field): number {
  checkField(field);
  const source = new Source(text);
  return fieldElementAt(source, 0, source.text.length, field);
}
