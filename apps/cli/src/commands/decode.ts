import { ringElement } from '@chainring/gray-map/codes';
import type { DecodingResult } from '@chainring/gray-map/words';
import { ChainringError, CyclicCode, cyclicCode, LimitError, ringWord } from '@chainring/hull';
import type { RingElement } from '@chainring/hull';
import type { Context } from '../context.js';
import { errorIn, UsageError } from '../errors.js';
import type { Flags } from '../flags/flags.js';
import { option } from '../flags/subcommand.js';
import { repeated } from '../flags/values.js';
import { readingOptions } from '../input/code-files.js';
import { fileName, readText } from '../input/files.js';
import type { Subject } from '../input/subjects.js';
import { algebraText, parametersText, wordText } from '../print/notation.js';
import type { Fact } from '../print/page.js';
import { ringWordFact } from '../print/subject.js';
import { timed } from '../process/progress.js';
import { questionCommand } from '../question-command.js';

interface WordFlags {
  readonly word?: readonly string[];
  readonly words?: readonly string[];
}

/** The text of each word, and what to call it in a message. */
async function givenWords(context: Context<WordFlags>) {
  const { word = [], words: paths = [] } = context.flags;
  if (word.length + paths.length === 0) throw new UsageError('give --word WORD or --words FILE');
  const words = word.map((text, at) => ({
    text,
    source: word.length > 1 ? `--word number ${at + 1}` : '--word',
  }));
  for (const path of paths) {
    const before = words.length;
    const lines = (await readText(context, path)).split(/\r\n?|\n/);
    for (const [at, line] of lines.entries()) {
      const text = line.replace(/#.*/, '').trim();
      if (text !== '') words.push({ text, source: `${fileName(path)}: line ${at + 1}` });
    }
    if (words.length === before) throw new UsageError(`${fileName(path)} holds no word`);
  }
  return words;
}

/** The one generator that the user gave for a cyclic code, or else the one of its normal form. */
function onlyGenerator({ code }: Subject, flags: Flags, operands: readonly string[]) {
  if (!(code instanceof CyclicCode)) return undefined;
  const { coefficients, integers } = flags;
  const [text] = coefficients ?? operands;
  try {
    const own = coefficients
      ? ringWord(code.ring, text)
      : ringElement(code.ring, text ?? '', { integers });
    if (cyclicCode(code.ring, own).equals(code)) return own;
  } catch (error) {
    // The text is empty, or lists several generators.
    if (!(error instanceof ChainringError)) throw error;
  }
  return code.generators.length === 1 ? code.generators[0] : undefined;
}

/** Which entry of a word is which coordinate. Books differ, and a reversed word has another answer. */
function orderFact({ code, map, linear }: Subject): Fact {
  if (!code) return ['order', 'a word starts at the first column, and as a polynomial at x^0'];
  const { length } = code.ring;
  const powers = `x^0 and ends at x^${length - 1}`;
  if (linear.length === length) return ['order', `a word starts at ${powers}`];
  return ['order', `a word has ${map.length / length} blocks, and each starts at ${powers}`];
}

/** @param dimension Null if the rank is not known. */
function basisFact({ code, linear }: Subject, dimension: number | null): Fact {
  if (code) return ['message basis', 'the rows that "chainring matrix" prints'];
  const rows =
    dimension === linear.rowCount
      ? 'the rows of the generator matrix'
      : 'the reduced echelon form, since the rows are dependent';
  return dimension !== null && ['message basis', rows];
}

function proofFacts(result: Omit<DecodingResult, 'finished'>, stopCause: string): Fact[] {
  const { errors, lower, proven, unique } = result;
  const doubt = proven ? '' : `, not proven least: none has fewer than ${lower}, ${stopCause}`;
  const tie = unique ? 'yes' : 'no: another codeword is as near';
  return [
    ['errors', `${errors}${doubt}`],
    ['unique', unique === null ? `not known: ${stopCause}` : tie],
  ];
}

export const decodeCommand = questionCommand<WordFlags>({
  name: 'decode',
  summary: 'a nearest codeword, with proof',
  description:
    'Find a codeword of a Gray image, or of any linear code over GF(2^m), that is nearest to a ' +
    'word. Print its message, and whether it is the only one so near. A word starts at x^0.',
  examples: [
    'chainring decode --length 7 -k 1 "x^3 + x + 1" --word 1101001 --word "x^5 + x + 1"',
    'chainring decode --length 3 -m 2 "u(x + 1)" --word "a, a, 0, a, 1, 0" --format json',
    'printf "uu0u001\\nu13u000\\n" | chainring decode --length 7 "x^3 + x + 1" --words - --format csv',
  ],
  options: [
    option(
      '--word <WORD>',
      'a received word, such as 1011, "1, a, 0", 1u03 over R or "x^2 + 1"; may be repeated',
      repeated,
    ),
    option('--words <FILE>', 'a word on each line; - is standard input', repeated),
  ],
  fields: [
    'length',
    'dimension',
    'codeword',
    'message',
    'errors',
    'unique',
    'proven',
    'lower',
    'word',
  ],
  lastFields: ['received', 'generatorPolynomial', 'messagePolynomial'],
  async prepare(context, operands) {
    const { flags } = context;
    const { decode, messagePolynomial } = await import('@chainring/gray-map/words');
    const { readReceivedWord } = await import('@chainring/gray-map/formats');
    const given = await givenWords(context);

    /** Undefined for a code that is too long to solve for it. */
    const quotientOf = (word: RingElement, generator: RingElement) => {
      try {
        return messagePolynomial(word, generator);
      } catch (error) {
        if (error instanceof LimitError) return undefined;
        throw error;
      }
    };

    return async function* (subject) {
      const { linear, map } = subject;
      const { field } = linear;
      const generator = onlyGenerator(subject, flags, operands);
      // A fault in any word is refused before the first is decoded.
      const words = given.map(({ text, source }) => {
        try {
          return readReceivedWord(text, linear, readingOptions(context, source));
        } catch (error) {
          throw errorIn(source, error);
        }
      });
      for (const received of words) {
        const { finished, ...result } = await decode(
          linear,
          received,
          context.runOptions((now) => timed(now, `${now.lower} to ${now.upper} errors`)),
        );
        const { codeword, message } = result;
        if (!finished) context.leaveUnfinished();
        const [length, dimension] = [received.length, message?.length ?? null];
        const word = map?.invert(codeword);
        const m = word && generator && quotientOf(word, generator);
        yield {
          parameters: parametersText(length, dimension),
          facts: () => [
            orderFact(subject),
            ['received', wordText(received, field)],
            ...proofFacts(result, context.stopCause),
            ['codeword', wordText(codeword, field)],
            message && ['message', wordText(message, field)],
            flags.checkMatrix === undefined
              ? basisFact(subject, dimension)
              : ['message basis', 'the rows of the null space, which --format json prints'],
            ringWordFact(subject, codeword),
            m !== undefined &&
              generator && ['c = m·g', `m = ${algebraText(m)}, for g = ${algebraText(generator)}`],
          ],
          record: {
            ...{ length, dimension, ...result, word: word?.toString(), received },
            ...(m && { generatorPolynomial: String(generator), messagePolynomial: String(m) }),
          },
        };
      }
    };
  },
});
