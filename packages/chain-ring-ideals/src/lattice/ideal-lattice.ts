import { LimitError } from '@chainring/finite-fields';
import {
  attempt,
  checkInstance,
  checkInteger,
  checkObject,
} from '@chainring/finite-fields/internal';
import { CyclicCode, localIdeals } from '../code.js';
import { componentOf } from '../component.js';
import { cyclicCodes } from '../families/cyclic.js';
import { blocksOf } from '../families/family.js';
import { checkSameRing, decompositionOf, type CyclicRing } from '../ring.js';
import type { TwoGeneratorIdeal } from '../two-generator/lattice.js';
import { TwoGeneratorRing } from '../two-generator/ring.js';
import { markedDiagram, type IdealLattice, type LatticeNode } from './diagram.js';
import { wholeDiagram } from './whole-diagram.js';

/** Past nine rows, the named nodes no longer fit on a screen. */
const MAX_ROWS = 9;
const LONGEST_LABEL = 20;

/** The unit ω in ⟨π^i + π^v·z·ω, …⟩. Being a unit, it never starts with u or f. */
const OMEGA = /^(⟨[^+]+ \+ (?:[uf](?:\^\d+)?·)+)[^uf][^,⟩]*/;

function countIdeals(ring: CyclicRing, position: number): string | null {
  const blocks = attempt(LimitError, () => blocksOf(cyclicCodes(ring)));
  return blocks instanceof LimitError ? null : String(blocks[position].strata.size);
}

/**
 * The Hasse diagram of the ideals at one factor of x^N − 1, with the components of some named codes
 * marked. Of a lattice that is too large to draw, it has only those components, ⟨1⟩ and ⟨0⟩.
 *
 * @param position Of the factor in `ring.factors`.
 *
 * @example
 * ```js
 * import { cyclicCode, idealLattice } from '@chainring/chain-ring-ideals';
 *
 * const { nodes } = idealLattice({ C: cyclicCode({ length: 2 }, 'u') }, 0);
 * console.log(nodes.length, nodes.find(({ marks }) => marks.includes('C')).name); // 7 ⟨u⟩
 * ```
 */
export function idealLattice(
  named: Readonly<Record<string, CyclicCode>>,
  position: number,
): IdealLattice {
  checkObject('codes', named);
  const codes = Object.entries(named);
  const code = codes[0]?.[1];
  for (const each of [code, ...Object.values(named)]) {
    checkInstance('each of the codes', each, CyclicCode, 'a cyclic code');
    checkSameRing(code.ring, each.ring);
  }
  checkInteger('position', position, 0, code.ring.factors.length - 1);
  const ring = decompositionOf(code.ring).localRings[position];
  const lattice = ring instanceof TwoGeneratorRing ? ring.lattice : undefined;
  const marked = codes.map(([, each]) => localIdeals(each)[position]);
  const complete = ring instanceof TwoGeneratorRing && ring.k * ring.e < MAX_ROWS;
  const { cells, edges } = complete
    ? wholeDiagram(ring, marked as TwoGeneratorIdeal[])
    : markedDiagram(ring, marked);

  let omegas = 0;
  const nodes = cells.map((cell): LatticeNode => {
    if (!('ideal' in cell)) return cell;
    const { i, s } = cell.ideal as TwoGeneratorIdeal;
    const name = componentOf(code.ring, position, cell.ideal).toString();
    const marks = codes
      .filter((_, at) => ring.equals(marked[at], cell.ideal))
      .map(([mark]) => mark);
    // Only a marked ideal is also written out in full, so only its name may be shortened.
    const label =
      lattice && marks.length > 0 && name.length > LONGEST_LABEL
        ? name.replace(OMEGA, (_, start: string) => `${start}ω${'₁₂₃'[omegas++]}`)
        : name;
    return { row: cell.row, shape: lattice && { i, s }, name, label, marks };
  });

  const [pi, z] = lattice?.uniformiser === 'u' ? 'uf' : 'fu';
  const form = { pi, z: lattice?.hasZ ? z : null, L: lattice?.L ?? ring.e };
  return { complete, nodes, edges, idealCount: countIdeals(code.ring, position), form };
}
