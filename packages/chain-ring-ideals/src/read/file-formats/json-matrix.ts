import { Matrix } from '@chainring/finite-fields';
import { checkLimit } from '@chainring/finite-fields/internal';
import type { Source } from '@chainring/polynomials/internal';
import * as v from 'valibot';
import { Declarations, modulusPattern, type Fact } from '../context/declarations.js';
import type { MatrixOptions } from '../context/surroundings.js';
import { checkRecord, innerRecord, modulusField, wholeNumber } from './record-fields.js';
import { matrixIn } from '../rows/field-rows.js';
import { tokenise } from '../rows/tokens.js';

export const JSON_START = /^\s*(?:\[\s*)?\{\s*"/;

const MatrixRecord = v.object({
  rows: v.strictTuple([], 'must be one list of rows'),
  length: v.optional(wholeNumber),
  dimension: v.optional(wholeNumber),
  m: v.optional(wholeNumber),
  modulus: modulusField,
  /** That of a stored Matrix. */
  field: v.fallback(v.optional(v.object({ modulus: modulusField })), undefined),
  hermitian: v.optional(v.boolean('must be true or false')),
});

/**
 * The record `{ length, dimension, rows }`, with `m` and `modulus` if it has them, or a result
 * about one.
 */
export function readJsonMatrix(source: Source, options: MatrixOptions): [Matrix, Declarations] {
  const { text } = source;
  const first = text.indexOf('{');
  const key = /"rows"\s*:\s*(?=\[)/.exec(text);
  if (!key) {
    const advice = 'this is a code record and not a matrix';
    const isCode = /"(?:generators|ringMatrix|firstRows)"/.test(text);
    throw source.error(first, 'the record has no list "rows"', isCode ? advice : undefined);
  }
  // JSON.parse would spend eight bytes of heap on each entry, so it gets the record without them.
  const start = key.index + key[0].length;
  let end = start + 1;
  for (let depth = 1; depth > 0; end++) {
    if (end === text.length) throw source.error(start, 'unclosed bracket');
    if (text[end] === '[') depth++;
    else if (text[end] === ']') depth--;
  }
  const rest = `${text.slice(0, start)}[]${text.slice(end)}`;
  checkLimit('the size in MiB of the fields beside "rows"', Math.ceil(rest.length / 2 ** 20), 8);
  let parsed: unknown;
  try {
    parsed = JSON.parse(rest);
  } catch {
    throw source.error(first, 'invalid JSON starts', 'a file holds one whole matrix record');
  }
  const only: unknown = Array.isArray(parsed) && parsed.length === 1 ? parsed[0] : parsed;
  const record = checkRecord(MatrixRecord, innerRecord(only), (fault) =>
    source.error(first, `${fault}, in the record`),
  );
  const [tokens, span] = [tokenise(source), { start, end, width: record.length }];
  const declared = new Declarations(tokens, options, span, []);
  declared.hermitian = record.hermitian ?? false;
  const add = (fact: Fact, value: number | undefined, name: string = fact) => {
    if (value !== undefined) declared.add(fact, value, Math.max(first, text.indexOf(`"${name}"`)));
  };
  add('modulus', modulusPattern(record.modulus ?? record.field?.modulus));
  add('columns', record.length, 'length');
  add('dimension', record.dimension);
  add('m', record.m);
  const found = matrixIn(tokens, span, { field: declared.field() });
  const matrix = found.rowCount > 0 ? found : Matrix.from(found.field, [], record.length ?? 0);
  declared.checkSize(matrix);
  if (matrix.columnCount > 0) return [matrix, declared];
  throw source.error(start, 'the rows are empty', 'the zero code needs a "length" of at least 1');
}
