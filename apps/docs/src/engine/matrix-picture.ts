import type { Matrix } from '@chainring/gray-map';

/** The faintest shade of a nonzero entry, which must not be taken for a zero. */
const FAINTEST = 0.3;

/**
 * A pixel for each entry, stronger for a larger bit pattern. If that needs more than `maxWidth`
 * pixels a row, then a pixel for each block, stronger for a larger share of nonzero entries.
 * `block` is the side of that square, and `shades` the opacity of each pixel, row by row.
 */
export function matrixPicture(matrix: Matrix, maxWidth: number) {
  const { rowCount, columnCount, field } = matrix;
  const block = Math.ceil(columnCount / maxWidth);
  const [width, height] = [Math.ceil(columnCount / block), Math.ceil(rowCount / block)];
  const totals = new Uint32Array(width * height);
  for (let row = 0; row < rowCount; row++) {
    const entries = matrix.row(row);
    const start = Math.floor(row / block) * width;
    for (let column = 0; column < columnCount; column++) {
      if (entries[column] === 0) continue;
      totals[start + Math.floor(column / block)] += block === 1 ? entries[column] : 1;
    }
  }
  const shades = Uint8Array.from(totals, (total, at) => {
    if (total === 0) return 0;
    if (block === 1) return 255 * (FAINTEST + ((1 - FAINTEST) * total) / (field.order - 1));
    const rows = Math.min(block, rowCount - Math.floor(at / width) * block);
    const columns = Math.min(block, columnCount - (at % width) * block);
    return (255 * total) / (rows * columns);
  });
  return { width, height, block, shades };
}
