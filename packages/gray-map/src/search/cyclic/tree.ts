// The family as a tree. The first levels choose a stratum for each block, which fixes the
// dimension; the later ones choose the digits, block by block. Read from left to right, the leaves
// are the search order, in which every branch is a run of positions. Checkpoints and shards are stored
// by position, so this order belongs to their format.
import {
  blocksOf,
  codeFromIdeals,
  type Block,
  type LocalIdeal,
  type Stratum,
} from '@chainring/chain-ring-ideals/internal';
import type { CodeFamily, CyclicCode } from '@chainring/hull';
import type { GrayMap } from '../../map/gray-map.js';
import type { Setup } from '../plan.js';
import { breakTies, Isometries, type Tie } from './isomorph-rejection.js';
import { Subcodes, type Selection } from './subcodes.js';

export interface Branch {
  /** Its first position in the search order. */
  readonly start: bigint;
  readonly size: bigint;
  /** One for each block that has its stratum. */
  readonly selections: readonly Selection[];
  /** The dimension of the image at those blocks. */
  readonly dimension: number;
  /** How many branches of this size lie under the last choice of a stratum. */
  readonly siblings: bigint;
  /** Undefined if each of its codes is equivalent to one at an earlier position. */
  readonly ties: readonly Tie[] | undefined;
}

const isOpen = ({ stratum, fixed }: Selection) => fixed < stratum.digitBits.length;

export class SearchTree {
  readonly family: CodeFamily;
  readonly blocks: readonly Block[];
  readonly subcodes: Subcodes;
  readonly root: Branch;
  readonly isometries: Isometries;
  readonly #dimensions = new WeakMap<Stratum, number>();

  constructor(family: CodeFamily, map: GrayMap, setup: Setup) {
    this.family = family;
    this.blocks = blocksOf(family);
    this.subcodes = new Subcodes(map, this.blocks);
    this.isometries = new Isometries(map, this.blocks, setup);
    const { ties } = this.isometries;
    this.root = { start: 0n, size: family.size, selections: [], dimension: 0, siblings: 1n, ties };
  }

  hasAllStrata({ selections }: Branch): boolean {
    return selections.length === this.blocks.length;
  }

  isLeaf(branch: Branch): boolean {
    return branch.size === 1n && this.hasAllStrata(branch);
  }

  /** The child of a branch that holds a position. */
  child(parent: Branch, position: bigint): Branch {
    return this.hasAllStrata(parent)
      ? this.#fixDigit(parent, position)
      : this.#fixStratum(parent, position);
  }

  /** The first code of a branch that has all its strata. */
  firstCode({ selections }: Branch): CyclicCode {
    const ideals: LocalIdeal[] = [];
    selections.forEach(({ stratum, offset }, at) => {
      const block = this.blocks[at];
      block.at(stratum.start + offset, stratum).forEach((ideal, factor) => {
        ideals[block.positions[factor]] = ideal;
      });
    });
    return codeFromIdeals(this.family.ring, ideals);
  }

  #dimensionOf(block: Block, stratum: Stratum): number {
    let dimension = this.#dimensions.get(stratum);
    dimension ??= this.subcodes.dimension(block, block.at(stratum.start, stratum));
    this.#dimensions.set(stratum, dimension);
    return dimension;
  }

  #fixStratum(parent: Branch, position: bigint): Branch {
    const block = this.blocks[parent.selections.length];
    const perChoice = parent.size / block.strata.size;
    const stratum = block.strata.locate((position - parent.start) / perChoice);
    const selections = [...parent.selections, { stratum, fixed: 0, offset: 0n }];
    let ties = breakTies(parent.ties ?? [], selections.length, (multiplier, at) => {
      const image = multiplier.stratum(at, selections[multiplier.sources[at]].stratum);
      return image.start - selections[at].stratum.start;
    });
    // The multipliers that keep all the strata go on to compare digits, from the first block again.
    if (selections.length === this.blocks.length) {
      ties = ties?.map(({ multiplier }) => ({ multiplier, block: 0 }));
    }
    return {
      start: parent.start + stratum.start * perChoice,
      size: stratum.size * perChoice,
      selections,
      dimension: parent.dimension + this.#dimensionOf(block, stratum),
      siblings: 1n,
      ties,
    };
  }

  #fixDigit(parent: Branch, position: bigint): Branch {
    const open = parent.selections.findIndex(isOpen);
    const { stratum, fixed, offset } = parent.selections[open];
    const bits = BigInt(stratum.digitBits[fixed]);
    const laterBits = stratum.digitBits.slice(fixed + 1).reduce((sum, each) => sum + each, 0);
    const size = parent.size >> bits;
    const digit = (position - parent.start) / size;
    const selections = parent.selections.with(open, {
      stratum,
      fixed: fixed + 1,
      offset: offset + (digit << BigInt(laterBits)),
    });
    const decided = size === 1n ? selections.length : selections.findIndex(isOpen);
    const ties = breakTies(parent.ties ?? [], decided, (multiplier, at) => {
      const source = selections[multiplier.sources[at]];
      return multiplier.offset(at, source.stratum, source.offset) - selections[at].offset;
    });
    const { dimension, siblings } = parent;
    const start = parent.start + digit * size;
    return { start, size, selections, dimension, siblings: siblings << bits, ties };
  }
}
