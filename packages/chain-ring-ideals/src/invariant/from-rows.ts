import { InputError } from '@chainring/finite-fields';
import {
  elementsOf,
  formatPermutation,
  permutationGroup,
  type GroupInput,
} from '../groups/permutation-group.js';
import { codeWithGroup, howellOf, type RingLinearCode } from '../linear/code.js';
import { ringLinearCode } from '../linear/from-rows.js';
import { checkReducible, howellForm, spansAll } from '../linear/howell-form.js';
import { entriesAt, wordsOf } from '../linear/packed-words.js';
import type { RingRow } from '../linear/read-rows.js';
import type { RingOptions } from '../ring.js';

/**
 * The code that the orbits of some rows under a group span. The rows are read as
 * {@link ringLinearCode} reads them.
 *
 * @example
 * ```js
 * import { invariantCode } from '@chainring/chain-ring-ideals';
 *
 * const code = invariantCode({ k: 1 }, '7+1', '11010001');
 * console.log(code.dimension, code.group.order); // 4 7
 * ```
 */
export function invariantCode(
  ring: Partial<RingOptions>,
  group: GroupInput,
  rows: string | readonly RingRow[],
): RingLinearCode {
  const given = ringLinearCode(ring, rows);
  const { k, length } = given.ring;
  const acting = permutationGroup(length, group);
  const words = wordsOf(howellOf(given).rows, k);
  checkReducible(given.ring, words.length * acting.order, length);
  const { permutations } = elementsOf(acting);
  const orbits = words.flatMap((word) => permutations.map((images) => entriesAt(word, images)));
  return codeWithGroup(given.ring, howellForm(given.ring, length, orbits), acting);
}

/** The same code with a group, after checking that the group keeps it. */
export function withGroup(code: RingLinearCode, group: GroupInput): RingLinearCode {
  const { k, length } = code.ring;
  const [acting, form] = [permutationGroup(length, group), howellOf(code)];
  for (const images of acting.generators) {
    // This applies the inverse, which keeps the same codes.
    const moved = wordsOf(form.rows, k).map((word) => entriesAt(word, images));
    if (spansAll(form, k, moved)) continue;
    throw new InputError(`the permutation ${formatPermutation(images)} does not keep the code`, {
      argument: 'group',
      value: group,
    });
  }
  return codeWithGroup(code.ring, form, acting);
}
