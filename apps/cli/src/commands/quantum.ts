import { linearCode } from '@chainring/gray-map/codes';
import type { QuantumCode, QuantumProgress, QuantumResult } from '@chainring/gray-map/distance';
import { isForPeople } from '../flags/flags.js';
import * as flag from '../flags/options.js';
import { quantumTable, type QuantumFlags } from '../flags/quantum.js';
import type { CodeContext } from '../input/codes.js';
import { exportedCode, type Subject } from '../input/subjects.js';
import { left, right } from '../print/columns.js';
import { boundsText, mathCell, parametersText } from '../print/notation.js';
import { openQuantumAssessor, QUANTUM_BOUNDS } from '../print/quantum.js';
import { summaryLine } from '../print/summary-table.js';
import { timed } from '../process/progress.js';
import { questionCommand } from '../question-command.js';

/** What each of the two quantum codes is made from. */
const ORIGINS = ['code', 'dual'];

/** Without logical qudits the distance is, by convention, that of the classical code. */
const boundsOf = ({ dimension, classical, exact }: QuantumCode) =>
  dimension === 0 ? classical : exact;

function quantumParameters(code: QuantumCode): string {
  const [{ length, dimension, ebits }, bounds] = [code, boundsOf(code)];
  const distance = bounds.lower === null ? '' : `, ${boundsText(bounds)}`;
  return `[[${length}, ${dimension}${distance}; ${ebits}]]`;
}

function remarksOn(result: QuantumResult, { isStabilizer }: Subject, stopCause: string): string[] {
  const hull = isStabilizer ? 'stabiliser' : 'hull';
  return [
    `n ${result.q === 2 ? 'qubits' : `qudits of dimension ${result.q}`} hold k logical ones, with the help of c entangled pairs.`,
    `The exact d is the least weight outside the ${hull}; the classical d is a lower bound on it.`,
    result.codes.some((code) => code.ebits === 0) &&
      'With c = 0 it is a stabiliser code [[n, k, d]].',
    result.codes.some((code) => code.dimension === 0) &&
      `With k = 0 no word lies outside the ${hull}, and the classical d stands for d.`,
    !result.finished && `A distance such as 12..16 is not proven: ${stopCause}.`,
  ].filter((line) => line !== false);
}

export const quantumCommand = questionCommand({
  name: 'quantum',
  summary: 'the two entanglement-assisted quantum codes from a hull',
  description:
    'An [n, k] Gray image with a hull of dimension h gives an entanglement-assisted quantum code ' +
    '[[n, k − h, d; n − k − h]], and its dual gives another. Print both, with the distance of the ' +
    'classical code as a lower bound on d, and with the exact d. With --hermitian, a code over GF(q²) ' +
    'gives q-ary quantum codes, so qubit codes come from GF(4). A qubit code that needs no ebits can be ' +
    'given by its stabiliser, and the formats pauli, gap, magma and sage print that.',
  options: [flag.stabilizer, quantumTable],
  format: flag.format('text', 'json', 'csv', 'latex', 'pauli', 'gap', 'magma', 'sage'),
  examples: [
    'chainring quantum --length 14 "(x + 1)(x^3 + x + 1)"',
    'chainring quantum --length 6 -m 2 "x + a + u" --binary --format json',
    'chainring quantum --length 5 -m 2 -k 1 --hermitian "(x + 1)(x^2 + a x + 1)"',
    'chainring quantum --length 7 -k 1 "x^3 + x + 1" --format pauli | chainring quantum --stabilizer -',
  ],
  fields: [
    'length',
    'dimension',
    'hullDimension',
    'from',
    'logical',
    'ebits',
    'classicalLower',
    'classicalUpper',
    'exactLower',
    'exactUpper',
    'code',
  ],
  lastFields: ['q', 'quantumDistance', 'pure', ...QUANTUM_BOUNDS],
  async prepare(context: CodeContext<QuantumFlags>) {
    const { quantumCodes, stabilizerCode } = await import('@chainring/gray-map/distance');
    const { writeStabilizer } = await import('@chainring/gray-map/formats');
    const assessor = await openQuantumAssessor(context);
    const { format } = context.flags;
    let exported = 0;

    return async (subject) => {
      const stabilizer = !subject.code && subject.isStabilizer ? subject.matrix : undefined;
      if (!isForPeople(format) && format !== 'json' && format !== 'csv') {
        // Dependent generators might need signs, so they give way to independent ones.
        const own = subject.code ? subject.linear : linearCode(subject.matrix, subject);
        const rows = stabilizer ? own.generatorMatrix : own;
        const lines = [exported++ > 0 ? '\n' : '', ...writeStabilizer(rows, format)];
        return { parameters: '', script: () => lines };
      }
      const options = context.runOptions((now: QuantumProgress) =>
        timed(now, now.codes.map(quantumParameters).join(' ')),
      );
      const result = await (stabilizer
        ? stabilizerCode(stabilizer, options)
        : quantumCodes(exportedCode(subject), options));
      if (!result.finished) context.leaveUnfinished();
      const { length, dimension, hullDimension, q } = result;
      const all = result.codes.map((code, at) => ({
        from: stabilizer ? 'stabilizer' : ORIGINS[at],
        ...code,
      }));
      // For people, a code without logical qudits is left out unless there is no other.
      const useful = all.filter((code) => code.dimension > 0);
      const shown = !isForPeople(format) ? all : useful.length > 0 ? useful : all.slice(0, 1);
      const rows = shown.map((code) => {
        const { from, dimension: logical, ebits, classical, exact, pure } = code;
        const { lower } = boundsOf(code);
        const assessment = lower === null ? undefined : assessor.assess(q, code, lower);
        return {
          ...{ length, dimension, hullDimension, q, from, logical, ebits, pure, ...assessment },
          ...{ classicalLower: classical.lower, classicalUpper: classical.upper },
          ...{ exactLower: exact.lower, exactUpper: exact.upper, quantumDistance: code.distance },
          ...{ quantum: code, assessment },
        };
      });
      type Row = (typeof rows)[number];
      const origin =
        !stabilizer && left('from the', ({ from }: Row) => from, { shared: 'from the' });
      const parameters = left(mathCell(format, '[[n, k, d; c]]'), ({ quantum }: Row) =>
        mathCell(format, quantumParameters(quantum)),
      );
      const classical = right('classical d', ({ quantum }: Row) => boundsText(quantum.classical));
      const exact = right('exact d', ({ quantum }: Row) => boundsText(quantum.exact));
      const bounds = assessor.columns.map((column) => column && { ...column, shared: undefined });
      const image = parametersText(length, dimension);
      // A table of many codes must leave room for their generators.
      const brief = [origin, parameters, classical, ...bounds];
      const remarks = () => [
        ...remarksOn({ ...result, codes: shown }, subject, context.stopCause),
        ...assessor.legend(),
      ];
      const codes = rows.map(({ quantum, assessment }) => ({ ...quantum, ...assessment }));
      const strings = stabilizer && writeStabilizer(stabilizer, 'pauli').map((line) => line.trim());
      return {
        parameters: stabilizer ? `[[${length}, ${length - Number(hullDimension)}]]` : image,
        facts: () => [
          [
            stabilizer ? 'rank' : 'hull dimension',
            hullDimension?.toString() ?? `not known: ${context.stopCause}`,
          ],
        ],
        record: { length, dimension, hullDimension, q, codes, stabilizer: strings },
        rows,
        table: rows.length > 0 && [origin, parameters, classical, exact, ...bounds],
        remarks,
        summary: { lines: rows.map((row) => summaryLine(brief, row)), remarks },
      };
    };
  },
});
