// What stored proofs, searches and classifications share. Each is one line of JSON with a checksum.
import { InputError } from '@chainring/finite-fields';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import * as v from 'valibot';
import type { StoredState } from './long-run.js';

const CHECKPOINT_MILLISECONDS = 1000;

export const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const big = v.pipe(v.string(), v.digits(), v.toBigint());

export const storedShard = v.object({ index: whole, count: whole });

function toJson(value: unknown): string {
  return JSON.stringify(value, (_, each: unknown) =>
    typeof each === 'bigint' ? String(each) : each,
  );
}

const hashOf = (text: string) => bytesToHex(sha256(utf8ToBytes(text))).slice(0, 32);

/** Taken over the fields in the schema's order, so that a tool may reorder or indent them. */
export function checksumOf(contents: object): string {
  return hashOf(toJson(contents));
}

export function stateError(name: string, fault: string): InputError {
  return new InputError(`${name} ${fault}`, { argument: 'state', value: name });
}

export interface Format<Schema extends v.GenericSchema<unknown, object>> {
  /** Such as `search`, for the format `chainring-search`. */
  readonly noun: string;
  /** The latest version. */
  readonly version: number;
  /** The order of its fields belongs to the format, since the checksum depends on it. */
  readonly schema: Schema;
  /** By default {@link checksumOf}. */
  checksum?(contents: v.InferOutput<Schema>): string;
}

/** The state that holds some contents, as plain data. Fields that are not in the schema are left out. */
export function toStored<Schema extends v.GenericSchema<unknown, object>>(
  contents: object,
  format: Format<Schema>,
): StoredState {
  const parsed = v.parse(format.schema, JSON.parse(toJson(contents)));
  const text = toJson(parsed);
  const checksum = format.checksum?.(parsed) ?? hashOf(text);
  const fields = JSON.parse(text) as object;
  return { format: `chainring-${format.noun}`, version: format.version, ...fields, checksum };
}

/** The contents of a stored state, after checking them. */
export function openStored<Schema extends v.GenericSchema<unknown, object>>(
  state: unknown,
  name: string,
  wanted: Format<Schema>,
): v.InferOutput<Schema> {
  const damaged = (fault: string) => stateError(name, `is damaged: ${fault}`);
  const format = v.pipe(v.string(), v.startsWith('chainring-'));
  if (!v.is(v.object({ format, version: whole, checksum: v.string() }), state))
    throw damaged(`it lacks the format, version or checksum of a stored ${wanted.noun}`);
  const noun = state.format.replace('chainring-', '');
  if (noun !== wanted.noun)
    throw stateError(name, `is a stored ${noun}, not a stored ${wanted.noun}`);
  if (state.version > wanted.version) {
    const reach = `this release reads up to version ${wanted.version}; use a later release`;
    throw stateError(name, `has format version ${state.version}, and ${reach}`);
  }
  const { success, output, issues } = v.safeParse(wanted.schema, state);
  if (!success) throw damaged(`its field ${v.getDotPath(issues[0])} is wrong`);
  if ((wanted.checksum?.(output) ?? checksumOf(output)) === state.checksum) return output;
  throw damaged('its checksum is wrong');
}

/** Refuses to resume a checkpoint that differs from the run that is asked for. */
export function checkResumable(noun: string, difference: string | undefined): void {
  if (!difference) return;
  const fault = `the checkpoint is from another ${noun}: ${difference}`;
  throw new InputError(fault, { argument: 'resume', value: difference });
}

/**
 * A function that hands a state to `onCheckpoint` if one is due and the last has been taken. It
 * resolves when the latest has been.
 */
export function checkpointer<State>(
  state: () => State,
  onCheckpoint?: (state: State) => void | Promise<void>,
): () => Promise<void> {
  let [due, saving] = [onCheckpoint ? 0 : Infinity, Promise.resolve()];
  const save = async () => {
    const before = performance.now();
    due = Infinity;
    const current = state();
    // A state that holds many codes is saved less often.
    const interval = Math.max(CHECKPOINT_MILLISECONDS, 10 * (performance.now() - before));
    await onCheckpoint?.(current);
    due = performance.now() + interval;
  };
  return () => (performance.now() < due ? saving : (saving = save()));
}
