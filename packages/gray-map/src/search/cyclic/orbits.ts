import { blocksOf, MixedRadix } from '@chainring/chain-ring-ideals/internal';
import { argumentError } from '@chainring/finite-fields/internal';
import { CodeFamily } from '@chainring/hull';
import { grayMap, type GrayOptions } from '../../map/gray-map.js';
import type { Setup } from '../plan.js';
import { Isometries } from './isomorph-rejection.js';
import { choiceAt, indexOfChoices } from './subcodes.js';

/**
 * A function from the index of a code to those of its orbit, with repeats, under the multipliers and
 * the scalars that permute the coordinates of the Gray image. These codes have the same weights.
 *
 * @example
 * ```js
 * import { cyclicCodes, knownOrbits } from '@chainring/gray-map';
 *
 * const family = cyclicCodes({ length: 7, k: 1 });
 * console.log(new Set(knownOrbits(family)(1n))); // Set(2) { 1n, 2n }
 * ```
 */
export function knownOrbits(
  family: CodeFamily,
  options?: GrayOptions,
): (index: bigint) => bigint[] {
  if (!(family instanceof CodeFamily))
    throw argumentError('family', 'a family of cyclic codes', family);
  const blocks = blocksOf(family);
  const setup = { rejection: 'permutations', tuning: {}, plan: {} } as Setup;
  const isometries = new Isometries(grayMap(family.ring, options), blocks, setup);
  const radix = new MixedRadix(blocks.map(({ strata }) => strata.size));
  return (index) => {
    if (typeof index !== 'bigint' || index < 0n || index >= family.size)
      throw argumentError('index', 'a bigint below the size of the family', index);
    const choices = radix.split(index).map((choice, at) => choiceAt(blocks[at], choice));
    return isometries.images(choices).map((image) => indexOfChoices(blocks, image));
  };
}
