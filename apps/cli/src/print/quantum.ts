// Quantum codes in a table: their parameters, and how they stand to the bound and to the user's table.
import type { QuantumAssessment, QuantumParameters } from '@chainring/gray-map/distance';
import type { Context } from '../context.js';
import type { Format } from '../flags/flags.js';
import type { QuantumFlags } from '../flags/quantum.js';
import { parseFile } from '../input/files.js';
import { bestKnownCell } from './assessment.js';
import { left } from './columns.js';
import { boundsText, mathCell, yesOrNo } from './notation.js';
import type { Fields } from './records.js';

/** The columns of CSV for a quantum code, and for its bounds. */
export const QUANTUM_FIELDS = ['logical', 'ebits', 'quantumDistance', 'pure'];
export const QUANTUM_BOUNDS = ['singletonBound', 'optimal', 'bestKnown', 'versusTable'];

/** A code of a search or a class. Its quantum code has a distance of its own, or else these bounds. */
interface QuantumRow {
  readonly quantum?: QuantumParameters & { readonly pure?: boolean; readonly distance?: number };
  readonly lower?: number;
  readonly upper?: number;
  readonly assessment?: object;
}

function quantumOf({ quantum, lower, upper }: QuantumRow) {
  const { distance = null, pure = null, ...code } = quantum as NonNullable<typeof quantum>;
  return { ...code, pure, lower: lower ?? distance, upper: upper ?? distance };
}

/** `[[n, k, d; c]]`, or for a stabiliser code `[[n, k, d]]`, and whether it is pure. */
export function quantumColumns(format: Format, width = 0) {
  const parameters = (row: QuantumRow) => {
    const { length, dimension, ebits, ...bounds } = quantumOf(row);
    return `[[${length}, ${dimension}, ${boundsText(bounds)}${ebits > 0 ? `; ${ebits}` : ''}]]`;
  };
  return [
    left('quantum code', (row: QuantumRow) => mathCell(format, parameters(row)), { width }),
    left('pure', ({ quantum }: QuantumRow) =>
      quantum?.pure === undefined ? '-' : yesOrNo(quantum.pure),
    ),
  ];
}

export function quantumRecord(format: Format, q: number, row: QuantumRow): Fields {
  const { length, dimension, ebits, pure, lower, upper } = quantumOf(row);
  const distance = lower === upper ? upper : null;
  const rest = { ebits, pure, q, lower, upper, ...row.assessment };
  // Only JSON has nested fields.
  return format === 'json'
    ? { quantum: { length, dimension, distance, ...rest } }
    : { logical: dimension, quantumDistance: distance, ...rest };
}

/** Assesses the quantum codes of a run, and keeps what the sentences under their table say of them all. */
export async function openQuantumAssessor(context: Context<QuantumFlags>) {
  const { assessQuantumCode, readQuantumTable } = await import('@chainring/gray-map/distance');
  const path = context.flags.quantumTable;
  const table = path === undefined ? undefined : await parseFile(context, path, readQuantumTable);
  const seen = { optimal: 0, above: 0, all: 0 };
  let link: string | undefined;
  type Row = { readonly assessment?: Partial<QuantumAssessment> };

  return {
    table,
    /** @param distance What is proven: the lower bound of a run that was stopped. */
    assess(q: number, code: QuantumParameters, distance: number): QuantumAssessment {
      const assessment = assessQuantumCode({ ...code, q, distance }, table);
      seen.all++;
      if (assessment.optimal) seen.optimal++;
      if (assessment.versusTable === 'beats') seen.above++;
      const { length, dimension } = code;
      // The last row of a family is often the trivial code.
      if (assessment.codeTables && (!link || distance > 2))
        link = `[[${length}, ${dimension}]]: ${assessment.codeTables}`;
      return assessment;
    },
    columns: [
      left(
        'bound',
        ({ assessment: { singletonBound, tableUpper = Infinity, optimal } = {} }: Row) =>
          singletonBound === undefined
            ? '-'
            : `${Math.min(singletonBound, tableUpper)}${optimal ? '*' : ''} ${tableUpper < singletonBound ? 'table' : 'Singleton'}`,
        { width: '12* Singleton'.length, shared: 'bound' },
      ),
      !!table && left('best known', ({ assessment = {} }: Row) => bestKnownCell(assessment)),
    ],
    meetsAll: () => seen.optimal === seen.all,
    legend(): string[] {
      const dated = table?.date ? `your table of ${table.date}` : 'your table, which has no date';
      return [
        seen.optimal > 0 && '* meets the bound: optimal.',
        table &&
          (seen.above > 0
            ? `A code marked "beaten" is above ${dated}. Others may have found it, or a better one.`
            : `The best known codes are those of ${dated}.`),
        link && `Best known codes, for ${link}`,
      ].filter((line) => typeof line === 'string');
    },
  };
}
