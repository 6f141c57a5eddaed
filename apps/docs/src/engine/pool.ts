import { proxy, wrap } from 'comlink';
import type { Outcome, TaskControl } from './protocol.js';
import type { TaskName, TaskRequest, TaskValue } from './tasks.js';
import type { Engine } from './worker.js';

/** Milliseconds that a stopped task has to hand over what it has proven. */
const GRACE = 1000;
/** Opening a code starts this many tasks, and a kept worker has its ring factored already. */
const MAX_IDLE = 6;
const WORKER_FAILED = 'the background worker could not run; reload the page to try again';

const idle: ReturnType<typeof startThread>[] = [];

function startThread() {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return { worker, engine: wrap<Engine>(worker) };
}

/**
 * Runs a task on a worker of its own, so that a long one holds up no other. Factoring and counting
 * cannot be interrupted, so a worker that does not answer a stop in time is ended.
 */
export function runTask<Name extends TaskName>(
  name: Name,
  request: TaskRequest<Name>,
  { signal, onProgress }: TaskControl,
): Promise<Outcome<TaskValue<Name>>> {
  const thread = idle.pop() ?? startThread();
  const { worker, engine } = thread;
  return new Promise((resolve) => {
    const listening = new AbortController();
    let deadline: ReturnType<typeof setTimeout> | undefined;
    const settle = (outcome: Outcome<unknown>, isSound: boolean) => {
      if (listening.signal.aborted) return;
      listening.abort();
      clearTimeout(deadline);
      if (isSound && idle.length < MAX_IDLE) idle.push(thread);
      else worker.terminate();
      resolve(outcome as Outcome<TaskValue<Name>>);
    };
    const fail = () => settle({ fault: { message: WORKER_FAILED } }, false);
    const stop = () => {
      void engine.stop();
      deadline = setTimeout(() => settle({}, false), GRACE);
    };
    worker.addEventListener('error', fail, { signal: listening.signal });
    signal.addEventListener('abort', stop, { signal: listening.signal });
    engine.run(name, request, proxy(onProgress)).then((outcome) => settle(outcome, true), fail);
  });
}
