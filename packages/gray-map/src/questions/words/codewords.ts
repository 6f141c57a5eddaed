import { nextTurn } from '#threads';
import type { Symmetry } from '@chainring/chain-ring-ideals/internal';
import { checkInteger, logTables, lowestBit } from '@chainring/finite-fields/internal';
import type { GivenCode } from '../../linear/given-code.js';
import { evenWords } from '../../linear/tableau.js';
import { standIn, type AnyCode, type QuestionOptions } from '../../map/any-code.js';
import { checkOptions, tuningOf, type Timing } from '../../runtime/options.js';
import { runSteps } from '../../runtime/run-steps.js';
import { recordSize } from './level-tasks.js';
import type { WordTuning } from './word-levels.js';
import { RisingWords } from './rising-words.js';

/** Milliseconds between turns of the event loop while words are handed over, and between reports. */
const TURN = 20;
const REPORT_INTERVAL = 100;
/** Words are delivered after a wait in this range of milliseconds, which grows with the run. */
const MIN_WAIT = 100;
const MAX_WAIT = 2000;

export interface WordProgress extends Timing {
  /** Every word up to this weight has been given. */
  readonly completeUpTo: number;
  /** The number of words given. */
  readonly count: number;
}

export interface WordOptions extends QuestionOptions<WordProgress> {
  /** The greatest weight of a word. */
  readonly upTo: number;
}

export interface WeightedWord {
  readonly weight: number;
  readonly word: number[];
}

/** The words of {@link codewords}, for one `for await` loop. */
export interface WordStream extends AsyncIterable<WeightedWord> {
  /** Whether all words have been given. After the loop, false means that it was stopped. */
  readonly finished: boolean;
  /** Every word up to this weight has been given. */
  readonly completeUpTo: number;
}

/** Each word of some records, with the rotations that it stands for and all their multiples. */
function* unpacked(
  { field, length }: GivenCode,
  { generators: [images] }: Symmetry,
  records: Int32Array,
) {
  const { log, exp } = logTables(field);
  const planeWords = evenWords(length);
  const zeros = Array.from({ length }, () => 0);
  const size = recordSize({ m: field.m, length });
  for (let at = 0; at < records.length; at += size) {
    const [weight, first] = [records[at], zeros.slice()];
    const support: number[] = [];
    for (let word = 0; word < field.m * planeWords; word++) {
      for (let bits = records[at + 2 + word]; bits !== 0; bits &= bits - 1) {
        const coordinate = 32 * (word % planeWords) + lowestBit(bits);
        if (first[coordinate] === 0) support.push(coordinate);
        first[coordinate] |= 1 << Math.floor(word / planeWords);
      }
    }
    const moved = support.slice();
    for (let turn = 0; turn < records[at + 1]; turn++) {
      for (let scalar = 1; scalar < field.order; scalar++) {
        const word = zeros.slice();
        for (let index = 0; index < weight; index++) {
          word[moved[index]] = exp[log[scalar] + log[first[support[index]]]];
        }
        yield { weight, word };
      }
      if (images) for (let index = 0; index < weight; index++) moved[index] = images[moved[index]];
    }
  }
}

/**
 * Every nonzero word of a code, or of the row space of a matrix, up to a weight. Words come by
 * rising weight, in an order that does not depend on the threads. They are computed only as fast as
 * they are consumed, so memory stays bounded, and no thread runs while the loop's body does.
 *
 * @throws LimitError from the loop, if there is no `timeout` and the list would take years. With a
 * `timeout` it lists words until then.
 *
 * @example
 * ```js
 * import { codewords, readMatrix } from '@chainring/gray-map';
 *
 * const stream = codewords(readMatrix('110000; 001110; 111111'), { upTo: 3 });
 * const found = [];
 * for await (const { word } of stream) if (found.length < 2) found.push(word.join(''));
 * console.log(found.join(' '), stream.finished); // 000001 110000 true
 * ```
 */
export function codewords(code: AnyCode, options: WordOptions): WordStream {
  const { given, scale, wordOf } = standIn(code, options);
  checkInteger('upTo', (options as Partial<WordOptions> | undefined)?.upTo, 0);
  const settings = checkOptions(options);
  const { signal, timeout = Infinity } = settings;
  const { upTo, onProgress } = options;
  const state = { finished: false, completeUpTo: 0 };

  async function* words(): AsyncGenerator<WeightedWord> {
    const start = performance.now();
    const elapsed = () => (performance.now() - start) / 1e3;
    const isStopped = () => signal?.aborted === true || elapsed() >= timeout;
    const refuses = settings.timeout === undefined;
    const source = new RisingWords(given, upTo * scale, refuses, tuningOf<WordTuning>(options));
    let [count, turned, reported] = [0, start, start];
    const report = (remaining: number | null) => {
      if (performance.now() - reported < REPORT_INTERVAL) return;
      reported = performance.now();
      onProgress?.({ completeUpTo: state.completeUpTo, count, elapsed: elapsed(), remaining });
    };

    while (state.completeUpTo < upTo) {
      const wait = Math.min(MAX_WAIT, MIN_WAIT + 250 * elapsed());
      const due = performance.now() + wait;
      const batch = await runSteps(
        source.next(() => performance.now() >= due),
        { ...settings, timeout: timeout - elapsed() },
        ({ remaining }) => report(remaining),
      );
      if (!batch) return;

      for (const records of batch.records) {
        for (const each of unpacked(given, batch.rotation, records)) {
          if (performance.now() - turned >= TURN) {
            // A loop that awaits only promises would keep timers and signals out.
            await nextTurn();
            turned = performance.now();
            report(null);
            if (isStopped()) return;
          }
          if (signal?.aborted) return;
          const weight = each.weight / scale;
          state.completeUpTo = weight - 1;
          count++;
          yield { weight, word: wordOf(each.word) };
        }
      }
      state.completeUpTo = Math.floor(batch.completeUpTo / scale);
    }
    state.finished = true;
  }

  const iterator = words();
  return Object.assign(state, { [Symbol.asyncIterator]: () => iterator });
}
