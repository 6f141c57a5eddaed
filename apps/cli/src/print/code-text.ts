// A code in a line or a cell: by its generators, by those in factors, or by its components.
import type { DerivationStep } from '@chainring/gray-map/formats';
import { CyclicCode } from '@chainring/hull';
import type { CyclicRing, RingCode } from '@chainring/hull';
import type { Flags } from '../flags/flags.js';
import { algebraText, twistText } from './notation.js';

/** Past this length the factors are too many and too long for a title. */
const MAX_LENGTH_WITH_LEGEND = 64;

export function codeText(code: RingCode, { show }: Flags): string {
  if (code instanceof CyclicCode && show === 'factored') return code.toFactoredString();
  if (code instanceof CyclicCode && show === 'components')
    return code.components.map((component) => component.toFactoredString()).join(' ');
  return algebraText(code);
}

export function stepText(step: DerivationStep): string {
  if ('at' in step) return `${step.step} at ${step.at.join(', ')}`;
  if (step.step === 'parent')
    return `${step.rows.join(', ')} under ${step.group}${twistText(step.twist)}`;
  if (step.step === 'subcode') return `subcode of dimension ${step.dimension}`;
  if (step.step === 'pad') return `pad by ${step.count}`;
  if (step.step === 'construction-x')
    return `${step.step} with a tail of length ${step.tail[0].length}`;
  if (!('word' in step)) return step.step;
  const unit = 'unit' in step && step.unit !== undefined ? ` and the unit ${step.unit}` : '';
  return `${step.step} by ${String(step.word)}${unit}`;
}

/** What the names of the factors stand for, in one ring or in several. */
export function factorLegend({ show = 'generators' }: Flags, ring?: CyclicRing) {
  if (show === 'generators') return false;
  const factors =
    ring && ring.length <= MAX_LENGTH_WITH_LEGEND
      ? ring.factors.map(({ polynomial }) => algebraText(polynomial))
      : undefined;
  const names = factors?.map((factor, at) => `f${at + 1} = ${factor}`).join(', ');
  const opening = show === 'components' ? 'The components are at' : 'With';
  return `${opening} ${names ?? 'the factors f1, f2, … that "chainring factor" prints'}.`;
}
