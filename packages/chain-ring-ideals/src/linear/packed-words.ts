// Words over R in packed rows over the field. A word takes k rows, one for each power of u, and a
// matrix is its words one after another.
import { addEntries, lowestBit, PackedRows } from '@chainring/finite-fields/internal';
import { forEachTerm, polynomialOf } from '@chainring/polynomials/internal';
import { elementOf, type RingElement } from '../element.js';
import type { CyclicRing } from '../ring.js';

export function packWord({ ring, coefficients }: RingElement): PackedRows {
  const word = new PackedRows(ring.field, ring.k, ring.length);
  coefficients.forEach((each, power) => {
    forEachTerm(each, (coordinate, value) => word.add(power, coordinate, value));
  });
  return word;
}

export function unpackWord(ring: CyclicRing, word: PackedRows): RingElement {
  const coefficients = Array.from({ length: ring.k }, (_, power) =>
    polynomialOf(ring.field, ring.length, (coordinate) => word.get(power, coordinate)),
  );
  return elementOf(ring, coefficients);
}

/** Copies of the words of a matrix. */
export function wordsOf(matrix: PackedRows, k: number): PackedRows[] {
  const { field, columnCount, words } = matrix;
  const size = k * matrix.rowWords;
  return Array.from(
    { length: matrix.rowCount / k },
    (_, at) => new PackedRows(field, k, columnCount, words.slice(at * size, (at + 1) * size)),
  );
}

export function concatenate(...parts: PackedRows[]): PackedRows {
  const length = parts.reduce((sum, part) => sum + part.columnCount, 0);
  const word = new PackedRows(parts[0].field, parts[0].rowCount, length);
  let start = 0;
  for (const part of parts) {
    for (let t = 0; t < word.rowCount; t++)
      addEntries(word, t, start, part, t, 0, part.columnCount);
    start += part.columnCount;
  }
  return word;
}

/** The entries at some coordinates, from 0, in the order given. */
export function entriesAt(word: PackedRows, coordinates: readonly number[]): PackedRows {
  const entries = new PackedRows(word.field, word.rowCount, coordinates.length);
  for (let t = 0; t < word.rowCount; t++)
    coordinates.forEach((coordinate, at) => entries.add(t, at, word.get(t, coordinate)));
  return entries;
}

/** word += scale·u^power·source. The two may be the same word if the power is positive. */
export function addMultiple(word: PackedRows, source: PackedRows, scale: number, power = 0): void {
  for (let t = word.rowCount - 1; t >= power; t--) word.addRow(t, source, t - power, scale);
}

export function multiple(source: PackedRows, scale: number, power = 0): PackedRows {
  const word = new PackedRows(source.field, source.rowCount, source.columnCount);
  addMultiple(word, source, scale, power);
  return word;
}

/** The first column from `start` on where one of some rows is not zero, or −1. */
export function firstColumn(rows: PackedRows, start: number, from = 0, to = rows.rowCount): number {
  const { words, planeWords, rowWords } = rows;
  for (let word = start >> 5, mask = -1 << start; word < planeWords; word++, mask = -1) {
    let bits = 0;
    for (let at = from * rowWords + word; at < to * rowWords; at += planeWords) bits |= words[at];
    bits &= mask;
    if (bits !== 0) return 32 * word + lowestBit(bits);
  }
  return -1;
}
