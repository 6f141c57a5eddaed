// The file that each of the explorer's Web Workers loads. A worker has one task at a time.
import { expose, releaseProxy, type Remote } from 'comlink';
import type { TaskControl } from './protocol.js';
import { perform, type TaskName, type TaskRequest } from './tasks.js';

let running: AbortController | undefined;

const engine = {
  async run(name: TaskName, request: TaskRequest<TaskName>, report: TaskControl['onProgress']) {
    running = new AbortController();
    const outcome = await perform(name, request, { signal: running.signal, onProgress: report });
    (report as Remote<typeof report>)[releaseProxy]();
    return outcome;
  },

  stop(): void {
    running?.abort();
  },
};

export type Engine = typeof engine;

expose(engine);
