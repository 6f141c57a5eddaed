import { Polynomial } from '@chainring/polynomials';
import type { Automorphism } from '../local-ring.js';
import { binomialTransform, type DigitRing } from './digit-ring.js';
import type { TwoGeneratorIdeal } from './lattice.js';

/**
 * The image in a ring with z of an ideal under x ↦ ε·x^a. With x = θ·y, the map takes θ to θ^a and
 * y^j to ε^j·y^(a·j). In these rings ε² = 1.
 */
export function imageOfIdeal(
  { i, s, w }: TwoGeneratorIdeal,
  { multiplier, frobenius = 0, unit }: Automorphism,
  ring: DigitRing,
): TwoGeneratorIdeal {
  const { lattice, factor, residueField, k, e } = ring;
  const { field, zero, L } = lattice;
  const root = Polynomial.monomial(field, 1).power(multiplier, factor);
  const constant = (c: number) => Polynomial.monomial(field, 0, field.power(c, 2 ** frobenius));
  const atRoot = (digit: Polynomial) =>
    digit
      .coefficients()
      .reduceRight((sum, c) => residueField.multiply(sum, root).add(constant(c)), zero);
  const digits = multiplier > 1 || frobenius ? w.map(atRoot) : w;
  if (!unit && lattice.uniformiser === 'u') return { i, s, w: digits };

  const generators = [ring.element(i, digits), ring.element(L, lattice.shift([constant(1)], s, L))];
  const [first, second] = generators.map((element) => {
    const image = element.map(() => lattice.shift([], 0, e));
    element.forEach((series, r) => {
      binomialTransform([...series]).forEach((digit, j) => {
        const [to, scalar] = [(j * multiplier) % e, unit && j % 2 === 1 ? unit : [1]];
        for (let by = 0; by < scalar.length && r + by < k; by++) {
          image[r + by][to] = image[r + by][to].add(digit.scale(scalar[by]));
        }
      });
    });
    return ring.principalIdeal(image.map(binomialTransform));
  });
  return ring.sum(first, second);
}
