import { finiteField, LimitError } from '@chainring/finite-fields';
import { describe, expect, test } from 'vitest';
import { decodeText, readMatrix, readWord, type FieldOptions } from '../../src/entries/read.js';

const rows = (input: string | Uint8Array, options?: FieldOptions) =>
  readMatrix(input, options).toArray();
const MARKET = '%%MatrixMarket matrix coordinate integer general\n';

describe('a binary matrix', () => {
  const expected = [
    [1, 1, 0, 0],
    [0, 1, 0, 1],
  ];

  test.each([
    '```csv\n1E+00,1,0,0\n0E+00,1,0,1\n```',
    '110 0\n010 1',
    ' 1 1 0 0 \n\n0  1  0  1\n\n',
    '1,1,0,0\r\n0,1,0,1\r\n',
    '1;1;0;0\r0;1;0;1',
    '1\t1\t0\t0\n0\t1\t0\t1',
    'sep=;\n;;;;\n;1;1;0;0;;\n;0;1;0;1;;\n;;;;',
    '"1","1","0","0"\n"0","1","0","1"',
    'c1,c2,c3,c4\n1,1,0,0\n0,1,0,1',
    '1.0 1.0 0.0 0.0\n0. 1.000000000000000000e+00 0. 1.',
    '110 0\n010 1',
    '1 1 | 0 0\n0 1 | 0 1',
    '1\u00a01\u00a00\u00a00\n0 1 0 1',
    'Table 1\n1100\n0101',
    'Saved (2024-01-05 12:30), results of 2024\n1100\n0101',
    'A [4, 2, 2] code\n--------\n# first\n1100 # row 1\n% second\n0101\n// end',
    '/* two\nlines */ 1100\n0101',
    'G =\n1100\n0101',
    '[[1,1,0,0],[0,1,0,1]]',
    '[[1 1 0 0]\n [0 1 0 1]]',
    '{{1,1,0,0},{0,1,0,1}}',
    '[1100]\n[0101]',
    '[1,1,0,0],\n[0,1,0,1]',
    '[(1, 1, 0, 0), (0, 1, 0, 1)]',
    'G = [1 1 0 0; 0 1 0 1];',
    '[1, 1, 0, 0;\n 0, 1, 0, 1]',
    '[1 1 0 0\n 0 1 0 1]',
    '1 1 0 0; 0 1 0 1',
    'array([[1, 1, 0, 0],\n       [0, 1, 0, 1]])',
    '⎡1 1 0 0⎤\n⎣0 1 0 1⎦',
    '[ [ Z(2)^0, Z(2)^0, 0*Z(2),\n      0*Z(2) ], \n  [ 0*Z(2), Z(2)^0, 0*Z(2), Z(2)^0 ] ]',
    'gap> Display(G);\n 1 1 .\\\n .\n . 1 . 1\ngap> ',
    'G := [[1,1,0,0],[0,1,0,1]] * Z(2);;',
    '[4, 2, 2] Linear Code over GF(2)\nGenerator matrix:\n[1 1 0\n    0]\n[0 1 0\n    1]',
    'G := Matrix(GF(2), 2, 4, [1,1,0,0,0,1,0,1]);',
    '[1 1|0 0]\n[---+---]\n[0 1|0 1]',
    'G = matrix(GF(2), [[1,1,0,0],[0,1,0,1]])',
    '$G = \\begin{pmatrix} 1&1&0&0 \\\\ \\hline 0&1&\n0&1 \\\\ \\end{pmatrix}$',
    '{"length":4,"dimension":2,"rows":[[1,1,0,0],[0,1,0,1]]}',
    '{"generators":[],"code":{"length":4,"rows":[[1,1,0,0],[0,1,0,1]]}}',
    '{"generators":[[2,1,0,3]],"code":{"length":4,"rows":[[1,1,0,0],[0,1,0,1]]}}',
    '[\n {\n  "rows": [\n [1, 1, 0, 0], [0,\n1,\n0,\n1]]\n }\n]',
    `${MARKET}% any comment\n\n2 4 4\n1 1 1\n1 2 -1\n2 4 1\n2 2 1\n`,
    '%%MatrixMarket matrix coordinate pattern general\n2 4 4\n1 1\n1 2\n2 4\n2 2',
    '%%MatrixMarket matrix array real general\n2 4\n1.0\n0\n1\n1\n0\n0\n0\n1',
  ])('%j', (text) => expect(rows(text)).toEqual(expected));

  const text = 'Матрица\r\n1100\r\n0101\r\n';
  test.each([text, `\ufeff${text}`])('in every encoding: %j', (marked) => {
    const little = Buffer.from(`\ufeff${text}`, 'utf16le');
    for (const input of [marked, Buffer.from(marked), little, Buffer.from(little).swap16()]) {
      expect(decodeText(input)).toBe('Матрица\n1100\n0101\n');
      expect(rows(input)).toEqual(expected);
    }
  });

  test('a title in a legacy code page does no harm', () => {
    expect(rows(Buffer.from('Matrice génératrice\n1100\n0101', 'latin1'))).toEqual(expected);
  });

  test('keeps dependent rows, zero rows and long rows', () => {
    expect(readMatrix('1100\n0011\n1111\n0000').rowCount).toBe(4);
    expect(rows('00000')).toEqual([[0, 0, 0, 0, 0]]);
    expect(rows('1'.repeat(70_000))).toEqual([new Array(70_000).fill(1)]);
    expect(readMatrix('[5, 0, 5] Linear Code over GF(2)')).toMatchObject({
      rowCount: 0,
      columnCount: 5,
    });
  });

  test('may stand among any amount of comments, which are still read', () => {
    const comments = `# ${'word '.repeat(200)}\n`.repeat(600);
    const matrix = readMatrix(`${comments}${comments}# 1 x 2 matrix over GF(4)\n1 0\n${comments}`);
    expect([matrix.field.m, matrix.toArray()]).toEqual([2, [[1, 0]]]);
  });

  test.each([
    ['Matrix 1:\n1 0\n0 1', 2],
    ['Out[3]:\n1 0\n0 1', 2],
    ['Code 10\n1 0 1\n0 1 1', 3],
    ['G1\n1\n0', 1],
    ['% 2024-01-05\n(1)\n(0)', 1],
  ])('has few columns under a title with numbers: %j', (text, columnCount) =>
    expect(readMatrix(text)).toMatchObject({ rowCount: 2, columnCount }),
  );

  test('a slip in the first row never makes it a title', () => {
    for (const width of [2, 3, 4, 7, 30]) {
      for (const separator of ['', ' ', ',', '\t']) {
        const row = Array.from({ length: width }, (_, at) => String(at % 3 ? 0 : 1));
        for (const slip of [
          'l',
          'O',
          'x',
          '?',
          '2',
          '\ufffd',
          ...(separator ? ['NaN', '#N/A', '1O'] : []),
        ]) {
          for (let at = 0; at < width; at++) {
            const file = `${row.with(at, slip).join(separator)}\n${row.join(separator)}`;
            expect(() => readMatrix(file), file).toThrow(expect.objectContaining({ line: 1 }));
          }
        }
      }
    }
  });
});

describe('larger fields', () => {
  // In GF(16), a^5 = 6, a^7 = 11 and a^10 = 7.
  test.each<[string, FieldOptions?]>([
    ['1 0 11\n6 7 2', { m: 4 }],
    ['[ [ Z(2)^0, 0*Z(2), Z(2^4)^7 ], [ Z(2^2), Z(2^2)^2, Z(2^\\\n4) ] ]'],
    ['z = Z(16)\n    1    .  z^7\n  z^5 z^10  z^1'],
    ['[3, 2, 2] Linear Code over GF(2^4)\nGenerator matrix:\n[   1    0  w^7]\n[ w^5 w^10    w]'],
    ['[     1      0  $.1^7]\n[ $.1^5 $.1^10    $.1]', { m: 4 }],
    ['[          1           0 a^3 + a + 1]\n[    a^2 + a a^2 + a + 1           a]', { m: 4 }],
    ['[1 0 z4^3 + z4 + 1]\n[z4^2 + z4 z4^2 + z4 + 1 z4]'],
    ['1, 0, a³+a+1\na^2 + a, "a^2 + a + 1", a', { modulus: 'a^4 + a + 1' }],
    [
      '\\left(\\begin{array}{rrr}\n1 & 0 & \\alpha^{7} \\\\\nz_{4}^{2} + z_{4} & a^{10} & a\n\\end{array}\\right)',
    ],
    ['{"m":4,"modulus":"a^4 + a + 1","rows":[[1,0,11],[6,7,2]]}'],
    [
      `${MARKET}% Field: GF(2^4) PrimitiveP(x): x^4+x+1\n2 3 6\n1 1 0\n1 2 -1\n1 3 7\n2 1 5\n2 2 10\n2 3 1`,
    ],
    [`${MARKET}% Field: GF(16) Format: VectorInt\n2 3 5\n1 1 1\n1 3 11\n2 1 6\n2 2 7\n2 3 2`],
  ])('%j', (text, options) => {
    const matrix = readMatrix(text, options);
    expect([matrix.field.modulus, matrix.toArray()]).toEqual([
      19,
      [
        [1, 0, 11],
        [6, 7, 2],
      ],
    ]);
  });

  test("GAP's Display of a matrix that lies in a subfield", () => {
    expect(rows('z = Z(4)\n z^1 . z^2', { m: 4 })).toEqual([[6, 0, 7]]);
  });

  test('digits need no spaces up to GF(8)', () =>
    expect(rows('1707', { m: 3 })).toEqual([[1, 7, 0, 7]]));

  test("MTXE's exponents are of a root of its own polynomial", () => {
    const text = `${MARKET}% Field: GF(8) PrimitiveP(x): x^3+x^2+1\n1 2 2\n1 1 1\n1 2 3`;
    expect([readMatrix(text).field.modulus, rows(text)]).toEqual([13, [[2, 5]]]);
    // Modulo a^3 + a + 1 that root is a^3, whose cube is a^2.
    expect(rows(text, { modulus: 11 })).toEqual([[3, 4]]);
  });

  test('a symmetric MatrixMarket file lists one triangle', () => {
    const text = '%%MatrixMarket matrix array integer symmetric\n% Field: GF(4)\n2 2\n0\n1\n2';
    expect(rows(text)).toEqual([
      [1, 2],
      [2, 3],
    ]);
  });
});

describe('refusals', () => {
  test.each<[string, number, string, FieldOptions?]>([
    ['', 1, 'no row'],
    ['Title\n\n1100\n011\n0011', 4, 'row 2 has 3 entries'],
    ['[[1,0],\n[]]', 2, 'row 2 has 0 entries'],
    ['1 0\n1 2', 2, '"2" is not in GF(2)'],
    ['1 0\n1 -1', 2, '"-1" is not in GF(2)'],
    ['1 10 11', 1, '"10" is not in GF(2)'],
    ['1,101', 1, '"101" is not in GF(2)'],
    ['1 16', 1, '"16" is not in GF(16)', { m: 4 }],
    ['1101\n0110', 1, 'ambiguous', { m: 4 }],
    ['11\n10', 1, 'ambiguous', { m: 4 }],
    ['1 1.000', 1, 'unexpected "1.000"', { m: 12 }],
    ['1 0.5', 1, 'not in GF(2)'],
    ['1,0;0,0\n0,0;1,0', 1, 'ambiguous'],
    ['[ Z(2)^0, 0*Z(2),\n 0*Z(2), Z(2)^0 ]', 1, 'ambiguous'],
    ['[1 0, 0 1]', 1, 'mixes'],
    ['1,,1\n1,,0', 1, 'missing'],
    ['1\t1\t\n\t1\t1', 2, 'another column'],
    ['1-0-1\n0-1-1', 1, 'unexpected'],
    ['+1 +1\n+1 -1', 1, 'unexpected'],
    ['w w w\n1 0 1', 1, 'unknown symbol "w"'],
    ['NaN,NaN,NaN,1\n1,0,0,1', 1, 'unknown symbol "NaN"'],
    [`% saved today\n${MARKET}1 1 1\n1 1 1`, 2, 'must start with'],
    ['The first row: 1 0 1\n0 1 1', 1, 'stands apart'],
    ['G:1230\n0123', 1, 'stands apart', { m: 2 }],
    ['1ww', 1, 'operator is missing', { m: 3 }],
    ['G: 1 0 1 1\n0 1 1 1', 1, 'stands apart'],
    ['1100\nSecond matrix\n0011', 3, 'at line 1 and at line 3'],
    ['[[1,0],[0,1]]\n[[1,1],[0,1]]', 2, 'one matrix'],
    ['[[1,0],\n[0,1]', 1, 'unclosed'],
    ['[1 0]\n0 1', 2, 'outside'],
    ['G := [[1,0]];\nC := CheckMatCode(G, F);', 2, 'unexpected'],
    ['[[Z(2^3), 0*Z(2)]]', 1, 'not in GF(16)', { m: 4 }],
    ['[ <a GF2 vector of length 5>, <a GF2 vector of length 5> ]', 1, 'summary'],
    ['[4, 2, 2] Linear Code over GF(2)\n[1 1 0 0]', 1, 'announces dimension 2'],
    ['[3, 1, 3] Linear Code over GF(3)\n[1 1 1]', 1, 'power of 2'],
    ['Trace of a code over GF(4)\n1 1 0', 1, 'give m'],
    ['F.<a> = GF(8, modulus=f)\n[1 a]', 1, 'modulus', { m: 3 }],
    ['{"length":3,"rows":[[1,0]]}', 1, 'announces 3 columns'],
    ['{"rows":[[1,0]]}\n{"rows":[[1,1]]}', 1, 'one whole matrix'],
    ['{"length":2,"generators":["u"]}', 1, 'code record'],
    [`${MARKET}2 2 2\n1 1 1`, 3, 'ends after 1 of its 2'],
    [`${MARKET}2 2 1\n1 1 1\n2 2 1`, 4, 'more than'],
    [`${MARKET}2 2 2\n1 1 1\n1 1 1`, 4, 'repeated'],
    [`${MARKET}2 2 1\n0 1 1`, 3, 'start at 1'],
    [`${MARKET}2 2 1\n1 1 2`, 3, 'no element'],
    [`${MARKET}2 2 1\n1 1 1`, 1, 'exponents or bit patterns', { m: 2 }],
    [`${MARKET}% Field: GF(16) PrimitiveP(x): x^4+x^3+x^2+x+1\n1 1 0`, 2, 'not primitive'],
    ['%%MatrixMarket matrix coordinate complex general\n1 1 0', 1, 'unsupported'],
  ])('%j at line %i: %s', (text, line, cause, options) => {
    const reason = expect.stringContaining(cause);
    expect(() => readMatrix(text, options)).toThrow(
      expect.objectContaining({ name: 'ParseError', line, reason }),
    );
  });

  test('options must agree with the file', () => {
    expect(() => readMatrix(`${MARKET}% Field: GF(4)\n1 1 0`, { m: 1 })).toThrow(
      'the file has m = 2, but m = 1',
    );
    expect(() => readMatrix('{"modulus":11,"rows":[[2]]}', { modulus: 13 })).toThrow(
      'the file has modulus',
    );
    expect(() => readMatrix('1', { modulus: 'a^2 + 1' })).toThrow('factor a + 1');
  });

  test('files that are not text', () => {
    expect(() => readMatrix(Uint8Array.of(0x1f, 0x8b, 8, 0))).toThrow('unpack');
    expect(() => readMatrix(Uint8Array.of(0xff, 0xfe, 0, 0, 49, 0, 0, 0))).toThrow('UTF-8');
  });

  test('limits', () => {
    expect(() => readMatrix(new Uint8Array(2 ** 26 + 1))).toThrow('64 MiB');
    expect(() => readMatrix(`${MARKET}1000000 1000000 0`)).toThrow(LimitError);
    expect(() => readMatrix(`${MARKET}0 99999999999 0`)).toThrow(LimitError);
    expect(() => readMatrix('1', { m: 17 })).toThrow(LimitError);
    expect(() => readMatrix(`1 ${'('.repeat(999)}a${')'.repeat(999)}`, { m: 2 })).toThrow(
      LimitError,
    );
  });
});

describe('a word', () => {
  test.each([
    '1023',
    '1 0 2 3',
    '1,0,a,a + 1',
    '[1, 0, 2, 3]',
    '(  1   0   w w^2)',
    '[ Z(2)^0, 0*Z(2),\n Z(2^2), Z(2^2)^2 ]',
  ])('%j', (text) => expect(readWord(text, finiteField(2))).toEqual([1, 0, 2, 3]));

  test('may be empty or a single element, but not two rows', () => {
    const field = finiteField(4);
    expect(['', '[]', '[12]', '9'].map((text) => readWord(text, field))).toEqual([
      [],
      [],
      [12],
      [9],
    ]);
    expect(() => readWord('12', field)).toThrow('ambiguous');
    expect(() => readWord('1 0\n0 1', field)).toThrow('one row');
  });
});
