export {
  selfDualEnumerator,
  formatEnumerator,
  selfDualBound,
  type SelfDualEnumerator,
  type EnumeratorParameters,
  type SelfDualType,
} from '@chainring/selfdual';
export {
  minimumDistance,
  type DistanceBounds,
  type DistanceOptions,
  type DistanceProgress,
  type DistanceResult,
} from '../questions/distance/minimum-distance.js';
export type { ProofName } from '../questions/distance/distance-proof.js';
export type { LongRunOptions, ProofState, StoredState } from '../runtime/long-run.js';
export type { ShardStates } from '../runtime/shards.js';
export type { RunOptions, Timing } from '../runtime/options.js';
export { assessQuantumCode, type QuantumAssessment } from '../questions/quantum/assess-quantum.js';
export type { QuantumParameters } from '../questions/quantum/singleton-bound.js';
export {
  quantumCodes,
  type QuantumCode,
  type QuantumProgress,
  type QuantumResult,
} from '../questions/quantum/quantum-codes.js';
export { stabilizerCode } from '../questions/quantum/stabilizer-code.js';
export { stabilizerOf } from '../questions/quantum/stabilizer.js';
export {
  weightDistribution,
  type WeightOptions,
  type WeightResult,
} from '../questions/weights/weight-distribution.js';
export {
  weightEnumerator,
  type EnumeratorOptions,
  type EnumeratorResult,
} from '../questions/weights/weight-enumerator.js';
export {
  assessDistance,
  type AssessedCode,
  type Assessment,
} from '../questions/bounds/assess-distance.js';
export {
  readDistanceTable,
  readQuantumTable,
  type DistanceTable,
  type TableEntry,
} from '../questions/bounds/distance-table.js';
export { knownOrbits } from '../search/cyclic/orbits.js';
export { linearBound, type LinearBound } from '../questions/bounds/linear-bound.js';
export type { CodeParameters } from '../questions/bounds/parameters.js';
export { selfDualType } from '../questions/bounds/self-dual-type.js';
