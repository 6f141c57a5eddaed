import {
  cyclicRing,
  permutationGroup,
  type GroupInput,
  type InvariantFamily,
  type InvariantFamilyName,
  type RingElement,
  type RingOptions,
} from '@chainring/chain-ring-ideals';
import {
  checkKeepsDuals,
  defineInvariantFamily,
  readFormRing,
} from '@chainring/chain-ring-ideals/internal';
import { argumentError, checkObject, sortedFilter } from '@chainring/finite-fields/internal';
import { InnerProduct } from '@chainring/selfdual/internal';
import { invariantRules } from './rules.js';

/** Which codes of a family {@link invariantCodes} draws. */
export interface InvariantOptions {
  /** Over GF(2^m). At least one must occur. The default is all that do. */
  readonly dimensions?: readonly number[];
  /**
   * For self-dual codes: II if all weights of the binary image are multiples of 4, and I if not.
   * Self-orthogonal codes take II in the same sense.
   */
  readonly type?: 'I' | 'II';
  /** The binary Gray map that decides the type. For k ≤ 2 the default is the usual one. */
  readonly map?: { leeWeight(word: RingElement): number };
}

/** The names that {@link invariantCodes} takes. */
export const invariantFamilyNames = Object.freeze(
  Object.keys(invariantRules) as InvariantFamilyName[],
);

/**
 * The codes of a family that are invariant under a group of permutations of the N coordinates. With
 * the group `auto`, a search chooses the groups. With a twist λ among the ring's options, each longest
 * cycle of the group's one generator multiplies by λ as it comes round.
 *
 * @example
 * ```js
 * import { invariantCodes, isSelfDual } from '@chainring/hull';
 *
 * const code = invariantCodes('self-dual', { length: 24, k: 1 }, '23+1').sample({ seed: 1 });
 * console.log(isSelfDual(code), code.orbitRows.length); // true 1
 * ```
 *
 * @throws InputError if it is proven that there is no such code.
 */
export function invariantCodes(
  name: InvariantFamilyName,
  options: RingOptions,
  group: GroupInput,
  chosen: InvariantOptions = {},
): InvariantFamily {
  checkObject('options', chosen);
  const { type, map } = chosen;
  if (!invariantFamilyNames.includes(name)) {
    throw argumentError('family', `one of ${invariantFamilyNames.join(', ')} with a group`, name);
  }
  const dimensions = sortedFilter('dimensions', chosen.dimensions) ?? undefined;
  const types = name === 'self-dual' ? ['I', 'II'] : name === 'self-orthogonal' ? ['II'] : [];
  if (type !== undefined && !types.includes(type)) {
    throw argumentError(
      'type',
      'I or II for self-dual codes, or II for self-orthogonal ones',
      type,
    );
  }
  if (name !== 'linear') checkKeepsDuals(cyclicRing(options), `the family ${name}`);
  const { within: ring, twist } = readFormRing(options, { twist: options.twist });
  if (type && ring.hermitian)
    throw argumentError('type', 'left out under the Hermitian product', type);
  return defineInvariantFamily({
    ...{ name, ring, twist, type, dimensions },
    group: group === 'auto' ? 'auto' : permutationGroup(ring.length, group),
    ruleOf: (submodules) =>
      invariantRules[name](submodules, new InnerProduct(submodules.space), { type, map }),
  });
}
