// The parts that all versions of stored searches and classifications share. A new field has to be optional.
import { familyNames, formNames } from '@chainring/hull';
import * as v from 'valibot';
import { SEARCH_STEPS } from '../derived/family.js';
import { whole } from '../../runtime/checkpoints.js';

const steps = v.array(v.looseObject({}));
const wholes = v.array(whole);

export const storedCode = v.object({ from: v.optional(whole), steps });

export const storedPlan = v.object({
  family: v.picklist([...familyNames, 'linear']),
  m: whole,
  k: whole,
  length: whole,
  modulus: v.string(),
  grayMap: v.optional(v.string()),
  binary: v.boolean(),
  basis: v.array(v.string()),
  fieldBasis: wholes,
  dimensions: v.nullable(wholes),
  hullDimensions: v.nullable(wholes),
  minDistance: whole,
  histogram: v.boolean(),
  random: v.nullable(v.object({ count: whole, seed: whole })),
  all: v.optional(v.literal(true)),
  form: v.optional(v.picklist(formNames)),
  twist: v.optional(v.string()),
  group: v.optional(v.string()),
  type: v.optional(v.picklist(['I', 'II'])),
  limit: v.optional(whole),
  spread: v.optional(v.literal(true)),
  step: v.optional(v.picklist(SEARCH_STEPS)),
  from: v.optional(
    v.array(v.object({ rows: v.array(v.array(v.union([whole, v.string()]))), steps })),
  ),
  hermitian: v.optional(v.literal(true)),
  quantum: v.optional(v.object({ logical: v.optional(wholes), ebits: v.optional(wholes) })),
  targets: v.optional(v.array(v.tupleWithRest([whole, whole], whole))),
  untilReached: v.optional(v.literal(true)),
});
