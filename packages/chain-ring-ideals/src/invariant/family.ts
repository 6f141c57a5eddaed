import { InputError } from '@chainring/finite-fields';
import { Cache, checkLimit } from '@chainring/finite-fields/internal';
import { SampledFamily } from '../families/sampled-family.js';
import { candidateGroups } from '../groups/candidates.js';
import { permutationGroup, type PermutationGroup } from '../groups/permutation-group.js';
import { codeWithGroup, type RingLinearCode } from '../linear/code.js';
import { howellForm } from '../linear/howell-form.js';
import { ringRecord, type CyclicRing } from '../ring.js';
import { Random, type Bits } from './bit-vectors.js';
import { Sampler, walkAt, type InvariantRule } from './random-walk.js';
import { Submodules } from './submodules.js';
import { MAX_BINARY_LENGTH, wordOfBits, WordSpace } from './word-space.js';

/** The families of codes that a group keeps. */
export type InvariantFamilyName =
  'linear' | 'self-dual' | 'self-orthogonal' | 'dual-containing' | 'lcd';

interface Definition extends Pick<
  InvariantFamily,
  'name' | 'ring' | 'group' | 'dimensions' | 'type'
> {
  readonly ruleOf: (submodules: Submodules) => InvariantRule;
}

export const defineInvariantFamily = (definition: Definition) => InvariantFamily.of(definition);

/** The walks for a group, given as its text, or undefined if it keeps no code of the family. */
export function samplerOf(family: InvariantFamily, group: string): Sampler | undefined {
  const sampler = family.sampler(group);
  return sampler.dimensions.length > 0 ? sampler : undefined;
}

/** The code with a basis over GF(2). */
export function codeOfRows({ ring, group }: WordSpace, rows: readonly Bits[]): RingLinearCode {
  const words = rows.map((row) => wordOfBits(ring, row));
  return codeWithGroup(ring, howellForm(ring, ring.length, words), group);
}

/** Such as `0, 3 to 7, 10`. */
function formatRanges(numbers: readonly number[]): string {
  const isInside = (at: number) => numbers[at + 1] - numbers[at - 1] === 2;
  const list = numbers.map((number, at) => (isInside(at) ? '…' : number)).join(', ');
  return list.replaceAll(/(, …)+, /g, ' to ');
}

/**
 * The codes of one kind that a permutation group keeps. They have no index. Every one of them can
 * be drawn, but draws are neither uniform nor independent.
 */
export class InvariantFamily extends SampledFamily<RingLinearCode> {
  readonly name: InvariantFamilyName;
  readonly ring: CyclicRing;
  /** With `auto`, each code has a group of its own. */
  readonly group: PermutationGroup | 'auto';
  /** The dimensions over GF(2^m) that were asked for. */
  readonly dimensions?: readonly number[];
  readonly type?: 'I' | 'II';
  readonly #ruleOf: Definition['ruleOf'];
  readonly #samplers = new Cache<string, Sampler>(Infinity);

  /** @internal A static block would keep this class and all that it uses in every bundle. */
  static of(definition: Definition): InvariantFamily {
    return new InvariantFamily(definition);
  }

  private constructor({ name, ring, group, dimensions, type, ruleOf }: Definition) {
    super();
    const { m, k, length } = ring;
    checkLimit('m·k·N for the codes that a group keeps', m * k * length, MAX_BINARY_LENGTH);
    this.name = name;
    this.ring = ring;
    this.group = group;
    this.dimensions = dimensions;
    this.type = type;
    this.#ruleOf = ruleOf;
    const first = group === 'auto' ? `${length}*1` : String(group);
    const { rule, dimensions: drawn } = this.sampler(first);
    if (drawn.length > 0) return;
    const occurring = formatRanges(rule.dimensions.map((dimension) => dimension / m));
    const code = `${type ? `Type ${type} ` : ''}${ring.hermitian ? 'Hermitian ' : ''}${name === 'lcd' ? 'LCD' : name} code`;
    const none =
      group === 'auto' ? `there is no ${code}` : `the group ${String(group)} keeps no ${code}`;
    const field = ring.field.toString();
    throw new InputError(
      occurring
        ? `${none} of dimension ${formatRanges(dimensions ?? [])} over ${field}; the dimensions that occur are ${occurring}`
        : `${none} of length ${length} for m = ${m} and k = ${k}`,
      occurring
        ? { argument: 'dimensions', value: dimensions }
        : { argument: 'group', value: group },
    );
  }

  toJSON() {
    const { name, ring, group, dimensions, type } = this;
    return { name, ring: ringRecord(ring), group: String(group), dimensions, type };
  }

  protected *draws(seed: number): IterableIterator<RingLinearCode> {
    const { m, k, length } = this.ring;
    const groups = this.group === 'auto' ? candidateGroups(length) : [{ name: String(this.group) }];
    for (let draw = 0; ;) {
      const { walk, end } = walkAt(m * k * length, draw);
      let sampler;
      for (const random = new Random(seed, ~walk); !sampler;) {
        sampler = samplerOf(this, random.pick(groups).name);
      }
      for (const started = sampler.start(seed, walk); draw < end; draw++) {
        yield codeOfRows(sampler.space, started.rows);
        started.advance(1);
      }
    }
  }

  /** @internal */
  sampler(name: string): Sampler {
    const { ring, dimensions, group } = this;
    return this.#samplers.get(name, () => {
      const acting = permutationGroup(ring.length, group === 'auto' ? name : group);
      const rule = this.#ruleOf(new Submodules(new WordSpace(ring, acting)));
      const drawn = rule.dimensions.filter((each) => dimensions?.includes(each / ring.m) ?? true);
      return new Sampler(rule, drawn);
    });
  }
}
