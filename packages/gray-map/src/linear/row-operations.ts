// Linear algebra on whole rows, in steps that can be stopped.
import type { Field } from '@chainring/finite-fields';
import { forEachEntry, PackedRows, RowSpace, type Planes } from '@chainring/finite-fields/internal';
import { rowsOf, type Tableau } from '../linear/tableau.js';
import { PauseMeter, type Steps } from '../runtime/job.js';

/** Visits the nonzero entries of all rows. */
export function* visitEntries(
  rows: Planes,
  visit: (row: number, column: number, value: number) => void,
  cost = 8 * rows.m,
): Steps<void> {
  const meter = new PauseMeter();
  for (let row = 0; row < rows.rowCount; row++) {
    let count = 0;
    forEachEntry(rows, row, (column, value) => {
      count++;
      visit(row, column, value);
    });
    if (meter.due(rows.planeWords + cost * count)) yield;
  }
}

/** A sum of multiples of the rows, as one row of the same width. */
export function combination(field: Field, rows: Planes, scalars: readonly number[]): PackedRows {
  const source = rowsOf(rows, field);
  const sum = new PackedRows(field, 1, source.columnCount);
  scalars.forEach((scalar, row) => scalar !== 0 && sum.addRow(0, source, row, scalar));
  return sum;
}

/** About the operations that it takes to bring some rows to echelon form. */
export function eliminationCost({ m, rowCount, columnCount }: PackedRows): number {
  return (rowCount * rowCount * columnCount * m * m) / 16;
}

export function* rowSpace(rows: PackedRows): Steps<RowSpace> {
  const { field, rowCount, columnCount } = rows;
  const space = new RowSpace(field, columnCount, Math.min(rowCount, columnCount));
  const meter = new PauseMeter();
  for (let row = 0; row < rowCount; row++) {
    space.add(rows, row);
    if (meter.due(space.cost)) yield;
  }
  return space;
}

/** The rows modulo a subspace. They are zero at its pivots. */
export function* remainders(rows: PackedRows, space: RowSpace): Steps<PackedRows> {
  const result = new PackedRows(rows.field, rows.rowCount, rows.columnCount);
  const meter = new PauseMeter();
  for (let row = 0; row < rows.rowCount; row++) {
    space.addRemainder(result, rows, row);
    if (meter.due(space.cost)) yield;
  }
  return result;
}

/**
 * Eliminates on [left | right]. `vanishing` is a basis of the right halves whose left half is zero.
 * If `left` is invertible, `solved` is left⁻¹·right.
 */
export function* solve(left: PackedRows, right: PackedRows) {
  const { field, rowCount, columnCount } = right;
  const width = left.columnCount;
  const joined = new PackedRows(field, rowCount, width + columnCount);
  yield* visitEntries(left, (row, column, value) => joined.add(row, column, value));
  yield* visitEntries(right, (row, column, value) => joined.add(row, width + column, value));
  const space = yield* rowSpace(joined);
  let count = 0;
  const targets = space.pivots.map((column) => (column < width ? column : count++));
  const vanishing = new PackedRows(field, count, columnCount);
  const solved = new PackedRows(field, count === 0 ? rowCount : 0, columnCount);
  yield* visitEntries(space.basis(), (row, column, value) => {
    if (space.pivots[row] >= width) vanishing.add(targets[row], column - width, value);
    else if (width === rowCount && count === 0 && column >= width) {
      solved.add(targets[row], column - width, value);
    }
  });
  return { vanishing, solved };
}

/** The inner products left·rightᵀ. A word m·left is orthogonal to `right` when m is in its kernel. */
export function* gramMatrix(left: PackedRows, right = left): Steps<PackedRows> {
  const columns = yield* transposed(left);
  return yield* transposeTimes(columns, right === left ? columns : yield* transposed(right));
}

/** The product leftᵀ·right. */
export function* transposeTimes(left: PackedRows, right: PackedRows): Steps<PackedRows> {
  const product = new PackedRows(left.field, left.columnCount, right.columnCount);
  const add = (row: number, column: number, value: number) =>
    product.addRow(column, right, row, value);
  yield* visitEntries(left, add, right.rowCost);
  return product;
}

export function* transposed(rows: PackedRows): Steps<PackedRows> {
  const result = new PackedRows(rows.field, rows.columnCount, rows.rowCount);
  yield* visitEntries(rows, (row, column, value) => result.add(column, row, value));
  return result;
}

/** The generator matrix of a tableau, with each coordinate moved to a position. */
export function* generatorRows(
  tableau: Tableau,
  field: Field,
  positionOf = (coordinate: number) => coordinate,
): Steps<PackedRows> {
  const rows = new PackedRows(field, tableau.rowCount, tableau.length);
  const redundancy = tableau.redundancy.map((coordinate) => positionOf(coordinate));
  tableau.pivots.forEach((coordinate, row) => rows.add(row, positionOf(coordinate), 1));
  yield* visitEntries(tableau, (row, column, value) => rows.add(row, redundancy[column], value));
  return rows;
}
