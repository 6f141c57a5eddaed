import { InputError } from '@chainring/finite-fields';
import { argumentError, describeValue } from '@chainring/finite-fields/internal';
import { checkCodeLength } from '@chainring/polynomials/internal';
import type { RingCode } from '../linear/code.js';
import { MixedRadix } from './mixed-radix.js';
import type { FamilyName } from './rule.js';
import { SampledFamily } from './sampled-family.js';
import { sampleIndex } from './sampling.js';

/** The number of choices at a factor or a reciprocal pair, raised to the number of such blocks. */
export interface SizeFactor {
  /** The number of choices as Σ coefficient · 2^exponent, by rising exponent. */
  readonly terms: readonly { readonly coefficient: number; readonly exponent: number }[];
  /** The value of that sum. */
  readonly choices: bigint;
  readonly power: number;
}

/** The base-2 logarithm of a product, found without multiplying it out. */
export function sizeInBits(factors: readonly SizeFactor[]): number {
  return factors.reduce((bits, { terms, power }) => {
    const top = terms.at(-1)?.exponent ?? 0;
    const leading = terms.reduce(
      (sum, each) => sum + each.coefficient * 2 ** (each.exponent - top),
      0,
    );
    return bits + power * (top + Math.log2(leading));
  }, 0);
}

function checkIndex(argument: string, value: bigint | number): bigint {
  if ((typeof value === 'bigint' || Number.isSafeInteger(value)) && value >= 0)
    return BigInt(value);
  throw argumentError(argument, 'a whole number of at least 0, and a bigint past 2^53', value);
}

/**
 * A family with a known size and an order that never changes. Its samples are uniform and
 * independent. Codes are built only when they are asked for, so it may have any size.
 */
export abstract class IndexedFamily<Code> extends SampledFamily<Code> implements Iterable<Code> {
  abstract override readonly name: FamilyName;
  /** The mass formula: the size is the product of these. */
  abstract readonly sizeFactors: readonly SizeFactor[];
  #size?: bigint;

  /** The number of codes. It needs only the cyclotomic cosets, and factors no polynomial. */
  get size(): bigint {
    return (this.#size ??= new MixedRadix(
      this.sizeFactors.map(({ choices, power }) => choices ** BigInt(power)),
    ).size);
  }

  /** The code with an index from 0 to size − 1. */
  at(index: bigint | number): Code {
    const position = checkIndex('index', index);
    const [code] = this.slice(position, position + 1n);
    if (code) return code;
    this.#checkNotEmpty();
    throw new InputError(
      `index ${describeValue(index)} is past the end: the ${this.description} codes of length ${this.ring.length} have the indices 0 to ${describeValue(this.size - 1n)}`,
      { argument: 'index', value: index },
    );
  }

  /** The index of a code, however it was constructed, or −1n if it is not in the family. */
  abstract indexOf(code: RingCode): bigint;

  has(code: RingCode): boolean {
    return this.indexOf(code) >= 0n;
  }

  /** The codes from index `start` up to but not including `end`, built one at a time. */
  slice(start: bigint | number = 0n, end?: bigint | number): IterableIterator<Code> {
    checkCodeLength(this.ring.length);
    const stop = end === undefined ? this.size : checkIndex('end', end);
    return this.range(checkIndex('start', start), stop < this.size ? stop : this.size);
  }

  [Symbol.iterator](): IterableIterator<Code> {
    return this.slice();
  }

  /** Such as `self-dual four-circulant`. */
  protected get description(): string {
    return this.name;
  }

  /** The codes between two indices that are in range. */
  protected abstract range(start: bigint, stop: bigint): IterableIterator<Code>;

  protected draws(seed: number): IterableIterator<Code> {
    this.#checkNotEmpty();
    return this.#uniformDraws(seed);
  }

  *#uniformDraws(seed: number): Generator<Code> {
    for (let draw = 0; ; draw++) yield this.at(sampleIndex(this.size, seed, draw));
  }

  #checkNotEmpty(): void {
    if (this.size > 0n) return;
    const { length, k } = this.ring;
    throw new InputError(
      `the family is empty: there is no ${this.description} code of length ${length} for k = ${k}`,
      { argument: 'family', value: this.name },
    );
  }
}
