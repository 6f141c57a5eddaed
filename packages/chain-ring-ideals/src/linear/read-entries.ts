// The value of one entry: an integer, a hex digit or an expression.
import { InputError, ParseError } from '@chainring/finite-fields';
import { attempt, describeValue } from '@chainring/finite-fields/internal';
import type { Polynomial } from '@chainring/polynomials';
import { CONJUGATE, parseElements, quote, type Quotient } from '@chainring/polynomials/internal';
import type { ChainRing, Scalar } from './scalars.js';
import { errorAt, hasX, splitSymbols, type Token } from './row-tokens.js';

/** An entry as it was given: as text, or as a number. */
export type Entry = Token | number | bigint;

const ENTRIES = 'an entry is an integer, a hex digit, or an expression in u and, for m > 1, a';

function describeRange({ field, k }: ChainRing): string {
  const last = describeValue(2n ** BigInt(field.m * k) - 1n);
  return `for m = ${field.m} and k = ${k} the entries are 0 to ${last}`;
}

/** The element of an integer from 0 to 2^(m·k) − 1; any other gives undefined. */
function scalarOfInteger({ field, k }: ChainRing, value: bigint): Scalar | undefined {
  const bits = value.toString(2);
  if (value < 0n || bits.length > field.m * k) return undefined;
  const scalar = new Array<number>(k).fill(0);
  for (let bit = 0; bit < bits.length; bit++) {
    if (bits[bits.length - 1 - bit] === '1') scalar[bit % k] |= 1 << Math.floor(bit / k);
  }
  return scalar;
}

/** An expression in x, u and a. Its integers are entries too. */
export function readExpression(token: Token, ring: Quotient): Polynomial[] {
  const { k } = ring;
  // To the parser such a power is 0, but whoever wrote it had another ring in mind.
  for (const match of token.text.matchAll(/u(?:\s*(?:\^|\*\*)\s*[{(]?(\d+)|([⁰¹²³⁴-⁹]+))?/gi)) {
    const power = Number((match[1] ?? match[2] ?? '1').normalize('NFKC'));
    if (power < k) continue;
    const fault = `${quote(match[0])} is 0 for k = ${k}`;
    throw token.source.error(token.at + match.index, fault, `it needs k ≥ ${power + 1}`, {
      code: 'k',
    });
  }
  const symbols = hasX(token) ? undefined : ENTRIES;
  const elements = attempt(ParseError, () =>
    parseElements(token.text, ring, { integers: 'bits' }, symbols),
  );
  if (elements instanceof ParseError)
    throw token.source.moved(elements, token.at + (elements.line === 1 ? elements.column - 1 : 0));
  if (elements.length === 1) return elements[0];
  throw errorAt(token, `${elements.length} elements stand where one is expected`);
}

/** Whether some symbols in a run could be one entry: a decimal integer, or a product such as `au`. */
export function couldBeOneEntry(symbols: readonly Token[], ring: ChainRing): boolean {
  const { m } = ring.field;
  if (symbols.length === 1) return true;
  if (symbols.length > m * ring.k) return false;
  const text = symbols.map((symbol) => symbol.text).join('');
  if (/^[1-9]\d*$/.test(text)) return scalarOfInteger(ring, BigInt(text)) !== undefined;
  const letters = text
    .replace(new RegExp(CONJUGATE.source), 'W')
    .replace(/\([^()]*\)|[²³⁴-⁹]/g, '');
  return (m > 1 ? /^(?:[awWωα]?u?|u[awWωα])$/ : /^u?$/).test(letters);
}

/**
 * Reads the entries of one input. Where R has an element 10 and the field a generator, `a` is that
 * generator and `A` the hex digit, unless the other entries speak against it.
 */
export function entryReader(entries: Iterable<Entry>, ring: ChainRing): (entry: Entry) => Scalar {
  const { field, k } = ring;
  const texts = new Set<string>();
  for (const entry of entries) if (typeof entry === 'object') texts.add(entry.text);
  const seen = (pattern: RegExp) => [...texts].some((text) => pattern.test(text));

  const integer = (token: Token, value: bigint) => {
    const scalar = scalarOfInteger(ring, value);
    if (scalar) return scalar;
    throw errorAt(token, `${quote(token.text)} is not an element of the ring`, describeRange(ring));
  };

  const isGenerator = (token: Token) => {
    if (field.m === 1 || field.m * k < 4) return field.m > 1;
    const hasNames = seen(/^(?!\d+$|[a-fA-F]$)/);
    const hasPatterns = seen(/^(?:[2-9b-fB-F]|\d\d+)$/);
    if (!texts.has('A')) {
      const hasSmallHex = seen(/^[b-f]$/);
      if (hasSmallHex && !hasNames) return false;
      if (!hasSmallHex && (hasNames || !hasPatterns)) return true;
    } else if (!texts.has('a')) {
      const hasPowers = seen(/A./);
      if (hasPowers && !hasPatterns) return true;
      if (!hasPowers && (hasPatterns || !hasNames)) return false;
    }
    const fault = `${quote(token.text)} could be the hex digit 10 or the generator of ${field.toString()}`;
    throw errorAt(token, fault, 'write 10 for the one, or w for the other');
  };

  const read = (token: Token): Scalar => {
    const { text } = token;
    if (/^(?:0|[1-9]\d{0,199})$/.test(text)) return integer(token, BigInt(text));
    if (/^a$/i.test(text) && isGenerator(token)) return integer(token, 1n << BigInt(k));
    if (/^[a-f]$/i.test(text)) {
      if (field.m * k > 4 && seen(/^\d\d+$/)) {
        const fault = `beside the hex digit ${quote(text)}, longer numbers could be hex or decimal`;
        throw errorAt(token, fault, 'write every entry in decimal');
      }
      return integer(token, BigInt(`0x${text}`));
    }
    if (hasX(token)) {
      throw errorAt(token, `${quote(text)} has an x`, 'an entry lies in R, and uses only u and a');
    }
    const symbols = splitSymbols(token);
    if (symbols && !couldBeOneEntry(symbols, ring)) {
      const advice = 'write * for a product, ^ for a power, or a space between entries';
      throw errorAt(token, `${quote(text)} is not one entry`, advice);
    }
    return readExpression(token, { field, k, length: 1 }).map((digit) => digit.coefficient(0));
  };

  const known = new Map<string | number | bigint, Scalar>();
  const ofNumber = (value: number | bigint) => {
    const isWhole = typeof value === 'bigint' || Number.isSafeInteger(value);
    const scalar = isWhole && scalarOfInteger(ring, BigInt(value));
    if (scalar) return scalar;
    const hint = Number.isInteger(value) && !isWhole ? ', as bigints or strings past 2^53' : '';
    const fault = `${describeValue(value)} is not an element of the ring: ${describeRange(ring)}`;
    throw new InputError(fault + hint, { argument: 'entry', value });
  };
  return (entry) => {
    const key = typeof entry === 'object' ? entry.text : entry;
    let scalar = known.get(key);
    if (!scalar)
      known.set(key, (scalar = typeof entry === 'object' ? read(entry) : ofNumber(entry)));
    return scalar;
  };
}
