// What the readers of records in gray-map share with those of matrices. These names may change in any release.
export { ChunkDecoder } from './read/decode-text.js';
export {
  checkRecord,
  innerRecord,
  modulusField,
  recordError,
  wholeNumber,
} from './read/file-formats/record-fields.js';
