// A user's list of the weight enumerators that are already known.
import { decodeText } from '@chainring/chain-ring-ideals/read';
import { InputError, Matrix } from '@chainring/finite-fields';
import { describeValue } from '@chainring/finite-fields/internal';
import * as v from 'valibot';
import { LETTERS, NAMED, type Letter } from '@chainring/selfdual/internal';
import type { EnumeratorParameters } from '@chainring/selfdual';
import {
  CsvReader,
  errorAt,
  numberOfCell,
  type CsvLayout,
  type CsvRow,
  type Position,
} from '../../runtime/csv.js';
import { openRecord } from './code-record.js';
import { fieldName, recordOfRow } from './csv-records.js';
import { RecordSplitter } from './json-records.js';

/** A line of the list: a name with its letters, or else counts by weight. */
interface Entry {
  readonly length?: number;
  readonly dimension?: number;
  readonly named?: string;
  readonly counts: ReadonlyMap<number, bigint>;
}

/** What is known of a code. `weights[w]` is a count for each w up to some weight. */
export interface EnumeratedCode {
  readonly length: number;
  /** If it is given, a line that states another dimension is about another code. */
  readonly dimension?: number;
  readonly weights: readonly bigint[];
  readonly enumerator?: EnumeratorParameters;
}

type Cells = Partial<Record<string, string>>;

const Result = v.looseObject({
  weights: v.nullish(v.record(v.string(), v.union([v.string(), v.number()]))),
  enumerator: v.optional(v.looseObject({ name: v.optional(v.string()) })),
});

const HEADER =
  'a list of known codes is an earlier result, or CSV with the columns enumerator, beta and gamma, or with first weights such as A12 and A14';

/** Columns in lower case, with `A_{12}` as `a12` and `β` as `beta`. */
function columnName(cell: string): string {
  const name = cell.toLowerCase().replace(/[\s$\\_{}]/g, '');
  return (
    Object.entries(LETTERS).find(([, sign]) => sign === name)?.[0] ??
    (name === 'n' ? 'length' : name)
  );
}

function keyOf(name: string, value: (letter: Letter) => unknown): string {
  const letters = NAMED.find((each) => each.name === name)?.letters ?? [];
  return [name, ...letters.map(value)].join(' ');
}

function entryOf(cells: Cells, position: Position): Entry {
  const integer = (column: string, pattern = /^\d+$/) => {
    const cell = String(numberOfCell(cells[column]?.replace('−', '-') ?? ''));
    if (pattern.test(cell)) return BigInt(cell);
    throw errorAt(position, `${column} must be a whole number; got ${describeValue(cell)}`);
  };
  // The record of a code over R has the length over R.
  const factors =
    cells.modulus && cells.k ? ['k', ...(/true/i.test(cells.binary ?? '') ? ['m'] : [])] : [];
  const length = cells.length
    ? Number(factors.reduce((product, name) => product * integer(name), integer('length')))
    : undefined;
  const stated = cells.dimension || cells.modulus || cells.m ? 'dimension' : 'k';
  const dimension = cells[stated] ? Number(integer(stated)) : undefined;
  const counts = new Map<number, bigint>();
  for (const column of Object.keys(cells).filter((each) => cells[each])) {
    const [weight, past] = [/^a(\d+)$/.exec(column), /^wordsatd(?:plus(\d))?$/.exec(column)];
    if (weight) counts.set(Number(weight[1]), integer(column));
    if (past) counts.set(Number(integer('distance')) + Number(past.at(1) ?? 0), integer(column));
  }
  counts.delete(0);
  if (!cells.enumerator) {
    if (counts.size > 0) return { length, dimension, counts };
    throw errorAt(position, 'there is neither the name of an enumerator nor a count of words');
  }
  const name = cells.enumerator.toUpperCase().replace(/[\s$_{}]/g, '');
  const named = NAMED.find((each) => each.name === name);
  if (!named) {
    const got = describeValue(cells.enumerator);
    throw errorAt(position, `${got} is no name such as W68,2; give first weights instead`);
  }
  // Some authors write α for β, so a letter that the name lacks is not passed over, unless it is 0.
  const foreign = (Object.keys(LETTERS) as Letter[]).find(
    (letter) => !named.letters.includes(letter) && /[1-9]/.test(cells[letter] ?? ''),
  );
  if (foreign) {
    const letters = named.letters.join(' and ') || 'no parameter';
    throw errorAt(position, `${name} has ${letters}, but ${foreign} is given`);
  }
  return { length, dimension, counts, named: keyOf(name, (letter) => integer(letter, /^-?\d+$/)) };
}

function* jsonEntries(text: string): Generator<Entry> {
  for (const { value, position } of new RecordSplitter().push(text, true)) {
    if (!v.is(Result, value)) throw errorAt(position, HEADER);
    const { weights, enumerator, length, dimension, m, k, modulus, binary } = value;
    const ofCode = { length, dimension, m, k, modulus, binary };
    const fields = { ...enumerator, enumerator: enumerator?.name, ...ofCode };
    const cellOf = (field: unknown) => JSON.stringify(field ?? '').replaceAll('"', '');
    const cells: Cells = {};
    for (const [weight, count] of Object.entries(weights ?? {}))
      cells[`a${weight}`] = cellOf(count);
    for (const [column, field] of Object.entries(fields)) cells[column] = cellOf(field);
    yield entryOf(cells, position);
  }
}

const LIST: CsvLayout = {
  expected: HEADER,
  namesIn(cells) {
    const names = cells.map(columnName);
    const isTable = names.includes('weight') && names.includes('count');
    return isTable || names.some((name) => /^(?:enumerator|a\d+|wordsatd)$/.test(name))
      ? names
      : undefined;
  },
};

/** The length and the dimension of the code that a row of `weights` holds. */
function sizeOf(row: CsvRow): Cells {
  const record = recordOfRow({ ...row, names: row.names.map(fieldName) });
  const code = openRecord(record);
  if (code instanceof Matrix) return { length: `${code.columnCount}`, dimension: `${code.rank()}` };
  return {
    length: `${code.ring.length}`,
    dimension: `${code.dimension * (record.binary ? code.ring.m : 1)}`,
  };
}

function* csvEntries(text: string): Generator<Entry> {
  const rows: [Cells, Position][] = [];
  for (const row of new CsvReader(LIST).push(text, true)) {
    const { names, cells: values, position } = row;
    // People leave out the quotes that the comma in W68,2 needs.
    const name = names.indexOf('enumerator');
    if (/^\$?w_?\{?\d+$/i.test(values[name] ?? ''))
      values.splice(name, 2, `${values[name]},${values[name + 1]}`);
    if (values.slice(names.findLastIndex(Boolean) + 1).some(Boolean))
      throw errorAt(position, 'the row has more cells than the header');
    const cells: Cells = Object.fromEntries(names.map((column, to) => [column, values[to]]));
    // The table of `weights` has a row for each weight, and a new code starts at weight 0.
    const isTable = names.includes('weight') && names.includes('count');
    if (!isTable || Number(cells.weight) === 0 || rows.length === 0)
      rows.push([{ ...cells, ...(cells.codelength && isTable && sizeOf(row)) }, position]);
    if (isTable) rows[rows.length - 1][0][`a${Number(cells.weight)}`] = cells.count;
  }
  for (const [cells, position] of rows) yield entryOf(cells, position);
}

/** The enumerators of a list: JSON that `classify` or `weights` printed, or CSV. */
export class KnownEnumerators {
  readonly #entries: readonly Entry[];

  /** @throws ParseError, naming the line, for anything that is not such a list. */
  constructor(input: string | Uint8Array) {
    const text = decodeText(input);
    this.#entries = [...(/^\s*[[{]/.test(text) ? jsonEntries(text) : csvEntries(text))];
  }

  /** The weight up to which {@link has} needs counts. For a self-dual code, pass them all. */
  get maxWeight(): number {
    return this.#entries.reduce((most, { counts }) => Math.max(most, ...counts.keys()), 0);
  }

  /**
   * Whether a line has the code's name and letters. A line without a name must start at the code's
   * distance, and agree in each count that both have.
   */
  has({ length, dimension, weights, enumerator }: EnumeratedCode): boolean {
    const distance = weights.findIndex((count, weight) => weight > 0 && count > 0n);
    if (distance < 0)
      throw new InputError('the counts must reach the distance', {
        argument: 'weights',
        value: weights,
      });
    const key = enumerator?.name && keyOf(enumerator.name, (letter) => enumerator[letter]);
    return this.#entries.some(({ named, counts, ...listed }) => {
      if ((listed.length ?? length) !== length) return false;
      if (dimension !== undefined && (listed.dimension ?? dimension) !== dimension) return false;
      if (named && (key || counts.size === 0)) return named === key;
      return (
        counts.has(distance) &&
        [...counts].every(([weight, count]) => count === (weights.at(weight) ?? count))
      );
    });
  }
}
