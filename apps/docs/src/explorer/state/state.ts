// The explorer's whole state, and its form in a link. It goes after the #, where no server limits
// its length: an index may have many thousands of digits.
import type {
  CodeRequest,
  RingRequest,
  SearchRequest,
  TypedRequest,
} from '../../engine/requests.js';

/** What a link leaves out. Every value is text, which the worker checks. */
const DEFAULTS = {
  m: '1',
  k: '2',
  length: '30',
  modulus: '',
  /** The λ of x^N − λ, and of the circulants of a form. */
  twist: '',
  /** `1` for the Hermitian product. */
  hermitian: '',
  /** `hamming`, `homogeneous` or the rows of a Gray map, in the place of the Lee weight. */
  weight: '',
  family: 'self-dual',
  /** The first index in the list; by default, the page that has the chosen code. */
  from: '',
  /** If given, the list has samples in the place of a page. */
  seed: '',
  index: '',
  /** If given, these name the code, and not the index. */
  generators: '',
  /** If there are no generators, these rows name the code, and `form` says what they are. */
  form: '',
  rows: '',
  /** `bits`, `mod-2` or `octal`, for the integers in generators or in a matrix over the field. */
  integers: '',
  /** `1` if a matrix has labels, and `0` if it has none. */
  labels: '',
  /** `1` for the binary image. */
  binary: '',
  /** The j, from 1, of the factor whose lattice is drawn. */
  factor: '',
  /** For the search: a circulant form, or `group` for the G-invariant codes of the family `kind`. */
  construction: 'group',
  kind: 'self-dual',
  group: 'auto',
  /** `1` to rank quantum codes. `dimension` then counts their logical qudits. */
  quantum: '',
  dimension: '',
  /** The least distance. */
  least: '',
  searchSeed: '1',
};

export type ExplorerState = Readonly<typeof DEFAULTS>;

const KEYS = Object.keys(DEFAULTS) as (keyof ExplorerState)[];

/** An empty link opens a [60, 30, 8] code from the paper's example. */
const EXAMPLE: ExplorerState = { ...DEFAULTS, index: '21', factor: '3' };

export function readState(hash: string): ExplorerState {
  const parameters = new URLSearchParams(hash.replace(/^#/, ''));
  if (!KEYS.some((key) => parameters.has(key))) return EXAMPLE;
  const state = { ...DEFAULTS };
  for (const key of KEYS) state[key] = parameters.get(key) ?? DEFAULTS[key];
  return state;
}

/** The ring, and the family of an index, are always written, so that a cited link reads alone. */
export function writeState(given: Partial<ExplorerState>): string {
  const state = { ...DEFAULTS, ...given };
  const always = ['m', 'k', 'length', ...(state.index ? ['family'] : [])];
  const written = KEYS.filter((key) => always.includes(key) || state[key] !== DEFAULTS[key]);
  return `#${new URLSearchParams(written.map((key) => [key, state[key]])).toString()}`;
}

export function ringOf(state: ExplorerState): Required<RingRequest> {
  const { m, k, length, modulus, twist, hermitian } = state;
  // Over a field there is one weight.
  return { m, k, length, modulus, twist, hermitian, weight: k === '1' ? '' : state.weight };
}

/** The Hamming weight over R has no binary image. */
export function isBinary(state: ExplorerState): boolean {
  return state.binary === '1' && ringOf(state).weight !== 'hamming';
}

/** What every search takes from the page. By itself it is the search of the whole cyclic family. */
export function searchOf(state: ExplorerState): SearchRequest {
  const unused = { group: '', dimension: '', least: '', seed: '', quantum: false };
  const [ring, binary] = [ringOf(state), isBinary(state)];
  return { ...unused, ring, binary, construction: 'cyclic', kind: state.family };
}

/** The changes that close the open code, to be followed by those that name another. */
export const NO_CODE = {
  index: '',
  generators: '',
  form: '',
  rows: '',
  integers: '',
  labels: '',
} satisfies Partial<ExplorerState>;

/** The changes that open a typed code. */
export function typedCode(form: string, text: string): Partial<ExplorerState> {
  return { ...NO_CODE, ...(form === 'generators' ? { generators: text } : { form, rows: text }) };
}

export function typedOf(state: ExplorerState): TypedRequest | undefined {
  const { generators, rows, integers, labels } = state;
  const form = generators ? 'generators' : state.form || 'ring-matrix';
  const text = generators || rows;
  return text ? { ring: ringOf(state), form, text, integers, labels } : undefined;
}

export function codeOf(state: ExplorerState): CodeRequest | undefined {
  const { family, index } = state;
  return typedOf(state) ?? (index ? { ring: ringOf(state), family, index } : undefined);
}
