import { checkLimit, checkSameField, serialisable } from '@chainring/finite-fields/internal';
import { givenCode, type AnyCode, type QuestionOptions } from '../../map/any-code.js';
import type { Steps } from '../../runtime/job.js';
import {
  checkOptions,
  type Finished,
  type Outcome,
  type RunOptions,
  type Timing,
  type Unstoppable,
} from '../../runtime/options.js';
import { runSteps } from '../../runtime/run-steps.js';
import { canonicalForm, checkGroupLength } from './canonical-form.js';
import type { Moves } from './decomposition/clusters.js';
import { newActivity, type Activity } from './labelling.js';
import { monomialForm } from './monomial-form.js';

const MAX_GENERATOR_ENTRIES = 2 ** 26;

/** What a search for a group is doing. */
export interface GroupProgress extends Timing {
  /** Decomposing the code, listing low-weight words, or searching orderings of the coordinates. */
  readonly phase: 'reducing' | 'listing' | 'searching';
  /** The words are listed up to this weight. */
  readonly weight: number;
  /** The nodes of the search so far. */
  readonly nodes: number;
}

/** The options of a question about equivalence. */
export interface GroupOptions extends QuestionOptions<GroupProgress> {
  /** Coordinates may also be multiplied by nonzero scalars. Automorphisms of the field do not count. */
  readonly monomial?: boolean;
}

/** The automorphism group of a code. After a stop, only the length and the dimension are known. */
export interface GroupResult extends Outcome {
  readonly length: number;
  /** Null only if a run on a large `Matrix` was stopped before its rank was known. */
  readonly dimension: number | null;
  /** The number of automorphisms, or null if the run was stopped. */
  readonly order: bigint | null;
  /**
   * Permutations that generate the group. Entry i of each is where coordinate i goes, counting from 0.
   */
  readonly generators: number[][] | null;
  /**
   * With `monomial`: for each generator, what entry i of a word is multiplied by as it leaves
   * coordinate i.
   */
  readonly scalars?: number[][];
  /**
   * Two codes share this exactly when they are equivalent. It starts with `v1`, or with `m1` under
   * monomial maps.
   */
  readonly canonical: string | null;
}

/** Whether a permutation of coordinates takes one code to another. */
export interface EquivalenceResult extends Outcome {
  /** Null if the run was stopped. */
  readonly equivalent: boolean | null;
  /**
   * If they are equivalent, entry i is the coordinate of the second code to which coordinate i of
   * the first goes.
   */
  readonly permutation: number[] | null;
  /** With `monomial`, if they are equivalent: what entry i of a word of the first is multiplied by. */
  readonly scalars?: number[];
}

function permutationOf(length: number, { from, to }: Moves): number[] {
  const permutation = Array.from({ length }, (_, coordinate) => coordinate);
  from.forEach((coordinate, at) => (permutation[coordinate] = to[at]));
  return permutation;
}

function scalarsOf(length: number, { from, scalars = [] }: Moves): number[] {
  const all = new Array<number>(length).fill(1);
  scalars.forEach((scalar, at) => (all[from[at]] = scalar));
  return all;
}

function run<Result>(
  steps: (activity: Activity) => Steps<Result>,
  options: RunOptions<GroupProgress>,
): Promise<Result | undefined> {
  const activity = newActivity();
  return runSteps(steps(activity), checkOptions(options), (timing) => {
    const remaining = activity.phase === 'listing' ? timing.remaining : null;
    options.onProgress?.({ ...activity, ...timing, remaining });
  });
}

/**
 * The group of all permutations of coordinates that preserve a code, or the row space of a matrix,
 * and a canonical form under permutations. With `monomial`, both are under maps that also scale
 * coordinates. The result is the same with any number of threads.
 *
 * @example
 * ```js
 * import { automorphismGroup, finiteField, Matrix } from '@chainring/gray-map';
 *
 * const hamming = Matrix.from(finiteField(1), [
 *   [1, 1, 0, 1, 0, 0, 0],
 *   [0, 1, 1, 0, 1, 0, 0],
 *   [0, 0, 1, 1, 0, 1, 0],
 *   [0, 0, 0, 1, 1, 0, 1],
 * ]);
 * console.log((await automorphismGroup(hamming)).order); // 168n
 * ```
 */
export function automorphismGroup(
  code: AnyCode,
  options?: Unstoppable<GroupOptions>,
): Promise<Finished<GroupResult>>;
/** With a `timeout` or a `signal`, the run may stop early. */
export function automorphismGroup(code: AnyCode, options?: GroupOptions): Promise<GroupResult>;
export async function automorphismGroup(
  code: AnyCode,
  options: GroupOptions = {},
): Promise<GroupResult> {
  const given = givenCode(code, options);
  const { length } = given;
  checkGroupLength(length);
  const found = await run(function* (activity) {
    const tableau = yield* given.tableau();
    const form = options.monomial ? monomialForm : canonicalForm;
    const { order, generators: moves, canonical } = yield* form(given, tableau, activity);
    const name = `the number of entries in the ${moves.length} generators of this group`;
    checkLimit(name, moves.length * length, MAX_GENERATOR_ENTRIES);
    const generators = [];
    for (const each of moves) {
      generators.push(permutationOf(length, each));
      yield;
    }
    const scaling = options.monomial && { scalars: moves.map((each) => scalarsOf(length, each)) };
    return { order, generators, ...scaling, canonical };
  }, options);
  const group = found ?? { order: null, generators: null, canonical: null };
  return serialisable({ length, dimension: given.dimension, ...group, finished: Boolean(found) });
}

/**
 * Whether a permutation of coordinates, or with `monomial` a monomial map, takes one code to the
 * other, and if so which. Both must be over the same field.
 *
 * @example
 * ```js
 * import { finiteField, Matrix, testEquivalence } from '@chainring/gray-map';
 *
 * const first = Matrix.from(finiteField(2), [[1, 2, 0]]);
 * const second = Matrix.from(finiteField(2), [[0, 1, 2]]);
 * console.log((await testEquivalence(first, second)).permutation); // [ 1, 2, 0 ]
 * ```
 */
export function testEquivalence(
  first: AnyCode,
  second: AnyCode,
  options?: Unstoppable<GroupOptions>,
): Promise<Finished<EquivalenceResult, 'permutation'>>;
/** With a `timeout` or a `signal`, the run may stop early. */
export function testEquivalence(
  first: AnyCode,
  second: AnyCode,
  options?: GroupOptions,
): Promise<EquivalenceResult>;
export async function testEquivalence(
  first: AnyCode,
  second: AnyCode,
  options: GroupOptions = {},
): Promise<EquivalenceResult> {
  const [a, b] = [givenCode(first, options), givenCode(second, options)];
  checkSameField(a.field, b.field);
  const found = await run(function* (activity): Steps<EquivalenceResult> {
    const different = { equivalent: false, permutation: null, finished: true };
    if (a.length !== b.length) return different;
    checkGroupLength(a.length);
    const tableaux = [yield* a.tableau(), yield* b.tableau()];
    if (a.dimension !== b.dimension) return different;
    const form = options.monomial ? monomialForm : canonicalForm;
    const from = yield* form(a, tableaux[0], activity);
    const to = yield* form(b, tableaux[1], activity);
    if (from.canonical !== to.canonical) return different;
    const permutation = permutationOf(a.length, { from: from.coordinates, to: to.coordinates });
    const scalars = permutation.map((image, at) =>
      a.field.divide(from.scalars?.[at] ?? 1, to.scalars?.[image] ?? 1),
    );
    return { equivalent: true, permutation, ...(options.monomial && { scalars }), finished: true };
  }, options);
  return found ?? { equivalent: null, permutation: null, finished: false };
}
