import { InputError, LimitError } from './errors.js';

/** A value as an error message shows it: strings quoted, and anything long cut short. */
export function describeValue(value: unknown): string {
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value) || '[]';
  return text.length > 60 ? `${text.slice(0, 57)}…` : text;
}

/** The error "`argument` must be `rule`; got `value`". */
export function argumentError(argument: string, rule: string, value: unknown): InputError {
  const fault = `${argument} must be ${rule}; got ${describeValue(value)}`;
  return new InputError(fault, { argument, value });
}

/** Refuses anything but a whole number from `least` to `most`. */
export function checkInteger(
  argument: string,
  value: unknown,
  least: number,
  most = Infinity,
): asserts value is number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) {
    return;
  }
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  throw argumentError(argument, `a whole number ${range}`, value);
}

/** Refuses anything but an object of named options. */
export function checkObject(argument: string, value: unknown, rule = 'an object'): void {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return;
  throw argumentError(argument, rule, value);
}

export function checkText(argument: string, value: unknown): asserts value is string {
  if (typeof value !== 'string') throw argumentError(argument, 'a string', value);
}

/** Refuses anything but an instance of a class, which `name` describes. */
export function checkInstance(
  argument: string,
  value: unknown,
  type: { prototype: object },
  name: string,
): void {
  if (!(value instanceof (type as new () => object))) throw argumentError(argument, name, value);
}

/** Refuses anything but an array or a typed array. */
export function checkList(argument: string, value: unknown): void {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return;
  throw argumentError(argument, 'an array', value);
}

/** Refuses an amount past a stated limit. */
export function checkLimit(limit: string, value: number, maximum: number, message?: string): void {
  if (value <= maximum) return;
  message ??= `${limit} is limited to ${maximum}; got ${value}`;
  throw new LimitError(message, { limit, maximum, value });
}

/** A list of whole numbers that a caller allows, in rising order and without repeats. */
export function sortedFilter(argument: string, values?: readonly number[]): number[] | null {
  if (values === undefined) return null;
  checkList(argument, values);
  for (const value of values) checkInteger(`each of ${argument}`, value, 0);
  return [...new Set(values)].sort((a, b) => a - b);
}
