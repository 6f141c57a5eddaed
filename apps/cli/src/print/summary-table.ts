// One table of the answers to a question about several codes.
import { CyclicCode } from '@chainring/hull';
import type { Context } from '../context.js';
import { nameOf, type Subject } from '../input/subjects.js';
import { codeColumns } from './code-columns.js';
import { factorLegend } from './code-text.js';
import { left, right, type Column, type Columns } from './columns.js';
import { RowQueue } from './listing.js';
import { mapText, ringText } from './notation.js';
import { nameColumn, openTable, textIn } from './table.js';

/** The cells of one row, each with its column. All rows of a table have the same columns. */
type Line = readonly Column<void>[];

/** What the table says about one code. */
export interface Summary {
  readonly lines: readonly Line[];
  remarks(): string[];
}

export function summaryLine<Row>(columns: Columns<Row>, row: Row): Line {
  return columns.flatMap((column) => (column ? { ...column, cell: () => column.cell(row) } : []));
}

type Row = Subject & { readonly number: number; readonly line: Line };

function ringCell({ code, linear }: Row): string {
  if (!code) return linear.field.toString();
  const { twist } = code.ring;
  return ringText(code.ring) + (twist ? `, twist ${twist}` : '');
}

async function openSummaries(context: Context, rows: Row[], areAll: boolean) {
  const { flags } = context;
  const { format } = flags;
  const plain = (heading: string, text: (row: Row) => string, shared: string) =>
    left(heading, (row: Row) => textIn(format, text(row)), { shared });
  const isHermitian = (row: Row) => (row.code ? row.code.ring.hermitian : row.hermitian);
  const ofCodes = await codeColumns(flags);
  const columns = [
    right(format === 'latex' ? '$i$' : '#', ({ number }: Row) => number, { width: 4 }),
    nameColumn(format, rows, nameOf),
    plain('ring', ringCell, 'over'),
    plain('image', ({ map }) => (map ? mapText(map) : '-'), 'image'),
    (!areAll || rows.some(isHermitian)) &&
      plain('product', (row) => (isHermitian(row) ? 'Hermitian' : 'Euclidean'), 'inner product'),
    ...rows[0].line.map((column, at) => ({ ...column, cell: (row: Row) => row.line[at].cell() })),
    // Later codes may be of any kind.
    ...(!areAll ? [ofCodes.any] : rows.some(({ code }) => code) ? ofCodes.fitting(rows) : []),
  ];
  const rings = rows.flatMap(({ code }) => (code instanceof CyclicCode ? code.ring : []));
  const isOneRing = areAll && rings.every((ring) => ring.equals(rings[0]));
  const legend = rings.length > 0 && factorLegend(flags, isOneRing ? rings[0] : undefined);
  const title = [
    areAll ? `${rows[rows.length - 1].number} codes.` : 'The codes of the input.',
    legend,
  ];
  // A cell moves to the title only if no later row can have another.
  const kept = columns.map(
    (column) => column && (areAll ? column : { ...column, shared: undefined }),
  );
  return openTable(context, { title, columns: kept }, rows);
}

export class SummaryTable {
  readonly #context: Context;
  readonly #queue: RowQueue<Row>;
  readonly #remarks = new Set<string>();
  #count = 0;
  #last?: Summary;

  constructor(context: Context) {
    this.#context = context;
    this.#queue = new RowQueue(context, (rows, areAll) => openSummaries(context, rows, areAll));
  }

  /** Nothing is printed before the second code. */
  async add(subject: Subject, summary: Summary): Promise<void> {
    const number = ++this.#count;
    // A link is about one row, so only the last is kept.
    for (const remark of summary.remarks()) if (!remark.includes('http')) this.#remarks.add(remark);
    if (summary.lines.length > 0) this.#last = summary;
    for (const line of summary.lines)
      await this.#queue.add({ ...subject, number, line }, number > 1);
  }

  async end(): Promise<void> {
    const { status, stopCause } = this.#context;
    if (!this.#last) return;
    const stop =
      status === 0 ? [] : [`Incomplete: ${stopCause}. A distance such as 12..16 is not proven.`];
    await this.#queue.end([...new Set([...stop, ...this.#remarks, ...this.#last.remarks()])]);
  }
}
