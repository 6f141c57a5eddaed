import { Polynomial } from '@chainring/polynomials';
import type { Automorphism } from '../local-ring.js';
import { binomialTransform, type DigitRing, type LocalElement } from './digit-ring.js';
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
  let root: Polynomial | undefined;
  const constant = (c: number) => Polynomial.monomial(field, 0, field.power(c, 2 ** frobenius));
  const atRoot = (digit: Polynomial) => {
    const theta = (root ??= Polynomial.monomial(field, 1).power(multiplier, factor));
    const step = (sum: Polynomial, c: number) => residueField.multiply(sum, theta).add(constant(c));
    return digit.coefficients().reduceRight(step, zero);
  };
  const digits = multiplier > 1 || frobenius ? w.map(atRoot) : w;
  if (!unit && lattice.uniformiser === 'u') return { i, s, w: digits };

  const principalImage = (element: LocalElement) => {
    const image = element.map(() => lattice.shift([], 0, e));
    element.forEach((series, r) => {
      binomialTransform([...series]).forEach((digit, j) => {
        if (digit.isZero) return;
        const [to, scalar] = [(j * multiplier) % e, unit && j % 2 === 1 ? unit : [1]];
        for (let by = 0; by < scalar.length && r + by < k; by++) {
          image[r + by][to] = image[r + by][to].add(digit.scale(scalar[by]));
        }
      });
    });
    return ring.principalIdeal(image.map(binomialTransform));
  };
  const first = principalImage(ring.element(i, digits));
  if (s === i) return first;
  return ring.sum(first, principalImage(ring.element(L, lattice.shift([constant(1)], s, L))));
}
