import { LimitError } from '@chainring/finite-fields';
import type { SelfDualType } from '@chainring/selfdual';
import { typeOfCode } from '../bounds/self-dual-type.js';
import { standIn, type AnyCode, type QuestionOptions } from '../../map/any-code.js';
import type { Steps } from '../../runtime/job.js';
import type { LongOutcome, LongRunOptions } from '../../runtime/long-run.js';
import {
  checkOptions,
  tuningOf,
  type Finished,
  type Outcome,
  type Timing,
  type Unstoppable,
} from '../../runtime/options.js';
import { isLongRun, runLong } from '../../runtime/run-long.js';
import type { Bounds, DistanceTuning } from './brouwer-zimmermann.js';
import { DistanceProof, type ProofName } from './distance-proof.js';

/** What is proven about the least weight in a set of words. All is null if the set is empty. */
export interface DistanceBounds {
  /** No word of the set has a smaller weight. */
  readonly lower: number | null;
  /** The weight of the witness. */
  readonly upper: number | null;
  /** A word of the least weight that was found. */
  readonly witness: number[] | null;
  /** The least weight, or null unless the bounds meet. */
  readonly distance: number | null;
}

/** The minimum distance of a code. For the zero code the bounds are null, despite their types. */
export interface DistanceResult extends DistanceBounds, Outcome, LongOutcome {
  /** The size of the field. */
  readonly q: number;
  readonly length: number;
  /** Null only if a run on a large `Matrix` was stopped before its rank was known. */
  readonly dimension: number | null;
  /** The method that proves `lower`. Missing only for the zero code. */
  readonly provedBy?: ProofName;
  /** For a binary self-dual code its type, and otherwise null. Undefined after a stop. */
  readonly selfDualType?: SelfDualType | null;
}

/** The bounds that are proven so far. */
export interface DistanceProgress extends Timing {
  readonly lower: number;
  readonly upper: number;
}

export interface DistanceOptions extends QuestionOptions<DistanceProgress>, LongRunOptions {}

export function distanceBounds(bounds: Bounds | undefined): DistanceBounds {
  if (!bounds) return { lower: null, upper: null, witness: null, distance: null };
  const { lower, upper, witness } = bounds;
  return { lower, upper, witness, distance: lower === upper ? upper : null };
}

/**
 * The exact minimum distance of a code, with a word of that weight. Over R it is the Lee distance.
 * A run that is stopped resolves with proven bounds. One that is not gives the same result, witness
 * included, with any number of threads.
 *
 * @throws LimitError if there is no `timeout` and the proof would take years. The message has the
 * bounds that were found. `timeout: Infinity` removes the limit.
 *
 * @example
 * ```js
 * import { cyclicCode, minimumDistance } from '@chainring/gray-map';
 *
 * const code = cyclicCode({ length: 7 }, ['x^3 + x + 1', 'u']);
 * const { length, dimension, distance } = await minimumDistance(code);
 * console.log(length, dimension, distance); // 14 11 2
 * ```
 */
export function minimumDistance(
  code: AnyCode,
  options?: Unstoppable<DistanceOptions>,
): Promise<Finished<DistanceResult, 'selfDualType'>>;
/** With a `timeout`, a `signal` or a `shard`, the bounds may not meet. */
export function minimumDistance(code: AnyCode, options?: DistanceOptions): Promise<DistanceResult>;
export async function minimumDistance(
  code: AnyCode,
  options: DistanceOptions = {},
): Promise<DistanceResult> {
  const { given, wordOf, dimension: overRing } = standIn(code, options, 'distance');
  const settings = checkOptions(options);
  const tuning = tuningOf<DistanceTuning>(options);
  const q = given.field.order;
  const { length, isZero } = given;
  const isShard = (options.shard?.count ?? 1) > 1;
  const isDivided = isShard || (options.shards?.length ?? 1) > 1;
  const refuses = settings.timeout === undefined && !options.shards;
  /** The lower bound before the first level that was divided. One shard proves no more. */
  let undivided: Pick<DistanceProof, 'lower' | 'provedBy'> | undefined;
  const onDividing = () => (undivided ??= { lower: proof.lower, provedBy: proof.provedBy });
  const newProof = (refuse: boolean): DistanceProof =>
    new DistanceProof(given, { tuning, refuse, onDividing: isDivided ? onDividing : undefined });
  // The readiness to refuse changes the jobs, and those of a stored proof must not depend on a timeout.
  let proof = newProof(refuses || isLongRun(options));

  function* steps(): Steps<SelfDualType | null> {
    if (isZero) return null;
    try {
      yield* proof.steps();
    } catch (error) {
      if (refuses || !(error instanceof LimitError)) throw error;
      yield* (proof = newProof(false)).steps();
    }
    if (undivided && !isShard) {
      proof.admitWords();
      undivided = undefined;
      // A word that a shard found in a component code need not lift to one of the same weight.
      if (proof.lower < proof.upper) yield* (proof = new DistanceProof(given, { tuning })).steps();
    }
    // Only binary codes get the divisor 4, and a doubly even code lies in its dual.
    if (proof.divisor === 4 && given.dimension === length / 2) return 'II';
    return yield* typeOfCode(given, proof.tableau);
  }
  const report = (timing: Timing) =>
    options.onProgress?.({ lower: (undivided ?? proof).lower, upper: proof.upper, ...timing });
  const run = { question: 'the distance', code: () => given.identity, settings, report };
  const { found: type, state } = await runLong({ ...run, steps: steps() }, options);
  const stored = state && { state };
  if (isZero) {
    const none = distanceBounds(undefined);
    return { q, length, dimension: 0, ...none, selfDualType: null, finished: true, ...stored };
  }
  if (undivided) proof.admitWords();
  const { lower, provedBy } = undivided ?? proof;
  const [dimension, selfDualType] = overRing ? [overRing, type && null] : [given.dimension, type];
  const bounds = distanceBounds({ lower, upper: proof.upper, witness: wordOf(proof.witness) });
  const finished = isShard ? type !== undefined : bounds.distance !== null && dimension !== null;
  return { q, length, dimension, ...bounds, provedBy, selfDualType, finished, ...stored };
}
