// The ideals at a self-reciprocal factor that are orthogonal to themselves.
//
// Let w* be the w of the conjugate ideal. Multiplying out the generators shows that the ideal is
// self-orthogonal exactly when i + s ≥ L and w ≡ w* (mod π^(L−i)); it is self-dual if i + s = L.
// The condition becomes one on single digits in a basis b_j = π^j + … that suits w ↦ w*:
//
// - For π = u the map only conjugates digits, and b_j = u^j.
// - For π = t and i − j even, b_j = t^j·(1 + t)^((i−j)/2) is fixed.
// - For π = t and i − j odd, b_j = t^j·(1 + t)^((i−j−1)/2)·(1 + β·t) is fixed if β + β* = 1. At a
//   `linear` factor there is no such β: the last bracket is left out, and b_j + b_j* starts at t^(j+1).
import {
  addBinomial,
  type BlockKind,
  type BlockRule,
  type DigitRing,
  type Freedom,
  type Lattice,
  type Shape,
} from '@chainring/chain-ring-ideals/internal';
import type { Polynomial } from '@chainring/polynomials';
import { polynomialFromInteger, polynomialToInteger } from '@chainring/polynomials/internal';
import { fixedCoordinates, fixedElement, traceOne } from './fixed-field.js';

/** The j whose coefficient of b_j may be nonzero when w ≡ w* (mod π^precision). */
function freePositions(
  lattice: Lattice,
  kind: BlockKind,
  shape: Shape,
  precision: number,
): number[] {
  const hasGaps = kind === 'linear' && lattice.uniformiser === 't';
  const positions = [];
  for (let j = lattice.lowestFreeDigit(shape); j < shape.s; j++) {
    if (!hasGaps || (shape.i - j) % 2 === 0 || j + 1 >= precision) positions.push(j);
  }
  return positions;
}

/** The free digits of the w of one shape with w ≡ w* (mod π^precision). */
export function symmetricFreedom(
  lattice: Lattice,
  kind: BlockKind,
  shape: Shape,
  precision: number,
): Freedom {
  const positions = freePositions(lattice, kind, shape, precision);
  const wide = kind === 'linear' ? 0 : positions.filter((j) => j >= precision).length;
  return { narrow: positions.length - wide, wide };
}

/** A function that adds coefficient · b_j to a series. */
function basisAdder({ lattice, residueField }: DigitRing, kind: BlockKind, i: number) {
  let ratio: Polynomial | undefined;
  return (series: Polynomial[], coefficient: Polynomial, j: number): void => {
    const exponent = lattice.uniformiser === 'u' ? 0 : (i - j) >> 1;
    addBinomial(series, coefficient, j, exponent);
    if (lattice.uniformiser === 'u' || kind === 'linear' || (i - j) % 2 === 0) return;
    ratio ??= traceOne(residueField);
    addBinomial(series, residueField.multiply(coefficient, ratio), j + 1, exponent);
  };
}

/** The self-orthogonal ideals at a self-reciprocal factor. */
export function orthogonalIdeals(lattice: Lattice, kind: BlockKind): BlockRule {
  const { L, field } = lattice;
  const isFixed = (shape: Shape, j: number) => kind === 'self-reciprocal' && j < L - shape.i;
  return {
    candidates: (shape) => (shape.i + shape.s >= L ? [shape] : []),
    freedom: (shape) => symmetricFreedom(lattice, kind, shape, L - shape.i),

    build([ring], shape, _second, digits) {
      const add = basisAdder(ring, kind, shape.i);
      const w = lattice.shift([], 0, shape.s);
      freePositions(lattice, kind, shape, L - shape.i).forEach((j, at) => {
        if (isFixed(shape, j)) add(w, fixedElement(ring.residueField, digits[at]), j);
        else add(w, polynomialFromInteger(field, digits[at]), j);
      });
      return [{ i: shape.i, s: shape.s, w }];
    },

    read([ring], [ideal]) {
      const add = basisAdder(ring, kind, ideal.i);
      const rest = [...ideal.w];
      return freePositions(lattice, kind, ideal, L - ideal.i).map((j) => {
        const digit = rest[j];
        add(rest, digit, j);
        if (isFixed(ideal, j)) return fixedCoordinates(ring.residueField, digit);
        return polynomialToInteger(digit);
      });
    },
  };
}
