import { createReadStream } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import type { Context } from '../context.js';
import { errorIn, isSystemError, systemReason, UsageError } from '../errors.js';

/** The name of a file in a message or a title, where a control character would act. */
export function fileName(path: string): string {
  return path === '-' ? 'standard input' : path.replace(/\p{Cc}/gu, '\ufffd');
}

/** The bytes of a file, or of standard input for `-`. Stopping the run ends them with an error. */
export async function* chunksOf(context: Context, path: string): AsyncGenerator<Uint8Array> {
  const { inputs, flags, merged } = context;
  if (merged && inputs.has(path)) return yield* inputs.get(path) ?? [];
  // The table belongs to the printing, which the merge does under its own flags.
  const kept = flags.shard && path !== flags.table ? new Array<Uint8Array>() : undefined;
  if (kept) inputs.set(path, kept);
  const stream = path === '-' ? context.host.openStdin() : createReadStream(path);
  try {
    for await (const chunk of addAbortSignal(context.signal, stream) as AsyncIterable<Uint8Array>) {
      kept?.push(chunk);
      yield chunk;
      // The program that writes to us may wait for these answers before it sends more.
      if (path === '-') await context.output.flush();
    }
  } catch (error) {
    if (!isSystemError(error)) throw error;
    throw new UsageError(`cannot read ${fileName(path) || '""'}: ${systemReason(error)}`);
  }
}

/** Reading stops at the limit, since a pipe or a device does not tell its size. */
export async function readWhole(path: string, source: AsyncIterable<Uint8Array>) {
  const { checkInputSize } = await import('@chainring/gray-map/formats');
  const chunks = [];
  let size = 0;
  for await (const chunk of source) {
    checkInputSize((size += chunk.length), fileName(path));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** What a function makes of the text of a whole file. */
export async function parseFile<Value>(
  context: Context,
  path: string,
  parse: (text: string) => Value,
) {
  const { decodeText } = await import('@chainring/gray-map/formats');
  const bytes = await readWhole(path, chunksOf(context, path));
  try {
    return parse(decodeText(bytes));
  } catch (error) {
    throw errorIn(fileName(path), error);
  }
}

export const readText = (context: Context, path: string) => parseFile(context, path, String);
