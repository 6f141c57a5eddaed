// One step of Gauss–Jordan elimination on the rows.
import { reserve } from './arena';
import { addRow, clearWord, m, planeBytes, rowAddress, rowBytes, rowCount } from './rows';

/** The words a^b·(pivot row) for b < m. */
let multiples: i32 = 0;

export function preparePivots(): void {
  multiples = reserve(m * rowBytes);
}

function addWord(target: i32, source: i32, bytes: i32): void {
  let at = 0;
  for (; at + 16 <= bytes; at += 16) {
    v128.store(target + at, v128.xor(v128.load(target + at), v128.load(source + at)));
  }
  if (at < bytes) store<u64>(target + at, load<u64>(target + at) ^ load<u64>(source + at));
}

/** Binary rows of 64 bits, as in every tableau of rate 1/2 up to length 128. */
function sweepSingleWords(column: i32): void {
  const source = load<u64>(multiples);
  for (let word = rowAddress(0), end = rowAddress(rowCount); word < end; word += 8) {
    const bits = load<u64>(word);
    store<u64>(word, bits ^ (source & -((bits >> column) & 1)));
  }
}

/** On short binary rows a mask is cheaper than a branch that goes either way. */
function sweepShortRows(column: i32): void {
  const bytes = rowBytes;
  const source = multiples;
  for (let word = rowAddress(0), end = rowAddress(rowCount); word < end; word += bytes) {
    const mask = -((load<u64>(word + ((column >> 6) << 3)) >> (column & 63)) & 1);
    for (let at = 0; at < bytes; at += 8) {
      store<u64>(word + at, load<u64>(word + at) ^ (load<u64>(source + at) & mask));
    }
  }
}

function sweepRows(column: i32): void {
  const bytes = rowBytes;
  for (let word = rowAddress(0), end = rowAddress(rowCount); word < end; word += bytes) {
    let entry = 0;
    for (let plane = 0, at = word + (column >> 3); plane < m; plane++, at += planeBytes) {
      entry |= ((i32(load<u8>(at)) >> (column & 7)) & 1) << plane;
    }
    for (; entry != 0; entry &= entry - 1) {
      inline.always(addWord(word, multiples + ctz(entry) * bytes, bytes));
    }
  }
}

/**
 * Multiplies a row by a scalar, adds to every other row the result times that row's entry in the
 * column, and leaves the result in the row.
 */
export function sweep(row: i32, column: i32, scalar: i32): void {
  clearWord(multiples);
  addRow(multiples, row, scalar);
  const word = rowAddress(row);
  for (let at = 0; at < rowBytes; at += 8) store<u64>(word + at, load<u64>(multiples + at));
  for (let power = 1; power < m; power++) {
    clearWord(multiples + power * rowBytes);
    addRow(multiples + power * rowBytes, row, 1 << power);
  }
  if (rowBytes == 8) sweepSingleWords(column);
  else if (m == 1 && rowBytes <= 64) sweepShortRows(column);
  else sweepRows(column);
  for (let at = 0; at < rowBytes; at += 8) store<u64>(word + at, load<u64>(multiples + at));
}
