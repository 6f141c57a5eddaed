// The dual and the hull of any kind of code: over R, over a field, or the row space of a matrix.
import { Matrix } from '@chainring/finite-fields';
import * as overRing from '@chainring/hull';
import type { RingCode, RingLinearCode } from '@chainring/hull';
import { isOverField, linearCode, type LinearCode } from './linear-code.js';

const asLinearCode = (code: LinearCode | Matrix) =>
  code instanceof Matrix ? linearCode(code) : code;

/**
 * The dual C⊥. It is Hermitian if the code was made with `hermitian`.
 *
 * @param code A code over GF(2^m), or a matrix that stands for its row space.
 * @example
 * ```js
 * import { cyclicCode, dual, linearCode, readMatrix } from '@chainring/gray-map';
 *
 * console.log(dual(linearCode(readMatrix('110; 111'))).generatorMatrix.toArray()); // [ [ 1, 1, 0 ] ]
 * console.log(String(dual(cyclicCode({ length: 7, k: 1 }, 'x^3 + x + 1')))); // ⟨x^4 + x^3 + x^2 + 1⟩
 * ```
 */
export function dual(code: LinearCode | Matrix): LinearCode;
/** @param code A linear code over R, whose ring gives the inner product. */
export function dual(code: RingLinearCode): RingLinearCode;
/**
 * For a cyclic code the result is a `CyclicCode`. So it is for a λ-constacyclic code if λ² = 1, or
 * λ·λ̄ = 1 under the Hermitian product; for any other λ it is a `RingLinearCode`.
 *
 * @param code A cyclic, constacyclic or linear code over R.
 */
export function dual(code: RingCode): RingCode;
/** @param code A code of any kind. */
export function dual(code: RingCode | LinearCode | Matrix): RingCode | LinearCode;
export function dual(code: RingCode | LinearCode | Matrix): RingCode | LinearCode {
  return isOverField(code) ? asLinearCode(code).dual() : overRing.dual(code);
}

/**
 * The hull C ∩ C⊥.
 *
 * @param code A code over GF(2^m), or a matrix that stands for its row space.
 * @example
 * ```js
 * import { cyclicCode, hull, linearCode, readMatrix } from '@chainring/gray-map';
 *
 * console.log(hull(linearCode(readMatrix('110; 111'))).generatorMatrix.toArray()); // [ [ 1, 1, 0 ] ]
 * console.log(String(hull(cyclicCode({ length: 7, k: 1 }, 'x^3 + x + 1')))); // ⟨x^4 + x^3 + x^2 + 1⟩
 * ```
 */
export function hull(code: LinearCode | Matrix): LinearCode;
/** @param code A linear code over R, whose ring gives the inner product. */
export function hull(code: RingLinearCode): RingLinearCode;
/** @param code A cyclic, constacyclic or linear code over R. The result is of the kind of its {@link dual}. */
export function hull(code: RingCode): RingCode;
/** @param code A code of any kind. */
export function hull(code: RingCode | LinearCode | Matrix): RingCode | LinearCode;
export function hull(code: RingCode | LinearCode | Matrix): RingCode | LinearCode {
  return isOverField(code) ? asLinearCode(code).hull() : overRing.hull(code);
}

/** Whether C = C⊥. */
export function isSelfDual(code: RingCode | LinearCode | Matrix): boolean {
  if (!isOverField(code)) return overRing.isSelfDual(code);
  const own = asLinearCode(code);
  return 2 * own.dimension === own.length && isSelfOrthogonal(own);
}

/** Whether C ⊆ C⊥. */
export function isSelfOrthogonal(code: RingCode | LinearCode | Matrix): boolean {
  if (!isOverField(code)) return overRing.isSelfOrthogonal(code);
  const own = asLinearCode(code);
  return own.hull().dimension === own.dimension;
}

/** Whether C⊥ ⊆ C. */
export function isDualContaining(code: RingCode | LinearCode | Matrix): boolean {
  if (!isOverField(code)) return overRing.isDualContaining(code);
  const own = asLinearCode(code);
  return own.hull().dimension === own.length - own.dimension;
}

/** Whether the hull is zero, which makes C a linear complementary dual code. */
export function isLcd(code: RingCode | LinearCode | Matrix): boolean {
  return hull(code).dimension === 0;
}
