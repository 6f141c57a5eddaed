/** A code of some dimension and distance, at its position in the search order. */
export interface Mark {
  readonly dimension: number;
  readonly distance: number;
  /** The position, under the name that stored searches have for it. */
  readonly place: bigint;
}

/** The best code so far of one dimension. */
export interface BestSoFar extends Mark {
  /** Its index in the family. */
  readonly index: bigint;
  readonly witness: readonly number[];
}

/** A code whose proof was put off, because it is long and a better code may make it needless. */
export interface Unproven {
  readonly dimension: number;
  readonly place: bigint;
  readonly index: bigint;
  readonly lower: number;
  readonly upper: number;
  readonly witness: readonly number[];
  /** For a histogram: the indices of the codes that it stands for. */
  readonly orbit: readonly bigint[];
  /** How far its proof has come: for each long job, the unit before which no word was found. */
  readonly cleared: Readonly<Record<string, number>>;
}

/** Some codes of a dimension have no greater distance than this. */
export interface Ceiling {
  readonly dimension: number;
  readonly upper: number;
}

/** So many codes of one dimension have one distance. */
export interface Tally {
  readonly dimension: number;
  readonly distance: number;
  readonly count: bigint;
}

/** Equivalent codes, by their rising indices. */
export interface Orbit {
  readonly dimension: number;
  readonly distance: number;
  readonly indices: readonly bigint[];
  /** Under a limit, which may yet drop the code and any better one: what makes it a best code. */
  readonly draw?: Pick<BestSoFar, 'place' | 'witness'>;
}

/** Findings as plain data, in rising order. */
export interface Found {
  readonly best: readonly BestSoFar[];
  readonly tallies: readonly Tally[];
}

const rising = (a: Mark | Tally, b: Mark | Tally) =>
  a.dimension - b.dimension || a.distance - b.distance;

/** The best of some codes in each dimension. Of two with one distance, the earlier one wins. */
export class Leaders<Entry extends Mark = Mark> {
  readonly #entries = new Map<number, Entry>();

  constructor(entries: readonly Entry[] = []) {
    for (const entry of entries) this.offer(entry);
  }

  /** The greatest distance with which a code at this position or later would not lead. */
  distanceToBeat(dimension: number, place: bigint): number {
    const leader = this.#entries.get(dimension);
    if (!leader) return 0;
    return leader.place <= place ? leader.distance : leader.distance - 1;
  }

  offer(entry: Entry): void {
    const { dimension, distance, place } = entry;
    if (distance > this.distanceToBeat(dimension, place)) this.#entries.set(dimension, entry);
  }

  get entries(): Entry[] {
    return [...this.#entries.values()].sort(rising);
  }
}

/** What some parts of a search have found. The order in which parts are added does not matter. */
export class Findings {
  readonly best = new Leaders<BestSoFar>();
  readonly #tallies = new Map<string, Tally>();

  count({ dimension, distance, count }: Tally): void {
    const key = `${dimension} ${distance}`;
    const earlier = this.#tallies.get(key)?.count ?? 0n;
    this.#tallies.set(key, { dimension, distance, count: earlier + count });
  }

  add({ best, tallies }: Found): this {
    for (const entry of best) this.best.offer(entry);
    for (const tally of tallies) this.count(tally);
    return this;
  }

  get found(): Found {
    return { best: this.best.entries, tallies: [...this.#tallies.values()].sort(rising) };
  }
}

export function ascending(a: bigint, b: bigint): number {
  return Number(a > b) - Number(a < b);
}
