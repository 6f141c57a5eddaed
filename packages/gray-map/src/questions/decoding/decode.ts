import { InputError, Matrix } from '@chainring/finite-fields';
import { describeValue } from '@chainring/finite-fields/internal';
import type { GivenCode } from '../../linear/given-code.js';
import { weightOf } from '../../linear/tableau.js';
import { givenCode, type AnyCode, type QuestionOptions } from '../../map/any-code.js';
import type { Steps } from '../../runtime/job.js';
import {
  checkOptions,
  tuningOf,
  type Finished,
  type Outcome,
  type Timing,
  type Unstoppable,
} from '../../runtime/options.js';
import { runSteps } from '../../runtime/run-steps.js';
import { CosetSearch, type DecodingTuning } from './coset-leaders.js';
import { PreparedCode } from './prepared-code.js';

/** The outcome of {@link decode}. */
export interface DecodingResult extends Outcome {
  /**
   * A nearest codeword, and of several the first in lexicographic order. After a stop, the nearest
   * that was found.
   */
  readonly codeword: number[];
  /**
   * What `code.encode` takes to the codeword; for a `Matrix`, what `linearCode(matrix).encode` does.
   * Null only if a run on a large `Matrix` was stopped before its rank was known.
   */
  readonly message: number[] | null;
  /** The number of coordinates in which the codeword differs from the word. */
  readonly errors: number;
  /** No codeword differs from the word in fewer coordinates. */
  readonly lower: number;
  /** Whether the codeword is proven to be a nearest one, that is, `lower` is `errors`. */
  readonly proven: boolean;
  /** Whether every other codeword is further away. Null if the run was stopped. */
  readonly unique: boolean | null;
}

/** The bounds on the number of errors that are proven so far. */
export interface DecodingProgress extends Timing {
  readonly lower: number;
  readonly upper: number;
}

const prepared = new WeakMap<AnyCode, { readonly map: string; readonly code: PreparedCode }>();

function checkWord({ field, length }: GivenCode, word: readonly number[]): number[] {
  const isList = Array.isArray(word) || ArrayBuffer.isView(word);
  if (isList && word.length === length) return Matrix.from(field, [word]).row(0);
  const fault = isList
    ? `a word of this code has ${length} entries; got ${word.length}`
    : `word must be an array of ${length} field elements; got ${describeValue(word)}`;
  throw new InputError(fault, { argument: 'word', value: word });
}

/**
 * A nearest codeword to any word, with a proof that none is nearer. Over R, both are words of the
 * Gray image. The result does not depend on the threads. The information sets are remembered with
 * the object `code`, so pass the same one for many words.
 *
 * @throws LimitError if there is no `timeout` and the proof would take years. The message has the
 * bounds that were found. `timeout: Infinity` lifts this.
 *
 * @example
 * ```js
 * import { decode, readMatrix } from '@chainring/gray-map';
 *
 * const hamming = readMatrix('1000011; 0100101; 0010110; 0001111');
 * const { codeword, message, errors, unique } = await decode(hamming, [1, 1, 0, 0, 1, 0, 0]);
 * console.log(codeword.join(''), message.join(''), errors, unique); // 1100110 1100 1 true
 * ```
 */
export function decode(
  code: AnyCode,
  word: readonly number[],
  options?: Unstoppable<QuestionOptions<DecodingProgress>>,
): Promise<Finished<DecodingResult>>;
/** With a `timeout` or a `signal`, the run may stop early. */
export function decode(
  code: AnyCode,
  word: readonly number[],
  options?: QuestionOptions<DecodingProgress>,
): Promise<DecodingResult>;
export async function decode(
  code: AnyCode,
  word: readonly number[],
  options: QuestionOptions<DecodingProgress> = {},
): Promise<DecodingResult> {
  const settings = checkOptions(options);
  const map = [options.grayMap, options.binary, options.basis, options.fieldBasis].join(';');
  const earlier = prepared.get(code);
  let known = earlier?.map === map ? earlier.code : undefined;
  const given = known?.given ?? givenCode(code, options);
  const received = checkWord(given, word);
  let search: CosetSearch | undefined;
  function* steps(): Steps<void> {
    known ??= yield* PreparedCode.of(given);
    prepared.set(code, { map, code: known });
    search = new CosetSearch(known, received, tuningOf<DecodingTuning>(options));
    yield* search.steps(settings.timeout === undefined);
  }
  const bounds = () => ({
    lower: search?.lower ?? 0,
    upper: search?.nearest.errors ?? weightOf(received),
  });
  await runSteps(steps(), settings, (timing) => options.onProgress?.({ ...bounds(), ...timing }));

  const { lower, upper: errors } = bounds();
  const zeros = (count: number) => new Array<number>(count).fill(0);
  const codeword = search?.nearest.codeword ?? zeros(given.length);
  const { dimension } = given;
  const message = known?.messageOf(codeword) ?? (dimension === null ? null : zeros(dimension));
  const unique = search?.isFinished ? !search.nearest.tied : null;
  const finished = unique !== null;
  return { codeword, message, errors, lower, proven: lower === errors, unique, finished };
}
