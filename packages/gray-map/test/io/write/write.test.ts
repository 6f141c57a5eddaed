import { randomRows } from '@chainring/test-support/random';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  readMatrix,
  readRingMatrix,
  toLatex,
  writeCode,
  writeMatrix,
  type MatrixFormat,
} from '../../../src/entries/formats.js';
import {
  ChainringError,
  circulantCode,
  ringLinearCode,
  cyclicCode,
  finiteField,
  InputError,
  latexProse,
  linearCode,
  Matrix,
} from '../../../src/index.js';

const FORMATS: MatrixFormat[] = ['text', 'csv', 'latex', 'gap', 'magma', 'sage', 'mtx'];
const written = (...given: Parameters<typeof writeMatrix>) => [...writeMatrix(...given)].join('');
// The moduli 0x1f and 0x11b are not primitive.
const fields = [[1], [2], [3], [3, 13], [4], [4, 0x1f], [8, 0x11b], [12]].map(([m, modulus]) =>
  finiteField(m, modulus),
);

const matrices = fc
  .tuple(
    fc.constantFrom(...fields),
    fc.nat(4),
    fc.constantFrom(1, 2, 3, 7, 33),
    fc.nat(),
    fc.nat(3),
  )
  .map(([field, rowCount, columnCount, seed, kind]) => {
    const bound = [1, 2, field.order, field.order][kind];
    return Matrix.from(field, randomRows(seed, bound, rowCount, columnCount), columnCount);
  });

test.each(FORMATS)('writing %s and then reading is the identity', (format) => {
  const property = fc.property(matrices, (matrix) => {
    const { field, rowCount, columnCount } = matrix;
    const read = readMatrix(written(matrix, format));
    const padded = format === 'csv' && rowCount === 0 && field.m === 1;
    expect([read.field.modulus, read.columnCount, read.toArray()]).toEqual([
      field.modulus,
      columnCount,
      padded ? [new Array(columnCount).fill(0)] : matrix.toArray(),
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test('any text, and any damaged export, gives a matrix or our own error', { tags: 'slow' }, () => {
  const pieces = String.raw`0 1 2 10 -1 . a w z^1 Z(4) + ^ * [ ] [ ] ( ) { } , ; & | " # % /* \ \\ = --- G := word 99999999999`;
  const noise = fc.string({ unit: fc.constantFrom(' ', '\t', '\n', ...pieces.split(' ')) });
  const damaged = fc
    .tuple(matrices, fc.constantFrom(...FORMATS), fc.nat(), fc.nat(5), noise)
    .map(([matrix, format, place, cut, added]) => {
      const text = written(matrix, format);
      const at = place % text.length;
      return text.slice(0, at) + added + text.slice(at + cut);
    });
  const inputs = fc.oneof(
    noise,
    damaged,
    fc.string({ unit: 'binary' }),
    fc.uint8Array(),
    fc.json(),
  );
  const property = fc.property(inputs, fc.constantFrom(undefined, 2, 4), (input, m) => {
    try {
      readMatrix(input, { m });
    } catch (error) {
      expect(error).toBeInstanceOf(ChainringError);
    }
  });
  fc.assert(property, { seed: 2, numRuns: 8000 });
});

// Magma is not free, so its scripts are held to forms in its handbook instead of being run.
test('the scripts for Magma', () => {
  const field = finiteField(3, 13);
  expect(
    written(
      linearCode(
        Matrix.from(field, [
          [1, 0, 6],
          [0, 1, 2],
        ]),
      ),
      'magma',
    ),
  ).toBe(
    `// 2 x 3 matrix over GF(8) with modulus a^3 + a^2 + 1
// inner product: Euclidean
F<a> := ext<GF(2) | Polynomial(GF(2), [1, 0, 1, 1])>;
G := Matrix(F, 2, 3, [F |
  1, 0, a^2 + a,
  0, 1, a
]);
C := LinearCode(G);
`,
  );
  expect(written(Matrix.from(field, [], 5), 'magma')).toContain('C := ZeroCode(F, 5);');
  expect(writeCode(cyclicCode({ length: 6, m: 2 }, 'u*(x + a)'), 'magma')).toContain(
    `F<a> := GF(4);
P<x, u> := PolynomialRing(F, 2);
R<x, u> := quo<P | x^6 - 1, u^2>;
generators := [R |
  u*(x + a)
];
C := ideal<R | generators>;
`,
  );
});

test('MTXE has bits over GF(2) and exponents above it', () => {
  expect(written(Matrix.from(finiteField(1), [[0, 1]]), 'mtx')).toMatch(/\n1 2 1\n1 2 1\n$/);
  expect(written(Matrix.from(finiteField(2), [[1, 0, 3]]), 'mtx')).toMatch(
    /^%%MatrixMarket matrix coordinate integer general\n% Field: GF\(4\)\n%.*\n1 3 2\n1 1 0\n1 3 2\n$/,
  );
});

test('a code in LaTeX reads back as the same code', () => {
  expect(toLatex(cyclicCode({ length: 22 }, 'u*(x^11 + 1)'))).toBe(
    String.raw`\langle u (x^{11} + 1) \rangle`,
  );
  for (const generators of [
    '0',
    '1',
    '(x + a)*(x^2 + x + 1 + u*a^7)',
    'u*(x^5 + a^5), (x^15 + 1)*(x + a)',
  ]) {
    const code = cyclicCode({ length: 30, m: 4, k: 3 }, generators);
    expect(cyclicCode(code.ring, writeCode(code, 'latex')).toString()).toBe(code.toString());
  }
});

test('a linear code over R in LaTeX, Magma and Sage', () => {
  const code = ringLinearCode({ m: 2 }, '1 0 F; 0 u 8');
  expect(toLatex(code)).toBe(
    String.raw`\left(\begin{array}{*{3}{c}} 1 & 0 & F \\ 0 & 2 & 8 \end{array}\right)`,
  );
  expect(readRingMatrix(writeCode(code, 'latex')).code.toJSON()).toEqual(code.toJSON());
  expect(writeCode(code, 'magma')).toContain(
    'R<u> := quo<P | u^2>;\nG := Matrix(R, 2, 3, [R |\n  1, 0, a + 1 + (a + 1)*u,\n  0, u, a*u\n]);',
  );
  expect(writeCode(code, 'sage')).toContain(
    'G = matrix(R, [\n  [1, 0, a + 1 + (a + 1)*u],\n  [0, u, a*u]\n])',
  );
  expect(
    toLatex(circulantCode({ length: 4 }, 'quasi-cyclic', '10 | u3; 00 | uu', { twist: 3 })),
  ).toBe(String.raw`(10 \mid u3),\ (00 \mid uu),\ \lambda = 3`);
  expect(toLatex(circulantCode({ length: 4, k: 5 }, 'double-circulant', '17 0'))).toBe('(17, 0)');
});

test('an unknown format is refused at the call', () => {
  expect(() => writeMatrix(readMatrix('1'), 'toString' as never)).toThrow(InputError);
  expect(() => writeCode(cyclicCode({ length: 2 }, 'u'), 'mtx' as never)).toThrow(
    'gap, magma, sage, latex',
  );
});

test('a rounded number is one formula in a sentence', () => {
  expect(latexProse('about 6.0·10^49 codes')).toBe('about $6.0\\cdot 10^{49}$ codes');
});
