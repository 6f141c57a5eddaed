import { classesOfFamily, classesOfFiles } from '../classify/classes.js';
import type { ClassFlags } from '../classify/classes.js';
import { classPrinter } from '../classify/report.js';
import type { Context } from '../context.js';
import { UsageError } from '../errors.js';
import { checkRandomFlags } from '../flags/flags.js';
import * as flag from '../flags/options.js';
import { quantum } from '../flags/quantum.js';
import { inGroup, option, type Definition } from '../flags/subcommand.js';
import { FILE_KINDS } from '../input/code-files.js';
import type { FamilyArgument } from '../input/families.js';
import { storedRun } from '../long-runs/stored-run.js';

const OF_A_FAMILY = 'length form twist group from step random seed limit hullDimension'.split(' ');

export const classifyCommand: Definition = {
  name: 'classify',
  summary: 'the inequivalent codes of a family or of some files',
  description:
    'Sort the nonzero codes of a family, or those of some files, into classes. Two codes are equivalent ' +
    'when a permutation of coordinates, or with --monomial a monomial map, takes one Gray image to the other. Each class has its first ' +
    'member, its size, its distance, the order of its group and its first weights, or β and γ where papers name ' +
    'the enumerator. A script for GAP, Magma or Sage appends each Gray image to the list codes.',
  operands: [flag.familyArgument().argOptional()],
  options: [
    flag.ring({ isMandatory: false }),
    flag.form,
    flag.group(),
    flag.steps,
    inGroup('Instead of a family (a file may hold several matrices, and - is standard input):', [
      option('--input <FILE...>', 'records that --format json or csv printed, or matrices'),
      option('--matrix <FILE...>', 'generator matrices over a field'),
      option('--check-matrix <FILE...>', 'check matrices over a field'),
      option('--ring-matrix <FILE...>', 'generator matrices over R'),
    ]).map((each) => each.conflicts(OF_A_FAMILY)),
    flag.ambiguities,
    inGroup('Which codes:', [flag.minDistance, flag.dimension, flag.hullAndType, flag.random]),
    quantum,
    option('--by <WHAT>', 'with weights, keep one code for each weight enumerator').choices([
      'equivalence',
      'weights',
    ]),
    option(
      '--known <FILE>',
      'mark the enumerators that are not in an earlier result, or in CSV with enumerator, beta and gamma',
    ),
    flag.anyFormat,
    flag.monomial,
    flag.show,
    flag.table,
    flag.gray,
    flag.effort,
    flag.checkpoint,
    flag.shard,
  ],
  examples: [
    'chainring classify self-dual --length 30 --min-distance 8',
    'chainring classify self-dual --form four-circulant --length 16 --min-distance 8 --format latex',
    'chainring classify self-dual -k 1 --length 24 --group 11+11+1+1 --random 200 --seed 1',
    'chainring classify self-dual -k 1 --length 68 --group 34+34 --min-distance 12 --limit 5 --seed 1 --by weights',
    'chainring classify dual-containing -m 2 --hermitian --length 10 --quantum --min-distance 5',
    'chainring list lcd --length 6 --format json | chainring classify --input -',
    'printf "1100\\n0011\\n\\n1010\\n0101\\n" | chainring classify --matrix -',
  ],
  async run(context: Context<ClassFlags>, [name]: FamilyArgument[]) {
    const { flags } = context;
    const files = FILE_KINDS.flatMap((kind) => (flags[kind] ?? []).map((path) => ({ kind, path })));
    if ((name === undefined) === (files.length === 0)) {
      throw new UsageError('give either a family and --length N, or --input FILE...');
    }
    checkRandomFlags(flags);
    const print = await classPrinter(context);
    await storedRun(context, async (storing) => {
      const found = await (name
        ? classesOfFamily(context, name, storing)
        : classesOfFiles(context, files, storing));
      if (!found.finished) context.leaveUnfinished();
      if (!flags.shard) return print(found);
      // The sizes and the first members are those of a part, so only the merge prints them.
      if (flags.format === 'text')
        await context.output.write(
          `${found.classes.length} classes so far: ${context.stopCause}.\n`,
        );
    });
  },
};
