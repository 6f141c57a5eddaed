// The readers of files. They are not in the root, so that a program which reads none does not load them.
export type { FieldOptions, MatrixOptions } from '../read/context/surroundings.js';
export { decodeText } from '../read/decode-text.js';
export {
  readMatrices,
  readMatrix,
  readMatrixFile,
  readMatrixFiles,
  readWord,
  type MatrixFile,
} from '../read/read-matrix.js';
export {
  readRingMatrices,
  readRingMatrix,
  type RingMatrixFile,
  type RingMatrixOptions,
} from '../read/read-ring-matrix.js';
export { readStabilizer, type StabilizerFile } from '../read/read-stabilizer.js';
