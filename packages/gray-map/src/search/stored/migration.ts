// Opens stored searches of versions 1 to 3. They name a G-invariant or derived code by its draw, so the
// draw is made again as it was then, and the code is kept. Later draws follow today's schedule.
import type { InvariantFamily } from '@chainring/chain-ring-ideals';
import { candidateGroups, samplerOf } from '@chainring/chain-ring-ideals/internal';
import * as v from 'valibot';
import type { DerivedFamily } from '../derived/family.js';
import { nameOfChain } from '../derived/space.js';
import type { CodeName } from '../findings.js';
import { parentStep } from '../invariant/parents.js';
import { KernelWalk } from '../invariant/kernel-walk.js';
import { familyOf, positionCount } from '../kinds.js';
import { mapOf, type SearchPlan } from '../plan.js';
import type { Contents } from '../work-list.js';
import { big, openStored, storedShard, whole } from '../../runtime/checkpoints.js';
import { storedPlan } from './stored-plan.js';

const LAST_VERSION = 3;

const run = { from: big, to: big };
const size = { dimension: whole, distance: whole };
const witness = v.array(whole);
const ceilings = v.array(v.object({ dimension: whole, upper: whole }));
const draw = v.optional(v.object({ place: big, witness }));
const unproven = v.object({
  ...{ dimension: whole, place: big, index: big, lower: whole, upper: whole, witness },
  ...{ orbit: v.array(big), cleared: v.record(v.string(), whole) },
});
const schema = v.object({
  search: storedPlan,
  shard: storedShard,
  pending: v.array(v.object({ ...run, chain: v.optional(big) })),
  champions: v.array(v.object({ ...size, place: big, index: big, witness })),
  tallies: v.array(v.object({ ...size, count: big })),
  /** Where a histogram counts each orbit; without it, by the multipliers alone. */
  folding: v.optional(v.literal('isometries')),
  bounded: v.optional(v.array(v.object({ ...run, ceilings }))),
  unproven: v.optional(v.array(unproven)),
  ceilings: v.optional(ceilings),
  orbits: v.optional(v.array(v.object({ ...size, indices: v.array(big), draw }))),
  scores: v.optional(v.array(v.record(v.string(), v.number()))),
});

/** With a group, `cyclic` stood for all linear codes. */
export function renamedFamily<Plan extends Partial<SearchPlan>>(plan: Plan): Plan {
  return plan.group && plan.family === 'cyclic' ? { ...plan, family: 'linear' } : plan;
}

/** The number of the walk that made a draw, and the step in it. */
function walkOfDraw(binaryLength: number, draw: number) {
  const count = Math.max(4, Math.floor(2 ** 30 / binaryLength ** 5));
  for (let level = 0, from = 0; ; from += count * 8 ** level++) {
    const at = Math.floor((draw - from) / 8 ** level);
    if (at < count || level === 4)
      return { walk: level * count + at, step: (draw - from) % 8 ** level };
  }
}

/** The index of a G-invariant code was its draw times the number of groups, plus that of its group. */
export function nameOfIndex(plan: SearchPlan, index: bigint): CodeName {
  if (plan.step) return nameOfChain(familyOf(plan) as DerivedFamily, plan, index);
  if (!plan.group) return { index };
  const family = familyOf(plan) as InvariantFamily;
  const groups = plan.group === 'auto' ? candidateGroups(plan.length) : [{ name: plan.group }];
  const draw = index / BigInt(groups.length);
  const sampler = samplerOf(family, groups[Number(index % BigInt(groups.length))].name);
  const isWanted = (overGF2: number) =>
    plan.dimensions?.includes((overGF2 / plan.m) * plan.fieldBasis.length) ?? true;
  const dimensions = sampler.rule.dimensions.filter(isWanted);
  const { walk, step } = walkOfDraw(sampler.space.dimension, Number(draw));
  const moving = new KernelWalk(
    sampler.start(plan.random?.seed ?? 0, walk, dimensions),
    mapOf(plan),
    false,
  );
  moving.advance(step);
  return { index: draw, code: { steps: [parentStep(moving.code)] } };
}

/** Undefined unless the state has one of those versions. */
export function openEarlierSearch(state: unknown, name: string): Contents | undefined {
  if (!v.is(v.object({ version: v.pipe(whole, v.maxValue(LAST_VERSION)) }), state))
    return undefined;
  const format = { noun: 'search', version: LAST_VERSION, schema };
  const { search, shard, pending, folding, ...old } = openStored(state, name, format);
  const plan = renamedFamily(search as SearchPlan);
  const inCells = <Entry extends { dimension: number }>(entries: readonly Entry[] = []) =>
    entries.map(({ dimension, ...rest }) => ({ cell: dimension, ...rest }));
  const placed = <Entry extends { place: bigint; index: bigint }>({ place, ...rest }: Entry) => ({
    ...{ ...rest, position: place },
    ...nameOfIndex(plan, rest.index),
  });
  const isByDraw = Boolean(plan.group ?? plan.step);
  const open = pending.reduce((sum, { from, to }) => sum + to - from, 0n);
  const lastDraw = plan.limit && pending.length === 0 ? old.orbits?.at(-1)?.draw?.place : undefined;
  const count = plan.random ? positionCount(plan, familyOf(plan)) - open : 0n;
  // The first code of each orbit is the same under any group, so only a histogram is bound to one.
  const wasBound = plan.histogram && !plan.random && !folding && (pending.length > 0 || !plan.form);
  return {
    ...{ plan, shard, pending, rejection: wasBound ? 'multipliers' : 'isometries' },
    draws: lastDraw === undefined ? count : lastDraw + 1n,
    best: inCells(old.champions).map(placed),
    tallies: inCells(old.tallies),
    bounded: old.bounded?.map((each) => ({ ...each, ceilings: inCells(each.ceilings) })),
    unproven: inCells(old.unproven)
      .map(placed)
      .map((each) => ({
        ...each,
        orbit: isByDraw ? each.orbit.map(() => each.index) : each.orbit,
      })),
    ceilings: inCells(old.ceilings),
    orbits: inCells(old.orbits).map(({ indices, draw, ...rest }) => {
      const { index, code } = nameOfIndex(plan, indices[0]);
      const position = draw && { position: draw.place, witness: draw.witness };
      return { ...rest, indices: isByDraw ? [index] : indices, code, draw: position };
    }),
  };
}
