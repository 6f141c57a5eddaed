import { ParseError } from '@chainring/finite-fields';
import { describeValue } from '@chainring/finite-fields/internal';
import * as v from 'valibot';

const WHOLE = 'must be a whole number';
export const wholeNumber = v.pipe(v.number(WHOLE), v.safeInteger(WHOLE), v.minValue(0, WHOLE));
export const modulusField = v.optional(
  v.union([v.string(), wholeNumber], 'must be a polynomial such as "a^2 + a + 1"'),
);

const CyclicRecord = v.object({ generators: v.pipe(v.array(v.string()), v.nonEmpty()) });

/** The record of the code that a result is about, or else the value itself. */
export function innerRecord(value: unknown): unknown {
  if (!v.is(v.object({ code: v.looseObject({}) }), value)) return value;
  // The generators of a group are permutations, and may be none, like those of the zero code.
  const isOwn = v.is(CyclicRecord, value) || ('generators' in value && !('length' in value.code));
  return isOwn ? value : value.code;
}

/** A fault in a record, to which the reader of the file adds the line. */
export const recordError = (reason: string) =>
  new ParseError(reason, { reason, line: 1, column: 1 });

/** The fields of a JSON record that a schema names. Any others are ignored. */
export function checkRecord<Entries extends v.ObjectEntries>(
  schema: v.ObjectSchema<Entries, undefined>,
  record: unknown,
  refuse = recordError,
): v.InferOutput<typeof schema> {
  if (typeof record !== 'object' || record === null || Array.isArray(record)) {
    throw refuse('one JSON object is expected');
  }
  // Records without a version are format 1. A later format may mean something else by any field.
  if ('version' in record && record.version !== 1) {
    const version = `version ${describeValue(record.version)}`;
    throw refuse(`${version} is from a later release of chainring; this one reads version 1`);
  }
  // Ignoring "K" would silently give k its default.
  for (const key of Object.keys(record)) {
    if (Object.hasOwn(schema.entries, key)) continue;
    const lower = key.trim().toLowerCase();
    const known = Object.keys(schema.entries).find((name) => name.toLowerCase() === lower);
    if (known && !Object.hasOwn(record, known)) {
      throw refuse(`${describeValue(key)} must be spelled "${known}"`);
    }
  }
  const result = v.safeParse(schema, record, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const name = `"${String(issue.path?.[0].key)}"`;
  if (issue.input === undefined) throw refuse(`${name} is missing`);
  const got = typeof issue.input === 'object' ? issue.received : describeValue(issue.input);
  throw refuse(`${name} ${issue.message}; got ${got}`);
}
