// For the packages that depend on this one. These names may change in any release.
export { codeFromIdeals, localIdeals, torsionExponents } from './code.js';
export { pad, subcode } from './derive/puncture-shorten-extend.js';
export { rowsOf, scaleWord, spanOf, zeroWord } from './derive/rows.js';
export { checkRingElement, elementOf } from './element.js';
export { evaluateAtPowerOfTwo, type BlockClass, type BlockKind } from './families/block-classes.js';
export { Block } from './families/block.js';
export { blocksOf, checkKeepsDuals, defineFamily, strataOf } from './families/family.js';
export { sizeInBits } from './families/indexed-family.js';
export { MixedRadix } from './families/mixed-radix.js';
export type { FamilyRule } from './families/rule.js';
export { chooseSeed, mixedSeed, sampleIndex } from './families/sampling.js';
export {
  bisect,
  joinOffset,
  splitOffset,
  termsOf,
  withOneDimension,
  type Strata,
  type Stratum,
} from './families/strata.js';
export { twistedCoordinates } from './groups/action.js';
export { candidateGroups, type CandidateGroup } from './groups/candidates.js';
export { elementsOf } from './groups/permutation-group.js';
export { allIdealsForK3, inFixedOrder } from './hermite/mass-formula.js';
export type { HermiteIdeal, HermiteRing } from './hermite/ring.js';
export {
  bitAt,
  bitsFrom,
  coordinates,
  dot,
  isZero,
  kernel,
  matrixProduct,
  plus,
  Random,
  Subspace,
  times,
  unitVectors,
  zeroBits,
  type Bits,
} from './invariant/bit-vectors.js';
export { codeOfRows, defineInvariantFamily, samplerOf, scheduleOf } from './invariant/family.js';
export { withGroup } from './invariant/from-rows.js';
export { singularPolynomialIn } from './invariant/primary-components.js';
export {
  evenOrbits,
  RandomWalk,
  Sampler,
  stepsPerDraw,
  type InvariantRule,
  type Move,
} from './invariant/random-walk.js';
export { copiesOf, type SimpleModule } from './invariant/simple-modules.js';
export {
  hasSum,
  listSums,
  Submodules,
  subsetSums,
  type Constraint,
} from './invariant/submodules.js';
export { bitsOfWord, MAX_BINARY_LENGTH, wordOfBits, WordSpace } from './invariant/word-space.js';
export {
  asLinear,
  checkRingCode,
  codeFromForm,
  codeFromHowell,
  howellOf,
  isRingCode,
  keepsDuals,
  shiftOf,
  symmetryOf,
} from './linear/code.js';
export {
  checkSameWords,
  scalarAt,
  wordIntegers,
  wordOfScalars,
  wordRing,
} from './linear/entries.js';
export {
  checkFormName,
  circulantSize,
  firstRowsOfMatrix,
  groupedRows,
  systematicFormOf,
  type SystematicForm,
} from './linear/forms.js';
export { readFormRing, readTwist } from './linear/from-form.js';
export { checkReducible, howellForm } from './linear/howell-form.js';
export { concatenate, packWord, unpackWord, wordsOf } from './linear/packed-words.js';
export { readRingWord } from './linear/read-rows.js';
export { multiplyScalars, squaresToOne, type Scalar } from './linear/scalars.js';
export {
  blockShift,
  FIXED,
  orbitsOf,
  sharedSymmetry,
  symmetryFrom,
  type Symmetry,
} from './linear/symmetry.js';
export {
  anticommutingPair,
  stabilizerOfWords,
  swapped,
  wordOfRow,
  wordsOfStabilizer,
  xPart,
  zPart,
} from './linear/symplectic.js';
export { LocalRing, type Automorphism, type LocalIdeal } from './local-ring.js';
export type { BlockMethod } from './normal-form.js';
export { ResidueField } from './residue-field.js';
export {
  checkSameRing,
  decompositionOf,
  normalFormOf,
  relationOf,
  residueRing,
  ringRecord,
} from './ring.js';
export { everyIdeal, type BlockRule, type Freedom } from './two-generator/block-rule.js';
export { addBinomial, DigitRing } from './two-generator/digit-ring.js';
export { Lattice, type Shape } from './two-generator/lattice.js';
export { strataOfShapes } from './two-generator/strata.js';
export { solve } from './enumeration/affine-space.js';
export { isomorphism } from './enumeration/isomorphism.js';
export type { RowRule } from './enumeration/next-row.js';
export {
  andThen,
  estimateSteps,
  listIdeals,
  sharedEnumeration,
  type Enumeration,
} from './enumeration/cost.js';
export { singleStrata, strataOfList } from './enumeration/strata.js';
export { TableRing, type TableIdeal, type Vector } from './enumeration/table-ring.js';
export { forEachIdeal, IdealList } from './enumeration/ideal-list.js';
