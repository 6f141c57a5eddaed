import { finiteField, type Field, type Matrix } from '@chainring/finite-fields';
import { matrixFromPacked, PackedRows } from '@chainring/finite-fields/internal';
import {
  conwayRoot,
  evaluatePattern,
  parseModulus,
  quote,
  type Source,
} from '@chainring/polynomials/internal';
import { Declarations } from '../context/declarations.js';
import { checkParameters, checkWords } from '../context/signals.js';
import type { MatrixOptions } from '../context/surroundings.js';
import { COMMENT, lineEnd, linesOf } from '../rows/tokens.js';

// MatrixMarket, with the field line of MTXE: chapter 5 of the manual of the GAP package QDistRnd.

const BANNER =
  /^%%MatrixMarket\s+matrix\s+(coordinate|array)\s+((?:unsigned-)?integer|real|pattern)\s+(general|symmetric)\s*$/i;
const FIELD_LINE =
  /^%+\s*Field:\s*(?:GF|Z)\(([\d^]+)\)(?:\s+PrimitiveP\(x\):\s*([-+*^x\d ]*[x\d]))?(?:\s+Format:\s*(PowerInt|VectorInt|AdditiveInt))?(?!.*(?:PrimitiveP|Format:))/i;

interface FieldLine {
  readonly offset: number;
  readonly primitive?: number;
  readonly format?: string;
}

/** The next position that is neither blank nor in a comment. */
function skipBlank(text: string, at: number): number {
  const blank = /\s*(?:(?:[%#]|\/\/).*)?/y;
  for (blank.lastIndex = at; blank.test(text) && blank.lastIndex > at;) at = blank.lastIndex;
  return at;
}

export function readMatrixMarket(source: Source, options: MatrixOptions): [Matrix, Declarations] {
  const { text } = source;
  const first = text.indexOf('%');
  const banner = BANNER.exec(text.slice(first, lineEnd(text, first)).toLowerCase());
  if (!banner) {
    const advice =
      'it must be "matrix", coordinate or array, integer, real or pattern, and general or symmetric';
    throw source.error(first, 'unsupported kind of MatrixMarket file', advice);
  }
  const [sparse, pattern, symmetric] = ['coordinate', 'pattern', 'symmetric'].map((word) =>
    banner.includes(word),
  );
  const dataStart = skipBlank(text, first);
  // The header is part of the matrix, and its comments are the title.
  const comments = { source, text, kinds: new Uint8Array(dataStart).fill(COMMENT) };
  const span = { start: first, end: text.trimEnd().length };
  const declared = new Declarations(comments, options, span, [{ start: first, end: dataStart }]);
  checkWords(declared, []);
  const fieldLine = readFieldLine(first, dataStart, declared);
  declared.readLines();
  if (fieldLine?.primitive && (options.modulus ?? declared.get('modulus')) === undefined) {
    declared.add('modulus', fieldLine.primitive, fieldLine.offset);
  }
  const field = declared.field(
    declared.degree ?? declared.titles.find(({ m }) => m > 1 && Number.isInteger(m))?.m,
  );
  if (!fieldLine && field.m > 1 && !pattern) {
    const advice = `add the line "% Field: ${field.toString()}" for exponents, ending in "Format: VectorInt" for bit patterns`;
    throw source.error(first, 'the entries could be exponents or bit patterns', advice);
  }
  const decode = entryDecoder(declared, field, fieldLine);

  let [start, next] = [dataStart, dataStart];
  const refuse = (fault: string, advice?: string) => source.error(start, fault, advice);
  const readLine = (count: number) => {
    const end = lineEnd(text, (start = next));
    const line = text.slice(start, end).trim();
    const pieces = line.split(/\s+/, count + 1);
    if (pieces.length !== count) throw refuse(`a line of ${count} numbers is expected`);
    next = skipBlank(text, end);
    return pieces.map((piece) => {
      const value = Number(piece);
      if (Number.isSafeInteger(value) && /^[-+]?\d[-+.\deE]*$/.test(piece)) return value;
      const offset = text.indexOf(piece, start);
      throw source.error(offset, `unexpected ${quote(piece)}`, 'expected a whole number');
    });
  };
  const [rowCount, columnCount, listed] = readLine(sparse ? 3 : 2);
  const isImpossible = (symmetric && rowCount !== columnCount) || (pattern && !sparse);
  if (rowCount < 0 || columnCount < 1 || listed < 0 || isImpossible)
    throw refuse('impossible size of a matrix');
  declared.add('columns', columnCount, dataStart);
  const rows = new PackedRows(field, rowCount, columnCount);
  const seen = new PackedRows(finiteField(1), rowCount, columnCount);
  const whole = symmetric ? (rowCount * (rowCount + 1)) / 2 : rowCount * columnCount;
  const total = sparse ? listed : whole;
  const position = (row: number, column: number, element: number) => {
    if (seen.get(row, column)) throw refuse(`entry (${row + 1}, ${column + 1}) is repeated`);
    seen.add(row, column, 1);
    rows.add(row, column, element);
  };

  // An array lists its entries column by column, and from the diagonal down if it is symmetric.
  for (let count = 0, row = -1, column = 0; count < total; count++) {
    if (next === text.length) throw refuse(`the file ends after ${count} of its ${total} entries`);
    const numbers = readLine(sparse ? (pattern ? 2 : 3) : 1);
    if (sparse) [row, column] = [numbers[0] - 1, numbers[1] - 1];
    else if (++row === rowCount) [row, column] = [symmetric ? column + 1 : 0, column + 1];
    if (row < 0 || row >= rowCount || column < 0 || column >= columnCount) {
      const advice = `the matrix is ${rowCount} × ${columnCount}, and indices start at 1`;
      throw refuse(`there is no entry (${row + 1}, ${column + 1})`, advice);
    }
    const value = numbers[numbers.length - 1];
    const element = pattern ? 1 : decode(value);
    if (element === undefined) {
      const advice = fieldLine ? undefined : 'the line "% Field: GF(2)" takes integers mod 2';
      throw refuse(`${value} stands for no element of ${field.toString()}`, advice);
    }
    position(row, column, element);
    if (symmetric && row !== column) position(column, row, element);
  }
  if (next < text.length)
    throw source.error(next, `more than the announced ${total} entries follow`);
  const matrix = matrixFromPacked(rows);
  declared.checkSize(matrix);
  checkParameters(declared, matrix);
  return [matrix, declared];
}

function readFieldLine(start: number, end: number, declared: Declarations) {
  const { source } = declared;
  let found: FieldLine | undefined;
  for (const { line, start: offset } of linesOf(source.text, { start, end })) {
    if (!/^%+\s*Field:/i.test(line)) continue;
    const match = FIELD_LINE.exec(line);
    if (!match || found) {
      const advice =
        'there is one such line, like "% Field: GF(8) PrimitiveP(x): x^3+x+1 Format: PowerInt"';
      throw source.error(offset, 'unreadable or repeated field line', advice);
    }
    declared.addOrder(match[1], offset);
    const primitive = match[2] ? parseModulus(match[2]) : undefined;
    found = { offset, primitive, format: match.at(3)?.toLowerCase() };
  }
  return found;
}

/** The element for which an integer stands, if there is one. */
type Decoder = (value: number) => number | undefined;

function entryDecoder({ source, options }: Declarations, field: Field, line?: FieldLine): Decoder {
  if (!line || (line.format ? line.format === 'additiveint' : field.m === 1)) {
    const reduces = line || options.integers === 'mod-2';
    return (value) => (reduces || Math.abs(value) <= 1 ? Math.abs(value) % 2 : undefined);
  }
  let root = conwayRoot(field);
  if (line.primitive !== undefined && field.m > 1) {
    finiteField(field.m, line.primitive);
    while (evaluatePattern(field, line.primitive, root) !== 0)
      root = field.multiply(root, conwayRoot(field));
  }
  if (line.format === 'vectorint') {
    return (value) => (field.has(value) ? evaluatePattern(field, value, root) : undefined);
  }
  const powers = [1];
  for (let power = root; power !== 1; power = field.multiply(power, root)) powers.push(power);
  if (powers.length < field.order - 1) {
    const advice = 'exponents need one that is';
    throw source.error(line.offset, 'the polynomial is not primitive', advice);
  }
  return (value) => (value >= 0 ? powers[value % powers.length] : value === -1 ? 0 : undefined);
}
