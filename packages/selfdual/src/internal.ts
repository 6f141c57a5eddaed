// For the packages that depend on this one. These names may change in any release.
export { innerProduct } from './neighbour-build-up.js';
export { dualIdeal } from './dual-ideal.js';
export { leastDistance, openShadowWeights } from './enumerators/from-counts.js';
export { gleason, gleasonReach } from './enumerators/gleason.js';
export { isNamed, LETTERS, NAMED, type Letter } from './enumerators/named-enumerators.js';
export { solveCounts } from './enumerators/shadow.js';
export { InnerProduct } from './invariant/inner-product.js';
export {
  MOVE_COUNT,
  selfDualRule,
  SelfOrthogonalCodes,
  selfOrthogonalRule,
} from './invariant/self-orthogonal.js';
export { binaryOrderOf, formOf, liftCount, residueAt } from './circulant/family.js';
export type { BinaryOrder } from './circulant/first-rows.js';
export { orthogonalIdeals, symmetricFreedom } from './orthogonal-ideals.js';
export { conjugation, orthogonalRows, topCoefficient } from './orthogonal-rows.js';
export { seekSubmodules } from './invariant/submodule-lattice.js';
export { checkSelfDualType } from './rains-bound.js';
