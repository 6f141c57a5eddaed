// Quantum Construction X (Lisoněk and Singh, Designs, Codes and Cryptography 73, 2014).
import { InputError, Matrix, type Field } from '@chainring/finite-fields';
import { conjugateElement } from '@chainring/finite-fields/internal';
import { codeFromBasis, type LinearCode } from '../../linear/linear-code.js';
import { overField, type AnyCode } from '../../map/any-code.js';

/** An orthonormal basis of a space on which the product is non-degenerate, unless it is alternating. */
function orthonormalised(basis: number[][], field: Field, bar: (entry: number) => number) {
  const product = (x: number[], y: number[]) =>
    x.reduce(
      (sum, entry, at) => (entry && y[at] ? sum ^ field.multiply(entry, bar(y[at])) : sum),
      0,
    );
  const plus = (x: number[], scalar: number, y: number[]) =>
    scalar ? x.map((entry, at) => entry ^ field.multiply(scalar, y[at])) : x;
  const found: number[][] = [];
  while (basis.length > 0) {
    let at = basis.findIndex((x) => product(x, x) !== 0);
    if (at < 0 && field.m > 1 && bar(2) !== 2) {
      // If ⟨y, x⟩ = a/c, then x + c·y has the norm a + ā.
      const [x, y] = [basis[0], basis.find((each) => product(each, basis[0]) !== 0) ?? []];
      basis[(at = 0)] = plus(x, field.divide(2, product(y, x)), y);
    } else if (at < 0) {
      // A hyperbolic plane and one vector of norm 1 together have an orthonormal basis.
      const unit = found.pop();
      if (!unit) return undefined;
      basis[(at = 0)] = plus(basis[0], 1, unit);
      basis.push(unit);
    }
    const [x] = basis.splice(at, 1);
    const root = field.power(product(x, x), field.order / 2);
    const unit = x.map((entry) => field.divide(entry, root));
    found.push(unit);
    basis = basis.map((y) => plus(y, product(y, unit), unit));
  }
  return found;
}

/**
 * Quantum Construction X. An [n, κ] code C that needs c ebits gives a dual-containing [n + c, κ + c]
 * code of distance at least min(d(C), d(C + C⊥) + 1). Its rows are those of C, and an orthonormal
 * basis of C⊥ modulo the hull, beside an identity matrix. A code over R stands for its Gray image.
 *
 * @throws InputError under the Euclidean product if c > 0 and C holds the word of all ones.
 *
 * @example
 * ```js
 * import { isDualContaining, quantumX, readMatrix } from '@chainring/gray-map';
 *
 * const code = quantumX(readMatrix('110; 011'));
 * console.log(code.length, code.dimension, isDualContaining(code)); // 4 3 true
 * ```
 */
export function quantumX(code: AnyCode): LinearCode {
  const own = overField(code);
  const { field, length, hermitian } = own;
  const bar = (entry: number) => (hermitian ? conjugateElement(field, entry) : entry);
  const dual = own.dual();
  const { pivots } = dual.gramMatrix().echelon();
  const complement = pivots.map((row) => dual.generatorMatrix.row(row));
  const units = orthonormalised(complement, field, bar);
  if (!units) {
    throw new InputError(
      'quantum Construction X needs a word x of the dual with ⟨x, x⟩ ≠ 0, and there is none, since the code holds the word of all ones',
      { argument: 'code', value: code },
    );
  }
  const rows = [...units, ...own.generatorMatrix.toArray()].map((row, index) => [
    ...row,
    ...units.map((_, at) => Number(at === index)),
  ]);
  return codeFromBasis(Matrix.from(field, rows, length + units.length), { hermitian });
}
