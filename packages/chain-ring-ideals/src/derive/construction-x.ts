// Construction X (MacWilliams and Sloane, The Theory of Error-Correcting Codes, chapter 18, §7).
import { InputError } from '@chainring/finite-fields';
import type { PackedRows } from '@chainring/finite-fields/internal';
import { asLinear, checkRingCode, type RingCode, type RingLinearCode } from '../linear/code.js';
import { checkSameWords, wordRing } from '../linear/entries.js';
import { concatenate, multiple } from '../linear/packed-words.js';
import { rowsOf, spanOf, zeroWord } from './rows.js';

/** The fewest rows of C that generate it modulo a subcode D: a basis of C/(D + uC), by Nakayama's lemma. */
function generatorsModulo(code: RingCode, subcode: PackedRows[]): PackedRows[] {
  const { ring } = code;
  const rows = rowsOf(code);
  let span = spanOf(ring, ring.length, [...subcode, ...rows.map((row) => multiple(row, 1, 1))]);
  return rows.filter((row) => {
    if (span.dimension === code.dimension) return false;
    const before = span.dimension;
    span = spanOf(ring, ring.length, [...rowsOf(span), row.copy()]);
    return span.dimension > before;
  });
}

/**
 * Appends a word of a tail code T to each word of C, the same one throughout a coset of a subcode D.
 * The distance is at least min(d(D), d(C) + d(T)).
 *
 * @throws InputError unless D lies in C and dim T = dim C − dim D. Over R the generators of C/D must
 * also map to those of T, as they do when both are free.
 */
export function constructionX(code: RingCode, subcode: RingCode, tail: RingCode): RingLinearCode {
  for (const each of [code, subcode, tail]) checkRingCode(each);
  const { ring, dimension } = code;
  const refuse = (argument: 'subcode' | 'tail', fault: string) =>
    new InputError(`Construction X needs ${fault}`, {
      argument,
      value: { subcode, tail }[argument],
    });
  for (const other of [subcode, tail])
    checkSameWords(wordRing(ring, other.ring.length), other.ring);
  if (subcode.ring.length !== ring.length)
    throw refuse('subcode', `a subcode of length ${ring.length}; got ${subcode.ring.length}`);
  if (!asLinear(code).contains(spanOf(ring, ring.length, rowsOf(subcode))))
    throw refuse('subcode', 'a subcode, but this one has words outside the code');
  const gap = dimension - subcode.dimension;
  if (tail.dimension !== gap) {
    const needed = `${dimension} − ${subcode.dimension} = ${gap}`;
    throw refuse('tail', `a tail of dimension ${needed}; got ${tail.dimension}`);
  }
  const [leaders, tails] = [generatorsModulo(code, rowsOf(subcode)), generatorsModulo(tail, [])];
  if (leaders.length === tails.length) {
    const result = spanOf(ring, ring.length + tail.ring.length, [
      ...rowsOf(subcode).map((row) => concatenate(row, zeroWord(ring, tail.ring.length))),
      ...leaders.map((row, at) => concatenate(row, tails[at])),
    ]);
    // Otherwise some word of C would have two tails.
    if (result.dimension === dimension) return result;
  }
  throw refuse(
    'tail',
    'the generators of the code modulo the subcode to map to those of the tail, as they do when both are free over R',
  );
}
