import { writeFileSync } from 'node:fs';
import { Writable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { systemReason } from '../errors.js';

const BATCH_CHARACTERS = 2 ** 15;
const BATCH_MILLISECONDS = 50;

/** Results that could not be stored, as on a full disk. */
export class WriteError extends Error {}

/** A stream to an open file. Node's own for standard output takes a short write for a whole one. */
export function fileStream(descriptor: number): Writable {
  return new Writable({
    write(chunk: Buffer, _, done) {
      try {
        writeFileSync(descriptor, chunk);
      } catch (error) {
        return done(error as Error);
      }
      done();
    },
  });
}

/** Standard output in batches. A writer that awaits each call never runs ahead of the reader. */
export class Output {
  readonly #stream: Writable;
  readonly #onClose: () => void;
  readonly #beforeSend: () => void;
  #batch = '';
  #batchStart = 0;
  #timer?: NodeJS.Timeout;
  #sent = Promise.resolve();
  #failure?: NodeJS.ErrnoException;

  constructor(stream: Writable, onClose: () => void, beforeSend: () => void) {
    this.#stream = stream;
    this.#onClose = onClose;
    this.#beforeSend = beforeSend;
    stream.on('error', (error) => this.#close(error));
  }

  /** Whether further text would be lost. */
  get isClosed(): boolean {
    return this.#failure !== undefined;
  }

  async write(text: string): Promise<void> {
    this.queue(text);
    const isOld = performance.now() - this.#batchStart >= BATCH_MILLISECONDS;
    if (this.#batch.length < BATCH_CHARACTERS && !isOld) return this.#sent;
    await this.flush();
    // A file takes writes at once, so without this turn a signal would never get through.
    await nextTurn();
  }

  async writeAll(pieces: Iterable<string>): Promise<void> {
    for (const piece of pieces) {
      if (this.isClosed) return;
      await this.write(piece);
    }
  }

  /** Adds a short text, for a caller that cannot wait. */
  queue(text: string): void {
    this.#batch += text;
    if (this.#timer) return;
    this.#batchStart = performance.now();
    // The next result may be long in coming, and must not hold back this one.
    this.#timer = setTimeout(() => this.#send(), BATCH_MILLISECONDS);
  }

  /** Waits until all is written. A closed pipe is no error: the reader has what it wanted. */
  async flush(): Promise<void> {
    this.#send();
    await this.#sent;
    if (!this.#failure || ['EPIPE', 'ECONNRESET'].includes(this.#failure.code ?? '')) return;
    throw new WriteError(`cannot write the results: ${systemReason(this.#failure)}`);
  }

  #send(): void {
    const batch = this.#batch;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#batch = '';
    if (batch === '' || this.isClosed) return;
    this.#beforeSend();
    this.#sent = new Promise((resolve) => {
      this.#stream.write(batch, (error) => {
        if (error) this.#close(error);
        resolve();
      });
    });
  }

  #close(error: Error): void {
    this.#failure ??= error;
    this.#onClose();
  }
}
