// For the later layers only: these names may change in any release.
export { factorClasses, MAX_COUNT_LENGTH, rootsOf, splitLength } from './cosets.js';
export { FactorTree } from './factor-tree.js';
export { checkCodeLength, factorBinomial, slopeOf } from './factors.js';
export { cyclicModulus } from './primitive-factor.js';
export { formatPolynomialInU, formatPower, formatProduct } from './format.js';
export { polynomialFromInteger, polynomialToInteger } from './integer-value.js';
export { divisors, gcd, lcm, primeFactors } from './integers.js';
export { conwayRoot, evaluatePattern, hasConwayModulus } from './notation/conway.js';
export { CONJUGATE } from './notation/lexer.js';
export { parseElements, parseGenerators } from './notation/parse-elements.js';
export { fieldElementAt } from './notation/parse-field-element.js';
export { parseModulus } from './notation/parse-modulus.js';
export { checkInputSize, checkNesting } from './notation/limits.js';
export { quote, Source } from './notation/source.js';
export { checkIntegers } from './notation/warnings.js';
export type { Quotient } from './notation/term-algebra.js';
export * from './polynomial.js';
export { expandOctal } from './notation/octal.js';
