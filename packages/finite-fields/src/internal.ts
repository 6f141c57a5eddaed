// For the packages that depend on this one. These names may change in any release.
export { attempt } from './attempt.js';
export { formatPattern } from './bit-patterns.js';
export {
  addEntries,
  bitCount,
  forEachEntry,
  lowestBit,
  nextNonzero,
  supportBits,
} from './bit-planes.js';
export { Cache, memoised } from './cache.js';
export {
  argumentError,
  checkInstance,
  checkInteger,
  checkLimit,
  checkList,
  checkObject,
  checkText,
  describeValue,
  sortedFilter,
} from './checks.js';
export { checkHermitian, conjugateElement, conjugateRows } from './conjugation.js';
export { checkElement, checkField, checkSameField, fieldOfModulus, fieldText } from './field.js';
export { logTables, type LogTables } from './log-tables.js';
export { matrixFromPacked, packedRows } from './matrix.js';
export { addEntry, checkMatrixSize, entryAt, PackedRows, type Planes } from './packed-rows.js';
export { pivot, RowSpace } from './row-space.js';
export { serialisable } from './serialisable.js';
