import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { chainring, parseLines, printed, records, refusal, weightOf } from './harness.js';
import { scratchDirectory } from './installed.js';

const { path, remove } = scratchDirectory();
afterAll(remove);

/** Saves what a command prints, and gives the name of the file for a command line. */
async function saved(name: string, line: string): Promise<string> {
  writeFileSync(path(name), (await chainring(line)).stdout);
  return `"${path(name)}"`;
}

describe('search', () => {
  test('proves the best self-dual code of length 30', async () => {
    const found = await records('search self-dual --length 30 --histogram');
    expect(found).toMatchObject([{ dimension: 30, distance: 8, proven: true }]);
    expect(found[0].histogram).toEqual({ 2: '3', 4: '852', 6: '18', 8: '72' });
    expect(weightOf(found[0].witness)).toBe(8);
  });

  test('agrees with a listing under its filters, with --binary', async () => {
    const family = 'cyclic --length 6 -m 2 --binary';
    const listed = await printed(`list ${family} --with distance --format json`);
    const described = await records('info --input -', listed);
    const best = new Map<number, number>();
    parseLines(listed).forEach(({ dimension, distance }, at) => {
      const passes =
        [4, 6, 8, 14].includes(dimension) &&
        distance >= 4 &&
        Number(described[at].hullDimension) <= 2;
      if (passes) best.set(dimension, Math.max(distance, best.get(dimension) ?? 0));
    });
    const filters = '--dimension 4..8:2,14 --hull-dimension 0..4 --min-distance 4';
    const found = await printed(`search ${family} ${filters} --format json`);
    expect(best.size).toBeGreaterThan(1);
    expect(new Map(parseLines(found).map((each) => [each.dimension, each.distance]))).toEqual(best);
    expect(parseLines(found)).toMatchObject(
      (await records('distance --input - --binary', found)).map(({ distance }) => ({ distance })),
    );
  });

  test.each([
    ['--random 20 --seed 3', 0, /not exhaustive.*--seed 3/],
    ['--shard 1/2', 0, /only shard 1\/2/],
    ['--timeout 0', 3, /stopped by --timeout/],
  ])('with %s says that it is not proven', async (flags, expected, reason) => {
    const line = `search self-dual --length 14,30 ${flags}`;
    const { status, stdout } = await chainring(line);
    expect(status).toBe(expected);
    expect(/^Not proven.*/m.exec(stdout)?.[0]).toMatch(reason);
    expect(stdout).not.toMatch(/^Proven| yes /m);
    expect((await chainring(`${line} --format json`)).stdout).not.toContain('"proven":true');
  });

  test('tells the one seed that repeats a random search', async () => {
    const line = 'search self-dual --length 14,30 --random 20 --histogram';
    const text = await printed(line);
    expect(await printed(`${line} ${/--seed \d+/.exec(text)?.[0]}`)).toBe(text);
  });
});

describe('merge', () => {
  const search = 'search self-orthogonal --length 14,6 --histogram';
  const shard = (index: number, flags = '') => `${search} --shard ${index}/3 ${flags}`;

  test('gives what one search prints, from text, JSON and a checkpoint', async () => {
    await printed(shard(3, `--checkpoint "${path('third.json')}"`));
    const files = [
      await saved('second.json', shard(2, '--format json')),
      `"${path('third.json')}"`,
      await saved('first.txt', shard(1)),
    ].join(' ');
    for (const format of ['text', 'json', 'csv', 'latex', 'gap']) {
      expect(await printed(`merge ${files} --format ${format}`)).toBe(
        await printed(`${search} --format ${format}`),
      );
    }
  });

  test('refuses a missing, repeated, foreign, unfinished or damaged shard by name', async () => {
    const two = `merge ${await saved('one', shard(1))} ${await saved('two', shard(2))}`;
    const withThird = async (name: string, line: string) =>
      refusal(`${two} ${await saved(name, line)}`);
    expect(await refusal(two)).toMatch(/shard 3\/3 is missing/);
    expect(await withThird('twin', shard(2))).toMatch(/2\/3 is repeated.*twin/);
    expect(await withThird('filtered', shard(3, '--min-distance 4'))).toMatch(
      /filtered is from another search/,
    );
    expect(await withThird('longer', shard(3, '--length 10'))).toMatch(
      /longer is from another search/,
    );
    expect(await withThird('stopped', shard(3, '--timeout 0'))).toMatch(/stopped is unfinished/);
    expect(await withThird('whole', search)).toMatch(/whole holds no stored search/);
    writeFileSync(path('cut'), (await printed(shard(3))).slice(0, -20));
    expect(await refusal(`${two} "${path('cut')}"`)).toMatch(/cut is damaged/);
  });

  test('the records of a shard can be piped on', async () => {
    const output = await printed('search self-dual --length 14 --shard 1/1 --format json');
    expect(await records('info --input -', output)).toMatchObject([{ selfDual: true }]);
  });
});

describe('--checkpoint', () => {
  const search = 'search self-dual --length 14,30 --histogram';

  test('holds a line for each length from the start, and is resumed', async () => {
    const line = `${search} --checkpoint "${path('resumed')}"`;
    expect((await chainring(`${line} --timeout 0`)).status).toBe(3);
    expect(parseLines(readFileSync(path('resumed'), 'utf8'))).toHaveLength(2);
    const plain = await printed(search);
    expect(await printed(line)).toBe(plain);
    // No time is needed any more.
    expect(await printed(`${line} --timeout 0`)).toBe(plain);
  });

  test('for some lengths serves a run over more, with its seed', async () => {
    const line = (lengths) => `search self-dual --length ${lengths} --random 20 --format json`;
    const file = `--checkpoint "${path('grown')}"`;
    const [{ seed }] = parseLines(await printed(`${line('30')} ${file}`));
    const stopped = parseLines((await chainring(`${line('14,30')} ${file} --timeout 0`)).stdout);
    expect(stopped).toMatchObject([{ length: 30 }]);
    expect(await printed(`${line('14,30')} ${file}`)).toBe(
      await printed(`${line('14,30')} --seed ${seed}`),
    );
  });

  test('a damaged or foreign file is refused and left untouched', async () => {
    await printed(`${search} --checkpoint "${path('good')}"`);
    const good = readFileSync(path('good'), 'utf8');
    for (const [contents, flags, message] of [
      [good.slice(0, -30), '', /damaged/],
      [good.replace('"852"', '"853"'), '', /checksum/],
      [`my notes\n${good}`, '', /other text/],
      ['my notes\n', '', /no stored search/],
      ['', '', /no stored search/],
      [good, '--length 14', /another search/],
      [good, '-m 2', /another search/],
      [good, '--shard 1/2', /another search/],
    ] as const) {
      writeFileSync(path('refused'), contents);
      const stderr = await refusal(`${search} ${flags} --checkpoint "${path('refused')}"`);
      expect(stderr).toMatch(message);
      expect(stderr).toContain(path('refused'));
      expect(readFileSync(path('refused'), 'utf8')).toBe(contents);
    }
  });

  test('is not made for a search that is refused, and must be writable', async () => {
    await refusal(`search lcd --length 6,2050 --checkpoint "${path('never')}"`);
    expect(existsSync(path('never'))).toBe(false);
    expect(await refusal(`${search} --checkpoint "${path('no/such')}"`)).toMatch(/cannot write/);
  });
});

test('the link to the code tables names its own row when all rows share a bound', async () => {
  const text = await printed('search cyclic --length 14 --dimension 24,25');
  expect(text).toContain('In every row: length 14; bound 2* Hamming.');
  expect(text).toMatch(/Best known codes, for \[28, 24\]: \S+n=28&k=24\n/);
});

test('a table of best known codes may come on standard input, if nothing else does', async () => {
  const [best] = await records('search self-dual --length 14 --table -', '2,28,14,8,8');
  expect(best.bestKnown).toBe(8);
  expect(await refusal('distance --input - --table -')).toContain('can be read only once');
});
