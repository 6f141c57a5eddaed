import type { Polynomial } from '@chainring/polynomials';
import { forEachTerm } from '@chainring/polynomials/internal';
import { PauseMeter, type Steps } from '../runtime/job.js';
import { emptyTableau, rowsOf, type Tableau } from './tableau.js';

/**
 * The systematic form of a cyclic code, with no elimination: for a monic generator g of degree r,
 * row i is x^(r + i) plus its remainder modulo g.
 */
export function* cyclicTableau(generator: Polynomial, length: number): Steps<Tableau> {
  const { field, degree } = generator;
  const coordinates = [...Array(length).keys()];
  const [redundancy, pivots] = [coordinates.slice(0, degree), coordinates.slice(degree)];
  const tableau = emptyTableau(field, length, pivots, redundancy);
  if (degree === 0) return tableau;
  const { rowCount, planeWords, words } = tableau;
  const rows = rowsOf(tableau, field);
  forEachTerm(generator, (power, coefficient) => {
    if (power < degree) rows.add(0, power, coefficient);
  });
  const meter = new PauseMeter();
  for (let row = 1; row < rowCount; row++) {
    const top = rows.get(row - 1, degree - 1);
    rows.add(row - 1, degree - 1, top);
    for (let at = row * rows.rowWords; at < (row + 1) * rows.rowWords;) {
      for (let carry = 0, end = at + planeWords; at < end; at++) {
        const bits = words[at - rows.rowWords];
        words[at] = (bits << 1) | carry;
        carry = bits >>> 31;
      }
    }
    rows.add(row - 1, degree - 1, top);
    if (top !== 0) rows.addRow(row, rows, 0, top);
    if (meter.due(field.m * rows.rowWords + 20)) yield;
  }
  return tableau;
}
