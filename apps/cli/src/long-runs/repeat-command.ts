// The merge of the shards of `distance`, `weights` and `classify`: their command runs again, on the
// files that they stored, and the library answers it from their states.
import { Command } from 'commander';
import type { Context } from '../context.js';
import { UsageError } from '../errors.js';
import type { QuantumFlags } from '../flags/quantum.js';
import { flagNamesOf, parserOf, type Definition } from '../flags/subcommand.js';
import { COMMAND_FORMAT, type StoredCommand } from './stored-run.js';

export interface ShardFile {
  readonly name: string;
  readonly text: string;
}

/** Parses a command line that names one of some commands. */
export function parseAs(definitions: readonly Definition[], [name, ...words]: readonly string[]) {
  const definition = definitions.find((each) => each.name === name);
  if (!definition) return undefined;
  const quiet = new Command().exitOverride().configureOutput({ outputError: () => undefined });
  return { definition, command: parserOf(definition, quiet).parse(words, { from: 'user' }) };
}

/** The states in a checkpoint or in the output of a shard, and the command that follows them. */
function contentsOf({ name, text }: ShardFile) {
  const lines = text.split(/[\r\n]+/).filter((line) => /^\s*\{.*"format": ?"chainring-/.test(line));
  try {
    const states = lines.map((line) => JSON.parse(line) as Partial<StoredCommand>);
    const { format, words, inputs, isFinished } = states.pop() ?? {};
    if (format === COMMAND_FORMAT && Array.isArray(words) && inputs)
      return { name, states, words: words.map(String), inputs, isFinished };
  } catch {
    throw new UsageError(`${name} is damaged: what it stores is cut short or is not JSON`);
  }
  throw new UsageError(`${name} is cut short, or is no shard of the same command as the others`);
}

/** The flags for printing are those of the merge, which has none for effort or shards. */
export async function repeatCommand(
  context: Context<QuantumFlags>,
  definitions: readonly Definition[],
  files: readonly ShardFile[],
): Promise<void> {
  const { format, show, table, quantumTable } = context.flags;
  const shards = files.map(contentsOf);
  const [first] = shards;
  for (const { name, words, states, isFinished } of shards) {
    if (!isFinished) throw new UsageError(`${name} is unfinished: run its shard to the end`);
    const stray = `${name} is from another run than ${first.name}: it`;
    if (words[0] !== first.words[0])
      throw new UsageError(`${stray} is of "${words[0]}", not of "${first.words[0]}"`);
    if (states.length !== first.states.length)
      throw new UsageError(`${stray} has ${states.length} codes, not ${first.states.length}`);
  }
  const parsed = parseAs(definitions, first.words);
  if (!parsed) throw new UsageError(`${first.name} is damaged: it names no command with shards`);
  const { definition, command } = parsed;
  // This refuses a format that the command lacks.
  command.options.find(({ long }) => long === '--format')?.parseArg?.(format, undefined);
  const { shard, checkpoint, timeout, threads } = context.flags;
  const printing = { format, show, table, quantumTable };
  context.flags = { ...command.opts(), ...printing, shard, checkpoint, timeout, threads };
  context.flagNames = flagNamesOf(command);
  context.merged = shards;
  for (const [path, bytes] of Object.entries(first.inputs))
    context.inputs.set(path, [Buffer.from(String(bytes), 'base64')]);
  await definition.run(context, command.args);
}
