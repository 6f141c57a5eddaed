import type { Field, Matrix, ParseErrorCode } from '@chainring/finite-fields';
import { checkMatrixSize, matrixFromPacked, PackedRows } from '@chainring/finite-fields/internal';
import { conwayRoot, fieldElementAt, quote } from '@chainring/polynomials/internal';
import { scanRows, type Layout, type Rows } from './scan-rows.js';
import type { Tokens } from './tokens.js';

/** A whole number as NumPy or a spreadsheet prints a float: `1.`, `1.0`, `1.000e+00`, `1E+00`. */
const FLOAT = /^\d{1,5}(?:\.\d*(?:[eE]\+?\d+)?|[eE]\+\d+)$/;
/** Room for every element of the largest field in two spellings. */
const MAX_REMEMBERED = 2 ** 17;

/** What the entries of a matrix mean. */
export interface Notation {
  readonly field: Field;
  /** The d of the line `z = Z(2^d)` that GAP's Display starts with. */
  readonly displayDegree?: number;
  readonly mod2?: boolean;
  /** Whether no larger field can be meant, so that each digit of `11|00` is an entry. */
  readonly hasDigits?: boolean;
}

function grown<Store extends Uint16Array | Int32Array>(store: Store, size: number): Store {
  if (size <= store.length) return store;
  const larger = new (store.constructor as new (size: number) => Store)(2 * size);
  larger.set(store);
  return larger;
}

/** Packs rows as they are read: as arrays of numbers, a large file would not fit in the heap. */
class FieldRows implements Rows {
  count = 0;
  rowCount = 0;
  columnCount: number | undefined;
  words = new Int32Array(64);
  used = 0;
  #row = new Uint16Array(64);
  /** The longest run of digits in the open row. */
  #run = { start: 0, end: 0 };
  /** GAP and Julia print a dot for 0. */
  readonly #known = new Map([...'.⋅·'].map((dot) => [dot, 0]));
  readonly #tokens: Tokens;
  readonly #notation: Notation;

  constructor(tokens: Tokens, notation: Notation) {
    this.#tokens = tokens;
    this.#notation = notation;
  }

  take(start: number, end: number): void {
    const { text } = this.#tokens;
    const { order } = this.#notation.field;
    if (this.count + end - start > this.#row.length)
      this.#row = grown(this.#row, this.count + end - start);
    let [at, value] = [start, 0];
    for (let digit; at < end && (digit = text.charCodeAt(at) - 48) >= 0 && digit <= 9; at++) {
      if (value < order) value = 10 * value + digit;
    }
    if (at < end || this.#notation.mod2) {
      const entry = text.slice(start, end);
      // Over GF(4), a row such as 101wW needs no spaces.
      if (order === 4 && end - start > 2 && /^(?:[01wW]+|[01aω]+)$/.test(entry)) {
        for (const sign of entry)
          this.#row[this.count++] = sign === 'W' ? 3 : sign > '1' ? 2 : Number(sign);
        return;
      }
      const element = this.#known.get(entry) ?? this.#evaluate(entry, start, end);
      if (this.#known.size < MAX_REMEMBERED && !this.#known.has(entry))
        this.#known.set(entry, element);
      this.#row[this.count++] = element;
      return;
    }
    if (end - start > Math.max(1, this.#run.end - this.#run.start)) this.#run = { start, end };
    if (order < 10) {
      for (at = start; at < end; at++) {
        if ((this.#row[this.count++] = text.charCodeAt(at) - 48) >= order)
          throw this.#outside(at, at + 1);
      }
    } else if (end - start > 1 && (value >= order || text[start] === '0')) {
      throw this.count > 0 ? this.#outside(start, end) : this.#ambiguous(start, end);
    } else this.#row[this.count++] = value;
  }

  checkRuns(pieces: number, marked: boolean): void {
    const { start, end } = this.#run;
    if (start === end || this.#notation.hasDigits) return;
    this.#run = { start: 0, end: 0 };
    if (this.#notation.field.order > 10) {
      if (pieces === 1 && !marked) throw this.#ambiguous(start, end);
      // "1000 011" is a row in blocks, but "1 10 11" and "1,101" hold elements of a larger field.
    } else if (pieces > 1 && (marked || end - start < 3)) throw this.#outside(start, end);
  }

  endRow(): void {
    const { count, used } = this;
    const { field } = this.#notation;
    const planeWords = Math.ceil(count / 32);
    checkMatrixSize(field, ++this.rowCount, count);
    const [row, words] = [this.#row, grown(this.words, (this.used += field.m * planeWords))];
    for (let column = 0; column < count; column++) {
      let at = used + (column >> 5);
      for (let entry = row[column]; entry !== 0; entry >>= 1, at += planeWords) {
        words[at] |= (entry & 1) << column;
      }
    }
    [this.words, this.columnCount, this.count] = [words, count, 0];
  }

  #evaluate(entry: string, start: number, end: number): number {
    const { source, root } = this.#tokens;
    const { field, displayDegree: degree, mod2 } = this.#notation;
    const power = /^z\^(\d{1,5})$/.exec(entry);
    if (power && degree !== undefined) {
      if (field.m % degree === 0) return field.power(conwayRoot(field, degree), Number(power[1]));
      const fault = `z = Z(${2 ** degree}) is not in ${field.toString()}`;
      throw source.error(start, fault, `it needs m to be a multiple of ${degree}`, { code: 'm' });
    }
    if (mod2 && /^-?(?:\d|[1-9]\d)$/.test(entry)) return Number(entry) & 1;
    // In some languages 1.000 is a thousand.
    if (FLOAT.test(entry) && !(entry.endsWith('.000') && 1000 * Number(entry) < field.order)) {
      if (field.has(Number(entry))) return Number(entry);
      throw this.#outside(start, end);
    }
    const unexpected = (advice: string, code?: ParseErrorCode) =>
      source.error(start, `unexpected ${quote(entry)}`, advice, { code });
    if (/^\d*[A-F][\dA-F]*$/.test(entry))
      throw unexpected('only a matrix over the ring has hex digits', 'ring-matrix');
    if (/^[-−]?\d+$|\p{L}|\$\./u.test(entry))
      return fieldElementAt(source, start, end, field, root);
    if (/\.\.\.|[…⋮⋯⋱]/.test(entry))
      throw unexpected('entries are left out, so print the whole matrix');
    throw unexpected('an entry is an integer or, for m > 1, a polynomial in a');
  }

  #outside(start: number, end: number) {
    const { source, text } = this.#tokens;
    const { field } = this.#notation;
    const entry = text.slice(start, end);
    let advice = `its elements are 0 to ${field.order - 1}`;
    const code = /^\d+$/.test(entry) && Number(entry) < 2 ** 16 ? 'm' : undefined;
    if (code) advice += '; give m if the matrix is over a larger field GF(2^m)';
    return source.error(start, `${quote(entry)} is not in ${field.toString()}`, advice, { code });
  }

  #ambiguous(start: number, end: number) {
    const { source, text } = this.#tokens;
    const { field } = this.#notation;
    const fault = `the digits ${quote(text.slice(start, end))} are ambiguous over ${field.toString()}`;
    const advice = `put spaces between entries from 0 to ${field.order - 1}, or brackets around a single one`;
    return source.error(start, fault, advice);
  }
}

/** The matrix in a block, which has no columns if the block has no rows. */
export function matrixIn(tokens: Tokens, block: Layout, notation: Notation): Matrix {
  const rows = new FieldRows(tokens, notation);
  scanRows(tokens, block, rows);
  const words = rows.words.slice(0, rows.used);
  return matrixFromPacked(
    new PackedRows(notation.field, rows.rowCount, rows.columnCount ?? 0, words),
  );
}
