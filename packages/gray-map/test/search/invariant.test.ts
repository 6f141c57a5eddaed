import { firstOf } from '@chainring/test-support/brute-force';
import { readJsonLines } from '@chainring/test-support/reference';
import { describe, expect, test } from 'vitest';
import {
  classify,
  grayImage,
  invariantCodes,
  minimumDistance,
  searchFamily,
  selfDualCirculantCodes,
  selfDualType,
} from '../../src/index.js';
import { TUNING } from '../../src/runtime/options.js';
import {
  distances,
  expectedFrom,
  expectSameOnThreadsAndShards,
  expectWitnesses,
  histograms,
  inPieces,
  lines,
  measureAll,
  outcome,
} from './plain.js';

const threads = 1;

// The kernel walks by itself, so this also compares its draws with those of `samples`.
describe.each([
  ['self-dual', { k: 1, length: 30 }, '14+14+2', {}],
  ['self-dual', { length: 12 }, 'S3', {}],
  ['self-dual', { m: 2, k: 1, length: 12 }, '5+5+1+1', { binary: true }],
  ['self-orthogonal', { k: 3, length: 7 }, '3+3+1', {}],
  ['dual-containing', { m: 2, length: 6 }, '3+3', {}],
  ['lcd', { k: 1, length: 21 }, '3*7', {}],
  ['linear', { m: 3, k: 1, length: 9 }, '4+4+1', {}],
  ['linear', { m: 3, k: 1, length: 14, twist: 'a' }, '7+7', {}],
  ['linear', { m: 2, k: 1, length: 14, twist: 'a' }, '6+6+2', { binary: true }],
  ['dual-containing', { m: 2, k: 1, length: 18, twist: 'a', hermitian: true }, '9+9', {}],
  ['self-dual', { length: 14, twist: '1+u' }, '6+6+2', {}],
])('%s over %o under %s', (name, ring, group, options) => {
  test('a search equals measuring each sample', { tags: 'slow' }, async () => {
    const family = invariantCodes(name, ring, group);
    const measured = await measureAll(firstOf(200, family.samples({ seed: 4 })), options);
    const goal = { ...options, threads, random: { count: 200, seed: 4 } };
    const best = await searchFamily(family, goal);
    expect(distances(best)).toEqual(expectedFrom(measured).best);
    expectWitnesses(best.best, options);
    const all = await searchFamily(family, { ...goal, all: true, minDistance: 3 });
    expect(lines(all.codes)).toEqual(lines(measured.filter(({ distance }) => distance >= 3)));
    const hulls = await searchFamily(family, {
      ...goal,
      histogram: true,
      hullDimensions: [0, 6, 12],
    });
    expect(histograms(hulls)).toEqual(
      expectedFrom(measured.filter(({ hull }) => [0, 6, 12].includes(hull))).counts,
    );
  });
});

describe.each([
  [
    'a limit',
    invariantCodes('self-dual', { k: 1, length: 42 }, '6*7'),
    { minDistance: 8, limit: 40 },
  ],
  [
    'a count',
    invariantCodes('self-dual', { k: 1, length: 50 }, '7*7+1'),
    { random: { count: 3000 } },
  ],
  ['auto', invariantCodes('self-dual', { k: 1, length: 18 }, 'auto'), { random: { count: 6000 } }],
  [
    'a form',
    selfDualCirculantCodes({ length: 20 }, 'four-circulant'),
    { minDistance: 8, limit: 40 },
  ],
])('a search with %s', (_, family, goal) => {
  const options = { ...goal, random: { ...goal.random, seed: 7 } };

  test('is the same on any threads, shards and interruptions', { tags: 'slow' }, async () => {
    const whole = await expectSameOnThreadsAndShards(family, options);
    expect([whole.best.length, whole.codes.length]).toEqual([1, goal.limit ?? 0]);
    const given = [];
    const onCode = goal.limit && (({ code, index }) => void given.push(`${index} ${code}`));
    expect(outcome((await inPieces(family, { ...options, onCode })).at(-1))).toEqual(whole);
    expect(given).toEqual(whole.codes);
  });
});

test.each(['I', 'II'])('type %s gives only that type', async (type) => {
  const family = invariantCodes('self-dual', { length: 12 }, '4*3');
  const { codes } = await searchFamily(family, { type, limit: 30, random: { seed: 1 }, threads });
  expect([...codes].map(({ code }) => selfDualType(code))).toEqual(Array(30).fill(type));
});

test('a self-dual [62, 31, 12] code is found and proven', async () => {
  const family = invariantCodes('self-dual', { k: 1, length: 62 }, '30+30+2');
  const { best } = await searchFamily(family, {
    minDistance: 12,
    limit: 1,
    random: { seed: 1 },
    threads,
  });
  expect((await minimumDistance(grayImage(best[0].code).generatorMatrix)).distance).toBe(12);
});

test.each(['11+11+1+1', 'auto'])(
  'endless draws under %s end at the first Golay code, and are refused if they are to beat it',
  { tags: 'slow' },
  async (group) => {
    const family = invariantCodes('self-dual', { k: 1, length: 24 }, group);
    const options = { random: { seed: 1 }, threads, timeout: Infinity };
    const { best, finished } = await searchFamily(family, options);
    const first = await searchFamily(family, {
      ...options,
      threads: 2,
      [TUNING]: { workers: true },
    });
    expect([finished, best[0].distance, best[0].index]).toEqual([true, 8, first.best[0].index]);
    await expect(searchFamily(family, { ...options, minDistance: 10, limit: 1 })).rejects.toThrow(
      'the Griesmer bound is 8',
    );
  },
);

describe('classify', () => {
  const figures = ({ classes }) =>
    classes.map(({ index, size, canonical, representative }) => [
      index,
      size,
      canonical,
      String(representative),
    ]);

  test('finds the seven self-dual codes of length 16', { tags: 'slow' }, async () => {
    const family = invariantCodes('self-dual', { k: 1, length: 16 }, '4*3+4*1');
    const codes = firstOf(150, family.samples({ seed: 1 }));
    const result = await classify(family, { random: { count: 150, seed: 1 }, threads });
    expect(figures(result)).toEqual(figures(await classify(codes, { threads })));
    const any = invariantCodes('self-dual', { k: 1, length: 16 }, 'auto');
    const { classes } = await classify(any, { random: { count: 400, seed: 1 }, threads });
    // Pless, "A classification of self-orthogonal codes over GF(2)", 1972.
    expect(
      classes
        .map((each) => each.selfDualType)
        .sort()
        .join(' '),
    ).toBe('I I I I I II II');
  });

  test('with a limit is the same after interruptions', { tags: 'slow' }, async () => {
    const family = invariantCodes('self-dual', { k: 1, length: 30 }, '6*5');
    const options = { minDistance: 6, limit: 60, type: 'I', random: { seed: 2 }, threads };
    const whole = await classify(family, options);
    expect(whole.classes.reduce((sum, { size }) => sum + size, 0n)).toBe(60n);
    let result;
    for (let timeout = 0.002; !result?.finished; timeout *= 1.3) {
      const resume = result && JSON.parse(JSON.stringify(result.state));
      result = await classify(family, { ...options, resume, timeout });
    }
    expect(figures(result)).toEqual(figures(whole));
    await expect(classify(family, { ...options, limit: 61, resume: result.state })).rejects.toThrow(
      /limit 60, not 61/,
    );
  });
});

// Stopped searches as this format was first written, with their codes. Later draws may differ.
test.each(readJsonLines(new URL('fixtures/search-version-3.jsonl', import.meta.url)))(
  'a checkpoint of version 3 under $state.search.group resumes',
  async ({ state, codes }) => {
    const { group, minDistance, limit, type, family: name } = state.search;
    expect([state.version, state.pending.length > 0]).toEqual([3, true]);
    const result = await searchFamily(invariantCodes(name, state.search, group), {
      minDistance,
      limit,
      type,
      threads,
      resume: state,
    });
    const found = [...result.codes].map(({ index, code }) => `${index} ${code}`);
    const kept = state.orbits.length;
    expect([found.slice(0, kept), found.length]).toEqual([codes.slice(0, kept), limit]);
  },
);
