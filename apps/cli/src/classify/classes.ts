// Sorts the codes of a family or of some files into classes.
import type * as Equivalence from '@chainring/gray-map/equivalence';
import type { RingCode, SampledFamily } from '@chainring/hull';
import type { Context } from '../context.js';
import { filtersOf, grayOptionsOf, isRandom } from '../flags/flags.js';
import { quantumOf, type QuantumFlags } from '../flags/quantum.js';
import { listedCodes, type CodeFile } from '../input/code-files.js';
import { chosenFamilies, type AnyFamily, type FamilyArgument } from '../input/families.js';
import { fileName } from '../input/files.js';
import { mapOf } from '../input/rings.js';
import { anyCodeOf, nameOf, subjectOf, type Subject } from '../input/subjects.js';
import type { Storing } from '../long-runs/stored-run.js';
import { fullFamilyText } from '../print/family-kinds.js';
import { mapText } from '../print/notation.js';
import { positionFields, type Fields } from '../print/records.js';

export interface ClassFlags
  extends QuantumFlags, Readonly<Partial<Record<CodeFile['kind'], string[]>>> {
  readonly length?: number;
  readonly limit?: number;
  readonly by?: 'equivalence' | 'weights';
  readonly known?: string;
}

/** A class with its first member, and the fields that say where that stands. */
export interface ShownClass extends Equivalence.CodeClass<unknown> {
  readonly subject: Subject;
  readonly fields: Fields & { name?: string | number };
  /** The names of its members, if they come from files. */
  readonly inputs?: readonly string[];
}

export interface Classes {
  /** What was classified, to follow "the classes of". */
  readonly of: string;
  readonly family?: AnyFamily;
  readonly finished: boolean;
  /** How many of the inputs are in no class. */
  readonly leftOut?: number;
  readonly classes: readonly ShownClass[];
}

/** A title names so many files. */
const MAX_NAMED = 4;

/** The library's `classify` under the flags, with progress and checkpoints. */
async function classified<Member extends Equivalence.Classifiable>(
  context: Context<ClassFlags>,
  codes: AsyncIterable<Member> | SampledFamily<Member>,
  options: Equivalence.ClassifyOptions,
  storing: Storing,
) {
  const { classify } = await import('@chainring/gray-map/equivalence');
  const { flags } = context;
  const run = context.runOptions<Equivalence.ClassifyProgress>(
    ({ covered, total, classified, classes, group }) => [
      total ? Number((1000n * covered) / total) / 1000 : 0,
      `${classified} codes in ${classes} classes${isRandom(flags) ? `, ${covered} draws` : ''}${group ? `, group ${group}` : ''}`,
    ],
  );
  const { by, monomial } = flags;
  const all = { ...options, ...run, ...filtersOf(flags), by, monomial, quantum: quantumOf(flags) };
  return storing<Equivalence.Classification<Member>>((long) =>
    classify(codes, { ...all, ...long }),
  );
}

export async function classesOfFamily(
  context: Context<ClassFlags>,
  name: FamilyArgument,
  storing: Storing,
): Promise<Classes> {
  const { flags } = context;
  const { random: count, limit } = flags;
  const { families, gray } = await chosenFamilies(context, name, [flags.length]);
  const [family] = families;
  const map = mapOf(family.ring, gray);
  const random = isRandom(flags) ? { count, seed: flags.seed } : undefined;
  const options = { ...gray, random, limit };
  const { classes, finished, seed } = await classified<RingCode>(context, family, options, storing);
  const draws = limit ? `the first ${limit} draws that pass,` : `${count ?? 'the'} draws`;
  const among = random ? `${draws} with --seed ${seed} from ` : '';
  const drawn = random && { random: count, seed };
  return {
    of: `${among}the ${fullFamilyText(family)}, by their Gray images ${mapText(map)}`,
    family,
    finished,
    classes: classes.map((each) => ({
      ...each,
      subject: subjectOf({ code: each.representative }, gray),
      fields: { family: name, ...positionFields(each.representative, each), ...drawn },
    })),
  };
}

export async function classesOfFiles(
  context: Context<ClassFlags>,
  files: readonly CodeFile[],
  storing: Storing,
): Promise<Classes> {
  const { flags } = context;
  const { readSteps } = await import('@chainring/gray-map/formats');
  const origins: { file: CodeFile; number: number }[] = [];
  async function* members() {
    for await (const { given, ...origin } of listedCodes(context, files)) {
      origins.push(origin);
      // Faults show before the work, and not after it.
      readSteps(given.fields?.steps || []);
      if (!given.code) yield { given, code: flags.quantum ? anyCodeOf(given) : given.matrix };
      else yield { given, code: given.code, ...grayOptionsOf(flags, given.map) };
    }
  }
  /** Such as `a.txt`, or `a.txt #2` in a file of several codes. */
  const nameAt = (position: number) => {
    const { file, number } = origins[position];
    if (files.length === 1) return `#${number}`;
    const isAlone = number === 1 && origins[position + 1]?.file !== file;
    return isAlone ? fileName(file.path) : `${fileName(file.path)} #${number}`;
  };
  const { classes, finished } = await classified(context, members(), { positions: true }, storing);
  // Records that are piped in from a family give the same records as the family does.
  const isPipe = files.length === 1 && files[0].path === '-';
  return {
    of: `the codes in ${files.length > MAX_NAMED ? `${files.length} files` : files.map(({ path }) => fileName(path)).join(', ')}`,
    // Ctrl-C ends the reading too.
    finished: finished && !context.signal.aborted,
    leftOut: classes.reduce((rest, { size }) => rest - Number(size), origins.length),
    classes: classes.map((each) => {
      const { given } = each.representative;
      const { family, index, from, steps: stored } = (given.fields ?? {}) as Fields;
      const steps = stored ? readSteps(stored) : undefined;
      const inputs = each.positions?.map(nameAt);
      const origin = { name: nameOf(given), family, index, from: steps && from, steps };
      const fields = { ...origin, inputs: isPipe && family ? undefined : inputs };
      return { ...each, subject: subjectOf(given, flags), fields, inputs, steps };
    }),
  };
}
