// A matrix with the text that belongs to it, and the refusals that point into that text.
import type { ParseError, ParseErrorCode } from '@chainring/finite-fields';
import type { NotationOptions } from '@chainring/polynomials';
import type { Source } from '@chainring/polynomials/internal';
import { COMMENT, linesOf, type Span, type Tokens } from '../rows/tokens.js';

/** The field of a matrix, and the part of the file that holds it. */
export interface FieldOptions {
  /** The degree over GF(2). The default is what the file says, or else 1. */
  readonly m?: number;
  /** The minimal polynomial of a, as text or a bit pattern. The default is Conway's. */
  readonly modulus?: string | number;
  /** The first and the last line to read, from 1. Nothing outside them is looked at. */
  readonly lines?: readonly [first: number, last: number];
}

/** How to read a matrix. An option overrules a title, and must agree with a script or a header. */
export interface MatrixOptions extends FieldOptions, NotationOptions {
  /** Whether it is a check matrix, whose null space is the code. */
  readonly checkMatrix?: boolean;
  /** Whether a first line or column that could be labels, such as 0 1 2 3, is passed over. */
  readonly labels?: boolean;
}

export interface ReadingOptions extends MatrixOptions {
  /** Whether the rows are known to be those of a stabiliser, which is also called a check matrix. */
  readonly isStabilizer?: boolean;
}

/** A line beside a matrix, or the part of one. */
export interface Line extends Span {
  /** In one spelling for Unicode, LaTeX and Python, with GF(4) for each name of that field. */
  readonly text: string;
  /** The same without its comment. */
  readonly code: string;
}

/** The F of F4 or F_{2^3}, where it is surely a field. */
const FIELD =
  /(?:\\math(?:bb|bf) ?\{?F\}?|(?<=[Oo]ver \$?)F|\bF(?=_?\{?\d+\}? ?(?:\+ ?[uv]|\[u)|_\{?(?:2|4|8|16)\b))_?(?:\{(2\^\{?\d+\}?|\d+)\}|(\d+))/g;

function plain(line: string): string {
  return line
    .replace(/[⁰¹²³⁴-⁹]+/g, '^$&')
    .replaceAll('𝔽', '\\mathbb F')
    .normalize('NFKC')
    .replace(FIELD, 'GF($1$2)')
    .replace(
      /\b(?:GF|FiniteField|finite_field|GaloisField)[({] *(?:2, ?(?=\d+[,)])|2\*\*)/g,
      'GF(2^',
    )
    .replace(/\b(?:FiniteField|finite_field|GaloisField)\(|GF\{/g, 'GF(')
    .replace(/\\langle|⟨/g, '<')
    .replace(/\\rangle|⟩/g, '>')
    .replace(/\\(?:math\w+|text\w*|left|middle|right|[,;!]) ?|[{}$]/g, '')
    .replaceAll('**', '^')
    .replaceAll('−', '-');
}

export const lineRange = (source: Source, { start, end }: Span) =>
  [source.lineAt(start), source.lineAt(Math.max(start, end - 1))] as const;

export function linesText([first, last]: readonly number[]): string {
  return first === last ? `line ${first}` : `lines ${first} to ${last}`;
}

export class Surroundings {
  readonly source: Source;
  readonly options: ReadingOptions;
  /** Where the matrix stands. */
  readonly span: Span;
  readonly lines: Line[];

  /** @param parts The stretches of text that belong to the matrix. */
  constructor({ source, text, kinds }: Tokens, options: ReadingOptions, span: Span, parts: Span[]) {
    [this.source, this.options, this.span] = [source, options, span];
    this.lines = parts
      .flatMap((part) => [...linesOf(text, part)])
      .map(({ start, end, line }) => {
        const comment = kinds.subarray(start, start + line.length).indexOf(COMMENT);
        const whole = plain(line);
        const code = comment < 0 ? whole : plain(line.slice(0, comment));
        return { start, end, text: whole, code };
      });
  }

  /** Whether the option `lines` has chosen the matrix, and so settled what its own lines say. */
  isSettled(offset: number): boolean {
    if (!this.options.lines) return false;
    const [[first, last], line] = [lineRange(this.source, this.span), this.source.lineAt(offset)];
    return first <= line && line <= last;
  }

  /** Refuses the matrix for what some text says. The option `lines` settles it, and `code` may. */
  doubt(offset: number, fault: string, advice: string, code?: ParseErrorCode): void {
    if (this.options.isStabilizer && (code === 'stabilizer' || code === 'check-matrix')) return;
    if (!this.isSettled(offset)) throw this.refusal(offset, fault, advice, code);
  }

  refusal(offset: number, fault: string, advice: string, code?: ParseErrorCode): ParseError {
    const { source, span } = this;
    const lines = span.end > span.start ? lineRange(source, span) : undefined;
    return source.error(offset, fault, advice, { code, lines });
  }
}
