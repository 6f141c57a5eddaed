// Searches that have a distance to reach in each cell.
import { describe, expect, test } from 'vitest';
import {
  codeFamily,
  derive,
  grayImage,
  invariantCodes,
  readDistanceTable,
  ringLinearCode,
  searchFamilies,
  searchFamily,
  selfDualCirculantCodes,
} from '../../src/index.js';
import { runAtOnce } from '../../src/runtime/run-at-once.js';
import { inheritedBound } from '../../src/search/invariant/parents.js';
import { tailsOver } from '../../src/search/invariant/tails.js';
import { exhaustiveDistance } from '../exhaustive.js';
import {
  distances,
  expectSameOnThreadsAndShards,
  expectWitnesses,
  inPieces,
  outcome,
} from './plain.js';

const threads = 1;
const tableOf = (q, cells) =>
  readDistanceTable(cells.map(([n, k, d]) => [q, n, k, d, n - k + 1].join()).join('\n'));
const linear = (length, m = 1, group = 'auto') =>
  invariantCodes('linear', { m, k: 1, length }, group);
const plainDistance = (code) =>
  exhaustiveDistance({ m: code.ring.m, rows: grayImage(code).generatorMatrix.toArray() });

// Best known parameters, from Brouwer's tables.
const CELLS = {
  1: [
    [19, 7, 8],
    [22, 12, 6],
    [24, 12, 8],
    [25, 11, 8],
    [26, 12, 8],
    [28, 5, 14],
    [33, 11, 11],
    [38, 5, 18],
    [39, 7, 16],
    [40, 16, 12],
  ],
  2: [
    [10, 5, 5],
    [14, 7, 6],
    [16, 3, 12],
    [18, 9, 8],
    [19, 4, 12],
    [20, 8, 9],
  ],
};

test.each([1, 2])(
  'for m = %i each cell is reached, exactly, by a code that its steps rebuild',
  { tags: 'slow' },
  async (m) => {
    const table = tableOf(2 ** m, CELLS[m]);
    const families = CELLS[m].map(([length]) => linear(length, m));
    const kinds = new Set();
    for (const seed of [1, 2]) {
      const results = await searchFamilies(families, {
        minDistance: 'table',
        table,
        random: { seed },
        threads,
      });
      results.forEach(({ best, finished }, at) => {
        const [[n, k, d], [{ code, distance, steps }]] = [CELLS[m][at], best];
        expect([finished, best.length, code.ring.length, code.dimension]).toEqual([true, 1, n, k]);
        expect([distance, plainDistance(code)]).toEqual([d, d]);
        expectWitnesses(best);
        if (!steps) return;
        expect(
          derive(ringLinearCode({ k: 1 }, '1'), JSON.parse(JSON.stringify(steps))).equals(code),
        ).toBe(true);
        expect(runAtOnce(inheritedBound(steps, d))).toBe(d);
        for (const { step } of steps) kinds.add(step);
      });
    }
    expect(kinds.size).toBeGreaterThanOrEqual(m === 1 ? 5 : 3);
  },
);

test.each([2, 4, 8])('the tails over GF(%i) have at least their distances', (q) => {
  for (const { rows, distance, length, dimension } of tailsOver(q).filter(
    (each) => q ** each.dimension < 5000,
  )) {
    expect([rows.length, rows[0].length]).toEqual([dimension, length]);
    expect(exhaustiveDistance({ m: Math.log2(q), rows })).toBeGreaterThanOrEqual(distance);
  }
});

describe.each([
  [
    'targets',
    linear(30),
    {
      minDistance: 'table',
      table: tableOf(2, [
        [30, 6, 14],
        [30, 9, 12],
        [30, 12, 9],
        [30, 15, 8],
      ]),
    },
  ],
  [
    'targets under a named group',
    linear(21, 1, '3*7'),
    {
      minDistance: 'table',
      table: tableOf(2, [
        [21, 6, 8],
        [21, 9, 8],
        [21, 12, 5],
      ]),
    },
  ],
  [
    'targets for a form',
    selfDualCirculantCodes({ length: 20 }, 'four-circulant'),
    { minDistance: 'table', table: tableOf(2, [[40, 20, 8]]) },
  ],
  ['parents and a limit', linear(20), { dimensions: [9], minDistance: 7, limit: 6 }],
  ['parents and no target', linear(25), { dimensions: [12], random: { count: 4000 } }],
])('a search with %s', (_, family, goal) => {
  const options = { ...goal, random: { ...goal.random, seed: 5 } };

  test('is the same on any threads, shards and interruptions', { tags: 'slow' }, async () => {
    const whole = await expectSameOnThreadsAndShards(family, options);
    expect(whole.best.length).toBe(goal.table?.size ?? 1);
    const pieces = await inPieces(family, options);
    expect(outcome(pieces.at(-1))).toEqual(whole);
    const draws = pieces.map(({ covered }) => Number(covered));
    expect(draws).toEqual(draws.toSorted((a, b) => a - b));
  });
});

test('an exhaustive search keeps the cells that reach a table, or beat it', async () => {
  const family = codeFamily('cyclic', { k: 1, length: 15 });
  // The cyclic codes of these dimensions have at best the distances 7, 5, 4 and 3.
  const table = tableOf(2, [
    [15, 5, 7],
    [15, 7, 4],
    [15, 8, 5],
    [15, 11, 3],
  ]);
  const reached = await searchFamily(family, { table, minDistance: 'table' });
  expect([distances(reached), reached.proven]).toEqual([{ 5: 7, 7: 5, 11: 3 }, true]);
  expect(distances(await searchFamily(family, { table, minDistance: 'table+1' }))).toEqual({
    7: 5,
  });
});

test('twists are among the choices of auto', { tags: 'slow' }, async () => {
  // The quaternary Hamming code [21, 18, 3] is constacyclic, and no cyclic code has these parameters.
  const { best } = await searchFamily(linear(21, 2), {
    dimensions: [18],
    minDistance: 3,
    limit: 1,
    random: { seed: 1 },
    threads,
  });
  expect([String(best[0].code.group), String(best[0].code.twist)]).toEqual(['21', 'a']);
});

test.each([
  [invariantCodes('lcd', { length: 6 }, '3+3'), { hullDimensions: [2] }, 'has hull dimension 2'],
  [
    invariantCodes('self-dual', { length: 6 }, 'auto'),
    { hullDimensions: [2] },
    'has hull dimension 2',
  ],
  [
    invariantCodes('self-orthogonal', { length: 6 }, 'auto'),
    { dimensions: [7] },
    'has dimension 7',
  ],
  [linear(20), { dimensions: [10], hullDimensions: [11] }, 'and hull dimension 11'],
  [linear(23), { dimensions: [12], minDistance: 8 }, 'the Hamming bound is 7'],
  [linear(20), { minDistance: 21 }, 'bound is 20'],
  [linear(23, 1, '23'), { dimensions: [11, 13], minDistance: 9 }, 'bound is 8'],
  [codeFamily('lcd', { length: 30 }), { hullDimensions: [2] }, 'has hull dimension 2'],
  [codeFamily('self-dual', { length: 30 }), { minDistance: 14 }, 'the Rains bound is 12'],
  [
    linear(9),
    { quantum: { logical: [3], ebits: [0] }, minDistance: 5 },
    'quantum Singleton bound is 4',
  ],
  [linear(20), { minDistance: 'table', table: tableOf(2, [[21, 6, 8]]) }, 'the table has no entry'],
])('endless draws for what is impossible are refused: %#', (family, goal, message) =>
  expect(searchFamily(family, { ...goal, limit: 1, random: {} })).rejects.toThrow(message),
);

test('a search says at the start that no proof can finish, and which dimensions it has not met', async () => {
  const warnings = [];
  const options = { signal: AbortSignal.abort(), onWarning: (message) => warnings.push(message) };
  await searchFamily(linear(114, 2, '57+57'), { ...options, dimensions: [47], minDistance: 30 });
  await searchFamily(linear(102, 1, '51+51'), { ...options, dimensions: [26], minDistance: 32 });
  expect(warnings).toEqual([expect.stringContaining('no proof of such a distance can finish')]);
  const { best, missed } = await searchFamily(linear(15, 1, '15'), {
    random: { count: 5, seed: 1 },
  });
  const dimensions = [...best, ...missed].map(({ dimension }) => dimension).sort((a, b) => a - b);
  expect([missed.length >= 10, dimensions]).toEqual([
    true,
    Array.from({ length: 15 }, (_, at) => at + 1),
  ]);
});
