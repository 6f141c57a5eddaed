// The codes of a family, one at a time.
import { CodeFamily, type GrayMap, type RingCode } from '@chainring/gray-map/codes';
import type { Assessment, DistanceResult } from '@chainring/gray-map/distance';
import { hull } from '@chainring/hull';
import type { Context } from '../context.js';
import { UsageError } from '../errors.js';
import type { AnyFamily } from '../input/families.js';
import { mapOf } from '../input/rings.js';
import { measure } from '../measure.js';
import { ASSESSMENT_COLUMNS, assessmentColumns, openAssessor } from './assessment.js';
import { codeColumns } from './code-columns.js';
import { factorLegend } from './code-text.js';
import { right } from './columns.js';
import { describe, hasTypes } from './family-kinds.js';
import { openListing } from './listing.js';
import { boundsText, mapText } from './notation.js';
import { positionFields } from './records.js';
import { MAX_INDEX_DIGITS } from './table.js';

/** Beyond these, the tables of the multipliers or the remembered distances take too much memory. */
const MAX_ORBIT_LENGTH = 512;
const MAX_KNOWN = 2 ** 18;

export interface Member {
  readonly code: RingCode;
  readonly index: bigint;
  readonly measured?: Pick<DistanceResult, 'distance' | 'lower' | 'upper' | 'selfDualType'>;
}

type Row = Member & { readonly dimension: number; readonly assessment?: Assessment };

interface Members {
  readonly family: AnyFamily;
  readonly title: string;
  readonly members: Iterable<Member>;
  /** The greatest index that may occur. */
  readonly lastIndex: bigint;
  readonly limit?: bigint;
  /** Whether the indices rise. */
  readonly isInOrder?: boolean;
  /** False if the work is done, and only the printing is left. */
  readonly isStoppable?: boolean;
}

async function openMembers(context: Context, list: Members, map: GrayMap, withDistance: boolean) {
  const { flags } = context;
  const { family, title, lastIndex } = list;
  const { kind, fields } = describe(family);
  const isCyclic = kind === 'cyclic';
  const ofCodes = await codeColumns(flags);
  const width = String(lastIndex).length;
  const withIndex = width <= MAX_INDEX_DIGITS;
  return openListing<Row>(context, {
    title: [
      title,
      withDistance && map.name === 'hamming' && 'Distances are Hamming distances over R.',
      withDistance && map.name !== 'hamming'
        ? `Dimensions and distances are those of the Gray images, of length ${map.length} ${mapText(map)}.`
        : map.ring.m > 1 && `Dimensions are over ${map.field.toString()}.`,
      !withIndex && `The indices have up to ${width} digits; --format json prints them.`,
      isCyclic && factorLegend(flags, map.ring),
    ],
    columns: [
      withIndex && right(fields[0], ({ index }) => index, { width }),
      right('dimension', ({ dimension }) => dimension),
      withDistance && right('distance', ({ measured }) => (measured ? boundsText(measured) : '')),
      ...(withDistance ? assessmentColumns(flags, hasTypes(family, map)) : []),
      isCyclic ? ofCodes.cyclic : ofCodes.any,
    ],
    code: ({ code }) => code,
    record: ({ code, index, dimension, measured, assessment }) => ({
      family: family.name,
      ...positionFields(code, { index }),
      dimension,
      ...map.toJSON(),
      distance: measured?.distance,
      lower: measured?.lower,
      upper: measured?.upper,
      ...assessment,
    }),
    fields: [
      'family',
      ...fields,
      ...Object.keys(map.toJSON()),
      ...(withDistance ? ['distance', 'lower', 'upper'] : []),
    ],
    csvFields: withDistance ? ASSESSMENT_COLUMNS : [],
  });
}

/** Measures a code. In a list of cyclic codes, the later codes of its orbit get the same result. */
function measurer(context: Context, { family, lastIndex, isInOrder }: Members, map: GrayMap) {
  const known = new Map<bigint, NonNullable<Member['measured']>>();
  const hasOrbits =
    isInOrder && family instanceof CodeFamily && map.ring.length <= MAX_ORBIT_LENGTH;
  let orbitOf: ((index: bigint) => bigint[]) | undefined;
  return async (code: RingCode, index: bigint) => {
    const result = known.get(index) ?? (await measure(context, code, map.toJSON()));
    if (known.delete(index) || !hasOrbits || result.distance === null) return result;
    if (known.size >= MAX_KNOWN) return result;
    orbitOf ??= (await import('@chainring/gray-map/distance')).knownOrbits(family, map.toJSON());
    const { distance, lower, upper, selfDualType } = result;
    const shared = { distance, lower, upper, selfDualType };
    for (const other of orbitOf(index))
      if (other > index && other <= lastIndex) known.set(other, shared);
    return result;
  };
}

/** Prints those that pass the filters, up to the limit. */
export async function printMembers(context: Context<{ with?: 'distance' }>, list: Members) {
  const { output, flags } = context;
  const { minDistance, hullDimension } = flags;
  const withDistance = flags.with === 'distance' || minDistance !== undefined;
  if (!withDistance && !flags.type && (flags.basis !== undefined || flags.fieldBasis)) {
    throw new UsageError('--basis and --field-basis apply only together with --with distance');
  }
  const map = mapOf(list.family.ring, flags);
  const listing = await openMembers(context, list, map, withDistance);
  const assessor = withDistance ? await openAssessor(context) : undefined;
  const distanceOf = measurer(context, list, map);
  const dimensions = flags.dimension && new Set(flags.dimension);
  const imageDimension = (code: RingCode) => code.dimension * map.fieldBasis.length;
  // The head waits for the first code, so that a refusal comes alone.
  let { head } = listing;
  let isLastProven = true;
  let left = list.limit ?? -1n;

  function* upToLimit() {
    if (left === 0n) return;
    for (const member of list.members) {
      yield member;
      if (left === 0n) return;
    }
  }
  async function print({ code, index, measured }: Member) {
    const dimension = imageDimension(code);
    if (dimensions && !dimensions.has(dimension)) return;
    if (hullDimension && !hullDimension.includes(imageDimension(hull(code)))) return;
    let assessment;
    if (assessor) {
      measured ??= await distanceOf(code, index);
      if (minDistance && (measured.lower ?? 0) < minDistance) return;
      assessment = assessor.assessImage(code, map, measured.lower, measured.selfDualType);
      isLastProven = measured.lower === measured.upper;
    }
    await output.write(head + listing.row({ code, index, dimension, measured, assessment }));
    head = '';
    left--;
  }

  await context.forEach(upToLimit(), print, list);
  const interval = isLastProven ? '' : ' The last distance is not proven: only its bounds are.';
  const remarks = context.status === 0 ? [] : [`Incomplete: ${context.stopCause}.${interval}`];
  await output.write(head + listing.foot([...remarks, ...(assessor?.legend() ?? [])]));
}
