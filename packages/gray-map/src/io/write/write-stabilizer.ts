import { wordsOfStabilizer } from '@chainring/chain-ring-ideals/internal';
import type { Matrix } from '@chainring/finite-fields';
import { LinearCode } from '../../linear/linear-code.js';
import {
  checkStabilizer,
  isOnQubits,
  stabilizerOf,
  stabilizingHull,
} from '../../questions/quantum/stabilizer.js';
import { checkFormat } from './systems.js';
import { writeMatrix } from './write-matrix.js';

/** The formats of {@link writeStabilizer}. */
export type StabilizerFormat = 'pauli' | 'gap' | 'magma' | 'sage';

function quditScript(code: LinearCode, format: Exclude<StabilizerFormat, 'pauli'>): string[] {
  const stabilizer = code.hermitian ? 'C' : 'DirectSum(C, C) : ExtendedFormat := true';
  const lines = [...writeMatrix(stabilizingHull(code), format)];
  return format === 'magma' ? [...lines, `Q := QuantumCode(${stabilizer});\n`] : lines;
}

/**
 * A stabiliser as lines that each end in `\n`, which {@link readStabilizer} reads back. `pauli` has a
 * generator on each line. The scripts define the rows (X | Z) as `G` and their span as `C`. Magma also
 * gets the quantum code `Q`; GAP and Sage have no such type.
 *
 * A `LinearCode` stands for its quantum code without ebits. For qudits, `G` and `C` are its hull.
 *
 * @example
 * ```js
 * import { readStabilizer, writeStabilizer } from '@chainring/gray-map';
 *
 * console.log(writeStabilizer(readStabilizer('11|00\n00|11').matrix, 'pauli')); // [ 'XX\n', 'ZZ\n' ]
 * ```
 */
export function writeStabilizer(value: Matrix | LinearCode, format: StabilizerFormat): string[] {
  checkFormat(format, ['pauli', 'gap', 'magma', 'sage']);
  const isCode = value instanceof LinearCode;
  if (isCode && !isOnQubits(value) && format !== 'pauli') return quditScript(value, format);
  const stabilizer = isCode ? stabilizerOf(value) : value;
  checkStabilizer(stabilizer);
  const length = stabilizer.columnCount / 2;
  if (format === 'pauli') {
    const strings = wordsOfStabilizer(stabilizer).map((word) =>
      word.map((entry) => 'IXZY'[entry]).join(''),
    );
    return (strings.length > 0 ? strings : ['I'.repeat(length)]).map((line) => `${line}\n`);
  }
  const title = `stabiliser of a [[${length}, ${length - stabilizer.rank()}]] code, as rows (X | Z)`;
  const lines = Array.from(writeMatrix(stabilizer, format), (line) =>
    line.replace(/inner product.*/, title),
  );
  return format === 'magma' ? [...lines, 'Q := QuantumCode(C : ExtendedFormat := true);\n'] : lines;
}
