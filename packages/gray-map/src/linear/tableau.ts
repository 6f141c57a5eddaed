import type { Field } from '@chainring/finite-fields';
import {
  addEntries,
  addEntry,
  entryAt,
  logTables,
  lowestBit,
  nextNonzero,
  PackedRows,
  supportBits,
  type Planes,
} from '@chainring/finite-fields/internal';
import { PauseMeter, type Steps } from '../runtime/job.js';
import { eliminate, eliminateInPlace, pivotSteps } from './pivoting.js';

/**
 * A code in systematic form on an information set, without the identity part and without the
 * coordinates in which the whole code is zero. Words of tag columns may follow the redundancy
 * columns: they are linear in the codeword, count for no weight, and mark the words that are
 * wanted.
 */
export interface Tableau extends Planes {
  readonly length: number;
  /** For each row, the coordinate of the information set in which it is 1. */
  readonly pivots: number[];
  /** For each stored column, its coordinate in the code. */
  readonly redundancy: number[];
}

/** The kernel reads 64 bits at a time, so its planes have an even number of words. */
export function evenWords(columns: number): number {
  return 2 * Math.ceil(columns / 64);
}

/** Zero rows over a field, with room for the redundancy columns and the tags. */
export function emptyTableau(
  { m, modulus }: Pick<Planes, 'm' | 'modulus'>,
  length: number,
  pivots: number[],
  redundancy: number[],
  tagCount = 0,
): Tableau {
  const planeWords = evenWords(redundancy.length) + evenWords(tagCount);
  const words = new Int32Array(pivots.length * m * planeWords);
  return { m, modulus, rowCount: pivots.length, planeWords, words, length, pivots, redundancy };
}

/** The same words, without a copy, as rows that can be added. */
export function rowsOf({ rowCount, planeWords, words }: Planes, field: Field): PackedRows {
  return new PackedRows(field, rowCount, 32 * planeWords, words);
}

export function copyTableau(tableau: Tableau): Tableau {
  const { m, modulus, rowCount, planeWords, length } = tableau;
  const words = tableau.words.slice();
  const pivots = tableau.pivots.slice();
  const redundancy = tableau.redundancy.slice();
  return { m, modulus, rowCount, planeWords, words, length, pivots, redundancy };
}

export function hasTags(tableau: Tableau): boolean {
  return tableau.planeWords > evenWords(tableau.redundancy.length);
}

/** Whether a row counts as a word of the search: it has a nonzero tag, or there are no tags. */
export function isWantedRow(tableau: Tableau, row: number): boolean {
  const firstTag = 32 * evenWords(tableau.redundancy.length);
  return !hasTags(tableau) || nextNonzero(tableau, row, firstTag, 32 * tableau.planeWords) >= 0;
}

/**
 * Swaps a coordinate of the information set for one outside it, in a tableau inside
 * `whileInKernel`. Their entry must not be zero.
 */
export function exchange(tableau: Tableau, row: number, column: number): void {
  eliminateInPlace(tableau, row, column);
  const leaving = tableau.pivots[row];
  tableau.pivots[row] = tableau.redundancy[column];
  tableau.redundancy[column] = leaving;
}

/** A copy whose planes are whole 64-bit words. */
function evenCopy({ m, modulus, rowCount, planeWords, words }: Planes): Planes {
  if (planeWords % 2 === 0) return { m, modulus, rowCount, planeWords, words: words.slice() };
  const padded = new Int32Array(rowCount * m * (planeWords + 1));
  for (let from = 0, to = 0; from < words.length; to++) {
    for (const end = from + planeWords; from < end;) padded[to++] = words[from++];
  }
  return { m, modulus, rowCount, planeWords: planeWords + 1, words: padded };
}

/**
 * The row space of any rows. Successive pivots are sought in successive blocks of `blockLength`
 * columns, as a cyclic symmetry proves most when each block holds as many pivots as any other.
 */
export function* systematicForm(given: Planes, length: number, blockLength = 1): Steps<Tableau> {
  const rows = evenCopy(given);
  const { m, rowCount, planeWords } = rows;
  const pivots: number[] = [];
  const independent: number[] = [];
  yield* pivotSteps(rows, rowCount, (view, row) => {
    const start = blockLength > 1 ? (pivots.length * blockLength) % length : 0;
    let column = nextNonzero(view, row, start, length);
    if (column < 0) column = nextNonzero(view, row, 0, start);
    if (column < 0) return;
    eliminate(view, row, column);
    pivots.push(column);
    independent.push(row);
  });

  const meter = new PauseMeter();
  const redundancy: number[] = [];
  const isRedundant = new Int32Array(planeWords);
  for (const row of independent) {
    for (let word = 0; word < planeWords; word++) isRedundant[word] |= supportBits(rows, row, word);
    if (meter.due(m * planeWords)) yield;
  }
  for (const column of pivots) isRedundant[column >> 5] ^= 1 << column;
  for (let word = 0; word < planeWords; word++) {
    for (let bits = isRedundant[word]; bits !== 0; bits &= bits - 1) {
      redundancy.push(32 * word + lowestBit(bits));
    }
  }
  const tableau = emptyTableau(rows, length, pivots, redundancy);
  yield* gatherColumns(tableau, rows, independent, redundancy);
  return tableau;
}

/** Copies some rows and columns into the first rows and columns of the target, which are zero. */
export function* gatherColumns(
  target: Planes,
  source: Planes,
  rows: readonly number[],
  columns: readonly number[],
): Steps<void> {
  const meter = new PauseMeter();
  // Consecutive columns are copied together.
  for (let at = 0, count; at < columns.length; at += count) {
    for (count = 1; count < 256 && columns[at + count] === columns[at] + count;) count++;
    rows.forEach((row, to) => addEntries(target, to, at, source, row, columns[at], count));
    if (meter.due((8 + count / 8) * source.m * rows.length)) yield;
  }
}

/** The dual code: [I | A] gives [Aᵀ | I], and a zero coordinate gives a word of weight 1. */
export function* dualTableau(tableau: Tableau): Steps<Tableau> {
  const { length, pivots, redundancy } = tableau;
  const used = new Set([...pivots, ...redundancy]);
  const zeros = Array.from({ length }, (_, column) => column).filter((column) => !used.has(column));
  const rows = [...pivots.keys()].filter(
    (row) => nextNonzero(tableau, row, 0, redundancy.length) >= 0,
  );
  const dualRedundancy = rows.map((row) => pivots[row]);
  const dual = emptyTableau(tableau, length, [...redundancy, ...zeros], dualRedundancy);
  const meter = new PauseMeter();
  for (const [at, row] of rows.entries()) {
    for (let column = 0; column < redundancy.length; column++) {
      addEntry(dual, column, at, entryAt(tableau, row, column));
    }
    if (meter.due(8 * tableau.m * redundancy.length)) yield;
  }
  return dual;
}

/** The codeword for a message, given as row, scalar, row, scalar and so on. */
export function codeword(tableau: Tableau, terms: ArrayLike<number>): number[] {
  const { pivots, redundancy } = tableau;
  const { log, exp } = logTables(tableau);
  const word = new Array<number>(tableau.length).fill(0);
  for (let at = 0; at < terms.length; at += 2) {
    const row = terms[at];
    const scalar = terms[at + 1];
    word[pivots[row]] = scalar;
    for (let column = 0; column < redundancy.length; column++) {
      word[redundancy[column]] ^= exp[log[scalar] + log[entryAt(tableau, row, column)]];
    }
  }
  return word;
}

/** The entries of the first row that is not zero. There must be one. */
export function firstNonzeroRow(rows: PackedRows): number[] {
  const row = Math.floor(rows.words.findIndex(Boolean) / rows.rowWords);
  return Array.from({ length: rows.columnCount }, (_, column) => rows.get(row, column));
}

export function weightOf(word: readonly number[]): number {
  let weight = 0;
  for (const entry of word) weight += entry === 0 ? 0 : 1;
  return weight;
}
