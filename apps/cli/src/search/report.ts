// The output of a search over one length or several, in the order in which it is printed.
import { grayMap, type GrayMap } from '@chainring/gray-map/codes';
import type { BestCode, UnprovenCode } from '@chainring/gray-map/search';
import { RingLinearCode } from '@chainring/hull';
import type { Context } from '../context.js';
import { isForPeople, type Format } from '../flags/flags.js';
import type { AnyFamily } from '../input/families.js';
import { codeColumns } from '../print/code-columns.js';
import { factorLegend } from '../print/code-text.js';
import { left, right } from '../print/columns.js';
import { describe } from '../print/family-kinds.js';
import { openListing, type Layout } from '../print/listing.js';
import { yesOrNo } from '../print/notation.js';
import { countsRecord, positionFields, type Fields } from '../print/records.js';
import { MAX_INDEX_DIGITS, wholeTable } from '../print/table.js';
import type { Ranked, Ranking } from './rankings.js';
import {
  absenceOf,
  cellKey,
  hasReachedCell,
  ENDLESS,
  titleOf,
  verdictOf,
  type Result,
} from './verdict.js';

/** The columns of a table fit its rows if there are at most this many. */
const MAX_MEASURED_ROWS = 5000;

type Found = (Omit<BestCode<AnyFamily>, 'witness'> | UnprovenCode<AnyFamily>) &
  Pick<Row, 'witness'>;

interface Row extends Ranked {
  readonly witness?: readonly number[];
  readonly histogram?: ReadonlyMap<number, bigint>;
  readonly result: Result;
}

function mapOfSearch({ family, state }: Result): GrayMap {
  const { binary, basis, fieldBasis } = state.search;
  const overField = { grayMap: state.search.grayMap, basis };
  return grayMap(family.ring, binary ? { ...overField, binary, fieldBasis } : overField);
}

function* rowsOf(result: Result, ranking: Ranking, codes: Iterable<Found>): Generator<Row> {
  const map = mapOfSearch(result);
  for (const code of codes) {
    const bounds = 'distance' in code ? { lower: code.distance, upper: code.distance } : code;
    const row = { ...code, ...bounds, result, map };
    yield { ...row, assessment: ranking.assess(row) };
  }
}

/** With targets, a row is a cell that has been reached. Unproven codes show only if there is none. */
function* codesOf(result: Result, results: readonly Result[]): Generator<Found> {
  yield* result.codes ?? result.best;
  if (!hasReachedCell(results)) yield* result.unproven;
}

function hasRows({ best, unproven }: Result): boolean {
  return best.length + unproven.length > 0;
}

/** The fields that say which search found a code. */
function circumstancesOf({ search: { random }, shard }: Result['state'], map: GrayMap) {
  return {
    ...map.toJSON(),
    ...(random && random.count < ENDLESS && { random: random.count }),
    ...(random && { seed: random.seed }),
    ...(shard.count > 1 && { shard: `${shard.index}/${shard.count}` }),
  };
}

function recordOf(row: Row, ranking: Ranking, format: Format): Fields {
  const { result, dimension, histogram } = row;
  const bars = histogram && [...histogram].map((bar) => bar.join(':')).join(' ');
  const bound = result.bounds.find((each) => cellKey(each) === cellKey(row));
  return {
    family: result.family.name,
    ...positionFields(row.code, row),
    dimension,
    ...circumstancesOf(result.state, row.map),
    ...ranking.record(row),
    witness: row.witness,
    proven: result.proven,
    histogram: histogram && format === 'json' ? countsRecord(histogram) : bars,
    familyBound: result.finished ? undefined : bound?.upper,
  };
}

async function layoutOf(
  { flags }: Context,
  ranking: Ranking,
  results: readonly Result[],
): Promise<Layout<Row>> {
  const { format } = flags;
  const [{ family, state }] = results;
  const { search } = state;
  const map = mapOfSearch(results[0]);
  const { kind, fields } = describe(family);
  const longest = results.reduce((a, b) => (b.family.ring.length > a.family.ring.length ? b : a));
  const indexWidth = Math.max(
    ...results.map((each) => `${describe(each.family).size ?? 0}`.length),
  );
  const ofCodes = await codeColumns(flags);
  const order = ({ code }: Row) => (code instanceof RingLinearCode && code.group?.order) || '-';
  const isAuto = search.group === 'auto';
  // A best code in a form, and a code with its group, stay in one cell, which other commands read.
  const isOneCell =
    format === 'text' && (kind === 'invariant' || (kind === 'circulant' && !search.all));
  return {
    title: [
      titleOf(results[0], ranking.by(map)),
      kind === 'cyclic' && factorLegend(flags, results.length === 1 ? family.ring : undefined),
    ],
    columns: [
      right('length', ({ code }) => code.ring.length, { shared: 'length' }),
      ...ranking.columns(family, map, 3 * String(mapOfSearch(longest).length).length + 6),
      !search.all &&
        !search.untilReached &&
        left('proven', ({ result }) => yesOrNo(result.proven), { shared: null }),
      kind === 'cyclic' &&
        indexWidth <= MAX_INDEX_DIGITS &&
        right('index', ({ index }) => index, { width: indexWidth }),
      fields[0] === 'draw' && right('draw', ({ index }) => index, { width: 8 }),
      isAuto && right('order', order, { shared: 'group order' }),
      ...(isOneCell ? [ofCodes.any] : describe(longest.family).columns(ofCodes)),
    ],
    code: ({ code }) => code,
    record: (row) => recordOf(row, ranking, format),
    fields: [
      'family',
      ...fields,
      ...Object.keys(circumstancesOf(state, map)),
      ...ranking.fields,
      'proven',
      ...(search.histogram && !search.all ? ['histogram'] : []),
    ],
    // The codes of `auto` differ in which of these they have.
    csvFields: [
      'witness',
      'familyBound',
      ...ranking.csvFields,
      ...(isAuto ? ['group', 'twist', 'steps'] : []),
    ],
  };
}

function histogramTable(context: Context, results: readonly Result[]): string[] {
  const [{ format }, { limit, quantum }] = [context.flags, results[0].state.search];
  const rows = results.flatMap(({ family, best }) =>
    best.flatMap(({ dimension, quantum, histogram = [] }) => {
      const cell = quantum ? [quantum.dimension, quantum.ebits] : [dimension];
      return [...histogram].map((bar) => [family.ring.length, ...cell, ...bar]);
    }),
  );
  if (!isForPeople(format) || limit || rows.length === 0) return [];
  const counted = results.every(({ proven }) => proven) ? 'codes' : 'codes met';
  const ofCell = quantum ? ['logical', 'ebits'] : ['dimension'];
  const headings = ['length', ...ofCell, 'distance', counted];
  const columns = headings.map((heading, at) => right(heading, (row: (typeof rows)[0]) => row[at]));
  const title = [format === 'latex' && 'The codes at each distance.'];
  return ['\n', ...wholeTable(context, { title, columns }, rows)];
}

/**
 * @param results The search at each length. They may go on until the foot is asked for.
 * @param isFitted Whether their rows are final, and the columns are to fit them.
 */
export async function openReport(
  context: Context,
  ranking: Ranking,
  results: readonly Result[],
  isFitted: boolean,
) {
  const { format } = context.flags;
  const { untilReached } = results[0].state.search;
  const known: Row[] = [];
  const fits = isFitted && isForPeople(format) && (untilReached ?? results.every(hasRows));
  for (const result of fits ? results : []) {
    for (const row of rowsOf(result, ranking, codesOf(result, results)))
      if (known.push(row) > MAX_MEASURED_ROWS) break;
  }
  if (known.length > MAX_MEASURED_ROWS) known.length = 0;
  const listing = await openListing(context, await layoutOf(context, ranking, results), known);
  return {
    head: listing.head,
    /** By default, all rows of a result. */
    *rows(result: Result, codes?: Iterable<Found>) {
      if (!untilReached && !hasRows(result) && listing.emptyRow)
        yield listing.emptyRow(String(result.family.ring.length), absenceOf(result));
      for (const row of rowsOf(result, ranking, codes ?? codesOf(result, results)))
        yield listing.row(row);
    },
    codesOf: (result: Result) => [...codesOf(result, results)],
    foot() {
      const verdict = verdictOf(results, context.stopCause, ranking.meetsAll());
      const foot = listing.foot([...verdict, ...ranking.legend()]);
      const histogram = histogramTable(context, results);
      return format === 'latex' ? [foot, ...histogram] : [...histogram, foot];
    },
  };
}

/** Prints searches that are over. Text of several lengths is laid out as if it came row by row. */
export async function printReport(context: Context, ranking: Ranking, results: Result[]) {
  const { output, flags } = context;
  const isFitted = results.length === 1 || flags.format === 'latex';
  const report = await openReport(context, ranking, results, isFitted);
  await output.write(report.head);
  for (const result of results) await output.writeAll(report.rows(result));
  await output.writeAll(report.foot());
}
