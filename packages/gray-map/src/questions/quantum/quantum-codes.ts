import { conjugateRows } from '@chainring/finite-fields/internal';
import type { Bounds, DistanceTuning } from '../distance/brouwer-zimmermann.js';
import { distanceBounds, type DistanceBounds } from '../distance/minimum-distance.js';
import { dualTableau } from '../../linear/tableau.js';
import { givenCode, type AnyCode, type QuestionOptions } from '../../map/any-code.js';
import type { Steps } from '../../runtime/job.js';
import {
  checkOptions,
  tuningOf,
  type Finished,
  type Outcome,
  type Timing,
  type Unstoppable,
} from '../../runtime/options.js';
import { runSteps } from '../../runtime/run-steps.js';
import { interleave } from '../../runtime/runner.js';
import { hullDimension, hullTags } from './hull-tags.js';
import { productOf, quditDimension } from './inner-product.js';
import { QuantumProof, type Classical } from './quantum-proof.js';
import type { QuantumParameters } from './singleton-bound.js';

/**
 * The entanglement-assisted quantum code [[n, k − h, d; n − k − h]] that comes from a classical
 * [n, k] code with a hull of dimension h.
 */
export interface QuantumCode extends QuantumParameters {
  /**
   * The minimum distance of the classical code. The paper gives this as d, and it is a lower bound
   * on the true distance. With no logical qudits it is the distance by the usual convention.
   */
  readonly classical: DistanceBounds;
  /** The true distance: the least weight outside the hull. All null with no logical qudits. */
  readonly exact: DistanceBounds;
  /** The exact distance, or with no logical qudits the classical one. Null unless it is proven. */
  readonly distance: number | null;
  /** Whether no nonzero word of the hull has a smaller weight. Null unless that is settled. */
  readonly pure: boolean | null;
}

/** The two quantum codes of a classical code. */
export interface QuantumResult extends Outcome {
  readonly length: number;
  /** Null only if a run on a large `Matrix` was stopped before its rank was known. */
  readonly dimension: number | null;
  /** Null only if a run on a large code was stopped before the linear algebra was done. */
  readonly hullDimension: number | null;
  /** The dimension of a qudit: the size of the field, or its square root under the Hermitian product. */
  readonly q: number;
  /** The one from the code and the one from its dual. Empty while `hullDimension` is null. */
  readonly codes: readonly QuantumCode[];
}

/** The two codes, with the bounds that are proven so far. */
export interface QuantumProgress extends Timing {
  readonly codes: readonly QuantumCode[];
}

/** @param bounds Those of the quantum distance. Both are absent for the zero code. */
export function quantumCode(
  code: QuantumParameters,
  classical?: Bounds,
  bounds?: Bounds,
): QuantumCode {
  const [least, own] = [distanceBounds(classical), distanceBounds(bounds)];
  const isDegenerate = Number(least.upper) < Number(own.lower);
  const isPure = code.dimension === 0 || Number(least.lower) >= Number(own.upper);
  return {
    ...code,
    classical: least,
    exact: code.dimension > 0 ? own : distanceBounds(undefined),
    distance: own.distance,
    pure: isPure || (isDegenerate ? false : null),
  };
}

/** A side is the code or its dual. That of the zero code has no proof. */
function describe({ tableau, hullDimension: hull }: Classical, proof?: QuantumProof): QuantumCode {
  const { length, rowCount } = tableau;
  const code = { length, dimension: rowCount - hull, ebits: length - rowCount - hull };
  return quantumCode(code, proof?.classical, proof);
}

export function isProven({ classical, exact }: QuantumCode): boolean {
  return classical.lower === classical.upper && exact.lower === exact.upper;
}

/**
 * The two entanglement-assisted quantum codes that Section 5 of Cao, Cao and Fu derives from the
 * hull of a linear code: one from the code and one from its dual. A run that is stopped resolves
 * with proven bounds.
 *
 * For a code over GF(q²) with the Hermitian product the hull is Hermitian, and the quantum codes are
 * q-ary. Those that need no ebits are stabiliser codes.
 *
 * @throws LimitError if there is no `timeout` and one of the distances would take years.
 *
 * @example
 * ```js
 * import { cyclicCode, grayImage, quantumCodes } from '@chainring/gray-map';
 *
 * const hamming = grayImage(cyclicCode({ length: 7, k: 1 }, 'x^3 + x + 1'));
 * const [{ length, dimension, exact, ebits }] = (await quantumCodes(hamming)).codes;
 * console.log(length, dimension, exact.distance, ebits); // 7 1 3 0
 * ```
 */
export function quantumCodes(
  code: AnyCode,
  options?: Unstoppable<QuestionOptions<QuantumProgress>>,
): Promise<Finished<QuantumResult>>;
/** With a `timeout` or a `signal`, the run may stop early. */
export function quantumCodes(
  code: AnyCode,
  options?: QuestionOptions<QuantumProgress>,
): Promise<QuantumResult>;
export async function quantumCodes(
  code: AnyCode,
  options: QuestionOptions<QuantumProgress> = {},
): Promise<QuantumResult> {
  const given = givenCode(code, options);
  const { length, field } = given;
  const hermitian = productOf(given);
  const settings = checkOptions(options);
  const ofProofs = {
    hermitian,
    tuning: tuningOf<DistanceTuning>(options),
    refuse: settings.timeout === undefined,
  };
  let known: { hull: number; sides: [Classical, QuantumProof?][] } | undefined;

  function* steps(): Steps<void> {
    const tableau = yield* given.tableau();
    const dual = yield* dualTableau(tableau);
    if (hermitian) conjugateRows(field, dual);
    const smaller = 2 * tableau.rowCount <= length ? tableau : dual;
    const smallerTags = yield* hullTags(smaller, field, hermitian);
    const hull = yield* hullDimension(smallerTags);
    const sides: [Classical, QuantumProof?][] = [];
    for (const own of 2 * hull === length ? [tableau] : [tableau, dual]) {
      const needsTags = own !== smaller && hull > 0;
      const tags = needsTags ? yield* hullTags(own, field, hermitian) : smallerTags;
      const side = { tableau: own, isDual: own === dual, hullDimension: hull, tags };
      sides.push([side, own.rowCount > 0 ? new QuantumProof(given, side, ofProofs) : undefined]);
    }
    known = { hull, sides: [sides[0], sides[sides.length - 1]] };
    yield* interleave(sides.flatMap(([, proof]) => (proof ? [proof.steps()] : [])));
  }

  const snapshots = () => known?.sides.map((side) => describe(...side)) ?? [];
  await runSteps(steps(), settings, (timing) =>
    options.onProgress?.({ codes: snapshots(), ...timing }),
  );
  const codes = snapshots();
  const finished = known !== undefined && codes.every(isProven);
  const { dimension } = given;
  const q = quditDimension(field, hermitian);
  return { length, dimension, hullDimension: known?.hull ?? null, q, codes, finished };
}
