// Some algebra holds the main thread for seconds, and no progress bar can move meanwhile. Another
// thread notices that, and counts the seconds on the terminal.
import { Worker } from 'node:worker_threads';

const BEAT_MILLISECONDS = 250;

/** state[0] counts the beats of the main thread, and state[1] is 1 while a notice is shown. */
const WATCHER = `
  const { workerData: state } = require('node:worker_threads');
  const { writeSync } = require('node:fs');
  let [seen, missed] = [-1, 0];
  setInterval(() => {
    const beats = Atomics.load(state, 0);
    [seen, missed] = [beats, beats === seen ? missed + 1 : 0];
    const seconds = (missed * ${BEAT_MILLISECONDS}) / 1000;
    if (seconds < 1) return;
    Atomics.store(state, 1, 1);
    writeSync(2, '\\rworking, ' + Math.floor(seconds) + ' s\\x1b[K');
  }, ${BEAT_MILLISECONDS});`;

/** Starts to watch, and returns what erases the notice. */
export function watchForBusyThread(): () => void {
  const state = new Int32Array(new SharedArrayBuffer(8));
  const erase = () => {
    Atomics.add(state, 0, 1);
    if (Atomics.exchange(state, 1, 0)) process.stderr.write('\r\x1b[K');
  };
  // The default would take 512 MiB of what `ulimit -v` allows.
  const resourceLimits = { codeRangeSizeMb: 16 };
  const watcher = new Worker(WATCHER, {
    eval: true,
    workerData: state,
    execArgv: [],
    resourceLimits,
  });
  // The work does not depend on the notice.
  watcher.on('error', () => undefined).unref();
  setInterval(erase, BEAT_MILLISECONDS).unref();
  return erase;
}
