import { randomInt } from 'node:crypto';
import type { SearchProgress } from '@chainring/gray-map/search';
import { IndexedFamily } from '@chainring/hull';
import type { Option } from 'commander';
import type { Context } from '../context.js';
import { UsageError } from '../errors.js';
import { filtersOf, grayOptionsOf } from '../flags/flags.js';
import * as flag from '../flags/options.js';
import { inGroup, option, type Definition } from '../flags/subcommand.js';
import { bigWholeNumber, wholeNumber } from '../flags/values.js';
import { chosenFamilies, familyOf, type Family, type FamilyArgument } from '../input/families.js';
import { mapOf, ringOf } from '../input/rings.js';
import { printMembers, type Member } from '../print/members.js';
import { describe, fullFamilyText } from '../print/family-kinds.js';
import { capitalised, filterSentence, sizeText } from '../print/notation.js';
import { searchStatus } from '../search/verdict.js';

type ListContext = Context<{ length: number; offset?: bigint; limit?: bigint; with?: 'distance' }>;

/** More lines than a terminal keeps. */
const MAX_ON_A_TERMINAL = 100_000n;
/** A search keeps what it finds, and takes only so many. */
const MAX_SEARCHED = 1_000_000n;
const MAX_SEARCHED_LENGTH = 2048;

function sharedOptions(own: (Option | Option[])[]): Definition['options'] {
  return [
    flag.ring(),
    flag.form,
    ...own,
    option('--with <WHAT>', 'add the distance of each Gray image').choices(['distance']),
    flag.anyFormat,
    flag.show,
    flag.table,
    flag.gray,
    flag.effort,
  ];
}

/** The codes that reach a distance, by a search: it rules the others out in bulk. */
async function searchedMembers(context: Context, family: Family): Promise<Iterable<Member>> {
  const { searchFamily } = await import('@chainring/gray-map/search');
  const { codes = [], finished } = await searchFamily(family, {
    ...{ ...grayOptionsOf(context.flags), ...filtersOf(context.flags), all: true },
    ...context.runOptions((now: SearchProgress) => searchStatus([family])([now])),
  });
  if (!finished) context.leaveUnfinished();
  return (function* () {
    for (const { code, index, distance } of codes) {
      yield { code, index, measured: { distance, lower: distance, upper: distance } };
    }
  })();
}

export const listCommand: Definition = {
  name: 'list',
  summary: 'the codes of a family, in a fixed order',
  description:
    'List the codes of a family as they are built, in an order that never changes. ' +
    'Other commands take one of them as --family FAMILY --index I.',
  operands: [flag.familyArgument()],
  options: sharedOptions([
    option('--offset <I>', 'start at this index (default: 0)', bigWholeNumber),
    option('--limit <L>', 'print at most this many codes', bigWholeNumber),
    flag.dimension,
    flag.hullDimension,
    flag.minDistance,
    flag.group().hideHelp(),
  ]),
  examples: [
    'chainring list self-dual --length 14 --with distance',
    'chainring list self-dual --length 30 --min-distance 8 --show components',
    'chainring list cyclic --length 126 --offset 1000000000000 --limit 3',
    'chainring list lcd --length 10 -m 2 --with distance --binary --format csv',
  ],
  async run(context: ListContext, [name]: [FamilyArgument]) {
    const { flags, host } = context;
    const { length, offset = 0n, limit, minDistance = 0 } = flags;
    const family = context.build('the family', () => familyOf(name, ringOf(flags, length), flags));
    const codes = family.slice(offset);
    const { size } = family;
    const filters = filterSentence(filtersOf(flags));
    if (limit === undefined && !filters && host.stdout.isTTY && size - offset > MAX_ON_A_TERMINAL) {
      throw new UsageError(
        `there are ${sizeText(size)} ${fullFamilyText(family)}, too many for a terminal; ` +
          'give --limit L, or send the output to a file or a pipe',
      );
    }
    function* inOrder(): Generator<Member> {
      let index = offset;
      for (const code of codes) yield { code, index: index++ };
    }
    const end = limit !== undefined && !filters && offset + limit < size ? offset + limit : size;
    const isWhole = offset === 0n && limit === undefined;
    const isSearched =
      minDistance > 1 && isWhole && size <= MAX_SEARCHED && length <= MAX_SEARCHED_LENGTH;
    // This names the flag if a basis cannot be read.
    mapOf(family.ring, flags);
    return printMembers(context, {
      family,
      isInOrder: true,
      title: `${capitalised(fullFamilyText(family))}: ${sizeText(size)} in all.${filters}`,
      members: isSearched ? await searchedMembers(context, family) : inOrder(),
      lastIndex: end - 1n,
      limit,
      isStoppable: !isSearched,
    });
  },
};

export const sampleCommand: Definition = {
  name: 'sample',
  summary: 'random codes of a family',
  description:
    'Draw codes from a family of any size, uniformly and independently, so a code may come twice. ' +
    'With --group every code can be drawn, but the draws are neither uniform nor independent.',
  operands: [flag.familyArgument()],
  options: sharedOptions([
    option('--seed <S>', 'the same seed always gives the same codes', wholeNumber),
    option('--limit <L>', 'draw this many codes (default: 1)', bigWholeNumber),
    inGroup('G-invariant codes:', [flag.group(), flag.dimension, flag.hullAndType]),
  ]),
  examples: [
    'chainring sample self-dual --length 62 --seed 1 --limit 3 --with distance',
    'chainring sample self-orthogonal --length 254 -k 4 --format json',
    'chainring sample self-dual --form four-circulant --length 32 --seed 1 --with distance',
    'chainring sample lcd -k 1 --length 21 --group "3*7" --dimension 6 --seed 1 --with distance',
  ],
  async run(context: ListContext, [name]: [FamilyArgument]) {
    const { flags } = context;
    if (flags.group === undefined && (flags.dimension ?? flags.hullDimension ?? flags.type)) {
      throw new UsageError(
        'sample takes --dimension, --hull-dimension and --type only with --group',
      );
    }
    const [family] = (await chosenFamilies(context, name, [flags.length])).families;
    // The seed is chosen here so that the title can tell it.
    const { seed = randomInt(2 ** 32), limit = 1n } = flags;
    const codes = family.samples({ seed });
    function* members(): Generator<Member> {
      let draw = 0n;
      for (const code of codes)
        yield { code, index: family instanceof IndexedFamily ? family.indexOf(code) : draw++ };
    }
    const { size } = describe(family);
    const title = `${capitalised(fullFamilyText(family))}: ${limit} drawn${size ? ` from ${sizeText(size)}` : ''} with --seed ${seed}.${filterSentence(filtersOf(flags))}`;
    const lastIndex = (size ?? limit) - 1n;
    return printMembers(context, { family, title, members: members(), lastIndex, limit });
  },
};
