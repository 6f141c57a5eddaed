import type { Steps } from './job.js';
import type { Settings, Timing } from './options.js';
import type { Shard, ShardStates } from './shards.js';

/** A run, finished or not. Store it with `JSON.stringify`; it opens in every later release. */
export interface StoredState<Noun extends string = string> {
  readonly format: `chainring-${Noun}`;
  readonly version: number;
  readonly checksum: string;
}

/** The state of a proof or a count. */
export type ProofState = StoredState<'proof'>;

/** The options that save a long computation, or divide it among machines. */
export interface LongRunOptions<State = ProofState> {
  /** Do only this part of the work. The answer comes from a call with `shards`. */
  readonly shard?: Shard;
  /** The `state` of every shard. The call then gives the answer of the whole run. */
  readonly shards?: ShardStates<State>;
  /** Go on from a state of the same computation. */
  readonly resume?: State;
  /** Called at the start and about once a second with a state to resume from. Calls never overlap. */
  readonly onCheckpoint?: (state: State) => void | Promise<void>;
}

export interface LongOutcome {
  /** For `resume` or `shards`. It is there if `shard`, `resume` or `onCheckpoint` was given. */
  readonly state?: ProofState;
}

export interface LongRun<Result> {
  /** What is sought, such as `the distance`. */
  readonly question: string;
  /** Data that tell this code from all others. */
  readonly code: () => unknown;
  readonly steps: Steps<Result>;
  readonly settings: Settings;
  readonly report: (timing: Timing) => void;
}
