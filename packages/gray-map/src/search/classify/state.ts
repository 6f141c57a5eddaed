// A classification as it is stored: one line of JSON. A new field has to be optional.
import * as v from 'valibot';
import type { StoredState } from '../../runtime/long-run.js';
import { openShards, shardDifference, WHOLE, type ShardStates } from '../../runtime/shards.js';
import {
  big,
  checkResumable,
  checksumOf,
  openStored,
  storedShard,
  toStored,
  whole,
  type Format,
} from '../../runtime/checkpoints.js';
import { planDifference, type SearchPlan } from '../plan.js';
import { nameOfIndex, renamedFamily } from '../stored/migration.js';
import { mergeShards } from '../stored/merge.js';
import { openWorkList, saveWorkList, type SearchState } from '../stored/state.js';
import { storedCode, storedPlan } from '../stored/stored-plan.js';

/** The state of a classification. */
export type ClassificationState = StoredState<'classification'>;

/** Where the codes come from: a family with its Gray map and its random draws, or a stream. */
export const storedSource = v.partial(
  v.object({
    stream: v.literal(true),
    ...v.omit(storedPlan, ['dimensions', 'minDistance', 'histogram', 'all']).entries,
  }),
);

const storedQuantumCode = v.object({
  ...v.entriesFromList(['length', 'dimension', 'distance', 'ebits', 'q'], whole),
  pure: v.boolean(),
});

const schema = v.object({
  source: storedSource,
  goal: v.object({
    dimensions: v.nullable(v.array(whole)),
    minDistance: whole,
    positions: v.boolean(),
    by: v.optional(v.literal('weights')),
    monomial: v.optional(v.literal(true)),
    quantum: storedPlan.entries.quantum,
  }),
  /** For a family: the stored search that gives its orbits. */
  search: v.optional(v.looseObject({ checksum: v.string() })),
  /** For a stream: how many codes have been read, and a hash of them. */
  read: v.optional(v.object({ count: big, hash: v.string() })),
  /** The codes that the source has given, and whose class is not yet known. */
  waiting: v.array(
    v.object({ index: big, size: big, distance: v.optional(whole), code: v.optional(storedCode) }),
  ),
  classes: v.array(
    v.object({
      index: big,
      size: big,
      modulus: whole,
      length: whole,
      dimension: whole,
      distance: whole,
      order: big,
      canonical: v.string(),
      weights: v.array(v.object({ weight: whole, count: big })),
      positions: v.optional(v.array(whole)),
      code: v.optional(storedCode),
      quantum: v.optional(storedQuantumCode),
    }),
  ),
  shard: v.optional(storedShard),
  /** Whether a shard has come to its end. */
  isFinished: v.optional(v.boolean()),
});

export type Stored = v.InferOutput<typeof schema>;
export type Waiting = Stored['waiting'][number];

const FORMAT: Format<typeof schema> = {
  noun: 'classification',
  version: 3,
  schema,
  // A stored search has its own checksum, which does not depend on the order of its fields.
  checksum: (contents) => checksumOf({ ...contents, search: contents.search?.checksum }),
};

export function saveClassification(contents: Stored): ClassificationState {
  return toStored(contents, FORMAT) as ClassificationState;
}

export function openClassification(state: unknown, name = 'the checkpoint'): Stored {
  const contents = openStored(state, name, FORMAT);
  if ((state as StoredState).version === FORMAT.version || !contents.search) return contents;
  const work = openWorkList(contents.search, name);
  const named = <Entry extends { index: bigint }>(entry: Entry) => ({
    ...entry,
    ...nameOfIndex(work.plan, entry.index),
  });
  const source = renamedFamily(contents.source as Partial<SearchPlan>) as Stored['source'];
  const [waiting, classes] = [contents.waiting.map(named), contents.classes.map(named)];
  return { ...contents, source, search: { ...saveWorkList(work) }, waiting, classes };
}

type Subject = Pick<Stored, 'source' | 'goal' | 'shard'>;

function differenceOf(found: Subject, wanted: Subject): string | undefined {
  const kind = ({ source }: Subject) => (source.stream ? 'a list of codes' : 'a family');
  const fields = ({ source, goal }: Subject) => ({ ...source, ...goal });
  return kind(found) === kind(wanted)
    ? planDifference(fields(found), fields(wanted))
    : `it is of ${kind(found)}, not of ${kind(wanted)}`;
}

export function checkSameClassification(found: Subject, wanted: Subject): void {
  const difference = differenceOf(found, wanted) ?? shardDifference(found.shard, wanted.shard);
  checkResumable('classification', difference);
}

/** The state of a whole run from those of its shards. A class stands once for each shard that met it. */
export function mergeClassifications(shards: ShardStates<ClassificationState>): Stored {
  const parts = openShards<Stored & Required<Pick<Stored, 'shard' | 'isFinished'>>>(shards, {
    noun: 'classification',
    open(state, name) {
      const { shard = WHOLE, isFinished = false, ...contents } = openClassification(state, name);
      return { ...contents, shard, isFinished };
    },
    runOf: ({ source, goal, read }) => [source, goal, read?.hash],
    difference: (found, wanted) =>
      differenceOf(found, wanted) ??
      (found.read?.hash === wanted.read?.hash ? undefined : 'it has read other codes'),
  });
  const searches = shards.map(({ name }, at) => ({
    name,
    state: parts[at].search as unknown as SearchState,
  }));
  const { source, goal, read, search } = parts[0];
  return {
    ...{ source, goal, read, waiting: [], classes: parts.flatMap(({ classes }) => classes) },
    search: search && { ...mergeShards(searches).state },
  };
}
