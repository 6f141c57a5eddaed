import {
  formatWord,
  grayImage,
  grayMap,
  LimitError,
  LinearCode,
  RingLinearCode,
} from '@chainring/gray-map';
import {
  assessDistance,
  assessQuantumCode,
  formatEnumerator,
  minimumDistance,
  quantumCodes,
  selfDualType,
  weightEnumerator,
} from '@chainring/gray-map/distance';
import { automorphismGroup } from '@chainring/gray-map/equivalence';
import { writeCode, writeMatrix, type CodeFormat } from '@chainring/gray-map/formats';
import type { CodeSummary } from './code-tasks.js';
import { matrixPicture } from './matrix-picture.js';
import { openCode } from './open-code.js';
import type { TaskControl } from './protocol.js';
import { mapOptions, type CodeRequest } from './requests.js';

/** A tab that runs out of memory dies without a message, so these refuse well before that. */
const MAX_ENTRIES = 2 ** 28;
const MAX_COPIED_ENTRIES = 2 ** 24;
const PICTURE_WIDTH = 720;

interface ImageRequest {
  readonly code: CodeRequest;
  readonly binary: boolean;
}

/** The image that the page shows, with its parameters. */
export type Image = ImageRequest & CodeSummary['image'];

/** An image has no matrix until one is asked for. One that no program could hold is refused here. */
function imageOf({ code, binary }: ImageRequest): LinearCode {
  const opened = openCode(code).code;
  return opened instanceof LinearCode ? opened : grayImage(opened, mapOptions(code.ring, binary));
}

function openImage(request: ImageRequest, maximum = MAX_ENTRIES): LinearCode {
  const image = imageOf(request);
  const { length, dimension } = image;
  const value = length * dimension;
  if (value <= maximum) return image;
  throw new LimitError(
    `this needs the ${dimension} × ${length} generator matrix, and the explorer stops at ` +
      `2^${Math.log2(maximum)} entries here; use the chainring command`,
    { limit: 'entries', maximum, value },
  );
}

/** The code whose weights are asked for, and its options. The Hamming weight over R has no image. */
function weighed(request: ImageRequest) {
  const { code } = openCode(request.code);
  const { ring } = request.code;
  return ring.weight === 'hamming' && !(code instanceof LinearCode)
    ? { code, options: mapOptions(ring, false) }
    : { code: openImage(request), options: {} };
}

export function drawMatrix(request: ImageRequest) {
  return matrixPicture(openImage(request).generatorMatrix, PICTURE_WIDTH);
}

export async function findDistance(request: ImageRequest, control: TaskControl) {
  // With no end in sight the bounds still improve, and the user can stop whenever they suffice.
  const { code, options } = weighed(request);
  const result = await minimumDistance(code, { ...options, ...control, timeout: Infinity });
  const { lower, upper, distance, witness } = result;
  return { lower, upper, distance, witness: witness && describeWord(request, witness) };
}

/** A word of the image as a word of the code, in the notation of that code. */
function describeWord({ code, binary }: ImageRequest, vector: readonly number[]): string {
  const opened = openCode(code).code;
  if (opened instanceof LinearCode) return vector.join(' ');
  const word = grayMap(opened.ring, mapOptions(code.ring, binary)).invert(vector);
  return opened instanceof RingLinearCode ? formatWord(word) : word.toString();
}

/** The bounds on the distance of an image, and which of them its proven `lower` bound meets. */
export function assessImage(request: ImageRequest & { lower: number }) {
  const image = imageOf(request);
  const { length, dimension, field } = image;
  const parameters = { q: field.order, length, dimension, distance: request.lower };
  return assessDistance({ ...parameters, selfDualType: selfDualType(image) });
}

/** The quantum codes of an image and of its dual. One without logical qudits is left out unless both are. */
export async function findQuantumCodes(request: ImageRequest, control: TaskControl) {
  const options = { ...control, timeout: Infinity };
  const { q, codes, finished } = await quantumCodes(openImage(request), options);
  const all = codes.map((code, at) => {
    const { distance } = code;
    const assessment = distance ? assessQuantumCode({ ...code, q, distance }) : undefined;
    const { lower, upper } = code.dimension > 0 ? code.exact : code.classical;
    return { ...code, ...assessment, lower, upper, source: at === 0 ? 'code' : 'dual' };
  });
  const useful = all.filter(({ dimension }) => dimension > 0);
  return { q, finished, codes: useful.length > 0 ? useful : all.slice(0, 1) };
}

/** In decimal, or null if the run was stopped. */
export async function findGroupOrder(request: ImageRequest, control: TaskControl) {
  const { order } = await automorphismGroup(openImage(request), control);
  return order === null ? null : String(order);
}

function occurring(counts: readonly bigint[]) {
  return counts.flatMap((count, weight) => (count > 0n ? [{ weight, count: String(count) }] : []));
}

export type WeightCount = ReturnType<typeof occurring>[number];

/** The weights that occur, with the enumerator and shadow of a Type I code, or null if the run was stopped. */
export async function findWeights(request: ImageRequest, control: TaskControl) {
  const { code, options } = weighed(request);
  const isTypeOne = code instanceof LinearCode && selfDualType(code) === 'I';
  const result = await weightEnumerator(code, { ...options, ...control, shadow: isTypeOne });
  const { weights, enumerator, shadow = [] } = result;
  if (!weights) return null;
  return {
    weights: occurring(weights),
    typeOne: enumerator && {
      parameters: formatEnumerator(enumerator),
      isNamed: enumerator.name !== undefined,
      equations: enumerator.equations,
      shadow: occurring(shadow),
    },
  };
}

export function writeScript(
  request: ImageRequest & { subject: 'image' | 'ideal'; format: CodeFormat },
) {
  const { code } = openCode(request.code);
  return request.subject === 'ideal' && !(code instanceof LinearCode)
    ? writeCode(code, request.format)
    : [...writeMatrix(openImage(request, MAX_COPIED_ENTRIES), request.format)].join('');
}
