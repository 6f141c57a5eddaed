// Rows of results for people, in text or in LaTeX.
import { latexProse, latexText } from '@chainring/gray-map/codes';
import type { Context } from '../context.js';
import { left, type Column, type Columns, type Listing } from './columns.js';
import { LatexTable, latexWidth } from './latex-table.js';
import type { Page } from './page.js';

export interface TableLayout<Row> {
  /** The user's name for what the table is about. It opens the title. */
  readonly name?: string;
  /** A line that is absent is left out. */
  readonly title?: readonly (string | false | undefined)[];
  readonly columns: Columns<Row>;
}

/** A longer cell pushes its own row out of line, and does not widen all the others. */
const MAX_COLUMN_WIDTH = 60;
/** A table leaves longer indices out: they would push the generators off the screen. */
export const MAX_INDEX_DIGITS = 16;

/** The user's own text as a cell or a title. */
export function verbatim(format: string, text: string): string {
  return format === 'latex' ? latexText(text) : text.replace(/[^\P{Cc}\n]/gu, ' ');
}

/** Our own text, in which LaTeX sets the formulas. */
export function textIn(format: string, text: string): string {
  return format === 'latex' ? latexProse(text) : verbatim(format, text);
}

/** The user's names for some codes, unless none of them has one. */
export function nameColumn<Row>(
  format: string,
  rows: readonly Row[],
  nameOf: (row: Row) => string | number | undefined,
): Column<Row> | false {
  const cell = (row: Row) => verbatim(format, String(nameOf(row) ?? '-').replaceAll('\n', ' '));
  return rows.some((row) => nameOf(row) !== undefined) && left('name', cell);
}

function textTable(page: Page, columns: readonly Column[], title: string): Listing<string[]> {
  const first = columns.findIndex(({ isCode }) => isCode);
  const row = (cells: readonly string[]) => {
    const padded = cells.map((cell, at) => {
      const { align, width } = columns[at];
      return align === 'left' ? cell.padEnd(width) : cell.padStart(width);
    });
    if (first < 0) return page.row(padded.join('  ').trimEnd());
    return page.rowWithCode(padded.slice(0, first).join('  '), padded.slice(first).join('  '));
  };
  return {
    head: (title && `${page.prose(title)}\n`) + row(columns.map(({ heading }) => heading)),
    row,
    foot: (remarks = []) => (remarks.length > 0 ? `\n${page.prose(remarks.join('\n'))}` : ''),
  };
}

/** @param known All rows, if they are known: the columns then fit them. */
export function openTable<Row>(
  { page, flags: { format } }: Context,
  layout: TableLayout<Row>,
  known: readonly Row[] = [],
): Listing<Row> {
  const all = layout.columns.filter((column) => column !== false);
  const isShared = ({ shared, cell }: Column<Row>) =>
    shared !== undefined && known.length > 1 && new Set(known.map(cell)).size === 1;
  const columns = all.filter((column) => !isShared(column));
  const facts = all
    .filter((column) => column.shared !== null && !columns.includes(column))
    .filter((column) => column.cell(known[0]) !== '-')
    .map((column) => `${column.shared} ${column.cell(known[0])}`.trim());
  const lines = (layout.title ?? []).flatMap((line) => (line ? textIn(format, line) : []));
  if (layout.name !== undefined) lines.unshift(`${verbatim(format, layout.name)}:`);
  if (facts.length > 0) lines.push(`In every row: ${facts.join('; ')}.`);

  const cells = (row: Row) => columns.map((column) => String(column.cell(row)));
  const measured = known.map(cells);
  const widthOf = format === 'latex' ? latexWidth : (cell: string) => cell.length;
  const fitted = columns.map((column, at) => {
    const expected = known.length > 0 ? 0 : column.width;
    const longest = measured.reduce((most, row) => Math.max(most, widthOf(row[at])), expected);
    const width = Math.max(widthOf(column.heading), Math.min(longest, MAX_COLUMN_WIDTH));
    return { ...column, width };
  });
  const table =
    format === 'latex'
      ? new LatexTable(fitted, measured, lines.join('\n'))
      : textTable(page, fitted, lines.join('\n'));
  const code = columns.findIndex(({ isCode }) => isCode);
  const dashes = columns.slice(1, code).map(() => '-');
  const blanks = columns.slice(code + 1).map(() => '');
  return {
    head: table.head,
    row: (row) => table.row(cells(row)),
    emptyRow: (first, last) => table.row([first, ...dashes, last, ...blanks]),
    foot: (remarks) => table.foot(remarks),
  };
}

/** The lines of a table whose rows are all known. */
export function wholeTable<Row>(context: Context, layout: TableLayout<Row>, rows: readonly Row[]) {
  const table = openTable(context, layout, rows);
  return [table.head, ...rows.map((row) => table.row(row)), table.foot()];
}
