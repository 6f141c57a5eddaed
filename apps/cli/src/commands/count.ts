import { countByHullDimension, type FamilyName } from '@chainring/hull';
import type { Context } from '../context.js';
import { UsageError } from '../errors.js';
import { formOf, type Flags } from '../flags/flags.js';
import * as flag from '../flags/options.js';
import { option, type Definition } from '../flags/subcommand.js';
import { familyOf, type Family } from '../input/families.js';
import { ringOf } from '../input/rings.js';
import { left, right } from '../print/columns.js';
import { openListing, openRecords, printRows } from '../print/listing.js';
import { capitalised, familyText, fullFamilyText, ringText, typeset } from '../print/notation.js';
import { productText } from '../print/product.js';
import { countsRecord, jsonLine } from '../print/records.js';
import { wholeTable } from '../print/table.js';

/** The columns of a text table are fitted to this many rows, and later rows come as they are made. */
const MEASURED_ROWS = 200;
/** A count wider than this is not aligned, and is given its order of magnitude. */
const WIDEST_COUNT = 40;

function recordOf(family: Family) {
  const { name, ring, size, sizeFactors } = family;
  const { m, k, length, hermitian } = ring;
  const shape = 'form' in family ? family : { form: undefined, twist: ring.twist };
  const [form, twist] = [shape.form, shape.twist?.toString()];
  const product = productText(sizeFactors).replaceAll('·', '*');
  return { family: name, m, k, length, count: String(size), product, form, twist, hermitian };
}

/** The columns of CSV: the ring, the counts, and what the flags have set. */
function fieldsOf(flags: Flags, counts: string[]): string[] {
  const shape = formOf(flags) ? ['form', 'twist'] : flags.twist ? ['twist'] : [];
  const innerProduct = flags.hermitian ? ['hermitian'] : [];
  return ['family', 'm', 'k', 'length', ...counts, ...shape, ...innerProduct];
}

async function printSizes(context: Context, families: Family[]) {
  const { flags } = context;
  // Long counts take time, and do not change the width.
  let width = 'count'.length;
  for (const { size } of families.slice(0, MEASURED_ROWS)) {
    if (size < 10n ** BigInt(WIDEST_COUNT)) width = Math.max(width, String(size).length);
    else if (size >= 10n ** BigInt(10 * WIDEST_COUNT)) break;
  }
  const countCell = ({ size, sizeFactors }: Family) => {
    const [count, product] = [String(size), productText(sizeFactors)];
    const equation = product === count ? '' : ` = ${product}`;
    if (flags.format === 'latex') return typeset(count + equation, '\\cdot ');
    const digits = count.length > WIDEST_COUNT ? `  (${count.length} digits)` : '';
    return count.padStart(width) + equation + digits;
  };
  const longest = families.reduce((most, { ring }) => Math.max(most, ring.length), 0);
  const listing = await openListing<Family>(context, {
    title: [`${capitalised(familyText(families[0]))} over ${ringText(families[0].ring)}`],
    columns: [
      right('length', ({ ring }) => ring.length, { width: String(longest).length }),
      left(flags.format === 'text' ? 'count'.padStart(width) : 'count', countCell),
    ],
    record: recordOf,
    fields: fieldsOf(flags, ['count', 'product']),
  });
  await printRows(context, listing, families);
}

async function printByHullDimension(context: Context, families: Family[]) {
  const { output, flags } = context;
  // All are counted before any is printed, and those likeliest to be past the limit first.
  const counts = new Map(
    families
      .toSorted((a, b) => b.ring.length - a.ring.length)
      .map((family) => [family, [...countByHullDimension(family.ring, family.name)]]),
  );
  const fields = fieldsOf(flags, ['hullDimension', 'count']);
  const csv = flags.format === 'csv' && (await openRecords('csv', { fields }));
  const columns = [
    right(`${flags.hermitian ? 'Hermitian ' : ''}hull dimension`, ([h]: [number, bigint]) => h),
    right('count', ([, count]: [number, bigint]) => count),
  ];

  await context.forEach(families, (family, at) => {
    const [record, rows = []] = [recordOf(family), counts.get(family)];
    if (csv) {
      const lines = rows.map(([h, count]) => ({ ...record, hullDimension: h, count: `${count}` }));
      return output.writeAll([...lines.map((line) => csv.row(line)), csv.foot()]);
    }
    if (flags.format === 'json')
      return output.write(jsonLine({ ...record, byHullDimension: countsRecord(rows) }));
    const product = productText(family.sizeFactors);
    const title = [`${capitalised(fullFamilyText(family))}: ${record.count} = ${product}`];
    return output.writeAll([at > 0 ? '\n' : '', ...wholeTable(context, { title, columns }, rows)]);
  });
}

export const countCommand: Definition = {
  name: 'count',
  summary: 'the number of codes in a family',
  description:
    'Count the codes of a family exactly, without listing them. Beside each count stands the ' +
    'product of the choices at each factor of x^N − 1, or each reciprocal pair of factors.',
  operands: [flag.familyArgument()],
  options: [
    flag.ring({ isRange: true }),
    flag.form,
    flag.group().hideHelp(),
    flag.tableFormat,
    option('--by <WHAT>', 'split the count').choices(['hull-dimension']),
  ],
  examples: [
    'chainring count self-dual --length 30',
    'chainring count self-orthogonal --length 6..98:4 --format latex',
    'chainring count cyclic --length 6 -m 2 -k 3 --by hull-dimension',
    'chainring count self-dual --length 30 -m 2 --twist a --hermitian',
    'chainring count self-dual --form four-circulant --length 8..32:4',
  ],
  run(context: Context<{ length: number[]; by?: string }>, [name]: [FamilyName]) {
    const { flags } = context;
    if (flags.by && formOf(flags))
      throw new UsageError('--by is for cyclic codes: a self-dual code is its own hull');
    // Every length is checked, so that a table is never cut off by a refusal.
    const families = flags.length.map((length) => familyOf(name, ringOf(flags, length), flags));
    return (flags.by ? printByHullDimension : printSizes)(context, families);
  },
};
