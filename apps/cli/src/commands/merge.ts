import type { SearchState } from '@chainring/gray-map/search';
import { InputError } from '@chainring/hull';
import { Argument } from 'commander';
import type { Context } from '../context.js';
import { UsageError } from '../errors.js';
import type { Flags } from '../flags/flags.js';
import * as flag from '../flags/options.js';
import { quantumTable, type QuantumFlags } from '../flags/quantum.js';
import type { Definition } from '../flags/subcommand.js';
import type { AnyFamily } from '../input/families.js';
import { fileName, readText } from '../input/files.js';
import { parseAs, repeatCommand, type ShardFile } from '../long-runs/repeat-command.js';
import { openRanking } from '../search/rankings.js';
import { printReport } from '../search/report.js';
import type { Result } from '../search/verdict.js';
import { classifyCommand } from './classify.js';
import { distanceCommand } from './distance.js';
import { searchCommand } from './search.js';
import { weightsCommand } from './weights.js';

const REPEATED = [classifyCommand, distanceCommand, weightsCommand];

/** The stored searches by their length, in the order in which the lengths were searched. */
async function partsByLength(files: readonly ShardFile[]) {
  const { readSearchStates } = await import('@chainring/gray-map/search');
  const parts = new Map<number, { name: string; state: SearchState }[]>();
  const lengthsOf = new Map<string, string>();
  for (const { name, text } of files) {
    const states = readSearchStates(text, name);
    const lengths = new Set(states.map(({ search }) => search.length));
    lengthsOf.set(name, [...lengths].sort((a, b) => a - b).join());
    for (const state of states) {
      const others = parts.get(state.search.length) ?? [];
      parts.set(state.search.length, others);
      others.push({ name, state });
    }
  }
  checkSameLengths(lengthsOf);
  return parts;
}

/** A file of other lengths would otherwise show only as shards that are missing at its length. */
function checkSameLengths(lengthsOf: ReadonlyMap<string, string>): void {
  const votes = new Map<string, number>();
  for (const lengths of lengthsOf.values()) votes.set(lengths, (votes.get(lengths) ?? 0) + 1);
  const files = [...lengthsOf].sort(([, a], [, b]) => (votes.get(b) ?? 0) - (votes.get(a) ?? 0));
  const [[model, usual]] = files;
  const stray = files.find(([, lengths]) => lengths !== usual);
  if (!stray) return;
  throw new UsageError(
    `${stray[0]} is from another search than ${model}: it has --length ${stray[1]}, not ${usual}`,
  );
}

/** One title and one verdict stand for all the lengths, so nothing else may differ. */
function checkSameGoal(results: readonly Result[]): void {
  const goal = ({ state }: Result) => JSON.stringify({ ...state.search, length: 0, targets: 0 });
  const stray = results.find((result) => goal(result) !== goal(results[0]));
  if (!stray) return;
  throw new UsageError(
    `the shards of length ${stray.family.ring.length} are from another search than those of ` +
      `length ${results[0].family.ring.length}; merge each search on its own`,
  );
}

/** The files to merge. The command of the shards may follow `--`, and its flags for printing then apply. */
function takeCommand(
  context: Context<QuantumFlags>,
  operands: readonly string[],
): readonly string[] {
  const { words, flags } = context;
  const tail = words.includes('--') ? words.slice(words.indexOf('--') + 1) : [];
  const given = parseAs([searchCommand, ...REPEATED], tail)?.command.opts<
    Flags & QuantumFlags & { wide?: true }
  >();
  if (!given) return operands;
  if (tail.length === operands.length)
    throw new UsageError('give the files of the shards before --');
  const { show = flags.show, table = flags.table, quantumTable = flags.quantumTable } = given;
  const format = flags.format === 'text' ? given.format : flags.format;
  context.flags = { format, show, table, quantumTable };
  if (given.wide) context.page.fitTo(Infinity);
  return operands.slice(0, -tail.length);
}

export const mergeCommand: Definition = {
  name: 'merge',
  summary: 'the result of a run from all its shards',
  description:
    'Put the shards of search, classify, distance or weights together, and print what one whole run ' +
    'would have printed. The command of that run may follow --, for its flags on printing. ' +
    'A missing, repeated, unfinished or foreign shard is refused.',
  operands: [new Argument('<file...>', 'the saved output, or the checkpoint, of each shard')],
  options: [flag.anyFormat, flag.show, flag.table, quantumTable],
  examples: [
    'chainring search self-dual --length 30 --shard 1/2 > shard-1.txt',
    'chainring search self-dual --length 30 --shard 2/2 > shard-2.txt',
    'chainring merge shard-1.txt shard-2.txt',
    'chainring merge shard-1.txt shard-2.txt -- search self-dual --length 30 --format latex',
  ],
  async run(context: Context<QuantumFlags>, operands) {
    const files: ShardFile[] = [];
    for (const path of takeCommand(context, operands))
      files.push({ name: fileName(path), text: await readText(context, path) });
    if (/"chainring-(proof|classification|command)"/.test(files[0].text))
      return repeatCommand(context, REPEATED, files);
    const { mergeShards } = await import('@chainring/gray-map/search');
    const parts = await partsByLength(files);
    const results = [...parts].map(([length, shards]) => {
      try {
        return mergeShards<AnyFamily>(shards);
      } catch (error) {
        if (parts.size === 1 || !(error instanceof InputError)) throw error;
        throw new UsageError(`at length ${length}, ${error.message}`);
      }
    });
    checkSameGoal(results);
    const ranking = await openRanking(context, results[0].state.search.quantum !== undefined);
    await printReport(context, ranking, results);
  },
};
