import type { RingCode } from '@chainring/chain-ring-ideals';
import { isRingCode } from '@chainring/chain-ring-ideals/internal';
import { InputError, Matrix } from '@chainring/finite-fields';
import { argumentError, checkObject } from '@chainring/finite-fields/internal';
import { GivenCode } from '../linear/given-code.js';
import { isOverField, linearCode, LinearCode } from '../linear/linear-code.js';
import type { RunOptions, Timing } from '../runtime/options.js';
import { asApplied, grayImage, imageUnder } from './gray-image.js';
import { grayMap, type GrayOptions } from './gray-map.js';
import { simplexForms, transposed } from './other-weights.js';

/**
 * A code over R, which stands for its Gray image; a code over a field; or the row space of a matrix.
 */
export type AnyCode = RingCode | LinearCode | Matrix;

/** The options of a question about one code. The Gray map applies to a code over R. */
export interface QuestionOptions<Progress = Timing> extends RunOptions<Progress>, GrayOptions {}

export function checkAnyCode(code: unknown): asserts code is AnyCode {
  if (isRingCode(code) || isOverField(code)) return;
  throw argumentError('code', 'a code over a ring, a LinearCode or a Matrix', code);
}

/** The code itself, the row space of a matrix, or a Gray image. */
export function overField(code: AnyCode, options?: GrayOptions): LinearCode {
  if (code instanceof Matrix) return linearCode(code);
  return code instanceof LinearCode ? code : grayImage(code, options);
}

/** The code over a field that a question is about. */
export function givenCode(code: AnyCode, options: GrayOptions = {}): GivenCode {
  checkAnyCode(code);
  if (isRingCode(code)) return new GivenCode(grayImage(code, options));
  checkObject('options', options);
  if (options.binary && code.field.m > 1) {
    throw new InputError(
      `binary applies to the Gray map of a code over a ring, but this code is over ${code.field.toString()}; pass it to grayImage instead`,
      { argument: 'binary', value: options.binary },
    );
  }
  if (options.grayMap !== undefined)
    throw argumentError('grayMap', 'left out for a code over a field', options.grayMap);
  return new GivenCode(code);
}

/** A code over the field that answers a question about weights, and how to read its answers. */
interface StandIn {
  readonly given: GivenCode;
  /** The length of the code that was asked about. */
  readonly length: number;
  /** Its dimension, if `given` has another. */
  readonly dimension?: number;
  /** Each weight in `given` is this multiple of the weight that was asked for. */
  readonly scale: number;
  /** The word that a word of `given` stands for. */
  readonly wordOf: (word: number[]) => number[];
}

/**
 * The code itself or its Gray image. Under the Hamming weight over R it is the last torsion code for
 * the distance, and for all words the image under the simplex code, where nonzero elements weigh alike.
 */
export function standIn(
  code: AnyCode,
  options: GrayOptions = {},
  need: 'distance' | 'words' = 'words',
): StandIn {
  checkObject('options', options);
  if (!isRingCode(code) || options.grayMap !== 'hamming' || code.ring.k === 1) {
    const given = givenCode(code, options);
    return { given, length: given.length, scale: 1, wordOf: (word) => word };
  }
  const { ring, dimension } = code;
  const { length, field, k } = ring;
  const map = grayMap(ring, options);
  if (need === 'distance') {
    const given = new GivenCode(imageUnder(map, code));
    return { given, length, dimension, scale: 1, wordOf: (word) => asApplied(map, word) };
  }
  const simplex = grayMap(ring, { grayMap: transposed(simplexForms(ring)) });
  const given = new GivenCode(imageUnder(simplex, code));
  const wordOf = (word: number[]) => map.apply(simplex.invert(word));
  return { given, length, scale: field.order ** (k - 1), wordOf };
}
