import { formatPermutation } from '@chainring/chain-ring-ideals';
import type { Field } from '@chainring/finite-fields';
import { argumentError, logTables } from '@chainring/finite-fields/internal';
import { conwayRoot, hasConwayModulus } from '@chainring/polynomials/internal';

export function checkFormat(format: string, formats: string[]): void {
  if (!formats.includes(format))
    throw argumentError('format', `one of ${formats.join(', ')}`, format);
}

/** The comment by which a file keeps its inner product. */
export function productText({ m }: Field, hermitian?: boolean): string {
  return `inner product: ${hermitian ? `Hermitian, the sum of x_i*y_i^${2 ** (m / 2)}` : 'Euclidean'}`;
}

/** For each nonzero element, the e for which it is GAP's Z(q)^e. */
export function conwayExponents(field: Field): Uint16Array {
  const { log, exp } = logTables(field);
  const step = log[conwayRoot(field)];
  const exponents = new Uint16Array(field.order);
  for (let exponent = 0, power = 1; exponent < field.order - 1; exponent++) {
    exponents[power] = exponent;
    power = exp[log[power] + step];
  }
  return exponents;
}

/** The coefficients of the modulus from the constant term up, which needs no variable. */
function modulusList(field: Field): string {
  return `[${[...field.modulus.toString(2)].reverse().join(', ')}]`;
}

interface System {
  readonly comment: string;
  /** The statement that defines the field as F and, for m > 1, the root of its modulus as a. */
  defineField(field: Field): string;
  /** The statement that defines as H the group that some permutations of the columns generate. */
  defineGroup(cycles: string[], length: number): string;
  /** The statement that adds a variable to a list, so that several scripts can follow one another. */
  append(name: string, list: string): string;
}

export const SYSTEMS: Record<'gap' | 'magma' | 'sage', System> = {
  gap: {
    comment: '#',
    defineField(field) {
      const root = field.m > 1 ? ` a := Z(${field.order})^${conwayExponents(field)[2]};;` : '';
      return `F := GF(${field.order});;${root}`;
    },
    defineGroup: (cycles) => `H := Group([${cycles.join(', ')}], ());;`,
    append: (name, list) =>
      `if not IsBound(${list}) then ${list} := []; fi; Add(${list}, ${name});`,
  },
  magma: {
    comment: '//',
    defineField(field) {
      if (field.m === 1) return 'F := GF(2);';
      if (hasConwayModulus(field)) return `F<a> := GF(${field.order});`;
      return `F<a> := ext<GF(2) | Polynomial(GF(2), ${modulusList(field)})>;`;
    },
    defineGroup: (cycles, length) => `H := PermutationGroup<${length} | ${cycles.join(', ')}>;`,
    append: (name, list) =>
      `if not assigned ${list} then ${list} := [* *]; end if; Append(~${list}, ${name});`,
  },
  sage: {
    comment: '#',
    defineField(field) {
      if (field.m === 1) return 'F = GF(2)';
      if (hasConwayModulus(field)) return `F.<a> = GF(${field.order})`;
      return `F.<a> = GF(${field.order}, modulus=${modulusList(field)})`;
    },
    defineGroup: (cycles, length) =>
      `H = PermutationGroup([${cycles.map((each) => `"${each}"`).join(', ')}], domain=list(range(1, ${length + 1})))`,
    append: (name, list) => `globals().setdefault("${list}", []).append(${name})`,
  },
};

export const isScript = (format: string): format is keyof typeof SYSTEMS => format in SYSTEMS;

/** The line that defines a group, if there is one and the format is a script. */
export function groupStatement(
  format: string,
  length: number,
  generators?: readonly ArrayLike<number>[],
) {
  if (!generators || !isScript(format)) return [];
  const cycles = generators.map((images) => formatPermutation(Array.from(images)));
  return [SYSTEMS[format].defineGroup(cycles, length)];
}
