// Rows over R as papers print them. All the rows of one input are read together, because one may
// tell how another is meant.
import { InputError } from '@chainring/finite-fields';
import { describeValue } from '@chainring/finite-fields/internal';
import { checkCodeLength, quote } from '@chainring/polynomials/internal';
import { elementOf, RingElement } from '../element.js';
import { cyclicRing, relationOf, type RingOptions } from '../ring.js';
import { checkSameWords, scalarAt, wordOfScalars, wordRing } from './entries.js';
import type { ChainRing, Scalar } from './scalars.js';
import { couldBeOneEntry, entryReader, readExpression, type Entry } from './read-entries.js';
import { errorAt, hasX, splitEntries, splitSymbols, wholeText, type Token } from './row-tokens.js';

/**
 * An element of R: an integer with the coefficient of a^b·u^t in bit b·k + t, or a text such as
 * `3`, `C` or `1 + u`.
 */
export type RingEntry = number | bigint | string;

/** Entries from the first coordinate on: `u0uu0013`, `0 1 u 3`, `(u, 0, 1 + u)` or an array. */
export type RingRow = string | RingElement | readonly RingEntry[];

/** A row that is ready to be read. */
export type Row = Token | RingElement | readonly Entry[];

export function isText(row: Row): row is Token {
  return 'text' in row;
}

export function toRow(row: RingRow): Row {
  if (typeof row === 'string') return wholeText(row);
  if (row instanceof RingElement) return row;
  const refuse = (expected: string, value: unknown) =>
    new InputError(`${expected}; got ${describeValue(value)}`, { argument: 'row', value });
  if (!Array.isArray(row)) throw refuse('a row is a text such as "10u3" or an array', row);
  return Array.from(row as readonly RingEntry[], (entry) => {
    if (typeof entry === 'string' && entry.trim() !== '') return wholeText(entry);
    if (typeof entry === 'number' || typeof entry === 'bigint') return entry;
    throw refuse('an entry is an integer or a text such as "1 + u"', entry);
  });
}

export function rowError(row: Row, fault: string, advice: string): Error {
  if (isText(row)) return errorAt(row, fault, advice);
  return new InputError(`${fault}; ${advice}`, { argument: 'row', value: row });
}

export function countEntries(count: number): string {
  return `${count} ${count === 1 ? 'entry' : 'entries'}`;
}

/** The ways to cut a row into entries. Only a text such as `10` has two. */
function readings(row: Token, ring: ChainRing): Token[][] {
  const { tokens, hasCommas } = splitEntries(row);
  if (hasCommas || tokens.length === 0) return [tokens];
  if (tokens.length === 1) {
    const symbols = splitSymbols(tokens[0]);
    if (!symbols || symbols.length === 1) return [tokens];
    return couldBeOneEntry(symbols, ring) ? [symbols, tokens] : [symbols];
  }
  // Symbols in groups, as in `1000 u013`. In a larger ring these might be numbers out of range.
  if (ring.field.m * ring.k > 4 || tokens[0].text.length < 2) return [tokens];
  const groups = tokens.map((token) => splitSymbols(token) ?? []);
  const areGroups =
    groups.every(({ length }, at) => length >= (at < groups.length - 1 ? 2 : 1)) &&
    groups[0].length >= (row.text.includes('|') ? 2 : 3) &&
    !couldBeOneEntry(groups[0], ring);
  return [areGroups ? groups.flat() : tokens];
}

export function hasSeveralEntries(row: Token, ring: ChainRing): boolean {
  return readings(row, ring).every(({ length }) => length > 1);
}

/**
 * The entries of some rows, which may be more or fewer than expected.
 *
 * @param lengths How many entries each row should have. By default, as many as the others.
 */
export function readRows(
  rows: readonly Row[],
  ring: ChainRing,
  lengths?: (row: number) => number,
): (readonly Scalar[])[] {
  const choices = rows.map((row): (readonly Entry[])[] => {
    if (row instanceof RingElement) return [];
    return isText(row) ? readings(row, ring) : [row];
  });
  const common = choices.find((each) => each.length === 1)?.[0].length;
  const entries = choices.map((each, at) => {
    if (each.length < 2) return each[0] ?? [];
    const chosen = each.find(({ length }) => length === (lengths?.(at) ?? common));
    if (chosen) return chosen;
    const row = rows[at] as Token;
    const advice = 'write spaces between entries, or a comma after a single one';
    throw errorAt(row, `${quote(row.text)} could be one entry or ${each[0].length}`, advice);
  });
  const read = entryReader(entries.flat(), ring);
  return rows.map((row, at) => {
    if (!(row instanceof RingElement)) return entries[at].map(read);
    checkSameWords(wordRing(ring, row.ring.length), row.ring);
    return Array.from({ length: row.ring.length }, (_, coordinate) => scalarAt(row, coordinate));
  });
}

/** One word from a polynomial, or from at least `fewest` entries and zeros after them. */
export function readRingWord(options: RingOptions, given: RingRow, fewest: number): RingElement {
  const ring = cyclicRing(options);
  checkCodeLength(ring.length);
  const row = toRow(given);
  if (row instanceof RingElement) {
    checkSameWords(ring, row.ring);
    return elementOf(ring, row.coefficients);
  }
  if (isText(row) && hasX(row))
    return elementOf(ring, readExpression(row, relationOf(ring).quotient));
  const [scalars] = readRows([row], ring, () => ring.length);
  const { length } = scalars;
  const isConstant = length === 1 && isText(row);
  if (isConstant || (length >= fewest && length <= ring.length))
    return wordOfScalars(ring, scalars);
  throw rowError(row, `the row has ${countEntries(length)}`, `the length is ${ring.length}`);
}

/**
 * The word with a row of coefficients, from x^0 up. Coordinates that the row leaves out are 0.
 *
 * @example
 * ```js
 * import { cyclicCode, ringWord } from '@chainring/chain-ring-ideals';
 *
 * const ring = { length: 7 };
 * console.log(ringWord(ring, '31u1')); // x^3 + x + 1 + u*(x^2 + 1)
 * console.log(cyclicCode(ring, ringWord(ring, '(u, u, 0, u)')).dimension); // 4
 * ```
 *
 * @throws ParseError for text that cannot be read, or could be read in two ways.
 */
export function ringWord(ring: RingOptions, row: RingRow): RingElement {
  return readRingWord(ring, row, 1);
}
