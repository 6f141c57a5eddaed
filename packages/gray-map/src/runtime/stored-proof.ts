// A long computation on one code as it is stored: what was asked, and the log of its jobs.
import { InputError } from '@chainring/finite-fields';
import * as v from 'valibot';
import {
  big,
  checkpointer,
  checkResumable,
  openStored,
  storedShard,
  toStored,
  whole,
} from './checkpoints.js';
import { digest, runLogged, type JobStates } from './job-log.js';
import { mapJobs } from './job.js';
import type { LongRun, LongRunOptions, ProofState } from './long-run.js';
import { checkCallback, tuningOf } from './options.js';
import { runSteps } from './run-steps.js';
import { checkShard, openShards, shardDifference } from './shards.js';

const span = v.object({ from: whole, to: whole, bookmark: v.optional(v.number()) });
const found = v.array(v.union([v.number(), big]));
const schema = v.object({
  question: v.string(),
  /** A hash of the rows. */
  code: v.string(),
  shard: storedShard,
  isFinished: v.boolean(),
  jobs: v.array(v.tuple([v.string(), v.object({ pending: v.array(span), end: whole, found })])),
});
const FORMAT = { noun: 'proof', version: 1, schema };

type Stored = v.InferOutput<typeof schema>;
type Subject = Pick<Stored, 'question' | 'code'>;

const open = (state: unknown, name: string): Stored => openStored(state, name, FORMAT);

function difference(found: Subject, wanted: Subject): string | undefined {
  if (found.code !== wanted.code) return 'it is about another code';
  if (found.question === wanted.question) return undefined;
  return `it seeks ${found.question}, not ${wanted.question}`;
}

/** The logs of the run that `resume` continues, or of the `shards` that are merged. */
function openLogs(subject: Subject, options: LongRunOptions) {
  const { resume, shards } = options;
  const shard = checkShard(options.shard);
  if (shards) {
    if (options.shard ?? resume ?? options.onCheckpoint) {
      const data = { argument: 'shards', value: shards };
      throw new InputError('shards does not go with shard, resume or onCheckpoint', data);
    }
    const runOf = ({ question, code }: Subject) => [question, code];
    const parts = openShards<Stored>(shards, { noun: 'proof', open, runOf, difference });
    const fault = difference(parts[0], subject);
    if (!fault) return { shard, shards: parts.map(({ jobs }): JobStates => new Map(jobs)) };
    const data = { argument: 'shards', value: fault };
    throw new InputError(`${shards[0].name} is from another proof: ${fault}`, data);
  }
  if (resume === undefined) return { shard };
  const resumed = open(resume, 'the checkpoint');
  checkResumable('proof', difference(resumed, subject) ?? shardDifference(resumed.shard, shard));
  return { shard, resumed };
}

export async function runStored<Result>(run: LongRun<Result>, options: LongRunOptions) {
  checkCallback('onCheckpoint', options.onCheckpoint);
  const subject = { question: run.question, code: digest(run.code()) };
  const { shard, shards, resumed } = openLogs(subject, options);
  const states: JobStates = new Map(resumed?.jobs);
  let isFinished = resumed?.isFinished ?? false;
  const state = () =>
    toStored({ ...subject, shard, isFinished, jobs: [...states] }, FORMAT) as ProofState;

  const logsAll = tuningOf<{ dividing: boolean }>(options).dividing;
  const steps = mapJobs(run.steps, (job) => runLogged(job, states, { shard, shards, logsAll }));
  const save = checkpointer(state, options.onCheckpoint);
  const failed = new AbortController();
  const signal = AbortSignal.any([failed.signal, run.settings.signal ?? failed.signal]);
  let saving = save();
  await saving;
  const found = await runSteps(steps, { ...run.settings, signal }, (timing) => {
    run.report(timing);
    // A failure stays in `saving`, and is thrown below.
    (saving = save()).catch(() => failed.abort());
  });
  await saving;
  isFinished ||= found !== undefined;
  return { found, state: shards ? undefined : state() };
}
