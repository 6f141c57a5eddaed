// --checkpoint and --shard for the commands that store a state for each call of the library.
import { readFile } from 'node:fs/promises';
import type { LongRunOptions } from '@chainring/gray-map/distance';
import type { Context } from '../context.js';
import { systemReason, UsageError } from '../errors.js';
import { jsonLine } from '../print/records.js';
import { inCheckpoint, openCheckpoint, refuseCheckpoint } from './checkpoint.js';

/** Many short calls do not each rewrite the file. */
const SAVE_MILLISECONDS = 500;

export const COMMAND_FORMAT = 'chainring-command';

/** The line that a shard stores after its states, by which `merge` asks the same question. */
export interface StoredCommand {
  readonly format: typeof COMMAND_FORMAT;
  readonly words: readonly string[];
  /** The contents of the files that it read, in base64. */
  readonly inputs: Readonly<Record<string, string>>;
  readonly isFinished: boolean;
}

/** Makes a call of the library with the options that save, divide or merge it. */
export type Storing = <Result extends { readonly state?: object }>(
  call: (options: LongRunOptions<NonNullable<Result['state']>>) => Promise<Result>,
) => Promise<Result>;

/** The library checks the states. They may be large, so the limit on input does not apply. */
async function storedStates(path: string): Promise<object[]> {
  const text = await readFile(path, 'utf8').catch((error: NodeJS.ErrnoException) => {
    throw new UsageError(`cannot read ${path}: ${systemReason(error)}`);
  });
  try {
    // A tool may have indented the objects.
    const lines = text.split(/\n(?=\{)/).map((line) => JSON.parse(line) as { format: unknown });
    return lines.filter(({ format }) => format !== COMMAND_FORMAT);
  } catch {
    throw refuseCheckpoint(`${path} is damaged, or is no checkpoint of this command`);
  }
}

/** Runs the work of a command, saves its end, and prints what `merge` needs of a shard. */
export async function storedRun(context: Context, work: (storing: Storing) => Promise<void>) {
  const { flags, merged } = context;
  const { shard } = flags;
  const checkpoint = await openCheckpoint(context, storedStates);
  const states = [...(checkpoint?.stored ?? [])];
  let [calls, saved, isDirty] = [0, -Infinity, false];

  const lines = (isFinished: boolean): object[] => {
    if (!shard) return states;
    const inputs = Object.fromEntries(
      [...context.inputs].map(([path, chunks]) => [path, Buffer.concat(chunks).toString('base64')]),
    );
    const { words } = context;
    const command: StoredCommand = { format: COMMAND_FORMAT, words, inputs, isFinished };
    return [...states, command];
  };
  const keep = (at: number, state: object) => {
    states[at] = state;
    isDirty = true;
    if (performance.now() - saved < SAVE_MILLISECONDS) return;
    checkpoint?.save(lines(false));
    saved = performance.now();
  };
  const storing: Storing = async (call) => {
    const at = calls++;
    try {
      const result = await call({
        shard,
        shards: merged?.map(({ name, states }) => ({ name, state: states[at] as never })),
        resume: states.at(at),
        onCheckpoint: checkpoint && ((state) => keep(at, state)),
      });
      if (result.state && (checkpoint ?? shard)) keep(at, result.state);
      return result;
    } catch (error) {
      throw inCheckpoint(context, error);
    }
  };

  let isFinished = false;
  try {
    await work(storing);
    isFinished = context.status === 0 && !context.signal.aborted;
  } finally {
    if (isDirty) checkpoint?.save(lines(isFinished));
  }
  if (!isFinished) checkpoint?.advise();
  if (shard) await printForMerge(context, lines(isFinished));
}

/** Ends the output of a shard. */
export async function printForMerge({ output, flags }: Context, states: readonly object[]) {
  if (flags.format === 'text') await output.write('\nFor "chainring merge":\n');
  await output.writeAll(states.map(jsonLine));
}
