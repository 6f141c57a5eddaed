// Numbers that stand in a table and are not entries: its size, and the labels of its columns and rows.
import type { Declarations } from '../context/declarations.js';
import { lineAbove } from './blocks.js';
import type { Layout } from './scan-rows.js';
import { ENTRY, LABEL, lineEnd, QUOTE, skip, type Span, type Tokens } from './tokens.js';

/** The few numbers, such as `k n q`, that start a block on one line or on a line each. */
export function sizeLine(text: string, { start, end }: Span): { numbers: number[]; next: number } {
  const head = text.slice(start, Math.min(end, start + 200));
  const [found, line] =
    /^(?=.*[2-9]|.*\n.*[2-9])((?: *[1-9]\d{0,3} *\n){1,2} *[1-9]\d{0,3} *)\n(?=.{4})|^(.*?)(?:[#%].*)?\n/
      .exec(head)
      ?.filter((group) => group !== undefined) ?? ['', ''];
  const list = line.trim().replace(/^[[(](.*)[\])]$/, '$1');
  const isSize = /^\s*[1-9]\d{0,7}(?:[\s,;]+[1-9]\d*){0,3}[\s,;]*$/.test(list);
  const numbers = isSize ? (list.match(/\d+/g) ?? []).map(Number) : [];
  return { numbers, next: start + found.length };
}

/** Reads a block without its labels, and without a first line that gives its size and is no row. */
export function readEntries<Table extends { rowCount: number; columnCount: number }>(
  tokens: Tokens,
  block: Layout & { parts?: readonly Span[] },
  order: number,
  declared: Declarations,
  readRows: (block: Layout) => Table,
): Table {
  const read = (rows: Layout) => readRows(withoutLabels(tokens, rows, order, declared));
  const { source, options } = declared;
  const { numbers, next } = sizeLine(source.text, block);
  const areAllRows = declared.get('rows') === (block.parts?.length ?? 0);
  if (Math.max(...numbers) < 3 || block.width || areAllRows) return read(block);
  const digits = [...numbers.join('')].map(Number);
  const inField = (entries: number[]) => entries.every((entry) => entry < order);
  if (numbers.length === 1 && inField(digits)) return read(block);
  const table = read({ ...block, start: next });
  const { rowCount, columnCount } = table;
  const isRow =
    (numbers.length === columnCount && inField(numbers)) ||
    (order < 10 && Math.max(...numbers) > 99 && digits.length === columnCount);
  // A year or the number of a code is a title.
  if (numbers.length === 1)
    return rowCount > 0 && columnCount > 1 && digits.length !== columnCount ? table : read(block);
  // The parameters n, k, d of a stabiliser code.
  const areQuantum = 2 * numbers[0] === columnCount && numbers[0] - numbers[1] === rowCount;
  if (options.isStabilizer && !isRow && areQuantum) return table;
  const at = numbers.indexOf(columnCount);
  const beside = [numbers[at - 1], numbers[at + 1]];
  const k = [rowCount, columnCount - rowCount].find((each) => at >= 0 && beside.includes(each));
  if (isRow && k === rowCount && columnCount > 2 && options.labels === undefined) {
    const fault = 'a row or the size of the matrix stands';
    throw source.error(block.start, fault, 'say whether it has labels', { code: 'labels' });
  }
  const mayBeEntries = rowCount === 0 || numbers.length >= columnCount || inField(digits);
  if (isRow ? !options.labels || !k : !k && mayBeEntries) return read(block);
  if (!k) {
    const advice = `the matrix below it is ${rowCount} × ${columnCount}`;
    throw source.error(block.start, 'the size line does not fit', advice);
  }
  declared.sizes.push({ n: columnCount, k, offset: block.start });
  return table;
}

const cellsOf = (line: string) => line.replace(/"|^ *\|? *|[\s|]+$/g, '').split(/ *[,;\t|] *|\s+/);
const counts = (cells: string[]) =>
  cells.every((cell, at) => cell === String(at + Number(cells[0] === '1')));
const isUnderCorner = (row: string[], heads: string[]) =>
  heads.length > 1 && row[0] !== '' && row.length === heads.length + 1;

/** Whether the line above a table names all its columns but the first, in words such as V1 V2 V3. */
function namesColumns(title: string, head: string, first: string[], column: string[]): boolean {
  const separator = /^"?(?:index|id|row|no\.?)?"?([,;\t])/i.exec(title)?.[1];
  const names = separator ? title.split(separator).slice(1) : cellsOf(title);
  if (!isUnderCorner(first, names)) return false;
  if (separator) return names.every((name) => name.trim()) && head.includes(separator);
  const isName = (name: string) =>
    /\p{L}\d+$/u.test(name) || (name.length === 1 && title.startsWith('  '));
  return column.length > 1 && counts(column) && names.every(isName);
}

/**
 * The block without the labels that are certain: those beside an empty corner, and those that count
 * past the field. Others that count 0, 1, 2, … or 1, 2, 3, … could be entries.
 */
function withoutLabels(tokens: Tokens, block: Layout, order: number, declared: Declarations) {
  const { text, kinds } = tokens;
  const { labels } = declared.options;
  const hasEntry = (start: number, end: number) =>
    kinds[skip(kinds, start, end, QUOTE)] === ENTRY && skip(kinds, start, end, QUOTE) < end;
  if (labels === false || !hasEntry(block.start, block.end)) return block;
  function* rowsFrom(start: number, most: number) {
    for (let end; start < block.end; start = end + 1) {
      end = Math.min(block.end, lineEnd(text, start));
      if (hasEntry(start, end))
        yield cellsOf(text.slice(skip(kinds, start, end, LABEL), end).slice(0, most));
    }
  }
  const areLabels = (cells: string[], offset: number, what: string) => {
    if (cells.length < (labels ? 2 : 3) || !counts(cells)) return false;
    if (labels ?? Number(cells.at(-1)) >= order) return true;
    if (declared.get('rows') !== undefined) return false;
    const fault = `${what} ${cells.slice(0, 3).join(', ')}, … starts`;
    throw declared.source.error(offset, fault, 'it could be labels or entries', { code: 'labels' });
  };

  const [first, second = []] = rowsFrom(block.start, 2 ** 20);
  const heads = first[0] === '' ? first.slice(1) : first;
  const cornered = counts(heads) && isUnderCorner(second, heads);
  const hasHeads = cornered || (second.length > 0 && areLabels(heads, block.start, 'the row'));
  const start = hasHeads
    ? lineEnd(text, skip(kinds, block.start, block.end, QUOTE)) + 1
    : block.start;
  const column: string[] = [];
  for (const [cell] of rowsFrom(start, 20)) {
    if (cell !== String(column.push(cell) - 1 + Number(column[0] === '1'))) break;
  }
  const head = text.slice(block.start, block.start + 20);
  const labelled =
    (cornered && (counts(column) || first[0] === '')) ||
    namesColumns(lineAbove(text, block.start), head, first, column) ||
    areLabels(column, start, 'the column');
  return cornered && !labelled ? block : { ...block, start, labelled };
}
