import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { InputError } from '@chainring/hull';
import type { Context } from '../context.js';
import { isSystemError, systemReason, UsageError } from '../errors.js';
import { jsonLine } from '../print/records.js';
import { WriteError } from '../process/output.js';
import { lockCheckpoint } from './checkpoint-lock.js';

/** The errors of a path that is right, on a device or under a limit that leaves no room. */
const NO_ROOM = ['EFBIG', 'ENOSPC', 'EDQUOT'];

/** A file with the states of a run: a line of JSON for each length of a search, or for each code. */
export interface Checkpoint<State> {
  /** The states that the file held. */
  readonly stored: readonly State[];
  /** A failure stops the run, which still prints what it has. */
  save(states: readonly State[]): void;
  /** Ends the text of a stopped run with the way to go on. */
  advise(): void;
}

export function refuseCheckpoint(fault: string): UsageError {
  return new UsageError(`${fault}; it is left untouched, so give --checkpoint another file`);
}

/** A library's refusal to resume, with the name of the file. Any other error stays as it is. */
export function inCheckpoint({ flags }: Context, error: unknown): unknown {
  const isRefusal = error instanceof InputError && ['resume', 'state'].includes(error.argument);
  return isRefusal ? refuseCheckpoint(`${flags.checkpoint}: ${error.message}`) : error;
}

/** Replaces a file only when all of the new text is on the disk. It keeps links and permissions. */
function replaceFile(path: string, text: string): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  const target = old ? fs.realpathSync(path) : path;
  const temporary = `${target}.${randomBytes(4).toString('hex')}`;
  try {
    fs.writeFileSync(temporary, text, { flag: 'wx', mode: old?.mode, flush: true });
    if (old && old.mode !== fs.statSync(temporary).mode) fs.chmodSync(temporary, old.mode);
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** Locks the file of --checkpoint for this run, and reads it if it exists. It saves nothing yet. */
export async function openCheckpoint<State extends object>(
  context: Context,
  read: (path: string) => Promise<State[]>,
): Promise<Checkpoint<State> | undefined> {
  const { checkpoint: path, format } = context.flags;
  if (path === undefined) return undefined;
  if (path === '' || path === '-') throw new UsageError('--checkpoint needs the name of a file');
  if (fs.existsSync(path) && !fs.statSync(path).isFile())
    throw refuseCheckpoint(`${path} is not a file`);
  let hasSaved = false;
  const fail = (error: unknown): WriteError => {
    if (!isSystemError(error)) throw error;
    const kept = fs.existsSync(path) ? '; it still holds the last good save' : '';
    const message = `cannot write the checkpoint ${path}: ${systemReason(error)}${kept}`;
    // A path that never worked is bad input, and one that stops working is not.
    if (!hasSaved && !NO_ROOM.includes(error.code ?? '')) throw new UsageError(message);
    return new WriteError(message);
  };
  const inUse = `another run is using the checkpoint ${path}`;
  const refusal = new UsageError(`${inUse}; wait for its end, or give --checkpoint another file`);
  const lock = await lockCheckpoint(path).catch((error) => Promise.reject(fail(error)));
  if (!lock) throw refusal;
  context.atEnd.push(() => lock.release());
  const exists = fs.existsSync(path);
  return {
    stored: exists ? await read(path) : [],
    save(states) {
      // A signal that came during a save would be lost without a handler of our own.
      context.catchInterrupt();
      try {
        if (lock.isHeld()) {
          replaceFile(path, states.map(jsonLine).join(''));
          hasSaved = true;
        } else if (hasSaved)
          context.stopAfterFailedSave(new WriteError(`${inUse} now, so this one stops`));
        else throw refusal;
      } catch (error) {
        context.stopAfterFailedSave(fail(error));
      }
    },
    advise() {
      if (format !== 'text' || !(exists || hasSaved)) return;
      context.output.queue(`The same command goes on from ${path}.\n`);
    },
  };
}
