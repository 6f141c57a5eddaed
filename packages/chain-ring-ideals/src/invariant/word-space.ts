// R^N as a module over R[G], and as a vector space over GF(2): the coefficient of a^b·u^t at
// coordinate i is entry (t·m + b)·N + i.
import { PackedRows } from '@chainring/finite-fields/internal';
import type { Product } from '../groups/elements.js';
import { elementsOf, type PermutationGroup } from '../groups/permutation-group.js';
import type { CyclicRing } from '../ring.js';
import { bitAt, bitsFrom, times, unitVectors, type Bits, type Subspace } from './bit-vectors.js';

/** The time to grow a submodule rises with the fourth power of m·k·N. */
export const MAX_BINARY_LENGTH = 1024;

export function bitsOfWord(word: PackedRows): Bits {
  const { m, rowCount, columnCount: length, planeWords, words } = word;
  return bitsFrom(m * rowCount * length, (at) => {
    const coordinate = at % length;
    return (words[Math.floor(at / length) * planeWords + (coordinate >> 5)] >>> coordinate) & 1;
  });
}

export function wordOfBits({ field, m, k, length }: CyclicRing, vector: Bits): PackedRows {
  const word = new PackedRows(field, k, length);
  for (let at = 0; at < m * k * length; at++) {
    const [plane, coordinate] = [Math.floor(at / length), at % length];
    word.words[plane * word.planeWords + (coordinate >> 5)] |= bitAt(vector, at) << coordinate;
  }
  return word;
}

export class WordSpace {
  /** m·k·N */
  readonly dimension: number;
  readonly basis: readonly Bits[];
  /** Multiplication by u, unless k = 1. */
  readonly timesU?: readonly Bits[];
  /** Multiplication by a, unless m = 1. */
  readonly timesA?: readonly Bits[];
  /** The matrices that generate R[G]: first those of the group's generators. */
  readonly maps: readonly (readonly Bits[])[];

  constructor(
    readonly ring: CyclicRing,
    readonly group: PermutationGroup,
  ) {
    const { field, m, k, length } = ring;
    this.dimension = m * k * length;
    this.basis = unitVectors(this.dimension);
    const scalar = (scale: number, power: number) =>
      this.basis.map((_, at) => {
        const [run, word] = [Math.floor(at / length), new PackedRows(field, k, length)];
        const t = Math.floor(run / m) + power;
        if (t < k) word.add(t, at % length, field.multiply(scale, 1 << (run % m)));
        return bitsOfWord(word);
      });
    if (k > 1) this.timesU = scalar(1, 1);
    if (m > 1) this.timesA = scalar(2, 0);
    const scalars = [this.timesU, this.timesA].filter((map) => map !== undefined);
    this.maps = [...group.generators.map((images) => this.matrixOf(images)), ...scalars];
  }

  matrixOf(permutation: readonly number[]): Bits[] {
    const { length } = this.ring;
    return this.basis.map((_, at) => this.basis[at - (at % length) + permutation[at % length]]);
  }

  /** A basis of the words that are constant on each of some sets of coordinates, and zero elsewhere. */
  constantOn(sets: readonly (readonly number[])[]): Bits[] {
    const { m, k, length } = this.ring;
    return sets.flatMap((set) =>
      Array.from({ length: m * k }, (_, run) => {
        const entries = new Set(set.map((coordinate) => run * length + coordinate));
        return bitsFrom(this.dimension, (at) => entries.has(at));
      }),
    );
  }

  /** The words a^b·u^t·v, in the order of t·m + b. */
  multiples(vector: Bits): Bits[] {
    const { m, k } = this.ring;
    const list = [vector];
    for (let at = 1; at < m * k; at++) {
      const [earlier, map] = at < m ? [at - 1, this.timesA] : [at - m, this.timesU];
      list.push(times(list[earlier], map as Bits[]));
    }
    return list;
  }

  /** Adds to a submodule the one that a word generates, and says how the new basis arose. */
  spin(submodule: Subspace, vector: Bits): Product[] {
    const [found, products] = [[vector], [] as Product[]];
    submodule.add(vector);
    for (const [parent, word] of found.entries()) {
      this.maps.forEach((map, generator) => {
        const image = times(word, map);
        if (!submodule.add(image)) return;
        found.push(image);
        products.push({ parent, generator });
      });
    }
    return products;
  }

  /** A word, and the words that the same products make of it. */
  replay(vector: Bits, products: readonly Product[]): Bits[] {
    const found = [vector];
    for (const { parent, generator } of products) {
      found.push(times(found[parent], this.maps[generator]));
    }
    return found;
  }

  /** The images of a word under all elements of the group. */
  orbit(vector: Bits): Bits[] {
    return this.replay(vector, elementsOf(this.group).products);
  }
}
