import { CyclicCode, type RingCode, type RingElement } from '@chainring/chain-ring-ideals';
import { relationOf, sharedSymmetry, type Symmetry } from '@chainring/chain-ring-ideals/internal';
import { InputError, Matrix, type Field } from '@chainring/finite-fields';
import {
  addEntries,
  argumentError,
  checkHermitian,
  checkInstance,
  checkList,
  checkMatrixSize,
  checkObject,
  checkSameField,
  conjugateRows,
  formatPattern,
  matrixFromPacked,
  nextNonzero,
  packedRows,
  PackedRows,
  RowSpace,
} from '@chainring/finite-fields/internal';
import { dual } from '@chainring/selfdual';
import type { Steps } from '../runtime/job.js';
import { runAtOnce } from '../runtime/run-at-once.js';

/** The dual over R is not used for words of more bits, since computing it cannot be interrupted. */
const LONGEST_DUAL = 1024;

/** The code over R that a Gray image comes from. This folder may not import the type `GrayMap`. */
export interface Source {
  readonly code: RingCode;
  readonly map: {
    /** Absent if the map is orthonormal, and so for k = 1 the identity. */
    readonly name?: string;
    readonly fieldBasis: readonly number[];
    apply(word: RingElement): number[];
  };
}

/** What is known of a code before its generator matrix is built. */
interface Origin {
  readonly field: Field;
  readonly length: number;
  readonly dimension: number;
  readonly hermitian?: boolean;
  /** Builds independent rows. The steps may be abandoned, and begun again. */
  readonly build: () => Steps<Matrix>;
  readonly symmetry?: Symmetry;
  /** The permutation parts of known monomial automorphisms. */
  readonly supports?: Symmetry;
  readonly source?: Source;
}

/** An image builds its matrix on first use. The property is its own, so that copies have it too. */
const GENERATOR_MATRIX = {
  enumerable: true,
  get(this: LinearCode) {
    return runAtOnce(this.buildBasis());
  },
};

/** A code over the field as it is stored. */
export interface MatrixRecord {
  length: number;
  dimension: number;
  m: number;
  modulus: string;
  /** Left out when it is false. */
  hermitian?: boolean;
  rows: number[][];
}

export function matrixRecord(matrix: Matrix, dimension: number, hermitian?: boolean): MatrixRecord {
  const { columnCount: length, field } = matrix;
  const [{ m }, modulus] = [field, formatPattern(field.modulus)];
  return { length, dimension, m, modulus, ...(hermitian && { hermitian }), rows: matrix.toArray() };
}

/** A linear code over GF(2^m). Make one with {@link linearCode} or `grayImage`. */
export class LinearCode {
  readonly field: Field;
  readonly length: number;
  readonly dimension: number;
  /** True if its dual and its hull are Hermitian, and otherwise absent. */
  declare readonly hermitian?: boolean;
  /** A basis of the code, as rows. */
  declare readonly generatorMatrix: Matrix;
  readonly #origin: Origin;
  #basis?: Matrix;
  /** The row space of [G | I], modulo which the codeword m·G leaves the remainder (0 | m). */
  #messages?: RowSpace;

  /** @internal The rows are built when they are first needed. A size past the limit is refused now. */
  constructor(origin: Origin) {
    checkMatrixSize(origin.field, origin.dimension, origin.length);
    this.field = origin.field;
    this.length = origin.length;
    this.dimension = origin.dimension;
    if (origin.hermitian) this.hermitian = true;
    this.#origin = origin;
    Object.defineProperty(this, 'generatorMatrix', GENERATOR_MATRIX);
  }

  /** @internal */
  get origin(): Origin {
    return this.#origin;
  }

  /** @internal The generator matrix, in steps that can be stopped. */
  *buildBasis(): Steps<Matrix> {
    return (this.#basis ??= yield* this.#origin.build());
  }

  /** The codeword message · generatorMatrix. */
  encode(message: readonly number[]): number[] {
    return this.#row('message', message, this.dimension).multiply(this.generatorMatrix).row(0);
  }

  /** The message that encodes to a codeword. It corrects no errors: any other word is refused. */
  unencode(word: readonly number[]): number[] {
    const message = this.#message(word);
    if (message) return message;
    throw new InputError('the word is not in the code', { argument: 'word', value: word });
  }

  /** Whether a word is a codeword. */
  has(word: readonly number[]): boolean {
    return this.#message(word) !== undefined;
  }

  /** The dual under the code's inner product. */
  dual(): LinearCode {
    // A permutation preserves inner products.
    const { symmetry, source, hermitian } = this.#origin;
    const known = { symmetry, hermitian, source: source && dualSource(source) };
    return codeFromBasis(this.#conjugate().kernel(), known);
  }

  /** Whether the codes have the same words. */
  equals(other: LinearCode): boolean {
    checkLinearCode(other);
    const { field, length, dimension } = other;
    const isAlike = this.field.equals(field) && this.length === length;
    return isAlike && this.dimension === dimension && this.contains(other);
  }

  /** Whether the other code is a subcode of this one. */
  contains(other: LinearCode): boolean {
    return this.sum(other).dimension === this.dimension;
  }

  sum(other: LinearCode): LinearCode {
    checkLinearCode(other);
    checkSameField(this.field, other.field);
    if (other.length !== this.length)
      throw argumentError('the length of the other code', String(this.length), other.length);
    const { field, length, hermitian } = this;
    const space = new RowSpace(field, length, Math.min(length, this.dimension + other.dimension));
    for (const { generatorMatrix, dimension } of [this, other]) {
      for (let row = 0; row < dimension; row++) space.add(packedRows(generatorMatrix), row);
    }
    const symmetry = sharedSymmetry(this.#origin.symmetry, other.#origin.symmetry);
    return codeFromBasis(matrixFromPacked(space.echelon().rows), { symmetry, hermitian });
  }

  intersect(other: LinearCode): LinearCode {
    checkLinearCode(other);
    const { hermitian } = this;
    const alike = new LinearCode({ ...other.#origin, hermitian, build: () => other.buildBasis() });
    return this.dual().sum(alike.dual()).dual();
  }

  /** The hull C ∩ C⊥: the words m·G with m·G·Ḡᵀ = 0. */
  hull(): LinearCode {
    const { symmetry, hermitian } = this.#origin;
    const messages = this.gramMatrix().kernel();
    return codeFromBasis(messages.multiply(this.generatorMatrix), { symmetry, hermitian });
  }

  /** @internal Ḡ·Gᵀ. */
  gramMatrix(): Matrix {
    return this.#conjugate().multiply(this.generatorMatrix.transpose());
  }

  /** The record of the code, which `readRecords` opens. */
  toJSON(): MatrixRecord {
    return matrixRecord(this.generatorMatrix, this.dimension, this.hermitian);
  }

  /** Ḡ, which is G under the Euclidean product. */
  #conjugate(): Matrix {
    const basis = this.generatorMatrix;
    return this.hermitian
      ? matrixFromPacked(conjugateRows(this.field, packedRows(basis).copy()))
      : basis;
  }

  #message(word: readonly number[]): number[] | undefined {
    const { field, length, dimension } = this;
    const padded = [...this.#row('word', word, length).row(0), ...Array<number>(dimension).fill(0)];
    if (!this.#messages) {
      const rows = new PackedRows(field, dimension, length + dimension);
      const basis = packedRows(this.generatorMatrix);
      for (let row = 0; row < dimension; row++) {
        addEntries(rows, row, 0, basis, row, 0, length);
        rows.add(row, length + row, 1);
      }
      this.#messages = RowSpace.of(rows);
    }
    const rest = new PackedRows(field, 1, length + dimension);
    this.#messages.addRemainder(rest, packedRows(Matrix.from(field, [padded])), 0);
    return nextNonzero(rest, 0, 0, length) < 0
      ? matrixFromPacked(rest).row(0).slice(length)
      : undefined;
  }

  #row(argument: string, entries: readonly number[], count: number): Matrix {
    checkList(argument, entries);
    if (entries.length === count) return Matrix.from(this.field, [entries]);
    throw new InputError(
      `a ${argument} of this [${this.length}, ${this.dimension}] code has ${count} entries; got ${entries.length}`,
      { argument, value: entries },
    );
  }
}

export function isOverField(code: unknown): code is LinearCode | Matrix {
  return code instanceof LinearCode || code instanceof Matrix;
}

function checkLinearCode(code: LinearCode): void {
  checkInstance('the other code', code, LinearCode, 'a LinearCode');
}

/** Steps that only return a known result. */
export function* ready<Result>(result: Result): Steps<Result> {
  yield* [];
  return result;
}

/**
 * An orthonormal Gray map takes duals to duals, but a binary one does not respect the Hermitian product. The dual
 * over R is found only if it is asked for.
 */
export function dualSource(source: Source): Source | undefined {
  const { ring } = source.code;
  const { m, k, length } = ring;
  if (source.map.name || (ring.hermitian && source.map.fieldBasis.length > 1)) return undefined;
  const isCyclic = source.code instanceof CyclicCode && relationOf(ring).keepsDuals;
  if (!isCyclic && m * k * length > LONGEST_DUAL) return undefined;
  let code: RingCode | undefined;
  return {
    map: source.map,
    get code() {
      return (code ??= dual(source.code));
    },
  };
}

/** The code that independent rows span. */
export function codeFromBasis(
  basis: Matrix,
  known?: Pick<Origin, 'hermitian' | 'symmetry' | 'source'>,
): LinearCode {
  const { field, columnCount: length, rowCount: dimension } = basis;
  return new LinearCode({ field, length, dimension, build: () => ready(basis), ...known });
}

/**
 * The row space of a matrix. Independent rows are kept; dependent ones give the echelon form. With
 * `hermitian`, for even m, its dual, its hull and its quantum codes are those of the Hermitian product.
 *
 * @example
 * ```js
 * import { finiteField, linearCode, Matrix } from '@chainring/gray-map';
 *
 * const code = linearCode(Matrix.from(finiteField(1), [[1, 0, 1], [0, 1, 1]]));
 * console.log(code.encode([1, 1]).join(''), code.dual().dimension); // 110 1
 * ```
 */
export function linearCode(
  matrix: Matrix,
  options: { readonly hermitian?: boolean } = {},
): LinearCode {
  checkInstance('matrix', matrix, Matrix, 'a Matrix');
  // As in `matrices.map(linearCode)`, a number is no option.
  if (typeof options !== 'number') checkObject('options', options);
  const hermitian = checkHermitian(matrix.field, options.hermitian);
  const echelon = matrix.echelon().matrix;
  return codeFromBasis(echelon.rowCount === matrix.rowCount ? matrix : echelon, { hermitian });
}
