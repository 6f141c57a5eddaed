// The two steps that take a self-dual code and a word to another self-dual code.
import {
  formatWord,
  type CyclicRing,
  type RingCode,
  type RingEntry,
  type RingLinearCode,
  type RingRow,
} from '@chainring/chain-ring-ideals';
import {
  concatenate,
  packWord,
  readRingWord,
  rowsOf,
  scaleWord,
  spanOf,
  unpackWord,
  wordRing,
  zeroWord,
} from '@chainring/chain-ring-ideals/internal';
import { InputError } from '@chainring/finite-fields';
import { conjugateElement, type PackedRows } from '@chainring/finite-fields/internal';
import { dual, isSelfDual } from './dual.js';

/** ⟨left, right⟩, as a word of length 1. It is linear in `left`. The steps use no other product. */
export function innerProduct(ring: CyclicRing, left: PackedRows, right: PackedRows): PackedRows {
  const { field, k } = ring;
  const product = zeroWord(ring, 1);
  for (let at = 0; at < left.columnCount; at++) {
    for (let s = 0; s < k; s++) {
      const digit = ring.hermitian ? conjugateElement(field, right.get(s, at)) : right.get(s, at);
      if (digit === 0) continue;
      for (let t = s; t < k; t++) product.add(t, 0, field.multiply(left.get(t - s, at), digit));
    }
  }
  return product;
}

/** Reads a word whose inner product with itself must be 0 or 1. */
function wordOfNorm(
  ring: CyclicRing,
  given: RingRow,
  norm: '0' | '1',
  argument: string,
  condition: string,
): PackedRows {
  const word = packWord(readRingWord(ring, given, ring.length));
  const found = formatWord(unpackWord(wordRing(ring, 1), innerProduct(ring, word, word)));
  if (found === norm) return word;
  throw new InputError(`${condition} = ${norm}; got ${found}`, { argument, value: given });
}

function checkSelfDual(code: RingCode, step: string): void {
  if (isSelfDual(code)) return;
  const { dimension } = dual(code);
  const fault =
    dimension === code.dimension
      ? 'is not orthogonal to itself'
      : `has dimension ${code.dimension} and its dual ${dimension}`;
  throw new InputError(`${step} needs a self-dual code, but this one ${fault}`, {
    argument: 'code',
    value: code,
  });
}

/**
 * The neighbour ⟨C ∩ x⊥, x⟩ of a self-dual code C, for a word x outside C with ⟨x, x⟩ = 0. It is
 * self-dual over every R, because its dual is (C + Rx) ∩ x⊥ and x lies in x⊥.
 *
 * @example
 * ```js
 * import { neighbour, ringLinearCode } from '@chainring/selfdual';
 *
 * console.log(String(neighbour(ringLinearCode({ k: 1 }, '1100; 0011'), '1010'))); // ⟨1010, 0101⟩
 * ```
 */
export function neighbour(code: RingCode, word: RingRow): RingLinearCode {
  checkSelfDual(code, 'a neighbour');
  const { ring } = code;
  const x = wordOfNorm(ring, word, '0', 'word', 'a neighbour needs a word x with ⟨x, x⟩');
  const rows = rowsOf(code);
  const products = rows.map((row) => innerProduct(ring, row, x));
  if (!products.some(({ words }) => words.some(Boolean))) {
    const fault = 'a neighbour needs a word outside the code, but this is a codeword';
    throw new InputError(fault, { argument: 'word', value: word });
  }
  const checked = rows.map((row, at) => concatenate(products[at], row));
  return spanOf(ring, ring.length, [...checked, concatenate(zeroWord(ring, 1), x)], 1);
}

/**
 * Building-up: the self-dual code of length N + 2 with the rows (1, 0, X), and (y, c·y, r) with
 * y = ⟨r, X⟩ for each row r of a self-dual code. It needs ⟨X, X⟩ = 1, and a unit c with c² = 1.
 *
 * @example
 * ```js
 * import { buildUp, ringLinearCode } from '@chainring/selfdual';
 *
 * console.log(String(buildUp(ringLinearCode({}, '1 1'), '1 u', '1 + u'))); // ⟨101u, 01u3⟩
 * ```
 */
export function buildUp(code: RingCode, word: RingRow, unit: RingEntry = 1): RingLinearCode {
  checkSelfDual(code, 'building-up');
  const { ring } = code;
  const x = wordOfNorm(ring, word, '1', 'word', 'building-up needs a word X with ⟨X, X⟩');
  const c = wordOfNorm(
    wordRing(ring, 1),
    [unit],
    '1',
    'unit',
    `building-up needs a unit c with ${ring.hermitian ? 'c·c̄' : 'c²'}`,
  );
  const head = zeroWord(ring, 2);
  head.add(0, 0, 1);
  const rows = rowsOf(code).map((row) => {
    const y = innerProduct(ring, row, x);
    return concatenate(y, scaleWord(y, c), row);
  });
  return spanOf(ring, ring.length + 2, [concatenate(head, x), ...rows]);
}
