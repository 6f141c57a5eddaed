import { seededDraw } from '@chainring/test-support/random';
import { describe, expect, it } from 'vitest';
import {
  derive,
  finiteField,
  isDualContaining,
  linearCode,
  Matrix,
  quantumCodes,
  quantumX,
  readMatrix,
  readStabilizer,
  stabilizerCode,
  stabilizerOf,
  writeStabilizer,
} from '../../../src/index.js';

// An operator is a string over IXZY, whose letters multiply as their positions add without carries.
const LETTERS = 'IXZY';
const spelled = (word) => word.map((entry) => LETTERS[entry]).join('');
const commute = (a, b) =>
  a.filter((entry, at) => entry && b[at] && entry !== b[at]).length % 2 === 0;
const weight = (word) => word.filter(Boolean).length;

function spanOf(rows, length) {
  const span = new Map([['0'.repeat(length), Array(length).fill(0)]]);
  for (const row of rows) {
    for (const word of [...span.values()]) {
      const sum = word.map((entry, at) => entry ^ row[at]);
      span.set(sum.join(''), sum);
    }
  }
  return span;
}

function bruteForce(rows, length) {
  const group = spanOf(rows, length);
  let [classical, outside] = [Infinity, Infinity];
  for (let number = 1; number < 4 ** length; number++) {
    const word = Array.from({ length }, (_, at) => (number >> (2 * at)) & 3);
    if (weight(word) >= outside || !rows.every((row) => commute(row, word))) continue;
    classical = Math.min(classical, weight(word));
    if (!group.has(word.join(''))) outside = weight(word);
  }
  const dimension = length - Math.log2(group.size);
  return { group, dimension, classical, distance: dimension > 0 ? outside : classical };
}

const KINDS = {
  additive: (word) => [word],
  CSS: (word, trial) => [word.map((entry) => (entry & 1) << (trial % 2))],
  linear: (word) => [word, word.map((entry) => [0, 2, 3, 1][entry])],
};

describe('the distance of a stabiliser', () => {
  it.each(Object.keys(KINDS))('is that of a brute force for %s codes', async (kind) => {
    const draw = seededDraw(5);
    const seen = new Set();
    for (let round = 0; round < 120; round++) {
      const length = 1 + draw(7);
      const rows = [Array(length).fill(0)];
      const size = 2 ** Math.max(0, length - draw(3));
      for (let trial = 0; trial < 300 && spanOf(rows, length).size < size; trial++) {
        const more = KINDS[kind](
          Array.from({ length }, () => draw(4)),
          draw(2),
        );
        if (more.every((word) => [...rows, ...more].every((row) => commute(row, word))))
          rows.push(...more);
      }
      const { group, dimension, classical, distance } = bruteForce(rows, length);
      const { codes, finished } = await stabilizerCode(
        readStabilizer(rows.map(spelled).join('\n')).matrix,
      );
      const pure = classical === distance;
      expect({ finished, codes }).toMatchObject({
        finished: true,
        codes: [
          { length, dimension, ebits: 0, distance, pure, classical: { distance: classical } },
        ],
      });
      const { witness } = dimension > 0 ? codes[0].exact : codes[0].classical;
      expect([weight(witness), group.has(witness.join(''))]).toEqual([distance, dimension === 0]);
      expect(rows.every((row) => commute(row, witness))).toBe(true);
      seen.add(dimension === 0 ? 'no logical qubits' : pure);
    }
    expect(seen).toContain('no logical qubits');
    expect(seen).toContain(true);
    if (kind === 'additive') expect(seen).toContain(false);
  });

  it.each([
    [3, 5],
    [6, 4],
    [7, 7],
  ])('is the shorter side of a %i × %i torus', async (width, height) => {
    const edge = (x, y, up) => 2 * (((y + height) % height) * width + ((x + width) % width)) + up;
    const on = (letter, edges) =>
      Array.from({ length: 2 * width * height }, (_, at) =>
        edges.includes(at) ? letter : 'I',
      ).join('');
    const rows = Array.from({ length: width * height }, (_, at) => [
      at % width,
      Math.floor(at / width),
    ]).flatMap(([x, y]) => [
      on('X', [edge(x, y, 0), edge(x, y, 1), edge(x - 1, y, 0), edge(x, y - 1, 1)]),
      on('Z', [edge(x, y, 0), edge(x, y, 1), edge(x + 1, y, 1), edge(x, y + 1, 0)]),
    ]);
    const { codes } = await stabilizerCode(readStabilizer(rows.join('\n')).matrix);
    expect(codes).toMatchObject([{ dimension: 2, distance: Math.min(width, height) }]);
  });

  it('survives exchanging X and Y on one qubit, which makes a degenerate linear code additive', async () => {
    // The five-qubit code, beside two qubits in a Bell state.
    const rows = ['XZZXIII', 'IXZZXII', 'XIXZZII', 'ZXIXZII', 'IIIIIXX', 'IIIIIZZ'];
    for (const own of [rows, rows.map((row) => row.replace(/^X/, 'Y'))]) {
      const { codes } = await stabilizerCode(readStabilizer(own.join()).matrix);
      expect(codes).toMatchObject([{ dimension: 1, distance: 3, pure: false }]);
    }
  });

  it('is refused for rows that do not commute', async () => {
    await expect(stabilizerCode(readMatrix('1000; 0100; 0001'))).rejects.toThrow('rows 2 and 3');
  });
});

it.each(['pauli', 'gap', 'magma', 'sage'])(
  'the format %s of a stabiliser is read back',
  (format) => {
    const expected = ['1001001100', '0100100110', '1010000011', '0101010001'].map((row) =>
      [...row].map(Number),
    );
    const matrix = Matrix.from(finiteField(1), expected);
    const text = writeStabilizer(matrix, format).join('');
    expect(readStabilizer(text).matrix.toArray()).toEqual(expected);
    expect(() => readMatrix(text)).toThrow(expect.objectContaining({ code: 'stabilizer' }));
  },
);

describe('quantum Construction X', () => {
  function distanceOf({ generatorMatrix, field, length }) {
    const scalars = Array.from({ length: field.m }, (_, bit) => 2 ** bit);
    const rows = generatorMatrix
      .toArray()
      .flatMap((row) => scalars.map((scalar) => row.map((entry) => field.multiply(scalar, entry))));
    return [...spanOf(rows, length).values()].reduce(
      (least, word) => Math.min(least, weight(word) || Infinity),
      Infinity,
    );
  }

  it.each([
    [1, false, 9],
    [2, false, 5],
    [2, true, 5],
    [3, false, 3],
    [4, true, 3],
  ])('over GF(2^%i), Hermitian: %s', async (m, hermitian, longest) => {
    const draw = seededDraw(m);
    const seen = new Set();
    for (let round = 0; round < 60; round++) {
      const length = 1 + draw(longest);
      const rows = Array.from({ length: draw(length + 1) }, () =>
        Array.from({ length }, () => draw(2) * draw(2 ** m) || draw(2)),
      );
      const code = linearCode(Matrix.from(finiteField(m), rows, length), { hermitian });
      const ebits = length - code.dimension - code.hull().dimension;
      if (!hermitian && ebits > 0 && code.has(Array(length).fill(1))) {
        expect(() => quantumX(code)).toThrow('all ones');
        continue;
      }
      const result = derive(code, [{ step: 'quantum-x' }]);
      seen.add(ebits);
      expect([
        result.length,
        result.dimension,
        isDualContaining(result),
        !!result.hermitian,
      ]).toEqual([length + ebits, code.dimension + ebits, true, hermitian]);
      expect(rows.every((row) => result.has([...row, ...Array(ebits).fill(0)]))).toBe(true);
      const bound = Math.min(distanceOf(code), distanceOf(code.sum(code.dual())) + 1);
      expect(distanceOf(result)).toBeGreaterThanOrEqual(bound);
      if (m !== (hermitian ? 2 : 1)) continue;
      const [{ dimension, distance }] = (await quantumCodes(result)).codes;
      expect((await stabilizerCode(stabilizerOf(result))).codes).toMatchObject([
        { dimension, distance },
      ]);
    }
    expect(seen.size).toBeGreaterThan(2);
  });

  it.each([
    [1, false, '10000; 01100; 00110; 00011'],
    [2, true, '1100; 0110'],
  ])('finds an orthonormal basis where all rows left have norm 0', (m, hermitian, rows) => {
    const code = linearCode(readMatrix(rows, { m }), { hermitian }).dual();
    expect(isDualContaining(quantumX(code))).toBe(true);
  });
});
