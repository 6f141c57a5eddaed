// The distance of a stabiliser code: the least weight of an operator that commutes with the stabiliser
// S and lies outside it. Each kind of stabiliser makes that a search outside a subcode of a linear code.
import {
  stabilizerOfWords,
  swapped,
  wordOfRow,
  wordsOfStabilizer,
  xPart,
  zPart,
} from '@chainring/chain-ring-ideals/internal';
import { finiteField, Matrix } from '@chainring/finite-fields';
import { addEntries, packedRows, PackedRows } from '@chainring/finite-fields/internal';
import { GivenCode } from '../../linear/given-code.js';
import { codeword, evenWords, weightOf } from '../../linear/tableau.js';
import type { Steps } from '../../runtime/job.js';
import {
  checkOptions,
  tuningOf,
  type Finished,
  type RunOptions,
  type Unstoppable,
} from '../../runtime/options.js';
import { runSteps } from '../../runtime/run-steps.js';
import { interleave } from '../../runtime/runner.js';
import { wordBounds, type Bounds, type DistanceTuning } from '../distance/brouwer-zimmermann.js';
import {
  isProven,
  quantumCode,
  type QuantumProgress,
  type QuantumResult,
} from './quantum-codes.js';
import { QuantumProof, type QuantumSettings } from './quantum-proof.js';
import { checkStabilizer } from './stabilizer.js';

/** A proof about some of the operators that commute with the stabiliser. */
interface Part {
  readonly proof: QuantumProof;
  /** The weight of a word of the proof is this multiple of the weight of its operator. */
  readonly scale: number;
  /** The operator of a word, over GF(4). */
  readonly operator: (word: number[]) => number[];
}

/** The proof for the words of a binary code that are not orthogonal to all of another. */
function* cssProof(code: Matrix, other: Matrix, settings: QuantumSettings): Steps<QuantumProof> {
  const given = new GivenCode(code);
  if (code.equals(other)) return yield* QuantumProof.of(given, settings);
  const tableau = yield* given.tableau();
  const rows = tableau.pivots.map((_, row) => codeword(tableau, [row, 1]));
  const products = other.multiply(Matrix.from(code.field, rows).transpose()).echelon().matrix;
  const columns = packedRows(products.transpose());
  const tags = new PackedRows(code.field, rows.length, 32 * evenWords(rows.length));
  for (const row of rows.keys()) addEntries(tags, row, 0, columns, row, 0, products.rowCount);
  const side = { tableau, tags, hullDimension: rows.length - products.rowCount };
  // An automorphism of one code need not fix the other.
  return new QuantumProof(given, side, {
    ...settings,
    tuning: { ...settings.tuning, symmetry: false },
  });
}

function* partsOf(stabilizer: Matrix, settings: QuantumSettings): Steps<Part[]> {
  const [length, rank] = [stabilizer.columnCount / 2, stabilizer.rank()];
  const matrix = (m: number, rows: number[][]) =>
    Matrix.from(finiteField(m), rows, rows.at(0)?.length ?? length);
  const words = wordsOfStabilizer(stabilizer);
  // A CSS code: the operators with only X, and those with only Z, are two binary codes of length n.
  const [ofX, ofZ] = [zPart, xPart].map(
    (part) => matrix(1, words.map(part)).kernel().echelon().matrix,
  );
  if (ofX.rowCount + ofZ.rowCount === 2 * length - rank) {
    const parts: Part[] = [];
    for (const [at, code] of (ofX.equals(ofZ) ? [ofX] : [ofX, ofZ]).entries()) {
      if (code.rowCount === 0) continue;
      const proof = yield* cssProof(code, at === 0 ? ofZ : ofX, settings);
      parts.push({ proof, scale: 1, operator: (word) => word.map((bit) => bit << at) });
    }
    return parts;
  }
  const normalizer = wordsOfStabilizer(swapped(stabilizer).kernel());
  // A stabiliser that is linear over GF(4) is the Hermitian hull of its normaliser.
  if (2 * matrix(2, words).rank() === rank) {
    const given = new GivenCode(matrix(2, normalizer));
    const proof = yield* QuantumProof.of(given, { ...settings, hermitian: true });
    return [{ proof, scale: 1, operator: (word) => word }];
  }
  // The map (x | z) ↦ (x | z | x + z) doubles weights, and takes the symplectic product to the
  // Euclidean one. So the image of S is the hull of the image of its normaliser.
  const rows = normalizer.map((word) => [
    ...xPart(word),
    ...zPart(word),
    ...word.map((entry) => (entry ^ (entry >> 1)) & 1),
  ]);
  const proof = yield* QuantumProof.of(new GivenCode(matrix(1, rows)), settings);
  return [{ proof, scale: 2, operator: (word) => wordOfRow(word, length) }];
}

/**
 * The code without the qubits that a generator of weight 1 fixes, and one such generator. The tables
 * lengthen codes in that way, which keeps the distance and hides the structure.
 */
function withoutPadding(stabilizer: Matrix) {
  const length = stabilizer.columnCount / 2;
  const normalizer = wordsOfStabilizer(swapped(stabilizer).kernel());
  // An operator on one qubit is in S exactly when the normaliser has no other letter there.
  const letters = Array.from({ length }, (_, at) => {
    const own = new Set(normalizer.map((word) => word[at]).filter(Boolean));
    return own.size === 1 && normalizer.length > length ? [...own][0] : 0;
  });
  const kept = [...letters.keys()].filter((at) => letters[at] === 0);
  const words = wordsOfStabilizer(stabilizer).map((word) => kept.map((at) => word[at]));
  const first = letters.findIndex(Boolean);
  return {
    core: stabilizerOfWords(words, kept.length),
    generator: first < 0 ? undefined : letters.map((letter, at) => (at === first ? letter : 0)),
    padded: (word: number[]) => letters.map((_, at) => word[kept.indexOf(at)] ?? 0),
  };
}

/** The bounds on the least weight in all parts together. */
function least(parts: readonly Part[], boundsOf: (proof: QuantumProof) => Bounds): Bounds {
  const lowers = parts.map(({ proof, scale }) => Math.ceil(boundsOf(proof).lower / scale));
  const witness = parts
    .map(({ proof, operator }) => operator(boundsOf(proof).witness))
    .reduce((best, word) => (weightOf(word) < weightOf(best) ? word : best));
  return { lower: Math.min(...lowers), upper: weightOf(witness), witness };
}

/** The steps of a proof, until the other proofs have found words of the weights that it has reached. */
function* whileOpen(proof: QuantumProof, parts: readonly Part[]): Steps<void> {
  const isBeaten = ({ proof: other }: Part) =>
    other !== proof && other.upper <= proof.lower && other.classical.upper <= proof.classical.lower;
  const steps = proof.steps();
  for (let step = steps.next(); !step.done && !parts.some(isBeaten);)
    step = steps.next(yield step.value);
}

/**
 * The qubit code of a stabiliser, whose rows (X | Z) may be dependent, as the one entry of `codes`.
 * Its classical code is the normaliser, whose dimension over GF(2) is `dimension`; the hull is the
 * stabiliser. A witness is a word over GF(4), with 1 for X, 2 for Z and 3 for Y.
 *
 * @throws InputError if two rows do not commute.
 * @throws LimitError if there is no `timeout` and the proof would take years.
 *
 * @example
 * ```js
 * import { readStabilizer, stabilizerCode } from '@chainring/gray-map';
 *
 * const { matrix } = readStabilizer('XZZXI, IXZZX, XIXZZ, ZXIXZ');
 * const [{ length, dimension, distance }] = (await stabilizerCode(matrix)).codes;
 * console.log(length, dimension, distance); // 5 1 3
 * ```
 */
export function stabilizerCode(
  stabilizer: Matrix,
  options?: Unstoppable<RunOptions<QuantumProgress>>,
): Promise<Finished<QuantumResult>>;
/** With a `timeout` or a `signal`, the run may stop early. */
export function stabilizerCode(
  stabilizer: Matrix,
  options?: RunOptions<QuantumProgress>,
): Promise<QuantumResult>;
export async function stabilizerCode(
  stabilizer: Matrix,
  options: RunOptions<QuantumProgress> = {},
): Promise<QuantumResult> {
  checkStabilizer(stabilizer);
  const settings = checkOptions(options);
  const [length, rank] = [stabilizer.columnCount / 2, stabilizer.rank()];
  const tuning = tuningOf<DistanceTuning>(options);
  const refuse = settings.timeout === undefined && `this [[${length}, ${length - rank}]] code`;
  const { core, generator, padded } = withoutPadding(stabilizer);
  let parts: Part[] = [];

  function* steps(): Steps<void> {
    parts = yield* partsOf(core, { hermitian: false, tuning, refuse });
    yield* interleave(parts.map(({ proof }) => whileOpen(proof, parts)));
  }
  function snapshots() {
    if (parts.length === 0) return [];
    const code = { length, dimension: length - rank, ebits: 0 };
    const classical = generator ? wordBounds(generator) : least(parts, (proof) => proof.classical);
    const own = least(parts, (proof) => proof);
    return [quantumCode(code, classical, { ...own, witness: padded(own.witness) })];
  }

  await runSteps(steps(), settings, (timing) =>
    options.onProgress?.({ codes: snapshots(), ...timing }),
  );
  const codes = snapshots();
  const finished = codes.some(isProven);
  return { length, dimension: 2 * length - rank, hullDimension: rank, q: 2, codes, finished };
}
