// The draws of a family. A walk starts from a random code, and each step applies a random module
// automorphism of R^N. That keeps the isomorphism type, so walks restart at fixed draws.
// gray-map/assembly/random-walk.ts takes the same steps, and users cite seeds: this never changes.
import { elementsOf } from '../groups/permutation-group.js';
import { orbitsOf } from '../linear/symmetry.js';
import { addTo, dot, Random, Subspace, type Bits } from './bit-vectors.js';
import { fewGenerators, type SpunWord } from './generators.js';
import type { Submodules } from './submodules.js';
import type { WordSpace } from './word-space.js';

/** The first walks are short, so that a small sample has codes of many types. */
const WALK_LENGTHS = [1, 8, 64, 512, 4096];
/** A biased walk starts from the best of so many codes. */
const FIRST_CODES = 3;
/** Up to this binary length there is less bias, so that a sample soon has every code. */
const SHORT_LENGTH = 24;

/**
 * Rows that each hold words x₁, y₁, x₂, y₂, … one after another. For any sum of the rows, the map
 * w ↦ w + Σᵢ Σ_g (w · xᵢg) yᵢg is an automorphism that keeps the family, and each xᵢg · yⱼ is zero.
 */
export type Move = readonly Bits[];

/** What defines a family of codes that one group keeps. Dimensions are over GF(2). */
export interface InvariantRule {
  readonly submodules: Submodules;
  /** Those that occur, in rising order. */
  readonly dimensions: readonly number[];
  /** A basis of a random code. Without the bias, every code of the dimension can arise. */
  firstCode(dimension: number, random: Random, isBiased: boolean): Bits[];
  /** They depend on no seed. */
  moves(): Move[];
}

/** The walk that holds a draw, and the draws at which it starts and ends. */
export function walkAt(binaryLength: number, draw: number) {
  const count = Math.max(4, Math.floor(2 ** 30 / binaryLength ** 5));
  for (let level = 0, from = 0; ; from += count * WALK_LENGTHS[level++]) {
    const length = WALK_LENGTHS[level];
    const at = Math.floor((draw - from) / length);
    if (at >= count && level + 1 < WALK_LENGTHS.length) continue;
    return { walk: level * count + at, start: from + at * length, end: from + (at + 1) * length };
  }
}

/** A step changes a code in a rank of at most |G|·m·k, so a small group takes several for a draw. */
export function stepsPerDraw({ group, ring }: WordSpace): number {
  return Math.ceil(12 / (group.order * ring.m * ring.k));
}

/** For each orbit whose stabiliser has even order: its coordinates, and that stabiliser. */
export function evenOrbits({ group }: WordSpace) {
  return orbitsOf(group.length, group.generators)
    .filter((orbit) => (group.order / orbit.length) % 2 === 0)
    .map((orbit) => ({
      orbit,
      stabiliser: elementsOf(group).permutations.filter((each) => each[orbit[0]] === orbit[0]),
    }));
}

export class RandomWalk {
  readonly generators: readonly SpunWord[];

  constructor(
    readonly sampler: Sampler,
    rows: readonly Bits[],
    readonly random: Random,
  ) {
    const generators = fewGenerators(sampler.space, rows, 1);
    this.generators = generators.map(({ word, products }) => ({ word: word.slice(), products }));
  }

  /** A basis of the present code. */
  get rows(): Bits[] {
    return this.generators.flatMap(({ word, products }) =>
      this.sampler.space.replay(word, products),
    );
  }

  /** Moves on by so many draws. */
  advance(draws: number): void {
    const { space, moves } = this.sampler;
    const width = space.basis[0].length;
    for (let left = moves.length > 0 ? draws * stepsPerDraw(space) : 0; left > 0; left--) {
      const terms = this.random.sum(this.random.pick(moves));
      for (let at = 0; at < terms.length; at += 2 * width) {
        const xs = space.orbit(terms.slice(at, at + width));
        const ys = space.orbit(terms.slice(at + width, at + 2 * width));
        for (const { word } of this.generators) {
          xs.forEach((x, element) => dot(word, x) && addTo(word, ys[element]));
        }
      }
    }
  }
}

/** The walks of one family and one group. */
export class Sampler {
  readonly space: WordSpace;
  /** The words on orbits with a stabiliser of even order. No step changes them. */
  readonly #unmoved: Subspace;
  #moves?: Move[];

  /** @param dimensions Over GF(2), those that are drawn. */
  constructor(
    readonly rule: InvariantRule,
    readonly dimensions: readonly number[],
  ) {
    this.space = rule.submodules.space;
    const coordinates = evenOrbits(this.space).flatMap(({ orbit }) => orbit.map((at) => [at]));
    this.#unmoved = new Subspace(this.space.constantOn(coordinates));
  }

  get moves(): readonly Move[] {
    return (this.#moves ??= this.rule.moves().filter((rows) => rows.length > 0));
  }

  /** A walk, at its first draw. */
  start(seed: number, walk: number): RandomWalk {
    const { space } = this;
    const random = new Random(seed, walk);
    const dimension = random.pick(this.dimensions);
    const isShort = space.dimension <= SHORT_LENGTH;
    const isBiased = random.below(8) < (isShort ? 2 : 7);
    const codes = Array.from({ length: isBiased && !isShort ? FIRST_CODES : 1 }, () => {
      const rows = this.rule.firstCode(dimension, random, isBiased);
      return { rows, penalty: isBiased ? this.#penalty(rows) : 0 };
    });
    const [{ rows }] = codes.sort((a, b) => a.penalty - b.penalty);
    const started = new RandomWalk(this, rows, random);
    // A first code may have words of weight 2 by construction.
    const rank = stepsPerDraw(space) * space.group.order * space.ring.m * space.ring.k;
    started.advance(2 + Math.ceil(space.dimension / rank));
    return started;
  }

  /**
   * Low weights are likely in the subcodes that subgroups fix, and those are least for a module
   * with a small socle that is spread evenly over the simple modules.
   */
  #penalty(rows: readonly Bits[]): number {
    const code = new Subspace(rows);
    const shared = (basis: readonly Bits[]) => basis.length - code.complement(basis).length;
    return this.rule.submodules.simples.reduce(
      (sum, { inSocle, dimension }) => sum + shared(inSocle) ** 2 / dimension,
      this.space.dimension * shared(this.#unmoved.rows),
    );
  }
}
