// A file as its matrices, each with the text that belongs to it.
import { InputError } from '@chainring/finite-fields';
import { argumentError, checkInteger } from '@chainring/finite-fields/internal';
import { checkIntegers, quote, Source } from '@chainring/polynomials/internal';
import { readConstructors } from './context/constructors.js';
import { Declarations } from './context/declarations.js';
import { usesOf, type Uses } from './context/script.js';
import { checkWords } from './context/signals.js';
import {
  lineRange,
  linesText,
  type MatrixOptions,
  type ReadingOptions,
} from './context/surroundings.js';
import { decodeText } from './decode-text.js';
import { cutBlock, findMatrices, sample, type Block } from './rows/blocks.js';
import { sizeLine } from './rows/labels.js';
import type { Layout } from './rows/scan-rows.js';
import { lineEnd, OPEN, WORD, type Tokens } from './rows/tokens.js';

export interface Section {
  readonly tokens: Tokens;
  readonly block: Block & Layout;
  readonly declared: Declarations;
  readonly uses: Uses;
  /** Whether a flat list goes down the columns. */
  readonly byColumns: boolean;
  /** What a transcript prints after the matrix was typed. It must be the same code. */
  readonly echoes: readonly Block[];
}

/** The text of a file, or the lines of it that the options choose. */
export function fileSource(input: Uint8Array | string, options: MatrixOptions): Source {
  checkIntegers(options);
  const { m, integers, lines } = options;
  if (m !== undefined) checkInteger('m', m, 1);
  if (integers === 'octal') {
    const fault = 'octal is for generator polynomials, and not for the entries of a matrix';
    throw new InputError(fault, { argument: 'integers', value: integers });
  }
  // A spreadsheet quotes a comment that holds its separator.
  const text = decodeText(input).replace(/^"(#.*)"(?=[,;\t]*$)/gm, '$1');
  if (lines === undefined) return new Source(text, 1);
  const all = text.replace(/\n$/, '').split('\n');
  const [first, last] = Array.isArray(lines) ? (lines as number[]) : [];
  const chosen = Number.isInteger(first) && first >= 1 ? all.slice(first - 1, last) : [];
  if (chosen.length > 0 && chosen.length === last - first + 1)
    return new Source(chosen.join('\n'), first);
  throw argumentError('lines', `a first and a last line from 1 to ${all.length}`, lines);
}

export function twoMatrices({ source, text, kinds }: Tokens, first: Block, second: Block) {
  // One line between them that has numbers and no word is a row with a slip in it.
  const slip = kinds.indexOf(WORD, first.end);
  if (
    slip >= 0 &&
    slip < second.start &&
    /^\n(?!.*\p{L}{2})(?=.*\d.*\d)[^=:\n]+\n$/u.test(text.slice(first.end, second.start))
  )
    return source.error(slip, `unknown symbol ${quote(text[slip])}`, 'it stands in a row');
  const [lines, others] = [lineRange(source, first), lineRange(source, second)];
  const advice = `they are at ${linesText(lines)} and at ${linesText(others)}, and one matrix is needed`;
  return source.error(second.start, 'a second matrix starts', advice, { lines });
}

/** The length of the runs that a constructor cuts a block into, if that is one flat list. */
function flatWidth(declared: Declarations, byColumns: boolean) {
  const { source, span } = declared;
  const list = source.text.slice(span.start, span.end);
  const inside = /^(?:\[|c?\()([^]*)/.exec(list)?.[1].replaceAll('Mod(', '');
  if (inside === undefined || /[[;]|\([^+()]*,/.test(inside)) return undefined;
  const [rows, columns] = [declared.get('rows'), declared.get('columns')];
  const width =
    (byColumns ? rows : columns) ?? list.split(',').length / Number(byColumns ? columns : rows);
  if (Number.isInteger(width)) return width;
  const advice = 'give the numbers of rows and columns, or each row in brackets';
  throw source.error(span.start, 'the list cannot be cut into rows', advice);
}

/** The matrices of a block. Gaps do not cut it if the caller or a stated size has all its rows. */
function matricesIn(tokens: Tokens, block: Block, isChosen: boolean): Block[] {
  const cut = cutBlock(tokens, block);
  const { text } = tokens;
  const { numbers } = sizeLine(text, block);
  const above = text.slice(Math.max(0, block.start - 200), block.start).trimEnd();
  const title = above.split('\n').slice(-2).join(' ');
  const count = block.parts.length;
  const hasSize =
    numbers.length > 0
      ? numbers.slice(0, 2).includes(count - 1) &&
        cut[0].parts.length - 1 !== Math.min(numbers[0], numbers[1])
      : new RegExp(String.raw`\[\d+, ?${count}[,\]]|\b${count} ?[x×] ?\d`).test(title);
  const areLists =
    cut.every(({ parts }) => parts.length === 1) &&
    /^\[.*[[;]|^\[\s*\[|^\\/.test(sample(text, cut[0]));
  return (isChosen || hasSize) && !areLists ? [block] : cut;
}

/** Each matrix of a text, or with `isOne` its only matrix. */
export function* sectionsOf(
  tokens: Tokens,
  options: ReadingOptions,
  isOne: boolean,
): Generator<Section> {
  const { text, kinds } = tokens;
  const found = findMatrices(tokens);
  const all = found.flatMap((block) =>
    matricesIn(tokens, block, isOne && options.lines !== undefined),
  );
  const isTyped = ({ start }: Block) =>
    kinds[start] === OPEN &&
    /[A-Za-z]\w* *(?::?=|<-).*$/.test(text.slice(Math.max(0, start - 80), start));
  const isTranscript =
    found.length === all.length &&
    all.every((block, at) => isTyped(block) === (at === 0)) &&
    (isOne || /^(?:\w*>|sage:|\?|In ?\[)/m.test(text));
  if (isOne && all.length > 1 && !isTranscript) throw twoMatrices(tokens, all[0], all[1]);
  const uses = usesOf(tokens, all);
  let [from, previous]: [number, Declarations?] = [0];
  for (const [at, block] of (isTranscript ? all.slice(0, 1) : all).entries()) {
    const echoes = isTranscript ? all.slice(1) : [];
    const next = isTranscript ? undefined : all.at(at + 1);
    const used = uses[at].statements.findLast(({ offset }) => offset < (next?.start ?? 0));
    const stop = lineEnd(text, Math.max(block.end, used?.offset ?? 0));
    const to = !next ? text.length : stop < next.start ? stop : block.end;
    const holes = [block, ...echoes];
    const parts = [{ end: from }, ...holes].map(({ end }, hole) => ({
      start: end,
      end: holes.at(hole)?.start ?? to,
    }));
    const declared = new Declarations(tokens, options, block, parts);
    const { byColumns, isCut } = readConstructors(declared, uses[at]);
    checkWords(declared, isTranscript ? uses : [uses[at]]);
    previous = declared.readLines(previous);
    const width = isCut ? flatWidth(declared, byColumns) : undefined;
    const oneRow = (declared.get('rows') ?? declared.get('dimension')) === 1;
    const section = { tokens, declared, uses: uses[at], echoes };
    yield { ...section, block: { ...block, width, oneRow }, byColumns: byColumns && !!width };
    from = to;
  }
}

export function noRows({ tokens: { source, text }, declared }: Section): never {
  const advice = /compressed|GF2|dense|sparse|immutable/.test(text)
    ? 'this is only a summary, so use Print in GAP or print in Sage'
    : 'a row is like 1 0 1 1, and the zero code is a row of zeros';
  throw source.error(declared.lines.at(-1)?.start ?? 0, 'no row of entries is found', advice);
}
