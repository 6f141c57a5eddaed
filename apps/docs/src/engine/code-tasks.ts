import {
  CyclicCode,
  dual,
  formatWord,
  grayMap,
  hull,
  idealLattice,
  InputError,
  isDualContaining,
  isLcd,
  isSelfDual,
  isSelfOrthogonal,
  LinearCode,
  ringElement,
  type FamilyName,
  type GrayOptions,
  type RingCode,
} from '@chainring/gray-map';
import { ringName } from '../display/numbers.js';
import { openCode } from './open-code.js';
import { mapOptions, type CodeRequest } from './requests.js';

const TESTS: [FamilyName, (code: RingCode) => boolean][] = [
  ['self-dual', isSelfDual],
  ['self-orthogonal', isSelfOrthogonal],
  ['dual-containing', isDualContaining],
  ['lcd', isLcd],
];

/** These need no matrix, so they are known for an image of any size. Its field is GF(2^m). */
function imageParameters(code: RingCode | LinearCode, options: GrayOptions) {
  if (code instanceof LinearCode) {
    return { length: code.length, dimension: code.dimension, m: code.field.m };
  }
  const { length, fieldBasis, field, name } = grayMap(code.ring, options);
  return { length, dimension: code.dimension * fieldBasis.length, m: field.m, mapName: name };
}

/** What is typed to get this code: its generators, or the rows of its Howell form. */
function textOf(code: RingCode): string {
  if (code instanceof CyclicCode) return code.toString();
  const rows = code.dimension > 0 ? code.generators : [ringElement(code.ring, '0')];
  return rows.map(formatWord).join('\n');
}

function describeRingCode(code: RingCode) {
  const row = (each: RingCode) => ({
    text: textOf(each),
    isIdeal: each instanceof CyclicCode,
    type: each.type,
    dimension: each.dimension,
    isSame: each.dimension === code.dimension && each.contains(code as CyclicCode),
  });
  return {
    ring: ringName(code.ring),
    length: code.ring.length,
    /** Null for a code that was not given as a cyclic one. */
    factorCount: code instanceof CyclicCode ? code.ring.factors.length : null,
    rows: { code: row(code), dual: row(dual(code)), hull: row(hull(code)) },
    families: TESTS.filter(([, holds]) => holds(code)).map(([name]) => name),
  };
}

export function describeCode(request: CodeRequest) {
  const { code, description, warnings } = openCode(request);
  const isOverField = code instanceof LinearCode;
  const image = imageParameters(code, mapOptions(request.ring, false));
  const hasBinary = !isOverField && code.ring.m > 1 && image.mapName !== 'hamming';
  return {
    request,
    description,
    warnings,
    overRing: isOverField ? null : describeRingCode(code),
    image,
    binaryImage: hasBinary ? imageParameters(code, mapOptions(request.ring, true)) : null,
  };
}

export type CodeSummary = ReturnType<typeof describeCode>;

/** A cyclic code, with its dual and its hull unless the twist takes those out of the ring. */
function idealsOf(request: CodeRequest): Record<string, CyclicCode> {
  const { code } = openCode(request);
  if (!(code instanceof CyclicCode))
    throw new InputError('only a cyclic code has components', { argument: 'code', value: request });
  const other = dual(code);
  return other instanceof CyclicCode
    ? { code, dual: other, hull: code.intersect(other) }
    : { code };
}

export function listComponents(request: { code: CodeRequest; from: number; count: number }) {
  const { from, count } = request;
  const ideals = idealsOf(request.code);
  return ideals.code.components.slice(from, from + count).map((component, offset) => ({
    position: from + offset,
    degree: component.factor.degree,
    code: component.toString(),
    dual: ideals.dual?.components[from + offset].toString() ?? 'no ideal',
    hull: ideals.hull?.components[from + offset].toString() ?? 'no ideal',
  }));
}

export function describeLattice({ code, position }: { code: CodeRequest; position: number }) {
  const ideals = idealsOf(code);
  const { polynomial, partner } = ideals.code.ring.factors[position];
  return {
    position,
    partner: 'dual' in ideals ? partner : position,
    factor: polynomial.toString(),
    drawing: idealLattice(ideals, position),
  };
}
