import type { Symmetry } from '@chainring/chain-ring-ideals/internal';
import {
  fieldOfModulus,
  matrixFromPacked,
  PackedRows,
  type Planes,
} from '@chainring/finite-fields/internal';
import { selfDualEnumerator, type SelfDualType } from '@chainring/selfdual';
import { isNamed } from '@chainring/selfdual/internal';
import { typeOfCode } from '../../questions/bounds/self-dual-type.js';
import { DistanceProof } from '../../questions/distance/distance-proof.js';
import { quditDimension } from '../../questions/quantum/inner-product.js';
import { QuantumProof } from '../../questions/quantum/quantum-proof.js';
import { countWeights } from '../../questions/weights/weight-enumerator.js';
import { canonicalForm } from '../../questions/equivalence/canonical-form.js';
import { monomialForm } from '../../questions/equivalence/monomial-form.js';
import { GivenCode } from '../../linear/given-code.js';
import type { Tableau } from '../../linear/tableau.js';
import type { Steps } from '../../runtime/job.js';
import { runAtOnce } from '../../runtime/run-at-once.js';
import type { Task } from '../../runtime/task.js';
import { checksumOf } from '../../runtime/checkpoints.js';
import { countWords } from '../../questions/words/low-weight-words.js';
import { WordLevelChooser } from '../../questions/words/word-levels.js';
import type { SearchPlan } from '../plan.js';

/** A₁₂ and A₁₄ give the β and γ of a self-dual code of distance 12. */
const FURTHER_WEIGHTS = 2;
/** The modelled nanoseconds that counting the words of the least weight may take, and the next. */
const MAX_COST = { least: 6e10, further: 5e9 };

/** Which codes are wanted. */
export interface Goal {
  readonly minDistance?: number;
  readonly dimensions?: readonly number[];
  readonly type?: SelfDualType;
  /** For classes by weights: the keys of those that already have their first member. */
  readonly weightsKeys?: readonly string[];
  readonly monomial?: boolean;
  /** With this, `minDistance` and `distance` are those of the quantum code. */
  readonly quantum?: SearchPlan['quantum'] & { readonly hermitian: boolean };
  /** The distance, if it is known. */
  readonly distance?: number;
  /** Whether to refuse a proof of the distance that would take years. */
  readonly refuse: boolean;
}

/** A quantum code [[n, k, d; c]] on qudits of dimension q. */
export type QuantumData = Readonly<
  Record<'length' | 'dimension' | 'distance' | 'ebits' | 'q', number>
> & { readonly pure: boolean };

/** What is printed of a class. By weights, a code that cannot be its first gets no order or canonical string. */
export interface ClassData {
  readonly dimension: number;
  readonly distance: number;
  readonly order: bigint;
  readonly canonical: string;
  readonly weights: { weight: number; count: bigint }[];
  readonly quantum?: QuantumData;
}

/** A code as plain data that a thread can be sent. */
interface PortableCode extends Planes {
  readonly length: number;
  readonly symmetry: Symmetry;
}

type Weights = ClassData['weights'];

/** Codes with the same weights, or monomially equivalent ones, may have different quantum codes. */
export function quantumKey({ quantum }: Pick<ClassData, 'quantum'>): number[] {
  return quantum ? [quantum.q, quantum.dimension, quantum.distance] : [];
}

export function weightsKey(
  code: { modulus: number; length: number } & Pick<ClassData, 'weights' | 'quantum'>,
): string {
  return checksumOf([code.modulus, code.length, code.weights, quantumKey(code)]);
}

function positive(counts: readonly bigint[]): Weights {
  const all = counts.map((count, weight) => ({ weight, count }));
  return all.filter(({ weight, count }) => weight > 0 && count > 0n);
}

/** The weights of a binary self-dual code and the parameters of its enumerator, if some counts fix them. */
export function enumeratorOf(length: number, weights: Weights, type: SelfDualType) {
  const counts = Array.from({ length: (weights.at(-1)?.weight ?? 0) + 1 }, (_, at) => BigInt(!at));
  for (const { weight, count } of weights) counts[weight] = count;
  return selfDualEnumerator(length, counts, type);
}

function* firstWeights(given: GivenCode, tableau: Tableau, distance: number) {
  const chooser = new WordLevelChooser(tableau, { symmetry: given.symmetry });
  for (let maxWeight = distance + FURTHER_WEIGHTS; maxWeight >= distance; maxWeight--) {
    const most = maxWeight > distance ? MAX_COST.further : MAX_COST.least;
    const plan = yield* chooser.choose(Math.min(maxWeight, given.length), most);
    if (plan.cost > most) continue;
    return positive(yield* countWords(plan));
  }
  return [];
}

/** The distance of a nonzero code, and its quantum code if that is wanted. Null if the code is not wanted. */
function* distancesOf(
  given: GivenCode,
  goal: Goal,
): Steps<Pick<ClassData, 'distance' | 'quantum'> | null> {
  const { minDistance = 1, refuse, quantum: wanted } = goal;
  const settings = { giveUpAt: minDistance - 1, refuse };
  if (!wanted) {
    const proof = new DistanceProof(given, settings);
    if (goal.distance === undefined) yield* proof.steps();
    const distance = goal.distance ?? proof.upper;
    return distance < minDistance ? null : { distance };
  }
  const { length, field } = given;
  const proof = yield* QuantumProof.of(given, { ...settings, hermitian: wanted.hermitian });
  const { logical, hullDimension } = proof;
  const ebits = length - logical - 2 * hullDimension;
  if (wanted.logical?.includes(logical) === false || wanted.ebits?.includes(ebits) === false)
    return null;
  yield* (goal.distance === undefined ? proof : proof.classical).steps();
  const own = goal.distance ?? proof.upper;
  if (own < minDistance) return null;
  // The classical proof gives up at a word of low weight in the hull, which need not be the least.
  const classical =
    proof.classical.lower < proof.classical.upper
      ? new DistanceProof(given, { refuse })
      : proof.classical;
  if (classical !== proof.classical) yield* classical.steps();
  const distance = classical.upper;
  const q = quditDimension(field, wanted.hermitian);
  return {
    distance,
    quantum: { length, dimension: logical, distance: own, ebits, q, pure: distance === own },
  };
}

/** The class of a code, or null if the code is zero or not wanted. */
export function* classOf(given: GivenCode, goal: Goal): Steps<ClassData | null> {
  const tableau = yield* given.tableau();
  const dimension = tableau.rowCount;
  if (dimension === 0 || goal.dimensions?.includes(dimension) === false) return null;
  const type = yield* typeOfCode(given);
  if (goal.type && type !== goal.type) return null;
  yield* given.findSymmetry(tableau);
  const distances = yield* distancesOf(given, goal);
  if (!distances) return null;
  const [{ distance }, { weightsKeys }] = [distances, goal];
  const { length, field } = given;

  let weights = weightsKeys ? [] : yield* firstWeights(given, tableau, distance);
  const lacksName = () =>
    type === 'I' && isNamed(length, distance) && !enumeratorOf(length, weights, type);
  if (weightsKeys || lacksName()) {
    const counts = (yield* countWeights(given, length, false)).weights;
    // The name needs at most one weight more.
    weights = positive(weightsKeys ? counts : counts.slice(0, distance + FURTHER_WEIGHTS + 3));
  }
  if (
    weightsKeys?.includes(weightsKey({ modulus: field.modulus, length, weights, ...distances }))
  ) {
    return { dimension, ...distances, order: 0n, canonical: '', weights };
  }
  const formOf = goal.monomial ? monomialForm : canonicalForm;
  const { order, canonical } = yield* formOf(given, tableau);
  return { dimension, ...distances, order, canonical, weights };
}

export function* portable(given: GivenCode): Steps<PortableCode> {
  const { m, modulus, rowCount, planeWords, words } = yield* given.basis();
  const { length, symmetry } = given;
  return { m, modulus, rowCount, planeWords, words, length, symmetry };
}

export type PortableQuery = { code: PortableCode; goal: Goal };

export function classOfPortable({ code, goal }: PortableQuery): Steps<ClassData | null> {
  const { modulus, rowCount, length, words, symmetry } = code;
  const rows = new PackedRows(fieldOfModulus(modulus), rowCount, length, words);
  const given = new GivenCode(matrixFromPacked(rows));
  given.symmetry = symmetry;
  return classOf(given, goal);
}

/** It runs to its end, so it is only for a thread that can be ended. */
export const classOfTask: Task<PortableQuery, ClassData | null> = {
  name: 'class-of',
  run: (query) => runAtOnce(classOfPortable(query)) ?? null,
};
