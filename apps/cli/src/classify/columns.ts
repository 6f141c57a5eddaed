// The columns of a table of classes.
import type { Assessment, QuantumAssessment } from '@chainring/gray-map/distance';
import { cyclicRing, RingLinearCode, type RingCode } from '@chainring/hull';
import type { Context } from '../context.js';
import type { AnyFamily } from '../input/families.js';
import { assessmentColumns } from '../print/assessment.js';
import { codeColumns } from '../print/code-columns.js';
import { left, right, type Columns } from '../print/columns.js';
import { describe } from '../print/family-kinds.js';
import {
  algebraText,
  factoredText,
  mapText,
  mathCell,
  parametersText,
  ringText,
  twistText,
  yesOrNo,
} from '../print/notation.js';
import type { Fields } from '../print/records.js';
import { nameColumn, textIn } from '../print/table.js';
import type { ClassFlags, ShownClass } from './classes.js';

export interface Row extends ShownClass {
  readonly number: number;
  readonly code?: RingCode;
  /** The record of the first member, if the format has records. */
  readonly member: Fields;
  readonly assessment?: Assessment | QuantumAssessment;
  /** Whether the user's list has its enumerator. */
  readonly known?: boolean;
}

/** A table names so many inputs of a class. */
const MAX_INPUTS = 12;
/** More weights than this share a column. */
const MAX_WEIGHT_COLUMNS = 3;

/** The modulus is left out where it is the usual one. */
function ringCell({ code, field }: Row): string {
  if (!code) return field.toString();
  const isUsual = code.ring.modulus === cyclicRing({ length: 1, m: code.ring.m }).modulus;
  return isUsual ? ringText(code.ring).replace(/ with a\^.*? = 0/, '') : ringText(code.ring);
}

function mapCell({ subject: { map } }: Row): string | undefined {
  return map && mapText(map) !== 'over GF(2)' ? mapText(map) : undefined;
}

function formCell({ code }: Row): string | undefined {
  if (!(code instanceof RingLinearCode && code.form)) return undefined;
  return code.form + twistText(code.twist && algebraText(code.twist));
}

function inputsCell({ inputs, code, fields }: Row, isLatex: boolean): string | undefined {
  // The lines of one file mean nothing to the reader of a paper.
  if (!inputs || (isLatex && inputs[0].startsWith('#') && (code ?? fields.name))) return undefined;
  const more = inputs.length - MAX_INPUTS;
  return inputs.slice(0, MAX_INPUTS).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** The counts up to weight d + 2, or by weights, as many as tell the rows apart. */
function firstWeights(rows: readonly Row[], { by }: ClassFlags) {
  const longest = rows.reduce((most, { length }) => Math.max(most, length), 0);
  for (let past = 2; ; past++) {
    const first = (row: Row) => row.weights.filter(({ weight }) => weight <= row.distance + past);
    const terms = (row: Row) => first(row).map(({ weight, count }) => `A${weight}=${count}`);
    const key = (row: Row) => [row.length, row.dimension, terms(row)].join();
    if (by !== 'weights' || past >= longest || new Set(rows.map(key)).size === rows.length)
      return { first, terms };
  }
}

export async function classColumns(
  { flags }: Context<ClassFlags>,
  rows: Row[],
  family?: AnyFamily,
  ofQuantumCodes?: Columns<Row>,
) {
  const { format } = flags;
  const isLatex = format === 'latex';
  /** A column of plain text, unless no row has a cell in it. */
  const plain = (
    align: typeof left,
    heading: string,
    text: (row: Row) => string | number | bigint | undefined,
    shared?: string,
  ) => {
    const cell = (row: Row) => textIn(format, String(text(row) ?? '-').replace(/^-(?=\d)/, '−'));
    const isUsed = rows.some((row) => text(row) !== undefined);
    return isUsed && align(textIn(format, heading), cell, { shared });
  };

  const unnamed = rows.filter(({ enumerator }) => !enumerator?.name);
  const { first, terms } = firstWeights(unnamed, flags);
  const weights = [...new Set(unnamed.flatMap((row) => first(row).map(({ weight }) => weight)))];
  const areAlike = unnamed.every((row) => first(row).length === weights.length);
  const countColumn = (at: number) =>
    plain(right, `A${at}`, (row) => row.weights.find(({ weight }) => weight === at)?.count);
  const counts =
    areAlike && weights.length <= MAX_WEIGHT_COLUMNS
      ? weights.map(countColumn)
      : [plain(left, 'first weights', (row) => terms(row).join(' '))];

  const image = ({ length, dimension, distance }: Row) =>
    mathCell(format, parametersText(length, dimension, { lower: distance, upper: distance }));
  const order = ({ order }: Row) => (isLatex ? mathCell(format, factoredText(order)) : order);
  const withType = rows.some(({ selfDualType }) => selfDualType);
  const ofCodes = await codeColumns(flags);
  const hasCodes = rows.some(({ code, steps }) => code ?? steps);
  return [
    right(isLatex ? '$i$' : '#', ({ number }: Row) => number),
    nameColumn(format, rows, ({ fields }) => fields.name),
    !family && plain(left, 'ring', ringCell, 'over'),
    !family && plain(left, 'image', mapCell, 'image'),
    !family && plain(left, 'form', formCell, ''),
    left('Gray image', image, { shared: 'Gray image' }),
    ...(ofQuantumCodes ?? assessmentColumns<Row>(flags, withType)),
    plain(left, 'enumerator', ({ enumerator }) => enumerator?.name, 'enumerator'),
    plain(right, 'α', ({ enumerator }) => enumerator?.alpha),
    plain(right, 'β', ({ enumerator }) => enumerator?.beta),
    plain(right, 'γ', ({ enumerator }) => enumerator?.gamma),
    ...counts,
    right(isLatex ? '$|\\mathrm{Aut}|$' : '|Aut|', order),
    plain(right, 'size', ({ size }) => size, 'size'),
    plain(left, 'known', ({ known }) => (known === undefined ? undefined : yesOrNo(known))),
    plain(left, 'inputs', (row) => inputsCell(row, isLatex)),
    ...(family ? describe(family).columns(ofCodes) : hasCodes ? ofCodes.fitting(rows) : []),
  ];
}
