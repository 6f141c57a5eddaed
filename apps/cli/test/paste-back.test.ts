// Whatever is printed as a code is read back as that code, and the text of a user stays text.
import { readRecords } from '@chainring/gray-map/formats';
import { expect, test } from 'vitest';
import { chainring, parseLines, printed, records } from './harness.js';

const recordOf = (code: string, input?: string) => printed(`dual ${code} --format json`, input);

/** The last cell of each row of a table. */
function cellsOf(table: string, format: string): string[] {
  const cell = format === 'latex' ? /^(?:\d+ & )+(.*) \\\\$/gm : /^ *(?:\d+ +)+(.*)$/gm;
  return Array.from(table.matchAll(cell), (match) => match[1]);
}

test.each([
  ['cyclic', '--length 14', ['generators', 'factored', 'components']],
  ['cyclic', '--length 4 -m 2 -k 3', ['generators', 'factored', 'components']],
  ['cyclic', '--length 12 -m 2', ['generators', 'factored', 'components']],
  ['self-dual', '--length 62', ['generators', 'factored', 'components']],
  ...['double-circulant', 'four-circulant', 'bordered-double-circulant'].flatMap((form) =>
    ['4', '4 -m 3', '8 -m 2', '12 -k 3', '12 -m 3', '100'].map(
      (ring) => ['self-dual', `--length ${ring} --form ${form}`, ['generators']] as const,
    ),
  ),
  ['self-dual', '--length 16 --form four-circulant --twist 3', ['generators']],
  ['self-dual', '--length 6 -m 3 --form double-circulant --twist 3', ['generators']],
] as const)('the tables of %s codes with %s', async (family, ring, shows) => {
  const sample = `sample ${family} ${ring} --seed 1 --limit 3`;
  const records = await printed(`${sample} --format json`);
  const expected = (await recordOf('--input -', records)).split(/(?<=\n)/);
  expect(await recordOf('--input -', await printed(`${sample} --format csv`))).toBe(
    expected.join(''),
  );
  const untwisted = ring.replace(' --twist 3', '');
  for (const show of shows) {
    for (const format of ['text', 'latex']) {
      const shown = family === 'cyclic' || shows.length > 1 ? `--show ${show}` : '';
      const table = await printed(`${sample} ${shown} --format ${format}`);
      const cells = cellsOf(table, format);
      expect(cells, table).toHaveLength(3);
      for (const [at, cell] of cells.entries()) {
        expect(await recordOf(`${untwisted} "${cell}"`), cell).toBe(expected[at]);
        if (format !== 'text' || !ring.includes('--form')) continue;
        // The name gives the form and the rows the length, with or without quotes.
        const scalars = untwisted.replace(/--(?:length|form) \S+/g, '');
        expect(await recordOf(`${scalars} ${cell}`), cell).toBe(expected[at]);
      }
    }
  }
});

test.each([
  ['', 6, '"11u | 1u0; uu0 | 0uu"'],
  ['', 4, '"11u0; uu00"'],
  ['', 4, '--twist 3 uu00'],
  ['-m 2', 4, '"1A | 0F"'],
  ['-m 3', 6, '"1 9 33 | 0 2 60; 2 2 0 | 0 8 8"'],
])('a quasi-cyclic code and its dual with %s --length %i %s', async (scalars, length, rows) => {
  const code = `${scalars} --length ${length} --form quasi-cyclic ${rows}`;
  const [, own, dual] = /code +(.*)\ndual +(.*)/.exec(await printed(`dual ${code}`)) ?? [];
  const record = await recordOf(code);
  expect(await recordOf(`${scalars} "${own}"`)).toBe(record);
  expect(await recordOf(`${scalars} ${own}`)).toBe(record);

  const expected = await recordOf('--input -', record);
  const latex = await printed(`dual ${code} --format latex`);
  for (const text of [`"${dual}"`, dual, `"${latex}"`])
    expect(await recordOf(`${scalars} ${text}`), text).toBe(expected);
  for (const text of [dual, latex])
    expect(await recordOf(`${scalars} --ring-matrix -`, text), text).toBe(expected);
  for (const format of ['magma', 'sage']) {
    const script = await printed(`dual ${code} --format ${format}`);
    expect(await recordOf('--ring-matrix -', script), script).toBe(expected);
  }
});

test.each([
  'uu100301, u330uu13',
  '"uu100301, u330uu13"',
  '"uu100301 & u330uu13 \\\\"',
  '"$(u,u,1,0,0,3,0,1)$ & $\\left( u,3,3,0,u,u,1,3\\right)$"',
  '"(u,u,1,0,0,3,0,1) \\quad (u,3,3,0,u,u,1,3)"',
  '"u,u,1,0,0,3,0,1," "u,3,3,0,u,u,1,3"',
])('the first rows %s', async (rows) => {
  const expected = await recordOf('--form four-circulant --length 32 uu100301 u330uu13');
  expect(await recordOf(`--form four-circulant ${rows}`)).toBe(expected);
});

test.each([
  ['--form quasi-cyclic --length 15 "1, 07, 13"', '"1 | x^2 + x + 1 | x^3 + x + 1"'],
  ['--form quasi-cyclic --length 15 "1 7 13"', '"1 | x^2 + x + 1 | x^3 + x + 1"'],
  ['--form four-circulant --length 16 "13, 1"', '1101 1000'],
  ['--length 7 13', '"x^3 + x + 1"'],
])('octal generators in %s', async (octal, rows) => {
  const flags = /^.*--length \d+/.exec(octal)?.[0];
  expect(await recordOf(`--integers octal ${octal}`)).toBe(await recordOf(`${flags} ${rows}`));
});

test.each([
  ['--form double-circulant "four-circulant 10, 00"', 'has the form four-circulant'],
  ['--form four-circulant --twist 1 "10, 00 with twist 3"', 'has the twist 3'],
  ['--form four-circulant --length 8 "1, u"', 'got 1 row'],
  ['--form double-circulant "x + 1"', 'give --length N'],
  ['--form quasi-cyclic 110 101', 'give --length N'],
  ['--length 7 --integers octal 18', 'digits from 0 to 7'],
  ['--length 7 "⟨f4⟩"', 'no factor f4'],
  ['--length 7 "⟨u⟩ ⟨1⟩"', 'each needs a component'],
  ['--length 7 "f2 f1"', 'a paper may number them otherwise'],
])('%s is not read in silence', async (code, message) => {
  expect((await chainring(`dual ${code}`)).stderr).toContain(message);
});

test.each([
  '=1+1',
  '+1',
  '-1+1',
  '@SUM(A1)',
  '\t=1',
  ' =1',
  "'=1",
  "'tis",
  'a;=1',
  'a\r=1',
  'a\n=1,"b"',
  '\x1b[2J\x9b\\u0041',
])('the family %j stays text', async (family) => {
  const record = JSON.stringify({ length: 3, generators: ['u'], family });
  for (const format of ['text', 'latex', 'json', 'csv']) {
    const output = await printed(`classify --input - --format ${format}`, record);
    expect(output).not.toMatch(/[^\P{Cc}\n]/u);
    if (format === 'text' || format === 'latex') continue;
    if (format === 'csv')
      expect(output.replace(/(")([^"]?)[^"]*"/g, '$2')).not.toMatch(/[,;\n]\s*[-=+@]/);
    const families = [];
    for await (const { fields } of readRecords(output)) families.push(fields.family);
    expect(families).toEqual([family]);
  }
});

test('a result keeps the fields of its record, but nothing that was computed', async () => {
  const own = { id: 7, note: 'mine', family: 'self-dual', index: '4' };
  const record = { length: 6, generators: ['x^3 + 1 + u'], ...own };
  const [plain] = await records('info --input -', JSON.stringify(record));
  expect(plain).toMatchObject(own);
  for (const command of [
    'distance',
    'weights --shadow',
    'group',
    'quantum',
    'decode --word 111111',
  ]) {
    const result = await printed(`${command} --input - --format json`, JSON.stringify(record));
    expect(parseLines(result)).toMatchObject([own]);
    expect(await records('info --input -', result)).toEqual([plain]);
  }
  for (const command of ['matrix', 'words --up-to 12', 'encode --message 111111'])
    expect((await records(`${command} --input -`, JSON.stringify(record)))[0]).toMatchObject(own);
  for (const command of ['dual', 'derive extend']) {
    const [other] = await records(`${command} --input -`, JSON.stringify(record));
    expect([other.id, other.index]).toEqual([7, undefined]);
  }
});

test.each([
  ['-m 2 -k 1', 'a'],
  ['-m 2 -k 2', 'a'],
  ['-k 2', '1+u'],
  ['-m 3 -k 2', 'a+u'],
])('a code with %s under a group with the twist %s', async (scalars, twist) => {
  const sample = `sample linear ${scalars} --length 6 --group 3+3 --twist ${twist} --seed 1`;
  const info = (code: string, input?: string) => printed(`info ${code} --format json`, input);
  const json = await printed(`${sample} --format json`);
  const { ringMatrix, group, twist: stored } = JSON.parse(json);
  expect(stored).toBeGreaterThan(1);
  const text = (await printed(sample)).trim().split('  ').at(-1);
  const [latex] = cellsOf(await printed(`${sample} --format latex`), 'latex');
  for (const read of [
    await info('--input -', json),
    await info('--input -', await printed(`${sample} --format csv`)),
    await info(`${scalars} --length 6 "${text}"`),
    await info(`${scalars} --length 6 "${latex}"`),
  ])
    expect(JSON.parse(read)).toMatchObject({ ringMatrix, group, twist: stored });
  for (const format of ['gap', 'magma', 'sage'])
    expect(await printed(`${sample} --format ${format}`)).not.toMatch(/^H :?=/m);
});
