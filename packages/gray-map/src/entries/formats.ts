export {
  decodeText,
  readMatrices,
  readMatrix,
  readMatrixFile,
  readMatrixFiles,
  readRingMatrices,
  readRingMatrix,
  readStabilizer,
  readWord,
} from '@chainring/chain-ring-ideals/read';
export type * from '@chainring/chain-ring-ideals/read';
export type { InputWarning, NotationOptions } from '@chainring/polynomials';
export { checkInputSize } from '@chainring/polynomials/internal';
export {
  buildUp,
  constructionX,
  extend,
  neighbour,
  puncture,
  shorten,
  standardForm,
  subringImage,
  subtract,
} from '../questions/derive/any-code-steps.js';
export {
  constructionXStep,
  derive,
  readSteps,
  type DerivationStep,
} from '../questions/derive/derivation.js';
export { quantumX } from '../questions/derive/quantum-x.js';
export type { SameKind } from '../questions/derive/over-ring.js';
export { toLatex } from '../io/write/latex.js';
export type { MatrixRecord } from '../linear/linear-code.js';
export { codeRecord } from '../io/records/code-record.js';
export { recordCells, resultCells } from '../io/records/csv-records.js';
export { KnownEnumerators, type EnumeratedCode } from '../io/records/known-enumerators.js';
export { readCodes, readRecords, type ReadRecord } from '../io/records/read-codes.js';
export { readReceivedWord } from '../io/read-received-word.js';
export { writeCode, type CodeFormat } from '../io/write/write-code.js';
export { writeMatrix, type MatrixFormat } from '../io/write/write-matrix.js';
export { writeStabilizer, type StabilizerFormat } from '../io/write/write-stabilizer.js';
