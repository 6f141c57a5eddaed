import { randomRows } from '@chainring/test-support/random';
import { expect, test } from 'vitest';
import { readMatrix, readWord, writeCode, writeMatrix } from '../src/entries/formats.js';
import {
  automorphismGroup,
  cyclicCode,
  grayImage,
  invariantCodes,
  Matrix,
  ringLinearCode,
  selfDualCodes,
} from '../src/index.js';
import { claims, codes, matrices } from './cases.js';
import { answersOf, MARK } from './peer.js';

const sage = (...script: string[]) => answersOf(['sage'], 'script.sage', script.join('\n'));
const answer = (value: string) => `print("${MARK}"); print(${value})\n`;
const script = (...given: Parameters<typeof writeMatrix>) => [...writeMatrix(...given)].join('');

test('Sage agrees on dimension, self-duality, hull dimension and distance', async () => {
  const answers = sage(
    `import json
def facts(C):
    k, n = int(C.dimension()), C.length()
    space = C.generator_matrix().row_space()
    dual = C.generator_matrix().right_kernel()
    # Sage asks GAP for a distance, and can hand it only fields with the Conway modulus.
    K = GF(C.base_field().order())
    conway = C.generator_matrix().apply_map(Hom(C.base_field(), K)[0] if K.degree() > 1 else K, K)
    distance = int(LinearCode(conway).minimum_distance()) if k > 0 else None
    return json.dumps([k, space == dual, int(space.intersection(dual).dimension()), distance])
`,
    ...codes.map((code) => script(grayImage(code), 'sage') + answer('facts(C)')),
  );
  const expected = [];
  for (const code of codes) expected.push(await claims(code));
  expect(answers.map((each) => JSON.parse(each))).toEqual(expected);
});

test('we read what Sage prints, and it multiplies as we do', () => {
  const values = ['G', 'list(G)', 'latex(G)', 'G * G.transpose()', 'G[0]'];
  const answers = sage(
    ...matrices.map((matrix) => script(matrix, 'sage') + values.map(answer).join('')),
  );
  for (const matrix of matrices) {
    const { field } = matrix;
    const read = () => readMatrix(answers.shift() ?? '', field).toArray();
    expect([read(), read(), read()]).toEqual(new Array(3).fill(matrix.toArray()));
    expect(read()).toEqual(matrix.multiply(matrix.transpose()).toArray());
    expect(readWord(answers.shift() ?? '', field)).toEqual(matrix.row(0));
  }
});

test("Sage's unnamed generators, subfields and subdivisions", () => {
  const answers = sage(
    'K = GF(16); G = matrix(K, [[K.gen()^7, K(GF(4).gen())], [0, 1]])',
    answer('G'),
    answer('latex(G)'),
    'G.subdivide(1, 1)',
    answer('G'),
  );
  const expected = [
    [11, 6],
    [0, 1],
  ];
  expect(answers.map((each) => readMatrix(each).toArray())).toEqual([expected, expected, expected]);
});

test('rows that are all zero give the zero code', () => {
  const zeros = Matrix.from(matrices[1].field, [[0, 0, 0]]);
  expect(sage(script(zeros, 'sage'), answer('C'))).toEqual(['[3, 0] linear code over GF(4)\n']);
});

test('ideals follow one another, have our dimension, and read back', () => {
  const codimension =
    '(R.defining_ideal() + P.ideal([g.lift() for g in C.gens()])).vector_space_dimension()';
  const answers = sage(
    ...codes.map(
      (code) =>
        writeCode(code, 'sage') +
        [codimension, 'C.gens()', 'latex([g.lift() for g in C.gens()])'].map(answer).join(''),
    ),
    answer('len(ideals)'),
  );
  for (const code of codes) {
    expect(code.ring.k * code.ring.length - Number(answers.shift())).toBe(code.dimension);
    expect(cyclicCode(code.ring, answers.shift() ?? '').toJSON()).toEqual(code.toJSON());
    expect(cyclicCode(code.ring, answers.shift() ?? '').toJSON()).toEqual(code.toJSON());
  }
  expect(answers.map(Number)).toEqual([codes.length]);
});

test('linear codes over R have our dimension, and are invariant under their group', () => {
  const rings = [{ k: 1 }, { k: 2 }, { k: 4 }, { m: 2 }, { k: 3, modulus: 13 }].map(
    (ring) => cyclicCode({ ...ring, length: 6 }, []).ring,
  );
  const plain = rings.map((ring, seed) =>
    ringLinearCode(ring, randomRows(seed, 2 ** (ring.m * ring.k), 3, 6)),
  );
  const kept = rings.map((ring) => invariantCodes('self-dual', ring, '3+3').sample({ seed: 1 }));
  const answers = sage(
    `def span(rows):
    if G.base_ring() is F:
        return matrix(F, rows).row_space()
    return matrix(F, [[c for entry in u^t * row for c in entry.list()] for row in rows for t in range(R.degree())]).row_space()
def is_kept():
    return all(span([vector([row[g(at + 1) - 1] for at in range(len(row))]) for row in G]) == span(G) for g in H)
`,
    ...plain.map((code) => writeCode(code, 'sage') + answer('span(G).dimension()')),
    ...kept.map(
      (code) =>
        writeCode(code, 'sage') +
        answer('[span(G).dimension(), G * G.transpose() == 0, H.order(), is_kept()]'),
    ),
  );
  expect(answers.map((each) => each.trim())).toEqual([
    ...plain.map(({ dimension }) => String(dimension)),
    ...rings.map(({ k }) => `[${3 * k}, True, 3, True]`),
  ]);
});

test('the group of an image is the one that Sage finds', async () => {
  const images = [...selfDualCodes({ length: 6 })].map((code) => grayImage(code));
  const scripts = [];
  for (const image of images) {
    const { generators } = await automorphismGroup(image);
    scripts.push(
      script(image, 'sage', generators) + answer('H == C.permutation_automorphism_group()'),
    );
  }
  expect(sage(...scripts)).toEqual(images.map(() => 'True\n'));
});

test('a generator with thousands of terms', () => {
  const terms = Array.from({ length: 4095 }, (_, at) => `a^${at}*x^${at}`);
  const long = cyclicCode({ length: 8190, m: 2 }, `u*(${terms.join(' + ')})`);
  const [printed] = sage(writeCode(long, 'sage'), answer('generators'));
  expect(cyclicCode(long.ring, printed).equals(long)).toBe(true);
});
