// The matrix over a field that a section of a text holds.
import { Matrix, ParseError, type Field } from '@chainring/finite-fields';
import { attempt } from '@chainring/finite-fields/internal';
import { degreeOfOrder } from './context/declarations.js';
import { ringsIn } from './context/declared-ring.js';
import { checkEntries, checkParameters, checkStrayRows } from './context/signals.js';
import { readAlist } from './file-formats/alist.js';
import { columnNumbers } from './rows/blocks.js';
import { matrixIn } from './rows/field-rows.js';
import { readEntries, sizeLine } from './rows/labels.js';
import type { Layout } from './rows/scan-rows.js';
import { ENTRY } from './rows/tokens.js';
import { noRows, twoMatrices, type Section } from './sections.js';

/** The least field that has every element named like GAP's Z(2^4), Sage's z4 or the conjugate ω̄. */
function degreeNeeded(entries: string): number[] {
  if (/ω|\\omega/.test(entries) && /\\bar|\\overline|[\u0304\u0305¯]/.test(entries)) return [2];
  const degrees = new Set<number>();
  for (const [name, index] of entries.matchAll(/Z\((?!2\))[\d\s^{}]{1,20}\)|\bz_?\{?(\d{1,2})\b/g))
    degrees.add(index ? Number(index) : degreeOfOrder(name));
  const all = Array.from({ length: 16 }, (_, at) => at + 1);
  return all.filter((m) => [...degrees].every((degree) => m % degree === 0));
}

/** Blocks of columns, side by side. */
function joined({ tokens: { source, text }, block }: Section, read: (part: Layout) => Matrix) {
  const blocks = block.columns ?? [block];
  const parts = blocks.map(read);
  const { field, rowCount } = parts[0];
  let count = 0;
  blocks.forEach((part, at) => {
    const [first, last] = columnNumbers(text, part);
    const fits = first === count + 1 && last === (count += parts[at].columnCount);
    // MATLAB numbers the columns only if there are several blocks.
    const isCut = blocks.length === 1 && text.slice(0, part.start).includes('Columns');
    if (first === undefined || (fits && parts[at].rowCount === rowCount && !isCut)) return;
    const advice = 'give the matrix with all of its columns';
    throw source.error(part.start, `columns ${first} to ${last} do not fit the others`, advice);
  });
  if (parts.length === 1) return parts[0];
  const rows = Array.from({ length: rowCount }, (_, at) => parts.flatMap((part) => part.row(at)));
  return Matrix.from(field, rows);
}

export function readTable(section: Section): Matrix {
  const { tokens, block, declared, echoes } = section;
  const { source, text, kinds } = tokens;
  const alist = readAlist(block, declared);
  if (alist) return alist;

  const body = text.slice(block.start, block.end);
  for (const { index } of body.matchAll(/u/g)) {
    if (kinds[block.start + index] !== ENTRY || tokens.root === 'u') continue;
    const advice = 'this is a matrix over the ring';
    throw source.error(block.start + index, '"u" is in no field', advice, { code: 'ring-matrix' });
  }
  // The title of a Gray image may name the ring that it comes from.
  const isImage = declared.lines.some((line) => /image|binary|Gray/i.test(line.text));
  const ring = isImage ? undefined : ringsIn(declared).find(({ k }) => k !== 1);
  if (ring) {
    const advice = 'this may be a matrix over the ring';
    declared.doubt(ring.offset, 'a ring is named', advice, 'ring-matrix');
  }

  const [k, n, q] = sizeLine(text, block).numbers;
  const line = { ...block, text: '', code: '' };
  if (k < n && q > 1 && block.parts.length === k + 1)
    declared.titles.push({ m: Math.log2(q), line });
  const notation = {
    displayDegree: declared.get('displayDegree'),
    mod2: declared.options.integers === 'mod-2',
    hasDigits: declared.options.isStabilizer,
  };
  const rowsIn = (field: Field) => (rows: Layout) => matrixIn(tokens, rows, { ...notation, field });
  const read = (field: Field) =>
    joined(section, (part) => readEntries(tokens, part, field.order, declared, rowsIn(field)));
  let matrix = declared.inField(read, degreeNeeded(body));
  const { field } = matrix;
  if (section.byColumns) matrix = matrix.transpose();
  if (matrix.columnCount === 0)
    matrix = Matrix.from(field, [], declared.get('columns') ?? noRows(section));
  for (const echo of echoes) {
    const shown = attempt(ParseError, () => rowsIn(field)(echo));
    // Magma prints a code in echelon form, which would make all invertible matrices alike.
    const isSame =
      shown instanceof Matrix &&
      (shown.equals(matrix) ||
        (shown.rowCount < shown.columnCount && shown.equals(matrix.echelon().matrix)));
    if (!isSame) throw twoMatrices(tokens, block, echo);
  }
  checkStrayRows(declared, matrix.columnCount, field.order, rowsIn(field));
  declared.checkSize(matrix);
  checkParameters(declared, matrix);
  checkEntries(declared, matrix, section.uses);
  return matrix;
}
