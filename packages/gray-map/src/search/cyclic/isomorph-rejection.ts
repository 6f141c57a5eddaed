// Which code stands for its orbit: the first in the search order, which compares the strata of all
// blocks and then their digits.
import { relationOf, type Block } from '@chainring/chain-ring-ideals/internal';
import type { GrayMap } from '../../map/gray-map.js';
import { scalarIsometries } from '../isometries.js';
import type { Setup } from '../plan.js';
import { multipliersOf, type Multiplier } from './multipliers.js';
import type { Choice } from './subcodes.js';
import { twistBy, type Twist } from './twists.js';

/** Frobenius is left out if its tables would be larger. Stored histograms depend on this number. */
const MAX_ENTRIES = 2 ** 20;

/** A multiplier whose image of the choices so far equals them on the blocks before `block`. */
export interface Tie {
  readonly multiplier: Multiplier;
  readonly block: number;
}

/**
 * Carries each tie on over the blocks that are now decided, in lexicographic order. Returns the
 * ties that remain, or undefined if some image comes first, so that the search meets it instead.
 *
 * @param decided How many blocks, from the first on, have their choice.
 * @param excess The image's choice at a block less the present one.
 */
export function breakTies(
  ties: readonly Tie[],
  decided: number,
  excess: (multiplier: Multiplier, block: number) => bigint,
): Tie[] | undefined {
  const remaining = [];
  for (const tie of ties) {
    const { multiplier } = tie;
    let { block } = tie;
    let difference = 0n;
    while (difference === 0n && block < decided && multiplier.sources[block] < decided) {
      difference = excess(multiplier, block++);
    }
    if (difference < 0n) return undefined;
    if (difference === 0n) remaining.push(block === tie.block ? tie : { multiplier, block });
  }
  return remaining;
}

/** How a multiplier's image of some choices compares with others: negative if it comes first. */
function compare(multiplier: Multiplier, from: readonly Choice[], to: readonly Choice[]): bigint {
  const { sources } = multiplier;
  for (let at = 0; at < to.length; at++) {
    const { start } = multiplier.stratum(at, from[sources[at]].stratum);
    if (start !== to[at].stratum.start) return start - to[at].stratum.start;
  }
  for (let at = 0; at < to.length; at++) {
    const offset = multiplier.offset(at, from[sources[at]].stratum, from[sources[at]].offset);
    if (offset !== to[at].offset) return offset - to[at].offset;
  }
  return 0n;
}

/** The group that a search uses for isomorph rejection. Each of its members is a multiplier, perhaps after a twist. */
export class Isometries {
  /** The ties of the whole family: every multiplier but the identity. */
  readonly ties: readonly Tie[];
  readonly #multipliers: readonly Multiplier[];
  readonly #twists: readonly Twist[];

  constructor(map: GrayMap, blocks: readonly Block[], { rejection, tuning, plan }: Setup) {
    const { frobenius, units, hasTwist } = scalarIsometries(map, rejection);
    // Under a twist a multiplier also scales coordinates by powers of λ.
    const keepsHulls = relationOf(map.ring).keepsDuals || !(plan.hullDimensions ?? plan.quantum);
    const rejects = tuning.rejection !== false && !plan.random && hasTwist && keepsHulls;
    const isSmall = frobenius.length * map.ring.length * blocks.length <= MAX_ENTRIES;
    const multipliers = multipliersOf(map.ring, blocks, rejects && isSmall ? frobenius : [1]);
    this.#multipliers = rejects ? multipliers : multipliers.slice(0, 1);
    this.#twists =
      rejects && map.ring.length % 2 === 0 && !map.ring.twist
        ? units.slice(1).map((unit) => twistBy(unit, blocks))
        : [];
    this.ties = this.#multipliers.slice(1).map((multiplier) => ({ multiplier, block: 0 }));
  }

  /**
   * The size of a code's orbit, or 0 if another of its codes comes first.
   *
   * @param ties The multipliers that fix it, when none takes it to an earlier code.
   */
  orbitSize(choices: readonly Choice[], ties: readonly Tie[]): number {
    let fixing = ties.length + 1;
    for (const twisted of this.#twisted(choices)) {
      for (const multiplier of this.#multipliers) {
        const excess = compare(multiplier, twisted, choices);
        if (excess < 0n) return 0;
        if (excess === 0n) fixing++;
      }
    }
    return (this.#multipliers.length * (this.#twists.length + 1)) / fixing;
  }

  /** The images of a code under the whole group, with repeats. */
  images(choices: readonly Choice[]): Choice[][] {
    return [choices, ...this.#twisted(choices)].flatMap((from) =>
      this.#multipliers.map((multiplier) =>
        Array.from(multiplier.sources, (source, at) => ({
          stratum: multiplier.stratum(at, from[source].stratum),
          offset: multiplier.offset(at, from[source].stratum, from[source].offset),
        })),
      ),
    );
  }

  #twisted(choices: readonly Choice[]): Choice[][] {
    return this.#twists.map((twist) => choices.map(twist));
  }
}
