import { linearCode } from '@chainring/gray-map/codes';
import type { WordProgress } from '@chainring/gray-map/words';
import { isForPeople } from '../flags/flags.js';
import * as flag from '../flags/options.js';
import { weighed } from '../input/subjects.js';
import { left, right } from '../print/columns.js';
import { mathCell, parametersText } from '../print/notation.js';
import { subjectWordText } from '../print/subject.js';
import { timed } from '../process/progress.js';
import { questionCommand } from '../question-command.js';

export const wordsCommand = questionCommand<{ upTo: number }, { weight: number; word: number[] }>({
  name: 'words',
  summary: 'all codewords up to a weight',
  description:
    'List every nonzero word of a Gray image, or of any linear code over GF(2^m), up to a weight, ' +
    'by rising weight and as they are found.',
  examples: [
    'chainring words --length 30 --family self-dual --index 21 --up-to 8',
    'echo "1100; 0011" | chainring words --matrix - --up-to 2 --format json',
  ],
  options: [flag.upTo().makeOptionMandatory()],
  isAboutWeights: true,
  fields: ['weight', 'word', 'code'],
  prepare: (context) => async (subject) => {
    const { codewords } = await import('@chainring/gray-map/words');
    const { upTo, format } = context.flags;
    const { length, dimension } = subject.code
      ? {
          length: subject.map.length,
          dimension: subject.code.dimension * subject.map.fieldBasis.length,
        }
      : linearCode(subject.matrix);
    const [code, map] = weighed(subject);
    const run = context.runOptions<WordProgress>((now) =>
      timed(now, `${now.count} words, all up to weight ${now.completeUpTo}`),
    );
    const stream = codewords(code, { ...map, ...run, upTo });
    // A word over R may have the digit A, which is no name of a count.
    const cell = (text: string) =>
      subject.map?.name === 'hamming' ? text : mathCell(format, text);
    let count = 0;
    const incomplete = () =>
      `Incomplete: ${context.stopCause}. No word is missing up to weight ${stream.completeUpTo}.`;
    async function* rows() {
      for await (const found of stream) {
        count++;
        yield found;
      }
      if (stream.finished) return;
      context.leaveUnfinished();
      if (!isForPeople(format) && context.status !== 0) context.warn(incomplete());
    }
    return {
      parameters: parametersText(length, dimension),
      rows: rows(),
      table: [
        right('weight', ({ weight }) => weight),
        left('word', ({ word }) => cell(subjectWordText(subject, word))),
      ],
      remarks: () => [
        stream.finished ? `Nonzero words of weight at most ${upTo}: ${count}.` : incomplete(),
      ],
    };
  },
});
