// The record of a code, written and opened.
import {
  circulantCode,
  cyclicCode,
  cyclicRing,
  formNames,
  ringLinearCode,
  type CodeRecord,
  type RingCode,
  type RingLinearRecord,
} from '@chainring/chain-ring-ideals';
import { checkRingCode, withGroup } from '@chainring/chain-ring-ideals/internal';
import {
  checkRecord,
  modulusField,
  recordError,
  wholeNumber,
} from '@chainring/chain-ring-ideals/internal-read';
import { Matrix } from '@chainring/finite-fields';
import { checkInstance, checkInteger } from '@chainring/finite-fields/internal';
import type { NotationOptions } from '@chainring/polynomials';
import * as v from 'valibot';
import {
  isOverField,
  matrixRecord,
  type LinearCode,
  type MatrixRecord,
} from '../../linear/linear-code.js';
import { grayMap, GrayMap, type GrayOptions } from '../../map/gray-map.js';

/**
 * The record of a code over R with its Gray map, or of a code over the field. It has `grayMap`, `binary`,
 * `basis` and `fieldBasis` where the map is not the usual one, and the dimension of the image.
 *
 * @example
 * ```js
 * import { codeRecord, cyclicCode, grayMap } from '@chainring/gray-map';
 *
 * const code = cyclicCode({ length: 3, m: 2 }, 'u');
 * const { generators, dimension, binary } = codeRecord(code, grayMap(code.ring, { binary: true }));
 * console.log(generators, dimension, binary); // [ 'u' ] 6 true
 * ```
 */
export function codeRecord<Code extends RingCode>(
  code: Code,
  map?: GrayMap,
): ReturnType<Code['toJSON']> & GrayOptions;
export function codeRecord(code: Matrix | LinearCode): MatrixRecord;
export function codeRecord(
  code: RingCode | Matrix | LinearCode,
  map?: GrayMap,
): ((CodeRecord | RingLinearRecord) & GrayOptions) | MatrixRecord;
export function codeRecord(code: RingCode | Matrix | LinearCode, map?: GrayMap) {
  if (!isOverField(code)) {
    checkRingCode(code);
    if (map) checkInstance('map', map, GrayMap, 'a Gray map, such as grayMap(ring) gives');
    const dimension = code.dimension * (map?.fieldBasis.length ?? 1);
    return Object.assign(code.toJSON(), { dimension }, map?.toJSON());
  }
  return code instanceof Matrix ? matrixRecord(code, code.rank()) : code.toJSON();
}

const listOf = <Item extends v.GenericSchema>(item: Item, what: string) =>
  v.array(item, `must be a list of ${what}`);
const entry = v.union([v.string(), wholeNumber], 'must hold whole numbers');
const entries = listOf(listOf(entry, 'rows'), 'rows');
const RING = {
  length: wholeNumber,
  m: v.optional(wholeNumber),
  k: v.optional(wholeNumber),
  modulus: modulusField,
  dimension: v.optional(wholeNumber),
  binary: v.optional(v.boolean('must be true or false')),
  hermitian: v.optional(v.boolean('must be true or false')),
};
const TWISTED = { twist: v.optional(entry), ...RING };
const Cyclic = v.object({
  generators: listOf(v.string('must be a list of strings'), 'strings'),
  ...TWISTED,
});
const FromRows = v.object({ ringMatrix: entries, group: v.optional(v.unknown()), ...TWISTED });
const FromForm = v.object({
  form: v.picklist(formNames, `must be one of ${formNames.join(', ')}`),
  firstRows: listOf(v.union([v.string(), v.array(entry)], 'must be a list of rows'), 'rows'),
  ...TWISTED,
});
const OverField = v.object({
  ...RING,
  length: v.optional(wholeNumber),
  rows: listOf(listOf(wholeNumber, 'rows'), 'rows'),
});
const OfMap = v.object({
  grayMap: v.optional(
    v.union([v.string(), listOf(listOf(wholeNumber, 'rows'), 'rows')], 'must be a weight, or rows'),
  ),
  binary: RING.binary,
  /** The same, in a record whose dimensions stay over GF(2^m). */
  binaryImage: RING.binary,
  basis: v.optional(v.union([v.string(), v.array(v.string())], 'must be a list of strings')),
  fieldBasis: v.optional(listOf(entry, 'field elements')),
});

const SCHEMAS = [Cyclic, FromRows, FromForm, OverField, OfMap];
/** The fields that name a code or its map. */
export const CODE_FIELDS = [...new Set(SCHEMAS.flatMap(({ entries }) => Object.keys(entries)))];

/** The code of a record, and what the record gives of it. */
function codeIn(value: unknown, options: NotationOptions): [RingCode | Matrix, given: string] {
  const has = (name: string) =>
    typeof value === 'object' && value !== null && name in value && !('generators' in value);
  if (has('ringMatrix')) {
    const record = checkRecord(FromRows, value);
    const code = ringLinearCode(record, record.ringMatrix);
    // Any other value is a label of the user's own.
    if (!Array.isArray(record.group)) return [code, 'rows'];
    return [withGroup(code, record.group, record.twist), 'rows'];
  }
  if (has('firstRows')) {
    const record = checkRecord(FromForm, value);
    return [circulantCode(record, record.form, record.firstRows, record), 'first rows'];
  }
  if (has('rows')) {
    // A Matrix is stored with its field and its size.
    const { field: own, columnCount } = value as Partial<Matrix>;
    const stated = { length: columnCount, m: own?.m, modulus: own?.modulus, ...(value as object) };
    const { m, modulus, length, rows, hermitian } = checkRecord(OverField, stated);
    const { field } = cyclicRing({ length: 1, m, modulus, hermitian });
    const matrix = Matrix.from(field, rows, length);
    checkInteger('length', matrix.columnCount, 1);
    return [matrix, 'rows'];
  }
  const record = checkRecord(Cyclic, value);
  return [cyclicCode(record, record.generators, options), 'generators'];
}

/** The code of a record, after checking its dimension. */
export function openRecord(value: unknown, options: NotationOptions = {}): RingCode | Matrix {
  const [code, given] = codeIn(value, options);
  const { dimension, binary } = value as { dimension?: number; binary?: boolean };
  if (dimension === undefined || (code instanceof Matrix && dimension === code.rowCount))
    return code;
  const found = code instanceof Matrix ? code.rank() : code.dimension * (binary ? code.ring.m : 1);
  if (dimension === found) return code;
  throw recordError(`"dimension" is ${dimension}, but the ${given} give ${found}`);
}

/** The Gray map that a record names, after checking that its bases are orthonormal. */
export function mapOfRecord(value: unknown, code: RingCode): GrayOptions {
  const { binaryImage, ...stated } = checkRecord(OfMap, value);
  const options = binaryImage ? { binary: true, ...stated } : stated;
  if (options.grayMap ?? options.basis ?? options.fieldBasis) grayMap(code.ring, options);
  return options;
}
