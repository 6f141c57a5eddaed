// Whole numbers arrive as decimal text, and are never rounded for display.
import type { QuantumParameters, Timing } from '@chainring/gray-map/distance';

export function groupDigits(digits: string | number | bigint): string {
  return BigInt(digits).toLocaleString('en');
}

/** The first and last digits of a long number. */
export function elideDigits(digits: string, kept: number): string {
  return digits.length > 2 * kept + 1 ? `${digits.slice(0, kept)}…${digits.slice(-kept)}` : digits;
}

/** The logarithm to base 10, also of a number past the range of a float. */
export function decimalLogarithm(digits: string): number {
  const leading = digits.slice(0, 15);
  return Math.log10(Number(leading)) + digits.length - leading.length;
}

export function ringName({ m, k }: { m: number; k: number }): string {
  return k > 1 ? `GF(${2 ** m})[u]/⟨u^${k}⟩` : `GF(${2 ** m})`;
}

/** As [[n, k, d; c]], without a distance that is not proven, and without c if it is 0. */
export function quantumParameters(code: QuantumParameters & { distance: number | null }): string {
  const { length, dimension, distance, ebits } = code;
  return `[[${length}, ${dimension}${distance ? `, ${distance}` : ''}${ebits ? `; ${ebits}` : ''}]]`;
}

const YEAR = 365.25 * 24 * 3600;
const UNITS = { year: YEAR, day: 24 * 3600, hour: 3600, minute: 60, second: 1 };

function describeDuration(seconds: number): string {
  const fitting = Object.entries(UNITS).find(([, each]) => seconds >= 2 * each);
  const [unit, size] = fitting ?? ['second', 1];
  const format = new Intl.NumberFormat('en', { style: 'unit', unit, unitDisplay: 'long' });
  return format.format(Math.round(seconds / size));
}

export function describeTiming({ elapsed, remaining }: Timing): string {
  const spent = `${describeDuration(elapsed)} so far`;
  if (remaining === null) return `${spent}.`;
  if (remaining > YEAR) return `${spent}. This cannot finish here: it would take more than a year.`;
  return `${spent}, about ${describeDuration(Math.max(1, remaining))} to go.`;
}
