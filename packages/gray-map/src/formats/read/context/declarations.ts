import { finiteField, InputError, type Field, type Matrix } from '@chainring/finite-fields';
import {
  checkInteger,
  checkLimit,
  fieldOfModulus,
  formatPattern,
} from '@chainring/finite-fields/internal';
import type { InputWarning, NotationOptions } from '@chainring/polynomials';
import { parseModulus, quote, type Source } from '@chainring/polynomials/internal';

/** The field of a matrix whose file does not name one. */
export interface FieldOptions {
  /** The degree over GF(2). The default is what the file says, or else 1. */
  readonly m?: number;
  /** The minimal polynomial of a, as text or a bit pattern. The default is Conway's. */
  readonly modulus?: string | number;
}

/**
 * How to read a matrix. Each option that is left out follows the file, with a warning if that is
 * ambiguous.
 */
export interface MatrixOptions extends FieldOptions, NotationOptions {
  /** Whether it is a check matrix, whose null space is the code. */
  readonly checkMatrix?: boolean;
  /** Whether a first line or column that could be labels, such as 0 1 2 3, is passed over. */
  readonly labels?: boolean;
}

/** `displayDegree` is the d of the line `z = Z(2^d)` that GAP's Display starts with. */
type Fact = 'm' | 'modulus' | 'displayDegree' | 'rows' | 'columns' | 'dimension';

/** As many as the largest file can spell out. */
const MAX_COLUMNS = 2 ** 26;

const describe = (fact: Fact, value: number) =>
  fact === 'modulus' ? `modulus ${formatPattern(value)}` : `${fact} = ${value}`;

/**
 * What a file says about its matrix. A declaration is checked against the others, the options and
 * the entries. A mention in prose may be about something else, so it only supplies a missing value
 * or raises a warning.
 */
export class Declarations {
  readonly source: Source;
  readonly options: MatrixOptions;
  readonly warnings: InputWarning[] = [];
  /** The fields that prose mentions. */
  readonly fields: { m: number; offset: number; name: string; inTitle?: boolean }[] = [];
  /** The moduli that it mentions. One that cannot be read has no field. */
  readonly moduli: { field?: Field; offset: number; isCode: boolean }[] = [];
  /** The sizes that it mentions. */
  readonly sizes: { n: number; k: number; offset: number }[] = [];
  /** Where the file makes the matrix a check matrix. */
  checkMatrixAt?: number;
  /** Where it only calls it one, or a generator matrix. */
  called?: { isCheck: boolean; inWords: boolean; offset: number };
  /**
   * The error for a script that may change the matrix. It is thrown if the caller takes no warnings.
   */
  changed?: Error;
  /** Whether a gap between the rows may start another matrix. */
  mayBeSeveral = false;
  readonly #facts = new Map<Fact, { value: number; offset: number }>();

  constructor(source: Source, options: MatrixOptions) {
    if (options.m !== undefined) checkInteger('m', options.m, 1);
    if (options.integers === 'octal')
      throw new InputError(
        'octal is for generator polynomials, and not for the entries of a matrix',
        { argument: 'integers', value: 'octal' },
      );
    this.source = source;
    this.options = options;
  }

  get(fact: Fact): number | undefined {
    return this.#facts.get(fact)?.value;
  }

  add(fact: Fact, value: number, offset: number): void {
    if (fact === 'columns') checkLimit('the length of a row', value, MAX_COLUMNS);
    const earlier = this.get(fact);
    if (earlier === undefined) this.#facts.set(fact, { value, offset });
    else if (earlier !== value) {
      const advice = `the file also gives ${describe(fact, earlier)}`;
      throw this.source.error(offset, `conflicting ${describe(fact, value)}`, advice);
    }
  }

  /** Takes the size of a field as `16`, `2^4` or `2, 4`. */
  addOrder(order: string, offset: number, fact: 'm' | 'displayDegree' = 'm'): void {
    const degree = degreeOfOrder(order);
    if (Number.isInteger(degree) && degree > 0) return this.add(fact, degree, offset);
    throw this.source.error(
      offset,
      `unsupported field size ${quote(order)}`,
      'it must be a power of 2',
    );
  }

  warn(kind: InputWarning['kind'], offset: number, doubt: string): void {
    if (this.warnings.some((warning) => warning.kind === kind && kind !== 'layout')) return;
    const line = this.source.lineAt(offset);
    this.warnings.push({ kind, message: `line ${line} ${doubt}`, line });
  }

  /** The degree that the options or a declaration settle. */
  get degree(): number | undefined {
    const modulus = this.#agreed('modulus', modulusPattern(this.options.modulus));
    return (
      this.#agreed('m', this.options.m) ??
      (modulus === undefined ? undefined : fieldOfModulus(modulus).m)
    );
  }

  /** The field of a degree, with the modulus that is given, declared or mentioned. */
  field(m = this.degree ?? 1): Field {
    const modulus = this.#agreed('modulus', modulusPattern(this.options.modulus));
    if (modulus !== undefined || m === 1) return finiteField(m, modulus);
    const fitting = this.moduli.filter(({ field }) => field?.m === m);
    for (const { field, offset } of fitting) this.add('modulus', field?.modulus ?? 0, offset);
    const unread = this.moduli.find(({ field, isCode }) => !field && isCode);
    if (fitting.length > 0 || !unread || m === 2) return fitting.at(0)?.field ?? finiteField(m);
    throw this.source.error(
      unread.offset,
      'the modulus cannot be read',
      'give it as the modulus option',
    );
  }

  /** Whether the file states this very size. */
  hasSize({ rowCount, columnCount }: Matrix): boolean {
    const stated = { n: this.get('columns'), k: this.get('rows') ?? this.get('dimension') };
    return [stated, ...this.sizes].some(({ n, k }) => n === columnCount && k === rowCount);
  }

  /**
   * Refuses a matrix of another shape than is declared, as when a paste was cut short, and records
   * the warnings.
   */
  check<Table extends Pick<Matrix, 'rowCount' | 'columnCount' | 'field' | 'rank'>>(
    matrix: Table,
  ): Table {
    const { rowCount, columnCount, field } = matrix;
    const shape = `the matrix is ${rowCount} × ${columnCount}`;
    let known: number | undefined;
    const rank = () => (known ??= matrix.rank());
    const isCheck = this.options.checkMatrix ?? this.checkMatrixAt !== undefined;
    const fits = (k: number) =>
      k === rowCount || k === rank() || (isCheck && k === columnCount - rank());
    for (const [fact, { value, offset }] of this.#facts) {
      const size = { rows: rowCount, columns: columnCount }[fact as string] ?? value;
      if (fact === 'dimension' ? fits(value) : value === size) continue;
      const stated = fact === 'dimension' ? `dimension ${value}` : `${value} ${fact}`;
      const isOfDual = fact === 'dimension' && value === columnCount - rank();
      const advice = isOfDual ? `${shape}, as a check matrix would be` : shape;
      throw this.source.error(offset, `the file announces ${stated}`, advice);
    }
    let checkAt = this.called?.isCheck ? this.called.offset : undefined;
    const near = this.sizes.filter(
      ({ n, k }) =>
        n === columnCount ||
        (k === columnCount && n === rowCount) ||
        (k === rowCount && n === columnCount + k),
    );
    if (near.length > 0 && !near.some(({ n, k }) => n === columnCount && fits(k))) {
      const [{ n, k, offset }] = near;
      if (n === columnCount && k === n - rank()) checkAt ??= offset;
      else
        this.warn(
          'layout',
          offset,
          `speaks of ${k} rows of length ${n}, but ${shape}; give all of it, a row a line`,
        );
    }
    if (checkAt !== undefined && !isCheck && this.options.checkMatrix === undefined) {
      this.warn(
        'check-matrix',
        checkAt,
        'suggests a check matrix, whose code is the null space, but the rows are read as generators',
      );
    }
    if (
      field.m > 2 &&
      this.moduli.length > 0 &&
      (this.get('modulus') ?? this.options.modulus) === undefined
    ) {
      this.warn(
        'field',
        this.moduli[0].offset,
        `seems to give another modulus, but the entries are read with ${formatPattern(field.modulus)}`,
      );
    }
    const other = this.fields.some(({ m }) => m === field.m)
      ? undefined
      : (this.fields.find(({ inTitle }) => inTitle) ?? this.fields.at(0));
    // The title of a binary image may name the larger field that it comes from.
    if (!other || this.get('m') !== undefined || this.degree === 1) return matrix;
    if (other.inTitle && this.degree === undefined) {
      throw this.source.error(
        other.offset,
        `the title names ${quote(other.name)}`,
        'give m to say which field the entries are in',
      );
    }
    this.warn(
      'field',
      other.offset,
      `names ${quote(other.name)}, but the entries are read in ${field.toString()}`,
    );
    return matrix;
  }

  #agreed(fact: 'm' | 'modulus', option: number | undefined): number | undefined {
    const stated = this.#facts.get(fact);
    if (!stated || option === undefined || option === stated.value) return option ?? stated?.value;
    throw new InputError(
      `the file has ${describe(fact, stated.value)}, but ${describe(fact, option)} was given`,
      { argument: fact, value: option },
    );
  }
}

/** The m of `16`, `2^4` or `2, 4`; not a whole number for another characteristic. */
export function degreeOfOrder(order: string): number {
  const [base, exponent = 1] = (order.match(/\d+/g) ?? []).map(Number);
  return Math.log2(base) * exponent;
}

/** What follows the name of a field or a ring in a description. */
export const withModulus = ({ m, modulus }: Field) =>
  m > 1 ? ` with modulus ${formatPattern(modulus)}` : '';

export function modulusPattern(modulus: string | number | undefined): number | undefined {
  if (typeof modulus === 'string') return parseModulus(modulus);
  if (modulus !== undefined) checkInteger('modulus', modulus, 0, 2 ** 31 - 1);
  return modulus;
}
