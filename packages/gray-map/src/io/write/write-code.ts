import {
  formatRelation,
  RingLinearCode,
  type CyclicCode,
  type RingCode,
  type RingElement,
} from '@chainring/chain-ring-ideals';
import { checkRingCode, scalarAt, wordOfScalars } from '@chainring/chain-ring-ideals/internal';
import { fieldText } from '@chainring/finite-fields/internal';
import { formatPower, formatProduct } from '@chainring/polynomials/internal';
import { grayImage } from '../../map/gray-image.js';
import { toLatex, latexFormula } from './latex.js';
import { checkFormat, groupStatement, productText, SYSTEMS } from './systems.js';
import { writeMatrix } from './write-matrix.js';

/** The formats of {@link writeCode}. */
export type CodeFormat = 'gap' | 'magma' | 'sage' | 'latex';

/** Python compiles a sum by recursion, and gives up after about a thousand terms. */
const TERMS_IN_A_SUM = 200;

function describeCode(code: RingCode): string {
  const { ring, dimension } = code;
  const { field, k, length } = ring;
  const cyclic = ring.twist ? 'constacyclic' : 'cyclic';
  const kind = code instanceof RingLinearCode ? (code.form ?? 'linear') : cyclic;
  return `${kind} code of length ${length} over ${fieldText(field, `[u]/(u^${k})`)}, of dimension ${dimension}`;
}

function relations({ ring }: CyclicCode): string {
  return `${formatRelation(ring).replace('−', '-')}, u^${ring.k}`;
}

function generatorList(code: CyclicCode, spell = (printed: string) => printed): string {
  const generators = code.generators.map((generator) => spell(generator.toString()));
  return `\n  ${generators.join(',\n  ') || '0'}\n`;
}

/** The same polynomial with each of its sums, in brackets or not, as a list. */
function withoutLongSums(printed: string): string {
  if (printed.split(' + ', TERMS_IN_A_SUM).length < TERMS_IN_A_SUM) return printed;
  return `(${printed})`.replaceAll('(', 'sum([').replaceAll(/\)/g, '])').replaceAll(' + ', ', ');
}

type Scripts<Code> = Record<keyof typeof SYSTEMS, (code: Code) => string[]>;

const CYCLIC: Scripts<CyclicCode> = {
  // GAP builds a quotient ring from its (k·N)^3 structure constants, so the ideal stays in F[x, u].
  gap: (code) => [
    'P := PolynomialRing(F, ["x", "u"]);; x := P.1;; u := P.2;;',
    `relations := [${relations(code)}];;`,
    `generators := List([${generatorList(code)}], g -> g * One(P));;`,
    'C := Ideal(P, Concatenation(generators, relations));;',
  ],

  magma: (code) => [
    'P<x, u> := PolynomialRing(F, 2);',
    `R<x, u> := quo<P | ${relations(code)}>;`,
    `generators := [R |${generatorList(code)}];`,
    'C := ideal<R | generators>;',
  ],

  sage: (code) => [
    'P.<x, u> = PolynomialRing(F)',
    `R = P.quotient([${relations(code)}], names="x, u")`,
    `generators = [R(g) for g in [${generatorList(code, withoutLongSums)}]]`,
    'x, u = R.gens()',
    'C = R.ideal(generators)',
  ],
};

/** The rows of the Howell form as polynomials in u, or a row of zeros. */
function rowList({ ring, generators }: RingLinearCode, [open, close] = ['[', ']']): string {
  const term = (digit: number, t: number) =>
    digit ? formatProduct(ring.field.format(digit), formatPower('u', t)) : [];
  const entries = (word: RingElement) =>
    Array.from(
      { length: ring.length },
      (_, at) => scalarAt(word, at).flatMap(term).join(' + ') || '0',
    );
  const words = generators.length > 0 ? generators : [wordOfScalars(ring, [])];
  return `\n  ${words.map((word) => open + entries(word).join(', ') + close).join(',\n  ')}\n`;
}

const LINEAR: Scripts<RingLinearCode> = {
  // GAP has little support for modules over R, so the code is a vector space over the field.
  gap(code) {
    const { k } = code.ring;
    return [
      'P := PolynomialRing(F, ["u"]);; u := P.1;;',
      `relations := [u^${k}];;`,
      `G := List([${rowList(code)}], row -> List(row, entry -> entry * One(P)));;`,
      `C := VectorSpace(F, ListX(G, [0 .. ${k - 1}], {row, t} -> Concatenation(List(row, entry ->`,
      `  Concatenation(CoefficientsOfUnivariatePolynomial(u^t * entry), Zero(F) * [1 .. ${k}]){[1 .. ${k}]}))));;`,
    ];
  },

  magma: (code) => [
    'P<u> := PolynomialRing(F);',
    `R<u> := quo<P | u^${code.ring.k}>;`,
    `G := Matrix(R, ${code.generators.length || 1}, ${code.ring.length}, [R |${rowList(code, ['', ''])}]);`,
  ],

  sage: (code) => [
    'P.<u> = PolynomialRing(F)',
    `R.<u> = P.quotient(u^${code.ring.k})`,
    `G = matrix(R, [${rowList(code)}])`,
  ],
};

/**
 * A code over R as lines of text.
 *
 * For a cyclic code, a script for Magma or Sage defines the field `F`, the ring
 * `R` = F[x, u]/⟨x^N − λ, u^k⟩, the `generators` and their ideal `C`. For GAP, `C` is the ideal of
 * `P` = F[x, u] that the `generators` and the two `relations` generate. Each script also appends `C`
 * to the list `ideals`, so that the scripts of several codes can follow one another.
 *
 * For a linear code it defines the generator matrix `G` and appends it to the list `matrices`. For
 * GAP, `C` is the code as a vector space over `F`, with the k coefficients of each entry in turn.
 * For k = 1 the script is that of {@link writeMatrix}, so `C` is a code of that system.
 * The group of a code that has one is `H`, and permutes the columns of `G`. A twisted group also
 * scales them, and is left out.
 *
 * @example
 * ```js
 * import { ringLinearCode, writeCode } from '@chainring/gray-map';
 *
 * const script = writeCode(ringLinearCode({ k: 2 }, '1 u 3'), 'sage');
 * console.log(script.includes('[1, u, 1 + u]')); // true
 * ```
 */
export function writeCode(code: RingCode, format: CodeFormat): string {
  checkRingCode(code);
  checkFormat(format, [...Object.keys(SYSTEMS), 'latex']);
  const { field, length, twist, hermitian } = code.ring;
  const product = productText(field, hermitian);
  const isLinear = code instanceof RingLinearCode;
  if (format === 'latex') {
    if (isLinear)
      return `% ${describeCode(code)}\n${hermitian ? `% ${product}\n` : ''}\\[ ${toLatex(code)} \\]\n`;
    return `\\[ ${toLatex(code)}${twist ? `,\\ \\lambda = ${latexFormula(twist)}` : ''} \\]\n`;
  }
  const system = SYSTEMS[format];
  const append = isLinear ? system.append('G', 'matrices') : system.append('C', 'ideals');
  if (isLinear && code.ring.k === 1)
    return `${[...writeMatrix(grayImage(code), format)].join('')}${append}\n`;
  const group = isLinear && !code.twist ? code.group?.generators : undefined;
  const lines = [
    `${system.comment} ${describeCode(code)}`,
    `${system.comment} ${product}`,
    system.defineField(field),
    ...(isLinear ? LINEAR[format](code) : CYCLIC[format](code)),
    append,
    ...groupStatement(format, length, group),
  ];
  return `${lines.join('\n')}\n`;
}
