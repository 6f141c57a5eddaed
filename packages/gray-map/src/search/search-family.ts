import { InputError, LimitError } from '@chainring/finite-fields';
import { argumentError, checkObject, serialisable } from '@chainring/finite-fields/internal';
import type { CodeFamily } from '@chainring/hull';
import { checkCallback, checkOptions, tuningOf } from '../runtime/options.js';
import { checkpointer } from './checkpoints.js';
import type { Orbit } from './findings.js';
import { firstCode } from './first-code.js';
import { drawsOf } from './invariant/draws.js';
import { openingEnd } from './invariant/tournament.js';
import {
  checkShard,
  isSearchedFamily,
  makePlan,
  positionCount,
  planDifference,
  sizeOf,
  type IsomorphRejection,
  type SearchedFamily,
  type SearchGoal,
  type SearchTuning,
  type Shard,
} from './plan.js';
import {
  codeAt,
  progressOf,
  resultOf,
  type FoundCode,
  type SearchProgress,
  type SearchResult,
} from './result.js';
import { Scheduler } from './scheduler.js';
import { openWorkList, saveWorkList, type SearchState } from './state.js';
import { WorkList } from './work-list.js';

const PROGRESS_MILLISECONDS = 90;

/** Bounds cover some larger families at once and never cover others, so those need consent. */
const MAX_CODES = 10n ** 18n;
/** A search is far from its end if it needs so many seconds more, and has so many positions left. */
const FAR = { seconds: 7200, positions: 1e7 };

/** What to look for, and how to run. */
export interface SearchOptions<Family extends SearchedFamily = CodeFamily> extends SearchGoal {
  /** Do only this part of the search; `mergeShards` puts the parts together. */
  readonly shard?: Shard;
  /** Go on from a state of the same search and shard. */
  readonly resume?: SearchState;
  /** Called at the start and about once a second with a state to resume from. Calls never overlap. */
  readonly onCheckpoint?: (state: SearchState) => void | Promise<void>;
  /** Called about ten times a second. */
  readonly onProgress?: (progress: SearchProgress) => void;
  /**
   * Called and awaited for each code that reaches `minDistance`, in the order in which this run finds
   * them. A resumed run gives those that its state had not counted. With a limit they come in the
   * order of their draws. It implies `histogram`.
   */
  readonly onCode?: (found: FoundCode<Family>) => void | Promise<void>;
  /** The default is one for each core. */
  readonly threads?: number;
  /** Seconds after which to return what is known. `Infinity` allows a family of any size. */
  readonly timeout?: number;
  /** Aborting returns what is known; it does not reject. */
  readonly signal?: AbortSignal;
}

type Options = Omit<SearchOptions, 'onCode'>;
type OnOrbits = (orbits: readonly Orbit[]) => void | Promise<void>;

function openSearch(family: SearchedFamily, options: Options, widest: IsomorphRejection): WorkList {
  const resumed = options.resume && openWorkList(options.resume, 'the checkpoint');
  const plan = makePlan(family, options, resumed?.plan.random?.seed);
  // The goal may leave a group no code, and that error must not come from a thread.
  if (plan.group) drawsOf(plan);
  const shard = checkShard(options.shard ?? { index: 1, count: 1 });
  if (!resumed) {
    // The shards of a cyclic histogram have to agree on who counts an orbit, whichever release runs each.
    const rejection = plan.histogram && shard.count > 1 && !plan.form ? 'multipliers' : widest;
    const total = positionCount(plan, family);
    const cut = plan.group === 'auto' && openingEnd(plan) < total ? openingEnd(plan) : total;
    const pending = [
      { from: 0n, to: cut },
      { from: cut, to: total },
    ];
    return new WorkList({ plan, shard, rejection, pending, best: [], tallies: [] });
  }
  const [found, wanted] = [resumed.shard, shard].map(({ index, count }) => `${index}/${count}`);
  const difference =
    planDifference(resumed.plan, plan) ??
    (found !== wanted && `it is shard ${found}, not ${wanted}`);
  if (!difference) return resumed;
  throw new InputError(`the checkpoint is from another search: ${difference}`, {
    argument: 'resume',
    value: options.resume,
  });
}

export function checkFeasible(
  family: SearchedFamily,
  options: Omit<Options, 'resume' | 'onCheckpoint' | 'onProgress'> & { onCheckpoint?: unknown },
): void {
  const { random, limit, timeout, signal, onCheckpoint } = options;
  const size = sizeOf(family);
  const isRandom = random !== undefined || size === undefined;
  const hasEnd = (random?.count ?? limit ?? signal ?? timeout) !== undefined;
  if (isRandom && !hasEnd && !('step' in family && size)) {
    throw new InputError('a random search needs a count, a limit, a timeout or a signal to end', {
      argument: 'random',
      value: random,
    });
  }
  if (isRandom || size <= MAX_CODES || timeout !== undefined || onCheckpoint) return;
  throw new LimitError(
    `the family has about 10^${size.toString().length - 1} codes, and a search of more than 10^18 may never end; search it at random, or give a timeout or a checkpoint`,
    { limit: 'codes in a search', maximum: MAX_CODES, value: size },
  );
}

async function search<Family extends SearchedFamily>(
  family: Family,
  options: Options,
  work: WorkList,
  onOrbits?: OnOrbits,
): Promise<SearchResult<Family>> {
  const start = performance.now();
  const settings = checkOptions(options);
  const { signal, timeout = Infinity } = settings;

  const save = checkpointer(() => saveWorkList(work), options.onCheckpoint?.bind(options));
  let progressDue = 0;
  const report = async () => {
    if (options.onProgress && performance.now() >= progressDue) {
      progressDue = performance.now() + PROGRESS_MILLISECONDS;
      options.onProgress(progressOf(work, family));
    }
    await save();
  };
  const { plan, shard, rejection } = work;
  const listing = Boolean(plan.all ?? onOrbits);
  const setup = { plan, shard, rejection, listing, tuning: tuningOf<SearchTuning>(options) };
  const scheduler = new Scheduler(work, setup, settings, {
    timeLeft: () => (signal?.aborted ? 0 : start + 1000 * timeout - performance.now()),
    report,
    deliver: (orbits) => onOrbits?.(orbits),
  });

  const hasBegun = timeout > 0 && !signal?.aborted;
  const coveredBefore = progressOf(work, family).covered;
  await report();
  await scheduler.run();

  const { covered, total } = progressOf(work, family);
  const [left, gained] = [Number(total - covered), Number(covered - coveredBefore)];
  const isFarFromEnd =
    (left > FAR.positions && left * (performance.now() - start) >= 1000 * FAR.seconds * gained) ||
    (total > FAR.positions && scheduler.longestProof > FAR.seconds);
  const result = resultOf(work, family, isFarFromEnd);
  const showsNothing = result.best.length + result.unproven.length === 0;
  if (!hasBegun || result.finished || !showsNothing) return result;
  return serialisable({ ...result, unproven: firstCode(family, setup, work.pending.at(0)) });
}

/**
 * A best code for each dimension of a family, by the distance of its Gray image. Codes are ruled
 * out in bulk by low-weight words that they share, only one of each orbit under the known isometries is
 * measured, and long proofs come last. The answer is the same for any number of threads or shards,
 * and after any resumption.
 *
 * @example
 * ```js
 * import { selfDualCodes } from '@chainring/gray-map';
 * import { searchFamily } from '@chainring/gray-map/search';
 *
 * const { best, proven } = await searchFamily(selfDualCodes({ length: 30 }));
 * console.log(best[0].distance, proven); // 8 true
 * ```
 */
export async function searchFamily<Family extends SearchedFamily = CodeFamily>(
  family: Family,
  options: SearchOptions<Family> = {},
): Promise<SearchResult<Family>> {
  if (!isSearchedFamily(family)) throw argumentError('family', 'a family of codes', family);
  checkObject('options', options);
  const { onCode } = options;
  checkCallback('onCode', onCode);
  checkCallback('onCheckpoint', options.onCheckpoint);
  const work = openSearch(family, onCode ? { ...options, histogram: true } : options, 'isometries');
  checkFeasible(family, options);
  if (!onCode) return search(family, options, work);
  return search(family, options, work, async (orbits) => {
    for (const { dimension, distance, indices } of orbits) {
      for (const index of indices) {
        await onCode(serialisable({ ...codeAt(work.plan, family, index), dimension, distance }));
      }
    }
  });
}

export type OrbitOptions = Omit<
  Options,
  'all' | 'shard' | 'resume' | 'onCheckpoint' | 'onProgress'
>;

/**
 * A search for the codes that reach `minDistance`, in orbits under the known permutations of the
 * image's coordinates. A random draw is an orbit by itself. At any moment, a run from `state()` gives
 * exactly the orbits that `onOrbits` has not been given.
 */
export function openOrbitSearch(
  family: SearchedFamily,
  options: OrbitOptions,
  resume?: SearchState,
) {
  const work = resume
    ? openWorkList(resume, 'the checkpoint', 'permutations')
    : openSearch(family, { ...options, histogram: true }, 'permutations');
  return {
    state: () => saveWorkList(work),
    progress: () => progressOf(work, family),
    codeAt: (index: bigint) => codeAt(work.plan, family, index),
    run: (onOrbits: OnOrbits) => search(family, options, work, onOrbits),
  };
}
