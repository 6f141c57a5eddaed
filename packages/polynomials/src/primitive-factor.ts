import { finiteField, type Field } from '@chainring/finite-fields';
import { multiplicativeOrder } from './cosets.js';
import { primeFactors } from './integers.js';
import { buildPolynomial, Polynomial } from './polynomial.js';

/** x^n − γ */
export function cyclicModulus(field: Field, n: number, constant = 1): Polynomial {
  return Polynomial.monomial(field, n).add(Polynomial.monomial(field, 0, constant));
}

/**
 * A uniformly random idempotent modulo x^n − γ: a sum of orbits of terms c·x^i under squaring. An
 * orbit that returns to x^i with another coefficient adds up to zero.
 */
function randomIdempotent(field: Field, n: number, constant: number): Polynomial {
  const seen = new Uint8Array(n);
  return buildPolynomial(field, n - 1, (addTerm) => {
    const addOrbit = (leader: number, coefficient: number) => {
      let [power, steps] = [leader, 0];
      do {
        seen[power] = 1;
        addTerm(power, coefficient);
        if (coefficient > 1) coefficient = field.multiply(coefficient, coefficient);
        if (constant > 1 && 2 * power >= n) coefficient = field.multiply(coefficient, constant);
        power = (2 * power) % n;
      } while (++steps % field.m !== 0 || power !== leader);
      return coefficient;
    };
    for (let leader = 0; leader < n; leader++) {
      if (seen[leader]) continue;
      const coefficient = Math.floor(Math.random() * field.order);
      if (addOrbit(leader, coefficient) !== coefficient) addOrbit(leader, coefficient);
    }
  });
}

/** A divisor of x^n − γ, where γ has order r, whose roots all have the order n·r. */
function primitivePart(field: Field, n: number, constant: number, r: number): Polynomial {
  // For γ = 1 most of the splitting happens over GF(2), where it is bit-packed.
  if (r === 1 && field.m > 1) {
    return Polynomial.from(field, primitiveFactor(finiteField(1), n, 1, 1).coefficients());
  }
  let product = cyclicModulus(field, n, constant);
  // A root of smaller order has θ^(n/p) = γ^(1/p), for a prime p that does not divide r.
  for (const p of primeFactors(n).filter((prime) => r % prime !== 0)) {
    let exponent = 1;
    while ((exponent * p) % r !== 1 % r) exponent++;
    const smaller = cyclicModulus(field, n / p, field.power(constant, exponent));
    product = product.divide(product.gcd(smaller)).quotient;
  }
  return product;
}

/**
 * The minimal polynomial of a random root of x^n − γ of order n·r, where n is odd and γ has order r.
 * An idempotent vanishes on about half the factors.
 */
export function primitiveFactor(field: Field, n: number, constant: number, r: number): Polynomial {
  const degree = multiplicativeOrder(field.order, n * r);
  let product = primitivePart(field, n, constant, r);
  while (product.degree > degree) {
    const part = randomIdempotent(field, n, constant).mod(product).gcd(product);
    if (part.degree === 0 || part.degree === product.degree) continue;
    product = 2 * part.degree <= product.degree ? part : product.divide(part).quotient;
  }
  return product;
}
