// For the later layers only: these names may change in any release.
export * from './bit-patterns.js';
export * from './bit-planes.js';
export * from './cache.js';
export * from './checks.js';
export * from './conjugation.js';
export * from './field.js';
export * from './log-tables.js';
export * from './matrix.js';
export * from './packed-rows.js';
export * from './row-space.js';
export * from './serialisable.js';
