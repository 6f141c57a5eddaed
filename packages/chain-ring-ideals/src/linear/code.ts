import {
  addEntries,
  argumentError,
  checkInteger,
  PackedRows,
} from '@chainring/finite-fields/internal';
import { CyclicCode } from '../code.js';
import type { RingElement } from '../element.js';
import type { Action } from '../groups/action.js';
import type { PermutationGroup } from '../groups/permutation-group.js';
import { fewWords } from '../invariant/generators.js';
import {
  checkSameRing,
  cyclicRing,
  relationOf,
  residueRing,
  ringRecord,
  type CyclicRing,
  type RingRecord,
} from '../ring.js';
import { formatWord, wordIntegers, wordOfScalars, wordRing } from './entries.js';
import { squaresToOne } from './scalars.js';
import {
  groupedRows,
  howellOfForm,
  symmetryOfForm,
  systematicFormOf,
  type FormName,
  type FormRows,
} from './forms.js';
import {
  checkReducible,
  howellForm,
  intersection,
  spansAll,
  type HowellForm,
} from './howell-form.js';
import { packWord, unpackWord, wordsOf } from './packed-words.js';
import { readRingWord, type RingRow } from './read-rows.js';
import { blockShift, sharedSymmetry, type Symmetry } from './symmetry.js';
import { torsionLayers } from './torsion.js';

/** A code over R of either kind. */
export type RingCode = CyclicCode | RingLinearCode;

/**
 * A linear code as it is stored. An entry has the coefficient of a^b·u^t in bit b·k + t, and is a
 * decimal string from 2^53 on. `circulantCode(record, record.form, record.firstRows, record)` opens
 * a record with a form, and `ringLinearCode(record, record.ringMatrix)` any other.
 */
export interface RingLinearRecord extends Omit<RingRecord, 'twist'> {
  /** The Howell form, which is equal for equal codes. */
  ringMatrix?: (number | string)[][];
  /** Generators of a group of automorphisms of the code: entry i is the image of coordinate i, from 0. */
  group?: number[][];
  form?: FormName;
  firstRows?: (number | string)[][];
  /** That of the form or of the group. Left out when it is 1. */
  twist?: number | string;
  dimension: number;
}

interface Parts {
  built?: HowellForm;
  symmetry?: Symmetry;
  form?: FormRows;
  action?: Action;
}

export function codeFromHowell(
  ring: CyclicRing,
  built: HowellForm,
  symmetry?: Symmetry,
): RingLinearCode {
  return new RingLinearCode(ring, { built, symmetry });
}

/** The caller ensures that the code is G-invariant. */
export function codeWithGroup(ring: CyclicRing, built: HowellForm, action: Action): RingLinearCode {
  const symmetry = action.twist ? undefined : action.group.symmetry;
  return new RingLinearCode(ring, { built, action, symmetry });
}

/** The code of first rows that are not checked. Its matrix is built when it is first needed. */
export function codeFromForm(ring: CyclicRing, form: FormRows): RingLinearCode {
  const built = systematicFormOf(form.name) ? undefined : howellOfForm(ring, form);
  return new RingLinearCode(ring, { built, form });
}

export const howellOf = (code: RingLinearCode): HowellForm => code.howell;
/** The automorphisms that a code is known to have from its construction. */
export const symmetryOf = (code: RingLinearCode): Symmetry | undefined => code.knownSymmetry;

/**
 * An immutable linear code over R: a submodule of R^N. Make one with {@link ringLinearCode},
 * {@link circulantCode} or {@link invariantCode}.
 */
export class RingLinearCode {
  /** Gives m, k, the length and the inner product. Words are its elements, with coordinate i at x^i. */
  readonly ring: CyclicRing;
  /** The dimension over GF(2^m). */
  readonly dimension: number;
  readonly #form?: FormRows;
  readonly #action?: Action;
  #orbitRows?: readonly RingElement[];
  #symmetry?: Symmetry;
  #built?: HowellForm;
  #generators?: readonly RingElement[];
  #torsionLayers?: PackedRows[][];

  /** @internal */
  constructor(ring: CyclicRing, { built, symmetry, form, action }: Parts) {
    this.ring = ring;
    this.dimension = built
      ? built.pivots.reduce((sum, { power }) => sum + ring.k - power, 0)
      : (ring.k * ring.length) / 2;
    this.#built = built;
    this.#symmetry = symmetry;
    this.#form = form;
    this.#action = action;
  }

  /** @internal */
  get knownSymmetry(): Symmetry | undefined {
    return (this.#symmetry ??= this.#form && symmetryOfForm(this.ring.length, this.#form));
  }

  /** The number of codewords. */
  get size(): bigint {
    return 1n << BigInt(this.ring.m * this.dimension);
  }

  /** The rows of the Howell form, which depend on the code alone. The zero code has none. */
  get generators(): readonly RingElement[] {
    return (this.#generators ??= Object.freeze(
      this.#words().map((word) => unpackWord(this.ring, word)),
    ));
  }

  /** The form that the code was made in, if any. */
  get form(): FormName | undefined {
    return this.#form?.name;
  }

  /** With a form: the first row of each circulant, and then the border (α, β, γ) if there is one. */
  get firstRows(): readonly RingElement[] | undefined {
    return this.#form?.firstRows;
  }

  /** The λ of a form's λ-circulants or of a group's longest cycles, as a word of length 1, unless it is 1. */
  get twist(): RingElement | undefined {
    return (this.#form ?? this.#action)?.twist;
  }

  /** The group that the code was made with, if any. It may be twisted, and the code may have more automorphisms. */
  get group(): PermutationGroup | undefined {
    return this.#action?.group;
  }

  /** With a group: a few words whose orbits span the code. They depend on the code and the group alone. */
  get orbitRows(): readonly RingElement[] | undefined {
    const [ring, action] = [this.ring, this.#action];
    return (this.#orbitRows ??=
      action &&
      Object.freeze(fewWords(ring, action, this.#words()).map((word) => unpackWord(ring, word))));
  }

  /** (k_0, …, k_(k−1)): a generator matrix in standard form has k_t rows that start with u^t. */
  get type(): readonly number[] {
    if (this.#built) return this.#layers.map((layer) => layer.length);
    return Array.from({ length: this.ring.k }, (_, t) => (t === 0 ? this.ring.length / 2 : 0));
  }

  /** Tor_t = {c mod u : u^t·c ∈ C}, a code over the field, that is, with k = 1. */
  torsion(t: number): RingLinearCode {
    checkInteger('t', t, 0, this.ring.k - 1);
    const ring = residueRing(this.ring);
    const basis = this.#layers.slice(0, t + 1).flatMap((layer) => layer.map((row) => row.copy()));
    // A twist whose square is 1 is 1 modulo u.
    const known = symmetryOf(this);
    const symmetry = known?.twist ? { ...known, twist: undefined } : known;
    return codeFromHowell(ring, howellForm(ring, ring.length, basis), symmetry);
  }

  /** The code modulo u, which is Tor_0. */
  get residue(): RingLinearCode {
    return this.torsion(0);
  }

  /** Whether the codes have the same words, however they were made. */
  equals(other: RingCode): boolean {
    checkRingCode(other);
    return (
      this.ring.equals(linearRing(other)) &&
      this.dimension === other.dimension &&
      this.contains(other)
    );
  }

  /** Whether the other code is a subcode of this one. */
  contains(other: RingCode): boolean {
    return spansAll(this.howell, this.ring.k, this.#alike(other).#words());
  }

  /** Whether a word, given as a row or as a polynomial, is a codeword. */
  has(word: RingRow): boolean {
    const { ring } = this;
    return spansAll(this.howell, ring.k, [packWord(readRingWord(ring, word, ring.length))]);
  }

  sum(other: RingCode): RingLinearCode {
    const { ring } = this;
    const second = this.#alike(other);
    const words = [...this.#words(), ...second.#words()];
    checkReducible(ring, words.length, ring.length);
    return codeFromHowell(ring, howellForm(ring, ring.length, words), this.#shared(second));
  }

  intersect(other: RingCode): RingLinearCode {
    const second = this.#alike(other);
    // The hull of a self-orthogonal code needs no reduction, which would be twice as wide.
    const form = second.contains(this)
      ? this.howell
      : intersection(this.ring, this.howell, second.howell);
    return codeFromHowell(this.ring, form, this.#shared(second));
  }

  /** Such as `⟨10u3, 0u0u⟩`, `four-circulant u013, 1u01 with twist 3`, or `11010001 under 7+1`. */
  toString(): string {
    const twisted = this.twist ? ` with twist ${formatWord(this.twist)}` : '';
    if (this.orbitRows?.length) {
      return `${this.orbitRows.map(formatWord).join(', ')} under ${String(this.group)}${twisted}`;
    }
    if (!this.#form) return `⟨${this.generators.map(formatWord).join(', ') || '0'}⟩`;
    const { name } = this.#form;
    const rows = groupedRows(this.ring.length, this.#form).map((group) =>
      group.map(formatWord).join(' | '),
    );
    return `${name} ${rows.join(', ')}${twisted}`;
  }

  toJSON(): RingLinearRecord {
    const { dimension, twist } = this;
    const twisted = twist && { twist: wordIntegers(twist)[0] };
    if (!this.#form) {
      const ringMatrix = this.generators.map(wordIntegers);
      const group = this.group && { group: this.group.generators.map((images) => [...images]) };
      return { ...ringRecord(this.ring), ringMatrix, ...group, ...twisted, dimension };
    }
    const { name: form } = this.#form;
    const firstRows = this.#form.firstRows.map(wordIntegers);
    return { ...ringRecord(this.ring), form, firstRows, ...twisted, dimension };
  }

  /** @internal What Node's console shows. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const { field, k, length } = this.ring;
    return `RingLinearCode ${this.toString()} of length ${length} over ${field.toString()}[u]/⟨u^${k}⟩`;
  }

  /** @internal */
  get howell(): HowellForm {
    return (this.#built ??= howellOfForm(this.ring, this.#form as FormRows));
  }

  get #layers(): PackedRows[][] {
    return (this.#torsionLayers ??= torsionLayers(this.howell, this.ring.k));
  }

  #words(): PackedRows[] {
    return wordsOf(this.howell.rows, this.ring.k);
  }

  #alike(other: RingCode): RingLinearCode {
    checkRingCode(other);
    checkSameRing(this.ring, linearRing(other));
    return asLinear(other);
  }

  #shared(other: RingLinearCode): Symmetry | undefined {
    return sharedSymmetry(symmetryOf(this), symmetryOf(other));
  }
}

export function isRingCode(code: unknown): code is RingCode {
  return code instanceof RingLinearCode || code instanceof CyclicCode;
}

export function checkRingCode(code: RingCode): void {
  if (!isRingCode(code)) throw argumentError('code', 'a cyclic or linear code over R', code);
}

/** Whether the twist of a code, if it has one, keeps inner products. */
export function keepsDuals(code: RingCode): boolean {
  const twist = code instanceof RingLinearCode && code.twist && wordIntegers(code.twist)[0];
  return relationOf(twist ? cyclicRing({ ...code.ring, twist }) : code.ring).keepsDuals;
}

function linearRing({ ring }: RingCode): CyclicRing {
  return ring.twist ? wordRing(ring, ring.length) : ring;
}

/** The shift that keeps every ideal of a ring. A twist must have λ² = 1. */
export function shiftOf(ring: CyclicRing): Symmetry | undefined {
  const shift = blockShift(ring.length, ring.length);
  if (!ring.twist) return shift;
  const { twist } = relationOf(ring);
  if (!squaresToOne(twist)) return undefined;
  return { ...shift, twist: wordOfScalars(wordRing(ring, 1), [twist]) };
}

/**
 * The generator u^r·g_r + … gives dim Tor_r − dim Tor_(r−1) rows, which are its first shifts.
 * None of them wraps around.
 */
export function asLinear(code: RingCode): RingLinearCode {
  if (code instanceof RingLinearCode) return code;
  const { ring } = code;
  const { field, k, length } = ring;
  const degrees = code.generators.map(
    ({ coefficients }) => coefficients.find((each) => !each.isZero)?.degree ?? length,
  );
  checkReducible(ring, length - degrees[degrees.length - 1], length);
  const words = code.generators.flatMap((generator, at) => {
    const first = packWord(generator);
    return Array.from({ length: (degrees[at - 1] ?? length) - degrees[at] }, (_, shift) => {
      const word = new PackedRows(field, k, length);
      for (let t = 0; t < k; t++) addEntries(word, t, shift, first, t, 0, length - shift);
      return word;
    });
  });
  return codeFromHowell(linearRing(code), howellForm(ring, length, words), shiftOf(ring));
}
