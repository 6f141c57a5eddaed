// A random walk that goes on in WebAssembly, where its codes are also rejected.
import type { RingLinearCode } from '@chainring/chain-ring-ideals';
import {
  codeOfRows,
  kernel,
  Random,
  stepsPerDraw,
  times,
  unitVectors,
  unpackWord,
  wordOfBits,
  zeroBits,
  plus,
  type Bits,
  type RandomWalk,
  type WordSpace,
} from '@chainring/chain-ring-ideals/internal';
import { conjugateElement, memoised } from '@chainring/finite-fields/internal';
import type { GrayMap } from '../../map/gray-map.js';
import type { Kernel } from '../../runtime/generated/kernel-binary.js';
import { newKernel } from '../../runtime/wasm.js';

const MAX_SUBCODES = 4;

/** The distance engine has an instance of its own, so a walk stays loaded while a code is measured. */
let instance: Kernel | undefined;

const padded = (bits: number) => 4 * Math.ceil(bits / 128);

const images = new WeakMap<GrayMap, Bits[]>();

/** The matrix of a Gray map, with bit planes as the kernel wants them and shuffled coordinates. */
function imageMatrix({ ring, basis }: WordSpace, map: GrayMap): Bits[] {
  const planeWords = padded(map.length);
  const columns = new Random(0, 0).shuffled([...Array(map.length).keys()]);
  return basis.map((word) => {
    const row = zeroBits(32 * map.field.m * planeWords);
    map.apply(unpackWord(ring, wordOfBits(ring, word))).forEach((entry, at) => {
      for (let plane = 0; entry >> plane; plane++) {
        row[plane * planeWords + (columns[at] >> 5)] |= ((entry >> plane) & 1) << columns[at];
      }
    });
    return row;
  });
}

/** Row i has bit j if Tr⟨a^i, a^j⟩ = 1, under the inner product of the image. */
function traceForm({ field, ring }: GrayMap): number[] {
  const powers = Array.from({ length: field.m }, (_, at) => 1 << at);
  const bar = (power: number) => (ring.hermitian ? conjugateElement(field, power) : power);
  return powers.map((left) =>
    powers.reduce((row, right) => row + right * field.trace(field.multiply(left, bar(right))), 0),
  );
}

/** The maps u and 1 + g, for some g of prime order. Their kernels are small subcodes. */
const subcodeMaps = /* @__PURE__ */ memoised((space: WordSpace): (readonly Bits[])[] => {
  const maps = space
    .elementsOfPrimeOrder()
    .map((element) => element.map((row, at) => plus(row, space.basis[at])));
  return space.timesU ? [space.timesU, ...maps] : maps;
});

/** Takes over from a plain walk. Only the latest of a thread may be used. */
export class KernelWalk {
  /** The dimension of its codes over GF(2). */
  readonly rowCount: number;
  readonly #kernel = (instance ??= newKernel());
  readonly #space: WordSpace;
  readonly #basis: number;

  /** @param ignoresHull Whether only low-weight words outside the hull count. */
  constructor(walk: RandomWalk, map: GrayMap, ignoresHull: boolean) {
    const { space, moves } = walk.sampler;
    const { rows, generators } = walk;
    const image = images.get(map) ?? imageMatrix(space, map);
    images.set(map, image);
    const wasm = this.#kernel;
    const [width, stride] = [space.basis[0].length, padded(space.dimension)];
    const usedBytes = Math.ceil(space.dimension / 8);
    const list = (pairs: readonly number[][]) => this.#store([[pairs.length, ...pairs.flat()]]);
    const toWords = (row: Bits) =>
      Array.from({ length: row.length / width }, (_, at) =>
        row.slice(at * width, (at + 1) * width),
      );
    const filled = (matrix: readonly Bits[]) =>
      Array.from({ length: 8 * usedBytes }, (_, at) => matrix[at] ?? []);
    const productPairs = (products: WordSpace['products'], first: number, firstMap = 0) => [
      [-1, 0],
      ...products.map(({ parent, generator }) => [first + parent, firstMap + generator]),
    ];
    this.rowCount = rows.length;
    this.#space = space;

    wasm.releaseAll();
    wasm.prepareLowWeightWords(
      map.field.m,
      4 * padded(map.length),
      ignoresHull ? this.#store([traceForm(map)]) : 0,
    );
    const { twist } = space.action;
    const maps = twist ? [...space.maps, ...space.dualMaps] : space.maps;
    wasm.prepareMaps(
      usedBytes,
      this.#store(maps.flatMap(filled), stride),
      maps.length,
      this.#store(filled(image), image[0].length),
      4 * image[0].length,
    );
    const elements = list(productPairs(space.products, 0));
    wasm.prepareSteps(
      elements,
      twist ? list(productPairs(space.products, 0, space.maps.length)) : elements,
      list(moves.map((move) => [this.#store(move.flatMap(toWords), stride), move.length])),
      (moves[0]?.[0].length ?? 0) / width,
      stepsPerDraw(space),
    );

    // The steps commute with R[G], so the same sums of the basis span the subcode in every draw.
    const subcodes = subcodeMaps(space)
      .map((matrix) => kernel(unitVectors(rows.length), (_, at) => times(rows[at], matrix)))
      .filter(({ length }) => length > 0 && 3 * length <= 2 * rows.length)
      .sort((a, b) => a.length - b.length)
      .slice(0, MAX_SUBCODES);
    const products: number[][] = [];
    for (const each of generators) products.push(...productPairs(each.products, products.length));
    wasm.startWalk(
      (this.#basis = this.#store(rows, stride)),
      list(products),
      list(subcodes.map((subcode) => [this.#store(subcode, stride), subcode.length])),
      this.#store([walk.random.state]),
    );
  }

  get code(): RingLinearCode {
    this.#kernel.completeBasis();
    const { basis, dimension } = this.#space;
    const { buffer } = this.#kernel.memory;
    const rows = Array.from({ length: this.rowCount }, (_, row) => [
      ...new Int32Array(buffer, this.#basis + 4 * row * padded(dimension), basis[0].length),
    ]);
    return codeOfRows(this.#space, rows);
  }

  advance(draws: number): void {
    this.#kernel.advance(draws);
  }

  /** How many rounds of information-set decoding find no word of at most a weight in the present code. */
  roundsSurvived(maxWeight: number, rounds: number): number {
    return this.#kernel.examine(maxWeight, rounds);
  }

  /** Moves past at most `count` codes that do not survive all rounds, and says how many they were. */
  reject(count: number, maxWeight: number, rounds: number): number {
    return this.#kernel.rejectCodes(false, count, maxWeight, rounds);
  }

  /** Copies rows into the kernel, each padded to `stride` 32-bit words, and returns their address. */
  #store(rows: readonly (readonly number[])[], stride = rows[0].length): number {
    const address = this.#kernel.reserve(4 * stride * rows.length);
    const words = new Int32Array(this.#kernel.memory.buffer, address, stride * rows.length).fill(0);
    rows.forEach((row, at) => words.set(row, at * stride));
    return address;
  }
}
