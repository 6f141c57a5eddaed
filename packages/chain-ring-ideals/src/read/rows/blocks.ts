// Where the matrices of a text stand. Nothing here looks at what the text around them says.
import { checkNesting } from '@chainring/polynomials/internal';
import {
  CLOSE,
  ENTRY,
  lineEnd,
  lineStart,
  OPEN,
  QUOTE,
  ROW_END,
  SAMPLE,
  skip,
  WORD,
  type Span,
  type Tokens,
} from './tokens.js';

/** Entries, with nothing between them but brackets, separators and comments. */
export interface Block extends Span {
  /** The lines, or the outermost brackets, that it is made of. */
  readonly parts: readonly Span[];
  /** Its blocks of columns, if it is printed in several. */
  readonly columns?: readonly Span[];
}

const blockOf = (parts: Span[]): Block => ({
  start: parts[0].start,
  end: parts[parts.length - 1].end,
  parts,
});

/** The pieces of a line between separators and brackets. */
export const piecesOf = (line: string): string[] => line.match(/[^\s,;&|"'[\](){}:=\\$]+/g) ?? [];

export const sample = (text: string, { start, end }: Span) =>
  text.slice(start, Math.min(end, start + SAMPLE));

/** The last line before an offset that is not blank. */
export function lineAbove(text: string, at: number): string {
  const before = text.slice(Math.max(0, at - SAMPLE), at).trimEnd();
  return before.slice(before.lastIndexOf('\n') + 1);
}

/**
 * The end of the list of entries that opens here, negated if it is part of a sentence. A few words
 * in it are taken as typing errors, and more as prose.
 */
function listEnd({ text, kinds }: Tokens, start: number): number | undefined {
  let at = start;
  for (let depth = 0, lead = 0; at < text.length && (depth > 0 || at === start); at++) {
    const kind = kinds[at];
    if (kind === ENTRY) lead++;
    else if (kind === OPEN) checkNesting(++depth);
    else if (kind === CLOSE) depth--;
    else if (kind === WORD && --lead < 0) return undefined;
  }
  // Neither "[7, 4, 3] code", a permutation nor the coefficients of a modulus are rows.
  const before = text.slice(Math.max(0, start - 24), start);
  const isParameters =
    /^[[(]+ *(?:[2-9]|\d\d+)(?: *[,;] *[\d.]+){1,3} *[\])]+$/.test(
      sample(text, { start, end: at }),
    ) &&
    (/\p{L}:? +\$?$/u.test(before) || /^\$? *(?:[:\p{L}_]|-\p{L})/u.test(text.slice(at, at + 9)));
  const isCycle =
    /^(?:\)\(|.\([\d, ]+\)\()[\d, ]+\)/.test(text.slice(start - 1, at + 40)) &&
    !/\b0/.test(text.slice(start, at));
  return isParameters || isCycle || /(?:modulus|poly|\bAut|Group)[^;\n]*$/i.test(before) ? -at : at;
}

function findBlocks(tokens: Tokens): Block[] {
  const { text, kinds } = tokens;
  const blocks: Span[][] = [];
  const add = (start: number, end: number) => {
    const parts = blocks.at(-1) ?? [];
    const last = parts.at(-1);
    let joins = last !== undefined && skip(kinds, last.end, start, ROW_END) === start;
    if (last && joins && parts.length === 1) {
      // A bracket that ends a title is not the first row.
      const before = text.slice(lineStart(text, last.start), last.start).trim();
      joins = !before || (kinds[start] === OPEN && /[=(,|!<>:$\\-]$|\\left$/.test(before));
    }
    if (joins) parts.push({ start, end });
    else blocks.push([{ start, end }]);
  };
  for (let at = 0, word = -1, stop = -1; at < text.length;) {
    const startsLine = at > stop && (at === 0 || text[at - 1] === '\n');
    if (stop < at) stop = lineEnd(text, at);
    if (word < at) word = kinds.indexOf(WORD, at) >>> 0;
    const first = skip(kinds, at, stop, QUOTE);
    if (startsLine && word >= stop && first < stop && kinds[first] === ENTRY) {
      add(at, stop);
      at = stop + 1;
    } else if (first === stop) at = stop + 1;
    else {
      const end = kinds[first] === OPEN ? listEnd(tokens, first) : undefined;
      if (end !== undefined && end > 0) add(first, end);
      at = end === undefined ? first + 1 : Math.abs(end);
    }
  }
  return blocks.map(blockOf);
}

/** The first and last number in a heading of MATLAB or R, such as "Columns 1 through 13". */
export function columnNumbers(text: string, { start }: Span): number[] {
  const above = lineAbove(text, start);
  const isHeading = /^\s*(?:Columns? \d+(?: \w+ \d+)?:?|(?:(?:\[,\d+\]|V\d+)\s*)+)$/.test(above);
  const numbers = isHeading ? (above.match(/\d+/g) ?? []).map(Number) : [];
  return numbers.length > 0 ? [numbers[0], numbers[numbers.length - 1]] : [];
}

/** Whether a block has too many entries to be part of a sentence, and is no weight distribution. */
function isMatrix({ text }: Tokens, block: Block): boolean {
  const entries = sample(text, block);
  const isWeights =
    /weight.?distribution/i.test(lineAbove(text, block.start)) &&
    /^\s*(?:\[ ?1,[\d,\s]*\]|0\s+1(?: *\n *[1-9]\d*[ \t]+\d+)+)\s*$/.test(entries);
  const fewest = /[\n;]|\], ?\[|^[01 ]+$/.test(entries) ? 4 : 6;
  return (
    !isWeights &&
    (piecesOf(entries).length >= fewest ||
      /^[01]{4,} *$/.test(entries) ||
      (block.parts.length > 1 && entries.length > 8))
  );
}

/** Each matrix of a text that words separate from the next, or else its longest few entries. */
export function findMatrices(tokens: Tokens): Block[] {
  const { text } = tokens;
  const blocks = findBlocks(tokens);
  const found: Block[] = [];
  for (const block of blocks) {
    const [first] = columnNumbers(text, block);
    const last = first > 1 ? found.pop() : undefined;
    if (last)
      found.push({ ...last, end: block.end, columns: [...(last.columns ?? [last]), block] });
    else if (first || isMatrix(tokens, block)) found.push(block);
  }
  if (found.length > 0) return found;
  const size = ({ start, end }: Span) => end - start;
  const none = blockOf([{ start: text.length, end: text.length }]);
  return [blocks.reduce((best, block) => (size(block) > size(best) ? block : best), none)];
}

/** An empty line or row, a rule, or a line of comment. */
const GAP = /\n\s*(?:\n|[#%/`]|\(\*|[-=*_]{3})|\n[,;"]+\n/;
/** The heading that we or Octave write above each matrix. */
const HEADING = /\d x \d+ matrix over|# name:|\n\W*(?:\w+ )?(?:code|matrix)(?: \w+)?:?\n/i;

/** The matrices that a block may be: lists of rows in brackets, or groups of rows between gaps. */
export function cutBlock({ text, kinds }: Tokens, block: Block): Block[] {
  const level = Number(/^(?:\[\s*){3}/.test(sample(text, block)));
  const lists = level === 0 ? block.parts : [];
  const inner: Span[] = [];
  for (let at = block.start, depth = 0, start = at; level > 0 && at < block.end; at++) {
    if (kinds[at] === OPEN && depth++ === level) start = at;
    else if (kinds[at] === CLOSE && --depth === level) inner.push({ start, end: at + 1 });
  }
  const hasRows = (list: Span) =>
    kinds[list.start] === OPEN && /[[;]|\\\\/.test(sample(text, list).slice(1));
  const own = [...lists, ...inner];
  if (own.length > 1 && own.every(hasRows)) return own.map((list) => blockOf([list]));

  const { parts } = block;
  const gaps = parts.map(({ start }, at) => (at > 0 ? text.slice(parts[at - 1].end, start) : ''));
  // A first line that is shorter than the next gives the size.
  if (
    parts.length > 1 &&
    parts[0].end - parts[0].start < Math.min(16, parts[1].end - parts[1].start) &&
    /[2-9]/.test(sample(text, parts[0]))
  )
    gaps[1] = HEADING.test(gaps[1]) ? gaps[1] : '';
  // A gap after every row is only spacing.
  const isSpaced = gaps.slice(1).every((gap) => GAP.test(gap));
  const groups: Span[][] = [];
  parts.forEach((part, at) => {
    if (at === 0 || (isSpaced ? HEADING : GAP).test(gaps[at])) groups.push([]);
    groups[groups.length - 1].push(part);
  });
  return groups.length > 1 && !block.columns ? groups.map(blockOf) : [block];
}
