import { nextTurn } from '#threads';
import { JobSharing } from './job-sharing.js';
import { runSpan, type Steps } from './job.js';
import type { Settings, Timing } from './options.js';
import { Schedule } from './schedule.js';
import { releaseKernel } from './wasm.js';

/** Milliseconds between turns of the event loop. Workers wait this long for their next range. */
const TURN = 0.5;
const REPORT_INTERVAL = 100;
/**
 * Steps without jobs may run for this many milliseconds despite a stop, so that short preparations
 * finish.
 */
const GRACE = 100;

/** Turns estimated time into real time, by comparing the two over the last few seconds. */
class Forecast {
  done = 0;
  ahead?: number;
  readonly #marks: { time: number; done: number }[] = [];

  remaining(time: number): number | null {
    if (this.ahead === undefined) return null;
    if (this.#marks.push({ time, done: this.done }) > 30) this.#marks.shift();
    const [mark] = this.#marks;
    const done = this.done - mark.done;
    return this.ahead * (done > 0 ? (time - mark.time) / 1e3 / done : 1e-9);
  }
}

/**
 * Runs steps to their end, on this thread in short slices and on others beside it. It resolves to
 * undefined if the signal or the timeout comes first. No thread outlives it.
 */
export async function runSteps<Result>(
  steps: Steps<Result>,
  { threads, onlyWorkers, signal, timeout = Infinity }: Settings,
  report?: (timing: Timing) => void,
): Promise<Result | undefined> {
  const start = performance.now();
  const sharing = new JobSharing(onlyWorkers ? threads : threads - 1, onlyWorkers);
  const { pool } = sharing;
  const forecast = new Forecast();
  let [turned, reported] = [start, start];

  const isLate = () => timeout < Infinity && performance.now() - start >= 1e3 * timeout;
  const isStopped = () => signal?.aborted === true || isLate();
  const isTurnDue = () => performance.now() - turned >= TURN;
  const takeTurn = async () => {
    const now = performance.now();
    if (now - reported >= REPORT_INTERVAL) {
      reported = now;
      report?.({ elapsed: (now - start) / 1e3, remaining: forecast.remaining(now) });
    }
    await nextTurn();
    turned = performance.now();
  };

  const finish = async (schedule: Schedule): Promise<boolean> => {
    const { job } = schedule;
    const before = forecast.done;
    if (isStopped()) return false;
    sharing.join(schedule);
    for (let stoppedAt: number | undefined; !schedule.isFinished;) {
      pool.throwIfFailed();
      if (isStopped()) return false;
      const span = onlyWorkers ? undefined : schedule.take(sharing.share(schedule), stoppedAt);
      if (span) {
        const result = runSpan(job, span, 1e6 * TURN);
        schedule.complete(span, result);
        stoppedAt = result.next;
        sharing.feed();
      } else await pool.nextAnswer();
      forecast.done = before + schedule.unitsDone * job.unitCost;
      forecast.ahead = (schedule.units - schedule.unitsDone) * job.unitCost + job.laterCost;
      if (isTurnDue()) await takeTurn();
    }
    return true;
  };

  try {
    for (let step = steps.next(), next = 0; ; step = steps.next(next)) {
      if (step.done) return step.value;
      if (step.value) {
        const schedule = new Schedule(step.value);
        if (!(await finish(schedule))) return undefined;
        next = schedule.end;
      } else {
        if (isTurnDue()) await takeTurn();
        if (turned - start > GRACE && isStopped()) return undefined;
      }
    }
  } finally {
    await pool.close();
    releaseKernel();
  }
}
