// One search over several lengths, which share a checkpoint and a timeout.
import type { GrayOptions } from '@chainring/gray-map/codes';
import type { SearchOptions, SearchState, Shard } from '@chainring/gray-map/search';
import type { Context } from '../context.js';
import { filtersOf, isRandom } from '../flags/flags.js';
import type { AnyFamily } from '../input/families.js';
import { fileName, readText } from '../input/files.js';
import { openAssessor } from '../print/assessment.js';
import { jsonLine } from '../print/records.js';
import { inCheckpoint, openCheckpoint, refuseCheckpoint } from './checkpoint.js';
import { openReport, printReport } from './report.js';
import { searchStatus, type Result } from './verdict.js';

export interface SearchFlags {
  readonly length?: number[];
  readonly limit?: number;
  readonly all?: boolean;
  readonly histogram?: boolean;
  readonly shard?: Shard;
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

export async function searchLengths(
  context: Context<SearchFlags>,
  families: readonly AnyFamily[],
  gray: GrayOptions,
): Promise<void> {
  const { output, flags } = context;
  const { all, histogram, shard, limit, threads, timeout } = flags;
  const { searchFamily } = await import('@chainring/gray-map/search');
  const lengths = families.map(({ ring }) => ring.length);
  const checkpoint = await openCheckpoint(context, (path) => storedStates(context, path, lengths));
  const stored = checkpoint?.stored ?? [];
  const optionsOf = (seed?: number): SearchOptions<AnyFamily> => ({
    ...{ ...gray, ...filtersOf(flags), all, histogram, shard, limit, threads, timeout },
    random: isRandom(flags) ? { count: flags.random, seed } : undefined,
  });

  // A search that is stopped from the start checks its options and its checkpoint. So a refusal
  // never comes after hours at an earlier length.
  const results: Result[] = [];
  for (const family of families) {
    // One seed repeats the whole run.
    const seed = flags.seed ?? (stored.at(0) ?? results.at(0)?.state)?.search.random?.seed;
    const options = {
      ...optionsOf(seed),
      resume: stored.find(({ search }) => search.length === family.ring.length),
      onCheckpoint: checkpoint && (() => undefined),
      signal: AbortSignal.abort(),
    };
    try {
      results.push(await searchFamily(family, options));
    } catch (error) {
      throw inCheckpoint(context, error);
    }
  }
  const states = results.map(({ state }) => state);
  checkpoint?.save(states);

  const assessor = await openAssessor(context);
  // LaTeX and the table of a single length wait for their rows, so that the columns can fit them.
  const isStreamed = families.length > 1 && flags.format !== 'latex';
  const report = isStreamed && (await openReport(context, assessor, results, false));
  if (report) await output.write(report.head);
  for (const [at, family] of families.entries()) {
    const store = (state: SearchState) => {
      states[at] = state;
      checkpoint?.save(states);
    };
    // The search holds this thread at first, and the rows before it should not wait for that.
    await output.flush();
    results[at] = await searchFamily(family, {
      ...optionsOf(states[at].search.random?.seed),
      ...context.runOptions(searchStatus(family)),
      resume: states[at],
      onCheckpoint: checkpoint && store,
    });
    store(results[at].state);
    if (!results[at].finished) context.leaveUnfinished();
    if (report) await output.writeAll(report.rows(results[at]));
  }
  await (report ? output.writeAll(report.foot()) : printReport(context, assessor, results));

  if (results.some(({ finished }) => !finished)) checkpoint?.advise();
  if (!shard) return;
  if (flags.format === 'text') await output.write('\nFor "chainring merge":\n');
  await output.writeAll(states.map(jsonLine));
}
