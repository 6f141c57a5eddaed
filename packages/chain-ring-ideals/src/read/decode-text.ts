import { InputError } from '@chainring/finite-fields';
import { argumentError } from '@chainring/finite-fields/internal';
import { checkInputSize } from '@chainring/polynomials/internal';
// A development dependency, so that the build keeps this one function: its package takes 30 ms to load.
import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';

const NOT_TEXT =
  'the input is not text; unpack an archive, save a spreadsheet as CSV, and save text as UTF-8';

/** Turns chunks, cut anywhere, into text with `\n` line ends and no byte-order mark. */
export class ChunkDecoder {
  #decoder?: InstanceType<typeof TextDecoder>;
  /** A first chunk that may be too short to hold the mark. */
  #head: number[] = [];
  #afterReturn = false;

  push(chunk: Uint8Array | string, isLast = false): string {
    if (typeof chunk !== 'string' && !ArrayBuffer.isView(chunk))
      throw argumentError('input', 'a string or a Uint8Array', chunk);
    const text = typeof chunk === 'string' ? chunk : this.#decode(chunk, isLast);
    if (text.includes('\0')) throw new InputError(NOT_TEXT, { argument: 'input', value: '\0' });
    const rest = text.replace(this.#afterReturn ? /^\n/ : /^\ufeff/, '');
    if (text) this.#afterReturn = text.endsWith('\r');
    return rest.replace(/\r\n?/g, '\n');
  }

  #decode(chunk: Uint8Array, isLast: boolean): string {
    const bytes = this.#head.length > 0 ? Uint8Array.from([...this.#head, ...chunk]) : chunk;
    const waits = !this.#decoder && bytes.length < 2 && !isLast;
    this.#head = waits ? [...bytes] : [];
    if (waits) return '';
    this.#decoder ??= new TextDecoder(getBOMEncoding(bytes) ?? 'utf-8');
    return this.#decoder.decode(bytes, { stream: !isLast });
  }
}

/**
 * The text of a file of up to 64 MiB, with `\n` line ends. It is UTF-8, unless a byte-order mark
 * says UTF-16. A byte that is not valid becomes U+FFFD, which is harmless in a title or a comment.
 */
export function decodeText(input: Uint8Array | string): string {
  if (ArrayBuffer.isView(input)) checkInputSize(input.length);
  return new ChunkDecoder().push(input, true);
}
