import { blockShift } from '@chainring/chain-ring-ideals/internal';
import { packedRows } from '@chainring/finite-fields/internal';
import { seededDraw } from '@chainring/test-support/random';
import { expect, it } from 'vitest';
import { sampledAutomorphisms } from '../../../src/engine/partition-backtrack/sampled-automorphisms.js';
import { minimumDistance, weightDistribution } from '../../../src/index.js';
import { systematicForm } from '../../../src/linear/tableau.js';
import { runAtOnce } from '../../../src/runtime/run-at-once.js';
import { benchmarkCode, randomCode } from '../../codes.js';
import { matrixOf, rankOf, type PlainCode } from '../../exhaustive.js';

function scrambled({ m, rows }: PlainCode): PlainCode {
  const draw = seededDraw(1);
  const keys = rows[0].map(() => draw(2 ** 20));
  const order = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
  return { m, rows: rows.map((row) => order.map((at) => row[at])) };
}

function groupOf(code: PlainCode, maxWeight: number) {
  const { length } = code.rows[0];
  const tableau = runAtOnce(systematicForm(packedRows(matrixOf(code)), length));
  return runAtOnce(sampledAutomorphisms(tableau, blockShift(length, 1), maxWeight, 1e10));
}

it('finds a transitive group of a quadratic-residue code in any order of coordinates', () => {
  const code = scrambled(benchmarkCode('qr-72'));
  const group = groupOf(code, 12);
  expect(new Set(group?.orbitOf).size).toBe(1);
  for (const images of group?.generators ?? []) {
    const moved = code.rows.map((row) => row.map((_, at) => row[images[at]]));
    expect(rankOf(code, ...moved)).toBe(36);
  }
});

it('finds none for a random code', () => {
  expect(groupOf(randomCode(1, 1, 72, 36), 12)).toBeUndefined();
});

it('keeps the distance and the counts of a scrambled code', { tags: ['slow'] }, async () => {
  // An extremal doubly-even code of length 104 has A20 = 1138150, by Gleason's theorem.
  const matrix = matrixOf(scrambled(benchmarkCode('qr-104')));
  expect((await minimumDistance(matrix)).distance).toBe(20);
  expect((await weightDistribution(matrix, { upTo: 20 })).weights[20]).toBe(1138150n);
});

it('proves a distance with the group that it finds', { tags: ['slow'] }, async () => {
  // The Reed–Muller code RM(2, 8) has distance 2^(8 − 2).
  const points = [...Array(256).keys()];
  const monomials = points.filter((each) => each.toString(2).replaceAll('0', '').length <= 2);
  const rows = monomials.map((each) => points.map((at) => Number((at & each) === each)));
  expect((await minimumDistance(matrixOf(scrambled({ m: 1, rows })))).distance).toBe(64);
});
