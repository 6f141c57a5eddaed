// For the later layers only: these names may change in any release.
export * from './code.js';
export * from './derive/rows.js';
export * from './element.js';
export * from './families/block-classes.js';
export * from './families/block.js';
export * from './families/family.js';
export * from './families/indexed-family.js';
export * from './families/mixed-radix.js';
export * from './families/rule.js';
export * from './families/sampling.js';
export * from './families/strata.js';
export * from './groups/candidates.js';
export * from './groups/permutation-group.js';
export * from './invariant/bit-vectors.js';
export * from './invariant/family.js';
export * from './invariant/from-rows.js';
export * from './invariant/primary-components.js';
export * from './invariant/random-walk.js';
export * from './invariant/simple-modules.js';
export * from './invariant/submodules.js';
export * from './invariant/word-space.js';
export * from './linear/code.js';
export * from './linear/entries.js';
export * from './linear/forms.js';
export * from './linear/from-form.js';
export * from './linear/howell-form.js';
export * from './linear/packed-words.js';
export { readWord } from './linear/read-rows.js';
export * from './linear/scalars.js';
export * from './linear/symmetry.js';
export * from './local-ring.js';
export * from './normal-form.js';
export * from './residue-field.js';
export * from './ring.js';

// For the methods that find a block's choices in the two-generator form.
export * from './two-generator/block-rule.js';
export * from './two-generator/digit-ring.js';
export * from './two-generator/lattice.js';
export * from './two-generator/strata.js';

// For those that find them by a walk.
export * from './walk/affine-space.js';
export * from './walk/isomorphism.js';
export * from './walk/next-row.js';
export * from './walk/plan.js';
export * from './walk/strata.js';
export * from './walk/table-ring.js';
export * from './walk/walk.js';
