import type { Field } from '@chainring/finite-fields';
import { logTables, memoised } from '@chainring/finite-fields/internal';

/**
 * How coefficients lie in 32-bit words, with the inner loops that depend on it. Everything else
 * is written once for both packings.
 */
export interface Packing {
  /** The base-2 logarithm of the number of coefficients in a word. */
  readonly shift: number;
  get(words: Int32Array, power: number): number;
  add(words: Int32Array, power: number, value: number): void;
  /** The degree, given that it is at most `bound`; −1 for zero. */
  degree(words: Int32Array, bound: number): number;
  /** target += scale · x^offset · source, where `source` has the given degree. */
  addShifted(
    target: Int32Array,
    source: Int32Array,
    degree: number,
    scale: number,
    offset: number,
  ): void;
  /** The schoolbook product, in as many words as both factors together. */
  multiply(left: Int32Array, right: Int32Array): Int32Array;
}

let multiples = new Int32Array(1024);

/** GF(2): 32 coefficients in a word. */
const bitPacking: Packing = {
  shift: 5,
  get: (words, power) => (words[power >> 5] >>> power) & 1,

  add(words, power, value) {
    words[power >> 5] ^= value << power;
  },

  degree(words, bound) {
    let word = bound >> 5;
    while (word >= 0 && words[word] === 0) word--;
    return word < 0 ? -1 : 32 * word + 31 - Math.clz32(words[word]);
  },

  addShifted(target, source, degree, _scale, offset) {
    const count = (degree >> 5) + 1;
    const start = offset >> 5;
    const bits = offset & 31;
    if (bits === 0) {
      for (let word = 0; word < count; word++) target[start + word] ^= source[word];
      return;
    }
    let carry = 0;
    for (let word = 0; word < count; word++) {
      const value = source[word];
      target[start + word] ^= (value << bits) | carry;
      carry = value >>> (32 - bits);
    }
    if (carry !== 0) target[start + count] ^= carry;
  },

  // The comb method of López and Dahab, four bits at a time, from the 16 multiples of `right`.
  multiply(left, right) {
    const width = right.length + 1;
    if (multiples.length < 16 * width) multiples = new Int32Array(16 * width);
    const table = multiples;
    for (let word = 0, below = 0; word < width; word++) {
      const value = word < right.length ? right[word] : 0;
      table[word] = 0;
      for (let bit = 0; bit < 4; bit++) {
        const shifted = bit === 0 ? value : (value << bit) | (below >>> (32 - bit));
        for (let low = 0, high = 1 << bit; low < 1 << bit; low++, high++) {
          table[high * width + word] = table[low * width + word] ^ shifted;
        }
      }
      below = value;
    }
    const product = new Int32Array(left.length + right.length);
    for (let bit = 28; ; bit -= 4) {
      for (let start = 0; start < left.length; start++) {
        const row = ((left[start] >>> bit) & 15) * width;
        if (row === 0) continue;
        for (let word = 0; word < width; word++) product[start + word] ^= table[row + word];
      }
      if (bit === 0) return product;
      for (let word = 0, carry = 0; word < product.length; word++) {
        const value = product[word];
        product[word] = (value << 4) | carry;
        carry = value >>> 28;
      }
    }
  },
};

/** Larger fields: one coefficient in a word. */
function wordPacking(field: Field): Packing {
  const { log, exp } = logTables(field);
  return {
    shift: 0,
    get: (words, power) => words[power],

    add(words, power, value) {
      words[power] ^= value;
    },

    degree(words, bound) {
      while (bound >= 0 && words[bound] === 0) bound--;
      return bound;
    },

    addShifted(target, source, degree, scale, offset) {
      const scaleLog = log[scale];
      for (let at = 0; at <= degree; at++) target[offset + at] ^= exp[scaleLog + log[source[at]]];
    },

    multiply(left, right) {
      const product = new Int32Array(left.length + right.length);
      if (multiples.length < right.length) multiples = new Int32Array(right.length);
      const logs = multiples;
      for (let at = 0; at < right.length; at++) logs[at] = log[right[at]];
      for (let offset = 0; offset < left.length; offset++) {
        if (left[offset] === 0) continue;
        const scaleLog = log[left[offset]];
        for (let at = 0; at < right.length; at++) product[offset + at] ^= exp[scaleLog + logs[at]];
      }
      return product;
    },
  };
}

const wordPackingOf = /* @__PURE__ */ memoised(wordPacking);

export function packingOf(field: Field): Packing {
  return field.m === 1 ? bitPacking : wordPackingOf(field);
}

/** Zeroed words with room for a polynomial of this degree. */
export function allocate(packing: Packing, degree: number): Int32Array {
  return new Int32Array((degree >> packing.shift) + 1);
}
