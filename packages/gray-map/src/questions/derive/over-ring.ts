// A code over a field is a code over R with k = 1, so each step is written once, over R.
import { cyclicRing, type RingCode, type RingLinearCode } from '@chainring/chain-ring-ideals';
import { howellOf, isRingCode, spanOf, wordsOf } from '@chainring/chain-ring-ideals/internal';
import { Matrix } from '@chainring/finite-fields';
import { matrixFromPacked, packedRows } from '@chainring/finite-fields/internal';
import { codeFromBasis, LinearCode } from '../../linear/linear-code.js';
import { checkAnyCode, type AnyCode } from '../../map/any-code.js';

/** A step gives a code over R for a code over R, and otherwise a code over the field. */
export type SameKind<Code extends AnyCode> = Code extends RingCode ? RingLinearCode : LinearCode;

export function overRing(code: AnyCode): RingCode {
  checkAnyCode(code);
  if (isRingCode(code)) return code;
  const matrix = packedRows(code instanceof Matrix ? code : code.generatorMatrix);
  const { field, columnCount: length } = matrix;
  const hermitian = code instanceof LinearCode && code.hermitian;
  const ring = cyclicRing({ length, k: 1, modulus: field.modulus, hermitian });
  return spanOf(ring, length, wordsOf(matrix, 1));
}

/** A step over R, as a step on any kind of code. */
export function onAnyCode<Arguments extends unknown[]>(
  step: (code: RingCode, ...rest: Arguments) => RingLinearCode,
) {
  return <Code extends AnyCode>(code: Code, ...rest: Arguments): SameKind<Code> => {
    const given = overRing(code);
    const result = step(given, ...rest);
    if (given === code) return result as SameKind<Code>;
    return codeFromBasis(matrixFromPacked(howellOf(result).rows), {
      hermitian: result.ring.hermitian,
    }) as SameKind<Code>;
  };
}
