// A search as it is stored, in a checkpoint or as the result of a shard: one line of JSON.
import { checkText } from '@chainring/finite-fields/internal';
import * as v from 'valibot';
import type { StoredState } from '../../runtime/long-run.js';
import type { Shard } from '../../runtime/shards.js';
import type { SearchPlan } from '../plan.js';
import { WorkList, type Contents } from '../work-list.js';
import {
  big,
  openStored,
  stateError,
  storedShard,
  toStored,
  whole,
} from '../../runtime/checkpoints.js';
import { openEarlierSearch } from './migration.js';
import { storedCode, storedPlan } from './stored-plan.js';

/** The state of a search. */
export interface SearchState extends StoredState<'search'> {
  /** Which search this is. */
  readonly search: SearchPlan;
  readonly shard: Shard;
}

const run = { from: big, to: big };
const size = { cell: whole, distance: whole };
const witness = v.array(whole);
const code = { code: v.optional(storedCode), degenerate: v.optional(v.literal(true)) };
const found = { position: big, index: big, ...code, witness };
const ceilings = v.array(v.object({ cell: whole, upper: whole }));
const draw = v.optional(v.object({ position: big, witness }));
const ofCell = { cell: v.optional(whole), round: v.optional(whole) };

const schema = v.object({
  search: storedPlan,
  shard: storedShard,
  rejection: v.picklist(['isometries', 'permutations', 'multipliers']),
  pending: v.array(v.object({ ...run, chain: v.optional(big), ...ofCell })),
  draws: big,
  best: v.array(v.object({ ...size, ...found })),
  tallies: v.array(v.object({ ...size, count: big })),
  bounded: v.array(v.object({ ...run, ceilings })),
  unproven: v.array(
    v.object({
      ...{ cell: whole, ...found, lower: whole, upper: whole },
      ...{ orbit: v.array(big), cleared: v.record(v.string(), whole) },
    }),
  ),
  ceilings,
  orbits: v.array(v.object({ ...size, indices: v.array(big), ...code, draw })),
});

const FORMAT = { noun: 'search', version: 4, schema };

export function saveWorkList(work: WorkList): SearchState {
  const { plan: search, best, tallies } = work;
  return toStored({ ...work, search, best, tallies }, FORMAT) as SearchState;
}

/** @param name What to call the state in an error, such as the name of its file. */
export function openWorkList(state: unknown, name: string): WorkList {
  const earlier = openEarlierSearch(state, name);
  if (earlier) return new WorkList(earlier);
  const { search: plan, ...contents } = openStored(state, name, FORMAT);
  return new WorkList({ plan, ...contents } as Contents);
}

/**
 * The searches stored in a text, one on a line, after checking them. Other lines are passed over,
 * so the text may be a checkpoint or all that a shard printed.
 *
 * @param name What to call the text in an error, such as the name of its file.
 */
export function readSearchStates(text: string, name: string): SearchState[] {
  checkText('text', text);
  const lines = text.split(/[\r\n]+/).filter((line) => /chainring-search|"checksum"/.test(line));
  if (lines.length === 0) {
    const causes = 'it is damaged, or is neither a checkpoint nor the output of a shard';
    throw stateError(name, `holds no stored search: ${causes}`);
  }
  return lines.map((line) => {
    let state: unknown;
    try {
      state = JSON.parse(line.trim());
    } catch {
      throw stateError(name, 'is damaged: its stored search is cut short or is not JSON');
    }
    return saveWorkList(openWorkList(state, name));
  });
}
