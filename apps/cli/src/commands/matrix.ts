import type { MatrixFormat } from '@chainring/gray-map/formats';
import { UsageError } from '../errors.js';
import * as flag from '../flags/options.js';
import type { Definition } from '../flags/subcommand.js';
import { givenCodes, type CodeContext } from '../input/codes.js';
import { imageOf, type Given } from '../input/subjects.js';
import { ownFields } from '../print/own-fields.js';
import { jsonLine } from '../print/records.js';

/** A row at a time, since a large matrix does not fit in one string. */
function* matrixJson(image: ReturnType<typeof imageOf>): Generator<string> {
  const { length, dimension, field, hermitian, generatorMatrix } = image.linear;
  const modulus = field.m > 1 ? image.code.ring.modulus : 'a + 1';
  const head = { ...ownFields(image), length, dimension, m: field.m, modulus, hermitian };
  yield `${jsonLine(head).slice(0, -2)},"rows":[`;
  for (let row = 0; row < dimension; row++) {
    yield (row === 0 ? '' : ',') + JSON.stringify(generatorMatrix.row(row));
  }
  yield ']}\n';
}

/** Two tables of numbers in one file would be read back as one matrix. */
async function onlyOne(codes: AsyncIterable<Given>, format: string): Promise<Given[]> {
  const kept = [];
  for await (const code of codes) {
    if (kept.push(code) === 1) continue;
    throw new UsageError(
      `--format ${format} holds one matrix, but --input has several codes; use --format json`,
    );
  }
  return kept;
}

export const matrixCommand: Definition = {
  name: 'matrix',
  summary: 'a generator matrix of the Gray image',
  description:
    'Print a generator matrix of the Gray image of a code. In gap, magma and sage it is a script ' +
    'that defines the matrix as G and its code as C.',
  operands: [flag.generators],
  options: [
    flag.code,
    flag.format('text', 'json', 'csv', 'latex', 'gap', 'magma', 'sage', 'mtx'),
    flag.gray,
  ],
  examples: [
    'chainring matrix --length 6 --family self-dual --index 4',
    'chainring matrix --length 6 -m 2 "x + a + u" --binary --format gap',
    'chainring matrix --length 14 "x^3 + x + 1" --format mtx | chainring distance --matrix -',
  ],
  async run(context: CodeContext, operands) {
    const { output, flags } = context;
    const format = flags.format as MatrixFormat | 'json';
    const given = givenCodes(context, operands);
    const codes = format === 'csv' || format === 'mtx' ? await onlyOne(given, format) : given;
    await context.forEach(codes, async (code, position) => {
      const image = imageOf(code, flags);
      if (format === 'json') return output.writeAll(matrixJson(image));
      const { writeMatrix } = await import('@chainring/gray-map/formats');
      if (position > 0) await output.write('\n');
      return output.writeAll(writeMatrix(image.linear, format));
    });
  },
};
