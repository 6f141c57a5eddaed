import { expect, test } from 'vitest';
import { printed, records, refusal } from './harness.js';

const FIVE = '1 0 1 a a; 0 1 a a 1';
const HEXACODE = '1 0 0 1 a a; 0 1 0 a 1 a; 0 0 1 a a 1';

// From the reference counts of chain-ring-ideals.
test('counts name their settings', async () => {
  expect(await records('count self-orthogonal --length 6 --twist 1+u')).toMatchObject([
    { count: '9', twist: '1 + u' },
  ]);
  expect(await printed('count lcd --length 15 -m 2 -k 1 --hermitian')).toMatch(
    /Hermitian LCD[^]* 64 /,
  );
});

test.each(['json', 'csv'])('both settings travel through %s', async (format) => {
  const ring = '--length 6 -m 2 --twist a+a*u --hermitian';
  const listed = await printed(
    `list cyclic ${ring.replace('a+a*u', 'a')} --limit 5 --format ${format}`,
  );
  const given = await printed(`info ${ring} "x^2 + u" --format ${format}`);
  for (const text of [listed, given]) {
    const measured = await printed(`weights --input - --up-to 1 --format ${format}`, text);
    expect(await records('info --input -', measured)).toEqual(
      await records('info --input -', text),
    );
    expect((await records('info --input -', text))[0]).toMatchObject({
      hermitian: true,
      twist: expect.stringContaining('a'),
    });
  }
});

test('a printed constacyclic code reads back with its twist', async () => {
  const [, code] = /^code +(.*)$/m.exec(await printed('info --length 6 --twist 3 "x + 1"')) ?? [];
  expect(await records(`info --length 6 "${code}"`)).toMatchObject([
    { twist: '1 + u', dimension: 11 },
  ]);
});

test('coefficients name a constacyclic code too', async () => {
  expect(await records('info --length 6 --twist 3 --coefficients 11')).toEqual(
    await records('info --length 6 --twist 3 "x + 1"'),
  );
});

test('the [5, 2, 4] code is Hermitian self-orthogonal, and gives [[5, 1, 3]]', async () => {
  expect(await records('info --matrix - -m 2', FIVE)).toMatchObject([{ selfOrthogonal: false }]);
  expect(await records('info --matrix - -m 2 --hermitian', FIVE)).toMatchObject([
    { selfOrthogonal: true },
  ]);
  const plain = await printed('distance --matrix - -m 2 --format json', FIVE);
  const marked = await printed('distance --matrix - -m 2 --hermitian --format csv', FIVE);
  expect(await printed('quantum --input - --hermitian', plain)).toContain('[[5, 1, 3; 0]]');
  expect(await records('quantum --input -', marked)).toMatchObject([
    { q: 2, codes: [{ dimension: 0 }, { dimension: 1, ebits: 0, exact: { distance: 3 } }] },
  ]);
});

test('a group of order 29 keeps a Hermitian self-dual [30, 15, 12] code', async () => {
  const family = 'self-dual -m 2 -k 1 --length 30 --hermitian --group 29+1';
  const found = await printed(
    `search ${family} --min-distance 12 --limit 1 --seed 1 --threads 1 --format json`,
  );
  expect(await records('info --input -', found)).toMatchObject([
    { selfDual: true, hermitian: true },
  ]);
  expect(await records('distance --input - --threads 1', found)).toMatchObject([{ distance: 12 }]);
});

test('the hexacode has 1080 monomial automorphisms, and 60 permutations', async () => {
  const [monomial] = await records('group --matrix - -m 2 --monomial', HEXACODE);
  expect(monomial).toMatchObject({ order: '1080', canonical: expect.stringMatching(/^m1:/) });
  expect(await refusal('sample linear --length 6 --group -', JSON.stringify(monomial))).toContain(
    'without --monomial',
  );
  const both = `${HEXACODE}\n\n1 0 0 1 1 1; 0 1 0 1 a a^2; 0 0 1 1 a^2 a`.replaceAll('; ', '\n');
  expect(await records('classify --matrix - -m 2 --monomial', both)).toMatchObject([
    { size: '2', order: '1080', canonical: monomial.canonical },
  ]);
  expect(await records('classify --matrix - -m 2', both)).toHaveLength(2);
});

test('the text of a group over GF(4) reads back whole', async () => {
  const text = await printed('group --length 5 -m 2 -k 1 --hermitian "x^2 + a x + 1"');
  for (const saved of [text, Buffer.from(`\ufeff${text}`, 'utf16le')]) {
    expect(
      await records('sample linear --length 5 -m 2 -k 1 --group - --seed 1', saved),
    ).toMatchObject([{ groupOrder: 10 }]);
  }
});

test.each([
  ['count lcd --length 6 --hermitian', 'needs an even m'],
  ['quantum --matrix - --hermitian', 'needs an even m'],
  ['count self-dual --length 6 -m 2 --twist a', 'has another twist'],
  ['count cyclic --length 6 -k 3 --twist 1+u --by hull-dimension', 'has another twist'],
  ['count self-dual --length 8 -m 2 --hermitian --form double-circulant', 'as a group'],
  ['quantum --length 3 -m 2 --hermitian --binary x+1', 'no Hermitian product'],
  ['factor --length 6 --twist y', '--twist'],
])('%s is refused', async (line, cause) => {
  expect(await refusal(line, '1 1')).toContain(cause);
});
