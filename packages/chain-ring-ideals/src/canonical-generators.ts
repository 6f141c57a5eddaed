// The generators that a code prints: u^r·g_r(x) + (higher powers of u), where g_r divides x^N − 1
// and generates the r-th torsion code, for each r at which that code grows. Every later coefficient
// is reduced modulo its own g. This is the Hermite form of the code as a GF(q)[x]-module, so it
// depends on the code alone and not on the normal form of its components.
import type { Polynomial } from '@chainring/polynomials';
import type { Decomposition } from './decomposition.js';
import type { LocalIdeal } from './local-ring.js';

/** Each generator as its coefficients of u^0, …, u^(k−1); the zero code has the generator 0. */
export function canonicalGenerators(
  decomposition: Decomposition,
  ideals: readonly LocalIdeal[],
): Polynomial[][] {
  const { k, e, relation, localRings } = decomposition;
  const torsion = ideals.map((ideal, at) => localRings[at].torsionExponents(ideal));
  const rows: { r: number; word: Polynomial[] }[] = [];
  for (let r = 0; r < k; r++) {
    if (torsion.every((each) => each[r] === (each[r - 1] ?? e))) continue;
    const divisor = decomposition.divisor(torsion.map((each) => each[r]));
    rows.push({ r, word: decomposition.leadingWord(ideals, r, divisor) });
  }

  for (const row of rows.toReversed()) {
    for (let power = row.r + 1; power < k; power++) {
      const { r, word } = rows.findLast((each) => each.r <= power) ?? row;
      const { quotient, remainder } = row.word[power].divide(word[r]);
      if (quotient.isZero) continue;
      const reduced = row.word.map((coefficient, at) => {
        if (at <= power) return at === power ? remainder : coefficient;
        return coefficient.add(quotient.multiply(word[at - power + r]));
      });
      row.word = relation.reduce(reduced);
    }
  }
  return rows.length > 0 ? rows.map(({ word }) => word) : [[]];
}
