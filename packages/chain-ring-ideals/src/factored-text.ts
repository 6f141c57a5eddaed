import type { Polynomial } from '@chainring/polynomials';
import { formatPower, formatProduct } from '@chainring/polynomials/internal';
import type { Decomposition } from './decomposition.js';
import type { Coefficients } from './relation.js';

/**
 * A canonical generator with the factors of x^N − 1 taken out of its coefficients: always out of the
 * first, which is a product of them, and out of a later one where that makes it shorter.
 */
export function factoredText(
  decomposition: Decomposition,
  generator: Coefficients,
  named: boolean,
): string {
  const power = (exponent: number, at: number) => {
    if (named || exponent === 0) return formatPower(`f${at + 1}`, exponent);
    const written = decomposition.factors[at].polynomial.toString();
    return exponent === 1 ? written : formatPower(`(${written})`, exponent);
  };
  const term = (coefficient: Polynomial, r: number, isFirst: boolean) => {
    const { exponents, rest } = decomposition.factorOut(coefficient);
    const u = formatPower('u', r);
    const factored = formatProduct(u, ...exponents.map(power), rest.toString());
    const plain = isFirst ? factored : formatProduct(u, coefficient.toString());
    return factored.length < plain.length ? factored : plain;
  };
  const first = generator.findIndex((coefficient) => !coefficient.isZero);
  const terms = generator.flatMap((each, r) => (each.isZero ? [] : term(each, r, r === first)));
  return terms.join(' + ').replaceAll('*', '·') || '0';
}
