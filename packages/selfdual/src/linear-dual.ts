import type { RingLinearCode } from '@chainring/chain-ring-ideals';
import {
  checkReducible,
  codeFromHowell,
  elementOf,
  howellForm,
  howellOf,
  symmetryOf,
} from '@chainring/chain-ring-ideals/internal';
import { conjugateRows, memoised, PackedRows } from '@chainring/finite-fields/internal';
import { conjugatePolynomial } from '@chainring/polynomials/internal';

/** Duals are cached, since the hull and the four tests such as `isLcd` each need one. */
export const linearDual = /* @__PURE__ */ memoised(nullSpace);

/**
 * The null space of a generator matrix G: the rows of the Howell form of [Gᵀ, I] that start in I.
 * The known automorphisms preserve inner products, so the dual has them too. The Hermitian dual is
 * the conjugate of that, and so is its twist.
 */
function nullSpace(code: RingLinearCode): RingLinearCode {
  const { ring } = code;
  const { field, k, length } = ring;
  const { rows, pivots } = howellOf(code);
  const count = pivots.length;
  checkReducible(ring, length, count + length);
  const words = Array.from({ length }, (_, coordinate) => {
    const word = new PackedRows(field, k, count + length);
    for (let row = 0; row < count; row++) {
      for (let t = 0; t < k; t++) word.add(t, row, rows.get(row * k + t, coordinate));
    }
    word.add(0, count + coordinate, 1);
    return ring.hermitian ? conjugateRows(field, word) : word;
  });
  let symmetry = symmetryOf(code);
  if (ring.hermitian && symmetry?.twist) {
    const { twist } = symmetry;
    symmetry = {
      ...symmetry,
      twist: elementOf(twist.ring, twist.coefficients.map(conjugatePolynomial)),
    };
  }
  return codeFromHowell(ring, howellForm(ring, count + length, words, count), symmetry);
}
