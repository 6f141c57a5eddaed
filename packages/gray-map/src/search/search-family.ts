import { InputError, LimitError } from '@chainring/finite-fields';
import { argumentError, checkList, checkObject } from '@chainring/finite-fields/internal';
import type { CodeFamily } from '@chainring/hull';
import { checkCallback, checkOptions, tuningOf } from '../runtime/options.js';
import { proofWarning } from './estimates.js';
import type { Orbit } from './findings.js';
import { firstCode } from './first-code.js';
import { impossibleGoal, makePlan, possibleCells, type SearchGoal } from './goal.js';
import { isSearchedFamily, kindOf, positionCount, type SearchedFamily } from './kinds.js';
import { checkShard, shardDifference, type Shard } from '../runtime/shards.js';
import { ENDLESS, planDifference, type SearchPlan, type SearchTuning } from './plan.js';
import {
  bestCode,
  foundCodes,
  progressOf,
  resultOf,
  type BestCode,
  type FoundCode,
  type SearchProgress,
  type SearchResult,
} from './result.js';
import { RunningSearch, type Listener } from './running-search.js';
import { Scheduler } from './scheduler.js';
import { checkpointer, checkResumable } from '../runtime/checkpoints.js';
import { openWorkList, saveWorkList, type SearchState } from './stored/state.js';
import type { Run } from './time-slice.js';
import { WorkList } from './work-list.js';

const PROGRESS_MILLISECONDS = 90;

/** Bounds cover some larger families at once and never cover others, so those need consent. */
const MAX_CODES = 10n ** 18n;
/** A search is far from its end if it needs more seconds than these, and has more positions left. */
const FAR = { seconds: 7200, positions: 1e7 };

/** What searches of one family and of several share. */
interface SharedOptions<Family extends SearchedFamily> extends SearchGoal {
  /** Do only this part of the search; `mergeShards` puts the parts together. */
  readonly shard?: Shard;
  /**
   * Called and awaited for each code that reaches `minDistance`, in the order in which this run finds
   * them. A resumed run gives those that its state had not counted. With a limit they come in the
   * order of their draws. It implies `histogram`.
   */
  readonly onCode?: (found: FoundCode<Family>) => void | Promise<void>;
  /** In a search with targets: called and awaited for the code of each cell, as soon as it is final. */
  readonly onReached?: (found: BestCode<Family>) => void | Promise<void>;
  /** Called at the start if no proof of the wanted distance is likely to finish. */
  readonly onWarning?: (message: string) => void;
  /** The default is one for each core. */
  readonly threads?: number;
  /** Seconds after which to return what is known. `Infinity` allows a family of any size. */
  readonly timeout?: number;
  /** Aborting returns what is known; it does not reject. */
  readonly signal?: AbortSignal;
}

/** What to look for, and how to run. */
export interface SearchOptions<
  Family extends SearchedFamily = CodeFamily,
> extends SharedOptions<Family> {
  /** Go on from a state of the same search and shard. */
  readonly resume?: SearchState;
  /** Called at the start and about once a second with a state to resume from. Calls never overlap. */
  readonly onCheckpoint?: (state: SearchState) => void | Promise<void>;
  /** Called about ten times a second. */
  readonly onProgress?: (progress: SearchProgress) => void;
}

/** As {@link SearchOptions}, with a state and a progress for each family. */
export interface SearchesOptions<
  Family extends SearchedFamily = CodeFamily,
> extends SharedOptions<Family> {
  readonly resume?: readonly (SearchState | undefined)[];
  readonly onCheckpoint?: (states: SearchState[]) => void | Promise<void>;
  readonly onProgress?: (progress: SearchProgress[]) => void;
  /** Called and awaited when the search of one family is finished. */
  readonly onFinished?: (result: SearchResult<Family>) => void | Promise<void>;
}

type Options = Omit<SearchesOptions, 'onCode' | 'onReached' | 'onFinished'>;

/** Whether a search without an end has no cell in which it could find a code. */
function isHopeless(plan: SearchPlan, family: SearchedFamily): boolean {
  return plan.random?.count === ENDLESS && possibleCells(plan, family).length === 0;
}

function firstRuns(plan: SearchPlan, family: SearchedFamily): Run[] {
  const whole = { from: 0n, to: positionCount(plan, family) };
  if (!plan.untilReached) return isHopeless(plan, family) ? [] : [whole];
  const { firstRound } = kindOf(family);
  return possibleCells(plan, family).map((cell) => ({
    ...whole,
    cell,
    round: firstRound?.(plan, cell),
  }));
}

function openSearch(
  family: SearchedFamily,
  plan: SearchPlan,
  options: Options,
  resumed?: WorkList,
) {
  const shard = checkShard(options.shard);
  if (resumed) {
    const difference = planDifference(resumed.plan, plan) ?? shardDifference(resumed.shard, shard);
    checkResumable('search', difference);
    return resumed;
  }
  const pending = firstRuns(plan, family);
  // Other isometries may change a hull, and so the quantum code.
  const rejection = plan.quantum ? 'permutations' : 'isometries';
  return new WorkList({ plan, shard, rejection, pending, best: [], tallies: [] });
}

/** One seed repeats the whole run. */
function openSearches(families: readonly SearchedFamily[], options: Options): WorkList[] {
  const stored = families.map((_, at) => options.resume?.[at]);
  const resumed = stored.map((state) => state && openWorkList(state, 'the checkpoint'));
  const works: WorkList[] = [];
  for (const [at, family] of families.entries()) {
    const model = resumed[at] ?? resumed.find(Boolean) ?? works.at(0);
    const plan = makePlan(family, options, model?.plan, families.length > 1);
    works.push(openSearch(family, plan, options, resumed[at]));
  }
  const isImpossible = ({ plan }: WorkList, at: number) =>
    isHopeless(plan, families[at]) && kindOf(families[at]).sizeOf(families[at]) !== 0n;
  if (works.every(isImpossible)) throw impossibleGoal(works[works.length - 1].plan);
  return works;
}

export function checkFeasible(
  family: SearchedFamily,
  options: SearchGoal & Pick<Options, 'timeout' | 'signal'> & { onCheckpoint?: unknown },
): void {
  const { random, limit, timeout, signal, onCheckpoint, minDistance } = options;
  const kind = kindOf(family);
  const size = kind.sizeOf(family);
  const isRandom = random !== undefined || size === undefined;
  const hasTargets = typeof minDistance === 'string' && kind.firstRound && !options.histogram;
  const hasEnd = (random?.count ?? limit ?? signal ?? timeout) !== undefined || hasTargets;
  if (isRandom && !hasEnd && !(kind.drawsEachOnce && size)) {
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

async function run<Family extends SearchedFamily>(
  families: readonly Family[],
  works: readonly WorkList[],
  options: Options,
  listeners: readonly Listener[],
): Promise<SearchResult<Family>[]> {
  const start = performance.now();
  const settings = checkOptions(options);
  const { signal, timeout = Infinity } = settings;
  const progress = () => works.map((work, at) => progressOf(work, families[at]));
  const save = checkpointer(() => works.map(saveWorkList), options.onCheckpoint?.bind(options));
  let progressDue = 0;
  const report = async () => {
    if (options.onProgress && performance.now() >= progressDue) {
      progressDue = performance.now() + PROGRESS_MILLISECONDS;
      options.onProgress(progress());
    }
    await save();
  };
  const timeLeft = () => (signal?.aborted ? 0 : start + 1000 * timeout - performance.now());
  const searches = works.map((work, at) => {
    const { plan, shard, rejection } = work;
    const listing = Boolean(plan.all ?? listeners[at].onOrbits);
    const setup = { plan, shard, rejection, listing, tuning: tuningOf<SearchTuning>(options) };
    return new RunningSearch(work, setup, listeners[at]);
  });

  const [hasBegun, before] = [timeout > 0 && !signal?.aborted, progress()];
  await report();
  for (const search of searches) await search.deliver([]);
  await new Scheduler(searches, settings, { timeLeft, report }).run();

  return progress().map(({ covered, total }, at) => {
    const { work, setup, longestProof } = searches[at];
    const [left, gained] = [Number(total - covered), Number(covered - before[at].covered)];
    const isFarFromEnd =
      (left > FAR.positions && left * (performance.now() - start) >= 1000 * FAR.seconds * gained) ||
      (total > FAR.positions && longestProof > FAR.seconds);
    const isFirstUnfinished = works.find(({ isFinished }) => !isFinished) === work;
    const showsNothing =
      hasBegun && isFirstUnfinished && work.best.length + work.unproven.length === 0;
    const unproven = showsNothing ? firstCode(setup, work.pending.at(0)) : work.unproven;
    return resultOf(work, families[at], { isFarFromEnd, unproven });
  });
}

/**
 * As {@link searchFamily}, for a family at each of several lengths. Searches that have no end share
 * the time, and any `minDistance` is then a target: a cell is done with its first code that reaches it.
 *
 * @example
 * ```js
 * import { invariantCodes, searchFamilies } from '@chainring/gray-map';
 *
 * const families = [22, 24].map((length) => invariantCodes('self-dual', { k: 1, length }, 'auto'));
 * const results = await searchFamilies(families, { minDistance: 6, timeout: 60 });
 * console.log(results.map(({ best }) => best[0].distance >= 6)); // [ true, true ]
 * ```
 */
export async function searchFamilies<Family extends SearchedFamily = CodeFamily>(
  families: readonly Family[],
  options: SearchesOptions<Family> = {},
): Promise<SearchResult<Family>[]> {
  checkList('families', families);
  if (families.length === 0) throw argumentError('families', 'a list of at least one', families);
  for (const family of families)
    if (!isSearchedFamily(family)) throw argumentError('family', 'a family of codes', family);
  checkObject('options', options);
  const { onCode, onReached, onFinished, onWarning, onCheckpoint } = options;
  const callbacks = { onCode, onReached, onFinished, onWarning, onCheckpoint };
  for (const [name, callback] of Object.entries(callbacks)) checkCallback(name, callback);
  const works = openSearches(families, onCode ? { ...options, histogram: true } : options);
  for (const family of families) checkFeasible(family, options);
  const warning = onWarning && proofWarning(works.map(({ plan }) => plan));
  if (warning) onWarning(warning);

  const listeners = works.map((work, at): Listener => {
    const onOrbits = async (orbits: readonly Orbit[]) => {
      for (const found of foundCodes(work.plan, families[at], orbits)) await onCode?.(found);
    };
    return {
      onOrbits: onCode && onOrbits,
      onReached: onReached && ((best) => onReached(bestCode(work, families[at], best))),
      onFinished: onFinished && (() => onFinished(resultOf(work, families[at]))),
    };
  });
  return run(families, works, options, listeners);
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
  checkObject('options', options);
  const { resume, onCheckpoint, onProgress } = options;
  checkCallback('onCheckpoint', onCheckpoint);
  checkCallback('onProgress', onProgress);
  const [result] = await searchFamilies([family], {
    ...options,
    resume: [resume],
    onCheckpoint: onCheckpoint && (([state]) => onCheckpoint.call(options, state)),
    onProgress: onProgress && (([progress]) => onProgress.call(options, progress)),
  });
  return result;
}

export type OrbitOptions = Omit<Options, 'all' | 'resume' | 'onCheckpoint' | 'onProgress'>;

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
  const [opened] = resume
    ? [openWorkList(resume, 'the checkpoint')]
    : openSearches([family], { ...options, histogram: true });
  const { best, tallies } = opened;
  const work = new WorkList({ ...opened, best, tallies, rejection: 'permutations' });
  return {
    plan: work.plan,
    state: () => saveWorkList(work),
    progress: () => progressOf(work, family),
    run: (onOrbits: Listener['onOrbits']) => run([family], [work], options, [{ onOrbits }]),
  };
}
