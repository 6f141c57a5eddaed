import { onScopeDispose, shallowReactive, watch } from 'vue';
import { runTask } from '../../engine/pool.js';
import type { Outcome, Progress } from '../../engine/protocol.js';
import type { TaskName, TaskRequest, TaskValue } from '../../engine/tasks.js';

/** Milliseconds for which the last answer stays: enough to avoid a flicker, too few to mislead. */
const LINGER = 200;

export interface Run<Value = unknown> extends Outcome<Value> {
  status: 'idle' | 'running' | 'cancelling' | 'ended';
  readonly isBusy: boolean;
  progress?: Progress;
  /** Replaces the last run, whose outcome stays for `linger` ms. Without a request it goes idle. */
  start(linger?: number): Promise<void>;
  /** Starts the run, or cancels it: one button does both, and so keeps the keyboard's focus. */
  toggle(): void;
}

/** A task that the user starts and may cancel. It ends with its component. */
export function useRun<Name extends TaskName>(
  name: Name,
  request: () => TaskRequest<Name> | undefined,
) {
  let controller: AbortController | undefined;
  onScopeDispose(() => controller?.abort());
  const forget = () => Object.assign(run, { value: undefined, fault: undefined });
  const run: Run<TaskValue<Name>> = shallowReactive({
    status: 'idle',
    get isBusy() {
      return run.status === 'running' || run.status === 'cancelling';
    },
    async start(linger = 0) {
      controller?.abort();
      const own = (controller = new AbortController());
      // A copy loses Vue's proxies, which cannot go to a worker.
      const asked = JSON.parse(JSON.stringify(request() ?? null)) as TaskRequest<Name> | null;
      Object.assign(run, { status: asked ? 'running' : 'idle', progress: undefined });
      const isCurrent = () => controller === own && run.isBusy;
      if (asked && linger) setTimeout(() => isCurrent() && forget(), linger);
      else forget();
      if (!asked) return;
      const onProgress = (progress: Progress) => isCurrent() && (run.progress = progress);
      const { value, fault } = await runTask(name, asked, { signal: own.signal, onProgress });
      if (isCurrent()) Object.assign(run, { value, fault, status: 'ended' });
    },
    toggle() {
      if (!run.isBusy) return void run.start();
      run.status = 'cancelling';
      controller?.abort();
    },
  });
  return run;
}

/** A task that runs by itself, and again whenever the content of its request changes. */
export const useAnswer: typeof useRun = (name, request) => {
  const run = useRun(name, request);
  const text = () => JSON.stringify(request());
  watch(text, () => run.start(LINGER), { immediate: true });
  return run;
};
