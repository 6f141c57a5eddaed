// How `auto` shares its draws among groups. An estimate chooses the entrants, and rounds of trial
// draws rank them, each round with a third of the groups. All of it follows from the seed and from
// counts, so every shard and every resumed run has the same ranking.
import { candidateGroups, Random } from '@chainring/chain-ring-ideals/internal';
import { Cache } from '@chainring/finite-fields/internal';
import { log2Binomial } from '../../linear/binomials.js';
import type { Task } from '../../runtime/task.js';
import type { SearchPlan } from '../plan.js';
import { drawsOf, type Draws } from './draws.js';

const ROUNDS = 4;
/** A group enters if a random code has at most so many orbits of low-weight words, within these limits. */
const ENTRANTS = { orbits: 24, least: 32, most: 160 };
/** Without a least distance, trials aim at the greatest that leaves so many orbits of length N/2. */
const AMBITION = 12;
/** In the first round. The numbers of walks and of their draws grow with each. */
const TRIAL_DRAWS = 256;
/** A trial draw ends when an orbit of low-weight words would have been found so many times. */
const TRIAL_FINDS = 4;
/** The walks that start before this draw take any entrant, so that there are results at once. */
const OPENING_DRAWS = 256;

/** For each round, the score of each group that has been tried in it: −1 if it keeps no code. */
export type Scores = readonly Readonly<Record<string, number>>[];

export interface Trial {
  readonly round: number;
  readonly group: number;
}

/** The expected number of words below a distance in a random code of a family, up to scalars. */
function expectedWords({ plan, map }: Draws, dimension: number, distance: number): number {
  const { length, field } = map;
  const isEven = field.m === 1 && plan.family.startsWith('self-');
  const divisor = plan.type === 'II' ? 4 : isEven ? 2 : 1;
  let sum = 0;
  for (let weight = divisor; weight < distance; weight += divisor) {
    const words = log2Binomial(length, weight) + (weight - 1) * Math.log2(field.order - 1);
    sum += divisor * 2 ** (words + field.m * (dimension - length));
  }
  return sum;
}

/** The greatest weight that a code must not have. */
function targetWeight(draws: Draws, dimension: number): number {
  const { minDistance, histogram, length } = draws.plan;
  const words = (distance: number) => expectedWords(draws, dimension, distance);
  let distance = minDistance;
  const most = histogram ? minDistance : draws.map.length;
  while (distance < most && words(distance + 1) <= (AMBITION * length) / 2) distance++;
  while (distance > 2 && words(distance - 1) === words(distance)) distance--;
  return Math.max(1, distance - 1);
}

const knownEntrants = new Cache<Draws, number[]>(1);

/** By falling order. About one draw in exp(μ/|G|) succeeds, if a random code has μ low-weight words. */
function entrants(draws: Draws): number[] {
  return knownEntrants.get(draws, () => {
    const { dimensions, length } = draws.plan;
    const dimension = dimensions?.[dimensions.length >> 1] ?? draws.map.length >> 1;
    const words = expectedWords(draws, dimension, targetWeight(draws, dimension) + 1);
    const groups = candidateGroups(length);
    const count = groups.filter(({ order }) => words <= ENTRANTS.orbits * order).length;
    return [...groups.keys()].slice(0, Math.min(ENTRANTS.most, Math.max(ENTRANTS.least, count)));
  });
}

/** The draw from which on the ranking is needed. */
export function openingEnd(plan: SearchPlan): bigint {
  return BigInt(drawsOf(plan).walkAt(OPENING_DRAWS).end);
}

/** The trials that are due, or if there are none, the groups from the best down. */
export function standings(plan: SearchPlan, scores: Scores): { due: Trial[]; ranking?: number[] } {
  let ranking = entrants(drawsOf(plan));
  for (let round = 0; round < ROUNDS; round++) {
    const own = scores.at(round) ?? {};
    const playing = ranking.slice(0, Math.ceil(ranking.length / 3 ** round));
    const due = playing.filter((group) => !(group in own)).map((group) => ({ round, group }));
    if (due.length > 0) return { due };
    const ranked = playing.filter((group) => own[group] >= 0).sort((a, b) => own[b] - own[a]);
    ranking = [...ranked, ...ranking.slice(playing.length)];
  }
  return { due: [], ranking };
}

/**
 * The best group has as many walks as the next two together, those as many as the next four, and so
 * on. To spread the draws, the best fifth share three quarters evenly. If no entrant keeps a code,
 * the next group that does is taken; the last is the trivial one.
 */
export function groupOfWalk(
  draws: Draws,
  walk: number,
  start: number,
  ranking?: readonly number[],
) {
  const { plan } = draws;
  if (plan.group !== 'auto') return 0;
  const random = new Random(plan.random?.seed ?? 0, ~walk);
  let group = random.pick(entrants(draws));
  if (ranking?.length && start >= openingEnd(plan)) {
    const first = 2 ** random.below(32 - Math.clz32(ranking.length)) - 1;
    const isAmongBest = plan.spread && random.below(4) > 0;
    const spread = isAmongBest ? ranking.slice(0, Math.ceil(ranking.length / 5)) : ranking;
    group = random.pick(plan.spread ? spread : ranking.slice(first, 2 * first + 1));
  }
  while (!draws.sampler(group)) group++;
  return group;
}

/**
 * A draw scores the square of the time that it survives, measured by how often an orbit of low-weight
 * words is found in that time. So groups of any order compare, and rare good draws count most.
 */
export const trialTask: Task<Trial & { readonly plan: SearchPlan }, number> = {
  name: 'try a group',
  run({ plan, round, group }) {
    const draws = drawsOf(plan);
    const order = draws.sampler(group)?.space.group.order;
    if (!order) return -1;
    let score = 0;
    for (let trial = 0; trial < 2 * (round + 1); trial++) {
      // No walk of the search has a negative number.
      const number = -(2 ** 30) + 64 * round + trial;
      const walk = draws.seek(group, number, 0);
      if (walk.rowCount === 0) continue;
      const weight = targetWeight(draws, walk.rowCount / draws.map.field.m);
      const rounds = draws.rounds(walk, weight, TRIAL_FINDS / order);
      for (let step = 0; step < TRIAL_DRAWS * (round + 1); step++) {
        const survived = draws.seek(group, number, step).roundsSurvived(weight, rounds);
        score += (survived / rounds) ** 2;
      }
    }
    return Math.round(1000 * score);
  },
};
