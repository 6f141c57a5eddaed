// What a search ranks codes by, as its output shows it: the distance of the Gray image, or that of the
// quantum code.
import type { GrayMap } from '@chainring/gray-map/codes';
import type { Assessment, DistanceTable, QuantumAssessment } from '@chainring/gray-map/distance';
import type { Cell, FoundCode } from '@chainring/gray-map/search';
import type { Context } from '../context.js';
import type { QuantumFlags } from '../flags/quantum.js';
import type { AnyFamily } from '../input/families.js';
import { ASSESSMENT_COLUMNS, assessmentColumns, openAssessor } from '../print/assessment.js';
import { left, type Columns } from '../print/columns.js';
import { hasTypes } from '../print/family-kinds.js';
import { mathCell, measuredText, parametersText } from '../print/notation.js';
import {
  openQuantumAssessor,
  QUANTUM_BOUNDS,
  QUANTUM_FIELDS,
  quantumColumns,
  quantumRecord,
} from '../print/quantum.js';
import type { Fields } from '../print/records.js';

/** A best code, one that may be better, or one of all that pass. */
export interface Ranked extends Omit<FoundCode<AnyFamily>, 'distance' | 'quantum'> {
  readonly quantum?: Cell['quantum'] & { readonly pure?: boolean };
  readonly lower: number;
  readonly upper: number;
  readonly map: GrayMap;
  readonly assessment?: Assessment | QuantumAssessment;
}

export interface Ranking {
  /** The user's table of best known codes. */
  readonly table?: DistanceTable;
  /** To follow "by their". */
  by(map: GrayMap): string;
  assess(code: Ranked): Ranked['assessment'];
  /** The parameters of a code, and how they stand to the bounds. */
  columns(family: AnyFamily, map: GrayMap, width: number): Columns<Ranked>;
  record(code: Ranked): Fields;
  /** The fields of the record that the comment above a script has, and those that only CSV has. */
  readonly fields: readonly string[];
  readonly csvFields: readonly string[];
  /** Whether every code so far meets a bound. */
  meetsAll(): boolean;
  legend(): string[];
}

async function byGrayImage(context: Context): Promise<Ranking> {
  const [assessor, { flags }] = [await openAssessor(context), context];
  const image = (code: Ranked) =>
    mathCell(flags.format, parametersText(code.map.length, code.dimension, code));
  return {
    ...assessor,
    by: measuredText,
    assess: ({ code, map, lower }) => assessor.assessImage(code, map, lower),
    columns(family, map, width) {
      const heading = map.name === 'hamming' ? 'parameters' : 'Gray image';
      const assessed = assessmentColumns<Ranked>(flags, hasTypes(family, map));
      return [left(heading, image, { width, shared: heading }), ...assessed];
    },
    record({ lower, upper, assessment }) {
      return { distance: lower === upper ? upper : null, lower, upper, ...assessment };
    },
    fields: ['distance'],
    csvFields: ['lower', 'upper', ...ASSESSMENT_COLUMNS],
  };
}

async function byQuantumCode(context: Context<QuantumFlags>): Promise<Ranking> {
  const [assessor, { format }] = [await openQuantumAssessor(context), context.flags];
  const qOf = ({ ring, field }: GrayMap) => (ring.hermitian ? Math.sqrt(field.order) : field.order);
  const quantumOf = ({ quantum }: Ranked) => quantum as NonNullable<Ranked['quantum']>;
  return {
    ...assessor,
    by: (map) =>
      `${qOf(map) === 2 ? 'qubit codes' : `quantum codes on qudits of dimension ${qOf(map)}`}`,
    assess: (code) => assessor.assess(qOf(code.map), quantumOf(code), code.lower),
    columns: (_family, _map, width) => [...quantumColumns(format, width + 2), ...assessor.columns],
    record: (code) => quantumRecord(format, qOf(code.map), code),
    fields: QUANTUM_FIELDS,
    csvFields: ['q', 'lower', 'upper', ...QUANTUM_BOUNDS],
  };
}

export function openRanking(context: Context<QuantumFlags>, isQuantum: boolean): Promise<Ranking> {
  return isQuantum ? byQuantumCode(context) : byGrayImage(context);
}
