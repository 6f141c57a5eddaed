import {
  averageHullDimension,
  CirculantFamily,
  countByHullDimension,
  familyNames,
} from '@chainring/hull';
import type { FamilyName } from '@chainring/hull';
import { Argument, InvalidArgumentError } from 'commander';
import { TimedOut, type Context } from '../context.js';
import { describeRefusal, UsageError } from '../errors.js';
import { formOf, isForPeople, type Flags } from '../flags/flags.js';
import * as flag from '../flags/options.js';
import { option, type Definition } from '../flags/subcommand.js';
import { familyOf, type Family } from '../input/families.js';
import { ringOf } from '../input/rings.js';
import { left, right, type Listing } from '../print/columns.js';
import { latexComment } from '../print/latex-table.js';
import { openRecords, RowQueue } from '../print/listing.js';
import { describe, fullFamilyText } from '../print/family-kinds.js';
import { capitalised, mathCell, ringText } from '../print/notation.js';
import { productText } from '../print/product.js';
import { countsRecord, jsonLine } from '../print/records.js';
import { openTable, wholeTable } from '../print/table.js';

type CountContext = Context<{ length: number[]; by?: string }>;

/** A count wider than this is not aligned, and is given its order of magnitude. */
const WIDEST_COUNT = 40;
/** A table gives the reasons for this many refusals. */
const MAX_REASONS = 3;

interface Request {
  readonly name: FamilyName;
  readonly k: number;
  readonly length: number;
}

/** One count, or why there is none. */
interface Cell extends Request {
  readonly family?: Family;
  readonly count?: string;
  readonly byHullDimension?: Map<number, bigint>;
  readonly refused?: string;
  readonly error?: unknown;
  readonly isStopped?: boolean;
}

function familyList(text: string): FamilyName[] {
  const names = [...new Set(text.split(',').map((name) => name.trim()))] as FamilyName[];
  if (names.every((name) => [...familyNames, 'linear'].includes(name))) return names;
  throw new InvalidArgumentError(`Allowed choices are ${familyNames.join(', ')}.`);
}

function countCell(context: CountContext, request: Request): Cell {
  const stopped = () => ({ ...request, refused: context.stopCause, isStopped: true });
  if (context.status !== 0) return stopped();
  const flags = { ...context.flags, k: request.k };
  try {
    return context.build('the count', () => {
      const family = familyOf(request.name, ringOf(flags, request.length), flags);
      const byHullDimension = flags.by
        ? countByHullDimension(family.ring, request.name)
        : undefined;
      return { ...request, family, byHullDimension, count: String(family.size) };
    });
  } catch (error) {
    if (error instanceof TimedOut) {
      context.leaveUnfinished();
      return { ...stopped(), error };
    }
    const refused = describeRefusal(error, context.flagNames);
    if (refused === undefined) throw error;
    return { ...request, refused, error };
  }
}

function recordOf({ name, k, length, family, count = '', refused }: Cell, flags: Flags) {
  if (!family) return { family: name, m: flags.m ?? 1, k, length, count: null, refused };
  const { m, hermitian } = family.ring;
  const { form, twist: ofForm } = family instanceof CirculantFamily ? family : {};
  const twist = ofForm?.toString() ?? family.ring.twist;
  const product = productText(family.sizeFactors)?.replaceAll('·', '*') ?? count;
  return { family: name, m, k, length, count, product, form, twist, hermitian };
}

function equationOf({ family }: Cell): string {
  const product = family && productText(family.sizeFactors);
  return product ? ` = ${product}` : '';
}

/** A line of JSON for each cell, and of CSV for each cell or each of its hull dimensions. */
async function openCountRecords(
  { flags }: CountContext,
  first: Cell[][],
): Promise<Listing<Cell[]>> {
  const fields = [
    ...['family', 'm', 'k', 'length'],
    ...(flags.by ? ['hullDimension', 'count'] : ['count', 'product']),
    ...(formOf(flags) ? ['form', 'twist'] : flags.twist ? ['twist'] : []),
    ...(flags.hermitian ? ['hermitian'] : []),
    ...(first.flat().some(({ refused }) => refused) ? ['refused'] : []),
  ];
  const csv = flags.format === 'csv' ? await openRecords('csv', { fields }) : undefined;
  const lines = (cell: Cell) => {
    const [record, counts] = [recordOf(cell, flags), cell.byHullDimension];
    if (!counts) return csv ? csv.row(record) : jsonLine(record);
    if (csv)
      return [...counts].map(([h, count]) =>
        csv.row({ ...record, hullDimension: h, count: `${count}` }),
      );
    const average = averageHullDimension(counts) ?? null;
    const byHullDimension = countsRecord(counts);
    return jsonLine({ ...record, byHullDimension, averageHullDimension: average });
  };
  return { head: '', row: (cells) => cells.flatMap(lines).join(''), foot: () => csv?.foot() ?? '' };
}

/** A table for each count by hull dimension. */
function openHullTables(context: CountContext): Listing<Cell[]> {
  const { flags, page } = context;
  const columns = [
    right(`${flags.hermitian ? 'Hermitian ' : ''}hull dimension`, ([h]: [number, bigint]) => h),
    right('count', ([, count]: [number, bigint]) => count),
  ];
  let printed = 0;
  const table = (cell: Cell) => {
    const { family, count, byHullDimension: counts } = cell;
    if (!family || !counts) return [];
    const average = averageHullDimension(counts);
    const title = [
      `${capitalised(fullFamilyText(family))}: ${count}${equationOf(cell)}.`,
      average && `The average hull dimension is ${average}.`,
    ];
    return [printed++ > 0 ? '\n' : '', ...wholeTable(context, { title, columns }, [...counts])];
  };
  return {
    head: '',
    row: (cells) => cells.flatMap(table).join(''),
    foot: (remarks = []) => remarks.map((remark) => page.prose(`\n${remark}`)).join(''),
  };
}

/** A row for each length, and a column for each family, or for each k of a single family. */
function openSizeTable(context: CountContext, model: Family, first: Cell[][], severalK: boolean) {
  const { format, length: lengths } = context.flags;
  const [cells] = first;
  const isOneFamily = cells.every(({ name }) => name === cells[0].name);
  const text = ({ count, isStopped }: Cell) =>
    count ?? (format === 'latex' ? '---' : isStopped ? 'stopped' : 'refused');
  const width = first.reduce((most, [cell]) => {
    const { length } = text(cell);
    return length > WIDEST_COUNT ? most : Math.max(most, length);
  }, 'count'.length);
  const withProduct = ([cell]: Cell[]) => {
    const count = text(cell);
    if (format === 'latex') return cell.count ? mathCell(format, count + equationOf(cell)) : count;
    const digits = count.length > WIDEST_COUNT ? `  (${count.length} digits)` : '';
    return count.padStart(width) + equationOf(cell) + digits;
  };
  const heading = ({ name, k }: Cell) =>
    isOneFamily ? mathCell(format, `k = ${k}`) : name === 'lcd' ? 'LCD' : name;
  const counts =
    cells.length > 1
      ? cells.map((cell, at) => right(heading(cell), (row: Cell[]) => text(row[at])))
      : [left(format === 'text' ? 'count'.padStart(width) : 'count', withProduct)];
  const longest = lengths.reduce((most, length) => Math.max(most, length));
  const { codes } = describe(model, isOneFamily ? model.name : 'cyclic');
  const layout = {
    title: [`${capitalised(codes)} over ${ringText(model.ring, severalK ? 'k' : model.ring.k)}`],
    columns: [
      severalK && !isOneFamily && right(mathCell(format, 'k'), ([{ k }]: Cell[]) => k),
      right('length', ([{ length }]: Cell[]) => length, { width: String(longest).length }),
      ...counts,
    ],
  };
  return openTable(context, layout, cells.length > 1 ? first : []);
}

async function printCounts(context: CountContext, names: FamilyName[]) {
  const { flags } = context;
  if (flags.by && formOf(flags))
    throw new UsageError('--by is for cyclic codes: a self-dual code is its own hull');
  const ks = [flags.k ?? 2].flat();
  const rows: Request[][] =
    names.length > 1
      ? ks.flatMap((k) => flags.length.map((length) => names.map((name) => ({ name, k, length }))))
      : flags.length.map((length) => ks.map((k) => ({ name: names[0], k, length })));
  /** The first family that could be counted. The run is refused only if there is none. */
  let model: Family | undefined;
  const failures: Cell[] = [];
  const queue = new RowQueue<Cell[]>(context, async (first) => {
    if (!isForPeople(flags.format)) return openCountRecords(context, first);
    if (flags.by) return openHullTables(context);
    return openSizeTable(context, model as Family, first, ks.length > 1);
  });
  await context.forEach(rows, (row) => {
    const cells = row.map((request) => countCell(context, request));
    model ??= cells.find(({ family }) => family)?.family;
    failures.push(...cells.filter(({ error }) => error));
    return queue.add(cells, model !== undefined);
  });
  if (!model) throw failures[0].error;
  const stop = context.status === 0 ? [] : [`Incomplete: ${context.stopCause}.`];
  const remarks = failures.flatMap(({ name, k, length, refused, isStopped }) =>
    isStopped ? [] : `Refused (${name}, k = ${k}, length ${length}): ${refused}`,
  );
  const more = remarks.length - MAX_REASONS;
  const rest = more > 0 ? [`And ${more} more; --format json gives each reason.`] : [];
  const reasons = [...stop, ...remarks.slice(0, MAX_REASONS), ...rest];
  if (flags.format !== 'latex') return queue.end(reasons);
  // The reader of a paper has no use for the reasons.
  await queue.end(
    remarks.length > 0 && !flags.by ? ['A dash stands for a count that was not made.'] : [],
  );
  await context.output.writeAll(reasons.map(latexComment));
}

export const countCommand: Definition = {
  name: 'count',
  summary: 'the number of codes in a family',
  description:
    'Count the codes of a family exactly, without listing them. Beside each count stands the ' +
    'product of the choices at each factor of x^N − 1, or each reciprocal pair of factors. ' +
    'Lists of families and of k make one table, in which a count past the limits is marked.',
  operands: [
    new Argument('<family>', `one or a list of ${familyNames.join(', ')}`).argParser(familyList),
  ],
  options: [
    flag.ring({ isRange: true, hasSeveralK: true }),
    flag.form,
    flag.group().hideHelp(),
    flag.tableFormat,
    option('--by <WHAT>', 'split the count, and give the average').choices(['hull-dimension']),
    flag.timeout,
  ],
  examples: [
    'chainring count self-dual --length 30',
    'chainring count self-orthogonal --length 6..98:4 --format latex',
    'chainring count self-dual,lcd -k 2,3,4 --length 8,16,32',
    'chainring count cyclic --length 6 -m 2 -k 3 --by hull-dimension',
    'chainring count self-dual --length 30 -m 2 --twist a --hermitian',
    'chainring count self-dual --form four-circulant --length 8..32:4',
  ],
  run: (context: CountContext, [names]) => printCounts(context, familyList(names)),
};
