// How good a distance is, beside the bounds and the user's table of best known codes.
import { grayImage } from '@chainring/gray-map/codes';
import type { GrayMap, LinearCode, Matrix, RingCode } from '@chainring/gray-map/codes';
import type { Assessment, SelfDualType } from '@chainring/gray-map/distance';
import type { Context } from '../context.js';
import { isForPeople, type Flags } from '../flags/flags.js';
import { parseFile } from '../input/files.js';
import { left } from './columns.js';
import type { Fact } from './page.js';
import { textIn } from './table.js';

export const ASSESSMENT_COLUMNS = [
  'linearBound',
  'linearBoundName',
  'optimal',
  'selfDualType',
  'selfDualBound',
  'extremal',
  'bestKnown',
  'versusTable',
];

/** How a code stands to the table, in a cell and in a sentence. */
const VERSUS = {
  below: ['', ''],
  meets: [' met', ', which this code meets'],
  beats: [' beaten', ', which this code beats'],
  contradicts: [' check!', ', and this code is past the table’s upper bound: check both'],
};

function caution({ tableDate }: Assessment): string {
  return `${tableDate ? `dates from ${tableDate}` : 'has no date'}, and better codes may be known`;
}

export function assessmentFacts(assessment: Assessment | undefined, format: string): Fact[] {
  if (!assessment) return [];
  const { linearBound, linearBoundName, optimal, selfDualType, selfDualBound, extremal } =
    assessment;
  const { bestKnown, tableUpper = Infinity, versusTable = 'below', codeTables } = assessment;
  const ofTable = tableUpper < linearBound ? `, ${tableUpper} (your table)` : '';
  const bound = `${linearBound} (${linearBoundName})${ofTable}`;
  return [
    ['upper bound', `${bound} for linear codes${optimal ? ': this one is optimal' : ''}`],
    selfDualType && [
      'self-dual',
      `Type ${selfDualType}, with the bound ${selfDualBound} (Rains)${extremal ? ': this one is extremal' : ''}`,
    ],
    bestKnown !== undefined && [
      'best known',
      `${bestKnown}${VERSUS[versusTable][1]}; your table ${caution(assessment)}`,
    ],
    format === 'text' && codeTables !== null && ['code tables', codeTables],
  ];
}

/** The least bound. Of equal ones, that for all linear codes says more. */
function boundCell(assessment: Assessment): string {
  const { linearBound, linearBoundName, optimal, extremal } = assessment;
  const { selfDualBound = Infinity, tableUpper = Infinity } = assessment;
  const least = Math.min(linearBound, tableUpper, selfDualBound);
  const name = least === linearBound ? linearBoundName : least === tableUpper ? 'table' : 'Rains';
  return `${least}${optimal ? '*' : extremal ? '†' : ''} ${name.split(' ')[0]}`;
}

export function bestKnownCell({ bestKnown, versusTable = 'below' }: Partial<Assessment>): string {
  return `${bestKnown ?? '-'}${VERSUS[versusTable][0]}`;
}

/** The same in the columns of a table. */
export function assessmentColumns<Row extends { assessment?: object }>(
  flags: Flags,
  withType: boolean,
) {
  const { format, table, grayMap, k } = flags;
  if (grayMap === 'hamming' && k !== 1) return [];
  const cell = (text: (assessment: Assessment) => string) => (row: Row) =>
    row.assessment ? textIn(format, text(row.assessment as Assessment)) : '-';
  const typeCell = cell(({ selfDualType = '-' }) => selfDualType);
  return [
    left('bound', cell(boundCell), { width: '12* Levenshtein'.length, shared: 'bound' }),
    withType && left('type', typeCell, { shared: 'Type' }),
    !!table && left('best known', cell(bestKnownCell), { shared: 'best known' }),
  ];
}

/** Assesses the codes of a run, and keeps what the sentences under their table say of them all. */
export async function openAssessor(context: Context) {
  const { assessDistance, readDistanceTable, selfDualType } =
    await import('@chainring/gray-map/distance');
  const { format, table: path } = context.flags;
  const table = path ? await parseFile(context, path, readDistanceTable) : undefined;
  const remarks = new Set<string>();
  let meetsAll = true;
  /** The entry at codetables.de whose rate is nearest to 1/2. */
  let link: { address: string; row: string; offCentre: number } | undefined;
  let lastAddress: string | null;

  function note(assessment: Assessment, n: number, k: number): void {
    const { optimal, extremal = false, bestKnown, codeTables: address } = assessment;
    meetsAll &&= optimal || extremal;
    if (optimal) remarks.add('* meets the bound on linear codes: optimal.');
    else if (extremal) remarks.add('† meets the bound of Rains on self-dual codes: extremal.');
    if (bestKnown !== undefined) remarks.add(`Your table ${caution(assessment)}.`);
    lastAddress = address;
    const offCentre = Math.abs(k / n - 0.5);
    if (!address || k === n || offCentre > (link?.offCentre ?? Infinity)) return;
    link = { address, row: `[${n}, ${k}]`, offCentre };
  }

  return {
    table,
    /** @param distance What is proven: the lower bound of a run that was stopped. */
    assess(
      code: LinearCode | Matrix,
      dimension: number | null,
      distance: number | null,
      known?: SelfDualType | null,
    ) {
      lastAddress = null;
      if (!dimension || distance === null) return undefined;
      const length = 'length' in code ? code.length : code.columnCount;
      const type =
        2 * dimension !== length ? null : known === undefined ? selfDualType(code) : known;
      const parameters = { q: code.field.order, length, dimension, distance, selfDualType: type };
      const assessment = assessDistance(parameters, table);
      if (isForPeople(format)) note(assessment, length, dimension);
      return assessment;
    },
    /** The bounds are for codes over a field, so the Hamming distance over R gets none. */
    assessImage(code: RingCode, map: GrayMap, distance: number | null, type?: SelfDualType | null) {
      if (map.name === 'hamming') return void (meetsAll = false);
      const image = grayImage(code, map.toJSON());
      return this.assess(image, image.dimension, distance, type);
    },
    /** Whether every code so far is optimal or extremal. */
    meetsAll: () => meetsAll,
    legend(): string[] {
      if (!link) return [...remarks];
      const row = link.address === lastAddress ? 'the last row' : link.row;
      return [...remarks, `Best known codes, for ${row}: ${link.address}`];
    },
  };
}
