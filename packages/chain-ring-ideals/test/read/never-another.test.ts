import { finiteField, Matrix } from '@chainring/finite-fields';
import { randomRows } from '@chainring/test-support/random';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readMatrix, readMatrixFile } from '../../src/entries/read.js';
import { ChainringError } from '../../src/index.js';

/** Cells, rows, and what stands before and after them. A `~` is where a line may break. */
const WRAPPERS = [
  [' ', '\n', '', ''],
  [',', '\n', '', ''],
  [';', '\n', '', ''],
  ['\t', '\n', '', ''],
  [' ', '\n\n', '', ''],
  [' ', ' # a row\n', '', ''],
  [' ', '\n% note 1 0 1\n', '', ''],
  [' ', ' |\n| ', '| ', ' |'],
  [' ~', ']\n[', '[', ']'],
  [', ~', '], ~[', '[ [', '] ]'],
  [', ~', '],\n[', 'G := ~[[', ']];;\nC := GeneratorMatCode(G, F);'],
  [',~', '], [', 'C := LinearCode<F, N | ~[', ']~>;'],
  [', ~', ', ~', 'Matrix(F, K, N, ~\\[ ', ' ])'],
  [', ~', '],\n [', 'np.array(~[[', ']], ~dtype=np.uint8)'],
  [', ~', '}, ~{', 'Out[1]= {{', '}}'],
  [', ~', '), (', 'G = matrix(F, [(', ')])\nprint(LinearCode(G).minimum_distance())'],
  [' ', '; ~', 'G = [', '];'],
  [' & ~', ' \\\\~', '$G = \\begin{bmatrix}~', '~\\end{bmatrix}$'],
  [',~', '), c(', 'rbind(c(', '))'],
];
const WORDS =
  'Generator matrix of the code Table Example rows columns rank a w G x n k = : , ( ) [ ] - * / 0 1 2 3 7 10 11 100 2024 dual parity-check H Z4 GF(8) modulus x^3+x^2+1 Goppa repmat binary N K [N,K] K×N 1.5 é'.split(
    ' ',
  );

const prose = fc.array(fc.constantFrom(...WORDS), { maxLength: 7 }).map((words) => words.join(' '));
const line = fc.oneof(
  fc.tuple(fc.constantFrom('# ', '% ', '// '), prose).map((parts) => parts.join('')),
  // A line of numbers alone would be a row by right, so a title has a word.
  fc
    .tuple(prose, fc.constantFrom(' code ', ' matrix '), prose)
    .map((parts) => parts.join('').trim()),
  fc.constantFrom('', '-----', 'G =', '/* 1 0\n0 1 */'),
);

test(
  'among any titles, comments, wrappers and line breaks, the reader gives the matrix or refuses',
  { tags: 'slow' },
  () => {
    let [tried, read] = [0, 0];
    const property = fc.property(
      fc.record({
        m: fc.constantFrom(1, 1, 2, 3, 4),
        k: fc.integer({ min: 1, max: 6 }),
        n: fc.integer({ min: 2, max: 20 }),
        seed: fc.nat(),
      }),
      fc.constantFrom(...WRAPPERS),
      fc.constantFrom('integer', 'polynomial', 'power'),
      fc.array(line, { maxLength: 3 }),
      fc.array(line, { maxLength: 2 }),
      fc.infiniteStream(fc.nat(5)),
      ({ m, k, n, seed }, [cell, row, open, close], spelling, above, below, breaks) => {
        const field = finiteField(m);
        const matrix = Matrix.from(field, randomRows(seed, field.order, k, n));
        const powers = Array.from({ length: field.order - 1 }, (_, e) =>
          field.power(m > 1 ? 2 : 1, e),
        );
        const inside = cell.includes('~') ? '~' : '';
        const spell = (entry: number) => {
          if (spelling !== 'power')
            return spelling === 'integer' ? String(entry) : field.format(entry);
          return entry === 0 ? `0*${inside}Z(2)` : `Z(2^${m})^${inside}${powers.indexOf(entry)}`;
        };
        const rows = matrix.toArray().map((entries) => entries.map(spell).join(cell));
        // One row that is wrapped in its only pair of brackets is two rows to MATLAB.
        const wraps = k > 1 || open !== '[';
        const body = (open + rows.join(row) + close).replace(/~/g, () =>
          wraps && breaks.next().value === 0 ? '\n  ' : '',
        );
        const text = [...above, body, ...below]
          .join('\n')
          .replaceAll('N', String(n))
          .replaceAll('K', String(k));
        tried++;
        let found;
        try {
          found = readMatrix(text, { m, modulus: field.modulus });
        } catch (error) {
          return void expect(error, text).toBeInstanceOf(ChainringError);
        }
        read++;
        expect(found.toArray(), text).toEqual(matrix.toArray());
      },
    );
    fc.assert(property, { seed: 11, numRuns: 6000 });
    // A reader that refused everything would pass the property.
    expect(read / tried).toBeGreaterThan(0.5);
  },
);

const HARMLESS_TITLES = [
  'Generator matrix of a self-dual code',
  'A dual-containing code with dual distance 4',
  'Linear complementary dual code',
  'Low-density parity-check code, generator matrix:',
  'Hamming',
  'Table 3 (see [2])',
  '2026-03-14',
  '14.03.2026 12:30',
  'All weights are 0 mod 4',
  'Goppa polynomial x^3 + x^2 + 1',
  'generator polynomial g(x) = x^4 + x^3 + 1',
  'Shortened from a [40, 20, 9] code by H. Smith',
  'repmat, reshape and matmul were not used',
  'Automorphism group of order 16',
  'Found after 1000 draws with seed 7',
];
const HARMLESS_STATEMENTS = [
  'print(G)',
  'disp(rank(G));',
  'C := LinearCode(G); MinimumDistance(C);',
  'print(LinearCode(G).weight_enumerator())',
  'D := LinearCode(G); H := ParityCheckMatrix(D); IsSelfDual(D);',
  'elapsed = stop - start',
  'for row in G: print(row)',
];
const CHANGES = [
  'G = repmat(G, 1, 2);',
  "G = G';",
  'G = G[:1]',
  'G(:, 1) = [];',
  'G[0][0] = 1',
  'G += E',
  'G = other',
  'G.append(row)',
  'for r in G: r.append(1)',
  'for r in G do Add(r, 1); od;',
  'G, n = other, 4',
  'B = [G G];',
  'AddColumn(~G, 1, 1, 2);',
  'print(LinearCode(G).dual_code().minimum_distance())',
  'E := ExtendCode(LinearCode(G));',
];
const SIGNALS = [
  'Parity-check matrix',
  'Its dual',
  'Stabiliser',
  'An additive code',
  'Over Z4',
  'Rows (X|Z)',
];
const LITERALS = [
  [', ', '], [', 'G = [[', ']]'],
  [' ', ';\n', 'G = [', '];'],
  [', ', '],\n  [', 'G = np.array([[', ']])'],
  [' ', '\n', 'G =\n', ''],
];

test('harmless text is passed over, and `lines` settles the refusal for any other', () => {
  const titleOf = (titles: string[]) =>
    fc
      .tuple(fc.constantFrom('', '# ', '% ', '// '), fc.constantFrom(...titles))
      .map((parts) => parts.join(''));
  const property = fc.property(
    fc.record({
      m: fc.constantFrom(1, 2, 3, 4),
      k: fc.integer({ min: 2, max: 5 }),
      n: fc.integer({ min: 6, max: 14 }),
      seed: fc.nat(),
    }),
    fc.constantFrom(...LITERALS),
    fc.array(titleOf(HARMLESS_TITLES), { maxLength: 3 }),
    fc.array(
      fc.oneof(
        fc.constantFrom(...HARMLESS_STATEMENTS),
        fc
          .constantFrom(...CHANGES)
          .map((each) => `# ${each}`)
          .filter((each) => !/dual/.test(each)),
      ),
      { maxLength: 3 },
    ),
    titleOf(SIGNALS),
    fc.constantFrom(...CHANGES),
    ({ m, k, n, seed }, [cell, row, open, close], above, below, signal, change) => {
      const rows = randomRows(seed, 2 ** m, k, n);
      const literal = open + rows.map((entries) => entries.join(cell)).join(row) + close;
      const options = { m, labels: false, integers: 'bits' as const };
      const read = (parts: string[], lines?: [number, number]) => {
        const { matrix } = readMatrixFile(parts.join('\n'), { ...options, lines });
        return [matrix.field.modulus, matrix.toArray()];
      };
      const expected = [finiteField(m).modulus, rows];
      expect(read([...above, literal, ...below])).toEqual(expected);
      for (const parts of [
        [signal, ...above, literal, ...below],
        [...above, literal, ...below, change],
      ]) {
        const first = parts.indexOf(literal) + 1;
        const lines: [number, number] = [first, first + literal.split('\n').length - 1];
        expect(() => read(parts)).toThrow(
          expect.objectContaining({ lines: [expect.any(Number), lines[1]] }),
        );
        expect(read(parts, lines)).toEqual(expected);
      }
    },
  );
  fc.assert(property, { seed: 31, numRuns: 400 });
});

test.each([
  ['G = M\nfor r in G:\n', '    r[0] = 1'],
  ['G = M\n', '[r.append(1) for r in G]'],
  ['G, n = M, 3\n', 'G.append([1, 1, 1])'],
  ['(n, G) = 3, M\n', 'G[0][0] = 0'],
  ['G = A = M\n', 'A.pop()'],
])('after %j, the change %j is refused', (start, change) => {
  const rows = [
    [1, 1, 0],
    [0, 1, 1],
  ];
  const script = start.replace('M', JSON.stringify(rows));
  expect(readMatrix(script).toArray()).toEqual(rows);
  expect(() => readMatrix(script + change)).toThrow(expect.objectContaining({ lines: [1, 1] }));
});
