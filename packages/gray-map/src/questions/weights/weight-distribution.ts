import { checkInteger, serialisable } from '@chainring/finite-fields/internal';
import type { GivenCode } from '../../linear/given-code.js';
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
import { runLong } from '../../runtime/run-long.js';
import type { WeightTuning } from './all-words.js';
import { countUpTo } from './counting-methods.js';

export interface WeightOptions extends QuestionOptions, LongRunOptions {
  /** Only the weights up to this one are counted, which can be much faster than counting all. */
  readonly upTo?: number;
}

/** The weight distribution of a code. In JSON the counts are decimal strings. */
export interface WeightResult extends Outcome, LongOutcome {
  readonly length: number;
  /** Null only if a run on a large `Matrix` was stopped before its rank was known. */
  readonly dimension: number | null;
  /**
   * `weights[w]` words have weight w, for w up to the length, or up to `upTo` if that is less. Null
   * if the run was stopped, or is one of several shards.
   */
  readonly weights: bigint[] | null;
}

/** Checks the options of a question about weights, and runs its steps. A shard's counts are partial. */
export async function runCount<Found>(
  code: AnyCode,
  options: WeightOptions & { readonly shadow?: boolean },
  steps: (given: GivenCode, upTo: number, isShard: boolean) => Steps<Found>,
) {
  const { given, length, scale } = standIn(code, options);
  const settings = checkOptions(options);
  if (options.upTo !== undefined) checkInteger('upTo', options.upTo, 0);
  const upTo = Math.min(options.upTo ?? length, length);
  const isShard = (options.shard?.count ?? 1) > 1;
  const run = {
    question: `the weights${options.shadow ? ' and the shadow' : ''} up to ${upTo}`,
    code: () => given.identity,
    steps: steps(given, upTo * scale, isShard),
    settings,
    report: (timing: Timing) => options.onProgress?.(timing),
  };
  const { found, state } = await runLong(run, options);
  const outcome = { finished: found !== undefined, ...(state && { state }) };
  const asAsked = (counts: bigint[]) =>
    Array.from({ length: upTo + 1 }, (_, weight) => counts[weight * scale]);
  const { dimension } = given;
  return { length, dimension, found: isShard ? undefined : found, asAsked, outcome };
}

/**
 * The exact number of codewords of each weight. For a Gray image these are the Lee weights of the
 * code over R. It takes the cheapest way: through the smaller of the code and its dual, one word of
 * each orbit of a shift; through the sets of columns of a short code over a large field; or through
 * the low-weight words alone, with `upTo` or for a binary self-dual code.
 *
 * @throws LimitError if that would take years, whatever the `timeout`: a partial count proves nothing.
 *
 * @example
 * ```js
 * import { readMatrix, weightDistribution } from '@chainring/gray-map';
 *
 * const hamming = readMatrix('1000011; 0100101; 0010110; 0001111');
 * console.log((await weightDistribution(hamming)).weights.join(' ')); // 1 0 0 7 7 0 0 1
 * console.log((await weightDistribution(hamming, { upTo: 3 })).weights.join(' ')); // 1 0 0 7
 * ```
 */
export function weightDistribution(
  code: AnyCode,
  options?: Unstoppable<WeightOptions>,
): Promise<Finished<WeightResult>>;
/** With a `timeout`, a `signal` or a `shard`, there may be no counts. */
export function weightDistribution(code: AnyCode, options?: WeightOptions): Promise<WeightResult>;
export async function weightDistribution(
  code: AnyCode,
  options: WeightOptions = {},
): Promise<WeightResult> {
  const { found, asAsked, outcome, ...size } = await runCount(code, options, (given, upTo) =>
    countUpTo(given, upTo, tuningOf<WeightTuning>(options)),
  );
  return serialisable({ ...size, weights: found ? asAsked(found) : null, ...outcome });
}
