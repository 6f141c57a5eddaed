// The distance of the quantum code [[n, κ − h, d; n − κ − h]] of an [n, κ] image with a hull of
// dimension h. A cell is κ·(n + 1) + h.
import { relationOf } from '@chainring/chain-ring-ideals/internal';
import { matrixFromPacked } from '@chainring/finite-fields/internal';
import { cyclicRing } from '@chainring/hull';
import { GivenCode } from '../../linear/given-code.js';
import type { GrayMap } from '../../map/gray-map.js';
import type { BoundOptions } from '../../questions/distance/bound-distance.js';
import { quantumSingletonBound } from '../../questions/quantum/singleton-bound.js';
import { checkProduct, quditDimension } from '../../questions/quantum/inner-product.js';
import { QuantumProof } from '../../questions/quantum/quantum-proof.js';
import { runAtOnce } from '../../runtime/run-at-once.js';
import type { SearchPlan } from '../plan.js';
import { hullDimensions, minimumDistanceObjective } from './minimum-distance.js';
import type { ImageRows, Measure, Objective } from './objective.js';

export function quantumDistanceObjective(plan: SearchPlan, map: GrayMap): Objective {
  const { length, field } = map;
  const { logical, ebits } = plan.quantum ?? {};
  const hermitian = checkProduct(map.ring, field, map.name);
  const classical = minimumDistanceObjective(plan, map);
  const dimensionOf = (cell: number) => Math.floor(cell / (length + 1));
  const parametersOf = (cell: number) => {
    const [dimension, hull] = [dimensionOf(cell), cell % (length + 1)];
    const q = quditDimension(field, hermitian);
    return { q, length, dimension: dimension - hull, ebits: length - dimension - hull };
  };
  const isWanted = (cell: number) => {
    const own = parametersOf(cell);
    return (logical?.includes(own.dimension) ?? true) && (ebits?.includes(own.ebits) ?? true);
  };
  // A twisted shift fixes the hull only if it keeps inner products.
  const keepsHulls = relationOf(cyclicRing(plan)).keepsDuals;
  const proofOf = (given: GivenCode, giveUpAt?: number) =>
    runAtOnce(QuantumProof.of(given, { hermitian, giveUpAt })) as QuantumProof;
  const proofOfRows = ({ rows, symmetry }: ImageRows, giveUpAt?: number) => {
    const given = new GivenCode(matrixFromPacked(rows));
    if (symmetry && keepsHulls) given.symmetry = symmetry;
    return proofOf(given, giveUpAt);
  };
  const boundsOf = (proof: QuantumProof, options: BoundOptions): Measure => {
    runAtOnce(proof.steps(), options);
    const { lower, upper, witness, degenerate } = proof;
    return { lower, upper, witness, degenerate };
  };
  const hasAnyHull = ['cyclic', 'linear'].includes(plan.family);
  // With no logical qudits, or with no hull, d is the classical distance.
  const isMinimumDistance = !hasAnyHull && plan.family !== 'dual-containing';

  return {
    ...classical,
    isMinimumDistance,
    cellsOf: (dimension) =>
      hullDimensions(plan, dimension)
        .map((hull) => dimension * (length + 1) + hull)
        .filter(isWanted),
    cellOf(dimension, image) {
      const most = plan.family === 'lcd' ? 0 : Math.min(dimension, length - dimension);
      return dimension * (length + 1) + (hasAnyHull ? proofOfRows(image()).hullDimension : most);
    },
    dimensionOf,
    parametersOf,
    boundOf: (cell) =>
      isMinimumDistance
        ? classical.boundOf(dimensionOf(cell))
        : { distance: quantumSingletonBound(parametersOf(cell)), name: 'quantum Singleton' },
    ...(!isMinimumDistance && {
      measure: (image, options) => boundsOf(proofOfRows(image, options.giveUpAt), options),
      // A word that is not orthogonal to the subcode is outside the hull of every supercode.
      boundSupercodes(subcode, options) {
        const proof = proofOfRows(subcode, options.giveUpAt);
        return proof.logical > 0 ? boundsOf(proof, options).upper : Infinity;
      },
      prover: (image) => proofOf(new GivenCode(image)),
    }),
  };
}
