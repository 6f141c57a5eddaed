// Signs that the rows may not generate the code that is meant. They never change the result: they
// stop the reading until an option settles them.
import type { Matrix, ParseErrorCode } from '@chainring/finite-fields';
import { quote } from '@chainring/polynomials/internal';
import { anticommutingPair } from '../../linear/symplectic.js';
import { piecesOf, sample } from '../rows/blocks.js';
import type { Declarations, Table } from './declarations.js';
import { anyOf, type Uses } from './script.js';
import type { Line } from './surroundings.js';

type Signal = readonly [words: RegExp, meaning: string, code?: ParseErrorCode];

/** Objects other than a generator matrix of a linear code over our rings. */
const OTHER_OBJECTS: readonly Signal[] = [
  [
    /(?:\b(?:Zmod(?:nZ)?|Integers|Integer(?:Mod)?Ring|ResidueClassRing|GaloisRing|GR)\((?!2\))[\d, ^]+\)|(?:(?<![A-Za-z])|Z2)Z(?:_?|\/\(?)(?:4|8|16|2\^\w)(?!\d))|(?<=over )Z_?(?!2\b)\d+|(?:^\W*|\b(?:[Ee]ntries|[Ii]ntegers|matrix|code) )mod(?:ulo)? (?:[3-9]|\d\d)|\b[Tt]ernary\b/,
    'another ring than GF(2^m) or GF(2^m)[u]/⟨u^k⟩, which is not supported',
  ],
  [
    /stabili[sz]e(?:rs?|d by)\b(?! of (?!.*code)| subgroup|\()|StabilizerMatrix|QuantumCode|symplectic|\bH?_?X ?(?:\||\\mid) ?H?_?Z\b/i,
    'the stabiliser of a quantum code, which is no generator matrix of a linear code',
    'stabilizer',
  ],
  [
    /additive(?! (?:white|Gauss|noise|group|int))(?!int)|(?:GF\(2\)|F_?2)-(?:span|linear)|\(\d+, ?2\^\d+[\d, ]*\)(?=.*GF\(4\))/i,
    'an additive code, whose rows span it over GF(2) only',
    'stabilizer',
  ],
  [/(?<=^\W*)first rows?(?= of .*circ)/i, 'that each row stands for a circulant', 'quasi-cyclic'],
];

const CHECK_WORDS = new RegExp(
  anyOf(
    /parity[\W_]?checks?(?![\W_]*(?:code|bit|sym|poly|s\b))|(?:check|par(?:ity)?|control|ldpc)[\W_]?mat\w*|\bpcm\b/,
    /(?<![a-z])(?<!self.?|complementary |iso-?)dual(?![a-z]|[- ](?:cont|dist))|\\perp|⊥/,
    /(?<![a-z])checks *[=(:]|syndrome former|(?:null ?space|kernel) of/,
    /kontrollmatrix|prüfmatrix|matri\w+ de (?:contr|pari|verif)|провероч|校验|検査行列/,
  ),
  'i',
);
/** H as the name of the matrix, with any index. A small h is one only before an equals sign. */
const CHECK_NAME =
  /(?:(?<![A-Za-z\d])|(?<=[a-z]))(?:H(?:[xzXZ]|\d+|[Mm]at\w*|[_^][\w\\^]*)?|\b(?:h(?:mat\w*)?|check|parity)(?= *:?=))(?= *(?:&? ?:?=|<-|(?:\);?|:)?$|\(\d|[- ]?matrix)|(?<=H_?[xzXZ])\b)/;
const PARAMETERS = /(?<!\[)[[(]([2-9]|[1-9]\d+), ?(\d+)(?:, ?[\d.]+)?[\])]/g;
const TRANSPOSE =
  /transpos\w*|\bG\^(?:T|\\top) *=|\bcolumns (?:are|as) (?:the )?(?:gen|code|basis)\w*/i;
const WORD_LIST = /(?<!code)words\w*\(/i;
const EXPONENTS = /\b(?:exponents|logarithms|powers of)\b/i;
/** A constructor of GAP, Magma or Sage that is given a field. */
const REDUCES = /[Mm]atrix\( ?[A-Z]|Code ?[<(](?!gen|check)|One\(|\^0|Space\(/;
const IDENTITY = /[[(] *I\S{0,9} *(?:\||\\mid|:) *\w*|(?:\||\\mid) *I\w{0,9} *[\])]/;

function look(declared: Declarations, lines: Line[], ...[words, meaning, code]: Signal): void {
  for (const { text, start } of lines) {
    const found = words.exec(text)?.[0].trim();
    if (found)
      declared.doubt(start, `the text has ${quote(found)}`, `it suggests ${meaning}`, code);
  }
}

/** The signals that need no entries. They come first, as the true cause of any fault in those. */
export function checkWords(declared: Declarations, uses: readonly Uses[]): void {
  for (const signal of OTHER_OBJECTS) look(declared, declared.lines, ...signal);
  const { options, span, checkAt } = declared;
  if (options.checkMatrix === false && checkAt !== undefined)
    declared.doubt(checkAt, 'the file gives a check matrix', 'its rows do not generate the code');
  for (const { change } of uses) {
    if (!change || (change.isDual && options.checkMatrix !== undefined)) continue;
    const advice = 'a script is not followed, so give the matrix that results';
    const code = change.isDual ? 'check-matrix' : undefined;
    declared.doubt(change.offset, `${change.by} may change the matrix`, advice, code);
  }
  if (options.checkMatrix !== undefined || checkAt !== undefined) return;
  // Below its matrix, a script may well ask for a check matrix.
  const lines = declared.lines.filter(
    ({ start, code }) => start < span.end || !/\w[(<]|\w\.\w|=/.test(code),
  );
  const meaning = 'a check matrix, whose null space is the code';
  look(declared, lines, CHECK_WORDS, meaning, 'check-matrix');
  const above = lines.filter(({ start }) => start < span.end).slice(-3);
  const isGenerator = ({ text }: Line) =>
    /generator mat|\bG\w{0,3} *&? ?(?::?=|<-)/i.test(text) && !CHECK_NAME.test(text);
  const nearest = above.slice(above.findLastIndex(isGenerator) + 1);
  look(declared, nearest, CHECK_NAME, meaning, 'check-matrix');
}

/** Numbers that are no entries. */
const NO_ENTRIES = new RegExp(
  anyOf(
    /(?:Z|GF)\(.*?\)|(?:modulus|[Pp]oly).*/, // a field
    /\[,?\d+\]|^Columns? .*|\d+ [x×] \d{2,}|\d+ ?[x×] ?[2-9]/, // an index or a size
    /\d+(?::\d\d|[-/]\d\d)+|\d\.\d*[1-9]\d*/, // a time or a date
  ),
  'g',
);

/** Whether a line of text is a row with a slip in it, or with words beside it. */
function resemblesRow(line: string, width: number, order: number, areRuns: boolean): boolean {
  const pieces = piecesOf(line.replace(PARAMETERS, '').replace(NO_ENTRIES, 'Z'));
  const cells = pieces.flatMap((piece) =>
    areRuns && /\d/.test(piece) && !/\p{L}{3}/u.test(piece) ? [...piece] : piece,
  );
  const marks = cells
    .map((cell) =>
      Number(cell) < order || /^(?:[.awuαωW]|0\*Z|NaN|NA|(?:[awzZαω]|alpha|omega)\^\d+)$/.test(cell)
        ? 'e'
        : '-',
    )
    .join('');
  const [entries, slips] = [marks.replaceAll('-', '').length, Math.max(1, width / 4)];
  if (width > 2 && marks.split('-').some((run) => run.length >= width)) return true;
  if (width < 4 && /=|\p{L}{4}|:$/u.test(line)) return false;
  return (
    entries > 0 &&
    width > 1 &&
    entries >= width - slips &&
    marks.length - entries <= slips &&
    (width > 3 || marks.length === width)
  );
}

/** Refuses a matrix whose rows go on outside it. `readRow` names the entry that is at fault. */
export function checkStrayRows(
  declared: Declarations,
  columnCount: number,
  order: number,
  readRow: (line: Line) => void,
): void {
  const { source, span, lines } = declared;
  const areRuns =
    piecesOf(sample(source.text, span).trim().split('\n').at(-1) ?? '').length < columnCount &&
    order < 10;
  for (const line of lines) {
    const written =
      line.code &&
      source.text
        .slice(line.start, line.end)
        .slice(0, line.code === line.text ? undefined : line.code.length);
    if (line.start > span.end && /^\\?(?:\.\.\.|…|⋮|[vcl]dots)/.test(written))
      declared.doubt(line.start, 'rows are left out', 'print the whole matrix');
    if (/weight.?distribution/i.test(line.text)) {
      if (line.start > span.end) break;
      continue;
    }
    if (!resemblesRow(written, columnCount, order, areRuns) || declared.isSettled(line.start))
      continue;
    if (!/\p{L}{4}|[=:]/u.test(written)) readRow(line);
    const advice = 'a row has no words beside it';
    throw declared.refusal(line.start, 'a row stands apart from the matrix', advice);
  }
}

/** Refuses a matrix that has the size of the check matrix, or of a part, of the code in its title. */
export function checkParameters(declared: Declarations, table: Table): void {
  const { lines, options } = declared;
  const { rowCount, columnCount } = table;
  if (options.checkMatrix !== undefined || declared.isCheck) return;
  const sizes = [...declared.sizes];
  for (const { text, start: offset } of lines)
    for (const [, n, k] of text.matchAll(PARAMETERS))
      if (Number(k) < Number(n)) sizes.push({ n: Number(n), k: Number(k), offset });
  const fits = (k: number) => k === rowCount || k === table.rank();
  if (declared.get('rows') === rowCount || sizes.some(({ n, k }) => n === columnCount && fits(k)))
    return;
  for (const { n, k, offset } of sizes) {
    const fault = `a [${n}, ${k}] code is named`;
    const shape = `the matrix is ${rowCount} × ${columnCount}`;
    if (n === columnCount && k === n - table.rank())
      declared.doubt(offset, fault, `${shape}, as its check matrix would be`, 'check-matrix');
    else if ((n === rowCount && k === columnCount) || (k === rowCount && n === columnCount + k))
      declared.doubt(offset, fault, `${shape}, so it may be transposed or lack its identity`);
  }
}

function hasIdentity(matrix: Matrix): boolean {
  const rows = matrix.toArray();
  const startsAt = (from: number) =>
    rows.every((row, at) =>
      rows.every((_, column) => row[from + column] === Number(column === at)),
    );
  return startsAt(0) || startsAt(matrix.columnCount - matrix.rowCount);
}

/** Whether binary rows that a bar or a title halves commute as (X | Z), and are not [I | A]. */
function isStabiliser(matrix: Matrix, written: string, titles: readonly Line[]): boolean {
  const half = matrix.columnCount / 2;
  const left = /^[^\w|\n]*([01][01 ,&]*)\|[ ,&]*[01][01 ,&]*[^\w|\n]*$|\{(c+)\|c+\}/m.exec(written);
  const isHalved =
    (left?.at(1) ?? left?.at(2))?.replace(/[ ,&]/g, '').length === half ||
    titles.some(({ text }) => text.includes(`[[${half},`));
  if (matrix.field.m > 1 || !isHalved) return false;
  return !anticommutingPair(matrix) && !(matrix.rowCount === half && hasIdentity(matrix));
}

/** The signals for a matrix over a field that depend on its entries. */
export function checkEntries(declared: Declarations, matrix: Matrix, uses: Uses): void {
  const { source, span, lines, options } = declared;
  const { start } = span;
  const above = lines.filter((line) => line.start < start);
  const titles = lines.filter((line) => line.start < start || !line.code);
  look(declared, titles, TRANSPOSE, 'that the columns generate the code');
  look(declared, above, WORD_LIST, 'a list of codewords, which may span a smaller code');
  if (lines.some(({ text }) => IDENTITY.test(text)) && !hasIdentity(matrix))
    look(declared, lines, IDENTITY, 'an identity matrix beside this one');
  const written = source.text
    .slice(start, Math.min(span.end, start + 2 ** 20))
    .replace(/(?:[#%]|\/\/).*/g, '');
  const doubt = declared.doubt.bind(declared, start);
  if (isStabiliser(matrix, written, lines))
    doubt('rows (X | Z) start', 'they commute, as those of a stabiliser do', 'stabilizer');
  if (matrix.rowCount === 1 && /^\[[^\][;]+;[^\][]*\w[\s;]*\]$/.test(written))
    doubt('one row, or a column of MATLAB, starts', 'put commas between the entries of a row');
  const isWrapped =
    /^\[[^\][;,\n]*(?:\n {4} ?\S[^\][;,\n]*)+\]$/.test(written) &&
    (source.text[start - 1] ?? '\n') === '\n';
  if (isWrapped && matrix.rowCount > 1)
    doubt(
      `${matrix.rowCount} rows, or one that Magma has wrapped, start`,
      'put one row on one line',
    );

  if (matrix.field.m === 1 || options.integers) return;
  const numbers = written.match(/(?<=[\s,;&[]|^)(?:[2-9]|\d\d+)(?=[\s,;&\]]|$)/g)?.length ?? 0;
  if (numbers === 0) return;
  look(declared, lines, EXPONENTS, 'that an integer is no bit pattern', 'integers');
  const refuse = (advice: string) =>
    source.error(start, 'rows with integers above 1 start', advice, { code: 'integers' });
  if (uses.statements.some(({ text }) => REDUCES.test(text)))
    throw refuse('we take them as bit patterns, but GAP, Magma and Sage take them modulo 2');
  if (numbers === written.match(/[awαω] (?:[2-9]|\d\d)/g)?.length)
    throw refuse('each follows a letter, and may be its exponent');
}
