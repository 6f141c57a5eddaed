// An ideal in the shapes of the paper's Lemma 2.3, with f instead of t.
import type { Polynomial } from '@chainring/polynomials';
import type { Term } from '../local-ring.js';
import { valuation, type Series, type TwoGeneratorIdeal } from './lattice.js';
import type { DigitRing } from './digit-ring.js';

/** The polynomial in x, reduced modulo the matching power of f, that has the given digits in t. */
function toPolynomial(ring: DigitRing, digits: Series, unit: Series): Polynomial {
  const parts = [];
  for (let rest = digits; rest.length > 0;) {
    const part = ring.expand(rest[0], rest.length);
    parts.push(rest[0]);
    const difference = rest.map((digit, at) => digit.add(part[at]));
    rest = ring.divide(difference.slice(1), unit, rest.length - 1);
  }
  return parts.reduceRight((sum, part) => sum.multiply(ring.factor).add(part), ring.lattice.zero);
}

/**
 * With f instead of t, the first generator is π^i + π^v·z·ω, where v is the valuation of w.
 * For w ≠ 0 this is the unit ω, by its coefficients of u^0, u^1, …
 */
function omegaOf(ring: DigitRing, { i, s, w }: TwoGeneratorIdeal): Polynomial[] {
  const v = valuation(w);
  const { lattice, residueField } = ring;
  if (lattice.uniformiser === 'u') return ring.divide(w.slice(v), [residueField.slope], s - v);
  const unit = ring.expand(ring.factor, s - v + 1).slice(1);
  let scaled = w.slice(v);
  for (let power = v; power < i; power++) scaled = ring.multiply(scaled, unit, s - v);
  return [toPolynomial(ring, scaled, unit)];
}

/** The generators as sums of terms, without one that is zero or that the other implies. */
export function generatorTerms(ring: DigitRing, ideal: TwoGeneratorIdeal): Term[][] {
  const { uniformiser, L } = ring.lattice;
  const term = (pi: number, z: number) => (uniformiser === 'u' ? { u: pi, f: z } : { u: z, f: pi });
  const { i, s } = ideal;
  const v = valuation(ideal.w);
  const generators: Term[][] = [];
  if (v < s) generators.push([term(i, 0), { ...term(v, 1), omega: omegaOf(ring, ideal) }]);
  else if (i < L) generators.push([term(i, 0)]);
  if (s < (v < s ? Math.min(i, L - i + v) : i)) generators.push([term(s, 1)]);
  return generators;
}
