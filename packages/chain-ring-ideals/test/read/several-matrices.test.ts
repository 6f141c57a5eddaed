import { readFileSync } from 'node:fs';
import { fixturePath } from '@chainring/test-support/reference';
import { expect, test } from 'vitest';
import { readMatrices, readMatrixFile, readRingMatrices } from '../../src/entries/read.js';
import { ringLinearCode } from '../../src/index.js';

const rowsOf = (text: string) => text.split(' ').map((row) => [...row].map(Number));
const MATRICES = ['110100 011010', '100111 010101 001110', '101010 010111'].map(rowsOf);

type Rows = number[][];
const join = (rows: Rows, between = ' ', end = '\n') =>
  rows.map((row) => row.join(between)).join(end);
const octave = (rows: Rows, at: number) =>
  `# name: A${at}\n# type: matrix\n# rows: ${rows.length}\n# columns: 6\n ${join(rows, ' ', '\n ')}\n\n`;
const read = (text: string | Uint8Array) => readMatrices(text).map((matrix) => matrix.toArray());

const LAYOUTS: Record<string, (rows: Rows, at: number) => string> = {
  octave,
  'empty lines': (rows) => `${join(rows)}\n`,
  'runs of digits': (rows) => `${join(rows, '')}\n`,
  'empty rows of CSV': (rows) => `${join(rows, ',')}\n,,,,,`,
  rules: (rows) => `${join(rows)}\n*****`,
  fences: (rows) => `\`\`\`\n${join(rows)}\n\`\`\``,
  comments: (rows, at) => `# A${at}\n${join(rows)}`,
  'comments that count rows': (rows) => `% ${rows.length} rows\n${join(rows)}`,
  titles: (rows, at) => `Code number ${at + 1}:\n${join(rows)}`,
  'size lines': (rows) => `${rows.length} 6\n${join(rows)}\n`,
  matlab: (rows, at) => `A${at} = [${join(rows, ' ', '; ')}];`,
  'matlab without names': (rows) => `[${join(rows, ' ', '; ')}]`,
  lists: (rows) => JSON.stringify(rows),
  gap: (rows) => `G := ${JSON.stringify(rows)} * Z(2);\nC := GeneratorMatCode(G, GF(2));`,
  magma: (rows) =>
    `[6, ${rows.length}] Linear Code over GF(2)\nGenerator matrix:\n[${join(rows, ' ', ']\n[')}]`,
  latex: (rows, at) =>
    `$G_${at} = \\begin{pmatrix}\n${join(rows, ' & ', ' \\\\\n')}\n\\end{pmatrix}$`,
};

test.each(Object.entries(LAYOUTS))('matrices are told apart by %s', (_, write) => {
  const text = MATRICES.map(write).join('\n');
  expect(() => readMatrixFile(text)).toThrow('a second matrix');
  expect(read(text)).toEqual(MATRICES);
  expect(read(write(MATRICES[0], 0))).toEqual([MATRICES[0]]);
  expect(readRingMatrices(text).map(({ code }) => code.toJSON())).toEqual(
    MATRICES.map((rows) => ringLinearCode({}, rows).toJSON()),
  );
});

test('a list of matrices', () => {
  expect(read(`L := ${JSON.stringify(MATRICES)};`)).toEqual(MATRICES);
  expect(() => readMatrixFile('[\n[1 0 1]  [1 1 0]\n[0 1 1], [0 1 0]\n]')).toThrow(
    'a second matrix',
  );
});

test('a list of codes on one line, and a matrix of one short row', () => {
  const codes = MATRICES.map(
    (rows) => `LinearCode<GF(2), 6 | ${JSON.stringify(rows).slice(1, -1)}>`,
  );
  expect(read(`L := [${codes.join(', ')}];`)).toEqual(MATRICES);
  expect(read('First\n110100\n011010\nSecond\n1111')).toEqual([MATRICES[0], rowsOf('1111')]);
});

test('Octave separates even single rows in echelon form', () => {
  const matrices = ['110100', '011010'].map(rowsOf);
  const text = matrices.map(octave).join('\n');
  expect(() => readMatrixFile(text)).toThrow('a second matrix');
  expect(read(text)).toEqual(matrices);
});

test.each([
  ['several-matrices.txt', ['1100 0011', '1010 0101']],
  ['octave-two-matrices.txt', ['110100 011010', '100111']],
  ['matlab-column-blocks.txt', undefined],
])('%s', (name, matrices) => {
  const bytes = readFileSync(fixturePath(`inputs/${name}`));
  expect(read(bytes)).toEqual(matrices?.map(rowsOf) ?? [readMatrixFile(bytes).matrix.toArray()]);
});

test('a declared field or ring holds for the later matrices', () => {
  const script = 'F<b> := GF(8);\nA := Matrix(F, [[1,b],[0,1]]);\nB := Matrix(F, [[1,1],[b^2,0]]);';
  expect(read(script)).toEqual(['12 01', '11 40'].map(rowsOf));
  const files = readRingMatrices('Codes over F4 + uF4 + u^2F4\n1 u\n0 u\n\n1 1\nu 0');
  expect(files.map(({ code, lines }) => [code.ring.m, code.ring.k, ...lines])).toEqual([
    [2, 3, 2, 3],
    [2, 3, 5, 6],
  ]);
});

test('a fault names its line, and a later change to a matrix is seen', () => {
  expect(() => read('1 1 0\n0 1 1\n\n1 0 1\n0 1 2')).toThrow('line 5');
  expect(() => read("A = [1 1 0; 0 1 1];\nB = [1 0 1; 0 1 1];\nA = A';")).toThrow('line 3');
});
