import { Polynomial } from '@chainring/polynomials';
import { forEachTerm } from '@chainring/polynomials/internal';
import type { Automorphism } from '../local-ring.js';
import type { Coefficients } from '../relation.js';

/** The map that takes each term c·u^r·x^p to σ(c)·u^r·(unit·x^multiplier)^p, modulo a polynomial. */
export function substitution(
  { multiplier, frobenius = 0, unit = [1] }: Automorphism,
  k: number,
  modulus: Polynomial,
): (element: Coefficients) => Coefficients {
  const { field } = modulus;
  const [one, zero] = [Polynomial.monomial(field, 0), Polynomial.from(field, [])];
  const step = one.scale(1, 1).power(multiplier, modulus);
  // The powers of the unit are polynomials too, with x standing for u.
  const [byUnit, nilpotent] = [Polynomial.from(field, unit), one.scale(1, k)];
  const powers = [{ ofX: one, ofUnit: one }];
  const powerAt = (p: number) => {
    while (powers.length <= p) {
      const { ofX, ofUnit } = powers[powers.length - 1];
      powers.push({
        ofX: ofX.multiply(step).mod(modulus),
        ofUnit: ofUnit.multiply(byUnit).mod(nilpotent),
      });
    }
    return powers[p];
  };
  return (element) => {
    const image = new Array<Polynomial>(k).fill(zero);
    element.forEach((coefficient, r) => {
      forEachTerm(coefficient, (p, value) => {
        const { ofX, ofUnit } = powerAt(p);
        forEachTerm(ofUnit.scale(field.power(value, 2 ** frobenius), r), (s, scale) => {
          if (s < k) image[s] = image[s].add(ofX.scale(scale));
        });
      });
    });
    return image;
  };
}
