// The draws of a search among the codes that groups keep. The index of a code is the number of its
// draw times the number of groups that the search may use, plus the number of its group.
import type { InvariantFamily, RingLinearCode } from '@chainring/chain-ring-ideals';
import {
  candidateGroups,
  codeOfRows,
  samplerOf,
  walkAt,
  type Bits,
  type Sampler,
} from '@chainring/chain-ring-ideals/internal';
import type { GrayMap } from '../../map/gray-map.js';
import { decodingRounds } from '../decoding-rounds.js';
import { familyOf, keptForLatest, mapOf, type SearchPlan } from '../plan.js';
import { imageMatrix, KernelWalk } from './kernel-walk.js';

/** The kernel holds one walk at a time. */
let loaded:
  { draws: Draws; group: number; number: number; walk: KernelWalk; step: number } | undefined;

export const drawsOf = /* @__PURE__ */ keptForLatest((plan: SearchPlan) => new Draws(plan));

export class Draws {
  readonly plan: SearchPlan;
  readonly map: GrayMap;
  readonly groups: readonly { readonly name: string }[];
  readonly #family: InvariantFamily;
  #image?: Bits[];

  constructor(plan: SearchPlan) {
    this.plan = plan;
    this.map = mapOf(plan);
    this.groups =
      plan.group === 'auto' ? candidateGroups(plan.length) : [{ name: String(plan.group) }];
    this.#family = familyOf(plan) as InvariantFamily;
  }

  /** Undefined if the group keeps no code of the family. */
  sampler(group: number): Sampler | undefined {
    return samplerOf(this.#family, this.groups[group].name);
  }

  walkAt(draw: number) {
    return walkAt(this.map.length * this.map.field.m, draw);
  }

  /** A walk at so many draws from its start. It must be moved only by this and by `reject`. */
  seek(group: number, number: number, step: number): KernelWalk {
    if (
      loaded?.draws !== this ||
      loaded.group !== group ||
      loaded.number !== number ||
      loaded.step > step
    ) {
      const sampler = this.sampler(group) as Sampler;
      this.#image ??= imageMatrix(sampler.space, this.map);
      const started = sampler.start(this.plan.random?.seed ?? 0, number);
      const walk = new KernelWalk(started, this.map, this.#image);
      loaded = { draws: this, group, number, walk, step: 0 };
    }
    loaded.walk.advance(step - loaded.step);
    loaded.step = step;
    return loaded.walk;
  }

  /** Moves the latest walk past at most so many codes in which a word of at most a weight is found. */
  reject(count: number, maxWeight: number): number {
    if (!loaded || maxWeight < 1) return 0;
    const { walk } = loaded;
    const rejected = walk.reject(count, maxWeight, this.rounds(walk, maxWeight));
    loaded.step += rejected;
    return rejected;
  }

  rounds({ rowCount }: KernelWalk, weight: number, finds?: number): number {
    const { length, field } = this.map;
    return decodingRounds(length, rowCount / field.m, field.m, weight, finds);
  }

  indexOf(draw: number, group: number): bigint {
    return BigInt(draw) * BigInt(this.groups.length) + BigInt(group);
  }

  drawOf(index: bigint): bigint {
    return index / BigInt(this.groups.length);
  }

  codeAt(index: bigint): RingLinearCode {
    const [draw, group] = [Number(this.drawOf(index)), Number(index % BigInt(this.groups.length))];
    const { walk, start } = this.walkAt(draw);
    const { rows } = this.seek(group, walk, draw - start);
    return codeOfRows((this.sampler(group) as Sampler).space, rows);
  }
}
