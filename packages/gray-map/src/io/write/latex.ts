import {
  CyclicCode,
  formatWord,
  RingElement,
  RingLinearCode,
  type RingCode,
} from '@chainring/chain-ring-ideals';
import { groupedRows } from '@chainring/chain-ring-ideals/internal';
import { checkInstance, checkText } from '@chainring/finite-fields/internal';
import { Polynomial } from '@chainring/polynomials';

// prettier-ignore
const SIGNS: Partial<Record<string, string>> = {
  '⟨': '\\langle ', '⟩': ' \\rangle', '·': '\\cdot ', '≤': '\\le ', '…': '\\ldots ', '−': '-', '†': '^\\dagger',
  α: '\\alpha ', β: '\\beta ', γ: '\\gamma ', ε: '\\varepsilon ', λ: '\\lambda ', '↦': '\\mapsto ', '≈': '\\approx ',
};
const SIGN = new RegExp(`[${Object.keys(SIGNS).join('')}]`, 'g');

// prettier-ignore
const RESERVED: Partial<Record<string, string>> = {
  '\\': '\\textbackslash{}', '~': '\\textasciitilde{}', '^': '\\textasciicircum{}', '|': '\\textbar{}',
  '<': '\\textless{}', '>': '\\textgreater{}',
};

/**
 * A formula as this library prints it, for use in math mode: a polynomial, an ideal, a ring, a
 * product or an equation.
 *
 * @example
 * ```js
 * import { latexFormula } from '@chainring/gray-map';
 *
 * console.log(latexFormula('GF(4)[u]/⟨u^3⟩')); // \mathrm{GF}(4)[u]/\langle u^{3} \rangle
 * ```
 */
export function latexFormula(printed: string): string {
  checkText('printed', printed);
  // In an ideal, A and B are hexadecimal digits. A product keeps its dot only before a number.
  return printed
    .replace(/\^(\d+)/g, '^{$1}')
    .replace(/\b(f|[ABW](?![^⟨]*⟩))_?(\d+(?:,\d)?)\b/g, '$1_{$2}')
    .replace(/[*·](\d)?/g, (_, digit?: string) => (digit ? `·${digit}` : ' '))
    .replaceAll('GF(', '\\mathrm{GF}(')
    .replaceAll('⟩ ⟨', '⟩,\\ ⟨')
    .replace(SIGN, (sign) => SIGNS[sign] ?? sign)
    .replace(/ {2,}/g, ' ')
    .trim();
}

/** Any text, such as a user's name for a code, so that LaTeX prints it as it is. */
export function latexText(text: string): string {
  checkText('text', text);
  return text
    .replace(/\p{Cc}/gu, ' ')
    .replace(/[&_%#${}\\~^|<>]/g, (sign) => RESERVED[sign] ?? `\\${sign}`)
    .replace(SIGN, (sign) => `$${(SIGNS[sign] ?? sign).trim()}$`)
    .replace(/-(?=-)/g, '-{}');
}

const TERM = [
  String.raw`GF\([\d^]+\)(?:\[u\]/⟨u\^\w+⟩)?`,
  String.raw`⟨[\w +·^(),]+⟩(?: ⟨[\w +·^(),]+⟩)*`,
  String.raw`\[+[\dn][\dnkdc ,.;?]*\]+`,
  String.raw`\([\daux +·^]*[+^][\daux +·^]*\)(?:\^\d+)?`,
  String.raw`(?:\b(?:[ABWf]_?\d+(?:,\d)?|\d\.\d(?=·)|\d+|(?<![-'’])[acdkmnuxN])\b(?!\.\w)|[αβγλ])(?:\^\w+)?`,
].join('|');
/** Terms with signs between them. The group lets `split` keep each formula. */
const FORMULA = new RegExp(`((?:${TERM})(?:(?: [+=≤−≈] |[·*=])(?:${TERM}))*)`);

/** A sentence of ours as LaTeX text, with each of its formulas in math mode. */
export function latexProse(sentence: string): string {
  checkText('sentence', sentence);
  // Alone, a number is the same in text, and a is a word.
  const pieces = sentence
    .split(FORMULA)
    .map((piece, at) =>
      at % 2 === 1 && !/^(\d+|a)$/.test(piece)
        ? `$${latexFormula(piece)}$`
        : latexText(piece).replaceAll('*', '$^\\ast$'),
    );
  return pieces
    .join('')
    .replaceAll('$$', '{}')
    .replace(/"([^"]*)"/g, "``$1''");
}

/** The entries of a word as papers print them. */
function entriesOf(word: RingElement): string[] {
  return formatWord(word).split(word.ring.m * word.ring.k > 4 ? ' ' : '');
}

function linearLatex(code: RingLinearCode): string {
  const { ring, form, firstRows, twist, generators, orbitRows } = code;
  const spell = (row: RingElement) => formatWord(row).replaceAll(' ', ', ');
  const lambda = twist ? `,\\ \\lambda = ${formatWord(twist)}` : '';
  if (orbitRows?.length) {
    const group = String(code.group)
      .replace(/([A-Z])(\d+)/g, '$1_{$2}')
      .replaceAll('x', ' \\times ')
      .replaceAll('*', ' \\cdot ');
    return `(${orbitRows.map(spell).join('),\\ (')}) \\mbox{ under } ${group}${lambda}`;
  }
  if (!form || !firstRows) {
    const rows = generators.map((row) => entriesOf(row).join(' & ')).join(' \\\\ ');
    return `\\left(\\begin{array}{*{${ring.length}}{c}} ${rows || `${'0 & '.repeat(ring.length - 1)}0`} \\end{array}\\right)`;
  }
  const groups = groupedRows(ring.length, { name: form, firstRows });
  const rows = groups.map((group) => group.map(spell).join(' \\mid '));
  return `(${rows.join('),\\ (')})${lambda}`;
}

/**
 * A polynomial, a ring element or a code in LaTeX, for use in math mode. A cyclic code is its
 * generators between `\langle` and `\rangle`, a code in a form its first rows, a code with a group
 * a few rows and the group, and any other its matrix.
 *
 * @example
 * ```js
 * import { circulantCode, cyclicCode, toLatex } from '@chainring/gray-map';
 *
 * console.log(toLatex(cyclicCode({ length: 7 }, 'x^3 + x + 1'))); // \langle x^{3} + x + 1 \rangle
 * console.log(toLatex(circulantCode({ length: 8 }, 'four-circulant', ['1u', '30']))); // (1u),\ (30)
 * ```
 */
export function toLatex(value: Polynomial | RingElement | RingCode): string {
  if (value instanceof RingLinearCode) return linearLatex(value);
  if (value instanceof Polynomial || value instanceof RingElement)
    return latexFormula(value.toString());
  checkInstance('value', value, CyclicCode, 'a polynomial, a ring element or a code over a ring');
  return `\\langle ${value.generators.map(toLatex).join(',\\ ') || '0'} \\rangle`;
}
