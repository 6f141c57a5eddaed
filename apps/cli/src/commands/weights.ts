import type { EnumeratorResult, LongRunOptions, Timing } from '@chainring/gray-map/distance';
import { LimitError } from '@chainring/hull';
import type { Context } from '../context.js';
import { UsageError } from '../errors.js';
import * as flag from '../flags/options.js';
import { option } from '../flags/subcommand.js';
import { weighed, type Subject } from '../input/subjects.js';
import { right } from '../print/columns.js';
import { parametersText } from '../print/notation.js';
import { countsRecord, enumeratorRecord } from '../print/records.js';
import { timed } from '../process/progress.js';
import { questionCommand } from '../question-command.js';

type ShadowFlag = { readonly shadow?: boolean };
type Row = { weight: number; count: string; shadow?: string };

async function weigh(context: Context<ShadowFlag>, subject: Subject, long: LongRunOptions) {
  const { weightEnumerator } = await import('@chainring/gray-map/distance');
  const { upTo, shadow } = context.flags;
  try {
    const run = context.runOptions((now: Timing) => timed(now, 'counting codewords'));
    const [code, map] = weighed(subject);
    return await weightEnumerator(code, { ...map, ...run, ...long, upTo, shadow });
  } catch (error) {
    // Part of this work gives no part of the answer, so the usual advice would not help.
    if (!(error instanceof LimitError && error.limit === 'years of work')) throw error;
    throw new UsageError(
      `${error.message}; for the first weights give ${upTo === undefined ? '--up-to W' : 'a smaller --up-to'}, ` +
        'and for bounds on the least one use "chainring distance" with --timeout SECONDS',
    );
  }
}

export const weightsCommand = questionCommand<ShadowFlag, Row>({
  name: 'weights',
  summary: 'the exact weight distribution of a Gray image or of a matrix',
  description:
    'Count the codewords of each weight in the Gray image of a code, by default its Lee weights, ' +
    'or in any linear code over GF(2^m). A binary self-dual code of Type I also gets the ' +
    'parameters of its weight enumerator, such as β and γ.',
  examples: [
    'chainring weights --length 30 --family self-dual --index 500',
    'chainring weights --length 6 -m 2 "x + a + u" --binary --format latex',
    'chainring weights --length 62 --family self-dual --index 1 --up-to 14',
    'chainring weights --length 32 --form four-circulant uu100301 u330uu13 --shadow',
    'echo "1100; 0011" | chainring weights --matrix - --format json',
  ],
  options: [flag.upTo(), option('--shadow', 'also the shadow of a binary self-dual code')],
  isAboutWeights: true,
  isLong: true,
  fields: ({ shadow }) => ['weight', 'count', ...(shadow ? ['shadow'] : []), 'code'],
  prepare: (context) => async (subject, storing) => {
    const { flags } = context;
    const { upTo } = flags;
    const { formatEnumerator } = await import('@chainring/gray-map/distance');
    const result = await storing<EnumeratorResult>((long) => weigh(context, subject, long));
    const { length, dimension, weights, shadow, enumerator } = result;
    if (!result.finished) context.leaveUnfinished();
    const positive = (counts: bigint[]) =>
      countsRecord([...counts.entries()].filter(([, count]) => count > 0n));
    const rows = (weights ?? [])
      .map((count, weight) => ({ weight, count: `${count}`, shadow: shadow?.[weight].toString() }))
      .filter(({ count, shadow = '0' }) => count !== '0' || shadow !== '0');
    const values = enumerator && formatEnumerator(enumerator);
    return {
      parameters: parametersText(length, dimension),
      facts: () => [
        weights
          ? upTo !== undefined && ['weights', `up to ${upTo} only`]
          : ['weights', `not known: ${context.stopCause}`],
        !!values && ['enumerator', enumerator.name ? values : `${values} in the shadow`],
        ...(enumerator?.equations ?? []).map((equation) => ['', equation] as const),
      ],
      record: {
        length,
        dimension,
        upTo,
        weights: weights && positive(weights),
        enumerator: enumerator && enumeratorRecord(enumerator),
        shadow: flags.shadow && (shadow ? positive(shadow) : null),
      },
      rows,
      table: !!weights && [
        right('weight', (row) => row.weight),
        right('codewords', (row) => row.count),
        !!shadow && right('shadow', (row) => row.shadow ?? ''),
      ],
    };
  },
});
