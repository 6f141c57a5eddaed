import { checkLimit } from '@chainring/finite-fields/internal';
import {
  ascending,
  Findings,
  Leaders,
  type Ceiling,
  type Found,
  type Mark,
  type Orbit,
  type Unproven,
} from './findings.js';
import type { Scores } from './invariant/tournament.js';
import type { IsomorphRejection, SearchPlan, Shard } from './plan.js';
import type { SliceResult } from './time-slice.js';

const MAX_KEPT_CODES = 1_000_000;

/** The positions from `from` up to `to`. */
export interface Run {
  readonly from: bigint;
  readonly to: bigint;
  /** In a walk among derived codes, the index of the draw `from`. It saves repeating the walk so far. */
  readonly chain?: bigint;
}

/** A run that has to be searched again unless the best codes turn out to reach its ceilings. */
interface BoundedRun extends Run {
  readonly ceilings: readonly Ceiling[];
}

/** All that a search stores. Each position is pending, bounded, unproven or done with. */
export interface Contents extends Found {
  readonly plan: SearchPlan;
  readonly shard: Shard;
  readonly rejection: IsomorphRejection;
  /** In rising order, as the bounded runs are. */
  readonly pending: readonly Run[];
  readonly bounded?: readonly BoundedRun[];
  readonly unproven?: readonly Unproven[];
  /** For all codes that are not done with, once every position has been covered. */
  readonly ceilings?: readonly Ceiling[];
  /** With `all`, the codes that reach the least distance. */
  readonly orbits?: readonly Orbit[];
  /** For the group `auto`. */
  readonly scores?: Scores;
}

/** The highest ceiling in each dimension. */
export function highest(ceilings: readonly Ceiling[]): Ceiling[] {
  const uppers: number[] = [];
  for (const { dimension, upper } of ceilings) {
    uppers[dimension] = Math.max(upper, uppers[dimension] ?? 0);
  }
  return uppers.flatMap((upper, dimension) => ({ dimension, upper }));
}

/**
 * What a search has found and what is left. Findings come in and their positions go out in one step,
 * so whenever the work list is saved, no code is lost or counted twice.
 */
export class WorkList implements Contents {
  readonly plan: SearchPlan;
  readonly shard: Shard;
  readonly rejection: IsomorphRejection;
  pending: Run[];
  readonly orbits: Orbit[];
  scores: Scores;
  /** The group of the latest draws. It is not stored. */
  group?: string;
  /** The position after the last draw that counts, once the limit is reached. */
  end?: bigint;
  bounded: BoundedRun[];
  unproven: Unproven[];
  ceilings: readonly Ceiling[];
  #findings: Findings;
  #keptCodes: number;

  constructor(contents: Contents) {
    this.plan = contents.plan;
    this.shard = contents.shard;
    this.rejection = contents.rejection;
    this.pending = contents.pending.filter(({ from, to }) => from < to);
    this.orbits = [...(contents.orbits ?? [])];
    this.scores = contents.scores ?? [];
    this.bounded = [...(contents.bounded ?? [])];
    this.unproven = [...(contents.unproven ?? [])];
    this.ceilings = contents.ceilings ?? [];
    this.#findings = new Findings().add(contents);
    this.#keptCodes = this.orbits.reduce((sum, { indices }) => sum + indices.length, 0);
    this.#applyLimit();
  }

  get best() {
    return this.#findings.best.entries;
  }

  get tallies() {
    return this.#findings.found.tallies;
  }

  get isFinished(): boolean {
    return this.pending.length === 0 && this.unproven.length === 0;
  }

  /** The most promising unproven code of each dimension, as if its upper bound were its distance. */
  get leading(): (Mark & { code: Unproven })[] {
    const marks = this.unproven.map((code) => ({ ...code, distance: code.upper, code }));
    return new Leaders(marks).entries;
  }

  /** The codes that need a proof as things stand: a histogram needs every one. */
  get toProve(): readonly Unproven[] {
    if (!this.plan.histogram) return this.leading.map(({ code }) => code);
    const last = this.#likelyLast;
    return this.unproven.filter(({ place }) => place <= last);
  }

  /** The runs that need to be searched as things stand. */
  get toSearch(): readonly Run[] {
    const last = this.#likelyLast;
    return this.pending.filter(({ from }) => from <= last);
  }

  /** The first position that is not done with. */
  get firstOpen(): bigint | number {
    const open = [...this.pending.map(({ from }) => from), ...this.#waiting];
    return open.sort(ascending).at(0) ?? Infinity;
  }

  get #waiting(): bigint[] {
    return this.unproven.map(({ place }) => place);
  }

  /** Under a limit: the codes from a position on that no earlier draw can displace any more. */
  certainFrom(start: bigint | number): Orbit[] {
    const end = this.firstOpen;
    const isCertain = (orbit: Orbit) => start <= positionOf(orbit) && positionOf(orbit) < end;
    return this.orbits.filter(isCertain).sort(byDraw);
  }

  /** The draw that reaches the limit if all unproven codes are as good as they look. */
  get #likelyLast(): bigint | number {
    if (!this.plan.limit) return Infinity;
    const positions = [...this.orbits.map(positionOf), ...this.#waiting];
    return positions.sort(ascending).at(this.plan.limit - 1) ?? Infinity;
  }

  /** Records a time slice, and divides the rest of its run if there are too few for the threads. */
  recordSlice(run: Run, result: SliceResult, threads: number): void {
    if (this.isFinished) return;
    const { reached, unproven, ceilings, chain } = result;
    this.#keep(result.orbits);
    this.#findings.add(result);
    if (unproven) this.unproven.push(unproven);
    if (this.unproven.length > 0 || ceilings.length > 0) {
      this.#addBounded({ from: run.from, to: unproven?.place ?? reached, ceilings });
    }

    const isShort = threads > 1 && this.pending.length < 2 * threads;
    const rest = [];
    let from = reached;
    for (const to of [...(isShort ? result.cuts : []), run.to]) {
      if (to <= from || to > run.to) continue;
      rest.push(from === reached && chain !== undefined ? { from, to, chain } : { from, to });
      from = to;
    }
    this.pending.splice(this.pending.indexOf(run), 1, ...rest);
    this.#review();
  }

  /** Records good codes that were met out of turn. They are counted when their turn comes. */
  recordBest(best: Found['best']): void {
    this.#findings.add({ best, tallies: [] });
    this.#review();
  }

  /** Records the progress of a proof, and returns the codes whose distance that settles. */
  recordProof(code: Unproven): Orbit[] {
    const { dimension, place, index, lower, upper: distance, witness, orbit } = code;
    const at = this.unproven.findIndex((each) => each.place === place);
    if (at < 0) return [];
    const isSettled = lower === distance && distance >= this.plan.minDistance;
    const draw = this.plan.limit ? { draw: { place, witness } } : {};
    const orbits =
      isSettled && orbit.length > 0 ? [{ dimension, distance, indices: orbit, ...draw }] : [];
    this.#keep(orbits);
    this.unproven.splice(at, 1, ...(isSettled ? [] : [code]));
    if (isSettled) this.#findings.best.offer({ dimension, distance, place, index, witness });
    if (orbits.length > 0) {
      this.#findings.count({ dimension, distance, count: BigInt(orbit.length) });
    }
    this.#review();
    return orbits;
  }

  #keep(orbits: readonly Orbit[]): void {
    if (!this.plan.all) return;
    for (const { indices } of orbits) this.#keptCodes += indices.length;
    checkLimit('the number of codes that a search stores', this.#keptCodes, MAX_KEPT_CODES);
    this.orbits.push(...orbits);
  }

  /** Keeps the first draws that reach the least distance, and all that follows from just those. */
  #applyLimit(): void {
    const { limit } = this.plan;
    if (!limit || this.orbits.length < limit) return;
    this.orbits.sort(byDraw).length = this.#keptCodes = limit;
    const end = (this.end = positionOf(this.orbits[limit - 1]) + 1n);
    this.unproven = this.unproven.filter(({ place }) => place < end);
    // Later runs stay while there is other work, because threads may be in them.
    if (this.unproven.length === 0 && this.pending.every(({ from }) => from >= end))
      this.pending = [];
    this.#findings = new Findings();
    for (const { dimension, distance, indices, draw } of this.orbits) {
      if (draw) this.#findings.best.offer({ dimension, distance, index: indices[0], ...draw });
      this.#findings.count({ dimension, distance, count: 1n });
    }
  }

  /** Neighbours are joined, so that there are hardly more runs than threads and unproven codes. */
  #addBounded(run: BoundedRun): void {
    if (run.from === run.to || this.plan.histogram) return;
    const touches = ({ from, to }: Run) => to === run.from || from === run.to;
    const parts = [run, ...this.bounded.filter(touches)].sort(byPosition);
    const ceilings = highest(parts.flatMap((part) => part.ceilings));
    const joined = { from: parts[0].from, to: parts[parts.length - 1].to, ceilings };
    this.bounded = [...this.bounded.filter((each) => !touches(each)), joined].sort(byPosition);
  }

  /**
   * Drops what the proven codes beat. When no position is pending, every code has an upper bound, and
   * the runs go back whose ceilings no unproven code can reach any more.
   */
  #review(): void {
    const { best } = this.#findings;
    const { histogram, minDistance } = this.plan;
    this.unproven = this.unproven.filter(
      ({ dimension, upper, place }) =>
        upper >= minDistance && (histogram || upper > best.distanceToBeat(dimension, place)),
    );
    this.#applyLimit();
    if (this.pending.length > 0 && this.unproven.length > 0) return;
    const exceeds = (leaders: Leaders) => (run: BoundedRun) =>
      run.ceilings.some((each) => each.upper > leaders.distanceToBeat(each.dimension, run.from));
    this.bounded = this.bounded.filter(exceeds(best));
    if (this.pending.length > 0) return;

    this.ceilings = highest([...this.unproven, ...this.bounded.flatMap((run) => run.ceilings)]);
    const isDue = exceeds(new Leaders<Mark>([...best.entries, ...this.leading]));
    this.pending.push(...this.bounded.filter(isDue).map(({ from, to }) => ({ from, to })));
    this.bounded = this.bounded.filter((run) => !isDue(run));
  }
}

const positionOf = ({ draw }: Orbit) => draw?.place ?? 0n;
const byDraw = (a: Orbit, b: Orbit) => ascending(positionOf(a), positionOf(b));
const byPosition = (a: Run, b: Run) => ascending(a.from, b.from);
