// The texts are our own, in the layouts that each system's documentation shows.
import { describe, expect, test } from 'vitest';
import { readMatrix, readMatrixFile, type MatrixOptions } from '../../src/entries/read.js';

const { raw } = String;

function read(text: string, options?: MatrixOptions) {
  const file = readMatrixFile(text, options);
  return { ...file, rows: file.matrix.toArray() };
}

const BINARY = [
  [1, 0, 0, 1, 1],
  [0, 1, 0, 0, 1],
  [0, 0, 1, 1, 0],
];
const join = (cell: string, row: string, rows = BINARY) =>
  rows.map((each) => each.join(cell)).join(row);
const PLAIN = join(' ', '\n');
const LIST = `[[${join(', ', '], [')}]]`;
const FLAT = join(',', ',');
const MATLAB = `[${join(' ', '; ')}]`;
const BRACKETED = `[${join(' ', ']\n[')}]`;
const LATEX = join(' & ', ' \\\\\n');
const PMATRIX = `\\begin{pmatrix}\n${LATEX}\n\\end{pmatrix}`;
const labelled = (label: (row: number) => string, cell = ' ') =>
  BINARY.map((row, at) => label(at) + row.join(cell)).join('\n');

describe('a binary matrix is read without a doubt', () => {
  test.each([
    ...[
      '3 5',
      '3 5 2\n',
      '5\n3',
      '5 3',
      '3 5 2',
      '5,3,2',
      '2 5 3',
      '5 3 2 2',
      '[5, 3, 2]',
      '3,5,,,',
      '? 3 5 2',
      'n,k,d\n5,3,2',
      'k n q\n3 5 2',
      '3 5 2\nGenerator matrix',
      '3 5 matrix dimensions',
      'n = 5\nk = 3',
      'n=5, k=3, q=2',
      '3 x 5',
      '3×5 Matrix{Int64}:',
      '3×5 BitMatrix:',
      'G =\n\n  3×5 logical array\n',
      '# name: G\n# type: matrix\n# rows: 3\n# columns: 5',
      '[5, 3, 2; 1]_2 linear code\nGenerator matrix: 3 × 5',
      '*** Code 17 (see [2]) ***',
      'Table (1)',
      'Generator matrix of a low-density parity-check code',
      'A single parity check code',
      'BCH code from the primitive polynomial x^4 + x + 1',
      '# binary image of a code over GF(4)',
      '2024-01-05 run 3',
    ].map((title) => `${title}\n${PLAIN}`),
    `3 5\n${join('', '\n')}`,
    `3 5\n${BRACKETED}`,
    `${PLAIN}\nTime: 0.010\n`,
    `${PLAIN}\n\nThe minimum distance is 2.`,
    // Magma
    `C := LinearCode<GF(2), 5 | ${LIST.slice(1, -1)}>;\nMinimumDistance(C);`,
    `> K := FiniteField(2);\n> C := LinearCode<K, 5 |\n  ${LIST.slice(1, -1)}>;\n> MinimumWeight(C);\n2`,
    `G := KMatrixSpace(GF(2), 3, 5) ! [${FLAT}];\nC := LinearCode(G);\nprint WeightDistribution(C);`,
    `M := KMatrixSpace(GF(2), 3, 5);\nG := M ! [${FLAT}];`,
    `C := LinearCode(Matrix(GF(2), 5, [${FLAT}]));`,
    `Matrix(GF(2), 3, 5, \\[\n${join(', ', ',\n')} ])`,
    `V := VectorSpace(GF(2), 5);\nC := LinearCode(sub<V | ${LIST.slice(1, -1)}>);`,
    `[5, 3, 2] Linear Code over GF(2)\nGenerator matrix:\n${BRACKETED}\n\nTotal time: 0.2 seconds`,
    `k := 3; n := 5;\nG := Matrix(GF(2), k, n, [${FLAT}]);`,
    `L := [${FLAT}];\nC := LinearCode(Matrix(GF(2), 3, 5, L));`,
    `[5, 3, 2] "My code (r = 3)" Linear Code over GF(2)\nGenerator matrix:\n${BRACKETED}`,
    `C := LinearCode<GF(2), 5 | ${LIST.slice(1, -1).replaceAll('[', '\\[')}>;`,
    `V := VectorSpace(GF(2), 5);\nC := LinearCode<GF(2), 5 | V![${join(',', '], V![')}]>;`,
    `code = MyCode(generator_matrix=${LIST})`,
    `G = galois.GF(2)(${LIST})`,
    `w0,w1,a0,a1,x\n${join(',', '\n')}`,
    '100|11\n010|01\n001|10',
    // GAP
    `C := GeneratorMatCode(${LIST}, GF(2));`,
    `gap> G := Z(2) * ${LIST};;\ngap> C := GeneratorMatCode(G, "my code", GF(2));\na linear [5,3,1..2]1 my code over GF(2)\ngap> MinimumDistance(C);\n2\ngap> quit;`,
    `G := ImmutableMatrix(GF(2), ${LIST} * One(GF(2)));`,
    `return ${LIST} * Z(2)^0;`,
    // Sage
    `sage: G = matrix(GF(2), 3, [${FLAT}])\nsage: C = codes.LinearCode(G); C.minimum_distance()\n2`,
    `MS = MatrixSpace(GF(2), 3, 5)\nG = MS(${LIST})\nC = LinearCode(G)\nprint("d =", C.minimum_distance())`,
    `sage: C.generator_matrix()\n${BRACKETED}`,
    `3 x 5 dense matrix over Finite Field of size 2\n${BRACKETED}`,
    `matrix(GF(2), nrows=3, ncols=5, entries=[${FLAT}])`,
    `matrix(GF(2), 3, 5, [(${join(', ', '), (')})])`,
    `G = Matrix(GF(2), 3, [${FLAT}])`,
    // Python
    `rows = ["${join('', '",\n "')}"]`,
    `array(${LIST}, dtype=uint8)`,
    `import numpy as np\nG = np.array(${LIST}, dtype=np.uint8) % 2\nprint(G.shape)`,
    `Out[3]: \nGF(${LIST}, order=2)`,
    `Matrix([\n[${join(', ', '],\n[')}]])`,
    `tensor([[${join('., ', '.],\n        [')}.]])`,
    `((${join(', ', '), (')}))`,
    `int G[3][5] = {{${join(', ', '}, {')}}};`,
    `0,1,2,3,4\n${join(',', '\n')}`,
    `,0,1,2,3,4\n${labelled((row) => `${row},`, ',')}`,
    `,c1,c2,c3,c4,c5\n${labelled((row) => `${row + 7},`, ',')}`,
    `   0  1  2  3  4\n${labelled((row) => `${row}  `, '  ')}\n\n[3 rows x 5 columns]`,
    `|    | 0 | 1 | 2 | 3 | 4 |\n|---:|--:|--:|--:|--:|--:|\n${labelled((row) => `| ${row} | `, ' | ')}`,
    `index,c1,c2,c3,c4,c5\n${labelled((row) => `${row + 4},`, ',')}`,
    // MATLAB and Octave
    `>> G = ${MATLAB};\n>> gfweight(G)`,
    `G = gf(${MATLAB}, 1);`,
    `G = [1 0 0 ...\n 1 1; 0 1 0 0 1; ...\n 0 0 1 1 0];`,
    'G =\n\n Columns 1 through 3:\n\n 1 0 0\n 0 1 0\n 0 0 1\n\n Columns 4 and 5:\n\n 1 1\n 0 1\n 1 0\n',
    '  Columns 1 through 4\n\n 1 0 0 1\n 0 1 0 0\n 0 0 1 1\n\n  Column 5\n\n 1\n 1\n 0\n\n>> ',
    // R
    `     [,1] [,2] [,3] [,4] [,5]\n${labelled((row) => `[${row + 1},]    `, '    ')}`,
    '     [,1] [,2] [,3]\n[1,] 1 0 0\n[2,] 0 1 0\n[3,] 0 0 1\n     [,4] [,5]\n[1,] 1 1\n[2,] 0 1\n[3,] 1 0',
    `"","V1","V2","V3","V4","V5"\n${labelled((row) => `"${row + 1}",`, ',')}`,
    `"V1" "V2" "V3" "V4" "V5"\n${labelled((row) => `"${row + 1}" `)}`,
    `  V1 V2 V3 V4 V5\n${labelled((row) => `${row + 1}  `)}`,
    `G <- matrix(c(${FLAT}), nrow = 3, byrow = TRUE)`,
    'G <- matrix(c(1,0,0, 0,1,0, 0,0,1, 1,0,1, 1,1,0), 3, 5)',
    'matrix(c(1,0,0, 0,1,0, 0,0,1, 1,0,1, 1,1,0), ncol = 5)',
    `G <- rbind(c(${join(',', '),\n c(')}))`,
    // Julia, Mathematica and PARI
    `julia> G = Bool${MATLAB}`,
    `G = matrix(GF(2), ${MATLAB})`,
    PLAIN.replaceAll('0', '⋅'),
    `(* a code *)\nOut[2]= {{${join(', ', '}, {')}}}`,
    `G = Mod[{{${join(', ', '}, {')}}}, 2] // MatrixForm`,
    `? G\n%1 = \n[${join(' ', ']\n\n[')}]\n`,
    `%2 = [${join(', ', '; ')}]`,
    `G = Mat([${join(', ', '; ')}]) * Mod(1, 2);`,
    BRACKETED.replace(/\d/g, 'Mod($&, 2)'),
    // Transcripts that print what was typed
    `>> G = ${MATLAB}\n\nG =\n\n${PLAIN}\n\n>> size(G)\n\nans =\n\n     3     5\n`,
    `gap> G := ${LIST} * Z(2);;\ngap> Display(G);\n${PLAIN.replaceAll('0', '.')}\ngap> RankMat(G);\n3`,
    `sage: G = matrix(GF(2), ${LIST.replaceAll('], ', '],\n....: ')}); G\n${BRACKETED}\nsage: LinearCode(G).weight_distribution()\n[1, 0, 2, 4, 1, 0]`,
    `>>> G = np.array(${LIST.replaceAll('], ', '],\n... ')})\n>>> G\narray(${LIST})\n>>> G.shape\n(3, 5)`,
    `> G <- matrix(c(${FLAT}), nrow=3, byrow=TRUE)\n> G\n     [,1] [,2] [,3] [,4] [,5]\n${labelled((row) => `[${row + 1},] `)}\n> dim(G)\n[1] 3 5`,
    `? G = [${join(',', ';')}]\n%1 = \n[${join(' ', ']\n\n[')}]\n\n? matsize(G)\n%2 = [3, 5]`,
    `Out[5]//MatrixForm= ${join('   ', '\n\n')}`,
    `${PLAIN}\nWeight distribution:\n0 1\n2 2\n3 4\n4 1`,
    // Scripts that ask about the code, or make something else of it on the side
    `G := Matrix(GF(2), ${LIST});\nC := LinearCode(G);\nH := ParityCheckMatrix(C);\nC eq Dual(C);\nprintf "[%o,%o]\\n", Length(C), MinimumDistance(C);\nCoveringRadius(C);`,
    `G = matrix(GF(2), ${LIST})\nd = LinearCode(G).minimum_distance()\nprint("corrects", (d-1)//2, "errors")\nprint(G.echelon_form(), G.nrows())`,
    `G = np.array(${LIST})\nprint(G % 2)\nprint(len(G[0]))\nnp.savetxt("G.txt", G, fmt="%d")`,
    // codetables.de
    `[${join(', ', ' ]\n[')}] over GF(2)`,
    `Bounds on linear codes [5,3] over GF(2)\nlower bound:\t2\nupper bound:\t2\n\nConstruction of a linear code [5,3,2] over GF(2):\n[1]:  [5, 3, 2] Linear Code over GF(2)\n     Construction from a stored generator matrix:\n\n[ ${join(', ', ' ]\n[ ')} ]\n\nlast modified: 2001-01-30`,
    // LaTeX and PDF
    `${PLAIN}\n(3.1)`,
    raw`G = ${PMATRIX} \in \mathbb{F}_2^{3 \times 5}`,
    raw`\begin{equation}\label{eq:G} G_{1} = \left[ \begin{array}{ccc|cc}${LATEX}\end{array} \right]. \end{equation} Then we have`,
    `Let\n\\[\nG = \\left(\n\\begin{array}{@{}*{5}{c}@{}}\n${LATEX}\n\\end{array}\n\\right),\n\\]\nwhich has rank 3.`,
    raw`\begin{tabular}{|c|c|c|c|c|}\hline ${LATEX.replace(/\d/g, '$$$&$$')} \\ \hline\end{tabular}`,
    `$$G = [I_3 \\mid A] = ${PMATRIX}$$`,
    '\\pmatrix{1&0&0&1&1\\cr 0&1&0&0&1\\cr 0&0&1&1&0\\cr}',
    'G =\n⎛\n⎜⎝\n1 0 0 1 1\n0 1 0 0 1\n0 0 1 1 0\n⎞\n⎟⎠ .',
    '    1 0 0 1 1\nG = 0 1 0 0 1\n    0 0 1 1 0',
    labelled((row) => `Row ${row + 1}: `),
    labelled((row) => `${row + 1}) `, ''),
    labelled((row) => `# row ${row + 1}\n`).replaceAll('\n#', '\n\n#'),
  ])('%j', (text) => {
    const { rows, matrix, role } = read(text);
    expect([rows, matrix.field.m, role]).toEqual([BINARY, 1, 'generator']);
  });
});

describe('the field is obeyed', () => {
  const ROWS = [
    [1, 0, 2, 6],
    [0, 1, 4, 3],
  ];
  const [plain, list] = [join(' ', '\n', ROWS), JSON.stringify(ROWS)];
  test.each<[string, number, MatrixOptions?]>([
    [`2 4 8\n${plain}`, 11],
    [`? 2 4 8\n${plain}`, 11],
    [`# over GF(8)\n${plain}`, 11],
    [`A code over 𝔽₈\n${plain}`, 11],
    [`F := GF(8); g := x^3+x^2+1;\n${plain}`, 11],
    [`# over GF(8), where α is a root of x^3+x^2+1\n${plain}`, 13],
    [`# over GF(8), Goppa polynomial x^3+x^2+1\n${plain}`, 11],
    [`% prim_poly = 13\n${plain}`, 13],
    [`q = 8\n${plain}`, 11],
    [`[4, 2, 3]_8\n${plain}`, 11],
    [`# modulus: x^3 + x^2 + 1\n${plain}`, 13],
    [`% primitive polynomial 1 + x^2 + x^3\n${plain}`, 13, { m: 3 }],
    [`${plain}\nwhere α³ = α² + 1`, 13, { m: 3 }],
    [`Over GF(2)[x]/(x^3+x^2+1)\n${plain}`, 13, { m: 3 }],
    [`# irreducible_poly=0x11b\n${plain}`, 0x11b, { m: 8 }],
    [`# primitive polynomial x^3 + x^2 + 1\n${plain}`, 11, { modulus: 11 }],
    [
      `GF(2^3) array. Primitive Polynomial = D^3+D^2+1 (decimal 13)\n\nArray elements =\n\n${plain}`,
      13,
    ],
    [`G = GF(2^3) array. Primitive polynomial = D^3+D^2+1 (13 decimal)\n${plain}`, 13],
    [`F, a = finite_field(2, 3, "a")\nG = matrix(F, [1 0 a a^4; 0 1 a^2 a^3])`, 11],
    [`G = gf([${join(' ', ';', ROWS)}], 6)`, 67],
    [`m = 7;\nA = [${join(' ', ';', ROWS)}];\nG = gf(A, m);`, 137],
    [`G = gf([${join(' ', ';', ROWS)}], 3, 13)`, 13],
    [`GF = galois.GF(2**8, irreducible_poly="x^8 + x^4 + x^3 + x + 1")\nG = GF(${list})`, 0x11b],
    [`GF([[1, 0, α, α^2 + α],\n    [0, 1, α^2, α + 1]], order=2^3)`, 11],
    [
      'R.<x> = GF(2)[]\nF.<b> = GF(8, modulus=x^3+x^2+1)\nG = matrix(F, [[1, 0, b, b^2 + b], [0, 1, b^2, b + 1]])',
      13,
    ],
    [
      'P<x> := PolynomialRing(GF(2));\nF<w> := ext<GF(2) | x^3 + x^2 + 1>;\nG := Matrix(F, 2, 4, [1, 0, w, w^2 + w, 0, 1, w^2, 1 + w]);',
      13,
    ],
    [`GF = galois.GF(8, irreducible_poly=0b1101)\nG = GF(${list})`, 13],
    [`G = gf([${join(' ', ';', ROWS)}], 3, 'D^3+D^2+1')`, 13],
    ["F = GF(8, 'b')\nG = matrix(F, [[1, 0, b, b^4], [0, 1, b^2, b^3]])", 11],
    [
      '[1]:  [4, 2, 3] Linear Code over GF(2^3)\n\n[ 1, 0, w, w^4 ]\n[ 0, 1, w^2, w^3 ] where w:=Root(x^3 + x + 1)[1,1];',
      11,
    ],
    ['1 0 α α4\n0 1 α2 α3', 11, { m: 3 }],
  ])('%j', (text, modulus, options) => {
    const { rows, matrix } = read(text, options);
    expect([rows, matrix.field.modulus]).toEqual([ROWS, modulus]);
  });

  test.each([raw`1 & \omega & \overline{\omega}`, '1 ω ω̄', '1 w w2', '1wW'])(
    '%j over GF(4)',
    (text) => expect(read(text, { m: 2 }).rows).toEqual([[1, 2, 3]]),
  );
});

describe('a doubt is refused at its line, with its cause', () => {
  const COUNTING = '0 1 2 3\n1 1 1 1';
  test.each<[string, string | undefined, number, MatrixOptions?]>([
    [`Parity-check matrix\n${PLAIN}`, 'check-matrix', 1],
    [
      `# parity check matrix of the code with generator polynomial x + 1\n${PLAIN}`,
      'check-matrix',
      1,
    ],
    [`Hamming\nH =\n${PLAIN}`, 'check-matrix', 2],
    [`Hx = np.array(${LIST})`, 'check-matrix', 1],
    [`gap> Display(CheckMat(C));\n${PLAIN}`, 'check-matrix', 1],
    [`sage: C.parity_check_matrix()\n${BRACKETED}`, 'check-matrix', 1],
    [`A [5, 2, 3] code\n${PLAIN}`, 'check-matrix', 1],
    [`5 2\n${PLAIN}`, 'check-matrix', 1],
    [`${PLAIN}\n# the check matrix`, 'check-matrix', 4],
    ...[
      '# H matrix',
      'Dual of the [5, 2, 3] code',
      '# H (3 x 5)',
      '% Hx of a CSS code',
      'gap> Display(H);',
      'The null space of',
    ].map((title): [string, string, number] => [`${title}\n${PLAIN}`, 'check-matrix', 1]),
    [`% parity-check matrix\nG = ${MATLAB};`, 'check-matrix', 1],
    [`parmat = ${MATLAB};`, 'check-matrix', 1],
    [`h = np.array(${LIST})`, 'check-matrix', 1],
    [raw`\mathbf{H} &= ${PMATRIX}`, 'check-matrix', 1],
    [`A = ${LIST}\nA.append(v)\nprint(min_distance(A))`, undefined, 2],
    [`G = np.array(${LIST})\nG2 = S @ G`, undefined, 2],
    [
      `C := LinearCode(Matrix(GF(2), ${LIST}));\nD := Subcode(C, 2);\nMinimumDistance(C);\nMinimumDistance(D);`,
      undefined,
      2,
    ],
    [`# the columns are the generators\n${PLAIN}`, undefined, 1],
    ['G = [1; 0; 1];', undefined, 1],
    [COUNTING, 'labels', 1, { m: 2 }],
    ['1 1 0\n2 0 1\n3 5 5', 'labels', 1, { m: 3 }],
    ['2 3 4\n1 0 1\n0 1 2', 'labels', 1, { m: 3 }],
    [`Subfield subcode of a code over GF(4)\n${PLAIN}`, 'm', 1],
    [`${PLAIN}\n# next: GF(16)`, 'm', 4],
    ['# over GF(8), the zeros of g are those of a root of x^3+x^2+1\n1 0 2 6', 'modulus', 1],
    ['10010|01100\n01001|00110', 'stabilizer', 1],
    ['A [[5,1,3]] code\n1001001100\n0100100110', 'stabilizer', 2],
    [raw`\begin{array}{cc|cc}1&1&0&0\\0&0&1&1\end{array}`, 'stabilizer', 1],
    ['XZZXI\nIXZZX', 'stabilizer', 1],
    ['[1 x x^2; x 1 0]', 'quasi-cyclic', 1],
    ['# GF(8), x^3+x^2+1\n1 0 2 6', 'modulus', 1],
    ['Cyclic code over GF(8) from x^3+x^2+1\n1 0 2 6', 'modulus', 1],
    [`3 5 4\n${PLAIN}`, 'm', 1],
    [`A code over Z4\n${PLAIN}`, undefined, 1, { m: 2 }],
    ['Matrix(GF(4), [[1, 2], [3, 1]])', 'integers', 1],
    [`${PLAIN}\n\n${PLAIN}`, undefined, 5],
    [`# G1\n${PLAIN}\n# G2\n${PLAIN}`, undefined, 6],
    [`G = [I | A], with A =\n1 1 0\n0 1 1`, undefined, 1],
    [`GF(2)-Additive Code\n${PLAIN}`, 'stabilizer', 1, { m: 1 }],
    ['# exponents of a\n0 2 1', 'integers', 1, { m: 2 }],
    [`# modulus 1101\n${PLAIN}`, 'modulus', 1, { m: 3 }],
    ['1 ω 2 ω\n0 1 ω 2', 'integers', 1, { m: 2 }],
    [`The transpose of G\n${PLAIN}`, undefined, 1],
    ['[1 1 1\n    1 1 1]', undefined, 1],
  ])('%j: %s', (text, code, line, options) => {
    expect(() => read(text, options)).toThrow(expect.objectContaining({ code, line }));
  });

  test('an option settles it', () => {
    expect(read(COUNTING, { m: 2, labels: true })).toMatchObject({
      rows: [[1, 1, 1, 1]],
    });
    expect(read(COUNTING, { m: 2, labels: false })).toMatchObject({
      rows: { length: 2 },
    });
    expect(read('1 1 0\n2 0 1\n3 5 5', { m: 3, labels: true }).rows).toEqual([
      [1, 0],
      [0, 1],
      [5, 5],
    ]);
    expect(read('2 3 4\n1 0 1\n0 1 2', { m: 2, labels: true }).rows).toHaveLength(2);
    expect(read(`H =\n${PLAIN}`, { checkMatrix: false })).toMatchObject({
      role: 'generator',
    });
    expect([1, undefined].map((m) => read(`# over GF(4)\n${PLAIN}`, { m }).matrix.field.m)).toEqual(
      [1, 2],
    );
    expect(read('Matrix(GF(4), [[1, 2], [3, -1]])', { integers: 'mod-2' })).toMatchObject({
      rows: [
        [1, 0],
        [1, 1],
      ],
    });
  });
});

describe('a check matrix gives its null space', () => {
  const ALIST = '5 3\n2 3\n1 1 1 2 2\n3 2 2\n1\n2\n3\n1 3\n1 2\n1 4 5\n2 5\n3 4\n';
  test.each<[string, MatrixOptions?]>([
    [`[5, 2, 3] Linear Code over GF(2)\nParity check matrix:\n${PLAIN}`, { checkMatrix: true }],
    [`H := ${LIST} * Z(2);\nC := CheckMatCode(H, GF(2));`],
    [`H = matrix(GF(2), ${LIST})\nC = codes.from_parity_check_matrix(H)`],
    [ALIST],
    [ALIST, { checkMatrix: true }],
  ])('%j', (text, options) => {
    const { rows, role, generatorMatrix } = read(text, options);
    expect([rows, role]).toEqual([BINARY, 'check']);
    expect(generatorMatrix.echelon().matrix.toArray()).toEqual([
      [1, 0, 1, 1, 0],
      [0, 1, 1, 1, 1],
    ]);
  });

  test('which readMatrix cannot tell of', () =>
    expect(() => readMatrix(ALIST)).toThrow('readMatrixFile'));

  test('a damaged alist is refused', () => {
    expect(() => read(ALIST.replace('3 4\n', '3 5\n'))).toThrow('disagree');
    expect(() => read(ALIST.slice(0, -4))).toThrow('row 3 of the alist');
  });
});

test('a transcript may print the code in echelon form', () => {
  const transcript = '> C := LinearCode<GF(2), 4 | [1,1,1,1], [0,1,0,1]>; C;\n[1 0 1 0]\n[0 1 0 1]';
  expect(read(transcript)).toMatchObject({ lines: [1, 1] });
});

test('a stated size shows that groups of rows are one matrix', () => {
  const groups = '1 1 0 0 1\n1 0 1 0 0\n\n1 1 1 1 0';
  expect(() => read(groups)).toThrow('a second matrix');
  for (const size of ['A [5, 3] code', '3 5'])
    expect(read(`${size}\n${groups}`).rows).toHaveLength(3);
});

test('readMatrix too refuses a script that may mean another code', () =>
  expect(() => readMatrix(`A = ${LIST}\nA.pop()`)).toThrow('"pop" may change the matrix'));

test('the description says what was read', () => {
  expect(read('Title\n\n1 0 \\\na\n0 1 1\n\nend', { m: 2 })).toMatchObject({
    lines: [3, 5],
    description: '2 × 3 generator matrix over GF(4) with modulus a^2 + a + 1, lines 3 to 5',
  });
});

describe('what might be another code is refused', () => {
  test.each<[string, string, MatrixOptions?]>([
    [`# first code\n${PLAIN}\n# second code\n${PLAIN}`, 'lines 2 to 4 and at lines 6 to 8'],
    [`# A\n${PLAIN}\n\n# B\n${PLAIN}`, 'lines 2 to 4 and at lines 7 to 9'],
    [`G =\n${PLAIN}\nH =\n10110\n01111`, 'lines 2 to 4 and at lines 6 to 7'],
    [`G = ${MATLAB};\nH = [1 0; 0 1];`, 'line 1 and at line 2'],
    [`>> G = ${MATLAB};\n>> X\n${PLAIN.replace('1', '0')}`, 'line 1 and at lines 3 to 5'],
    ['[1 0 1] = g1\n[0 1 1] = g2', 'stands apart'],
    ['g(x): 1 0 1 1\n0 1 1 1', 'stands apart'],
    ['1 0 1 1\n0 1 1 1 where f(x) = 1', 'stands apart'],
    ['g = [1 0 1]\nh = [0 1 1]', ''],
    [`[${LIST},\n${LIST}]`, 'second matrix'],
    [`1: ${PLAIN}\n2: ${PLAIN}`, 'one matrix'],
    [`${PMATRIX}${PMATRIX}`, 'one matrix'],
    ...[
      `${MATLAB}'`,
      `${MATLAB}.'`,
      `${MATLAB}~`,
      `${PMATRIX}^T`,
      `\\left(${PMATRIX}\n\\right)^{\\top}`,
      `G = P * ${MATLAB}`,
      `G := ${LIST} * Z(4);`,
      `P = ${MATLAB};\nG = [I P];`,
      `A = ${MATLAB};\nG = A';`,
      `G = np.array(${LIST})\nG = G[:2]`,
      `G = np.array(${LIST}) @ P`,
      `\\left[ I_3 \\mid ${PMATRIX} \\right]`,
      `C = LinearCode(matrix(GF(2), ${MATLAB}), true)`,
      `np.array(${LIST}).T`,
      `Transpose[{{${join(',', '},{')}}}]`,
      `TransposedMat(${LIST})`,
      `G = matrix(GF(2), ${LIST})\nC = LinearCode(G).dual_code()`,
      `G := Matrix(GF(2), ${LIST});\nC := LinearCode(G);\nMinimumDistance(ExtendCode(C));`,
      `P = ${MATLAB};\nG = [eye(3) P];`,
      `G = ${MATLAB};\nG(1, 2) = 1;`,
      `np.array([${FLAT}]).reshape(3, 5)`,
      `G = 1 - np.array(${LIST})`,
      `A = np.array(${LIST})\nA ^= 1`,
      ...['~A', 'A .* B', 'S %*% A', 'S . A', 'A{[1..2]}', 'rbind(A, 1)', 'A |> permutedims'].map(
        (value) => `A = ${MATLAB};\nG = ${value}`,
      ),
      `C := LinearCode(Matrix(GF(2), ${LIST}));\nD := Dual(C);\nMinimumDistance(D);`,
      `G = (np.array(${LIST})\n  .T)`,
      `G = np.array(${LIST}) % 2 @ P`,
      `G = matrix(GF(2), ${LIST})\nC = LinearCode(matrix(G.row(0)))`,
      `G = matrix(GF(2), ${LIST})\nC = LinearCode(G.T)`,
      `LinearCode(matrix(GF(2), ${LIST}).T).minimum_distance()`,
      `C := LinearCode(quo<V | ${LIST.slice(1, -1)}>);`,
      `Print[MatrixForm[Reverse[{{${join(',', '},{')}}}]]]`,
      `G = matrix(GF(2), ${LIST})\nC = LinearCode(G - B)`,
      `cbind(c(${join(',', '), c(')}))`,
      `C := CyclicCode([${FLAT}]);`,
    ].map((text): [string, string] => [text, 'may change the matrix']),
    [`Matrix(GF(2), 5, 3, ${LIST})`, 'announces 5 rows'],
    [`matrix(GF(2), 4, [${FLAT}])`, 'cannot be cut'],
    [`Matrix(GF(2), 3, [${FLAT}])`, 'cannot be cut'],
    ['2 4 3\n1 0 1 2\n0 1 1 1', 'GF(3) is named'],
    [`Matrix(F, k, n, [${FLAT}])`, 'cannot be cut'],
    [`G = gf(${MATLAB}, m)`, 'field cannot be read'],
    [`4 6 2\n${PLAIN}`, 'size line does not fit'],
    [`C := LinearCode<GF(2), 6 | ${LIST.slice(1, -1)}>;`, 'announces 6 columns'],
    [`4 5 8\n${PLAIN}`, 'size line does not fit'],
    [`3 5 2\n${PLAIN}\n1 0 1`, 'has 3 entries'],
    [`Columns 1 through 5\n${PLAIN}`, 'all of its columns'],
    [`Columns 1 through 5\n${PLAIN}\nColumns 1 through 5\n${PLAIN}`, 'one matrix'],
    ['[[1 0 ... 1 1]\n [0 1 ... 0 1]]', 'left out'],
    ['[[1 0 1]\n ...\n [0 1 1]]', 'outside'],
    ['1 0 1 ...\n0 1 1 ...\n', 'left out'],
    [`${PLAIN}\n\\vdots`, 'left out'],
    [`${PLAIN}\n0 1 O 1 1`, 'unknown symbol "O"'],
    [`${PLAIN}\n0 1 O 1 1\n${PLAIN}`, 'unknown symbol "O"'],
    ['[[O, 1, 0], [1, 1, 0]]', ''],
    ['[[1, 1, 0], [O, 1, 0]]', 'unknown symbol "O"'],
    [`matrix(GF(3), ${LIST})`, 'power of 2'],
    [`Matrix(Integers(4), ${LIST})`, 'another ring'],
    [
      `[1]:  [5, 3, 2] Linear Code over GF(2)\n${BRACKETED}\n[2]:  [4, 3, 1] Linear Code over GF(2)\n Puncturing of [1] at { 5 }`,
      'conflicting',
    ],
    ['F := GF(8);\na := Z(8)^3;\nG := [[a, a^2]];', 'meaning of its own'],
    ['F<a> := ext<GF(2) | f>;\n[1 a]', 'modulus', { m: 3 }],
    ['1 0 u 3\n0 1 3 u', 'matrix over the ring'],
    ['1 0 3 1+u\n0 1 u u', 'matrix over the ring'],
    ['10u3\n013u', 'matrix over the ring'],
  ])('%j: %s', (text, cause, options) => {
    expect(() => read(text, options)).toThrow(
      expect.objectContaining({ name: 'ParseError', reason: expect.stringContaining(cause) }),
    );
  });
});
