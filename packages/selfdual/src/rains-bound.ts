import { argumentError, checkInteger } from '@chainring/finite-fields/internal';

/** A binary self-dual code is of Type II if 4 divides all weights, and otherwise of Type I. */
export type SelfDualType = 'I' | 'II';

export function checkSelfDualType(type: SelfDualType | undefined): void {
  if (![undefined, 'I', 'II'].includes(type)) throw argumentError('type', 'I or II', type);
}

/**
 * The greatest distance that a binary self-dual code can have, by the bound of Rains (IEEE Trans.
 * Inform. Theory 44, 1998). A code that meets it is called extremal. When 24 divides the length, only
 * a Type II code can, so the bound for Type I is 2 less.
 *
 * @example
 * ```js
 * import { selfDualBound } from '@chainring/selfdual';
 *
 * console.log(selfDualBound(22), selfDualBound(24), selfDualBound(24, 'I')); // 6 8 6
 * ```
 */
export function selfDualBound(length: number, type?: SelfDualType): number {
  checkInteger('length', length, 2);
  if (length % 2 === 1) throw argumentError('length', 'even for a self-dual code', length);
  checkSelfDualType(type);
  if (type === 'I' && length % 24 === 0) return length / 6 + 2;
  return 4 * Math.floor(length / 24) + (length % 24 === 22 ? 6 : 4);
}
