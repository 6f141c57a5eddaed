import { ParseError, type Matrix } from '@chainring/finite-fields';
import { attempt } from '@chainring/finite-fields/internal';
import type { Source } from '@chainring/polynomials/internal';
import { anticommutingPair, stabilizerOfWords } from '../linear/symplectic.js';
import { lineRange, linesText, type MatrixOptions } from './context/surroundings.js';
import { readPauliStrings } from './file-formats/pauli-strings.js';
import { readTable } from './read-table.js';
import { tokenise, type Span } from './rows/tokens.js';
import { fileSource, sectionsOf } from './sections.js';

/** What {@link readStabilizer} has read. */
export interface StabilizerFile {
  /** The generators as binary rows (X | Z). */
  readonly matrix: Matrix;
  /** Such as `4 Pauli strings, lines 1 to 4`. */
  readonly description: string;
}

type Found = readonly [matrix: Matrix, span: Span, form: string];

function readRows(source: Source, options: MatrixOptions): Found {
  const { text } = source;
  const header = text.search(/%%MatrixMarket|^\s*\{\s*"/i);
  if (header >= 0) {
    const advice =
      'programs differ in the order of the columns, so give Pauli strings or rows (X | Z)';
    throw source.error(header, 'a stabiliser is not read from MatrixMarket or a record', advice);
  }
  const read = (m?: number) => {
    const [section] = sectionsOf(tokenise(source), { ...options, m, isStabilizer: true }, true);
    return { matrix: readTable(section), declared: section.declared };
  };
  // Above rows with a bar, the tables name the field GF(4).
  const { m = /[01] *\| *[01]/.test(text) ? 1 : undefined } = options;
  const first = attempt(ParseError, () => read(m));
  const needsField = (error: ParseError) =>
    error.code === 'm' || /^[01wWaω]*[wWaω][01wWaω]*$/m.test(text);
  if (first instanceof ParseError && (m ?? !needsField(first))) throw first;
  const { matrix, declared } = first instanceof ParseError ? read(2) : first;
  const { span, lines } = declared;
  const { field, columnCount } = matrix;
  const refuse = (fault: string, advice: string) => source.error(span.start, fault, advice);
  const stray = lines.find(({ code }) => /^[01wWaω]+$/.test(code));
  if (stray)
    throw source.error(stray.start, 'a row stands apart', 'put spaces between its entries');
  if (field.m > 2)
    throw refuse(
      `rows over ${field.toString()} start`,
      'those of a qubit code are over GF(2) or GF(4)',
    );
  const written = text.slice(span.start, span.end).replace(/(?:[#%]|\/\/).*/g, '');
  // Over GF(2), a row such as 0 1 2 3 has passed for labels or a size.
  if (field.m === 1 && m === undefined && /^[\s,01]*[23][\s,0-3]*$/.test(written)) {
    const advice = 'the entries 2 and 3 may be labels, or elements of GF(4)';
    throw source.error(span.start, 'rows over GF(2) or GF(4) start', advice, { code: 'm' });
  }
  const halves = /[01][01 ,&]*\|[ ,&]*[01][01 ,&|]*/.exec(written)?.[0].split('|');
  const [left, right] = halves?.map((half) => half.replace(/\D/g, '').length) ?? [];
  if (field.m === 2 && !halves) {
    const linear = lines.find((line) =>
      /(?<!non-?|2\)?-)linear|Hermitian|GeneratorMatCode/i.test(line.text),
    );
    if (linear)
      declared.doubt(
        linear.start,
        'a linear code is named',
        'the rows of a stabiliser span it over GF(2) only, so read a linear code as a matrix with the Hermitian product',
      );
    const binary = stabilizerOfWords(matrix.toArray(), columnCount);
    return [binary, span, 'rows over GF(4) that span it over GF(2)'];
  }
  if (field.m === 2) throw refuse('rows over GF(4) with a bar start', 'rows (X | Z) are binary');
  if (columnCount % 2 === 1 || left !== right)
    throw refuse(
      `rows of ${columnCount} entries without two equal halves start`,
      'rows (X | Z) have n bits for X, n for Z, and none for the sign',
    );
  return [matrix, span, 'rows (X | Z)'];
}

/**
 * Reads the stabiliser of a qubit code: Pauli strings, binary rows (X | Z), or rows over GF(4) that
 * span it over GF(2). The generators may be dependent.
 *
 * @example
 * ```js
 * import { readStabilizer } from '@chainring/chain-ring-ideals/read';
 *
 * console.log(readStabilizer('["+XX_", "-ZZY"]').matrix.row(1)); // [ 0, 0, 1, 1, 1, 1 ]
 * ```
 *
 * @throws ParseError for text that cannot be read or could be read in two ways, and for generators
 *   that do not commute.
 */
export function readStabilizer(
  input: Uint8Array | string,
  options: Omit<MatrixOptions, 'checkMatrix'> = {},
): StabilizerFile {
  const source = fileSource(input, options);
  const pauli = readPauliStrings(source, options.lines !== undefined);
  const [matrix, span, form]: Found = pauli
    ? [stabilizerOfWords(pauli.words, pauli.words[0].length), pauli.span, 'Pauli strings']
    : readRows(source, options);
  const lines = lineRange(source, span);
  const pair = anticommutingPair(matrix);
  if (pair) {
    const fault = `rows ${pair.join(' and ')} do not commute, of the ${form} that start`;
    throw source.error(span.start, fault, 'all generators of a stabiliser must');
  }
  // A paste that was cut short still commutes.
  const length = matrix.columnCount / 2;
  const own = `${length}, ${length - matrix.rank()}`;
  const outside = source.text.slice(0, span.start) + source.text.slice(span.end);
  const named = Array.from(
    outside.matchAll(/(?:\[\[|⟦) ?([2-9]|[1-9]\d+), ?(\d+)/g),
    ([, n, k]) => `${n}, ${k}`,
  );
  if (named.length > 0 && !named.includes(own)) {
    const advice = `the text names a [[${named[0]}]] code`;
    throw source.error(span.start, `the ${form} of a [[${own}]] code start`, advice, { lines });
  }
  return { matrix, description: `${matrix.rowCount} ${form}, ${linesText(lines)}` };
}
