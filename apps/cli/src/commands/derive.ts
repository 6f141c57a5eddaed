import type { AnyCode, GrayOptions } from '@chainring/gray-map/codes';
import type { DerivationStep, MatrixOptions } from '@chainring/gray-map/formats';
import { formatWord, ringLinearCode } from '@chainring/hull';
import { Argument } from 'commander';
import type { Context } from '../context.js';
import { reading, UsageError } from '../errors.js';
import { grayOptionsOf } from '../flags/flags.js';
import * as flag from '../flags/options.js';
import { inGroup, option, type Definition } from '../flags/subcommand.js';
import { numberList } from '../flags/values.js';
import { peek, readMatrixWith, recordsIn } from '../input/code-files.js';
import { givenCodes, type CodeContext } from '../input/codes.js';
import { fileName } from '../input/files.js';
import { mapOf } from '../input/rings.js';
import { anyCodeOf, type Given } from '../input/subjects.js';
import { stepText } from '../print/code-text.js';
import { openRecords } from '../print/listing.js';
import { parametersText, ringText } from '../print/notation.js';
import { ownFields } from '../print/own-fields.js';

const STEP_FLAGS = ['word', 'unit', 'at', 'subcode', 'tail'] as const;
/** Only a search takes the other steps. */
type StepName = Exclude<DerivationStep['step'], 'parent' | 'subcode' | 'pad'>;

/** The flags of each step. All but --unit must be given. */
const STEPS: Record<StepName, readonly (typeof STEP_FLAGS)[number][]> = {
  neighbour: ['word'],
  'build-up': ['word', 'unit'],
  subtract: ['at'],
  puncture: ['at'],
  shorten: ['at'],
  extend: [],
  'standard-form': [],
  'gray-image': [],
  'subring-image': [],
  'construction-x': ['subcode', 'tail'],
  'quantum-x': [],
};

/** A table may hold codes over R and over a field. */
const FIELDS =
  'm k length modulus ringMatrix rows dimension binary basis fieldBasis steps hermitian grayMap'.split(
    ' ',
  );

type StepFlags = Partial<Record<'word' | 'unit' | 'subcode' | 'tail', string> & { at: number[] }>;

function checkFlags(step: StepName, flags: StepFlags): void {
  for (const name of STEP_FLAGS) {
    const [isGiven, applies] = [flags[name] !== undefined, STEPS[step].includes(name)];
    if (isGiven && !applies) throw new UsageError(`--${name} does not apply to ${step}`);
    if (!isGiven && applies && name !== 'unit') throw new UsageError(`${step} needs --${name}`);
  }
}

/** The one code in a file: a record, or a matrix over the ring or the field of the first code. */
async function codeIn(context: Context, path: string, first: Given): Promise<AnyCode> {
  const { readMatrixFile, readRingMatrix } = await import('@chainring/gray-map/formats');
  const { holdsRecords, chunks } = await peek(context, path);
  if (!holdsRecords) {
    const { m, modulus } = first.code ? first.code.ring.field : first.matrix.field;
    // The lines are those of the first code's file, if it has one.
    const lines = first.read ? undefined : context.flags.lines;
    const read = (bytes: Uint8Array, options: MatrixOptions) =>
      first.code
        ? readRingMatrix(bytes, { ...options, m, modulus, lines, k: first.code.ring.k }).code
        : readMatrixFile(bytes, { ...options, m, modulus, lines }).generatorMatrix;
    return readMatrixWith(context, path, read, chunks);
  }
  const codes: AnyCode[] = [];
  for await (const given of recordsIn(context, path, chunks))
    codes.push(given.code ?? given.matrix);
  if (codes.length === 1) return codes[0];
  throw new UsageError(`${fileName(path)} holds ${codes.length} codes, and one is needed`);
}

/** The facts are comments, so that --matrix and --ring-matrix read the text back. */
async function printText({ output, page }: Context, code: AnyCode, steps: DerivationStep[]) {
  const { codeRecord, writeMatrix } = await import('@chainring/gray-map/formats');
  const { length, dimension } = codeRecord(code);
  const title =
    'ring' in code
      ? `length ${length} over ${ringText(code.ring)}, dimension ${dimension} over ${code.ring.field.toString()}`
      : `${parametersText(length, dimension)} over ${code.field.toString()}`;
  const facts = [title, ...steps.map((step, at) => `step ${at + 1}: ${stepText(step)}`)];
  await output.writeAll(facts.map((fact) => page.row(`# ${fact.replace(/[\s\p{Cc}]+/gu, ' ')}`)));
  if (!('ring' in code)) return output.writeAll(writeMatrix(code, 'text'));
  if (code.ring.hermitian) await output.write('# inner product: Hermitian\n');
  return output.writeAll(ringLinearCode(code).generators.map((row) => `${formatWord(row)}\n`));
}

export const deriveCommand: Definition = {
  name: 'derive',
  summary: 'a code from a code: neighbour, building-up, puncturing and more',
  description:
    'Take one step from a code to another, and print its generator matrix. A code over R gives a ' +
    'code over R, and a matrix gives a matrix. The step quantum-x makes a Gray image dual-containing, ' +
    'with a new coordinate for each ebit. With --format json the record lists all steps so ' +
    'far, and goes into --input - of any command.',
  operands: [new Argument('<step>', 'which step').choices(Object.keys(STEPS)), flag.generators],
  options: [
    inGroup('The step:', [
      option('--word <X>', 'for neighbour and build-up: a word, such as 10u3 or "1, 0, u"'),
      option('--unit <C>', 'for build-up: a unit whose square is 1 (default: 1)'),
      option(
        '--at <LIST>',
        'for subtract, puncture and shorten: coordinates from 1, such as 1,5..7',
        numberList,
      ),
      option('--subcode <FILE>', 'for construction-x: a record or a matrix of a subcode'),
      option('--tail <FILE>', 'for construction-x: the same for the code that is appended'),
    ]),
    flag.code,
    flag.matrix,
    flag.anyFormat,
    flag.gray,
  ],
  examples: [
    'chainring derive build-up --length 4 "x^2 + 1" --word 1u00 --unit 1+u',
    'echo "1100; 0011" | chainring derive neighbour --matrix - --word 1010',
    'chainring derive extend --length 7 "x^3 + x + 1" --format json | chainring distance --input -',
  ],
  async run(context: CodeContext<StepFlags>, [name, ...operands]: [StepName, ...string[]]) {
    const { output, flags } = context;
    const { format, subcode = '', tail = '' } = flags;
    checkFlags(name, flags);
    const { codeRecord, constructionXStep, derive, readSteps, writeCode, writeMatrix } =
      await import('@chainring/gray-map/formats');
    const records = await openRecords(format === 'csv' ? format : 'json', { fields: FIELDS });
    let parts: [AnyCode, AnyCode] | undefined;

    async function stepsFor(given: Given, map: GrayOptions): Promise<DerivationStep[]> {
      if (name === 'gray-image' || name === 'quantum-x') {
        const options = given.code ? mapOf(given.code.ring, map).toJSON() : map;
        const image = { step: 'gray-image', ...options } as const;
        // A quantum code is that of the Gray image.
        return name === 'gray-image' ? [image] : [...(given.code ? [image] : []), { step: name }];
      }
      if (name === 'subring-image') return [{ step: name, fieldBasis: map.fieldBasis }];
      if (name !== 'construction-x') {
        const own = STEPS[name].map((each) => [each, flags[each]]);
        return readSteps([{ step: name, ...Object.fromEntries(own) }]);
      }
      parts ??= [await codeIn(context, subcode, given), await codeIn(context, tail, given)];
      return [constructionXStep(anyCodeOf(given), ...parts)];
    }

    await context.forEach(givenCodes(context, operands), async (given, position) => {
      const gray = grayOptionsOf(flags, given.map);
      const own = await stepsFor(given, gray);
      const steps = [...readSteps(given.fields?.steps ?? []), ...own];
      const source = flags.unit === undefined ? '--word' : '--word or --unit';
      const code = reading(source, () => derive(anyCodeOf(given), own));
      if (format === 'json' || format === 'csv') {
        // The Gray map goes on with a code over R, but for what the image over the subring has used.
        const kept = name === 'subring-image' ? { basis: gray.basis, grayMap: gray.grayMap } : gray;
        const map = 'ring' in code ? mapOf(code.ring, kept) : undefined;
        return output.write(
          records.row({ ...ownFields(given, false), ...codeRecord(code, map), steps }),
        );
      }
      if (position > 0) await output.write('\n');
      if (format === 'text') return printText(context, code, steps);
      return output.writeAll(
        'ring' in code ? [writeCode(code, format)] : writeMatrix(code, format),
      );
    });
  },
};
