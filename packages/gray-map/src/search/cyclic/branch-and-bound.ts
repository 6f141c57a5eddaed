// Branch and bound over a family of cyclic codes. A low-weight word in the subcode that a branch's codes
// share bounds the distance of them all.
import type { Symmetry } from '@chainring/chain-ring-ideals/internal';
import { CodeFamily, codeFamily, type FamilyName } from '@chainring/hull';
import { someImageWord } from '../../map/gray-image.js';
import type { GrayMap } from '../../map/gray-map.js';
import { supportSymmetry } from '../../map/image-symmetry.js';
import type { FamilyKind } from '../family-kind.js';
import { ascending } from '../findings.js';
import { indexedKind, indexedSpace, type IndexedCodes } from '../indexed-space.js';
import { cellsOf } from '../objectives/cells.js';
import { mapOf, type Setup } from '../plan.js';
import { isDealtWhole, owns } from '../sharding.js';
import { memberOf, type TimeSlice } from '../time-slice.js';
import { Filters } from './filters.js';
import { indexOfChoices, type Choice } from './subcodes.js';
import { TorsionBounds } from './torsion-bounds.js';
import { SearchTree, type Branch } from './tree.js';

/** How many words to try for a bound: this many for each code that it could spare, up to a cap. */
const EFFORT_PER_CODE = 20_000;
const MAX_EFFORT = 5_000_000;

export const cyclicKind: FamilyKind<CodeFamily> = {
  ...indexedKind,
  has: (value) => value instanceof CodeFamily,
  describes: () => true,
  planOf: (_, plan) => plan,
  familyOf: (plan) => codeFamily(plan.family as FamilyName, plan),
  open: (family, setup) => indexedSpace(new BranchAndBound(family, setup), family.size, setup),
};

class BranchAndBound implements IndexedCodes {
  readonly #setup: Setup;
  readonly #map: GrayMap;
  readonly #shift: Symmetry;
  readonly #tree: SearchTree;
  readonly #filters: Filters;
  readonly #torsion?: TorsionBounds;

  constructor(family: CodeFamily, setup: Setup) {
    this.#setup = setup;
    this.#map = mapOf(setup.plan);
    this.#shift = supportSymmetry(this.#map);
    this.#tree = new SearchTree(family, this.#map, setup);
    this.#filters = new Filters(this.#tree, setup.plan);
    const { plan, tuning } = setup;
    if (tuning.torsion !== false && plan.k > 1 && cellsOf(plan).objective.isMinimumDistance)
      this.#torsion = new TorsionBounds(this.#tree.subcodes);
  }

  cover(slice: TimeSlice): void {
    this.#visit(slice, this.#tree.root, Infinity, this.#setup.shard.count === 1);
  }

  coverDraw(slice: TimeSlice, index: bigint): void {
    const code = this.#tree.family.at(index);
    const dimension = code.dimension * this.#map.fieldBasis.length;
    if (this.#filters.allowsDimension(dimension) && this.#filters.allowsHull(() => code)) {
      slice.measure(memberOf(this.#map, code, () => ({ index })));
    } else slice.skip();
  }

  /** Covers the positions of a branch from `reached` on, given a word of weight `bound` in each code. */
  #visit(slice: TimeSlice, branch: Branch, bound: number, isOwned: boolean): void {
    const [tree, filters] = [this.#tree, this.#filters];
    const { shard } = this.#setup;
    const end = branch.start + branch.size < slice.to ? branch.start + branch.size : slice.to;
    const isLeaf = tree.isLeaf(branch);
    const isDealt = !isOwned && (isLeaf || isDealtWhole(branch, tree.root.size, shard));
    const isForeign = isDealt && !owns(shard, branch.start);
    const hasNewStrata = tree.hasAllStrata(branch) && branch.siblings === 1n;
    const dimensions = branch.ties && !isForeign ? filters.dimensionsIn(branch) : [];
    if (dimensions.length === 0 || (hasNewStrata && !filters.mayAllowHull(branch))) {
      return slice.skip(end);
    }

    let boundedAt = -1;
    while (slice.reached < end && !slice.isOver) {
      const floor = slice.floor(dimensions);
      if (floor > boundedAt && bound > floor) {
        bound = Math.min(bound, this.#lowWeightWord(slice, branch, (boundedAt = floor)));
      }
      if (bound <= floor) slice.ruleOut(end, dimensions, bound);
      else if (isLeaf) this.#measure(slice, branch, bound);
      else this.#visit(slice, tree.child(branch, slice.reached), bound, isOwned || isDealt);
    }
    if (slice.reached < end) slice.cuts.push((slice.reached + end) / 2n, end);
  }

  #lowWeightWord(slice: TimeSlice, branch: Branch, floor: number): number {
    const { selections, size } = branch;
    const isLeaf = this.#tree.isLeaf(branch);
    if (this.#torsion?.isExact && (isLeaf || floor > 0))
      return this.#torsion.upper(selections, floor);
    if (isLeaf || floor === 0) return Infinity;
    const bound = (branch.siblings === 1n && this.#torsion?.upper(selections, floor)) || Infinity;
    if (bound <= floor || !slice.affords(branch.dimension)) return bound;
    const rows = this.#tree.subcodes.rows(selections);
    if (rows.rowCount === 0) return Infinity;
    const upper = slice.cells.objective.boundSupercodes(
      { rows, symmetry: this.#shift },
      {
        giveUpAt: floor,
        effort: Math.min(MAX_EFFORT, EFFORT_PER_CODE * Number(size)),
        shouldStop: slice.shouldStop,
      },
    );
    return Math.min(bound, upper);
  }

  #measure(slice: TimeSlice, leaf: Branch, upper: number): void {
    const tree = this.#tree;
    const { selections, dimension, ties = [] } = leaf;
    const orbitSize = tree.isometries.orbitSize(selections, ties);
    if (orbitSize === 0 || !this.#filters.allowsHull(() => tree.firstCode(leaf)))
      return slice.skip();
    // At an even length most codes fall to a low-weight word sooner than their torsion codes are measured.
    const { histogram, length } = this.#setup.plan;
    const lower = histogram || length % 2 === 1 ? this.#torsion?.lower(selections) : undefined;
    const indexOf = (choices: readonly Choice[]) => indexOfChoices(tree.blocks, choices);
    slice.measure({
      ...{ dimension, orbitSize, upper, lower },
      name: () => ({ index: indexOf(selections) }),
      someWord: () => someImageWord(this.#map, tree.firstCode(leaf)),
      orbit: () => [...new Set(tree.isometries.images(selections).map(indexOf))].sort(ascending),
      image: () => ({ rows: tree.subcodes.rows(selections), symmetry: this.#shift }),
    });
  }
}
