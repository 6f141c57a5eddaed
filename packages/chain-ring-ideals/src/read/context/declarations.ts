// The short list of exact declarations that are obeyed: a format's header, a constructor's field
// and size, one field in a title, and a modulus that is called so.
import {
  ChainringError,
  finiteField,
  InputError,
  ParseError,
  type Field,
  type Matrix,
} from '@chainring/finite-fields';
import {
  attempt,
  checkInteger,
  checkLimit,
  fieldOfModulus,
  formatPattern,
} from '@chainring/finite-fields/internal';
import { parseModulus, quote } from '@chainring/polynomials/internal';
import { Surroundings, type Line } from './surroundings.js';

/** `displayDegree` is the d of the line `z = Z(2^d)` that GAP's Display starts with. */
export type Fact = 'm' | 'modulus' | 'displayDegree' | 'rows' | 'columns' | 'dimension';

/** A matrix over the field or over R. */
export type Table = Pick<Matrix, 'rowCount' | 'columnCount' | 'rank'>;

/** As many as the largest file can spell out. */
const MAX_COLUMNS = 2 ** 26;

/** The line that we, Sage, Julia or MATLAB print above a matrix, with its size. */
export const MATRIX_HEADER =
  /^(?:(?:[#%]|\/\/) (?=.* matrix over GF)|Generator matrix: )?(\d+) ?[x×] ?(\d+)(?: (?:dense )?matrix over| \w*Matrix| \w+ array|(?<=^Gen.*)$)/;
/** The line that Magma, GAP or Julia prints above the matrix of a code. */
const CODE_HEADER =
  /^(?:a \w+ (?=.* over GF)|(?:\[\d+\]: +)?(?=.*Code over GF)|(?=\[[\d, ]+; \d+\]_))\[(\d+), ?(?:[\d./ ]+: )?(\d+)/;
const FIELD =
  /(?:\bGF\(|\border ?= ?(?=[\d^]+[,)])|Field.* of size |\bq ?:?= ?|\d[\])]_|^\? *\d+ \d+ )(\d+(?:\^\d+)?)(?!\)-Add)/g;
/** With § for a field: where a script or MATLAB declares it, and where it only holds coefficients. */
const ARGUMENT = /(?:= *|\w[(<.]\s*|\[)§|, *§\)[,)>]|§\) array/;
const OF_COEFFICIENTS = /(?:Polynomial\w*\(|Indeterminate\(|ext ?< ?)§|§(?:\)\[|\)?, ?[a-z]\^)/;
const MODULUS =
  /modulus|(?:prim(?:itive)?|irreducible|defining|field)[ _]?poly|\bRoot\(|(?:\b[aw](?= is| be|,| a )|[αω]|alpha|omega).{0,20}root of|\bext ?<|ff(?:gen|init)|GF\(2\)\[[a-tw-z]\]\/|(?<!\w)(?=(?:[awαω]|\\alpha)\^\d+[^,;=]*= *[\\awαω01])/i;
/** A modulus is surely given here, even if it cannot be read. */
const GIVES_MODULUS = /(?:modulus|irreducible_poly) ?[=:]|modulus \d|\bext ?<|ff(?:gen|init)/i;
/** Words that give a polynomial another role than that of the modulus. */
const OTHER_ROLE =
  /[Gg]oppa|[Gg]enerat(?:(?:or|ing) [Pp]oly|ed by)|[Cc]heck [Pp]oly|\b[gh](?:\(x\))? ?:?=/;
const TERM = String.raw`(?:(?:\\alpha|\\omega|[xyztwaDXαω])(?:\^?\d+)?|[01])`;
const POLYNOMIAL = new RegExp(String.raw`(?<![\w^])${TERM}(?: ?[-+=] ?${TERM})+(?![\w^])`);

/** The m of `16` or `2^4`; not a whole number for another characteristic. */
export function degreeOfOrder(order: string): number {
  const [base, exponent = 1] = (order.match(/\d+/g) ?? []).map(Number);
  return Math.log2(base) * exponent;
}

export function modulusPattern(modulus: string | number | undefined): number | undefined {
  if (typeof modulus === 'string') return parseModulus(modulus);
  if (modulus !== undefined) checkInteger('modulus', modulus, 0, 2 ** 31 - 1);
  return modulus;
}

/** The field of the irreducible polynomial that a text starts with or holds, if there is one. */
function fieldIn(text: string): Field | undefined {
  // Sage and Magma list coefficients from the constant term up.
  const list = /^(?:modulus ?= ?|ext<.*Polynomial\(GF\(2\), ?)\[([01, ]+)\]/.exec(text)?.[1];
  const bits = list && `0b${[...list.replace(/\D/g, '')].reverse().join('')}`;
  const number = /^[\p{L}_ ]+[=:]? *(0[xbo][\da-f]+|\d+)\b(?! ?\+)/iu.exec(text)?.[1];
  const modulus = bits ?? number ?? POLYNOMIAL.exec(text)?.[0].replace('=', '+');
  const field = attempt(ChainringError, () => modulus && fieldOfModulus(parseModulus(modulus)));
  return !field || field instanceof ChainringError ? undefined : field;
}

const describe = (fact: Fact, value: number) =>
  fact === 'modulus' ? `modulus ${formatPattern(value)}` : `${fact} = ${value}`;

/** What a file declares about one matrix. */
export class Declarations extends Surroundings {
  /** The fields that titles name. */
  readonly titles: { m: number; line: Line }[] = [];
  /** The irreducible polynomials beside the matrix, and the moduli that cannot be read. */
  readonly polynomials: { field?: Field; isModulus: boolean; line: Line }[] = [];
  /** The lengths and dimensions that a size line gives. */
  readonly sizes: { n: number; k: number; offset: number }[] = [];
  /** Where the format or a script makes the matrix a check matrix. */
  checkAt?: number;
  hermitian = false;
  readonly #facts = new Map<Fact, { value: number; offset: number }>();

  get(fact: Fact): number | undefined {
    return this.#facts.get(fact)?.value;
  }

  add(fact: Fact, value: number, offset: number): void {
    if (fact === 'columns') checkLimit('the length of a row', value, MAX_COLUMNS);
    const earlier = this.get(fact);
    if (earlier === undefined) this.#facts.set(fact, { value, offset });
    else if (earlier !== value) {
      const advice = `the file also gives ${describe(fact, earlier)}`;
      throw this.refusal(offset, `conflicting ${describe(fact, value)}`, advice);
    }
  }

  addOrder(order: string, offset: number, fact: 'm' | 'displayDegree' = 'm'): void {
    const degree = degreeOfOrder(order);
    if (Number.isInteger(degree) && degree > 0) return this.add(fact, degree, offset);
    const advice = 'it must be a power of 2';
    throw this.source.error(offset, `unsupported field size ${quote(order)}`, advice);
  }

  /** Reads the lines beside the matrix. What they leave open of the field is as for the one before. */
  readLines(previous?: Declarations): this {
    for (const line of this.lines)
      this.#readPolynomial(line, this.#readFields(line, this.#readHeader(line)));
    if (!previous || this.titles.length > 0 || this.get('m') !== undefined) return this;
    for (const [fact, { value, offset }] of previous.#facts)
      if ((fact === 'm' || fact === 'modulus') && !this.get('modulus'))
        this.#facts.set(fact, { value, offset });
    this.titles.push(...previous.titles);
    if (this.polynomials.length === 0) this.polynomials.push(...previous.polynomials);
    return this;
  }

  /** Records what a system's or our own header says, and tells whether the line is one. */
  #readHeader({ text, start }: Line): boolean {
    this.hermitian ||= /^(?:[#%]|\/\/) inner product: Hermitian/.test(text);
    const display = /^z = Z\(([\d^]+)\)\s*$/.exec(text);
    if (display) this.addOrder(display[1], start, 'displayDegree');
    const [ofMatrix, ofCode] = [MATRIX_HEADER.exec(text), CODE_HEADER.exec(text)];
    // Below its matrix, a transcript may describe other codes. A construction in steps means its last.
    if (ofCode && (start < this.span.start || /^\[\d+\]:/.test(text))) {
      this.add('columns', Number(ofCode[1]), start);
      this.add('dimension', Number(ofCode[2]), start);
    } else if (ofMatrix) {
      this.add('rows', Number(ofMatrix[1]), start);
      this.add('columns', Number(ofMatrix[2]), start);
    }
    return (ofMatrix ?? ofCode) !== null;
  }

  /** Records the fields of a line, and tells whether it declares one, as headers and scripts do. */
  #readFields(line: Line, isHeader: boolean): boolean {
    const { text, code, start } = line;
    let declares = false;
    for (const { 0: name, 1: order, index } of text.matchAll(FIELD)) {
      const around = `${text.slice(0, index)}§${text.slice(index + name.length)}`;
      if (order === '2' && OF_COEFFICIENTS.test(around)) continue;
      const isKeyword = name.startsWith('order');
      const isArgument =
        index < code.length &&
        (isKeyword ? /\)/.test(text) : name[0] !== 'q' && ARGUMENT.test(around));
      if (isHeader ? !declares : isArgument) {
        this.addOrder(order, start);
        declares = true;
      } else if (!isKeyword) this.titles.push({ m: degreeOfOrder(order), line });
    }
    return declares;
  }

  #readPolynomial(line: Line, declares: boolean): void {
    const { text, code, start } = line;
    if (/^[aw] *:?= *[\w.]+(?:\([^()]*\))?\^[2-9]/.test(code)) {
      const advice = 'it must be the root of the modulus';
      this.doubt(start, `${quote(code[0])} is given a meaning of its own`, advice);
    }
    const [called, hasOtherRole] = [MODULUS.exec(text), OTHER_ROLE.test(text)];
    if (!called && hasOtherRole) return;
    // The bracket keeps a number in the text from passing for a bit pattern.
    const field = fieldIn(called ? text.slice(called.index) : `(${text}`);
    const isModulus = called !== null && !hasOtherRole;
    const isExact = isModulus && (declares || /\bext ?</.test(code));
    if (field && isExact && (this.get('m') ?? field.m) === field.m)
      this.add('modulus', field.modulus, start);
    else if (field ?? GIVES_MODULUS.test(text)) this.polynomials.push({ field, isModulus, line });
  }

  /** Whether the options or the file make the matrix a check matrix. */
  get isCheck(): boolean {
    return this.options.checkMatrix ?? this.checkAt !== undefined;
  }

  /** The degree that the options, a header or a script settle. */
  get degree(): number | undefined {
    const modulus = this.#modulus;
    return (
      this.#agreed('m', this.options.m) ??
      (modulus === undefined ? undefined : fieldOfModulus(modulus).m)
    );
  }

  /** The field of a degree, with the modulus that is given or called so. */
  field(m = this.degree ?? 1): Field {
    if (this.#modulus !== undefined || m <= 2) return finiteField(m, this.#modulus);
    const candidates = this.polynomials.filter(({ field }) => (field?.m ?? m) === m);
    const field = candidates.find((each) => each.isModulus && each.field)?.field ?? finiteField(m);
    const other = candidates.find((each) => each.field?.modulus !== field.modulus);
    if (!other) return field;
    const fault = other.field
      ? `${formatPattern(other.field.modulus)} may be the modulus`
      : 'the modulus cannot be read';
    throw this.source.error(other.line.start, fault, 'say which modulus the entries have', {
      code: 'modulus',
    });
  }

  /** Reads the entries in the field that is declared, or else the one that a title names, or that they need. */
  inField<Result>(read: (field: Field) => Result, needed: number[] = []): Result {
    const settled = this.degree ?? this.get('displayDegree');
    if (settled !== undefined) return read(this.field(settled));
    const binary = attempt(ParseError, () => read(finiteField(1)));
    const isBinary = !(binary instanceof ParseError);
    const larger = this.titles.filter(({ m }) => m !== 1);
    const saysBinary = ({ text }: Line) => /\bbinary (?!gen|mat|ent)/i.test(text);
    if (isBinary && (larger.length === 0 || this.lines.some(saysBinary))) return binary;
    if (larger.length === 0) {
      const moduli = this.polynomials.flatMap(({ field, isModulus }) =>
        isModulus && field ? field.m : [],
      );
      const m = [...moduli, ...needed].at(0);
      if (m === undefined || m === 1) throw binary as ParseError;
      return read(this.field(m));
    }
    // A title may name the field that the code comes from, and the last number of a size line may be d.
    const indirect = isBinary
      ? /subfield|trace|image|root|zeros|BCH|Goppa|alternant|concat|from|than|compar|^[\W\d]*$/i
      : /subfield|trace|image/i;
    const [{ m, line }] = larger;
    const isOnly = (isBinary ? this.titles : larger).every(
      ({ m: own, line: { text, start } }) =>
        own === m &&
        !indirect.test(text) &&
        !(isBinary && this.source.lineAt(start) > this.source.lineAt(this.span.end)),
    );
    if (isOnly && Number.isInteger(m)) return read(this.field(m));
    const advice = Number.isInteger(m)
      ? 'give m to say which field the entries are in'
      : 'the entries must be in a field GF(2^m)';
    throw this.source.error(line.start, `GF(${Math.round(2 ** m)}) is named`, advice, {
      code: 'm',
    });
  }

  /** Refuses a matrix of another shape than is declared, as when a paste was cut short. */
  checkSize(table: Table): void {
    const { rowCount, columnCount } = table;
    for (const [fact, { value, offset }] of this.#facts) {
      const isOfDual =
        fact === 'dimension' && value !== rowCount && value === columnCount - table.rank();
      const isWrong =
        fact === 'dimension'
          ? value !== rowCount && value !== table.rank() && !(isOfDual && this.isCheck)
          : (fact === 'rows' && value !== rowCount) ||
            (fact === 'columns' && value !== columnCount);
      if (!isWrong) continue;
      const fault = `the file announces ${fact === 'dimension' ? `dimension ${value}` : `${value} ${fact}`}`;
      const advice = `the matrix is ${rowCount} × ${columnCount}${isOfDual ? ', as a check matrix would be' : ''}`;
      throw this.source.error(offset, fault, advice, isOfDual ? { code: 'check-matrix' } : {});
    }
  }

  get #modulus(): number | undefined {
    return this.#agreed('modulus', modulusPattern(this.options.modulus));
  }

  #agreed(fact: 'm' | 'modulus', option: number | undefined): number | undefined {
    const stated = this.get(fact);
    if (stated === undefined || option === undefined || option === stated) return option ?? stated;
    const fault = `the file has ${describe(fact, stated)}, but ${describe(fact, option)} was given`;
    throw new InputError(fault, { argument: fact, value: option });
  }
}
