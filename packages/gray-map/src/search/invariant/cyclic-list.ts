// The cyclic or constacyclic codes of one dimension over a field, numbered. Each is a module type by
// itself, so a walk would spend all its time on starts.
import { invariantCode, type CyclicRing, type RingLinearCode } from '@chainring/chain-ring-ideals';
import { blocksOf, wordIntegers, type Block } from '@chainring/chain-ring-ideals/internal';
import { Cache } from '@chainring/finite-fields/internal';
import {
  codeFamily,
  type CodeFamily,
  type FamilyName,
  type InvariantFamilyName,
} from '@chainring/hull';
import { grayMap, type GrayMap, type GrayOptions } from '../../map/gray-map.js';
import { supportSymmetry } from '../../map/image-symmetry.js';
import { choiceAt, indexOfChoices, Subcodes, type Selection } from '../cyclic/subcodes.js';
import type { ImageRows } from '../objectives/objective.js';

interface Choice extends Selection {
  /** That of its image. */
  readonly dimension: number;
}

const known = new Cache<string, CyclicList>(1024);

export function cyclicList(
  name: InvariantFamilyName,
  ring: CyclicRing,
  options: GrayOptions,
): CyclicList {
  const key = `${name} ${String(ring)} ${ring.modulus} ${JSON.stringify(options)}`;
  return known.get(key, () => new CyclicList(name === 'linear' ? 'cyclic' : name, ring, options));
}

export class CyclicList {
  readonly #family: CodeFamily;
  readonly #map: GrayMap;
  readonly #subcodes: Subcodes;
  readonly #choices: readonly Choice[][];
  /** For each block, the number of ways in which it and the later blocks add up to each dimension. */
  readonly #counts: number[][] = [[1]];

  constructor(name: FamilyName, ring: CyclicRing, options: GrayOptions) {
    this.#family = codeFamily(name, ring);
    this.#map = grayMap(ring, options);
    const blocks = blocksOf(this.#family);
    this.#subcodes = new Subcodes(this.#map, blocks);
    this.#choices = blocks.map((block) => this.#choicesAt(block));
    for (const choices of this.#choices.toReversed()) {
      const counts = Array<number>(this.#map.length + 1).fill(0);
      for (const { dimension } of choices)
        this.#counts[0].forEach((count, later) => count && (counts[dimension + later] += count));
      this.#counts.unshift(counts);
    }
  }

  size(dimension: number): number {
    return this.#counts[0][dimension] ?? 0;
  }

  image(dimension: number, index: number): ImageRows {
    const rows = this.#subcodes.rows(this.#selections(dimension, index));
    return { rows, symmetry: supportSymmetry(this.#map) };
  }

  code(dimension: number, index: number): RingLinearCode {
    const { ring } = this.#family;
    const inFamily = indexOfChoices(this.#subcodes.blocks, this.#selections(dimension, index));
    const rows = this.#family.at(inFamily).generators.map(wordIntegers);
    return invariantCode(ring, String(ring.length), rows);
  }

  #choicesAt(block: Block): Choice[] {
    return Array.from({ length: Number(block.strata.size) }, (_, at) => {
      const { stratum, offset } = choiceAt(block, BigInt(at));
      const dimension = this.#subcodes.dimension(block, block.at(BigInt(at), stratum));
      return { stratum, offset, fixed: stratum.digitBits.length, dimension };
    });
  }

  #selections(dimension: number, index: number): Choice[] {
    return this.#choices.map((choices, block) => {
      const countWith = (choice: Choice) =>
        this.#counts[block + 1][dimension - choice.dimension] ?? 0;
      const possible = choices.filter((choice) => countWith(choice) > 0);
      let at = 0;
      for (; at + 1 < possible.length && index >= countWith(possible[at]); at++)
        index -= countWith(possible[at]);
      dimension -= possible[at].dimension;
      return possible[at];
    });
  }
}
