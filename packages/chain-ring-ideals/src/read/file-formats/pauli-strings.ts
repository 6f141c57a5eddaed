// Generators of a stabiliser as strings of I, X, Y and Z.
import { quote, type Source } from '@chainring/polynomials/internal';
import { lineRange } from '../context/surroundings.js';
import { linesOf, type Span } from '../rows/tokens.js';

const COMMENT = /(?:#|\/\/|%|```).*/;
/** The name of a generator, such as `g_1 =` or `2:`. */
const LABEL = /^\$?(?:[gGsSMK]_?\{?\d+\}?\$?(?: *&? *[:=]| )|\d+[:.)])/;
/** The name of a list, such as `stabilizers =`. */
const LIST_NAME = /^[A-Za-z][\w ]*(?::?=|:)/;
/** A line of JSON with the field that we print. */
const RECORD = /^\{.*"(stabilizer)":(\[.*?\]).*/;
/** The calls of Stim, Qiskit and QuantumClifford, and the markup of LaTeX. */
const WRAPPER =
  /[\w.]*(?:Pauli|Stabilizer)\w*(?=\()|\b[SP](?=")|\\(?:otimes|[lr]angle|hline|\\)|[⊗&$]/g;
const SEPARATOR = /[,;"'[\](){}<>⟨⟩]/;
const GENERATOR = /^[-+−]?\s*([IXYZ_][IXYZ_\s]*)$/;
/** Text that may be a generator with a slip in it, one with indices, or a sign that some are left out. */
const NEAR_MISS =
  /(?=[IXYZ_]*[XYZ])[IXYZ_]{3}|^[-+\s"']*(?:[IXYZ_][^\s|]?[IXYZ_]|(?:[IXYZ_]\s+){2})|[XYZ]_?\{?\d+\}?[ *]*[XYZ]_?\{?\d|[⋮⋯]|^\W*(?:\.\.\.|…)/;

interface Row extends Span {
  readonly letters: string;
}

/** The generators on a line, or nothing if it has other text. */
function generatorsOn(line: string): string[] | undefined {
  const bare = line.replace(LABEL, '').replace(LIST_NAME, '').replace(WRAPPER, ' ');
  const pieces = bare.split(SEPARATOR).map((piece) => piece.trim());
  const strings = pieces.filter(Boolean).map((piece) => GENERATOR.exec(piece)?.[1] ?? '');
  if (strings.includes('')) return undefined;
  // As in CSV, single letters are the entries of one generator.
  return strings.length > 1 && strings.every(({ length }) => length === 1)
    ? [strings.join('')]
    : strings;
}

/**
 * The generators as words over GF(4), or nothing if the text has none. Signs change no parameter of
 * the code, and are passed over.
 *
 * @param isChosen Whether the caller has chosen the lines, so that gaps do not end the stabiliser.
 */
export function readPauliStrings(source: Source, isChosen: boolean) {
  const { text } = source;
  const rows: Row[] = [];
  const others: (Span & { line: string })[] = [];
  for (const { start, end } of linesOf(text, { start: 0, end: text.length })) {
    const line = text.slice(start, end).replace(RECORD, '$1: $2').replace(COMMENT, '').trim();
    const strings = generatorsOn(line);
    // The title of a second list, as of logical operators, ends the first.
    const isTitle = strings && rows.length > 0 && LIST_NAME.test(line.replace(LABEL, ''));
    if (!strings || isTitle) others.push({ start, end, line });
    for (const letters of strings ?? []) rows.push({ start, end, letters });
  }
  const hasBits = others.some(({ line }) => /^[^\p{L}2-9]*(?:[01][^\p{L}\d]*){4}$/u.test(line));
  // X and Z may head the two halves of a matrix.
  const isHeading = hasBits && rows.every(({ letters }) => /^X?\s*Z?$/.test(letters));
  const miss = others.find(({ line }) => NEAR_MISS.test(line) && !generatorsOn(line));
  if (isHeading || (rows.length === 0 && (hasBits || !miss))) return undefined;
  if (miss) {
    const advice = 'a generator is a sign and one of I, X, Y, Z or _ for each qubit';
    throw source.error(miss.start, `${quote(miss.line)} is no Pauli string`, advice);
  }

  const isGap = (at: number) => /\n.*\n/.test(text.slice(rows[at].end, rows[at + 1].start));
  const gaps = [...rows.keys()].slice(0, -1).filter(isGap);
  const span = { start: rows[0].start, end: rows[rows.length - 1].end };
  const between = others.find(({ start }) => start > span.start && start < span.end);
  const isList =
    /\[\s*$/.test(text.slice(0, span.start)) || text.slice(span.start, rows[0].end).includes('[');
  const isCut = !isChosen && !isList && gaps.length > 0 && gaps.length < rows.length - 1;
  if (between ?? isCut) {
    const start = between?.start ?? rows[gaps[0] + 1].start;
    const last = rows.findLast(({ end }) => end < start) ?? rows[0];
    const lines = lineRange(source, between ? { ...span, end: last.end } : span);
    throw source.error(start, 'a second list of operators may start', 'one stabiliser is needed', {
      lines,
    });
  }

  const words = rows.map(({ start, letters }) => {
    if (/\s/.test(letters) && /\S\S/.test(letters)) {
      const advice =
        'they may separate generators or blocks of qubits, so use commas for the first and nothing for the second';
      throw source.error(start, 'spaces stand between Pauli strings', advice);
    }
    return Array.from(letters.replace(/\s/g, ''), (letter) => 'XZY'.indexOf(letter) + 1);
  });
  const odd = words.findIndex(({ length }) => length !== words[0].length);
  if (odd < 0) return { words, span };
  const fault = `generator ${odd + 1} acts on ${words[odd].length} qubits`;
  throw source.error(rows[odd].start, fault, `those before it act on ${words[0].length}`);
}
