// How each kind of family is described, and how its codes are told apart.
import type { GrayMap } from '@chainring/gray-map/codes';
import { CirculantFamily, CodeFamily, InvariantFamily, type RingElement } from '@chainring/hull';
import type { AnyFamily } from '../input/families.js';
import type { CodeColumns, CodeRow } from './code-columns.js';
import { right, type Columns } from './columns.js';
import { algebraText, ringText, twistText } from './notation.js';

interface Description {
  readonly kind: 'cyclic' | 'circulant' | 'invariant' | 'derived';
  /** Such as `self-dual cyclic codes`. */
  readonly codes: string;
  /** Words to follow the ring, which name the group or the step. */
  readonly origin?: string;
  /** The fields that say where in the family a code is. The first is its index or its draw. */
  readonly fields: readonly string[];
  readonly size?: bigint;
  /** Those of the columns for codes that a table of the family has. */
  columns(all: CodeColumns): Columns<CodeRow>;
}

const STEPS = {
  neighbour: 'chains of neighbours reach',
  'build-up': 'building-up gives',
  subtract: 'subtracting gives',
};

export function describe(family: AnyFamily, name = family.name): Description {
  const { twist, hermitian } = family.ring;
  const kind = `${hermitian ? 'Hermitian ' : ''}${name === 'lcd' ? 'LCD' : name}`;
  const twisted = (unit?: RingElement) => twistText(unit && algebraText(unit));
  if (family instanceof CirculantFamily) {
    const codes = `${name} ${family.form} codes${twisted(family.twist)}`;
    const columns = (all: CodeColumns) => all.firstRows(family.form, family.ring);
    return { kind: 'circulant', codes, fields: ['index'], size: family.size, columns };
  }
  if (family instanceof InvariantFamily) {
    const { group } = family;
    const under =
      group === 'auto'
        ? 'groups that are chosen automatically'
        : `the group ${String(group)} of order ${group.order}`;
    return {
      kind: 'invariant',
      codes: `${name === 'linear' ? name : kind} codes`,
      origin: ` under ${under}${family.twist ? `,${twisted(family.twist)}` : ''}`,
      fields: ['draw', 'groupName', 'groupOrder'],
      columns: (all) => [group === 'auto' && all.group, all.orbitRows],
    };
  }
  if (family instanceof CodeFamily) {
    const shift = twist ? `${twist.includes('+') ? `(${twist})` : twist}-constacyclic` : 'cyclic';
    const codes = name === 'cyclic' ? `${shift} codes` : `${kind} ${shift} codes`;
    const { size } = family;
    return { kind: 'cyclic', codes, fields: ['index'], size, columns: (all) => [all.cyclic] };
  }
  const count = family.from.length;
  return {
    kind: 'derived',
    codes: `${kind} codes`,
    origin: ` that ${STEPS[family.step]} from ${count > 1 ? `${count} codes` : 'one code'}`,
    fields: ['draw', 'from', 'steps'],
    size: family.size,
    columns: (all) => [count > 1 && right('from', ({ from }: CodeRow) => String(from)), all.steps],
  };
}

/** Whether the images of a family are binary and self-dual, and so have a type. */
export function hasTypes({ name }: AnyFamily, map: GrayMap): boolean {
  return name === 'self-dual' && map.field.m === 1 && !map.name;
}

/** Such as `self-dual cyclic codes of length 14 over GF(2)`. */
export function fullFamilyText(family: AnyFamily): string {
  const { codes, origin = '' } = describe(family);
  return `${codes} of length ${family.ring.length} over ${ringText(family.ring)}${origin}`;
}
