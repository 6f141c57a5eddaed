import type { Writable } from 'node:stream';
import type { Timing } from '@chainring/gray-map/distance';
import { SingleBar } from 'cli-progress';

/** No bar is shown until the terminal has been still for this long. */
const QUIET_MILLISECONDS = 400;
const STEPS = 1000;

/** How far a computation is: a fraction from 0 to 1, and a few words. */
export type Status = readonly [number, string];

/** The one progress bar of a run, on standard error if that is a terminal. */
export class Progress {
  /** Undefined if there is no terminal. */
  show?: (status: Status) => void;
  #bar?: SingleBar;
  #stillSince = performance.now();

  readonly #eraseNotice?: () => void;

  constructor(eraseNotice?: () => void) {
    this.#eraseNotice = eraseNotice;
  }

  async openOn(stream: Writable): Promise<void> {
    const { SingleBar } = (await import('cli-progress')).default;
    this.show = ([fraction, status]) => {
      const value = Math.floor(STEPS * fraction);
      if (this.#bar) return this.#bar.update(value, { status });
      if (performance.now() - this.#stillSince < QUIET_MILLISECONDS) return;
      this.#bar = new SingleBar({
        stream,
        format: '{bar} {status}',
        barsize: 16,
        barCompleteChar: '█',
        barIncompleteChar: '░',
        clearOnComplete: true,
        // This cuts a long line short, and leaves no terminal mode to restore after a kill.
        linewrap: true,
      });
      this.#bar.start(STEPS, value, { status });
    };
  }

  /** Makes room for other text on the terminal. */
  erase(): void {
    this.#eraseNotice?.();
    this.#bar?.stop();
    this.#bar = undefined;
    this.#stillSince = performance.now();
  }
}

const UNITS = [
  ['years', 365.25 * 86400],
  ['days', 86400],
  ['h', 3600],
  ['min', 60],
] as const;

function duration(seconds: number): string {
  if (seconds > 1000 * UNITS[0][1]) return 'over 1000 years';
  const [unit, size] = UNITS.find(([, each]) => seconds >= 2 * each) ?? ['s', 1];
  return `about ${Math.ceil(seconds / size)} ${unit}`;
}

/** How far a computation is by its own estimate of the time, after what it knows so far. */
export function timed({ elapsed, remaining }: Timing, known: string): Status {
  if (remaining === null) return [0, known];
  return [elapsed / (elapsed + remaining), `${known}, ${duration(remaining)} left`];
}
