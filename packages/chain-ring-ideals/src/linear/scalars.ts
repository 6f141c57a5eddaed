// Single elements of R.
import type { Field } from '@chainring/finite-fields';

/** R = GF(2^m)[u]/⟨u^k⟩. */
export interface ChainRing {
  readonly field: Field;
  readonly k: number;
  readonly hermitian?: boolean;
}

/** An element of R, as its coefficients of u^0, …, u^(k−1). */
export type Scalar = readonly number[];

export function multiplyScalars(field: Field, left: Scalar, right: Scalar): number[] {
  return left.map((_, power) => {
    let sum = 0;
    for (let at = 0; at <= power; at++) sum ^= field.multiply(left[at], right[power - at]);
    return sum;
  });
}

export function isOne(scalar: Scalar): boolean {
  return scalar.every((digit, power) => digit === Number(power === 0));
}

/** Whether λ² = 1, that is, whether λ ≡ 1 modulo u^⌈k/2⌉. */
export function squaresToOne(scalar: Scalar): boolean {
  return isOne(scalar.slice(0, Math.ceil(scalar.length / 2)));
}
