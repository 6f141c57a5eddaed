// The number of choices at one block for each hull dimension, found from their shapes without
// listing any.
import type { BlockKind, Lattice } from '@chainring/chain-ring-ideals/internal';
import { symmetricFreedom } from '@chainring/selfdual/internal';

/**
 * Σ_j census[h][j] · B^j choices have a hull of dimension h over the residue field, where B is the
 * number of values of a narrow digit.
 */
type HullCensus = number[][];

/**
 * An ideal with i + s ≥ L meets its dual in dimension 2L − i − s − g, where g is the number of
 * digits below π^(L−i) from the first at which w and w* differ. The other ideals are their duals.
 */
function singleCensus(lattice: Lattice, kind: BlockKind, census: HullCensus): void {
  for (const shape of lattice.shapes) {
    const excess = shape.i + shape.s - lattice.L;
    if (excess < 0) continue;
    const copies = excess > 0 ? 2 : 1;
    const digitsWithin = (gap: number) => {
      const { narrow, wide } = symmetricFreedom(lattice, kind, shape, lattice.L - shape.i - gap);
      return narrow + 2 * wide;
    };
    const widest = Math.max(0, lattice.L - shape.i - lattice.lowestFreeDigit(shape));
    for (let gap = 0; gap <= widest; gap++) {
      const row = census[lattice.dimension(shape) - gap];
      row[digitsWithin(gap)] += copies;
      if (gap > 0) row[digitsWithin(gap - 1)] -= copies;
    }
  }
}

/**
 * For ideals I and K = J⊥ the hull is I ∩ K with the dual of I + K. Its dimension is that of the
 * whole ring, less the difference of the shapes, less 2g, where g is the number of digits that the
 * intersection loses because the two w disagree. That disagreement is uniform over the digits that
 * either w can reach, so each further g allows B times as many pairs.
 */
function pairCensus(lattice: Lattice, census: HullCensus): void {
  const { shapes } = lattice;
  const whole = lattice.dimension(shapes[0]);
  const lowest = shapes.map((shape) => lattice.lowestFreeDigit(shape));
  // First the pairs with a gap of at most g, as runs along the diagonals (h − 2g, j + g).
  const runs = census.map((row) => [...row, 0]);
  shapes.forEach((first, at) => {
    for (let other = 0; other <= at; other++) {
      const second = shapes[other];
      const copies = other < at ? 2 : 1;
      const apart = first.i - second.i;
      const widest = Math.max(
        0,
        Math.min(first.s, second.s) - Math.min(lowest[at], apart + lowest[other]),
      );
      const digits = first.s - lowest[at] + second.s - lowest[other];
      const h = whole - (lattice.hasZ ? apart + Math.abs(first.s - second.s) : apart);
      runs[h][digits - widest] += copies;
      runs[h - 2 * widest][digits] -= copies;
      census[h - 2 * widest][digits] += copies;
    }
  });
  for (let h = whole; h >= 2; h--) {
    for (let j = 0; j < census[h].length; j++) {
      census[h][j] += runs[h][j];
      census[h - 2][j] -= runs[h][j];
      runs[h - 2][j + 1] += runs[h][j];
    }
  }
}

export function hullCensus(lattice: Lattice, kind: BlockKind): HullCensus {
  const { L } = lattice;
  const rows = lattice.dimension(lattice.shapes[0]) / (kind === 'pair' ? 1 : 2);
  const census = Array.from({ length: rows + 1 }, () => new Array<number>(L + 1).fill(0));
  if (kind === 'pair') pairCensus(lattice, census);
  else singleCensus(lattice, kind, census);
  return census;
}
