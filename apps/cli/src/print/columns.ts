type Cell<Row> = (row: Row) => string | number | bigint;

export interface Column<Row = never> {
  readonly heading: string;
  readonly align: 'left' | 'right';
  readonly cell: Cell<Row>;
  /** The longest cell to expect, where rows are printed as they come and cannot be measured. */
  readonly width: number;
  /** The columns of a code come last. If a row is too long, they go under it; by default, in LaTeX, the last does. */
  readonly isCode?: boolean;
  /** If all of several rows have the same cell, it moves to the title after these words; with null it is dropped. */
  readonly shared?: string | null;
}

/** A column that is false is left out. */
export type Columns<Row> = readonly (Column<Row> | false)[];

/** Rows of results, printed one at a time. */
export interface Listing<Row> {
  readonly head: string;
  row(row: Row): string;
  /** In a table, a row of dashes between two cells, which says why there is no result. */
  emptyRow?(first: string, last: string): string;
  /** The end, and sentences under a table. Programs get none. */
  foot(remarks?: readonly string[]): string;
}

export function left<Row>(heading: string, cell: Cell<Row>, more?: Partial<Column>): Column<Row> {
  return { heading, align: 'left', width: 0, ...more, cell };
}

export function right<Row>(heading: string, cell: Cell<Row>, more?: Partial<Column>): Column<Row> {
  return left(heading, cell, { ...more, align: 'right' });
}
