import { defineFamily, type Strata } from '@chainring/chain-ring-ideals/internal';
import type { CodeFamily, RingOptions } from '@chainring/selfdual';

/** An LCD code is a direct summand of the ring, and a local ring has only the summands 1 and 0. */
function wholeOrZero(dimension: number): Strata {
  const [whole, zero] = [0n, 1n].map((start) => ({ start, size: 1n, digitBits: [] }));
  return {
    size: 2n,
    terms: [{ coefficient: 2, exponent: 0 }],
    dimensions: new Set([0, 2 * dimension]),
    countByDimension: () => [1n, ...new Array<bigint>(2 * dimension - 1).fill(0n), 1n],
    locate: (index) => (index === 0n ? whole : zero),
    build: (rings, stratum) => rings.map((ring) => (stratum === whole ? ring.whole : ring.zero)),
    indexOf: ([ring], [ideal]) => (ring.dimension(ideal) > 0 ? 0n : 1n),
    image: (stratum) => stratum,
  };
}

/**
 * The cyclic codes whose hull is zero.
 *
 * @example
 * ```js
 * import { lcdCodes } from '@chainring/hull';
 *
 * console.log([...lcdCodes({ length: 3 })].join(' ')); // ⟨1⟩ ⟨x^2 + x + 1⟩ ⟨x + 1⟩ ⟨0⟩
 * ```
 */
export function lcdCodes(ring: RingOptions): CodeFamily {
  return defineFamily(ring, {
    name: 'lcd',
    joinsPairs: true,
    strata: ({ classes, relation: { k, e } }) => classes.map(() => wholeOrZero(k * e)),
  });
}
