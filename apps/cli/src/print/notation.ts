// How values read in text, in the notation of the paper.
import { latexFormula, type Field, type GrayMap } from '@chainring/gray-map/codes';
import type { DistanceBounds } from '@chainring/gray-map/distance';
import type { SearchPlan } from '@chainring/gray-map/search';
import {
  RingLinearCode,
  type CyclicRing,
  type RingCode,
  type RingElement,
  type RingOptions,
} from '@chainring/hull';

type Algebraic = RingCode | RingElement | RingElement['coefficients'][number];

/** What is proven about a distance. Both are null if there is no nonzero word. */
type Bounds = Pick<DistanceBounds, 'lower' | 'upper'>;

/** Over GF(4) and larger fields, papers often mean the monomial group. */
export const PERMUTATIONS_ONLY = 'permutations only: add --monomial to scale coordinates too';

export function algebraText(value: Algebraic): string {
  // A cycle type stays as --group takes it.
  const hasGroup = value instanceof RingLinearCode && value.group;
  return hasGroup ? String(value) : String(value).replaceAll('*', '·');
}

/** How the cells of a table spell polynomials and codes. */
export async function algebraIn(format: string): Promise<(value: Algebraic) => string> {
  if (format !== 'latex') return algebraText;
  const { toLatex } = await import('@chainring/gray-map/formats');
  return (value) => `$${toLatex(value)}$`;
}

/** @param k Its letter, for a title above several rings. */
export function ringText(ring: CyclicRing, k: number | 'k' = ring.k): string {
  const { field, m, modulus } = ring;
  const name = k === 1 ? field.toString() : `${field.toString()}[u]/⟨u^${k}⟩`;
  return m === 1 ? name : `${name} with ${modulus} = 0`;
}

/** Words to follow a code or a family, if it has a twist. */
export function twistText(twist: RingOptions['twist']): string {
  return twist ? ` with twist ${twist}` : '';
}

/** Rising numbers, with a run of them as a range. */
export function listText(values: readonly number[]): string {
  const [first, last] = [values[0], values[values.length - 1]];
  const isRun = values.length > 2 && last - first === values.length - 1;
  return isRun ? `${first}..${last}` : values.join(', ');
}

/** A line to follow a title, or nothing. */
export function filterSentence(filters: Partial<SearchPlan>): string {
  const { dimensions, hullDimensions, type, minDistance = 0, quantum, targets } = filters;
  const parts = [
    dimensions && `dimension ${listText(dimensions)}`,
    hullDimensions && `hull dimension ${listText(hullDimensions)}`,
    type && `Type ${type}`,
    quantum?.logical && `k = ${listText(quantum.logical)}`,
    quantum?.ebits && `c = ${listText(quantum.ebits)}`,
    targets && 'the target distance that the table gives each cell',
    minDistance > 1 && `${quantum ? 'quantum ' : ''}distance at least ${minDistance}`,
  ].filter(Boolean);
  return parts.length > 0 ? `\nOnly codes of ${parts.join(' and ')}.` : '';
}

/** A Gray map in words, to follow "the Gray image". A distance means nothing without it. */
export function mapText(map: GrayMap): string {
  const { grayMap: name, basis, fieldBasis } = map.toJSON();
  if (name === 'hamming') return 'over R, with the Hamming weight';
  const named = name === 'homogeneous' ? 'homogeneous Gray map' : `Gray map ${name}`;
  const under = name ? ` under the ${named}` : '';
  const bases = [
    basis && `the basis ${basis.join(', ')}`,
    fieldBasis &&
      `the field basis ${fieldBasis.map((each) => map.ring.field.format(each)).join(', ')}`,
  ].filter(Boolean);
  return `over ${map.field.toString()}${under}${bases.length > 0 ? ` in ${bases.join(' and ')}` : ''}`;
}

/** What the codes of a table are measured by. */
export function measuredText(map: GrayMap): string {
  return map.name === 'hamming' ? 'Hamming distances over R' : `Gray images ${mapText(map)}`;
}

/** A formula in the cell of a table. */
export function mathCell(format: string, text: string): string {
  return format === 'latex' ? `$${latexFormula(text)}$` : text;
}

export function capitalised(text: string): string {
  // The twist in "a-constacyclic" is a symbol.
  return text.replace(/^[a-z](?=[a-z])/, (letter) => letter.toUpperCase());
}

/** A size for a sentence: exact while it can be read at a glance. */
export function sizeText(size: bigint): string {
  const digits = size.toString();
  if (digits.length <= 20) return digits;
  const [mantissa, carry] = (Number(digits.slice(0, 3)) / 100).toExponential(1).split('e');
  return `about ${mantissa}·10^${digits.length - 1 + Number(carry)}`;
}

/** The order of a permutation group, such as `2^4·3`. Its primes are at most the degree. */
export function factoredText(order: bigint): string {
  const powers = [];
  for (let prime = 2n; order > 1n; prime++) {
    let exponent = 0;
    for (; order % prime === 0n; order /= prime) exponent++;
    if (exponent > 0) powers.push(exponent > 1 ? `${prime}^${exponent}` : String(prime));
  }
  return powers.join('·') || '1';
}

/** A distance that is not proven is an interval, `12..16`, as in GUAVA. */
export function boundsText({ lower, upper }: Bounds): string {
  if (lower === null) return 'none';
  return lower === upper ? String(lower) : `${lower}..${upper}`;
}

/** `[n, k, d]`, or `[n, k]` without a distance. */
export function parametersText(length: number, dimension: number | null, bounds?: Bounds): string {
  const distance = bounds && bounds.lower !== null ? `, ${boundsText(bounds)}` : '';
  return `[${length}, ${dimension ?? '?'}${distance}]`;
}

/** A vector as `--message` and `--codeword` read it. */
export function wordText(word: readonly number[], field: Field): string {
  return field.m === 1 ? word.join('') : word.map((entry) => field.format(entry)).join(', ');
}

export function yesOrNo(fact: boolean): string {
  return fact ? 'yes' : 'no';
}
