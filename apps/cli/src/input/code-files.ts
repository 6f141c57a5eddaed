// The codes in a file, which holds records or matrices.
import type { MatrixOptions } from '@chainring/gray-map/formats';
import { InputError, LimitError, ParseError, type InputWarning } from '@chainring/hull';
import type { Context } from '../context.js';
import { errorIn, UsageError } from '../errors.js';
import { chunksOf, fileName, readWhole } from './files.js';
import type { Given } from './subjects.js';

/** The flags that name files of codes. */
export const FILE_KINDS = ['input', 'matrix', 'checkMatrix', 'ringMatrix'] as const;

export interface CodeFile {
  readonly kind: (typeof FILE_KINDS)[number];
  readonly path: string;
}

/** Nothing, JSON objects, or the head of CSV with a column that names a code. */
const RECORDS =
  /^\s*(?:$|\[\s*\]|(?:\[\s*)?\{\s*["}]|(?:.*[\r\n])*?(?=.*length)(?:.*[,;\t])?[ "]*(?:generators|ringMatrix|firstRows|rows)[ "]*(?:[,;\t\r\n]|$))/i;
const MAX_HEAD_BYTES = 4096;

/** How to read input that has two readings, and where its warnings go. */
export function readingOptions(context: Context, source: string) {
  const { integers, labels } = context.flags;
  const onWarning = ({ message }: InputWarning) => context.warn(`${source}: ${message}`);
  return { integers, labels, onWarning };
}

/** Looks at the start of a file, and gives all of its chunks back. */
export async function peek(context: Context, path: string) {
  const chunks = chunksOf(context, path);
  const seen: Uint8Array[] = [];
  let head = '';
  while (head.length < MAX_HEAD_BYTES && !/\w.*\n/.test(head)) {
    const next = await chunks.next();
    if (next.done) break;
    seen.push(next.value);
    // What is left of UTF-8 or UTF-16 is the ASCII.
    const ascii = next.value.subarray(0, MAX_HEAD_BYTES).filter((byte) => byte > 0 && byte < 128);
    head += Buffer.from(ascii).toString();
  }
  async function* all() {
    yield* seen;
    yield* chunks;
  }
  return { holdsRecords: RECORDS.test(head), chunks: all() };
}

/** A file is checked as it is read, so it may be of any length. */
export async function* recordsIn(context: Context, path: string, chunks = chunksOf(context, path)) {
  const { readRecords } = await import('@chainring/gray-map/formats');
  const { hermitian } = context.flags;
  const options = { ...readingOptions(context, fileName(path)), hermitian };
  let isEmpty = true;
  try {
    for await (const record of readRecords(chunks, options)) {
      isEmpty = false;
      yield record;
    }
  } catch (error) {
    if (context.signal.aborted) return;
    throw errorIn(fileName(path), error);
  }
  // An empty family may well be piped in, but an empty file is what a failed export leaves.
  if (isEmpty && path !== '-') throw new UsageError(`${fileName(path)} holds no code record`);
}

/** Reads a file with one of the library's readers of matrices, under the flags for the field. */
export async function readMatrixWith<Result>(
  context: Context,
  path: string,
  read: (bytes: Uint8Array, options: MatrixOptions) => Result,
  chunks = chunksOf(context, path),
): Promise<Result> {
  const { m, modulus, lines } = context.flags;
  const bytes = await readWhole(path, chunks);
  try {
    const options = { m, modulus, lines, ...readingOptions(context, fileName(path)) };
    return context.build('the code', () => read(bytes, options));
  } catch (error) {
    const isAboutField =
      (error instanceof LimitError && error.limit === 'm') ||
      (error instanceof InputError && ['m', 'modulus'].includes(error.argument));
    if (!isAboutField) throw errorIn(fileName(path), error);
    throw new UsageError(`${fileName(path)}: ${error.message}`, ['-m and --modulus for the field']);
  }
}

/** The records of a file, or each of its matrices. */
async function codesIn(context: Context, { kind, path }: CodeFile) {
  const { m, k, modulus, hermitian } = context.flags;
  const { holdsRecords, chunks } = await peek(context, path);
  if (holdsRecords && kind === 'input' && !context.flags.lines) {
    if ((m ?? k ?? modulus) === undefined) return recordsIn(context, path, chunks);
    throw new UsageError(
      `${fileName(path)} holds records, which name their own ring; leave out -m, -k and --modulus`,
    );
  }
  const formats = await import('@chainring/gray-map/formats');
  const read = (bytes: Uint8Array, options: MatrixOptions): Given[] => {
    const overR = () =>
      formats.readRingMatrices(bytes, { ...options, k, hermitian }).map(({ code }) => ({ code }));
    if (kind === 'ringMatrix' || (kind === 'input' && k !== undefined)) return overR();
    try {
      const checkMatrix = kind === 'checkMatrix' || undefined;
      return formats
        .readMatrixFiles(bytes, { ...options, checkMatrix })
        .map((file) => ({ matrix: file.generatorMatrix, hermitian: hermitian ?? file.hermitian }));
    } catch (error) {
      if (kind === 'input' && error instanceof ParseError && error.code === 'ring-matrix')
        return overR();
      throw error;
    }
  };
  return readMatrixWith(context, path, read, chunks);
}

/** Each code of several files, with its file and its number there from 1. */
export async function* listedCodes(context: Context, files: readonly CodeFile[]) {
  try {
    for (const file of files) {
      let number = 0;
      for await (const given of await codesIn(context, file))
        yield { given, file, number: ++number };
    }
  } catch (error) {
    // A stop ends the reading with an error.
    if (!context.signal.aborted) throw error;
  }
}
