// The kernel's exports.
export { prepareCosets, runCosets } from './coset';
export { countsAddress, foundAddress, listAddress, listEnd } from './candidates';
export { lastBookmark, prepareLevel, runLevel } from './level';
export { preparePivots, sweep } from './pivot';
export { prepareRotations } from './rotations';
export { prepareRows } from './rows';
export { releaseAll, reserve } from './arena';
export { formMatrix, prepareForm, startForm } from './circulant-forms';
export { rejectCodes } from './reject';
export { prepareLowWeightWords } from './low-weight-words';
export {
  advance,
  completeBasis,
  examine,
  prepareMaps,
  prepareSteps,
  startWalk,
} from './random-walk';
