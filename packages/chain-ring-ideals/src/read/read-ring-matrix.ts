import { fieldText } from '@chainring/finite-fields/internal';
import type { RingLinearCode } from '../linear/code.js';
import { ringLinearCode } from '../linear/from-rows.js';
import { cyclicRing, type RingOptions } from '../ring.js';
import { ParseError } from '@chainring/finite-fields';
import { Source } from '@chainring/polynomials/internal';
import { nilpotencyIndex, ringsIn, type RingMention } from './context/declared-ring.js';
import { checkStrayRows } from './context/signals.js';
import { lineRange, linesText, type MatrixOptions } from './context/surroundings.js';
import { namingForm } from './file-formats/unsupported.js';
import type { MatrixFile } from './read-matrix.js';
import { readEntries } from './rows/labels.js';
import { scanRows, type Layout } from './rows/scan-rows.js';
import { tokenise, type Tokens } from './rows/tokens.js';
import { fileSource, noRows, sectionsOf, twoMatrices, type Section } from './sections.js';

/** How to read a matrix over R. */
export interface RingMatrixOptions extends Pick<
  MatrixOptions,
  'm' | 'modulus' | 'lines' | 'labels' | 'onWarning'
> {
  readonly k?: number;
  readonly hermitian?: boolean;
}

/** What {@link readRingMatrix} has read. */
export interface RingMatrixFile extends Pick<MatrixFile, 'lines' | 'description'> {
  readonly code: RingLinearCode;
}

type Ring = Omit<RingOptions, 'length'>;

/** Writes rows on one line, with each entry at its own offset so that errors can be traced. */
function readBlock(tokens: Tokens, block: Layout, ring: Ring) {
  const { source, text, root } = tokens;
  // Where no element has three digits, those are a run of entries.
  const isSmall = cyclicRing({ ...ring, length: 1 }).m * (ring.k ?? 2) < 7;
  let line = '';
  const pieces: [start: number, piece: string][] = [];
  const rows = {
    rowCount: 0,
    count: 0,
    take(start: number, end: number) {
      let piece = text.slice(start, end).replaceAll('\n', ' ');
      // The b of F<b> := GF(4) is no hex digit.
      if (root && root !== 'u')
        piece = piece.replace(new RegExp(`\\b${root}\\b`, 'g'), 'w'.padEnd(root.length));
      pieces.push([start, piece]);
      rows.count += isSmall && /^[\dA-Fu]{3,}$/.test(piece) ? piece.length : 1;
    },
    endRow(marked: boolean) {
      pieces.splice(0).forEach(([start, piece], at) => {
        // Between commas, 101 is one entry and not three.
        if (at > 0) line += marked ? ',' : ' ';
        line = line.padEnd(start) + piece;
      });
      [line, rows.count] = [`${line};`, 0];
      rows.rowCount++;
    },
  };
  scanRows(tokens, block, rows);
  try {
    const code = rows.rowCount > 0 ? ringLinearCode(ring, line) : undefined;
    return { code, rowCount: rows.rowCount, columnCount: code?.ring.length ?? 0 };
  } catch (error) {
    throw error instanceof ParseError ? source.moved(error, error.column - 1) : error;
  }
}

function readSection(section: Section, k: number | undefined, hermitian?: boolean): RingMatrixFile {
  const { tokens, block, declared, echoes } = section;
  const { source } = tokens;
  if (echoes.length > 0) throw twoMatrices(tokens, block, echoes[0]);
  if (block.columns ?? section.byColumns) {
    const advice = 'over the ring, write each row whole';
    throw source.error(block.start, 'the matrix is given by columns', advice);
  }
  if (declared.isCheck) {
    const advice = 'over the ring, take the dual of the code of its rows';
    declared.doubt(block.start, 'a check matrix starts', advice);
  }
  // GF(2) is also the field of a binary image.
  const titles = declared.degree ? [] : declared.titles.filter(({ m }) => m !== 1);
  const field = declared.field(Number.isInteger(titles[0]?.m) ? titles[0].m : undefined);
  const other = titles.find(({ m }) => m !== field.m);
  if (other) {
    const advice = 'give m to say which ring the entries are in';
    throw source.error(other.line.start, 'another field is named', advice, { code: 'm' });
  }

  const ring = { modulus: field.modulus, k, hermitian: hermitian ?? declared.hermitian };
  const order = field.order ** cyclicRing({ ...ring, length: 1 }).k;
  const readRows = (rows: Layout) => readBlock(tokens, rows, ring);
  const found = readEntries(tokens, block, order, declared, readRows);
  const code =
    found.code ??
    ringLinearCode({ ...ring, length: declared.get('columns') ?? noRows(section) }, []);
  const table = { ...found, columnCount: code.ring.length, rank: () => code.dimension };
  checkStrayRows(declared, table.columnCount, Math.min(order, 8), readRows);
  declared.checkSize(table);
  const lines = lineRange(source, block);
  const what = `${table.rowCount} × ${table.columnCount} generator matrix`;
  const over = fieldText(field, `[u]/⟨u^${code.ring.k}⟩`);
  return { code, lines, description: `${what} over ${over}, ${linesText(lines)}` };
}

function read(input: Uint8Array | string, options: RingMatrixOptions, isOne: boolean) {
  let source = fileSource(input, options);
  // A code is printed with commas between its rows.
  if (/^\s*⟨[\dA-Fu,\s]*⟩\s*$/.test(source.text))
    source = new Source(source.text.replace(/[⟨⟩]/g, ' ').replaceAll(',', ';'), source.lineAt(0));
  let rings: RingMention[] = [];
  return namingForm(source, () =>
    Array.from(sectionsOf(tokenise(source, true), options, isOne), (section) => {
      const own = ringsIn(section.declared);
      if (own.length > 0) rings = own;
      const k = nilpotencyIndex(section.declared, rings, options.k);
      return readSection(section, k, options.hermitian);
    }),
  );
}

/**
 * Reads a generator matrix over R = GF(2^m)[u]/⟨u^k⟩ from a file, in any layout of rows that
 * {@link readMatrixFile} takes. The entries are as papers print them: `0 1 u 3`, hex digits or
 * expressions, with or without spaces.
 *
 * @example
 * ```js
 * import { readRingMatrix } from '@chainring/chain-ring-ideals/read';
 *
 * const { code, description } = readRingMatrix('Table 2\n1 1 u 1+u\n0 u 0 u');
 * console.log(description); // 2 × 4 generator matrix over GF(2)[u]/⟨u^2⟩, lines 2 to 3
 * console.log(code.type); // [ 1, 1 ]
 * ```
 *
 * @param options The ring. What they leave out comes from the file, or is m = 1 and k = 2.
 * @throws ParseError for text that cannot be read, or could be read in two ways.
 */
export function readRingMatrix(
  input: Uint8Array | string,
  options: RingMatrixOptions = {},
): RingMatrixFile {
  return read(input, options, true)[0];
}

/**
 * Reads every matrix of a file, each as {@link readRingMatrix} does. They are separated as for
 * {@link readMatrices}.
 *
 * @example
 * ```js
 * import { readRingMatrices } from '@chainring/chain-ring-ideals/read';
 *
 * const files = readRingMatrices('A = [1 u; 0 u]\nB = [1 3; u u]');
 * console.log(files.map(({ code }) => code.dimension)); // [ 3, 2 ]
 * ```
 */
export function readRingMatrices(
  input: Uint8Array | string,
  options: RingMatrixOptions = {},
): RingMatrixFile[] {
  return read(input, options, false);
}
