// The facts that say which code a result is about.
import { CyclicCode, formatWord, type RingCode } from '@chainring/hull';
import type { Flags } from '../flags/flags.js';
import type { Subject } from '../input/subjects.js';
import { codeText, factorLegend } from './code-text.js';
import { algebraText, mapText, twistText, wordText } from './notation.js';
import type { Fact } from './page.js';

const HERMITIAN: Fact = ['inner product', 'Hermitian'];

export function readFact({ read }: Pick<Subject, 'read'>): Fact {
  return read !== undefined && ['read', read];
}

export function codeFacts(flags: Flags, code: RingCode): Fact[] {
  const { twist, hermitian } = code.ring;
  const legend = code instanceof CyclicCode && factorLegend(flags, code.ring);
  return [
    ['code', codeText(code, flags) + twistText(twist)],
    !!legend && ['', legend],
    hermitian && HERMITIAN,
  ];
}

export function subjectFacts(flags: Flags, subject: Subject, parameters: string): Fact[] {
  const { code, map, linear } = subject;
  if (subject.isStabilizer) return [['code', `${parameters} on qubits`]];
  return code
    ? [
        ...codeFacts(flags, code),
        [map.name === 'hamming' ? 'parameters' : 'Gray image', `${parameters} ${mapText(map)}`],
      ]
    : [['code', `${parameters} over ${linear.field.toString()}`], subject.hermitian && HERMITIAN];
}

/** The word over R behind a word of a Gray image, written as the code's own generators are. */
export function ringWordFact({ code, map }: Subject, word: readonly number[]): Fact {
  const write = code instanceof CyclicCode ? algebraText : formatWord;
  return map && ['word over R', write(map.invert(word))];
}

/** A word as the library gives it: of the image, or under the Hamming weight over R. */
export function subjectWordText({ map, linear }: Subject, word: readonly number[]): string {
  if (map?.name === 'hamming') return formatWord(map.invert(word)).replaceAll(' ', ', ');
  return wordText(word, linear.field);
}
