import { expect, test } from 'vitest';
import { readRingMatrix, type RingMatrixOptions } from '../../src/entries/read.js';
import { ringLinearCode } from '../../src/index.js';

const read = (text: string, options?: RingMatrixOptions) =>
  readRingMatrix(text, options).code.toJSON();

const expected = ringLinearCode({}, [
  [1, 0, 2, 3, 1],
  [0, 1, 3, 2, 0],
]).toJSON();

test.each([
  '1 0 u 3 1\n0 1 3 u 0',
  '10u31\r\n013u0\r\n',
  '10231;01320',
  'Table 3: a [10, 4, 2] code over F2 + uF2\n1 0 u 1+u 1\n0 1 u + 1 u 0\n\nlast row above',
  '2 5\n10u31\n013u0',
  '"1","0","u","1 + u","1"\n"0","1","3","u","0"',
  ',0,1,2,3,4\n0,1,0,u,3,1\n1,0,1,3,u,0',
  '1\t0\tu\t3\t1\n0\t1\t3\tu\t0',
  '(1,0,u,1+u,1)\n(0,1,(1+u),u,0)',
  '[1 0 u\n  u + 1 1]\n[0 1 u + 1\n  u 0]',
  'G := Matrix(R, 2, 5, [1,0,u,1+u,1,0,1,1+u,u,0]);',
  'G = matrix(R, [[1, 0, u, u + 1, 1], [0, 1, u + 1, u, 0]])',
  '$G=\\begin{pmatrix}1&0&u&1+u&1\\\\0&1&1+u&u&0\\end{pmatrix}$',
])('%j', (text) => expect(read(text)).toEqual(expected));

test('hex digits and expressions over GF(4) + u·GF(4)', () => {
  const code = ringLinearCode({ m: 2 }, [
    [1, 0, 9, 12],
    [0, 1, 10, 15],
  ]).toJSON();
  for (const text of [
    '1 0 9 C\n0 1 A F',
    '109C\n01AF',
    '1, 0, 9, 12\n0, 1, 10, 15',
    '1 0 1+uw w+w*u\n0 1 u+a*u (1+u)*w^2',
  ]) {
    expect(read(text, { m: 2 })).toEqual(code);
  }
  expect(read('Over F4 + uF4\n109C\n01AF')).toEqual(code);
});

test('a title gives k', () => {
  for (const title of ['over F2 + uF2 + u^2F2', '# GF(2)[u]/(u^3)', 'with u^3 = 0']) {
    expect(read(`${title}\n1 u 1`)).toMatchObject({ k: 3, dimension: 3 });
  }
});

test('a check matrix is refused', () =>
  expect(() => read('H =\n10u31\n013u0')).toThrow('check matrix'));

test.each([
  ['Title\n1 0 u\n0 1 5', 3, 5, 'not an element'],
  ['Title\n1 0 u\n0 1', 3, 1, 'row 2 has 2 entries'],
  ['1 0 u\n0 1 u^2', 2, 5, 'k ≥ 3'],
  ['1 0 v 1\n0 1 u 1', 1, 5, 'unknown symbol'],
  ['100,101', 1, 1, 'not an element'],
  ['First\n10u3\n01u3\nSecond\n11u3\n01uu', 5, 1, 'second matrix'],
  ['no rows', 1, 1, 'no row'],
])('refuses %j at line %i, column %i', (text, line, column, cause) => {
  expect(() => read(text)).toThrow(
    expect.objectContaining({ line, column, reason: expect.stringContaining(cause) }),
  );
});
