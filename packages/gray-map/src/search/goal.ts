// What a caller asks of a search, and the plan that it makes.
import { chooseSeed } from '@chainring/chain-ring-ideals/internal';
import { InputError } from '@chainring/finite-fields';
import {
  argumentError,
  checkInteger,
  checkLimit,
  checkMatrixSize,
  checkObject,
  sortedFilter,
} from '@chainring/finite-fields/internal';
import { checkSelfDualType } from '@chainring/selfdual/internal';
import { checkTakesDuals, grayMap, type GrayMap, type GrayOptions } from '../map/gray-map.js';
import type { DistanceTable } from '../questions/bounds/distance-table.js';
import { kindOf, type SearchedFamily } from './kinds.js';
import { cellsOf } from './objectives/cells.js';
import { ENDLESS, type SearchPlan } from './plan.js';

/** The search of cyclic codes recurses once for each factor, and tabulates every multiplier on every block. */
const MAX_SEARCH_LENGTH = 2048;
const ABOVE_TABLE = { table: 0, 'table+1': 1 };

/** What to look for. Dimensions are those of the images: over GF(2) with `binary`. */
export interface SearchGoal extends GrayOptions {
  /** Only codes of these dimensions. A family of G-invariant codes then draws no others. */
  readonly dimensions?: readonly number[];
  /** Only codes whose hull has one of these dimensions. */
  readonly hullDimensions?: readonly number[];
  /** Only binary self-dual images whose weights are all multiples of 4 (II), or are not (I). */
  readonly type?: 'I' | 'II';
  /**
   * Rank codes by the exact distance of their quantum codes, with a best one for each number of
   * logical qudits and of ebits, or for just some of those.
   */
  readonly quantum?: boolean | SearchPlan['quantum'];
  /** Only codes of at least this distance, or of at least the best known one in `table`, or above that. */
  readonly minDistance?: number | keyof typeof ABOVE_TABLE;
  /** Best known linear codes, or with `quantum` quantum ones. Cells that it lacks are left out. */
  readonly table?: DistanceTable;
  /** Also count the codes at each distance. Only `minDistance` can then cut the search short. */
  readonly histogram?: boolean;
  /**
   * Keep every code that reaches `minDistance`, in the result's `codes` and in its state, so that a
   * resumed or merged search has them all. It implies `histogram`.
   */
  readonly all?: boolean;
  /**
   * Try only the first `count` of `family.samples({ seed })`, or without a count go on until stopped.
   * Nothing is then proven best. A family without a size is always searched in this way.
   */
  readonly random?: { readonly count?: number; readonly seed?: number };
  /** End a random search with the first draws that reach `minDistance`, this many. It implies `all`. */
  readonly limit?: number;
  /** Look for many different G-invariant codes: leave each walk at its first code that passes. */
  readonly spread?: boolean;
}

export function quantumFilters({ quantum }: Pick<SearchGoal, 'quantum'>): SearchPlan['quantum'] {
  if (!quantum || quantum === true) return quantum ? {} : undefined;
  checkObject('quantum', quantum, 'true, or an object { logical, ebits }');
  const [logical, ebits] = [
    sortedFilter('logical', quantum.logical),
    sortedFilter('ebits', quantum.ebits),
  ];
  return { ...(logical && { logical }), ...(ebits && { ebits }) };
}

/** A dimension that the search is sure to meet, or to exceed, if it meets any code. */
function neededRows(plan: SearchPlan): number {
  const length = plan.k * plan.length * plan.fieldBasis.length;
  const { family, dimensions, hullDimensions, minDistance, random, targets } = plan;
  const half = Math.floor(length / 2);
  const least = family === 'self-dual' || family === 'dual-containing' ? half : 1;
  const greatest = family === 'self-dual' || family === 'self-orthogonal' ? half : length;
  if (!dimensions)
    return (random ?? hullDimensions ?? targets ?? minDistance > 1) ? least : greatest;
  return dimensions.find((each) => least <= each && each <= greatest) ?? 0;
}

function checkType({ type, family, hermitian }: SearchPlan, map: GrayMap): void {
  if (type === undefined) return;
  checkTakesDuals(map, 'the type of a code');
  checkSelfDualType(type);
  if (hermitian) throw argumentError('type', 'left out under the Hermitian product', type);
  if (family === 'self-dual' && map.field.m === 1) return;
  const advice = family === 'self-dual' ? 'ask for the binary image' : 'take the self-dual family';
  const data = { argument: 'type', value: type };
  throw new InputError(`only a binary self-dual code has a type; ${advice}`, data);
}

function targetsOf(plan: SearchPlan, { table }: SearchGoal, above: number): SearchPlan['targets'] {
  const kind = plan.quantum ? 'quantum' : 'linear';
  if (table?.kind !== kind) {
    const rule = `a table of best known ${kind} codes, which minDistance refers to`;
    throw argumentError('table', rule, table);
  }
  const { all, objective } = cellsOf(plan);
  return all.flatMap((cell) => {
    const entry = table.get(objective.parametersOf(cell));
    return entry && entry.lower + above <= entry.upper ? [[cell, entry.lower + above]] : [];
  });
}

/**
 * @param earlier A plan whose seed and end to follow: that of a resumed search, or of another length.
 * @param isOneOfMany Whether other lengths are searched with it, so that it should not go on for ever.
 */
export function makePlan(
  family: SearchedFamily,
  goal: SearchGoal,
  earlier?: Partial<SearchPlan>,
  isOneOfMany = false,
): SearchPlan {
  const kind = kindOf(family);
  const { m, k, length, modulus, twist, hermitian } = family.ring;
  checkLimit('the length for a search', length, MAX_SEARCH_LENGTH);
  const map = grayMap(family.ring, goal);
  const size = kind.sizeOf(family);
  const { random = size === undefined ? {} : undefined, limit, type } = goal;
  if (random !== undefined) checkObject('random', random, 'an object { count, seed }');
  const { count = ENDLESS, seed = earlier?.random?.seed } = random ?? {};
  const above = (ABOVE_TABLE as Partial<Record<string, number>>)[String(goal.minDistance)];
  const minDistance = above === undefined ? ((goal.minDistance as number | undefined) ?? 1) : 1;
  checkInteger('minDistance', minDistance, 0);
  checkInteger('the number of random codes', count, 1, ENDLESS);
  if (limit !== undefined) checkInteger('limit', limit, 1, ENDLESS);
  if (limit && !random) throw argumentError('limit', 'left out unless the search is random', limit);
  const quantum = quantumFilters(goal);
  if (quantum) checkTakesDuals(map, 'a quantum code');
  if (above !== undefined && map.name === 'hamming')
    throw argumentError(
      'minDistance',
      'a number under the Hamming weight over R, which no table has',
      goal.minDistance,
    );
  const shared: SearchPlan = {
    ...{ family: family.name, m, k, length, modulus },
    ...(map.name && { grayMap: map.name }),
    binary: Boolean(goal.binary) && m > 1,
    basis: map.basis.map(String),
    fieldBasis: map.fieldBasis,
    dimensions: sortedFilter('dimensions', goal.dimensions),
    hullDimensions: sortedFilter('hullDimensions', goal.hullDimensions),
    minDistance: Math.max(1, minDistance),
    histogram: Boolean(goal.histogram || goal.all || limit),
    random: random ? { count, seed: chooseSeed(seed) } : null,
    ...((goal.all || limit !== undefined) && { all: true }),
    ...(twist && { twist }),
    ...(hermitian && { hermitian }),
    ...(type !== undefined && { type }),
    ...(limit && { limit }),
    ...(goal.spread && { spread: true }),
    ...(quantum && { quantum }),
  };
  const targets = above === undefined ? undefined : targetsOf(shared, goal, above);
  const isShared = isOneOfMany && minDistance > 1 && count === ENDLESS;
  const hasTargets = targets ?? (earlier?.random ? earlier.untilReached : isShared);
  const untilReached = hasTargets && random && !shared.histogram && kind.firstRound;
  const plan = kind.planOf(
    family,
    {
      ...shared,
      ...(targets && { targets }),
      ...(untilReached && { untilReached: true }),
    },
    goal.table,
  );
  checkType(plan, map);
  if (plan.step === 'neighbour') checkTakesDuals(map, 'a search among neighbours');
  if (size !== 0n) checkMatrixSize(map.field, neededRows(plan), map.length);
  return plan;
}

/** The cells in which a search may find a code, as far as the bounds and the family tell. */
export function possibleCells(plan: SearchPlan, family: SearchedFamily): number[] {
  const [cells, dimensions] = [cellsOf(plan), kindOf(family).dimensionsOf?.(family, plan)];
  return cells.all.filter(
    (cell) =>
      (dimensions?.includes(cells.objective.dimensionOf(cell)) ?? true) && cells.hasRoom(cell),
  );
}

/** The refusal of an endless search that has no possible cell. */
export function impossibleGoal(plan: SearchPlan): InputError {
  const { family, length, dimensions, hullDimensions, quantum, minDistance, targets } = plan;
  const { all, objective } = cellsOf({ ...plan, targets: undefined });
  if (all.length === 0) {
    const filters = { dimensions, hullDimensions, ...quantum };
    const [argument, value] = Object.entries(filters).findLast(([, each]) => each) ?? [
      'family',
      family,
    ];
    const names = { dimensions: 'dimension', hullDimensions: 'hull dimension', logical: 'k =' };
    const wanted = Object.entries(filters).flatMap(([key, list]) =>
      list ? `${(names as Partial<Record<string, string>>)[key] ?? key} ${list.join(' or ')}` : [],
    );
    const fault = `no nonzero ${family} code of length ${length} has ${wanted.join(' and ') || 'a distance'}`;
    return new InputError(fault, { argument, value });
  }
  const bounds = all.map((cell) => objective.boundOf(cell));
  const { distance, name } = bounds.reduce((most, each) =>
    each.distance > most.distance ? each : most,
  );
  const fault = targets
    ? `at length ${length} the table has no entry that leaves room for such a code`
    : distance < minDistance
      ? `no such code of length ${length} has distance ${minDistance}: the ${name} bound is ${distance}`
      : `no such code of length ${length} has distance ${minDistance} in a dimension that the group allows`;
  return new InputError(fault, { argument: 'minDistance', value: minDistance });
}
