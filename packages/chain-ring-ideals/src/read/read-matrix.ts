import type { Field, Matrix } from '@chainring/finite-fields';
import { checkField, fieldText } from '@chainring/finite-fields/internal';
import { Source } from '@chainring/polynomials/internal';
import type { Declarations } from './context/declarations.js';
import {
  lineRange,
  linesText,
  type FieldOptions,
  type MatrixOptions,
} from './context/surroundings.js';
import { decodeText } from './decode-text.js';
import { JSON_START, readJsonMatrix } from './file-formats/json-matrix.js';
import { readMatrixMarket } from './file-formats/matrix-market.js';
import { namingForm } from './file-formats/unsupported.js';
import { readTable } from './read-table.js';
import { matrixIn } from './rows/field-rows.js';
import { tokenise } from './rows/tokens.js';
import { fileSource, sectionsOf } from './sections.js';

/** What {@link readMatrixFile} has read. */
export interface MatrixFile {
  /** The matrix as it is written. */
  readonly matrix: Matrix;
  readonly role: 'generator' | 'check';
  /** Rows that span the code: the matrix, or the null space of a check matrix. */
  readonly generatorMatrix: Matrix;
  /** True if the file declares the Hermitian product, and otherwise absent. */
  readonly hermitian?: boolean;
  /** The first and the last line of the entries, from 1. */
  readonly lines: readonly [first: number, last: number];
  /** Such as `4 × 11 check matrix over GF(2), lines 3 to 23`. */
  readonly description: string;
}

type Found = readonly [Matrix, Declarations];

function read(input: Uint8Array | string, options: MatrixOptions, isOne: boolean): Found[] {
  const source = fileSource(input, options);
  if (/^\s*%%MatrixMarket/i.test(source.text)) return [readMatrixMarket(source, options)];
  if (JSON_START.test(source.text)) return [readJsonMatrix(source, options)];
  return namingForm(source, () =>
    Array.from(
      sectionsOf(tokenise(source), options, isOne),
      (each) => [readTable(each), each.declared] as const,
    ),
  );
}

/** The matrix alone, unless the file means another code than its rows generate. */
function generatorsOf([matrix, { checkAt, source }]: Found): Matrix {
  if (checkAt === undefined) return matrix;
  const advice = 'readMatrixFile gives it with its null space';
  throw source.error(checkAt, 'unexpected check matrix', advice, { code: 'check-matrix' });
}

function fileOf([matrix, { isCheck, hermitian, source, span }]: Found): MatrixFile {
  const role = isCheck ? 'check' : 'generator';
  const lines = lineRange(source, span);
  const what = `${matrix.rowCount} × ${matrix.columnCount} ${role} matrix`;
  return {
    matrix,
    role,
    generatorMatrix: isCheck ? matrix.kernel() : matrix,
    ...(hermitian && { hermitian }),
    lines,
    description: `${what} over ${fieldText(matrix.field)}, ${linesText(lines)}`,
  };
}

/**
 * Reads the matrix in a file of up to 64 MiB, as {@link readMatrixFile} does.
 *
 * @example
 * ```js
 * import { readMatrix } from '@chainring/chain-ring-ideals/read';
 *
 * console.log(readMatrix('GF([[1, 0, 4], [0, 1, 2]], order=2^3)').row(0)); // [ 1, 0, 4 ]
 * ```
 *
 * @throws ParseError for text that cannot be read or could be read in two ways, and for a file
 *   whose form makes it a check matrix.
 */
export function readMatrix(input: Uint8Array | string, options: FieldOptions = {}): Matrix {
  return generatorsOf(read(input, options, true)[0]);
}

/**
 * Reads every matrix of a file, each as {@link readMatrix} does. Titles, empty lines or brackets
 * separate them, and a field that is declared holds until another is.
 *
 * @example
 * ```js
 * import { readMatrices } from '@chainring/chain-ring-ideals/read';
 *
 * console.log(readMatrices('1100\n0011\n\n1010\n0101').length); // 2
 * ```
 */
export function readMatrices(
  input: Uint8Array | string,
  options: Omit<MatrixOptions, 'checkMatrix'> = {},
): Matrix[] {
  return read(input, options, false).map(generatorsOf);
}

/** As {@link readMatrices}, with all that {@link readMatrixFile} tells of each. */
export function readMatrixFiles(
  input: Uint8Array | string,
  options: MatrixOptions = {},
): MatrixFile[] {
  return read(input, options, false).map(fileOf);
}

/**
 * Reads a generator or check matrix from a file of up to 64 MiB: rows of entries, CSV, what algebra
 * systems print, a script, LaTeX, MatrixMarket, alist, JSON, and all that `writeMatrix` writes.
 *
 * @example
 * ```js
 * import { readMatrixFile } from '@chainring/chain-ring-ideals/read';
 *
 * const text = 'H =\n1 1 0\n0 1 1';
 * const { description, generatorMatrix } = readMatrixFile(text, { checkMatrix: true });
 * console.log(description); // 2 × 3 check matrix over GF(2), lines 2 to 3
 * console.log(generatorMatrix.toArray()); // [ [ 1, 1, 1 ] ]
 * ```
 *
 * @throws ParseError for text that cannot be read, or could be read in two ways.
 */
export function readMatrixFile(
  input: Uint8Array | string,
  options: MatrixOptions = {},
): MatrixFile {
  return fileOf(read(input, options, true)[0]);
}

/**
 * Reads one row of field elements, such as `1011`, `1, a, a + 1` or `[ Z(2)^0, 0*Z(2) ]`. Empty
 * text is the empty word, which is the message of the zero code.
 *
 * @example
 * ```js
 * import { finiteField } from '@chainring/finite-fields';
 * import { readWord } from '@chainring/chain-ring-ideals/read';
 *
 * console.log(readWord('1, a, a + 1', finiteField(2))); // [ 1, 2, 3 ]
 * ```
 */
export function readWord(text: string, field: Field): number[] {
  checkField(field);
  const source = new Source(decodeText(text));
  const whole = { start: 0, end: source.text.length, oneRow: true };
  const matrix = matrixIn(tokenise(source), whole, { field });
  if (matrix.rowCount <= 1) return matrix.rowCount === 0 ? [] : matrix.row(0);
  throw source.error(0, `${matrix.rowCount} rows start`, 'a word is one row');
}
