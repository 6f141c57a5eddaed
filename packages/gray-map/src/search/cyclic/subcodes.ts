import type { Block, LocalIdeal, LocalRing, Stratum } from '@chainring/chain-ring-ideals/internal';
import { PackedRows } from '@chainring/finite-fields/internal';
import type { GrayMap } from '../../map/gray-map.js';
import { writeComponentRows } from '../../map/image-writer.js';

/** 16 MiB of rows for each thread, counting each entry's own upkeep. */
const MAX_WORDS = 2 ** 22;
const WORDS_OF_UPKEEP = 200;

/** One choice at a block, counted from the start of its stratum. */
export interface Choice {
  readonly stratum: Stratum;
  readonly offset: bigint;
}

export function choiceAt(block: Block, index: bigint): Choice {
  const stratum = block.strata.locate(index);
  return { stratum, offset: index - stratum.start };
}

/** The index in the family of the code with a choice at each block. */
export function indexOfChoices(blocks: readonly Block[], choices: readonly Choice[]): bigint {
  return choices.reduce(
    (index, { stratum, offset }, at) => index * blocks[at].strata.size + stratum.start + offset,
    0n,
  );
}

/** The choices at one block that share a stratum and the first `fixed` digits with this first one. */
export interface Selection extends Choice {
  readonly fixed: number;
  /** Set by `Subcodes` on first use. */
  subcode?: Subcode;
}

/** What the selected choices at a block have in common. */
export interface Subcode {
  readonly ideals: readonly LocalIdeal[];
  rows?: PackedRows;
}

/** The rows of some matrices, one below the other. */
export function stacked(map: GrayMap, parts: readonly PackedRows[]): PackedRows {
  const rowCount = parts.reduce((sum, part) => sum + part.rowCount, 0);
  const rows = new PackedRows(map.field, rowCount, map.length);
  let start = 0;
  for (const { words } of parts) {
    rows.words.set(words, start);
    start += words.length;
  }
  return rows;
}

/** The multiples of u^(k−1) in an ideal, which have its least Hamming weight. */
function socle(ring: LocalRing, ideal: LocalIdeal): LocalIdeal {
  const one = ring.factor.power(0);
  const top = Array.from({ length: ring.k }, (_, t) => one.scale(Number(t === ring.k - 1)));
  return ring.intersect(ideal, ring.generatedBy([top]));
}

/** The subcodes that the codes of a branch share, and generator matrices of their Gray images. */
export class Subcodes {
  readonly map: GrayMap;
  readonly blocks: readonly Block[];
  readonly #known = new Map<string, Subcode>();
  #words = 0;

  constructor(map: GrayMap, blocks: readonly Block[]) {
    this.map = map;
    this.blocks = blocks;
  }

  at(block: number, selection: Selection): Subcode {
    if (selection.subcode) return selection.subcode;
    const key = `${block} ${selection.stratum.start + selection.offset} ${selection.fixed}`;
    let subcode = this.#known.get(key);
    if (!subcode) {
      this.#charge(WORDS_OF_UPKEEP);
      const { stratum, fixed, offset } = selection;
      subcode = { ideals: this.blocks[block].commonIdeals(stratum, fixed, offset) };
      this.#known.set(key, subcode);
    }
    return (selection.subcode = subcode);
  }

  /** Blocks past the last selection add nothing. */
  rows(selections: readonly Selection[]): PackedRows {
    const parts = selections.map((selection, at) => {
      const subcode = this.at(at, selection);
      return (subcode.rows ??= this.#blockRows(this.blocks[at], subcode.ideals));
    });
    return stacked(this.map, parts);
  }

  /** The dimension of the image of some ideals of a block. */
  dimension(block: Block, ideals: readonly LocalIdeal[]): number {
    const [ring] = block.rings;
    const overResidues = ideals.reduce((sum, ideal) => sum + ring.dimension(ideal), 0);
    return overResidues * ring.factor.degree * this.map.fieldBasis.length;
  }

  #blockRows(block: Block, given: readonly LocalIdeal[]): PackedRows {
    const { map } = this;
    const ideals =
      map.name === 'hamming' ? given.map((ideal, at) => socle(block.rings[at], ideal)) : given;
    const rows = new PackedRows(map.field, this.dimension(block, ideals), map.length);
    ideals.reduce(
      (row, ideal, factor) => writeComponentRows(rows, row, map, block.positions[factor], ideal),
      0,
    );
    this.#charge(rows.words.length);
    return rows;
  }

  #charge(words: number): void {
    if ((this.#words += words) <= MAX_WORDS) return;
    this.#known.clear();
    this.#words = 0;
  }
}
