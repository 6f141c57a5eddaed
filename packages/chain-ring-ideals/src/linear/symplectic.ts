// A stabiliser on n qubits as a binary matrix with rows (X | Z). Over GF(4) the row (x | z) is the
// word x + zω, so X is 1, Z is ω and Y is ω².
import { finiteField, Matrix } from '@chainring/finite-fields';

export const xPart = (word: readonly number[]) => word.map((entry) => entry & 1);
export const zPart = (word: readonly number[]) => word.map((entry) => entry >> 1);

/** The word over GF(4) of a row that starts with (x | z). */
export function wordOfRow(row: readonly number[], length = row.length / 2): number[] {
  return row.slice(0, length).map((x, at) => x + 2 * row[length + at]);
}

export const wordsOfStabilizer = (stabilizer: Matrix) =>
  stabilizer.toArray().map((row) => wordOfRow(row));

export function stabilizerOfWords(words: readonly number[][], length: number): Matrix {
  const rows = words.map((word) => [...xPart(word), ...zPart(word)]);
  return Matrix.from(finiteField(1), rows, 2 * length);
}

/** The rows (Z | X). An operator commutes with the stabiliser exactly when it is orthogonal to them. */
export function swapped(matrix: Matrix): Matrix {
  const { field, columnCount } = matrix;
  const half = columnCount / 2;
  const turned = matrix.toArray().map((row) => [...row.slice(half), ...row.slice(0, half)]);
  return Matrix.from(field, turned, columnCount);
}

/** The first two rows, counted from 1, that do not commute. */
export function anticommutingPair(matrix: Matrix): [number, number] | undefined {
  const products = matrix.multiply(swapped(matrix).transpose());
  for (let row = 0; row < matrix.rowCount; row++) {
    const other = products.row(row).findIndex(Boolean);
    if (other >= 0) return [row + 1, other + 1];
  }
  return undefined;
}
