import { expect, test } from 'vitest';
import { KnownEnumerators } from '../../src/io/records/known-enumerators.js';
import { selfDualEnumerator } from '../../src/index.js';

/** A code with W68,2. */
const codeWith = (beta, gamma) => ({
  length: 68,
  ...selfDualEnumerator(68, [
    1,
    ...Array(11).fill(0),
    442 + 4 * beta,
    0,
    14960 - 8 * beta - 256 * gamma,
  ]),
});

test.each([
  'enumerator,beta,gamma\n"W68,2",40,0\n"W64,2",41,\n',
  '# mine\r\nEnumerator, β, γ, source\r\nW68,2, 40, 0, a paper\r\nW68,1, 41, 0\r\n',
  'gamma;beta;enumerator\n0;40;$W_{68,2}$',
  'A12,A14\n602,14640',
  'sep=;\nMy list\na12;A14;note\n602.0;14640;"two\nlines"\n;;\n',
  'length\tA_{12}\tA_{14}\n68\t602\t14640\n66\t606\t14632',
  'length,distance,wordsAtD,wordsAtDPlus1,wordsAtDPlus2\n68,12,602,,14640',
  'weight,count,code\n0,1,1\n10,4,1\n12,606,1\n0,1,2\n12,602,2\n14,14640,2',
  '{"length":68,"weights":{"12":"602","14":"14640"}}\n{"length":68,"weights":{"10":"1"}}',
  '[{"length":68,"enumerator":{"name":"W68,2","beta":40,"gamma":0,"equations":[]}}]',
])('%j lists β = 40, γ = 0 and not its neighbours', (text) => {
  const list = new KnownEnumerators(text);
  const codes = [codeWith(40, 0), codeWith(41, 0), codeWith(40, 1)];
  expect(codes.map((code) => list.has(code))).toEqual([true, false, false]);
});

test.each([
  ['beta,gamma\n40,0', 'line 1: a list of known codes is'],
  ['', 'a list of known codes is'],
  ['enumerator,beta\n"W68,2",40', 'line 2: gamma must be a whole number; got ""'],
  ['enumerator,beta,gamma\n\n"W68,3",40,0', 'line 3: "W68,3" is no name'],
  ['enumerator,alpha\n"W54,1",23', 'W54,1 has beta, but alpha is given'],
  ['A12,A14\n602,14,640', 'more cells than the header'],
  ['{"length":68,"distance":12}', 'neither the name of an enumerator nor a count'],
])('%j is refused', (text, message) => {
  expect(() => new KnownEnumerators(text)).toThrow(message);
});

test('a list needs counts up to its greatest weight', () => {
  expect(new KnownEnumerators('A12,A14\n602,14640').maxWeight).toBe(14);
});
