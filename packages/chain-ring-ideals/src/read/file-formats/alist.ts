import type { Matrix } from '@chainring/finite-fields';
import { matrixFromPacked, PackedRows } from '@chainring/finite-fields/internal';
import type { Declarations } from '../context/declarations.js';
import { linesOf, type Span } from '../rows/tokens.js';

const HEAD = /^\s*[1-9]\d*(?:[ \t]+[1-9]\d*){1,2}\s*\n\s*\d+[ \t]+\d+\s*\n(?:[ \t]*\d+){3}/;

/**
 * MacKay's alist, if the block is one: the numbers of columns and rows of a check matrix, their
 * greatest weights, all their weights, and the nonzero positions of each column and of each row.
 * Over a larger field its order follows the two numbers, and an entry follows each position.
 */
export function readAlist(block: Span, declared: Declarations): Matrix | undefined {
  const { source } = declared;
  if (!HEAD.test(source.text.slice(block.start, block.start + 200))) return undefined;
  if (/[^\d\s]/.test(source.text.slice(block.start, block.end))) return undefined;
  const lines = [...linesOf(source.text, block)].map(({ start, end }) => {
    return { start, numbers: source.text.slice(start, end).trim().split(/\s+/).map(Number) };
  });
  const sizes = lines[0].numbers;
  if (lines.length < 4 || lines[2].numbers.length !== sizes[0] || sizes[0] < 3) return undefined;
  if (sizes.length > 2) declared.addOrder(String(sizes[2]), block.start);
  const field = declared.field();
  const [firstWeight] = lines[2].numbers;
  const firstCount = lines.at(4)?.numbers.filter(Boolean).length;
  const hasEntries = sizes[2] > 2 || (firstWeight > 0 && firstCount === 2 * firstWeight);
  if (hasEntries && field.m > 2 && !declared.options.integers) {
    const advice = 'they could be bit patterns or exponents';
    throw source.error(block.start, 'an alist with entries starts', advice, { code: 'integers' });
  }
  let next = 4;
  const [byColumns, byRows] = [0, 1].map((side) => {
    const rows = new PackedRows(field, sizes[1], sizes[0]);
    for (let index = 0; index < sizes[side]; index++) {
      const weight = lines[2 + side].numbers[index];
      // A list may be padded with zeros, or else be an empty line.
      if (weight === 0 && lines.at(next)?.numbers[0] !== 0) continue;
      const { start, numbers } = lines.at(next++) ?? { start: block.end, numbers: [] };
      const entries = numbers.flatMap((position, at) =>
        position === 0 || (hasEntries && at % 2 === 1)
          ? []
          : { position, value: hasEntries ? numbers[at + 1] : 1 },
      );
      const fits = entries.every(
        ({ position, value }) => position <= sizes[1 - side] && value > 0 && field.has(value),
      );
      if (!fits || new Set(entries.map(({ position }) => position)).size !== weight) {
        const fault = `${side ? 'row' : 'column'} ${index + 1} of the alist is wrong`;
        let advice = `it needs ${weight ?? 'its'} positions from 1 to ${sizes[1 - side]}`;
        if (hasEntries)
          advice += `, each with a nonzero element of ${field.toString()} as a bit pattern`;
        throw source.error(start, fault, advice);
      }
      for (const { position, value } of entries)
        rows.add(side ? index : position - 1, side ? position - 1 : index, value);
    }
    return matrixFromPacked(rows);
  });
  if (next < lines.length || !byColumns.equals(byRows)) {
    throw source.error(lines[0].start, 'the rows and the columns of the alist disagree');
  }
  if (sizes[0] < sizes[1]) {
    const advice = 'an alist starts with its columns, so if this one has its rows first, swap them';
    declared.doubt(block.start, 'a check matrix with more rows than columns starts', advice);
  }
  declared.checkAt = block.start;
  return byRows;
}
