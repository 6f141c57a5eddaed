import { RingLinearCode, type CyclicCode, type RingCode } from '@chainring/chain-ring-ideals';
import { checkRingCode, howellOf, localIdeals } from '@chainring/chain-ring-ideals/internal';
import type { Matrix } from '@chainring/finite-fields';
import { matrixFromPacked, PackedRows } from '@chainring/finite-fields/internal';
import { lazyCode, type LinearCode } from '../linear/linear-code.js';
import type { Steps } from '../runtime/job.js';
import { grayMap, type GrayMap, type GrayOptions } from './gray-map.js';
import { imageSymmetry, supportSymmetry } from './image-symmetry.js';
import { ImageWriter } from './image-writer.js';

/**
 * The image of a code over R under a Gray map. For a cyclic code, its generator matrix has a block
 * of rows for each self-reciprocal factor and each reciprocal pair; for a self-dual one of length 2n
 * with k = 2 it is the matrix of Theorem 4.3 of Cao, Cao and Fu. For a linear code, it has the
 * images of each row of the Howell form and of its multiples by u.
 *
 * @example
 * ```js
 * import { circulantCode, grayImage } from '@chainring/gray-map';
 *
 * const image = grayImage(circulantCode({ length: 4 }, 'double-circulant', '1u'));
 * console.log(image.length, image.dimension); // 8 4
 * console.log(image.generatorMatrix.row(0).join('')); // 00011011
 * ```
 */
export function grayImage(code: RingCode, options: GrayOptions = {}): LinearCode {
  checkRingCode(code);
  return imageUnder(grayMap(code.ring, options), code);
}

/** The image, whose rows are built when they are first needed. */
export function imageUnder(map: GrayMap, code: RingCode): LinearCode {
  const { field, length } = map;
  const dimension = code.dimension * map.fieldBasis.length;
  function* build(): Steps<Matrix> {
    const rows = new PackedRows(field, dimension, length);
    const writer = new ImageWriter(map, rows);
    yield* code instanceof RingLinearCode ? linearRows(writer, code) : cyclicRows(writer, code);
    return matrixFromPacked(rows);
  }
  const symmetry = imageSymmetry(map, code);
  const hermitian = code.ring.hermitian && field.m > 1;
  const supports = code.ring.twist ? supportSymmetry(map) : undefined;
  const source = { code, map };
  return lazyCode({ field, length, dimension, hermitian, build, symmetry, supports, source });
}

function* linearRows(writer: ImageWriter, code: RingLinearCode): Steps<void> {
  const { k } = code.ring;
  const { rows, pivots } = howellOf(code);
  for (let row = 0; row < pivots.length; row++) {
    for (let power = 0; power < k - pivots[row].power; power++) {
      yield* writer.addWord(rows, row * k, power, 1);
    }
  }
}

function* cyclicRows(writer: ImageWriter, code: CyclicCode): Steps<void> {
  const ideals = localIdeals(code);
  for (const [at, { partner }] of code.ring.factors.entries()) {
    if (partner >= at || partner < 0) yield* writer.addComponent(at, ideals[at]);
    if (partner > at) yield* writer.addComponent(partner, ideals[partner]);
  }
}
