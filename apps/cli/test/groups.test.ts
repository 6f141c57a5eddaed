import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runPeer } from '@chainring/test-support/benchmarks';
import { expect, test } from 'vitest';
import { printed, records, refusal } from './harness.js';

const folder = mkdtempSync(join(tmpdir(), 'chainring-groups-'));
function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
const GOLAY = 'self-dual -k 1 --length 24 --group 11+11+1+1 --min-distance 8 --seed 1 --threads 1';

test.each([
  ['sample self-dual -k 1 --length 10 --group 3+3+3+1', 'there is no self-dual code'],
  ['sample self-dual --length 10 --group 3+3+3', 'cover 9 coordinates, and the length is 10'],
  ['sample self-dual --length 10 --group (1,2,2)', '2 occurs twice'],
  ['sample self-dual --length 10 --group (1,11)', 'coordinates run from 1 to 10'],
  ['sample linear --length 8 --group "(1,2,3,4,5,6,7,8), (1,2)"', 'limited to 10000'],
  ['sample linear --length 10 --group D12', 'a regular orbit does not fit'],
  ['sample linear --length 10 --group D5', 'the dihedral group of degree 5 is D10'],
  [
    'sample lcd -k 1 --length 14 --group 7+7 --dimension 4',
    'must be among 0 to 2, 6 to 8, 12 to 14',
  ],
  ['search self-dual --length 10 --group 5+5 --type II --limit 1', 'there is no Type II'],
  ['sample linear --length 10', 'needs --group'],
  ['sample cyclic --length 10 --group 5+5', 'is called linear'],
  ['count self-dual --length 10 --group 5+5', 'have no index'],
  ['list self-dual --length 10 --group 5+5', 'have no index'],
])('%s is refused', async (line, message) => {
  expect(await refusal(line)).toContain(message);
});

test.each([
  ['self-dual', '-k 1 --length 30', '14+14+2'],
  ['self-dual', '--length 12', 'D10'],
  ['lcd', '-m 2 -k 3 --length 8', '"(1,2,3)(5,6,7), (1,2)(3,4)" --dimension 12'],
  ['dual-containing', '-k 1 --length 22', 'auto'],
])('a %s code of %s under %s is read back as it is printed', async (family, ring, group) => {
  const line = `sample ${family} ${ring} --group ${group} --seed 5`;
  const [, text, rows, name] = /^ +0 +\d+ +((.+) under (.+))$/m.exec(await printed(line));
  const [{ ringMatrix, group: generators }] = await records(line);
  const operands = rows.replaceAll(/, /g, '" "');
  for (const [source, input] of [
    [`${ring} "${text}"`],
    [`${ring} --group "${name}" "${operands}"`],
    ['--input -', await printed(`${line} --format json`)],
    ['--input -', await printed(`${line} --format csv`)],
  ]) {
    expect(await records(`info ${source}`, input)).toMatchObject([
      { ringMatrix, group: generators },
    ]);
  }
});

test('a record whose group does not keep its code is refused', async () => {
  const [record] = await records(`search ${GOLAY} --limit 1`);
  const swap = [1, 0, ...Array.from({ length: 22 }, (_, at) => at + 2)];
  const input = JSON.stringify({ ...record, group: [swap] });
  expect(await refusal('distance --input -', input)).toContain(
    '(1,2) is no automorphism of the code',
  );
});

test.each(['text', 'json'])('the %s that `group` prints names a group', async (format) => {
  const path = file(format, await printed(`group -k 1 --group 7+1 11010001 --format ${format}`));
  // AGL(3, 2) keeps one code of dimension 4.
  expect(
    await records(`sample linear -k 1 --length 8 --group ${path} --dimension 4 --with distance`),
  ).toMatchObject([{ groupOrder: 1344, distance: 4 }]);
});

test('shards merge to the whole search, which has the codes that `sample` draws', async () => {
  const line = `search ${GOLAY} --limit 5`;
  const whole = await records(line);
  const parts = [];
  for (const shard of ['1/2', '2/2'])
    parts.push(file(shard[0], await printed(`${line} --shard ${shard}`)));
  expect(await records(`merge ${parts.join(' ')}`)).toEqual(whole);
  const drawn = await records(
    'sample self-dual -k 1 --length 24 --group 11+11+1+1 --seed 1 --limit 60 --with distance',
  );
  const summary = ({ draw, ringMatrix }) => ({ draw, ringMatrix });
  const good = drawn.filter(({ distance }) => distance === 8).slice(0, 5);
  expect(whole.map(summary)).toEqual(good.map(summary));
});

test(
  'auto names the group that won, and that group alone finds such a code',
  { tags: 'slow' },
  async () => {
    const line =
      'search self-dual -k 1 --length 46 --min-distance 10 --limit 1 --seed 1 --threads 1';
    const [{ groupName, draw }] = await records(`${line} --group auto`);
    const [again] = await records(`${line} --group ${groupName}`);
    expect(again).toMatchObject({ groupName, distance: 10 });
    expect(again.draw).toBeLessThanOrEqual(draw);
  },
);

test.each([
  ['magma', 'H := PermutationGroup<8 | (1,2,3,4,5,6,7)>;'],
  ['sage', 'H = PermutationGroup(["(1,2,3,4,5,6,7)"]'],
])('%s gets the group', async (format, statement) => {
  expect(await printed(`matrix -k 1 --group 7+1 11010001 --format ${format}`)).toContain(statement);
});

test(
  'GAP finds that the image is invariant under the exported group',
  { tags: 'slow' },
  async ({ skip }) => {
    const record = await printed('sample self-dual --length 12 --group S3 --seed 1 --format json');
    const script = await printed('matrix --input - --format gap', record);
    const answer = runPeer(
      'gap',
      `${script}
     Print("\\n", Size(H), " ", ForAll(H, h -> RankMat(Concatenation(G, List(G, row -> Permuted(row, h)))) = 12));`,
    );
    skip(answer === undefined);
    expect(answer.split('\n').at(-1)).toBe('6 true');
  },
);
