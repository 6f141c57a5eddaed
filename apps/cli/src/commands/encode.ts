import { reading, UsageError } from '../errors.js';
import * as flag from '../flags/options.js';
import { option, type Definition } from '../flags/subcommand.js';
import { givenCodes, type CodeContext } from '../input/codes.js';
import { imageOf } from '../input/subjects.js';
import { mapText, parametersText, wordText } from '../print/notation.js';
import { ownFields } from '../print/own-fields.js';
import { jsonLine } from '../print/records.js';
import { readFact, ringWordFact } from '../print/subject.js';

export const encodeCommand: Definition = {
  name: 'encode',
  summary: 'the codeword of a message, or the message of a codeword',
  description:
    'Multiply a message by the generator matrix that "chainring matrix" prints. The result is a ' +
    'word of the Gray image, and is also shown as a word over R.',
  operands: [flag.generators],
  options: [
    flag.code,
    option('--message <WORD>', 'an entry for each dimension, such as 1011 or "1, a, 0"'),
    option(
      '--codeword <WORD>',
      'go back from a word of the image to its message; errors are not corrected',
    ).conflicts('message'),
    flag.format('text', 'json'),
    flag.gray,
  ],
  examples: [
    'chainring encode --length 6 --family self-dual --index 4 --message 101100',
    'chainring encode --length 3 -m 2 "u(x + 1)" --message "a, 1" --format json',
    'chainring encode --length 3 "x + 1" --codeword 110101',
  ],
  async run(context: CodeContext<{ message?: string; codeword?: string }>, operands) {
    const { output, page, flags } = context;
    const isInverse = flags.codeword !== undefined;
    const text = flags.codeword ?? flags.message;
    if (text === undefined) {
      throw new UsageError('give --message WORD to encode, or --codeword WORD to go back');
    }
    const { readWord } = await import('@chainring/gray-map/formats');
    await context.forEach(givenCodes(context, operands), (code, position) => {
      const image = imageOf(code, flags);
      const { map, linear } = image;
      const { length, dimension, field } = linear;
      const given = reading(isInverse ? '--codeword' : '--message', () => readWord(text, field));
      const [message, codeword] = isInverse
        ? [linear.unencode(given), given]
        : [given, linear.encode(given)];
      if (flags.format === 'json') {
        const words = { message, codeword, word: map.invert(codeword) };
        const about = { ...ownFields(image), length, dimension, ...map.toJSON() };
        return output.write(jsonLine({ ...about, ...words }));
      }
      const facts = page.facts([
        readFact(image),
        ['Gray image', `${parametersText(length, dimension)} ${mapText(map)}`],
        ['message', wordText(message, field)],
        ['codeword', wordText(codeword, field)],
        ringWordFact(image, codeword),
      ]);
      return output.write(position === 0 ? facts : `\n${facts}`);
    });
  },
};
