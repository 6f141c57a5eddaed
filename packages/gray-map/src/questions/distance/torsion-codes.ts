// A word over R is u^t·(c + u·…) for some t and some word c ≠ 0 of the torsion code Tor_t. Wherever c
// is not zero, the entry is a nonzero multiple of u^t, and weighs at least the distance of the image
// of the ideal ⟨u^t⟩ of R. For k = 2 that gives min(d(Res), 2·d(Tor)) ≤ d ≤ 2·d(Tor).
//
// If the Gray map has its coefficients in GF(2), a binary map treats each bit of the field by
// itself, and the argument holds for the binary image of Tor_t. Otherwise it is made for Tor_t over
// the field, as a nonzero element of the field has a nonzero bit.
import {
  circulantCode,
  CyclicCode,
  ringElement,
  RingLinearCode,
  type CyclicRing,
  type RingCode,
  type RingElement,
} from '@chainring/chain-ring-ideals';
import {
  howellOf,
  relationOf,
  residueRing,
  systematicFormOf,
} from '@chainring/chain-ring-ideals/internal';
import { finiteField, Matrix } from '@chainring/finite-fields';
import { memoised, packedRows } from '@chainring/finite-fields/internal';
import { Polynomial } from '@chainring/polynomials';
import { weightOf } from '../../linear/tableau.js';
import { imageUnder } from '../../map/gray-image.js';
import { grayMap, type GrayMap } from '../../map/gray-map.js';
import type { Steps } from '../../runtime/job.js';
import { boundDistance } from './bound-distance.js';
import type { ComponentCode } from './component-codes.js';

/** The number of words to enumerate in the image of an ideal of R. */
const EFFORT = 1e5;
/** Torsion codes are not used above this many rows, since computing them cannot be interrupted. */
const MAX_ROWS = 2048;

/** How the image of a code over R holds the images of its torsion codes. */
export interface TorsionWeights {
  /** The Gray map for the torsion codes, whose ring has k = 1. */
  readonly fieldMap: GrayMap;
  /** For each t: u^t·(c + u·…) weighs at least this many times as much as c does. */
  readonly least: readonly number[];
  /** For each t: u^t·c weighs just this many times as much as c does, if there is such a number. */
  readonly factors?: readonly number[];
}

export const torsionWeights = /* @__PURE__ */ memoised((map: GrayMap): TorsionWeights => {
  const { ring, fieldBasis, forms } = map;
  const { k } = ring;
  if (map.name === 'hamming') {
    const ones = new Array<number>(k).fill(1);
    return { fieldMap: grayMap(residueRing(ring)), least: ones, factors: ones };
  }
  const powers = Array.from({ length: k }, (_, t) => forms.map((form) => form[t]));
  const isOverBits = forms.flat().every((value) => value <= 1);
  const field = isOverBits ? finiteField(1) : ring.field;
  let floor = 1;
  const least = powers.map((_, t) => {
    const ideal = packedRows(Matrix.from(field, powers.slice(t)));
    return (floor = Math.max(floor, boundDistance(ideal, { effort: EFFORT }).lower));
  });
  const binary = fieldBasis.length > 1;
  return {
    fieldMap: grayMap(residueRing(ring), binary && isOverBits ? { binary, fieldBasis } : {}),
    least,
    factors: binary && !isOverBits ? undefined : powers.map(weightOf),
  };
});

/** Whether an ideal has u^t·Tor_t for all t. Every code has it for the last t. */
export function holdsTorsion(ring: CyclicRing): boolean {
  return ring.length % 2 === 1 && relationOf(ring).valuation === ring.k;
}

/** Each torsion code that is larger than the one before, with its t, unless the code is too large. */
function* distinctTorsion(code: RingCode): Generator<[t: number, torsion: RingCode]> {
  if (code instanceof RingLinearCode) {
    const { ring, form, firstRows } = code;
    if (form && firstRows && systematicFormOf(form)) {
      // The code is free, so all are the residue code. A twist is a scalar there.
      const residue = (row: RingElement) => row.coefficients[0].coefficients(row.ring.length);
      const over = { k: 1, length: ring.length, modulus: ring.modulus };
      const twist = code.twist && residue(code.twist)[0];
      yield [0, circulantCode(over, form, firstRows.map(residue), { twist })];
      return;
    }
    if (howellOf(code).pivots.length * ring.m > MAX_ROWS) return;
  }
  for (const [t, rows] of code.type.entries()) if (rows > 0) yield [t, code.torsion(t)];
}

/** The distinct torsion codes that are not zero. None are given for k = 1. */
export function* torsionCodes(code: RingCode, map: GrayMap): Steps<ComponentCode[]> {
  if (code.ring.k === 1) return [];
  const { fieldMap, least, factors } = torsionWeights(map);
  const { ring } = code;
  const zero = Polynomial.from(ring.field, []);
  const cost = factors ?? least;
  const byCost = [...cost.keys()].sort((a, b) => cost[a] - cost[b]);
  const holdsAll = code instanceof CyclicCode && holdsTorsion(ring);
  const components: ComponentCode[] = [];
  for (const [first, torsion] of distinctTorsion(code)) {
    yield;
    const lift = (word: readonly number[], than: number) => {
      for (const t of byCost) {
        if (t < first || cost[t] * weightOf(word) >= than) continue;
        const [coefficient] = fieldMap.invert(word).coefficients;
        const multiple = ringElement(ring, [...new Array<Polynomial>(t).fill(zero), coefficient]);
        if (holdsAll || t === ring.k - 1 || code.has(multiple)) return map.apply(multiple);
      }
      return undefined;
    };
    components.push({ code: imageUnder(fieldMap, torsion), factor: least[first], lift });
  }
  return components;
}
