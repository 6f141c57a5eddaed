import type { LocalIdeal, LocalRing } from '../local-ring.js';
import type { LatticeEdge, LatticeNode } from './drawing.js';

export interface Diagram {
  /** A group of ideals has its node already; a single ideal has yet to be named. */
  readonly cells: readonly (LatticeNode | { row: number; ideal: LocalIdeal })[];
  readonly edges: readonly LatticeEdge[];
}

export function distinctIdeals<Ideal extends LocalIdeal>(ring: LocalRing<Ideal>, ideals: Ideal[]) {
  return ideals.filter((ideal, at) => ideals.findIndex((each) => ring.equals(each, ideal)) === at);
}

/** The Hasse diagram of ⟨1⟩, ⟨0⟩ and the marked ideals alone, for a lattice too large to draw. */
export function markedDiagram(ring: LocalRing, marked: readonly LocalIdeal[]): Diagram {
  const ideals = distinctIdeals(ring, [ring.whole, ring.zero, ...marked]);
  const contains = (upper: LocalIdeal, lower: LocalIdeal) =>
    ring.equals(ring.sum(upper, lower), upper);
  const above = ideals.map((ideal, lower) =>
    [...ideals.keys()].filter((upper) => upper !== lower && contains(ideals[upper], ideal)),
  );
  const rowOf = (at: number): number => Math.max(-1, ...above[at].map(rowOf)) + 1;
  const edges = above.flatMap((uppers, lower) =>
    uppers
      .filter((upper) => !uppers.some((between) => above[between].includes(upper)))
      .map((upper): LatticeEdge => ({ upper, lower, holds: 'for all' })),
  );
  return { cells: ideals.map((ideal, at) => ({ row: rowOf(at), ideal })), edges };
}
