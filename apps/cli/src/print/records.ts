// The fields of results for other programs.
import type { EnumeratorParameters } from '@chainring/gray-map/distance';
import type { Derivation } from '@chainring/gray-map/search';
import { RingLinearCode, type RingCode } from '@chainring/hull';
import type { Subject } from '../input/subjects.js';

const COMMENT_MARKS = { gap: '#', sage: '#', magma: '//', latex: '%' };

type Scalar = string | number | boolean | null;
/** A field that is undefined is left out. */
export type Fields = Readonly<Record<string, Scalar | object | undefined>>;

export function jsonLine(record: object): string {
  // JSON.stringify leaves these control characters as they are.
  const escape = (sign: string) => `\\u00${sign.charCodeAt(0).toString(16)}`;
  return `${JSON.stringify(record).replace(/[\x7f-\x9f]/g, escape)}\n`;
}

/** Counts by a small number, as JSON has them: `{"0": "1", "8": "150"}`. */
export function countsRecord(counts: Iterable<readonly [number, bigint]>): Record<string, string> {
  return Object.fromEntries([...counts].map(([key, count]) => [key, String(count)]));
}

/** The field `enumerator` of a result. */
export function enumeratorRecord(enumerator: EnumeratorParameters): object {
  const counts = Object.entries(enumerator.shadowCounts).map(([w, count]) => [+w, count] as const);
  return { ...enumerator, shadowCounts: countsRecord(counts) };
}

/** The record by which a result says which code it is about, and can be piped onward. */
export async function subjectRecord(subject: Subject) {
  const { codeRecord } = await import('@chainring/gray-map/formats');
  if (subject.code) return codeRecord(subject.code, subject.map);
  return { ...codeRecord(subject.linear), hermitian: subject.hermitian };
}

/** The fields that say where in a family a code is: its index, or its draw with its group or its steps. */
export function positionFields(
  code: RingCode,
  { index, from, steps }: Partial<Derivation> & { index: bigint },
): Fields {
  if (steps) return { draw: Number(index), from, steps };
  if (!(code instanceof RingLinearCode && code.group)) return { index: String(index) };
  return { draw: Number(index), groupName: String(code.group), groupOrder: code.group.order };
}

/** Some cells of a record, as the comment above a script. */
export function scriptComment(
  format: keyof typeof COMMENT_MARKS,
  cells: Record<string, string>,
  names: readonly string[] = Object.keys(cells),
): string {
  const facts = names
    .filter((name) => cells[name])
    .map((name) => `${name}: ${cells[name].replaceAll('\n', ' ')}`);
  return facts.length > 0 ? `${COMMENT_MARKS[format]} ${facts.join('; ')}\n` : '';
}
