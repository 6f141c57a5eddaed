import { quote } from '@chainring/polynomials/internal';
import {
  BAR,
  CLOSE,
  COMMA,
  COMMENT,
  ENTRY,
  LABEL,
  NEWLINE,
  OPEN,
  QUOTE,
  ROW_END,
  SEMICOLON,
  skip,
  SPACE,
  TAB,
  WORD,
  type Span,
  type Tokens,
} from './tokens.js';

/** Builds rows from the pieces between separators. */
export interface Rows {
  readonly rowCount: number;
  /** The length that the next row must have, if there is one. */
  readonly columnCount?: number;
  /** The entries so far in the open row. */
  readonly count: number;
  /** Takes an entry, or a run of digits that are entries. */
  take(start: number, end: number): void;
  /** Checks the runs of digits in a row of some pieces, before its length is compared. */
  checkRuns?(pieces: number, marked: boolean): void;
  /** A row is `marked` if it has brackets or separators other than spaces. */
  endRow(marked: boolean): void;
}

export interface Layout extends Span {
  /** The length of a row, if the block may be one flat list. */
  readonly width?: number;
  /** Whether one pair of brackets is known to hold one row. */
  readonly oneRow?: boolean;
  /** Whether the first cell of each line is its label. */
  readonly labelled?: boolean;
}

const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '{': '}', c: ')', '\\': '}' };
const SEPARATORS = { [SPACE]: 'spaces', [COMMA]: 'commas', [SEMICOLON]: 'semicolons' };
const isOperator = (code: number) => code === 42 || code === 43 || code === 94;

/** The end of the entry that starts here. `a + 1` is one entry, and GAP breaks a line after `Z(2)^`. */
function entryEnd({ text, kinds }: Tokens, at: number, end: number): number {
  for (let depth = 0; at < end; at++) {
    const kind = kinds[at];
    if (kind >= ENTRY) continue;
    if (kind === OPEN && text[at] !== '[') depth++;
    else if (kind === CLOSE && depth > 0) depth--;
    else if (depth > 0 && kind !== NEWLINE) continue;
    else if (kind !== SPACE && kind !== NEWLINE) break;
    else {
      const afterOperator = isOperator(text.charCodeAt(at - 1));
      const next = skip(kinds, at, end, afterOperator ? NEWLINE : SPACE);
      if (!afterOperator && !(isOperator(text.charCodeAt(next)) && kinds[next + 1] <= NEWLINE))
        break;
      at = next - 1;
    }
  }
  return at;
}

/** How many brackets are open around the entries, and what ends a row. */
function layoutOf({ text, kinds }: Tokens, { start, end, width, oneRow }: Layout) {
  let [at, depth, inner] = [skip(kinds, start, end), 0, 0];
  for (; at < end && kinds[at] === OPEN; at = skip(kinds, at + 1, end))
    [depth, inner] = [depth + 1, at];
  if (depth === 0) return { depth, ending: 'line' };
  for (let open = 1; at < end && open > 0; at++)
    open += Number(kinds[at] === OPEN) - Number(kinds[at] === CLOSE);
  const isAlone =
    !kinds.subarray(at, end).includes(OPEN) && !kinds.subarray(at, end).includes(ENTRY);
  if (isAlone && text[inner] === '\\') return { depth, ending: 'mark' };
  // Magma wraps a long row inside its brackets, and MATLAB puts all rows inside one pair.
  if (!isAlone || depth > 1 || (oneRow && !width)) return { depth, ending: 'bracket' };
  return { depth, ending: width ? 'count' : 'line' };
}

/** Passes the rows of a block on, and refuses those that are ragged or have an empty cell. */
export function scanRows(tokens: Tokens, block: Layout, rows: Rows): void {
  const { source, text, kinds } = tokens;
  const { end, labelled } = block;
  const { depth, ending } = layoutOf(tokens, block);
  const opened: number[] = [];
  let [pieces, rowStart, labels, finished] = [0, 0, 0, -1];
  // The separators since the last entry, the one of this row, and the empty cells that start every row.
  let [marks, tabs, mark, afterBar] = [0, 0, COMMA, false];
  // Whether a comma follows the last row in brackets, and whether one followed the first.
  let [hasComma, rowEnd] = [false, 0];
  let isList: boolean | undefined;
  let separator: number | undefined, indent: number | undefined;

  const unexpected = (at: number, advice: string) => {
    const piece = text.slice(at, Math.max(at + 1, entryEnd(tokens, at, end)));
    return source.error(at, `unexpected ${quote(piece)}`, advice);
  };
  const secondMatrix = (start: number) =>
    source.error(start, 'a second matrix starts', 'one matrix is needed');

  const endRow = (at: number, enclosed: boolean) => {
    const { count, columnCount = count, rowCount } = rows;
    const marked = pieces > 1 ? (separator ?? SPACE) !== SPACE : enclosed || marks > 0;
    rows.checkRuns?.(labelled ? pieces - 1 : pieces, marked);
    if (count !== columnCount && (count > 0 || enclosed)) {
      const fault = `row ${rowCount + 1} has ${count} ${count === 1 ? 'entry' : 'entries'}`;
      const advice = `the rows before it have ${columnCount}`;
      throw source.error(count > 0 ? rowStart : at, fault, advice);
    }
    if (count > 0 || enclosed) rows.endRow(marked);
    pieces = marks = tabs = 0;
    separator = undefined;
  };

  const take = (start: number, stop: number) => {
    if (opened.length < depth) throw unexpected(start, 'it is outside the brackets of any row');
    const first = pieces++ === 0;
    if (first) rowStart = start;
    if (first ? (marks || tabs) !== (indent ??= marks || tabs) : (marks || tabs) > 1) {
      const fault = first ? 'a row starts in another column than the first' : 'an entry is missing';
      throw source.error(start, fault, 'write 0 in an empty cell');
    }
    const by = marks > 0 ? mark : SPACE;
    if (!first && (marks > 0 || !afterBar) && by !== (separator ??= by)) {
      const fault = `a row mixes ${SEPARATORS[separator]} and ${SEPARATORS[by]}`;
      throw source.error(start, fault, 'put the same separator between all its entries');
    }
    marks = tabs = 0;
    afterBar = false;
    if (!(first && labelled)) rows.take(start, stop);
    if (ending === 'count' && rows.count === block.width) endRow(stop, true);
  };

  for (let at = block.start, next; at < end; at = next) {
    const kind = kinds[at];
    next = at + 1;
    if (kind === SPACE) continue;
    if (kind === ENTRY || kind === WORD || (kind === OPEN && text[at] === '(' && pieces > 0)) {
      take(at, (next = entryEnd(tokens, at, end)));
    } else if (kind === NEWLINE && ending === 'line') {
      // MATLAB ends the row here, while GAP and Python go on with it.
      if (opened.length > 0 && marks > 0 && mark === COMMA) {
        const advice = 'put each row in brackets of its own';
        throw source.error(at, 'a comma before a line break in one list is ambiguous', advice);
      }
      endRow(at, false);
    } else if (kind === OPEN) {
      if (finished >= 0) throw secondMatrix(at);
      // Sage and Magma print a list of matrices with commas between the matrices only.
      if (rowEnd > 0 && hasComma !== (isList ??= hasComma)) throw secondMatrix(at);
      if (opened.push(at) > depth)
        throw unexpected(at, depth ? 'a bracket is still open' : 'the first row has no bracket');
    } else if (kind === CLOSE) {
      const expected = CLOSERS[text[opened.pop() ?? -1]] as string | undefined;
      if (text[at] !== expected)
        throw unexpected(at, expected ? `expected "${expected}"` : 'no bracket is open');
      if (opened.length === depth - 1)
        endRow(at, ending === 'bracket' || (rows.rowCount === 0 && rows.count > 0));
      [hasComma, rowEnd] = [false, next];
      if (opened.length === depth - 2) finished = next;
    } else if (kind === QUOTE) {
      next = text.indexOf(text[at], next) + 1;
      if (next === 0 || next > end) throw source.error(at, 'unclosed quotation mark');
      const inside = text.slice(at + 1, next - 1).trimStart();
      if (inside)
        take(next - 1 - inside.length, next - 1 - inside.length + inside.trimEnd().length);
      // A list of strings of digits has a row in each.
      if (depth === 1 && ending === 'line' && pieces === 1 && rows.count > 1) {
        endRow(at, false);
        next = skip(kinds, next, end, COMMA);
      }
    } else if (kind === ROW_END) {
      if (ending === 'bracket' && opened.length > 0)
        throw unexpected(at, 'this row ends at its bracket, and a file holds one matrix');
      endRow(at, false);
    } else if (kind === COMMENT) {
      if (depth === 0 && text[at] === '.' && kinds[at - 1] !== COMMENT) take(at, at + 3);
    } else if (kind === LABEL) labels += Number(kinds[next] !== LABEL);
    else if (opened.length !== depth) hasComma ||= kind === COMMA;
    else if (kind === BAR) afterBar = true;
    // Only a bare table has its cells between tabs; elsewhere they indent.
    else if (kind === TAB) tabs += Number(depth === 0);
    // A semicolon ends a row, as in MATLAB, unless it stands between single entries, as in CSV.
    else if (kind === SEMICOLON && ending === 'line' && rows.count > 1 && separator !== SEMICOLON) {
      if (separator === COMMA && depth === 0 && /\d/.test(text[next] ?? '')) {
        const advice = 'put brackets around the matrix, or write no decimal commas';
        throw source.error(at, 'commas and semicolons in one line are ambiguous', advice);
      }
      endRow(at, false);
    } else if (kind === SEMICOLON || (kind === COMMA && (ending !== 'count' || pieces > 0))) {
      marks++;
      mark = kind;
    }
  }
  if (opened.length > 0) throw source.error(opened[opened.length - 1], 'unclosed bracket');
  endRow(end, false);
  if (labels > 0 && labels !== rows.rowCount) {
    const advice = 'a file holds one matrix, and a label names one row';
    throw source.error(block.start, `${labels} labels name the ${rows.rowCount} rows`, advice);
  }
}
