import { ringElement, RingLinearCode, type RingCode } from '@chainring/chain-ring-ideals';
import {
  blockShift,
  multiplyScalars,
  scalarAt,
  shiftOf,
  symmetryFrom,
  symmetryOf,
  twistedCoordinates,
  type Scalar,
  type Symmetry,
} from '@chainring/chain-ring-ideals/internal';
import { memoised } from '@chainring/finite-fields/internal';
import { monic } from './bases.js';
import type { GrayMap } from './gray-map.js';

/** A search asks for the same symmetry for every code of its family. */
const latest = new WeakMap<
  GrayMap,
  { generators: Symmetry['generators']; twist: string; image?: Symmetry }
>();

/** The known automorphisms that the images of all ideals of a map's ring share. */
function idealSymmetry(map: GrayMap): Symmetry {
  const { ring, length } = map;
  if (!ring.twist) return blockShift(length, ring.length);
  return onImage(map, shiftOf(ring)) ?? blockShift(length, 1);
}

/**
 * The permutations that are known to preserve the set of supports of those images, which is all that a
 * distance needs. Over a larger field, the shift of a constacyclic code may also scale coordinates.
 */
export const supportSymmetry = /* @__PURE__ */ memoised((map: GrayMap): Symmetry => {
  const { ring, field, length } = map;
  if (!ring.twist || field.m === 1) return idealSymmetry(map);
  const shift = { ...blockShift(ring.length, ring.length), twist: ringElement(ring, ring.twist) };
  return induced(map, shift, (element) => monic(field, element).join()) ?? blockShift(length, 1);
});

/** The same for the image of one code, if it is constacyclic or has a twisted group. */
export function twistedSymmetry(map: GrayMap, code: RingCode): Symmetry | undefined {
  if (code.ring.twist) return supportSymmetry(map);
  if (!(code instanceof RingLinearCode && code.group && code.twist)) return undefined;
  const { group, twist } = code;
  const keyOf = map.field.m > 1 ? (element: Scalar) => monic(map.field, element).join() : String;
  const shift = { ...symmetryFrom(group.length, group.generators), twist };
  return induced(map, shift, keyOf, twistedCoordinates({ group, twist }));
}

/** The group that the known automorphisms of a code induce on the coordinates of its image. */
export function imageSymmetry(map: GrayMap, code: RingCode): Symmetry | undefined {
  return code instanceof RingLinearCode ? onImage(map, symmetryOf(code)) : idealSymmetry(map);
}

function onImage(map: GrayMap, symmetry?: Symmetry): Symmetry | undefined {
  if (!symmetry) return undefined;
  const [{ generators }, twist] = [symmetry, String(symmetry.twist)];
  let known = latest.get(map);
  if (known?.generators !== generators || known.twist !== twist) {
    latest.set(map, (known = { generators, twist, image: induced(map, symmetry) }));
  }
  return known.image;
}

/**
 * Each coordinate of the image of R as the b for which it is the coefficient of u^(k−1) in r·b. So
 * multiplying r by a unit multiplies these by it.
 */
export function axesOf(map: GrayMap): Scalar[] {
  return map.forms.map((form) => form.toReversed());
}

/** For each image, a position of its own among the keys, if the images are a permutation of them. */
export function matching(keys: readonly string[], images: readonly string[]): number[] | undefined {
  const free = new Map<string, number[]>();
  keys.forEach((key, at) => free.get(key)?.push(at) ?? free.set(key, [at]));
  const positions = images.map((image) => free.get(image)?.shift() ?? -1);
  return positions.includes(-1) ? undefined : positions;
}

/**
 * A permutation acts on each block of the image alike. A twist must permute the coordinates of the
 * image of R, as 1 + u does for k = 2, and then carries the end of each cycle into another block.
 */
function induced(
  map: GrayMap,
  { generators, twist }: Symmetry,
  keyOf: (element: Scalar) => string = String,
  twistedAt?: readonly number[],
): Symmetry | undefined {
  const { ring, fieldBasis } = map;
  const axes = axesOf(map);
  const turned = twist
    ? axes.map((axis) => multiplyScalars(ring.field, scalarAt(twist, 0), axis))
    : axes;
  // The block of λ·b goes to that of b.
  const partners = matching(turned.map(keyOf), axes.map(keyOf));
  if (!partners) return undefined;
  const twisted = partners.flatMap((at) =>
    fieldBasis.map((_, bit) => at * fieldBasis.length + bit),
  );
  // With circulants of size 1, the twist acts alone.
  const permutations = generators.length > 0 ? generators : [[...Array(ring.length).keys()]];
  const lifted = (images: ArrayLike<number>) =>
    new Int32Array(map.length).map((_, coordinate) => {
      const [block, at] = [Math.floor(coordinate / ring.length), coordinate % ring.length];
      return (
        ((twistedAt?.includes(at) ?? images[at] <= at) ? twisted[block] : block) * ring.length +
        images[at]
      );
    });
  return symmetryFrom(map.length, permutations.map(lifted));
}
