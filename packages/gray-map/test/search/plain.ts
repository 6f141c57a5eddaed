// What the tests of searches compare with: every code measured by itself.
import { expect } from 'vitest';
import { minimumDistance } from '../../src/entries/distance.js';
import { mergeShards, readSearchStates, searchFamily } from '../../src/entries/search.js';
import { grayImage, hull } from '../../src/index.js';
import { TUNING } from '../../src/runtime/options.js';

export const printed = (counts) =>
  Object.fromEntries([...counts].map(([key, n]) => [key, Number(n)]));
export const distances = ({ best }) => printed(best.map((each) => [each.dimension, each.distance]));
export const histograms = ({ best }) =>
  Object.fromEntries(best.map((each) => [each.dimension, printed(each.histogram)]));
export const summary = ({ best, proven }) => ({
  proven,
  best: best.map(({ code, ...rest }) => ({ ...rest, code: String(code) })),
});

/** Every nonzero code, with no bound from the family and no folding. */
export async function measureAll(codes, options = {}) {
  const measured = [];
  let index = 0n;
  for (const code of codes) {
    const { generatorMatrix } = grayImage(code, options);
    const { dimension, distance } = await minimumDistance(generatorMatrix, { threads: 1 });
    const scale = options.binary ? code.ring.m : 1;
    if (distance) measured.push({ index, dimension, distance, hull: hull(code).dimension * scale });
    index++;
  }
  return measured;
}

export function expectedFrom(measured) {
  const [best, counts] = [{}, {}];
  for (const { dimension, distance } of measured) {
    best[dimension] = Math.max(best[dimension] ?? 0, distance);
    counts[dimension] ??= {};
    counts[dimension][distance] = (counts[dimension][distance] ?? 0) + 1;
  }
  return { best, counts };
}

/** Codes as sorted lines, which are quick to compare. */
export const lines = (codes) =>
  [...codes].map(({ index, dimension, distance }) => `${index} ${dimension} ${distance}`).sort();

export function expectWitnesses(codes, options = {}) {
  for (const { code, distance, upper, witness } of codes) {
    expect(grayImage(code, options).has(witness)).toBe(true);
    expect(witness.filter(Boolean)).toHaveLength(distance ?? upper);
  }
}

export async function shardsOf(family, count, options = {}) {
  const shards = [];
  for (let index = 1; index <= count; index++) {
    const { state, proven } = await searchFamily(family, { ...options, shard: { index, count } });
    expect(proven).toBe(count === 1 && !options.random);
    shards.push({ name: `part-${index}`, state });
  }
  return shards;
}

/** The summary of a search, with all the codes that it has kept. */
export const outcome = (result) => ({
  ...summary(result),
  codes: [...(result.codes ?? [])].map(({ code, index }) => `${index} ${code}`),
});

/** The outcome of a search on one thread, after checking that two workers and three shards agree. */
export async function expectSameOnThreadsAndShards(family, options) {
  const alone = { ...options, threads: 1 };
  const whole = outcome(await searchFamily(family, alone));
  const onWorkers = { ...options, threads: 2, [TUNING]: { workers: true } };
  expect(outcome(await searchFamily(family, onWorkers))).toEqual(whole);
  expect(outcome(mergeShards(await shardsOf(family, 3, alone)))).toEqual(whole);
  return whole;
}

/** The result of each run of a search that is stopped again and again, and stored as text between. */
export async function inPieces(family, options, resume = undefined) {
  const results = [];
  for (let timeout = 0.001; !results.at(-1)?.finished; timeout *= 1.2) {
    results.push(await searchFamily(family, { threads: 1, ...options, resume, timeout }));
    [resume] = readSearchStates(JSON.stringify(results.at(-1).state), 'file');
  }
  return results;
}
