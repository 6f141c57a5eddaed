import { Matrix } from '@chainring/finite-fields';
import {
  checkInstance,
  checkInteger,
  checkList,
  fieldText,
  packedRows,
} from '@chainring/finite-fields/internal';
import { LinearCode } from '../../linear/linear-code.js';
import { latexFormula } from './latex.js';
import {
  checkFormat,
  conwayExponents,
  groupStatement,
  isScript,
  productText,
  SYSTEMS,
} from './systems.js';

/** The formats of {@link writeMatrix}. `mtx` is MatrixMarket as QDistRnd extends it. */
export type MatrixFormat = 'text' | 'csv' | 'latex' | 'gap' | 'magma' | 'sage' | 'mtx';

/** The comment by which an export keeps the shape and the field of its matrix. */
function describeMatrix({ rowCount, columnCount, field }: Matrix): string {
  return `${rowCount} x ${columnCount} matrix over ${fieldText(field)}`;
}

/** Each row as its entries between separators. By default they are polynomials in a. */
function* spelledRows(
  matrix: Matrix,
  separator: string,
  spell = (element: number) => matrix.field.format(element),
) {
  const spelled = new Array<string | undefined>(matrix.field.order);
  const entry = (element: number) => (spelled[element] ??= spell(element));
  for (let row = 0; row < matrix.rowCount; row++) yield matrix.row(row).map(entry).join(separator);
}

/** The rows as lines of a list, with `ending` after all but the last. */
function* listed(matrix: Matrix, rows: Iterable<string>, [open, close]: string[], ending = ',') {
  let left = matrix.rowCount;
  for (const row of rows) yield `  ${open}${row}${close}${--left > 0 ? ending : ''}`;
}

const isZero = (matrix: Matrix) => packedRows(matrix).words.every((word) => word === 0);

/** An integer, except that 10 alone on a line would look like the row 1 0. */
function bitPattern({ field, columnCount }: Matrix, element: number): string {
  return columnCount === 1 && element > 9 ? field.format(element) : String(element);
}

const WRITERS: Record<MatrixFormat, (matrix: Matrix) => Generator<string>> = {
  *text(matrix) {
    const { field } = matrix;
    const entries = field.m > 1 ? '; bit b of an entry is the coefficient of a^b' : '';
    yield `# ${describeMatrix(matrix)}${entries}`;
    const width = String(field.order - 1).length;
    yield* spelledRows(matrix, ' ', (element) => bitPattern(matrix, element).padStart(width));
  },

  *csv(matrix) {
    // Not every reader of CSV takes comments, so a binary matrix has none.
    if (matrix.field.m > 1) yield `# ${describeMatrix(matrix)}`;
    else if (matrix.rowCount === 0) yield `${'0,'.repeat(matrix.columnCount - 1)}0`;
    yield* spelledRows(matrix, ',', (element) => bitPattern(matrix, element));
  },

  *latex(matrix) {
    yield `% ${describeMatrix(matrix)}`;
    // Unlike pmatrix, an array needs no package and takes more than ten columns.
    yield `\\[\\left(\\begin{array}{*{${matrix.columnCount}}{c}}`;
    const rows = spelledRows(matrix, ' & ', (element) =>
      latexFormula(matrix.field.format(element)),
    );
    yield* listed(matrix, rows, ['', ''], ' \\\\');
    yield '\\end{array}\\right)\\]';
  },

  *gap(matrix) {
    const { order } = matrix.field;
    const exponents = conwayExponents(matrix.field);
    const spell = (element: number) => (element ? `Z(${order})^${exponents[element]}` : '0*Z(2)');
    const root = order > 2 ? `; a is ${spell(2)}` : '';
    yield `# ${describeMatrix(matrix)}${root}`;
    yield 'LoadPackage("guava");;';
    yield `F := GF(${order});;`;
    yield 'G := [';
    yield* listed(matrix, spelledRows(matrix, ', ', spell), ['[', ']']);
    yield '];;';
    yield isZero(matrix)
      ? `C := NullCode(${matrix.columnCount}, F);;`
      : 'C := GeneratorMatCode(G, F);;';
  },

  *magma(matrix) {
    const { field, rowCount, columnCount } = matrix;
    yield `// ${describeMatrix(matrix)}`;
    yield SYSTEMS.magma.defineField(field);
    // One flat sequence over F, since rows of integers and rows of elements differ in type.
    yield `G := Matrix(F, ${rowCount}, ${columnCount}, [F |`;
    yield* listed(matrix, spelledRows(matrix, ', '), ['', '']);
    yield ']);';
    yield isZero(matrix) ? `C := ZeroCode(F, ${columnCount});` : 'C := LinearCode(G);';
  },

  *sage(matrix) {
    const { field, rowCount, columnCount } = matrix;
    yield `# ${describeMatrix(matrix)}`;
    yield SYSTEMS.sage.defineField(field);
    yield `G = matrix(F, ${rowCount}, ${columnCount}, [`;
    yield* listed(matrix, spelledRows(matrix, ', '), ['[', ']']);
    yield '])';
    // Sage refuses rows that are all zero, but not a matrix without rows.
    yield `C = LinearCode(${isZero(matrix) ? `matrix(F, 0, ${columnCount})` : 'G'})`;
  },

  *mtx(matrix) {
    const { field, rowCount, columnCount } = matrix;
    const exponents = conwayExponents(field);
    let count = 0;
    for (let row = 0; row < rowCount; row++) count += matrix.row(row).filter(Boolean).length;
    yield '%%MatrixMarket matrix coordinate integer general';
    // Without a PrimitiveP the exponents are of the Conway root. A modulus need not be primitive.
    yield `% Field: ${field.toString()}`;
    yield `% ${describeMatrix(matrix)}${field.m > 1 ? `; an entry e is Z(${field.order})^e` : ''}`;
    yield `${rowCount} ${columnCount} ${count}`;
    for (let row = 0; row < rowCount; row++) {
      for (const [column, element] of matrix.row(row).entries()) {
        if (element !== 0) yield `${row + 1} ${column + 1} ${field.m > 1 ? exponents[element] : 1}`;
      }
    }
  },
};

/**
 * A matrix, or the generator matrix of a code, as lines that each end in `\n`. They are made on
 * demand, so a large matrix can be piped. The scripts for GAP, Magma and Sage define the field as
 * `F`, the matrix as `G`, its code as `C`, and as `H` the group of a code that was made with one.
 * {@link readMatrix} reads every format back.
 *
 * @example
 * ```js
 * import { readMatrix, writeMatrix } from '@chainring/gray-map';
 *
 * console.log([...writeMatrix(readMatrix('110; 011'), 'csv')]); // [ '1,1,0\n', '0,1,1\n' ]
 * ```
 *
 * @param group Generators for `H`, as `automorphismGroup` gives them.
 */
export function writeMatrix(
  value: Matrix | LinearCode,
  format: MatrixFormat,
  group?: readonly (readonly number[])[],
): Iterable<string> {
  checkFormat(format, Object.keys(WRITERS));
  if (group !== undefined) checkList('group', group);
  for (const images of group ?? []) checkList('each generator', images);
  const matrix = value instanceof LinearCode ? value.generatorMatrix : value;
  checkInstance('value', matrix, Matrix, 'a Matrix or a LinearCode');
  checkInteger('the number of columns of a matrix to write', matrix.columnCount, 1);
  const { source, symmetry } = 'generatorMatrix' in value ? value.origin : {};
  const generators = source && 'group' in source.code && source.code.group && symmetry?.generators;
  const statement = groupStatement(format, matrix.columnCount, group ?? (generators || undefined));
  const hermitian = value instanceof LinearCode && value.hermitian;
  const namesProduct = hermitian === true || isScript(format);
  return {
    *[Symbol.iterator]() {
      let isFirst = true;
      for (const line of WRITERS[format](matrix)) {
        yield `${line}\n`;
        if (isFirst && namesProduct)
          yield `${line.startsWith('/') ? '//' : line[0]} ${productText(matrix.field, hermitian)}\n`;
        isFirst = false;
      }
      for (const line of statement) yield `${line}\n`;
    },
  };
}
