/** @module-tag slow */
// What users stored with each release still opens: records, indices, canonical strings and checkpoints.
import { cpSync, existsSync } from 'node:fs';
import { readJsonLines } from '@chainring/test-support/reference';
import { afterAll, describe, expect, test } from 'vitest';
import { chainring, parseLines, printed, records, refusal, weightOf } from './harness.js';
import { scratchDirectory } from './installed.js';

const { cwd, path, remove } = scratchDirectory();
cpSync(new URL('fixtures/released', import.meta.url), cwd, { recursive: true });
afterAll(remove);

const RING = ['m', 'k', 'length', 'modulus', 'twist', 'hermitian'];
const CODE = [...RING, 'generators', 'form', 'firstRows', 'ringMatrix', 'group'];
const only = (fields, results) =>
  results.map((each) =>
    Object.fromEntries(Object.entries(each).filter(([key]) => fields.includes(key))),
  );

async function expectRecordsToOpen(jobs) {
  const codes = jobs
    .flatMap(({ results }) => results)
    .filter((record) => record.generators ?? record.firstRows ?? record.ringMatrix);
  expect(codes.length).toBeGreaterThan(40);
  expect(await records('info --input -', JSON.stringify(codes))).toMatchObject(only(CODE, codes));
}

/** Merges a finished shard, a resumed one and a new one. */
async function merged(line, stem, run = records) {
  const file = (shard) => `"${stem}.shard-${shard}"`;
  for (const shard of [2, 3])
    await printed(`${line} --shard ${shard}/3 --checkpoint ${file(shard)}`);
  return run(`merge ${[1, 2, 3].map(file).join(' ')}`);
}

describe.each(['2ab0cfc', '25349de'])('the release %s', (release) => {
  const [commands, searches] = ['commands', 'searches'].map((name) =>
    readJsonLines(path(`${release}/${name}.jsonl`)),
  );

  test.each(commands.filter(({ results: [first] }) => first.index ?? first.canonical))(
    '$line has the same indices and canonical strings',
    async ({ line, results }) => {
      expect(await records(line)).toMatchObject(only([...CODE, 'index', 'canonical'], results));
    },
  );

  test('the records open as the same codes', () => expectRecordsToOpen([...commands, ...searches]));

  describe.each(searches)('$line', ({ name, line, results }) => {
    const stem = path(`${release}/${name}`);
    const expectResults = (found) => {
      expect(found).toMatchObject(
        only([...CODE, 'index', 'distance', 'proven', 'histogram'], results),
      );
      if (line.includes('--all')) return;
      for (const { witness, distance } of found) expect(weightOf(witness)).toBe(distance);
    };

    test('resumes from its checkpoint', async () => {
      expectResults(await records(`${line} --checkpoint "${stem}.checkpoint"`));
    });

    test('merges its shards', async () => {
      // Those shards counted each orbit of cyclic codes elsewhere than a shard that starts today.
      const isMixed = /--histogram|--all/.test(line) && !/--form|--random/.test(line);
      if (isMixed) expect(await merged(line, stem, refusal)).toContain('by an earlier release');
      else expectResults(await merged(line, stem));
    });
  });
});

describe('the release 752b848', () => {
  const jobs = ['searches', 'classifications'].flatMap((name) =>
    readJsonLines(path(`752b848/${name}.jsonl`)),
  );
  const codesOf = (results) => only([...CODE, 'dimension', 'distance', 'canonical'], results);

  function expectAsGood(found, stored) {
    for (const { dimension, distance } of stored) {
      const distances = found
        .filter((code) => code.dimension === dimension)
        .map((code) => code.distance);
      expect(Math.max(...distances)).toBeGreaterThanOrEqual(distance);
    }
  }

  test('the records open as the same codes', () => expectRecordsToOpen(jobs));

  describe.each(jobs)('$line', ({ name, line: given, stopped, results }) => {
    const stem = path(`752b848/${name}`);
    const line = given.replace('start.txt', `"${path('752b848/start.txt')}"`);
    // Under a group, the draws that follow the stored ones may differ from those of the release.
    const hasSameDraws = !line.includes('--group');

    test(
      'gives back the stored codes, and finishes with codes at least as good',
      { tags: name.startsWith('auto') ? ['slow'] : [] },
      async () => {
        const resume = `${line} --checkpoint "${stem}.checkpoint"`;
        const { stdout, stderr } = await chainring(`${resume} --timeout 0 --format json`);
        expect([stderr, codesOf(parseLines(stdout))]).toEqual(['', codesOf(stopped)]);

        const found = await records(resume);
        expectAsGood(found, stopped);
        if (hasSameDraws) expect(found).toMatchObject(results);
        else if (/--all|--limit|classify/.test(line))
          expect(codesOf(found)).toEqual(expect.arrayContaining(codesOf(stopped)));
        if (line.includes('--limit')) expect(found).toHaveLength(results.length);
      },
    );

    if (!existsSync(`${stem}.shard-1`)) return;
    test('merges its shards', async () => {
      const stored = [1, 2].flatMap(
        (shard) => readJsonLines(`${stem}.shard-${shard}`)[0].champions,
      );
      const found = await merged(line, stem);
      expect(stored).not.toEqual([]);
      expectAsGood(found, stored);
      if (hasSameDraws) expect(found).toMatchObject(results);
    });
  });
});

describe.each(readJsonLines(path('626673c/runs.jsonl')))('626673c: $line', (job) => {
  const stem = path(`626673c/${job.name}`);
  const line = job.line.replace(/\w+\.txt/, (file) => `"${path(`626673c/${file}`)}"`);

  test('resumes from its checkpoint', async () => {
    expect(await records(`${line} --checkpoint "${stem}.checkpoint"`)).toMatchObject(job.results);
  });

  test('merges its shards', async () => {
    expect(await merged(line, stem)).toMatchObject(job.results);
  });
});
