// What the text around a matrix says is obeyed or refused.
import { expect, test } from 'vitest';
import { readMatrixFile, readRingMatrix, type MatrixOptions } from '../../src/entries/read.js';
import { ringLinearCode } from '../../src/index.js';

const ROWS = '[[1,u,u+1],[0,u,u]]';

/** Each way to declare GF(4)[u] modulo a relation, given as a power of u and its other terms. */
const QUOTIENTS = (power: string, rest = '') => [
  `Q<u> := PolynomialRing(GF(4));\nS<u> := quo< Q | u^${power}${rest} >;\nM := Matrix(S, ${ROWS});`,
  `Q<x> := PolynomialRing(GF(4));\nS<u> := quo<Q |\n  x^${power}${rest.replace('u', 'x')}>;\nM := Matrix(S, ${ROWS});`,
  `Q<u> := PolynomialRing(GF(4));\nI := ideal<Q | u^${power}${rest}>;\nS := quo<Q | I>;\nM := Matrix(S, ${ROWS});`,
  `Q<u> := PolynomialRing(GF(4));\nf := u^${power}${rest};\nS := quo<Q | f>;\nM := Matrix(S, ${ROWS});`,
  `e := ${power};\nQ<u> := PolynomialRing(GF(4));\nS<u> := quo<Q | u^e${rest}>;\nM := Matrix(S, ${ROWS});`,
  `P.<x> = GF(4)[]\nR.<u> = P.quotient(x**${power}${rest.replace('u', 'x')})\nG = matrix(R, ${ROWS})`,
  `P.<u> = PolynomialRing(GF(4))\nR = P.quo(P.ideal(u^${power}${rest}))\nG = matrix(R, ${ROWS})`,
  `P.<u> = GF(4)[]\nR = QuotientRing(P, u^${power}${rest})\nG = matrix(R, ${ROWS})`,
  `P := PolynomialRing(GF(4), ["u"]);;\nR := P / Ideal(P, [u^${power}${rest}]);;\nG := ${ROWS};`,
  `Over $\\mathbb{F}_4[u]/\\langle u^{${power}}${rest} \\rangle$\n${ROWS}`,
  `# 𝔽₄[u]/⟨u${power === '3' ? '³' : '²'}${rest}⟩\n${ROWS}`,
  `${ROWS}\nThe ring is GF(4)[u] / (u^${power}${rest}).`,
  `Over F4[u] with u^${power} = ${rest.slice(3) || 0}\n${ROWS}`,
];

test.each([
  ...QUOTIENTS('3'),
  ...[
    'F4 + uF4 + u^2F4',
    '$\\mathbb{F}_4+u\\mathbb{F}_4+u^{2}\\mathbb{F}_4$',
    'GF(4) + u GF(4) + u² GF(4)',
  ].map((title) => `A code over ${title}\n${ROWS}`),
])('the ring of %j is obeyed, and an option overrules only a title', (text) => {
  const expected = ringLinearCode({ m: 2, k: 3 }, ['1 u 3', '0 u u']).toJSON();
  expect(readRingMatrix(text).code.toJSON()).toEqual(expected);
  expect(readRingMatrix(text, { m: 2, k: 3 }).code.toJSON()).toEqual(expected);
  if (!/quo|ideal/i.test(text))
    return expect(readRingMatrix(text, { m: 1, k: 2 }).code.ring).toMatchObject({ m: 1, k: 2 });
  expect(() => readRingMatrix(text, { k: 2 })).toThrow('the file has k = 3');
  expect(() => readRingMatrix(text, { m: 1 })).toThrow('the file has m = 2');
});

test.each([
  ...[' - u', ' + 1'].flatMap((rest) => QUOTIENTS('2', rest)),
  ...[
    'Z4-linear code',
    'over $\\mathbb{Z}_{4}$',
    '# over ℤ₈',
    'A code over Z/4Z',
    'Z2Z4-additive',
    'Entries mod 4',
    'R := Integers(4);',
    'R = IntegerModRing(4)',
    'R := GaloisRing(4, 2);',
    'Z4 + uZ4 with u^2 = 0',
    'F3 + uF3',
    'F2 + vF2',
    'F2 + uF2 + vF2 + uvF2',
    'F2 + uF2, u^2 = u',
    'F2[u,v]/(u^2, v^2)',
    'F2[u]/(u(u+1))',
  ].map((title) => `${title}\n1 1 0\n0 1 1`),
])('the ring of %j is refused', (text) => {
  expect(() => readRingMatrix(text)).toThrow(/is not supported|ring of integers/);
});

test('a ring is refused, or needs k, where the text does not settle it', () => {
  expect(() => readRingMatrix('Over F2[u]/(u^k)\n1 u 1')).toThrow('give k');
  expect(readRingMatrix('Over F2[u]/(u^k)\n1 u 1', { k: 4 }).code.dimension).toBe(4);
  expect(() => readRingMatrix('Over F2 + uF2, as good as over Z4\n1 u 1')).toThrow('another ring');
});

test('the modulus and the name of its root are obeyed', () => {
  const text =
    'F.<b> = GF(8, modulus=x^3+x^2+1)\nR.<u> = F[].quotient(u^2)\nG = matrix(R, [[1, b, u*b^3]])';
  const ring = { modulus: 'a^3 + a^2 + 1' };
  expect(readRingMatrix(text).code.toJSON()).toEqual(ringLinearCode(ring, '1, w, u*w^3').toJSON());
  expect(() => readRingMatrix(text, { modulus: 'a^3 + a + 1' })).toThrow('the file has modulus');
});

const read = (text: string, options?: MatrixOptions) =>
  readMatrixFile(text, options).matrix.toArray();

test.each([
  'Generator matrix of the dual code',
  '# a basis for $C^\\perp$',
  'Dual code, generator matrix:',
  'Generator matrix (parity check matrix of the simplex code)',
  'Parity-check matrix, not the generator matrix',
  '> MinimumWords(C);',
  'gap> MinimumWeightWords(C);',
  '> Words(C, 2);',
])('the title %j is refused with the lines that settle it', (title) => {
  const text = `${title}\n1 1 0 0\n0 0 1 1`;
  expect(() => read(text)).toThrow(expect.objectContaining({ line: 1, lines: [2, 3] }));
  expect(read(text, { lines: [2, 3] })).toHaveLength(2);
});

test('a code that a script makes of some words is another code', () => {
  const script = 'C := LinearCode<GF(2), 5 | [1,1,0,0,0], [0,0,1,1,1]>;\n';
  expect(read(`${script}MinimumWords(C);`)).toHaveLength(2);
  for (const rest of [
    'D := sub<C | MinimumWords(C)>;',
    'S := MinimumWords(C);\nD := LinearCode(S);',
  ])
    expect(() => read(`${script}${rest}\nMinimumDistance(D);`)).toThrow('may change the matrix');
});

test.each([
  '> C := LinearCode<GF(4), 3 |\n>   [1,0,w],\n>   [0,1,w^2]>;',
  '> C := LinearCode<GF(4), 3 |\n> [1,0,w],\n> [0,1,w^2]\n> >;\n> MinimumDistance(C);',
  '> G := Matrix(GF(4), 2, 3, [\n> 1,0,w,\n> 0,1,w^2]);',
  '1 0 w\n0 1 W',
  '$\\left( 1, 0, w \\right)$\n$\\left( 0, \\quad 1, W \\right)$',
  '$\\left( 1, 0, w \\right)$ \\\\\n$\\left( 0, \\quad 1, W \\right)$ \\\\',
  '$1$ & $0$ & $w$ \\\\\n$0$ & $1$ & $W$ \\\\',
  '3 2 4\n2 2\n1 1 2\n2 2\n1 1 0 0\n2 1 0 0\n1 2 2 3\n1 1 3 2\n2 1 3 3',
  '3 2\n2 2\n1 1 2\n2 2\n1 1\n2 1\n1 2 2 3\n1 1 3 2\n2 1 3 3',
])('%j over GF(4)', (text) => {
  expect(read(text, { m: 2 })).toEqual([
    [1, 0, 2],
    [0, 1, 3],
  ]);
});

test('the entries of an alist must agree, and past GF(4) may be exponents', () => {
  const alist = (q: number, entry: number) =>
    `3 2 ${q}\n2 2\n1 1 2\n2 2\n1 1\n2 1\n1 2 2 3\n1 1 3 2\n2 1 3 ${entry}`;
  expect(() => read(alist(8, 3))).toThrow('bit patterns or exponents');
  expect(() => read(alist(4, 2))).toThrow('disagree');
  expect(() => read(alist(4, 0))).toThrow('nonzero element');
});

test.each([
  ['int G[2][4] = {1,1,0,0,0,0,1,1};', 'array of C'],
  ['int G[] = {\n1,1,0,0,\n0,0,1,1\n};', 'array of C'],
  ['static const uint8_t g[] = {0x0f, 0x33, 0x55};', 'array of C'],
  ['LIBRARY c;\nc = seq(2, 2, 4, seq(\n1,1,0,0,\n0,0,1,1\n));\nFINISH;', "Leon's"],
  ['1 1 1\n1 2 1\n2 3 1\n2 4 1\n', 'nonzero entries'],
  ['2 4 4\n1 1 1\n1 2 1\n2 3 1\n2 4 1\n', 'nonzero entries'],
  ['2 4 M\n1 1 1\n1 2 1\n2 3 1\n0 0 0\n', 'nonzero entries'],
  ['  (0, 0)\t1\n  (0, 1)\t1\n  (1, 2)\t1\n', 'nonzero entries'],
])('%j is refused as what it is', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
  expect(() => readRingMatrix(text)).toThrow(cause);
});
