import { formatPattern, patternDegree, properFactor } from './bit-patterns.js';
import { argumentError, checkInstance, checkInteger, checkLimit, describeValue } from './checks.js';
import { InputError } from './errors.js';
import { logTables, type LogTables } from './log-tables.js';

/** The Conway polynomials over GF(2) of degree 1 to 16, as GAP 4.12 lists them. */
const CONWAY = [3, 7, 11, 19, 37, 91, 131, 285, 529, 1135, 2053, 4331, 8219, 16553, 32821, 65581];

/**
 * GF(2^m) = GF(2)[a]/⟨modulus⟩. An element is an integer whose bit b is the coefficient of a^b.
 * Make one with {@link finiteField}.
 */
export class Field {
  /** The degree over GF(2). */
  readonly m: number;
  /** The number of elements, 2^m. */
  readonly order: number;
  /** The minimal polynomial of a, as a bit pattern. */
  readonly modulus: number;
  readonly #tables: LogTables;

  /** @internal */
  constructor(modulus: number) {
    this.m = patternDegree(modulus);
    this.order = 2 ** this.m;
    this.modulus = modulus;
    this.#tables = logTables(this);
  }

  /** Whether a value is an element. */
  has(value: unknown): value is number {
    return typeof value === 'number' && (value & (this.order - 1)) === value;
  }

  /** The sum, which is also the difference. */
  add(left: number, right: number): number {
    return checkElement(this, left) ^ checkElement(this, right);
  }

  multiply(left: number, right: number): number {
    const { log, exp } = this.#tables;
    return exp[log[checkElement(this, left)] + log[checkElement(this, right)]];
  }

  inverse(element: number): number {
    return this.power(element, -1);
  }

  divide(numerator: number, denominator: number): number {
    return this.multiply(numerator, this.inverse(denominator));
  }

  /** A power with any whole exponent; 0^0 is 1. */
  power(element: number, exponent: number | bigint): number {
    if (typeof exponent !== 'bigint' && !Number.isSafeInteger(exponent)) {
      throw argumentError('exponent', 'a whole number', exponent);
    }
    if (checkElement(this, element) === 0) {
      if (exponent >= 0) return exponent > 0 ? 0 : 1;
      throw new InputError('0 has no inverse', { argument: 'element', value: 0 });
    }
    const units = this.order - 1;
    const reduced =
      typeof exponent === 'bigint' ? Number(exponent % BigInt(units)) : exponent % units;
    return this.#tables.exp[(this.#tables.log[element] * (reduced + units)) % units];
  }

  /** The trace to GF(2). */
  trace(element: number): number {
    let sum = 0;
    for (let step = 0; step < this.m; step++) sum ^= element = this.multiply(element, element);
    return sum;
  }

  /** An element as a polynomial in a, such as `a^3 + a + 1`. */
  format(element: number): string {
    return formatPattern(checkElement(this, element));
  }

  /** Fields are equal when their moduli are. */
  equals(other: Field): boolean {
    return other instanceof Field && this.modulus === other.modulus;
  }

  toString(): string {
    return `GF(${this.order})`;
  }
}

export function checkElement(field: Field, value: unknown): number {
  if (field.has(value)) return value;
  throw new InputError(
    `${describeValue(value)} is not in ${field.toString()}, whose elements are 0 to ${field.order - 1}`,
    { argument: 'element', value },
  );
}

export function checkField(field: Field): void {
  checkInstance('field', field, Field, 'a field, such as finiteField(m) gives');
}

/** A field, or with `suffix` a ring over it, and its modulus. */
export function fieldText(field: Field, suffix = ''): string {
  const modulus = field.m > 1 ? ` with modulus ${formatPattern(field.modulus)}` : '';
  return field.toString() + suffix + modulus;
}

export function checkSameField(field: Field, other: Field): void {
  if (field.equals(other)) return;
  const fault = `the fields differ: ${fieldText(field)} and ${fieldText(other)}`;
  throw new InputError(fault, { argument: 'field', value: other });
}

/**
 * The field GF(2^m), for m up to 16.
 *
 * @param modulus An irreducible polynomial of degree m as a bit pattern; it need not be primitive.
 * The default is the Conway polynomial, as in GAP, Magma and Sage.
 *
 * @example
 * ```js
 * import { finiteField } from '@chainring/finite-fields';
 *
 * const field = finiteField(2);
 * console.log(field.format(field.multiply(2, 2))); // a + 1
 * ```
 */
export function finiteField(m: number, modulus?: number): Field {
  checkInteger('m', m, 1);
  checkLimit('m', m, CONWAY.length);
  if (modulus === undefined) return new Field(CONWAY[m - 1]);

  checkInteger('modulus', modulus, 0, 2 ** 31 - 1);
  const refuse = (fault: string) =>
    new InputError(`modulus ${formatPattern(modulus)} ${fault}`, {
      argument: 'modulus',
      value: modulus,
    });
  if (patternDegree(modulus) !== m) throw refuse(`must have degree m = ${m}`);
  const factor = properFactor(modulus);
  if (factor) throw refuse(`is reducible: it has the factor ${formatPattern(factor)}`);
  // Both polynomials of degree 1 give the same GF(2).
  return new Field(m === 1 ? CONWAY[0] : modulus);
}

/** The field of a modulus; m defaults to its degree. A constant is refused for not having degree 1. */
export function fieldOfModulus(modulus: number, m?: number): Field {
  return finiteField(m ?? Math.max(1, patternDegree(modulus)), modulus);
}
