import { bitCount, supportBits, type Planes } from '@chainring/finite-fields/internal';
import { PauseMeter, type Steps } from '../runtime/job.js';
import type { Tableau } from './tableau.js';

/** A generator matrix, or a tableau, which leaves out the identity part and may have tags. */
export type Rows = Planes & Partial<Pick<Tableau, 'redundancy'>>;

function countedWords({ redundancy, planeWords }: Rows): number {
  return redundancy ? Math.ceil(redundancy.length / 32) : planeWords;
}

/** Whether a row is orthogonal to all earlier ones; over GF(4), under the Hermitian product. */
function isOrthogonalToEarlier(rows: Rows, row: number): boolean {
  const { m, planeWords, words } = rows;
  const counted = countedWords(rows);
  for (let other = 0; other < row; other++) {
    let one = 0;
    let two = 0;
    let x = row * m * planeWords;
    for (let y = other * m * planeWords, end = x + counted; x < end; x++, y++) {
      one ^= words[x] & words[y];
      if (m === 1) continue;
      // (x₀ + x₁a)(y₀ + y₁a)² = (x₀y₀ + x₀y₁ + x₁y₁) + (x₀y₁ + x₁y₀)·a
      one ^= (words[x] ^ words[x + planeWords]) & words[y + planeWords];
      two ^= (words[x] & words[y + planeWords]) ^ (words[x + planeWords] & words[y]);
    }
    if (bitCount(one) & 1 || (two !== 0 && bitCount(two) & 1)) return false;
  }
  return true;
}

/** Whether all weights are even, and all rows orthogonal: a binary code inside its dual. */
export function* isEvenSelfOrthogonal(rows: Rows): Steps<boolean> {
  const meter = new PauseMeter();
  if (rowDivisor(rows) === 1) return false;
  for (let row = 1; row < rows.rowCount; row++) {
    if (!isOrthogonalToEarlier(rows, row)) return false;
    if (meter.due(row * rows.m * rows.planeWords)) yield;
  }
  return true;
}

/** The greatest of 1, 2 and 4 that divides the weight of every row. */
export function rowDivisor(rows: Rows): number {
  const counted = countedWords(rows);
  let bits = 4;
  for (let row = 0; row < rows.rowCount && (bits & 1) === 0; row++) {
    let weight = rows.redundancy ? 1 : 0;
    for (let word = 0; word < counted; word++) weight += bitCount(supportBits(rows, row, word));
    bits |= weight;
  }
  return bits & -bits;
}

/** The estimated nanoseconds that {@link weightDivisor} may take. */
export function divisorCost({ m, rowCount, planeWords }: Tableau): number {
  return m * rowCount ** 2 * planeWords;
}

/** A divisor of every weight that needs no inner products. */
export function parityDivisor(tableau: Tableau): number {
  return tableau.m === 1 ? Math.min(2, rowDivisor(tableau)) : 1;
}

/**
 * A number that divides every weight. Over GF(2), wt(x + y) = wt(x) + wt(y) − 2·|x ∩ y|: even rows
 * span an even code, and orthogonal doubly even rows a doubly even one. Over GF(4), wt(x) is ⟨x, x⟩
 * mod 2 for the Hermitian product, so a code inside its Hermitian dual is even.
 */
export function* weightDivisor(tableau: Tableau): Steps<number> {
  const divisor = tableau.m <= 2 ? rowDivisor(tableau) : 1;
  if (divisor === 1 || (tableau.m === 1 && divisor === 2)) return divisor;
  return ((yield* isEvenSelfOrthogonal(tableau)) ? 4 : 2) / tableau.m;
}
