// The stabiliser of the quantum code of a linear code.
import { anticommutingPair, stabilizerOfWords } from '@chainring/chain-ring-ideals/internal';
import { finiteField, InputError, Matrix } from '@chainring/finite-fields';
import { argumentError, checkInstance } from '@chainring/finite-fields/internal';
import { GivenCode } from '../../linear/given-code.js';
import type { LinearCode } from '../../linear/linear-code.js';
import { overField, type AnyCode } from '../../map/any-code.js';
import type { GrayOptions } from '../../map/gray-map.js';
import { productOf } from './inner-product.js';

export function checkStabilizer(stabilizer: Matrix): void {
  checkInstance('stabilizer', stabilizer, Matrix, 'a Matrix');
  const { field, columnCount } = stabilizer;
  if (field.m > 1 || columnCount % 2 === 1 || columnCount === 0)
    throw argumentError('stabilizer', 'a binary matrix with 2n columns (X | Z)', stabilizer);
  const pair = anticommutingPair(stabilizer);
  if (!pair) return;
  const fault = `rows ${pair.join(' and ')} do not commute`;
  throw new InputError(fault, { argument: 'stabilizer', value: stabilizer });
}

export const isOnQubits = ({ field, hermitian }: LinearCode) => field.m === (hermitian ? 2 : 1);

/** The hull, which is the stabiliser if the code or its dual needs no ebits. */
export function stabilizingHull(code: LinearCode): LinearCode {
  productOf(new GivenCode(code));
  const hull = code.hull();
  if (hull.dimension === Math.min(code.dimension, code.length - code.dimension)) return hull;
  throw new InputError(
    'both quantum codes of this code need ebits, and so have no stabiliser; the step quantum-x makes a code that needs none',
    { argument: 'code', value: code },
  );
}

/**
 * The stabiliser of the qubit code of a dual-containing or self-orthogonal code, as independent rows
 * (X | Z). A binary code gives a CSS code, and a code over GF(4) needs the Hermitian product.
 *
 * @example
 * ```js
 * import { cyclicCode, stabilizerOf } from '@chainring/gray-map';
 *
 * const steane = stabilizerOf(cyclicCode({ length: 7, k: 1 }, 'x^3 + x + 1'));
 * console.log(steane.rowCount, steane.columnCount); // 6 14
 * ```
 */
export function stabilizerOf(code: AnyCode, options: GrayOptions = {}): Matrix {
  const hull = stabilizingHull(overField(code, options));
  if (!isOnQubits(hull)) {
    const fault = 'a qubit code needs a binary code, or one over GF(4) with the Hermitian product';
    throw new InputError(fault, { argument: 'code', value: code });
  }
  const words = hull.generatorMatrix.echelon().matrix.toArray();
  const multiples = words.map((word) => word.map((entry) => finiteField(2).multiply(2, entry)));
  return stabilizerOfWords([...words, ...multiples], hull.length);
}
