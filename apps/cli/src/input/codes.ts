// The codes that a command line names: by generators, by rows, by index, or in a file.
import { cyclicCode, InputError, parseCode, ringWord } from '@chainring/hull';
import type { GroupInput, RingCode } from '@chainring/hull';
import type { Context } from '../context.js';
import { reading, UsageError } from '../errors.js';
import { formOf } from '../flags/flags.js';
import {
  FILE_KINDS,
  readingOptions,
  readMatrixWith,
  recordsIn,
  type CodeFile,
} from './code-files.js';
import { familyOf } from './families.js';
import { fileName } from './files.js';
import { groupOf } from './groups.js';
import { NO_LENGTH, ringOf } from './rings.js';
import type { Given } from './subjects.js';

/** The run of a command that takes a code. */
export type CodeContext<OwnFlags = unknown> = Context<
  OwnFlags & { readonly length?: number } & {
    readonly [kind in CodeFile['kind'] | 'stabilizer']?: string;
  }
>;

export async function* givenCodes(context: CodeContext, operands: string[]): AsyncGenerator<Given> {
  const { input, ringMatrix, checkMatrix, matrix = checkMatrix, k, hermitian } = context.flags;
  const { stabilizer, lines } = context.flags;
  if (lines && (matrix ?? ringMatrix ?? stabilizer) === undefined && !('subcode' in context.flags))
    throw new UsageError('--lines applies only to the file of a matrix');
  const kind = [...FILE_KINDS, 'stabilizer'].find((name) => name in context.flags);
  if (kind) refuseOperands(operands, `--${kind.replace('Matrix', '-matrix')}`);
  if (input !== undefined) {
    yield* recordsIn(context, input);
  } else if (stabilizer !== undefined) {
    const { readStabilizer } = await import('@chainring/gray-map/formats');
    const file = await readMatrixWith(context, stabilizer, readStabilizer);
    yield { matrix: file.matrix, read: file.description, isStabilizer: true };
  } else if (ringMatrix !== undefined) {
    const { readRingMatrix } = await import('@chainring/gray-map/formats');
    const { code, description } = await readMatrixWith(context, ringMatrix, (bytes, options) =>
      readRingMatrix(bytes, { ...options, k, hermitian }),
    );
    const { length = code.ring.length } = context.flags;
    if (length !== code.ring.length) {
      const fault = `--length is ${length}, but ${fileName(ringMatrix)} holds a ${description}`;
      throw new UsageError(fault);
    }
    yield { code, read: description };
  } else if (matrix !== undefined) {
    const { readMatrixFile } = await import('@chainring/gray-map/formats');
    const file = await readMatrixWith(context, matrix, (bytes, options) =>
      readMatrixFile(bytes, { ...options, checkMatrix: checkMatrix === matrix || undefined }),
    );
    const { generatorMatrix, description: read } = file;
    yield { matrix: generatorMatrix, hermitian: hermitian ?? file.hermitian, read };
  } else {
    const group = await groupOf(context);
    if (group === 'auto') throw new UsageError('--group auto is for sample, search and classify');
    yield { code: context.build('the code', () => namedCode(context, operands, group)) };
  }
}

function refuseOperands(operands: string[], flag: string): void {
  if (operands.length === 0) return;
  throw new UsageError(`give generators or ${flag}, not both; got "${operands[0]}"`);
}

function namedCode(context: CodeContext, operands: string[], group?: GroupInput): RingCode {
  const { flags } = context;
  const { length, family, index, coefficients } = flags;
  if ((family ?? index ?? coefficients) === undefined) {
    if (operands.length > 0) return codeOfOperands(context, operands, group);
    throw new UsageError(
      'no code is given: give --length N and generators such as "x + 1 + u", ' +
        'or --length N --family FAMILY --index I, or --input FILE; --help has the other ways',
    );
  }
  const ring = ringOf(flags, length);
  if (coefficients) {
    refuseOperands(operands, '--coefficients with its row in quotes');
    const words = reading('--coefficients', () => coefficients.map((row) => ringWord(ring, row)));
    return cyclicCode(ring, words);
  }
  if (family === undefined) throw new UsageError('--index needs --family FAMILY');
  if (index === undefined) throw new UsageError('--family needs --index I, from 0');
  refuseOperands(operands, '--family');
  return familyOf(family, ring, flags).at(index);
}

function codeOfOperands(context: CodeContext, operands: string[], group?: GroupInput): RingCode {
  // Read one by one, the words of x^3 +x +1 would generate another code without any error.
  const piece = operands.find((word, at) => at > 0 && /^(\+|[-*]$)/.test(word));
  if (piece !== undefined && !operands[0].startsWith('⟨')) {
    throw new UsageError(
      `"${piece}" looks like part of a generator that the shell split at its spaces; put each generator in quotes`,
    );
  }
  const { length, twist } = context.flags;
  const { m, k, modulus, hermitian } = ringOf(context.flags, length ?? 1);
  const ring = { m, k, modulus, hermitian, length };
  const form = formOf(context.flags);
  const source = form ? 'first row' : group ? 'row' : 'generator';
  const options = { form, twist, group, ...readingOptions(context, source) };
  try {
    return reading(source, () => parseCode(ring, operands, options));
  } catch (error) {
    const needsLength = error instanceof InputError && error.argument === 'length' && !length;
    throw needsLength ? new UsageError(NO_LENGTH) : error;
  }
}
