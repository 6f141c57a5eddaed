import { expect, test } from 'vitest';
import { minimumDistance } from '../../src/entries/distance.js';
import { searchFamily } from '../../src/entries/search.js';
import { codeFamily, grayImage, LimitError, selfDualCodes } from '../../src/index.js';
import { TUNING } from '../../src/runtime/options.js';
import { runAtOnce } from '../../src/runtime/run-at-once.js';
import { Proof } from '../../src/search/proof.js';
import { expectedFrom, expectWitnesses, inPieces, measureAll, summary } from './plain.js';

// With no patience a code's first upper bound is poor, so unproven codes often prove worse.
const impatient = { [TUNING]: { maxProofSteps: 0 } };

test.each([
  ['self-dual', { length: 30 }],
  ['self-orthogonal', { length: 22 }],
  ['cyclic', { k: 1, length: 28 }],
  ['self-dual', { m: 2, length: 14 }],
])('every stop of %s at %o tells the truth', async (name, ring) => {
  const family = codeFamily(name, ring);
  const plain = await searchFamily(family, { histogram: true });
  const truth = new Map(plain.best.map(({ dimension, distance }) => [dimension, distance]));
  const results = await inPieces(family, impatient);
  for (const { best, unproven, bounds, finished, covered, total } of results) {
    expectWitnesses([...best, ...unproven]);
    const exact = await measureAll(unproven.map(({ code }) => code));
    unproven.forEach(({ lower }, at) => expect(lower).toBeLessThanOrEqual(exact[at].distance));
    if (bounds.length > 0)
      expect(bounds.map(({ dimension }) => dimension)).toEqual([...truth.keys()]);
    for (const { dimension, upper } of bounds)
      expect(upper).toBeGreaterThanOrEqual(truth.get(dimension));
    expect(covered === total).toBe(finished);
  }
  const last = results.at(-1);
  expect(last.best.map(({ index }) => index)).toEqual(plain.best.map(({ index }) => index));
  expect(last.bounds.map(({ upper }) => upper)).toEqual([...truth.values()]);
  expect(summary(last)).toEqual(summary(await searchFamily(family, impatient)));
});

test('threads that walk and prove at once give the same answer', async () => {
  const family = codeFamily('self-orthogonal', { length: 22 });
  const options = { threads: 3, [TUNING]: { maxProofSteps: 0, workers: true } };
  expect(summary(await searchFamily(family, options))).toEqual(
    summary(await searchFamily(family, impatient)),
  );
  const random = { count: 60, seed: 2 };
  const drawn = family.samples(random);
  const { best } = expectedFrom(
    await measureAll(Array.from({ length: 60 }, () => drawn.next().value)),
  );
  const found = await searchFamily(family, { ...options, random });
  expect(found.best.map(({ distance }) => distance)).toEqual(Object.values(best));
});

test('a proof goes on from its stored progress', async () => {
  // The quadratic-residue code [103, 51, 20], whose proof takes about a second.
  const family = codeFamily('self-orthogonal', { k: 1, length: 103 });
  const { state } = await searchFamily(family, { signal: AbortSignal.abort() });
  const index = family.at(0).dimension > 0 ? 0n : 1n;
  let code = { dimension: 51, place: 0n, index, lower: 1, upper: 103, orbit: [], cleared: {} };
  let runs = 0;
  for (; code.lower < code.upper; runs++) {
    expect(runs).toBeLessThan(500);
    const proof = new Proof(state.search, code);
    const before = code;
    runAtOnce(proof.steps(), { shouldStop: () => proof.code !== before });
    code = { ...proof.code, cleared: JSON.parse(JSON.stringify(proof.code.cleared)) };
  }
  expect(code.upper).toBe(20);
  expect(Object.keys(code.cleared).length).toBeGreaterThan(0);
});

test(
  'a search that cannot end shows codes, moves on when resumed, and suggests a random one',
  { tags: 'slow' },
  async () => {
    const family = selfDualCodes({ length: 254 });
    const states = [];
    let result;
    for (let run = 0; run < 2; run++) {
      const controller = new AbortController();
      const resume = result?.state;
      const isNew = (state) => state.unproven.length > 0 && state.checksum !== resume?.checksum;
      const onCheckpoint = (state) => void (isNew(state) && controller.abort());
      result = await searchFamily(family, { resume, onCheckpoint, signal: controller.signal });
      states.push(result.state.checksum);
    }
    expect([result.finished, result.suggestsRandom]).toEqual([false, true]);
    expect(states[0]).not.toBe(states[1]);
    expect(result.unproven.length).toBeGreaterThan(0);
    expectWitnesses(result.unproven);
  },
  60_000,
);

test(
  'the best self-dual code of length 126 is proven by its torsion codes',
  { tags: 'slow' },
  async () => {
    const { best, proven } = await searchFamily(selfDualCodes({ length: 126 }));
    // Its residue code is a [126, 48, 24] code and its torsion code a [126, 78, 12] code.
    const { code, distance } = best[0];
    const parts = [code.torsion(0), code.torsion(1)].map((part) =>
      minimumDistance(grayImage(part)),
    );
    const [residue, torsion] = await Promise.all(parts);
    expect([distance, proven]).toEqual([Math.min(residue.distance, 2 * torsion.distance), true]);
    expectWitnesses(best);
  },
  120_000,
);

test('an image past the limit for a matrix is refused before any work', async () => {
  const family = selfDualCodes({ m: 16, k: 32, length: 254 });
  await expect(searchFamily(family, { binary: true, timeout: 2 })).rejects.toThrow(LimitError);
  const small = { binary: true, dimensions: [16, 130_048], signal: AbortSignal.abort() };
  expect(
    (await searchFamily(codeFamily('cyclic', family.ring), { ...small, timeout: 2 })).finished,
  ).toBe(false);
});

test('a search whose time is over at once still shows a code that passes its filters', async () => {
  const family = codeFamily('cyclic', { length: 30 });
  const { best, unproven } = await searchFamily(family, { dimensions: [58], timeout: 1e-9 });
  expect([best, unproven.map(({ dimension }) => dimension)]).toEqual([[], [58]]);
  expectWitnesses(unproven);
});
