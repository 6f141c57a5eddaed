import { expect, it } from 'vitest';
import { readStabilizer } from '../../src/entries/read.js';

const FIVE = ['XZZXI', 'IXZZX', 'XIXZZ', 'ZXIXZ'];
const BITS = ['10010|01100', '01001|00110', '10100|00011', '01010|10001'];
const expected = BITS.map((row) => [...row.replace('|', '')].map(Number));
const lines = (spell, rows = FIVE) => rows.map(spell).join('\n');
const overField = (names) => (row) =>
  [...row].map((letter) => names['IXZY'.indexOf(letter)]).join(' ');

it.each([
  FIVE.join('\r\n'),
  FIVE.join('\n\n'),
  `\ufeff# The [[5,1,3]] code\n${lines((row, at) => `${'+-'[at % 2]}${row} # g${at}`)}\n`,
  `A Stabilizer 4×5\n${lines((row) => `- ${row.replaceAll('I', '_')}`)}`,
  `stabilizers = ['${FIVE.join("', '")}']`,
  JSON.stringify(FIVE, null, 2),
  `import stim\ngens = [\n${lines((row, at) => `  stim.PauliString("+${row}"),${at === 1 ? '\n' : ''}`)}\n]`,
  `PauliList(['${FIVE.join("', '")}'])`,
  `S"${FIVE.join('\n  ')}"`,
  lines((row, at) => `g_${at + 1} = ${[...row].join(' ⊗ ')}`),
  lines((row, at) => `$M_${at + 1}$ & ${[...row].join(' & ')} \\\\`),
  lines((row) => [...row].join()),
  BITS.join('\n'),
  `5,1,3\n${BITS.join('\n')}`,
  lines((row) => row.replace('|', ''), BITS),
  `X Z\n${lines((row) => row.replace('|', ' '), BITS)}`,
  `H = np.array(${JSON.stringify(expected)})`,
  `[1]:  [[5, 1, 3]] quantum code over GF(2^2)\n stabilizer matrix:\n\n${lines((row) => `[${[...row].join(' ').replace(' | ', '|')}]`, BITS)}`,
  lines(overField('0123')),
  lines(overField('01wW')).replaceAll(' ', ''),
  lines(overField(['0', '1', 'w', 'w^2'])),
  `[[5, 1]] Quantum code over GF(2^2), stabilized by:\n${lines((row) => `[ ${overField(['0', '1', 'w', 'w^2'])(row)}]`)}`,
  `[5, 2 : 4] GF(2)-Additive Code over GF(2^2)\nGenerator matrix:\n${lines((row) => `[ ${overField(['0', '1', 'w', 'w^2'])(row)}]`)}`,
])('%s', (text) => {
  expect(readStabilizer(text).matrix.toArray()).toEqual(expected);
});

it.each([
  ['XXI\nZZI\nIZZ', 'rows 1 and 3 do not commute'],
  ['1 0 | 0 0\n0 0 | 1 0', 'rows 1 and 2 do not commute'],
  ['XXXX\nZZZ', 'generator 2 acts on 3 qubits'],
  ['XXXX\nZZ2Z', 'no Pauli string'],
  ['XXXX\nZZzZ', 'no Pauli string'],
  ['XXXX\niZZZZ', 'no Pauli string'],
  ['XXXX\nZZZZ\nZ_L = ZZII', 'second list'],
  ['XXXX\nZZZZ\nlogical operators\nZZII', 'second list'],
  ['XXXX\nZZZZ\nlogical operators:\nZZII', 'second list'],
  ['XXXX\nZZZZ\n\nZZII', 'second list'],
  ['XXXX\n⋮\nZZZZ', 'no Pauli string'],
  ['X1 X2\nZ1 Z2', 'no Pauli string'],
  ['XXX XXX III\nZZI III III', 'spaces'],
  [`[[5, 1, 3]] code\n${FIVE.slice(1).join('\n')}`, 'names a [[5, 1]] code'],
  ['1 1 0 0 1\n0 0 1 1 0', 'two equal halves'],
  ['1 | 1 0 0\n0 | 0 1 1', 'two equal halves'],
  ['[6, 2, 4] Linear Code over GF(2^2)\n[1 0 0 1 w w]\n[0 1 0 w w 1]', 'a linear code'],
  ['%%MatrixMarket matrix coordinate integer general\n1 4 1\n1 1 1', 'order of the columns'],
  ['0 1 2 3\n1 1 0 0', 'may be labels'],
  ['', 'no row'],
])('refuses %j', (text, cause) => {
  expect(() => readStabilizer(text)).toThrow(cause);
});

it('takes two bits on each side of a bar', () => {
  expect(readStabilizer('11|00\n00|11').matrix.row(1)).toEqual([0, 0, 1, 1]);
});

it('looks only at the chosen lines', () => {
  const { matrix } = readStabilizer('XXII\nlogical\nXXXX\n\nZZZZ\nZZII\nZ2', { lines: [3, 6] });
  expect(matrix.toArray().map((row) => row.join(''))).toEqual(['11110000', '00001111', '00001100']);
});
