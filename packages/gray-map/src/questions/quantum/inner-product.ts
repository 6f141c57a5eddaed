import type { CyclicRing } from '@chainring/chain-ring-ideals';
import { InputError, type Field } from '@chainring/finite-fields';
import type { GivenCode } from '../../linear/given-code.js';
import { checkTakesDuals } from '../../map/gray-map.js';

/** Refuses a map whose images give no quantum codes, and says whether their product is Hermitian. */
export function checkProduct(ring: CyclicRing, field: Field, name?: string): boolean {
  checkTakesDuals({ name }, 'a quantum code');
  if (!ring.hermitian || field.m > 1) return ring.hermitian === true;
  throw new InputError(
    'a binary image has no Hermitian product; over GF(4) the Hermitian hull gives qubit codes by itself',
    { argument: 'binary', value: true },
  );
}

/** The same for the map that a code comes from, if any. */
export function productOf({ source, field, hermitian }: GivenCode): boolean {
  if (!source) return hermitian === true;
  return checkProduct(source.code.ring, field, source.map.name);
}

export function quditDimension({ order }: Field, hermitian: boolean): number {
  return hermitian ? Math.sqrt(order) : order;
}
