import type { CodeFamily } from '@chainring/hull';

type SizeFactor = CodeFamily['sizeFactors'][number];

/** The paper writes the choices at x + 1 as one number, which reads well while it is short. */
const LARGEST_PLAIN = 10n ** 4n;

/**
 * The size of a family as the product of the choices at its blocks, as in the tables of the paper:
 * `3(1+2)(1+2^2)(5+2^4)`.
 */
export function productText(factors: readonly SizeFactor[]): string {
  if (factors.some(({ choices }) => choices === 0n)) return '0';
  const powerOf = (base: string, exponent: number) => (exponent > 1 ? `${base}^${exponent}` : base);
  const term = ({ coefficient, exponent }: SizeFactor['terms'][number]) => {
    if (exponent === 0) return String(coefficient);
    return `${coefficient}·${powerOf('2', exponent)}`.replace(/^(-?)1·/, '$1');
  };

  const powers = new Map<string, number>();
  factors.forEach(({ terms, choices, power }, at) => {
    if (choices === 1n) return;
    const isPlain = choices < LARGEST_PLAIN && (at === 0 || terms.length === 1);
    const base = isPlain
      ? String(choices)
      : `(${(terms[0].coefficient < 0 ? terms.toReversed() : terms).map(term).join('+').replaceAll('+-', '-')})`;
    powers.set(base, (powers.get(base) ?? 0) + power);
  });
  const pieces = [...powers].map(
    ([base, power], at) => (at === 0 || base.startsWith('(') ? '' : '·') + powerOf(base, power),
  );
  return pieces.join('') || '1';
}
