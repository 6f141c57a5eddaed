// The classes of codes, in any format.
import { CyclicCode } from '@chainring/hull';
import type { Context } from '../context.js';
import { filtersOf, isForPeople, type Format } from '../flags/flags.js';
import { quantumOf } from '../flags/quantum.js';
import { parseFile } from '../input/files.js';
import { exportedCode } from '../input/subjects.js';
import { ASSESSMENT_COLUMNS, openAssessor } from '../print/assessment.js';
import { factorLegend } from '../print/code-text.js';
import { openListing, type Layout } from '../print/listing.js';
import { capitalised, filterSentence, PERMUTATIONS_ONLY } from '../print/notation.js';
import {
  openQuantumAssessor,
  QUANTUM_BOUNDS,
  QUANTUM_FIELDS,
  quantumColumns,
  quantumRecord,
} from '../print/quantum.js';
import {
  countsRecord,
  enumeratorRecord,
  scriptComment,
  subjectRecord,
  type Fields,
} from '../print/records.js';
import type { Classes, ClassFlags, ShownClass } from './classes.js';
import { classColumns, type Row } from './columns.js';

/** The counts at the least weight and the next two. */
const WEIGHT_FIELDS = ['wordsAtD', 'wordsAtDPlus1', 'wordsAtDPlus2'];
/** These are too long for the comment above a script. */
const MATRIX_FIELDS = ['ringMatrix', 'rows', 'group'];
/** A script collects the codes of all classes. */
const APPEND = {
  gap: 'if not IsBound(codes) then codes := []; fi; Add(codes, C);\n',
  magma: 'if not assigned codes then codes := [* *]; end if; Append(~codes, C);\n',
  sage: 'globals().setdefault("codes", []).append(C)\n',
};

/** Reads the list of --known, and gives what tells whether it has the enumerator of a class. */
async function knownList(context: Context, path: string) {
  const { KnownEnumerators } = await import('@chainring/gray-map/formats');
  const { selfDualEnumerator } = await import('@chainring/gray-map/distance');
  const list = await parseFile(context, path, (text) => new KnownEnumerators(text));
  return ({ length, dimension, selfDualType, enumerator, weights: first }: ShownClass) => {
    if (first.length === 0) return undefined;
    const counts = [1n, ...Array<bigint>(first[first.length - 1].weight).fill(0n)];
    for (const { weight, count } of first) counts[weight] = count;
    const all = selfDualType && selfDualEnumerator(length, counts, selfDualType);
    return list.has({ length, dimension, weights: all?.weights ?? counts, enumerator });
  };
}

function weightFields({ distance, weights, enumerator }: Row, format: Format): Fields {
  const counts = countsRecord(weights.map(({ weight, count }) => [weight, count]));
  if (format === 'json')
    return { weights: counts, enumerator: enumerator && enumeratorRecord(enumerator) };
  const { name, alpha, beta, gamma } = enumerator ?? {};
  const cells = WEIGHT_FIELDS.map((field, past) => [field, counts[distance + past]] as const);
  return { ...Object.fromEntries(cells), enumerator: name, alpha, beta, gamma };
}

/** The fields that CSV has, or the comment above a script. */
function fieldsOf(rows: readonly Row[], format: Format, isQuantum: boolean): string[] {
  const ofMembers = rows.flatMap(({ member }) =>
    Object.keys(member).filter((field) => member[field] !== undefined),
  );
  const own = [...new Set(ofMembers), 'size', 'distance', 'order'];
  const last = ['enumerator', 'alpha', 'beta', 'gamma'];
  if (isQuantum) last.push(...QUANTUM_FIELDS, 'q');
  const bounds = isQuantum ? QUANTUM_BOUNDS : ASSESSMENT_COLUMNS;
  if (rows[0]?.known !== undefined) last.push('known');
  return format === 'csv'
    ? [...own, ...WEIGHT_FIELDS, 'complete', ...bounds, 'canonical', ...last]
    : [...own.filter((field) => !MATRIX_FIELDS.includes(field)), 'complete', ...last];
}

function remarksOf(context: Context<ClassFlags>, rows: Row[], { finished, leftOut }: Classes) {
  const { by, monomial } = context.flags;
  const total = rows.reduce((sum, { size }) => sum + size, 0n);
  const some = (count: bigint | number, one: string, more = `${one}s`) =>
    `${count} ${Number(count) === 1 ? one : more}`;
  const named = new Map(rows.map(({ enumerator }) => [enumerator?.name, enumerator?.equations]));
  const unknown = rows.filter(({ known }) => known === false).length;
  return [
    by === 'weights'
      ? `${some(total, 'code')} with ${some(rows.length, 'weight enumerator')}. Each row shows the first of its codes.`
      : `${some(total, 'code')} in ${some(rows.length, 'class', 'classes')}, under ${monomial ? 'monomial maps' : 'permutations of the coordinates'}.`,
    !monomial && rows.some(({ field }) => field.m > 1) && `${capitalised(PERMUTATIONS_ONLY)}.`,
    ...[...named].map(([name, lines]) => name && `${name} has ${lines?.join(', ')}.`).sort(),
    rows.some(({ known }) => known !== undefined) &&
      (unknown > 0
        ? `${some(unknown, 'row has', 'rows have')} an enumerator that is not in your list.`
        : 'Your list has every enumerator.'),
    finished
      ? !!leftOut && `Inputs that are zero or fail a filter, and are in no class: ${leftOut}.`
      : `Incomplete: ${context.stopCause}. Sizes are lower bounds, and classes may be missing.`,
  ].filter((remark) => typeof remark === 'string');
}

/** Reads the user's tables, which should be refused before the work, and gives what prints. */
export async function classPrinter(context: Context<ClassFlags>) {
  const { writeMatrix } = await import('@chainring/gray-map/formats');
  const { output, flags } = context;
  const { format } = flags;
  const assessor = await openAssessor(context);
  const quantum = quantumOf(flags);
  const ofQuantum = quantum && (await openQuantumAssessor(context));
  const isKnown = flags.known === undefined ? undefined : await knownList(context, flags.known);
  return async (found: Classes) => {
    const { of, family, finished } = found;
    const rows: Row[] = [];
    for (const [at, each] of found.classes.entries()) {
      const { subject, fields, dimension, distance, quantum: own } = each;
      const member = isForPeople(format) ? {} : { ...(await subjectRecord(subject)), ...fields };
      const assessment = own
        ? ofQuantum?.assess(own.q, own, own.distance)
        : assessor.assess(subject.linear, dimension, distance);
      const known = isKnown?.(each);
      rows.push({ ...each, number: at + 1, code: subject.code, member, assessment, known });
    }
    const what = flags.by === 'weights' ? 'weight enumerators' : 'classes';
    const group = `the ${flags.monomial ? 'monomial' : 'permutation'} group`;
    const ofQuantumCodes = ofQuantum && [...quantumColumns(format), ...ofQuantum.columns];
    const layout: Layout<Row> = {
      title: [
        `The ${what} of ${of}.${filterSentence({ ...filtersOf(flags), quantum })}`,
        rows.some(({ code }) => code instanceof CyclicCode) && factorLegend(flags, family?.ring),
      ],
      columns: await classColumns(context, rows, family, ofQuantumCodes),
      record: (row) => ({
        ...row.member,
        size: String(row.size),
        distance: row.distance,
        order: String(row.order),
        canonical: row.canonical,
        ...weightFields(row, format),
        known: row.known,
        complete: finished,
        ...(row.quantum ? quantumRecord(format, row.quantum.q, row) : row.assessment),
      }),
      fields: fieldsOf(rows, format, quantum !== undefined),
      script: ({ subject }, system) =>
        [
          scriptComment(system, { 'order of': group }),
          ...writeMatrix(exportedCode(subject), system),
          APPEND[system],
        ].join(''),
    };
    const listing = await openListing(context, layout, rows);
    await output.write(listing.head);
    for (const row of rows) await output.write(listing.row(row));
    await output.write(
      listing.foot([...remarksOf(context, rows, found), ...(ofQuantum ?? assessor).legend()]),
    );
  };
}
