// A code as it is given, and the linear code over a field that a question is about.
import { grayImage, linearCode } from '@chainring/gray-map/codes';
import type { AnyCode, GrayMap, GrayOptions, LinearCode, Matrix } from '@chainring/gray-map/codes';
import { cyclicRing, ringLinearCode, type RingCode } from '@chainring/hull';
import { grayOptionsOf } from '../flags/flags.js';
import { WEIGHTS } from '../flags/options.js';
import { mapOf } from './rings.js';

interface Origin {
  /** What was read from a file of a matrix, in words. */
  readonly read?: string;
  /** Whether the rows of its matrix are the generators (X | Z) of a stabiliser. */
  readonly isStabilizer?: boolean;
  /** The other fields of its record. */
  readonly fields?: Readonly<Record<string, unknown>>;
}

/** The row space of a matrix over a field. */
interface RowSpace extends Origin {
  readonly code?: undefined;
  readonly map?: undefined;
  readonly matrix: Matrix;
  readonly hermitian?: boolean;
}

/** A code over R has the Gray map that its record names. */
export type Given = (Origin & { readonly code: RingCode; readonly map?: GrayOptions }) | RowSpace;

type Image = Origin & Readonly<{ code: RingCode; map: GrayMap; linear: LinearCode }>;
export type Subject = Image | (RowSpace & { readonly linear: Matrix });

/** The code with its inner product, which a bare matrix does not have. */
export function anyCodeOf(given: Given | Subject): AnyCode {
  if (given.code) return given.code;
  return given.hermitian ? linearCode(given.matrix, given) : given.matrix;
}

/** What a script defines: the rows of the subject, with its inner product. */
export function exportedCode(subject: Subject): LinearCode | Matrix {
  return subject.code ? subject.linear : (anyCodeOf(subject) as LinearCode | Matrix);
}

/** For a command that needs the ring. A matrix over a field spans a code with k = 1. */
export function ringCodeOf(given: Given): RingCode {
  if (given.code) return given.code;
  const { matrix, hermitian } = given;
  const ring = { k: 1, length: matrix.columnCount, modulus: matrix.field.modulus, hermitian };
  return ringLinearCode(ring, matrix.toArray());
}

/** The user's own name for the code of a record. */
export function nameOf({ fields: { name } = {} }: Origin): string | number | undefined {
  return typeof name === 'string' || typeof name === 'number' ? name : undefined;
}

export function imageOf(given: Given, flags: GrayOptions): Image {
  const [code, options] = [ringCodeOf(given), grayOptionsOf(flags, given.map)];
  return { ...given, code, map: mapOf(code.ring, options), linear: grayImage(code, options) };
}

/** The subject of a question about weights. The Hamming weight has no image, so a torsion code stands in. */
export function weighedSubjectOf(given: Given, flags: GrayOptions): Subject {
  const { code } = given;
  const map = code && mapOf(code.ring, grayOptionsOf(flags, given.map));
  if (!code || map?.name !== 'hamming') return subjectOf(given, flags);
  return { ...given, code, map, linear: grayImage(code.torsion(code.ring.k - 1)) };
}

/** The code and the options with which to ask the library about the weights of a subject. */
export function weighed({ code, map, linear }: Subject): [AnyCode, GrayOptions] {
  return code && map.name === 'hamming' ? [code, map.toJSON()] : [linear, {}];
}

export function subjectOf(given: Given, flags: GrayOptions): Subject {
  // Over a field the named weights are all the same, but a given map need not be the identity.
  const { grayMap = 'lee' } = flags;
  if (given.code || !WEIGHTS.some((name) => name === grayMap)) return imageOf(given, flags);
  const { matrix, hermitian } = given;
  // This refuses an odd m.
  if (hermitian) cyclicRing({ length: 1, modulus: matrix.field.modulus, hermitian });
  return { ...given, linear: matrix };
}
