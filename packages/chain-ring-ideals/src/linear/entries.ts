// The entries of words, and the integers that stand for them in papers and records: the coefficient
// of a^b·u^t is bit b·k + t.
import { polynomialOf } from '@chainring/polynomials/internal';
import { checkRingElement, elementOf, type RingElement } from '../element.js';
import { checkSameRing, cyclicRing, type CyclicRing } from '../ring.js';
import type { ChainRing, Scalar } from './scalars.js';

/** The ring of the words of a length over R. It has no twist, as a linear code has none. */
export function wordRing({ field, k, hermitian }: ChainRing, length: number): CyclicRing {
  return cyclicRing({ length, k, modulus: field.modulus, hermitian });
}

/** Refuses words of another length or over another R. The twist and the inner product may differ. */
export function checkSameWords(ring: CyclicRing, other: CyclicRing): void {
  if (ring.equals(other)) return;
  const plain = ({ field, k, length }: CyclicRing) => wordRing({ field, k }, length);
  checkSameRing(plain(ring), plain(other));
}

export function scalarAt({ coefficients }: RingElement, coordinate: number): Scalar {
  return coefficients.map((each) => each.coefficient(coordinate));
}

/** The word that starts with these entries and goes on with zeros. */
export function wordOfScalars(ring: CyclicRing, scalars: readonly Scalar[]): RingElement {
  const coefficients = Array.from({ length: ring.k }, (_, power) =>
    polynomialOf(ring.field, scalars.length, (coordinate) => scalars[coordinate][power]),
  );
  return elementOf(ring, coefficients);
}

/** The entries of a word as integers; one that a double cannot hold is a decimal string. */
export function wordIntegers({ ring, coefficients }: RingElement): (number | string)[] {
  const { m, k, length } = ring;
  const integers = [];
  for (let coordinate = 0; coordinate < length; coordinate++) {
    let [low, high] = [0, 0n];
    for (let power = 0; power < k; power++) {
      const value = coefficients[power].coefficient(coordinate);
      for (let b = 0, bit = power; b < m; b++, bit += k) {
        if (((value >> b) & 1) === 0) continue;
        if (bit < 53) low += 2 ** bit;
        else high |= 1n << BigInt(bit);
      }
    }
    integers.push(high > 0n ? String(high + BigInt(low)) : low);
  }
  return integers;
}

/**
 * A word as papers print it, from its first coordinate on: `u0uu0013` over GF(2) + u·GF(2), a hex digit
 * for each entry over other rings of up to 16 elements, and integers between spaces beyond.
 * {@link ringWord} reads it back.
 *
 * @example
 * ```js
 * import { formatWord, ringElement } from '@chainring/chain-ring-ideals';
 *
 * console.log(formatWord(ringElement({ length: 5 }, 'u + x^2 + (1 + u)*x^3'))); // u0130
 * ```
 */
export function formatWord(word: RingElement): string {
  checkRingElement(word);
  const { m, k } = word.ring;
  const integers = wordIntegers(word);
  if (m * k > 4) return integers.join(' ');
  const symbols = m === 1 && k === 2 ? '01u3' : '0123456789ABCDEF';
  return integers.map((entry) => symbols[Number(entry)]).join('');
}
