import type { GroupProgress } from '@chainring/gray-map/equivalence';
import { formatPermutation } from '@chainring/hull';
import { UsageError } from '../errors.js';
import * as flag from '../flags/options.js';
import { exportedCode } from '../input/subjects.js';
import { factoredText, parametersText, PERMUTATIONS_ONLY, wordText } from '../print/notation.js';
import { scriptComment } from '../print/records.js';
import { timed } from '../process/progress.js';
import { questionCommand } from '../question-command.js';

function statusOf({ phase, weight, nodes }: GroupProgress): string {
  if (phase === 'reducing') return 'reducing the matrix';
  return phase === 'listing'
    ? `listing the words up to weight ${weight}`
    : `${nodes} partitions refined`;
}

export const groupCommand = questionCommand({
  name: 'group',
  summary: 'the permutations that keep a code, and its canonical form',
  description:
    'Find the group of the permutations of coordinates that keep a Gray image, or any linear code over ' +
    'GF(2^m): its exact order, and generators. Two codes have the same canonical string exactly ' +
    'when a permutation of coordinates takes one to the other. With --monomial a map may also multiply each ' +
    'coordinate by a nonzero scalar. Automorphisms of the field never count. A script for GAP, Magma or Sage ' +
    'defines the code as C and its group of permutations as H.',
  options: [flag.monomial],
  hasScripts: true,
  examples: [
    'chainring group --length 30 --family self-dual --index 21',
    'chainring group --length 23 -k 1 --coefficients 101011100011 --format json',
    'echo "1 0 0 1 a a; 0 1 0 a 1 a; 0 0 1 a a 1" | chainring group --matrix - -m 2 --monomial',
  ],
  fields: ['length', 'dimension', 'order', 'canonical'],
  prepare: (context) => async (subject) => {
    const { automorphismGroup } = await import('@chainring/gray-map/equivalence');
    const { writeMatrix } = await import('@chainring/gray-map/formats');
    const { monomial, format } = context.flags;
    const { linear } = subject;
    if (monomial && linear.field.m > 1 && ['gap', 'magma', 'sage'].includes(format))
      throw new UsageError('a script holds only permutations; for --monomial use --format json');
    const run = context.runOptions<GroupProgress>((now) => timed(now, statusOf(now)));
    const group = await automorphismGroup(linear, { ...run, monomial });
    const { length, dimension, order, generators, scalars, canonical } = group;
    if (order === null) context.leaveUnfinished();

    const generatorFact = (images: readonly number[], at: number) => {
      const isScaled = scalars?.[at].some((scalar) => scalar > 1);
      const scaling = scalars && isScaled ? `diag(${wordText(scalars[at], linear.field)})·` : '';
      return [at === 0 ? 'generators' : '', scaling + formatPermutation(images)] as const;
    };
    const [decimal, factors] = [order?.toString(), order && factoredText(order)];
    const product = format === 'latex' && factors !== decimal ? ` = ${factors}` : '';
    const orderText = decimal ? decimal + product : `not known: ${context.stopCause}`;
    return {
      parameters: parametersText(length, dimension),
      facts: () => [
        [monomial ? 'monomial group order' : 'group order', orderText],
        linear.field.m > 1 && !monomial && ['', PERMUTATIONS_ONLY],
        ...(generators ?? []).map(generatorFact),
        format === 'text' && canonical !== null && ['canonical', canonical],
      ],
      record: { length, dimension, order: decimal ?? null, generators, scalars, canonical },
      script: (system) => [
        scriptComment(system, { 'permutation group order': orderText }),
        ...writeMatrix(exportedCode(subject), system, generators ?? undefined),
      ],
    };
  },
});
