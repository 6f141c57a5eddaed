import { InvariantFamily, type RingCode, type SampledFamily } from '@chainring/chain-ring-ideals';
import { InputError, type Field, type Matrix } from '@chainring/finite-fields';
import {
  argumentError,
  checkInteger,
  fieldOfModulus,
  serialisable,
  sortedFilter,
} from '@chainring/finite-fields/internal';
import type { SelfDualType, EnumeratorParameters } from '@chainring/selfdual';
import { checkSelfDualType } from '@chainring/selfdual/internal';
import { typeOfCode } from '../../questions/bounds/self-dual-type.js';
import { productOf } from '../../questions/quantum/inner-product.js';
import type { LongRunOptions } from '../../runtime/long-run.js';
import type { Derivation } from '../derived/family.js';
import type { LinearCode } from '../../linear/linear-code.js';
import type { GrayOptions } from '../../map/gray-map.js';
import {
  checkCallback,
  checkOptions,
  type RunOptions,
  type Settings,
  type Timing,
} from '../../runtime/options.js';
import { runAtOnce } from '../../runtime/run-at-once.js';
import { checkShard } from '../../runtime/shards.js';
import { WorkerPool } from '../../runtime/worker-pool.js';
import { checkpointer } from '../../runtime/checkpoints.js';
import { quantumFilters, type SearchGoal } from '../goal.js';
import { isSearchedFamily } from '../kinds.js';
import { ENDLESS } from '../plan.js';
import { checkFeasible } from '../search-family.js';
import { releaseKernel } from '../../runtime/wasm.js';
import { owns } from '../sharding.js';
import { ClassList } from './class-list.js';
import { enumeratorOf, type QuantumData } from './class-of.js';
import { codeQueue } from './code-queue.js';
import {
  familySource,
  imageOf,
  nameOfFamily,
  streamSource,
  type Source,
  type Visit,
} from './sources.js';
import {
  checkSameClassification,
  mergeClassifications,
  openClassification,
  saveClassification,
  type ClassificationState,
  type Stored,
} from './state.js';

const REPORT_MILLISECONDS = 100;

/**
 * A code to classify; one over R stands for its Gray image. An object that holds a code may name a
 * Gray map for it, and may carry any other fields.
 */
export type Classifiable =
  | RingCode
  | LinearCode
  | Matrix
  | (GrayOptions & { readonly code: RingCode | LinearCode | Matrix });

/**
 * Which codes to classify. Dimensions and distances are those of the images. With `quantum`,
 * `minDistance` is that of the quantum code, and the codes of a class have the same quantum parameters.
 */
export interface ClassifyOptions
  extends
    GrayOptions,
    Pick<SearchGoal, 'hullDimensions' | 'type' | 'limit' | 'quantum'>,
    RunOptions<ClassifyProgress>,
    LongRunOptions<ClassificationState> {
  /** With `weights`, a class is all codes with one weight enumerator. The default is `equivalence`. */
  readonly by?: 'equivalence' | 'weights';
  /** Only codes of at least this distance. */
  readonly minDistance?: number;
  /** Only codes of these dimensions. */
  readonly dimensions?: readonly number[];
  /** Coordinates may also be multiplied by nonzero scalars, as for `automorphismGroup`. */
  readonly monomial?: boolean;
  /** For a family: only the first `count` of `family.samples({ seed })`. Sizes then count draws. */
  readonly random?: SearchGoal['random'];
  /** For a stream: give each class the positions of all its members. */
  readonly positions?: boolean;
}

/** How far a classification is. */
export interface ClassifyProgress extends Timing {
  /** The codes that are in a class so far. */
  readonly classified: bigint;
  readonly classes: number;
  /** The codes that have been looked at, with those that were left out. */
  readonly covered: bigint;
  /** All codes to look at. For a stream it is null. */
  readonly total: bigint | null;
  /** For G-invariant codes, the group of the latest draws. */
  readonly group?: string;
}

/**
 * Codes that permutations of coordinates take to one another, or that have the same weights. The
 * figures are those of the image of the first member, and so are `from` and `steps` if it is derived.
 */
export interface CodeClass<Member> extends Partial<Derivation> {
  /** The first member, as it was given. */
  readonly representative: Member;
  /** Its index in the family, its position in the stream or, with a group or a step, its draw; from 0. */
  readonly index: bigint;
  /** How many of the given codes are in the class. */
  readonly size: bigint;
  /** If asked for: their positions in the stream, in rising order. */
  readonly positions?: readonly number[];
  readonly field: Field;
  readonly length: number;
  readonly dimension: number;
  readonly distance: number;
  /** If asked for: its quantum code. */
  readonly quantum?: QuantumData;
  /** The order of the automorphism group. */
  readonly order: bigint;
  readonly canonical: string;
  /** Null unless the images are binary and self-dual. */
  readonly selfDualType: SelfDualType | null;
  /**
   * The numbers of words of the weights from d to d + 2, without those that are zero. The list ends
   * early, or is empty, where counting would take more than about a minute. It goes further where the
   * name of the enumerator needs that, and by weights it is complete.
   */
  readonly weights: readonly { readonly weight: number; readonly count: bigint }[];
  /** For Type I, if those counts fix it. */
  readonly enumerator?: EnumeratorParameters;
}

/** The classes of some codes. */
export interface Classification<Member> {
  /** By rising length, dimension, distance, group order and index. By weights, the counts come before the order. */
  readonly classes: readonly CodeClass<Member>[];
  /** If false, the run was stopped: classes may be missing, and sizes are lower bounds. */
  readonly finished: boolean;
  /** The seed of a random sample. */
  readonly seed: number | null;
  /** For `resume` or `shards`. */
  readonly state: ClassificationState;
}

function checkStream(codes: unknown, options: ClassifyOptions): void {
  const isObject = typeof codes === 'object' && codes !== null;
  if (!isObject || !(Symbol.iterator in codes || Symbol.asyncIterator in codes)) {
    throw argumentError('codes', 'a family, or an iterable of codes', codes);
  }
  for (const argument of ['random', 'limit', 'hullDimensions'] as const) {
    const value = options[argument];
    if (value) throw new InputError(`${argument} applies only to a family`, { argument, value });
  }
}

/** Which classification this is, its source and its classes, as new or as `resume` has them. */
function openRun(
  codes: unknown,
  options: ClassifyOptions,
  settings: Settings & { signal: AbortSignal },
) {
  const { resume, minDistance = 1, positions = false, by = 'equivalence', type } = options;
  if (!['equivalence', 'weights'].includes(by))
    throw argumentError('by', 'equivalence or weights', by);
  checkSelfDualType(type);
  const isFamily = isSearchedFamily(codes);
  checkCallback('onCheckpoint', options.onCheckpoint);
  if (isFamily) checkFeasible(codes, options);
  else checkStream(codes, options);
  if (isFamily && positions) {
    const data = { argument: 'positions', value: positions };
    throw new InputError('positions applies only to a stream', data);
  }
  checkInteger('minDistance', minDistance, 0);
  const dimensions = sortedFilter('dimensions', options.dimensions);
  const shard = options.shard && checkShard(options.shard);
  if (shard && options.limit) {
    throw new InputError(
      'a shard cannot know which codes are the first; give a count of draws and no limit',
      { argument: 'limit', value: options.limit },
    );
  }
  const resumed = options.shards
    ? mergeClassifications(options.shards)
    : resume === undefined
      ? undefined
      : openClassification(resume);
  const spread = by === 'weights' && codes instanceof InvariantFamily && codes.group === 'auto';
  const subject = {
    shard,
    source: isFamily
      ? nameOfFamily(codes, { ...options, spread }, resumed)
      : { stream: true as const, type },
    goal: {
      ...{ dimensions, minDistance: Math.max(1, minDistance), positions: Boolean(positions) },
      by: by === 'weights' ? by : undefined,
      ...(options.monomial && { monomial: true as const }),
      quantum: quantumFilters(options) as Stored['goal']['quantum'],
    },
  };
  if (resumed) checkSameClassification(resumed, subject);
  const random = ('random' in subject.source && subject.source.random) || undefined;
  // The search has no clock or callbacks of its own: the classification stops, reports and saves it.
  const unattended = { timeout: undefined, onProgress: undefined, onCheckpoint: undefined };
  const search = { ...options, ...unattended, random, spread, signal: settings.signal };
  const source = isFamily
    ? familySource(codes, search, resumed)
    : streamSource(codes as Iterable<unknown>, options, settings, resumed);
  const list = new ClassList(subject.goal, resumed);
  const state = (isFinished = false) =>
    saveClassification({
      ...subject,
      ...source.stored(),
      ...list.stored(),
      isFinished: shard && isFinished,
    });
  // The search of a family divides it itself.
  const isOwn = (index: bigint) => isFamily || !shard || owns(shard, index);
  return { source, list, state, isOwn, seed: random?.seed ?? null };
}

function classesOf(list: ClassList, source: Source, options: GrayOptions) {
  return list.sorted().map(({ representative: kept, code, modulus, positions, ...data }) => {
    const { code: member, ...origin } = source.memberOf({ index: data.index, code });
    const representative = kept ?? member;
    const field = fieldOfModulus(modulus);
    const mayHaveType = field.m === 1 && 2 * data.dimension === data.length;
    const type = mayHaveType ? runAtOnce(typeOfCode(imageOf(representative, options))) : null;
    const found = type === 'I' ? enumeratorOf(data.length, data.weights, type) : null;
    return serialisable({
      ...{ representative, ...origin, field, ...data },
      ...(positions && { positions }),
      selfDualType: type ?? null,
      ...(found && { enumerator: found.enumerator }),
    });
  });
}

/**
 * The classes of the nonzero codes of a family or a stream, under permutations of the coordinates of
 * their Gray images. Of a family, only one code of each orbit under the known permutations is looked
 * at. The result is the same with any number of threads, and after any resumption. A resumed stream has
 * to begin with the same codes.
 *
 * @example
 * ```js
 * import { selfDualCodes } from '@chainring/gray-map';
 * import { classify } from '@chainring/gray-map/equivalence';
 *
 * const { classes } = await classify(selfDualCodes({ length: 30 }), { minDistance: 8 });
 * console.log(classes.map(({ size }) => size)); // [ 24n, 12n, 12n, 12n, 12n ]
 * ```
 */
export async function classify<Member extends Classifiable>(
  codes: Iterable<Member> | AsyncIterable<Member> | SampledFamily<Member>,
  options: ClassifyOptions = {},
): Promise<Classification<Member>> {
  const start = performance.now();
  const { signal: given, timeout, ...settings } = checkOptions(options);
  const { minDistance, dimensions, type, onCheckpoint, resume } = options;
  const controller = new AbortController();
  const { signal } = controller;
  const pool = new WorkerPool();
  signal.addEventListener('abort', () => void pool.close());
  const findClass = codeQueue(pool, { ...settings, signal });
  const { source, list, state, isOwn, seed } = openRun(codes, options, { ...settings, signal });
  const quantum = quantumFilters(options);
  const coveredBefore = source.progress().covered;
  let failure: { reason: unknown } | undefined;
  let saving: Promise<void> | undefined;
  let save: (() => Promise<void>) | undefined;

  const fail = (reason: unknown) => {
    failure ??= { reason };
    controller.abort();
  };
  const elapsed = () => (performance.now() - start) / 1e3;
  const checkStop = () => {
    if (given?.aborted === true || elapsed() >= (timeout ?? Infinity)) controller.abort();
  };
  const report = () => {
    const { covered, total, group } = source.progress();
    const [left, gained] = [Number((total ?? covered) - covered), Number(covered - coveredBefore)];
    const remaining =
      left > 0 && total !== BigInt(ENDLESS) && gained > 0 ? (elapsed() * left) / gained : null;
    const counts = { classified: list.classified, classes: list.size, covered, total };
    try {
      options.onProgress?.({ ...counts, ...(group && { group }), elapsed: elapsed(), remaining });
    } catch (reason) {
      fail(reason);
    }
    saving = save?.().catch(fail);
    checkStop();
  };
  const visit: Visit = (code, member, image) => {
    checkStop();
    if (!isOwn(code.index)) return Promise.resolve(list.settle(code, member, image, null));
    const goal = {
      ...{ minDistance, dimensions, type, monomial: options.monomial, distance: code.distance },
      quantum: quantum && { ...quantum, hermitian: productOf(image) },
      weightsKeys: list.keysBefore(code.index),
      refuse: timeout === undefined,
    };
    return findClass(image, goal, (data) => list.settle(code, member, image, data));
  };

  const timer = setInterval(report, REPORT_MILLISECONDS);
  try {
    checkStop();
    const isRestored = await source.restore(list);
    if ((resume ?? options.shards) && !isRestored) {
      if (failure) throw failure.reason;
      return serialisable({ classes: [], finished: false, seed, state: resume ?? state() });
    }
    save = checkpointer(state, onCheckpoint);
    await save();
    checkStop();
    for (const code of [...list.waiting]) {
      if (signal.aborted) break;
      const member = source.memberOf(code).code;
      await visit(code, member, imageOf(member, options));
    }
    await source.run(list, visit);
    await pool.drainTo(0);
    clearInterval(timer);
    await saving;
    if (failure) throw failure.reason;
    const classes = classesOf(list, source, options) as CodeClass<Member>[];
    const finished = !signal.aborted;
    return serialisable({ classes, finished, seed, state: state(finished) });
  } finally {
    clearInterval(timer);
    controller.abort();
    await Promise.all([pool.close(), saving]);
    releaseKernel();
  }
}
