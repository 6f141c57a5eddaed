// The maps x ↦ ε·x for a unit ε with ε² = 1, at an even length. They multiply the odd coordinates of a
// word by ε, and keep every factor, but not the shapes, so they are tried on whole codes only.
import type { Block, Scalar } from '@chainring/chain-ring-ideals/internal';
import { Cache } from '@chainring/finite-fields/internal';
import { indexOfImage } from './multipliers.js';
import { choiceAt, type Choice } from './subcodes.js';

/** How many images of choices are cached, over all blocks. */
const CACHE_SIZE = 100_000;

/** The image of a choice at the block with a number. */
export type Twist = (choice: Choice, at: number) => Choice;

export function twistBy(unit: Scalar, blocks: readonly Block[]): Twist {
  const known = blocks.map(
    () => new Cache<bigint, Choice>(Math.max(1000, CACHE_SIZE / blocks.length)),
  );
  return ({ stratum, offset }, at) => {
    const [block, index] = [blocks[at], stratum.start + offset];
    return known[at].get(index, () =>
      choiceAt(block, indexOfImage(block, block.at(index, stratum), { multiplier: 1, unit })),
    );
  };
}
