import { CyclicCode, type RingCode } from '@chainring/chain-ring-ideals';
import { ChunkDecoder, innerRecord } from '@chainring/chain-ring-ideals/internal-read';
import { ChainringError, Matrix, ParseError } from '@chainring/finite-fields';
import { checkObject } from '@chainring/finite-fields/internal';
import type { NotationOptions } from '@chainring/polynomials';
import * as v from 'valibot';
import type { GrayOptions } from '../../map/gray-map.js';
import { errorAt, startOf, type Position } from '../../runtime/csv.js';
import { CODE_FIELDS, mapOfRecord, openRecord } from './code-record.js';
import { CsvSplitter } from './csv-records.js';
import { RecordSplitter } from './json-records.js';

/** A shard prints such lines after its results. */
const ForMerge = v.object({ format: v.pipe(v.string(), v.startsWith('chainring-')) });

type Chunk = Uint8Array | string;

/** A code over R with the Gray map that its record names, or else a generator matrix over the field. */
export type ReadRecord = (
  | { readonly code: RingCode; readonly map: GrayOptions; readonly matrix?: undefined }
  | {
      readonly matrix: Matrix;
      readonly hermitian?: boolean;
      readonly code?: undefined;
      readonly map?: undefined;
    }
) & {
  /** What else the record holds, such as `distance` or `index`. */
  readonly fields: Readonly<Record<string, unknown>>;
  /** The line on which the record starts. */
  readonly line: number;
};

const isOtherField = ([name, value]: [string, unknown]) =>
  value !== undefined && name !== 'version' && !CODE_FIELDS.includes(name);

async function* valuesIn(input: AsyncIterable<Chunk> | Iterable<Chunk> | Chunk) {
  const decoder = new ChunkDecoder();
  let splitter: RecordSplitter | CsvSplitter | undefined;
  let blank = '';
  function* split(text: string, isLast = false) {
    const first = splitter ? undefined : /\S/.exec(text)?.[0];
    if (first) splitter = '{['.includes(first) ? new RecordSplitter() : new CsvSplitter();
    if (!splitter) return void (blank += text.replace(/[^\n]/g, ''));
    for (const found of splitter.push(first ? blank + text : text, isLast))
      if (!v.is(ForMerge, found.value)) yield found;
  }
  const isStream =
    typeof input === 'object' &&
    !(input instanceof Uint8Array) &&
    input !== null &&
    (Symbol.asyncIterator in input || Symbol.iterator in input);
  for await (const chunk of isStream ? input : [input]) {
    yield* split(decoder.push(chunk));
  }
  yield* split(decoder.push(new Uint8Array(0), true), true);
}

/**
 * The codes in a stream of records, each with its Gray map: JSON Lines, objects over several lines,
 * a JSON array or CSV, in UTF-8 or UTF-16. A result that holds its code counts as that code. One
 * record is held at a time, so the stream may be of any length.
 *
 * @example
 * ```js
 * import { grayImage, readRecords } from '@chainring/gray-map';
 *
 * const text = '{"length": 3, "m": 2, "generators": ["u"], "binary": true, "note": "mine"}';
 * for await (const { code, map, fields } of readRecords(text)) {
 *   console.log(grayImage(code, map).length, fields); // 12 { note: 'mine' }
 * }
 * ```
 *
 * @param input The chunks of a file, such as a Node stream, or the whole of it.
 * @param options With `hermitian`, every code gets the Hermitian product, whatever its record says.
 * @throws ParseError, InputError or LimitError, naming the line on which the record starts.
 */
export async function* readRecords(
  input: AsyncIterable<Chunk> | Iterable<Chunk> | Chunk,
  options: NotationOptions & { readonly hermitian?: boolean } = {},
): AsyncGenerator<ReadRecord, void, undefined> {
  checkObject('options', options);
  for await (const { value, position } of valuesIn(input)) {
    const { line } = position;
    const record = innerRecord(value) as object;
    const stated = options.hermitian ? { ...record, hermitian: true } : record;
    const code = naming(position, () => openRecord(stated, options));
    const all = record === value ? value : { ...record, ...value, code: undefined };
    const fields = Object.fromEntries(Object.entries(all).filter(isOtherField));
    if (code instanceof Matrix) {
      const { hermitian } = stated as { hermitian?: boolean };
      yield { matrix: code, ...(hermitian && { hermitian }), fields, line };
    } else yield { code, map: naming(position, () => mapOfRecord(record, code)), fields, line };
  }
}

/**
 * The cyclic codes in a stream of records. {@link readRecords} also gives their Gray maps, and
 * other kinds of code.
 *
 * @example
 * ```js
 * import { readCodes } from '@chainring/gray-map';
 *
 * for await (const code of readCodes('length,generators\n6,"x + 1, u"')) {
 *   console.log(code.dimension); // 11
 * }
 * ```
 */
export async function* readCodes(
  input: AsyncIterable<Chunk> | Iterable<Chunk> | Chunk,
): AsyncGenerator<CyclicCode, void, undefined> {
  const fault = '"generators" is missing: this is no cyclic code, so use readRecords';
  for await (const { code, line } of readRecords(input)) {
    if (!(code instanceof CyclicCode)) throw errorAt(startOf(line), fault);
    yield code;
  }
}

/** Adds the line of a record to an error, which keeps its type and its data. */
function naming<Result>(position: Position, open: () => Result): Result {
  try {
    return open();
  } catch (error) {
    if (error instanceof ChainringError) error.message = `line ${position.line}: ${error.message}`;
    throw error instanceof ParseError ? Object.assign(error, position) : error;
  }
}
