// One run at a time may use a checkpoint. Its lock is a hidden file beside the checkpoint, which names
// the run's host and process. The run touches the file while it lives, so that runs on other hosts
// that share the disk can tell it from the lock of a killed run, whatever their clocks say.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isSystemError } from '../errors.js';

const TOUCH_MILLISECONDS = 250;
/** A lock that nobody touches for this long is taken over. */
const PATIENCE_MILLISECONDS = 10_000;

export interface Lock {
  /** False if another run has the lock. It may have taken it over while this one was suspended. */
  isHeld(): boolean;
  release(): void;
}

/** The text of a lock and the time of its last touch. On NFS only opening a file gives fresh values. */
function readLock(path: string): { text: string; touched: number } | undefined {
  try {
    return { text: fs.readFileSync(path, 'utf8'), touched: fs.statSync(path).mtimeMs };
  } catch (error) {
    if (isSystemError(error) && ['ENOENT', 'ESTALE'].includes(error.code ?? '')) return undefined;
    throw error;
  }
}

/** Whether a lock names a process of this host that no longer exists. */
function hasEnded(text: string): boolean {
  const [host, pid] = text.split('\n');
  try {
    if (host === hostname()) process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return isSystemError(error) && error.code === 'ESRCH';
  }
}

/** Watches a lock until it shows whether its run is alive. */
async function isInUse(path: string): Promise<boolean> {
  const first = readLock(path);
  for (let waited = 0; waited < PATIENCE_MILLISECONDS; waited += TOUCH_MILLISECONDS) {
    const now = readLock(path);
    if (!now || hasEnded(now.text)) return false;
    if (now.touched !== first?.touched) return true;
    await sleep(TOUCH_MILLISECONDS);
  }
  return false;
}

/** Creates a file, and returns false if it exists. */
function createLock(path: string, text: string): boolean {
  try {
    fs.writeFileSync(path, text, { flag: 'wx' });
    return true;
  } catch (error) {
    if (isSystemError(error) && error.code === 'EEXIST') return false;
    fs.rmSync(path, { force: true });
    throw error;
  }
}

/** The lock on a checkpoint, or undefined if a living run has it. */
export async function lockCheckpoint(checkpoint: string): Promise<Lock | undefined> {
  const target = fs.existsSync(checkpoint) ? fs.realpathSync(checkpoint) : checkpoint;
  const path = join(dirname(target), `.${basename(target)}.lock`);
  const text = [hostname(), process.pid, randomUUID()].join('\n');
  while (!createLock(path, text)) {
    if (await isInUse(path)) return undefined;
    fs.rmSync(path, { force: true });
  }
  // A touch that fails does no harm, since every save asks whether the lock is still held.
  const touch = () => fs.utimes(path, new Date(), new Date(), () => undefined);
  const timer = setInterval(touch, TOUCH_MILLISECONDS).unref();
  const isHeld = () => readLock(path)?.text === text;
  return {
    isHeld,
    release() {
      clearInterval(timer);
      if (isHeld()) fs.rmSync(path, { force: true });
    },
  };
}
