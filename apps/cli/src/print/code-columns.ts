// The last columns of a table, which show its codes.
import type { Derivation } from '@chainring/gray-map/search';
import {
  CyclicCode,
  formatWord,
  RingLinearCode,
  type CyclicRing,
  type FormName,
  type RingCode,
  type RingElement,
} from '@chainring/hull';
import type { Flags } from '../flags/flags.js';
import { codeText, stepText } from './code-text.js';
import { left, type Column } from './columns.js';
import { algebraIn, mathCell, twistText } from './notation.js';
import { textIn } from './table.js';

/** A matrix over a field has no `code`. */
export interface CodeRow extends Partial<Derivation> {
  readonly code?: RingCode;
}

/** The headings of the first rows of each form. */
const FIRST_ROWS: Partial<Record<FormName, string[]>> = {
  'double-circulant': ['rA'],
  'four-circulant': ['rA', 'rB'],
  'bordered-double-circulant': ['rA', 'border'],
};

const linear = ({ code }: CodeRow) => (code instanceof RingLinearCode ? code : undefined);

export type CodeColumns = Awaited<ReturnType<typeof codeColumns>>;

/** The columns for each kind of code, in the format of the flags. */
export async function codeColumns(flags: Flags) {
  const { format, show = 'generators' } = flags;
  const algebra = await algebraIn(format);
  const isLatex = format === 'latex';
  const words = (rows: readonly RingElement[] = []) => {
    const texts = rows.map(formatWord);
    if (!isLatex) return texts.join(', ') || '0';
    return `$(${texts.map((text) => text.replaceAll(' ', ', ')).join('),\\ (') || '0'})$`;
  };
  const whole = ({ code, steps }: CodeRow): string => {
    if (steps?.length) {
      // A chain names its step once.
      const chain = steps.map(stepText).join('; ');
      return textIn(format, chain.replace(/(?<=neighbour by [^;]*); neighbour by/g, ','));
    }
    if (!code) return '-';
    if (code instanceof CyclicCode)
      return show === 'generators' ? algebra(code) : mathCell(format, codeText(code, flags));
    return isLatex && !code.form && !code.group ? words(code.generators) : algebra(code);
  };
  const groupCell = (row: CodeRow) => {
    const { group, twist } = linear(row) ?? {};
    return row.steps ? '-' : textIn(format, String(group) + twistText(twist && formatWord(twist)));
  };
  const column = (heading: string, cell = whole, width = 0) =>
    left(heading, cell, { width, isCode: true });
  return {
    /** For codes of any kind. Other commands read its cells as they are. */
    any: column('code'),
    cyclic: column(show === 'components' ? show : 'generators'),
    steps: column('steps'),
    group: left('under', groupCell, { width: 12, shared: 'under the group' }),
    orbitRows: column('rows', (row) => (row.steps ? whole(row) : words(linear(row)?.orbitRows))),
    firstRows(form: FormName, { m, k, length }: CyclicRing): Column<CodeRow>[] {
      const entry = m * k > 4 ? Math.ceil(m * k * Math.log10(2)) + 1 : 1;
      const columns = FIRST_ROWS[form]?.map((heading, at) =>
        column(
          isLatex ? heading.replace(/^r(.)/, '$$r_$1$$') : heading,
          (row) => words(linear(row)?.firstRows?.slice(at, at + 1)),
          heading === 'border' ? 0 : (entry * length) / (form === 'four-circulant' ? 4 : 2),
        ),
      );
      return columns ?? [this.any];
    },
    /** The columns that suit all of some rows. */
    fitting(rows: readonly CodeRow[]): Column<CodeRow>[] {
      const { form, ring } = linear(rows[0]) ?? {};
      if (rows.some(({ steps }) => steps)) return [this.any];
      if (rows.every(({ code }) => code instanceof CyclicCode)) return [this.cyclic];
      const hasOneForm = form && ring && rows.every((row) => linear(row)?.form === form);
      return hasOneForm ? this.firstRows(form, ring) : [this.any];
    },
  };
}
