// Distances of codes with structure, beside the latest release. `pnpm bench structure QR` runs the
// lines that match `QR`.
import { pathToFileURL } from 'node:url';
import * as codes from '@chainring/gray-map';
import * as distances from '@chainring/gray-map/distance';
import { medianTime, report } from '../../finite-fields/bench/harness.js';
import { release } from '../../finite-fields/bench/release.js';
import { bchGenerator, benchmarkCode, residueGenerator } from '../test/named-codes.js';

type Library = typeof codes & typeof distances;
type Make = (library: Library) => (codes.LinearCode | codes.Matrix)[];

/** The seconds that the latest release gets on a code that it cannot finish. */
const PEER_SECONDS = 4;
const filter = new RegExp(process.argv[2] ?? '');
const dist = `${pathToFileURL(release()).href}/packages/gray-map/dist`;
const today = { ...codes, ...distances };
const first = {
  ...((await import(`${dist}/index.js`)) as object),
  ...((await import(`${dist}/distance.js`)) as object),
} as Library;

const image = (length: number, k: number, generator: string) => (library: Library) => [
  library.grayImage(library.cyclicCode({ length, k }, generator)),
];
const asMatrix = (make: ReturnType<typeof image>) => (library: Library) =>
  make(library).map((code) => code.generatorMatrix);
const copies = (rows: number[][], count: number) => (library: Library) =>
  new Array<codes.Matrix>(count).fill(library.Matrix.from(library.finiteField(1), rows));

async function timed(library: Library, make: Make, runs: number, timeout?: number) {
  let answers: (number | null)[] = [];
  const time = await medianTime(async () => {
    answers = [];
    for (const code of make(library)) {
      answers.push((await library.minimumDistance(code, { timeout })).distance);
    }
  }, runs);
  return { time, answer: answers.includes(null) ? undefined : answers.join() };
}

async function compare(title: string, make: Make, runs: number, timeout?: number): Promise<void> {
  if (!filter.test(title)) return;
  const ours = await timed(today, make, runs);
  const theirs = await timed(first, make, runs, timeout);
  if ((theirs.answer ?? ours.answer) !== ours.answer)
    throw new Error(`${title}: the answers differ`);
  const name = theirs.answer ? 'latest release' : 'latest release gave no answer in';
  report(title, ours.time, { name, time: theirs.time });
}

const bch = (length: number, k: number, distance: number) =>
  image(length, k, bchGenerator(length, distance));
await compare('BCH [255, 215, 11]', bch(255, 1, 11), 1, PEER_SECONDS);
await compare('BCH [255, 45, 87]', bch(255, 1, 87), 1, PEER_SECONDS);
await compare('BCH [255, 45, 87] as a matrix', asMatrix(bch(255, 1, 87)), 1, PEER_SECONDS);
await compare('BCH [127, 64, 21] over GF(2) + u·GF(2)', bch(127, 2, 21), 1, PEER_SECONDS);

// These have no structure to use, or are too small for it, and must cost what they did.
const counts = {
  'gray-60': 500,
  'gray-124': 50,
  'qr-72': 500,
  'qr-104': 2,
  'random-100-50': 50,
  'random-128-64': 2,
};
for (const [name, count] of Object.entries(counts)) {
  await compare(`the matrix ${name}, ${count} times`, copies(benchmarkCode(name).rows, count), 5);
}
const small: Make = (library) =>
  [...library.selfDualCodes({ length: 30 })].map((code) => library.grayImage(code));
await compare('the 945 self-dual codes of length 30', small, 5);

// By far the longest line. Its peer is the same code from its polynomial.
if (filter.test('QR [137, 69, 21]')) {
  const qr = image(137, 1, residueGenerator(137));
  const [polynomial, plain] = [await timed(today, qr, 1), await timed(today, asMatrix(qr), 1)];
  if (plain.answer !== '21' || polynomial.answer !== '21') throw new Error('QR: a wrong distance');
  report('QR [137, 69, 21] as a matrix', plain.time, {
    name: 'from its polynomial',
    time: polynomial.time,
  });
}
