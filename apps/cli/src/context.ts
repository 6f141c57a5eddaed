import type { Readable, Writable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import type { RunOptions } from '@chainring/gray-map/distance';
import type { Flags } from './flags/flags.js';
import { Page } from './print/page.js';
import { Output } from './process/output.js';
import { Progress, type Status } from './process/progress.js';

/** A small code is built even if the time is up, so that it gets its first bounds. */
const GRACE_SECONDS = 0.8;
/** No algebra takes this long. */
const LONGEST_WATCH_SECONDS = 1e6;
/** Work that prints nothing lets signals through this often. */
const TURN_MILLISECONDS = 100;

export const TIMED_OUT = 3;
export const INTERRUPTED = 130;
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

type Stream = Writable & { readonly isTTY?: boolean; readonly columns?: number };

/** All that a run takes from its process. */
export interface Host {
  openStdin(): Readable & { readonly isTTY?: boolean };
  readonly stdout: Stream;
  readonly stderr: Stream;
  /** Whether another program reads the output, and so may be writing to the terminal. */
  readonly isPiped?: boolean;
  /** Erases what the process itself has put on the terminal. */
  readonly eraseNotice?: () => void;
  /** From this call on, Ctrl-C, SIGTERM and SIGHUP call `stop` instead of ending the process. */
  onInterrupt(stop: (cause: string) => void): void;
}

/** The timeout came before there was anything to print. */
export class TimedOut extends Error {}

/** One run of a command: its flags, its streams, and what may stop it before its end. */
export class Context<OwnFlags = unknown> {
  readonly host: Host;
  readonly output: Output;
  readonly page = new Page();
  readonly progress: Progress;
  /** The values and the names of the command's flags, once the command line is parsed. */
  flags = {} as Flags & OwnFlags;
  flagNames: readonly string[] = [];
  /** The command line, and for a shard the contents of its files. A merge reads these again. */
  words: readonly string[] = [];
  readonly inputs = new Map<string, Uint8Array[]>();
  /** In a merge, what each shard has stored. */
  merged?: readonly { readonly name: string; readonly states: readonly object[] }[];
  /** Called when the command ends, with a result or with an error. */
  readonly atEnd: (() => void)[] = [];
  readonly #controller = new AbortController();
  readonly #start = performance.now();
  #catchesInterrupt = false;
  #interruptedBy?: string;
  #failedSave?: Error;
  #unfinished = false;

  constructor(host: Host) {
    this.host = host;
    this.progress = new Progress(host.eraseNotice);
    this.output = new Output(
      host.stdout,
      () => this.#controller.abort(),
      () => (host.stdout.isTTY || host.isPiped) && this.progress.erase(),
    );
  }

  warn(message: string): void {
    this.progress.erase();
    this.host.stderr.write(`chainring: warning: ${message}\n`);
  }

  /** Aborted by Ctrl-C, and when nobody reads the output any more. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get status(): number {
    if (this.#interruptedBy) return INTERRUPTED;
    return this.#unfinished && !this.signal.aborted ? TIMED_OUT : 0;
  }

  /** Why a computation ended early. */
  get stopCause(): string {
    const { shard } = this.flags;
    if (shard && this.status === 0 && !this.#failedSave)
      return `this is only shard ${shard.index}/${shard.count}`;
    return `stopped by ${this.#interruptedBy ?? (this.#failedSave ? 'a failed save' : '--timeout')}`;
  }

  /** The error to end the run with, once the results are printed. */
  get failedSave(): Error | undefined {
    return this.#failedSave;
  }

  /** Stops the work as Ctrl-C does, since no more of it could be saved. */
  stopAfterFailedSave(error: Error): void {
    this.#failedSave ??= error;
    this.#controller.abort();
  }

  /** Records that a result is partial or missing, for the exit status. */
  leaveUnfinished(): void {
    this.#unfinished = true;
  }

  /** The options for a long computation. One timeout covers all the computations of a run. */
  runOptions<Now>(status: (now: Now) => Status): RunOptions<Now> {
    this.catchInterrupt();
    const { show } = this.progress;
    return {
      threads: this.flags.threads,
      timeout: this.#secondsLeft(),
      signal: this.signal,
      onProgress: show && ((now) => show(status(now))),
    };
  }

  /** Does algebra that cannot pause, and abandons it and the run if the timeout comes first. */
  build<Value>(what: string, make: () => Value): Value {
    const seconds = this.#secondsLeft();
    if (seconds === undefined || seconds > LONGEST_WATCH_SECONDS) return make();
    try {
      const timeout = Math.ceil(1000 * Math.max(seconds, GRACE_SECONDS));
      return runInNewContext('make()', { make }, { timeout, displayErrors: false }) as Value;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      throw new TimedOut(`stopped by --timeout before ${what} was built; nothing is proven`);
    }
  }

  /** Works through items until the run is stopped. The first is always begun. */
  async forEach<Item>(
    items: Iterable<Item> | AsyncIterable<Item>,
    work: (item: Item, position: number) => Promise<void>,
    { isStoppable = true } = {},
  ): Promise<void> {
    const total = Array.isArray(items) ? items.length : Infinity;
    let [position, turned] = [0, performance.now()];
    for await (const item of items) {
      if (performance.now() - turned > TURN_MILLISECONDS) {
        if (!this.host.isPiped) this.progress.show?.([position / total, `${position} done`]);
        await nextTurn();
        turned = performance.now();
      }
      if (position > 0 && isStoppable) {
        if (this.signal.aborted || this.#secondsLeft() === 0) return this.leaveUnfinished();
        this.catchInterrupt();
      }
      await work(item, position++);
    }
  }

  #secondsLeft(): number | undefined {
    const { timeout } = this.flags;
    if (timeout === undefined) return undefined;
    return Math.max(0, timeout - (performance.now() - this.#start) / 1000);
  }

  /**
   * A handler runs only between steps of the algebra, and at great lengths one step takes long. So
   * Ctrl-C is left to end the process at once until there is a partial result to save.
   */
  catchInterrupt(): void {
    if (this.#catchesInterrupt) return;
    this.#catchesInterrupt = true;
    this.host.onInterrupt((cause) => {
      this.#interruptedBy ??= cause;
      this.#controller.abort();
    });
  }
}
