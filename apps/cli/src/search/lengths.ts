// One search over several lengths, which share a checkpoint and a timeout.
import type { GrayOptions, RingCode } from '@chainring/gray-map/codes';
import type { BestCode, Cell, SearchesOptions } from '@chainring/gray-map/search';
import type { Context } from '../context.js';
import { UsageError } from '../errors.js';
import { filtersOf, isRandom } from '../flags/flags.js';
import { quantumOf, type QuantumFlags } from '../flags/quantum.js';
import type { AnyFamily } from '../input/families.js';
import { fileName, readText } from '../input/files.js';
import { inCheckpoint, openCheckpoint, refuseCheckpoint } from '../long-runs/checkpoint.js';
import { printForMerge } from '../long-runs/stored-run.js';
import { openRanking, type Ranking } from './rankings.js';
import { openReport, printReport } from './report.js';
import { cellKey, searchStatus, type Result } from './verdict.js';

export interface SearchFlags extends QuantumFlags {
  /** What --min-distance says, unless that is a number. */
  readonly target?: 'table' | 'table+1';
  readonly length?: number[];
  readonly limit?: number;
  readonly all?: boolean;
  readonly histogram?: boolean;
}

/** The search may have more lengths than its checkpoint. */
async function storedStates(context: Context, path: string, lengths: readonly number[]) {
  const { readSearchStates } = await import('@chainring/gray-map/search');
  const text = await readText(context, path);
  const states = readSearchStates(text, fileName(path));
  // Saving would erase the other lines.
  if (text.split('\n').filter((line) => line.trim() !== '').length !== states.length) {
    throw refuseCheckpoint(`${path} is damaged or is no checkpoint: it holds other text too`);
  }
  const found = states.map(({ search }) => search.length);
  if (new Set(found).size < found.length || !found.every((length) => lengths.includes(length))) {
    throw refuseCheckpoint(
      `${path} is from another search: it has --length ${found.join()}, not ${lengths.join()}`,
    );
  }
  return states;
}

/** Prints each row once it is final: a cell when it is reached, and otherwise the lengths in order. */
async function openStream(context: Context, ranking: Ranking, results: Result[]) {
  const { output } = context;
  const report = await openReport(context, ranking, results, false);
  const { untilReached } = results[0].state.search;
  const shown = new Set<string>();
  const keyOf = (code: Cell & { code: RingCode }) => `${code.code.ring.length} ${cellKey(code)}`;
  let next = 0;
  // The search may hold this thread, and the rows before it should not wait for that.
  const print = (lines: Iterable<string>) => output.writeAll(lines).then(() => output.flush());
  await print([report.head]);
  return {
    onReached: (code: BestCode<AnyFamily>) => {
      shown.add(keyOf(code));
      const result = results.find(({ family }) => family.ring.length === code.code.ring.length);
      return print(report.rows(result as Result, [code]));
    },
    onFinished: async (result: Result) => {
      results[results.findIndex(({ family }) => family === result.family)] = result;
      while (!untilReached && results.at(next)?.finished) await print(report.rows(results[next++]));
    },
    async end() {
      for (const result of results.slice(next)) {
        const rest =
          untilReached && report.codesOf(result).filter((code) => !shown.has(keyOf(code)));
        await output.writeAll(report.rows(result, rest));
      }
      await output.writeAll(report.foot());
    },
  };
}

export async function searchLengths(
  context: Context<SearchFlags>,
  families: readonly AnyFamily[],
  gray: GrayOptions,
): Promise<void> {
  const { flags } = context;
  const { all, histogram, shard, limit, target, format } = flags;
  const { searchFamilies } = await import('@chainring/gray-map/search');
  const quantum = quantumOf(flags);
  const ranking = await openRanking(context, quantum !== undefined);
  if (target && !ranking.table) {
    throw new UsageError(
      `--min-distance ${target} needs ${quantum ? '--quantum-table' : '--table'} FILE`,
    );
  }
  const lengths = families.map(({ ring }) => ring.length);
  const checkpoint = await openCheckpoint(context, (path) => storedStates(context, path, lengths));
  const options: SearchesOptions<AnyFamily> = {
    ...{ ...gray, ...filtersOf(flags), all, histogram, shard, limit, quantum },
    ...(target && { minDistance: target, table: ranking.table }),
    random: isRandom(flags) ? { count: flags.random, seed: flags.seed } : undefined,
    onCheckpoint: checkpoint && ((states) => checkpoint.save(states)),
  };

  // A search that is stopped from the start checks its options and its checkpoint, and gives the title.
  const results = await searchFamilies(families, {
    ...{ ...options, threads: flags.threads, timeout: flags.timeout, signal: AbortSignal.abort() },
    resume: lengths.map((length) =>
      checkpoint?.stored.find(({ search }) => search.length === length),
    ),
    onWarning: (message) => context.warn(message),
  }).catch((error: unknown) => Promise.reject(inCheckpoint(context, error) as Error));
  // LaTeX and the table of a single length wait for their rows, so that the columns can fit them.
  const [{ search }] = results.map(({ state }) => state);
  const hasManyRows = families.length > 1 || (search.untilReached && search.targets?.length !== 1);
  const stream =
    hasManyRows && format !== 'latex' ? await openStream(context, ranking, results) : undefined;
  const ended = await searchFamilies(families, {
    ...{ ...options, ...context.runOptions(searchStatus(families)) },
    ...(stream && { onReached: stream.onReached, onFinished: stream.onFinished }),
    resume: results.map(({ state }) => state),
  });
  results.splice(0, results.length, ...ended);
  const states = results.map(({ state }) => state);
  checkpoint?.save(states);
  const isFinished = results.every(({ finished }) => finished);
  if (!isFinished) context.leaveUnfinished();
  await (stream ? stream.end() : printReport(context, ranking, results));

  if (!isFinished) checkpoint?.advise();
  if (shard) await printForMerge(context, states);
}
