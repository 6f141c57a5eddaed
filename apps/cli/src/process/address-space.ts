// V8 reserves 10 GiB of addresses for the WebAssembly memory of each thread, so as to check no bounds.
// Only flags of node itself change that, so under `ulimit -v` the program starts again with them.
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { STOP_SIGNALS } from '../context.js';

/** Checks bounds instead, in a memory of 512 MiB: twice the limit on a matrix. */
const FLAGS = ['--disable-wasm-trap-handler', '--wasm-max-mem-pages=8192'];
const THREAD_BYTES = 11 * 2 ** 30;
const WATCH_MILLISECONDS = 100;

function isShortOfAddresses(): boolean {
  try {
    const limit = /^Max address space +(\d+)/m.exec(readFileSync('/proc/self/limits', 'latin1'));
    return limit !== null && Number(limit[1]) < THREAD_BYTES * (availableParallelism() + 2);
  } catch {
    // Only Linux has the file, and enforces the limit.
    return false;
  }
}

/** Standard streams, and the descriptors that arguments name, as a shell's `<(…)` does. */
function descriptorsFor(commandLine: readonly string[]): (number | 'ignore')[] {
  const named = commandLine
    .map((word) => /\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(word))
    .flatMap((match) => (match && existsSync(match[0]) ? [Number(match[1])] : []));
  return Array.from({ length: Math.max(2, ...named) + 1 }, (_, at) =>
    at <= 2 || named.includes(at) ? at : 'ignore',
  );
}

/**
 * Runs the program in a second process if this one cannot, and ends as that does. The result is its
 * exit status, or undefined if this process is to do the work.
 */
export async function restartIfNeeded(program: string): Promise<number | undefined> {
  const { CHAINRING_PARENT: parent } = process.env;
  if (parent !== undefined) {
    // `kill -9` cannot be passed on, and an orphan would go on writing its checkpoint.
    const watch = () => process.ppid !== Number(parent) && process.kill(process.pid, 'SIGKILL');
    setInterval(watch, WATCH_MILLISECONDS).unref();
    return undefined;
  }
  if (!isShortOfAddresses() || !process.allowedNodeEnvironmentFlags.has(FLAGS[0])) return undefined;

  const { spawn } = await import('node:child_process');
  const commandLine = process.argv.slice(2);
  const child = spawn(process.execPath, [...FLAGS, ...process.execArgv, program, ...commandLine], {
    stdio: descriptorsFor(commandLine),
    env: { ...process.env, CHAINRING_PARENT: String(process.pid) },
  });
  const passOn = (signal: NodeJS.Signals) => void child.kill(signal);
  for (const signal of STOP_SIGNALS) process.on(signal, passOn);
  const end = await new Promise<number | NodeJS.Signals | undefined>((resolve) => {
    child.on('exit', (status, signal) => resolve(status ?? signal ?? 1));
    child.on('error', () => resolve(undefined));
  });
  for (const signal of STOP_SIGNALS) process.off(signal, passOn);
  if (typeof end !== 'string') return end;
  process.kill(process.pid, end);
  return 1;
}
