// A search as plain data, which is stored and sent to threads.
import type { InvariantFamilyName } from '@chainring/chain-ring-ideals';
import { Cache, memoised } from '@chainring/finite-fields/internal';
import type { FamilyName, FormName } from '@chainring/hull';
import { grayMap, type GrayMap } from '../map/gray-map.js';
import type { FirstRecord, SearchStep } from './derived/family.js';
import type { Shard } from '../runtime/shards.js';

/** The number of draws of a random search that has no count. */
export const ENDLESS = Number.MAX_SAFE_INTEGER;

/** Everything that decides the answer of a search, as plain data with one spelling. */
export interface SearchPlan {
  readonly family: FamilyName | InvariantFamilyName;
  readonly m: number;
  readonly k: number;
  readonly length: number;
  readonly modulus: string;
  /** The `name` of the Gray map, if it has no basis. */
  readonly grayMap?: string;
  readonly binary: boolean;
  readonly basis: readonly string[];
  readonly fieldBasis: readonly number[];
  readonly dimensions: readonly number[] | null;
  readonly hullDimensions: readonly number[] | null;
  readonly minDistance: number;
  readonly histogram: boolean;
  readonly random: { readonly count: number; readonly seed: number } | null;
  readonly all?: true;
  /** Left out for cyclic codes. */
  readonly form?: FormName;
  /** The λ of the ring, or that of a form or a group as `formatWord` writes it, unless it is 1. */
  readonly twist?: string;
  readonly hermitian?: true;
  /** As `permutationGroup` reads it, or `auto`. */
  readonly group?: string;
  readonly type?: 'I' | 'II';
  readonly limit?: number;
  readonly spread?: true;
  readonly step?: SearchStep;
  /** The codes that the step starts from. */
  readonly from?: readonly FirstRecord[];
  readonly quantum?: { readonly logical?: readonly number[]; readonly ebits?: readonly number[] };
  /** From a table: each wanted cell with its distance, in the place of `minDistance`, and which parents it may have. */
  readonly targets?: readonly (readonly [cell: number, distance: number, ...parents: number[]])[];
  /** Each cell has draws of its own, and is done with the first code that reaches its distance. */
  readonly untilReached?: true;
}

/**
 * The maps under which one code stands for its orbit: all that keep weights, or all that permute the
 * coordinates of the image. Some stored histograms of cyclic codes were begun with x ↦ x^a alone.
 */
export type IsomorphRejection = 'isometries' | 'permutations' | 'multipliers';

/** Switches for the speed-ups of a search; see `TUNING`. */
export interface SearchTuning {
  readonly rejection?: false;
  /** Bounds from the residue and torsion codes, and the kernel's rejection of circulant codes. */
  readonly torsion?: false;
  /** With 0, every proof that needs more than the rows of one matrix is put off. */
  readonly maxProofSteps?: number;
}

/** What a thread has to know of a search. */
export interface Setup {
  readonly plan: SearchPlan;
  readonly shard: Shard;
  readonly rejection: IsomorphRejection;
  /** Whether each code that reaches the least distance is wanted, and not only their number. */
  readonly listing: boolean;
  readonly tuning: SearchTuning;
}

/** A function of a plan or a setup, whose latest values a thread keeps from one task to the next. */
export function remembered<Key extends object, Value>(
  count: number,
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const [values, textOf] = [new Cache<string, Value>(count), memoised<Key, string>(JSON.stringify)];
  return (key) => values.get(textOf(key), () => compute(key));
}

export function mapOf(plan: SearchPlan): GrayMap {
  const { binary, basis, fieldBasis } = plan;
  // Only cyclic families have their twist in the ring.
  const ring = (plan.form ?? plan.group) ? { ...plan, twist: undefined } : plan;
  const overField = plan.grayMap ? { grayMap: plan.grayMap } : { basis };
  return grayMap(ring, binary ? { ...overField, binary, fieldBasis } : overField);
}

/** How the first plan differs from the second, in words; undefined if they are the same. */
export function planDifference<Plan extends object>(
  plan: Plan,
  expected: Plan,
): string | undefined {
  const show = (value: unknown) => ((value ?? null) === null ? 'none' : JSON.stringify(value));
  // A difference in the kind of search explains the others, so it is named first.
  const kinds = ['grayMap', 'form', 'group', 'step', 'quantum', 'targets'];
  const keys = [...kinds, ...Object.keys({ ...expected, ...plan })] as (keyof Plan & string)[];
  for (const key of keys) {
    const [found, wanted] = [show(plan[key]), show(expected[key])];
    if (found === wanted) continue;
    if (key === 'targets') return 'it has other distances to reach';
    return key === 'from' ? 'it starts from other codes' : `it has ${key} ${found}, not ${wanted}`;
  }
  return undefined;
}
