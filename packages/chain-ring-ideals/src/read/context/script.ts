// Scripts are not followed: the matrix is the literal. This finds the statements that name it, and
// the first that does more than convert it, print it, or make and measure its code. In a statement
// § stands for the matrix and ¶ for its code.
import { checkLimit } from '@chainring/finite-fields/internal';
import { quote } from '@chainring/polynomials/internal';
import { COMMENT, SAMPLE, SPACE, type Span, type Tokens } from '../rows/tokens.js';

const oneOf = (names: string) => new RegExp(`^(?:${names.split(/\s+/).join('|')})$`, 'i');

export const anyOf = (...patterns: RegExp[]) =>
  new RegExp(patterns.map(({ source }) => source).join('|'));

// The names of functions, without underscores.
const CONVERTS = oneOf(`matrix mat array asarray astype tensor dataframe gf gf2 f k ms sub rbind mod
  immutablematrix changering copy u?int\\d* bool logical double full sparse cs[rc]matrix bitmatrix tolist rref
  echelonform`);
const MAKES_CODE = oneOf(`linearcode generatormatcode blockcode linearblockcode checkmatcode
  from(?:generator|(?:parity)?check)matrix`);
const ASKS =
  oneOf(`p?print(?:ln|f|to)? fprintf log disp display show view str latex matrixform save(?:txt)?
  (?:csv|dlm)?write(?:matrix)? tocsv (?:matrix|gf)?rank(?:mat)? (?:mat)?size shape len length
  dim(?:ension)?s?(?:mat)? n(?:umberof)?(?:row|col|column)s? is\\w+ gfweight
  \\w*(?:dist|distance|distribution|enumerator|min(?:imum)?weight)`);
const TAKES_DUAL = /dual|kernel|^null/i;
const DERIVES =
  /(?<!en|de)code$|^sub|extend|punctur|shorten|augment|sum$|construction|product|hull/i;

const ONE = String.raw`(?:Z\(2\)(?!\^)|(?:Z\((?:\d*[2468]|2\^\d+)\)|\b[a-z])\^0|One\((?:\w+|GF\([\d^]+\))\)|Mod\(1, ?2\))`;
/** A product with 1, a remainder modulo 2, the length of a row, and the brackets of LaTeX. */
const NEUTRAL = new RegExp(
  String.raw`\*\s*${ONE}|${ONE}\s*\*|(?:%|\bmod) ?2\b|(?<=len\(§)\[0\]|\\[[\]]|\\(?:left|right) ?.|\\middle`,
  'g',
);
/** Our own scripts end by adding the matrix to a list or by its quantum code, and a comparison changes nothing. */
const PASSIVE = /^Append\(~\w+s, |^globals\(\)|^QuantumCode\([^()]*\)$|^[^§]*(?:\beq\b|==)[^§]*$/;
const ASSIGNMENT = /([A-Za-z]\w*)(?:\.?<\w+>)?\}? *&? ?(?::?=(?!=)|<-)\s*/;
const INSIDE = String.raw`((?:[^()[\]<]|<(?![^<>]*>))*?)`;
/** A call, an index or a bracket with none inside it. */
const CALL = new RegExp(
  String.raw`([\w.]*)(?:\(${INSIDE}\)|(?<=\w)<(?!-)${INSIDE}>|\[${INSIDE}\])`,
);
const WHOLE_ARGUMENT =
  /^(?:[^§]*[,|!])?\s*(?:(?:data|entries|rows|generator\w*|G) *= *)?§\s*(?:,[^§]*)?$/;
/** More rows, another modulus than 2, or a switch of a constructor. */
const SWITCHED = /^rbind .*,|^mod (?!.*, ?2 ?$)|^\w*code .*\btrue\b/i;
/** A keyword says what the matrix is to any constructor of a code. */
const BY_KEYWORD = /^(?!dual|ext|punc|short)\w*code .*generator\w* *= *§/i;
const CHECK_KEYWORD = /\b(?:parity_?)?check_?matrix *= *(?=[\w.(\s]*§)(?<=[(,]\s*\w+ *= *)/i;
const CHECK_CALL = /(?:CheckMatCode|from_?(?:parity_?)?check_?matrix)\(.*§/i;
const OPERATOR = anyOf(
  /§\s*(?:\.?[*^@%+&]|- ?\w{1,2}\b|\\(?:cdot|o?times)|cat\b)|¶ *(?:\+|meet)/, // a sum, product or power
  /(?:[*@+~]=?|\^=|\\(?:cdot|o?times)|\bcat|= *\w{1,2} *[-.]|= *!) *§/, // the same from the left
  /§ *(?:[=!~.]=|[<>] ?\d)/, // a comparison, or a new value for each entry
  /§(?:\.?'|[~ᵀ_{]|[ \n]?T\b|\s*\/\/ *Tr)/, // a transpose or an index
  /§\s*(?:\\mid|\|[> ])|(?:\\mid|\bI\S* *[|&]) *§/, // a place in a larger matrix
);

/** What the statements of a text do with one of its matrices. */
export interface Uses {
  /** The statements that name it. */
  readonly statements: { text: string; offset: number }[];
  /** Where a keyword or a constructor makes it a check matrix. */
  checkAt?: number;
  /** The first statement that makes something else of it. */
  change?: { offset: number; by: string; isDual: boolean };
}

/** The text between two offsets, with spaces for its comments. */
function codeBetween({ text, kinds }: Tokens, from: number, to: number): string {
  return text.slice(from, to).replace(/.+/g, (line, at: number) => {
    const own = kinds.subarray(from + at, from + at + line.length);
    const comment = own.indexOf(COMMENT);
    const [code, rest] = [line.slice(0, Math.max(0, comment)), line.slice(comment)];
    // A sign starts no comment in a string, or in G % 2.
    const isCode =
      comment < 0 ||
      code.split('"').length % 2 === 0 ||
      /^% ?2 *[@*+),]/.test(rest) ||
      /\) *% ?\d+ *$/.test(line);
    if (!isCode && own.every((kind) => kind === COMMENT)) return ' '.repeat(line.length);
    return line.replace(/./g, (sign, column: number) =>
      /[§¶]/.test(sign) || own[column] === SPACE || (!isCode && own[column] === COMMENT)
        ? ' '
        : sign,
    );
  });
}

/** The bracket of a call, an assignment, `\right` and a method go on past the end of a line. */
const MARKS =
  /(?<open>\w\(|(?<=Code|sub|quo)<|[=(] *\()|(?<close>[)]|(?<!\n *)>|> *(?=;))|(?<plain>\()|(?:=|<-)\s*(?=[§\\])|\n(?=\s{0,80}(?:\\right|\^|\.[A-Za-z]))|(?<end>[;\n]|$)/g;

function* statementsOf(tokens: Tokens, spans: readonly Span[]) {
  const gaps = [{ end: 0 }, ...spans].map(({ end }, at) =>
    codeBetween(tokens, end, spans.at(at)?.start ?? tokens.text.length),
  );
  const outline = gaps.join('§');
  const size = Math.ceil(outline.replace(/\s+/g, '').length / 2 ** 20 / spans.length);
  checkLimit('the size in MiB of the text around a matrix, comments aside,', size, 1);
  let [start, depth, literals, skipped] = [0, 0, 0, 0];
  for (const { groups = {}, index } of outline.matchAll(MARKS)) {
    if (groups.open ?? (groups.plain && depth > 0)) depth++;
    else if (groups.close) depth = Math.max(0, depth - 1);
    if (index < outline.length && (depth > 0 || !groups.end)) continue;
    const whole = outline.slice(start, index);
    const [offset, first] = [start + skipped + Math.max(0, whole.search(/\S/)), literals];
    for (let count = whole.split('§').length - 1; count > 0; count--, literals++)
      skipped += spans[literals].end - spans[literals].start - 1;
    const text = whole.trim().replace(/\s+/g, ' ');
    const from = Math.max(0, text.indexOf('§') - SAMPLE / 2);
    if (text) yield { text: text.slice(from, from + SAMPLE), offset, first, last: literals - 1 };
    start = index + 1;
  }
}

/** A statement with the value of each call in its place, or the name of a call that is not known. */
function reduced(statement: string): { value: string; by?: string } {
  let value = statement.replace(NEUTRAL, '').replace(/ (?=\.[A-Za-z])/g, '');
  for (let call; ;) {
    value = value.replace(
      /([§¶])\.([A-Za-z]\w*)(\()?/,
      (_, own: string, name: string, open) => `${name}(${own}${open ? ',' : ')'}`,
    );
    if (!(call = CALL.exec(value))) return { value };
    const by = call[1].replace(/.*\./, '');
    const [name, list] = [by.replaceAll('_', ''), call.slice(2).join('')];
    // The words of a code, or its matrices, may go on into another.
    let result = list.includes('¶') && !ASKS.test(name) ? '¶' : '_';
    if (list.includes('§')) {
      const isSwitched = SWITCHED.test(`${name} ${list}`);
      const isWhole = ASKS.test(name)
        ? !OPERATOR.test(list)
        : WHOLE_ARGUMENT.test(list) && !isSwitched;
      if (isWhole && (name ? CONVERTS.test(name) : call[0].replace(/\s/g, '') === '(§)'))
        result = '§';
      else if (isWhole && (MAKES_CODE.test(name) || BY_KEYWORD.test(`${name} ${list}`)))
        result = '¶';
      else if (!isWhole || !ASKS.test(name)) return { value, by: isWhole ? by : '' };
    } else if (result === '¶' && (DERIVES.test(name) || TAKES_DUAL.test(name)))
      return { value, by };
    value = value.slice(0, call.index) + result + value.slice(call.index + call[0].length);
  }
}

/** The value of a statement, which is § or ¶ if it is just that, and the change that it makes. */
function effectOf(text: string, hasLiteral: boolean, isAssigned: boolean) {
  if (!hasLiteral && PASSIVE.test(text)) return {};
  const plain = text
    .replace(CHECK_KEYWORD, 'generator=')
    .replace(/(?:MatrixSpace|GF)\([^§]*\)(?=\()/, 'Matrix')
    .replace(/"[^"§]*"/g, '_');
  const { value, by } = reduced(plain);
  // Prose may stand around a literal or a name, but code gives a name the matrix alone.
  const sign = (hasLiteral ? /([§¶])/ : /^(?:\w+ ?! ?)?([§¶])[\s:]*$/).exec(value)?.[1];
  const isMixed = isAssigned && !sign && value.includes('§');
  const isOperand = OPERATOR.test(isAssigned ? `=${value}` : value) || /\w[(<][^)>]*§/.test(value);
  return { sign, by: by ?? (isMixed || isOperand ? '' : undefined) };
}

const NAME_OR_STRING = /"[^"§]*"|(?<=[(,] *)'[^'§]*'|(?<![\w.\\])[A-Za-z]\w*(?! *=[^=])/g;

const LOOP = /\bfor ([A-Za-z]\w*) in (\w+)/g;
/** The names that are assigned together, as in `G, n = …` or `G = A = …`. */
const TARGETS = /^[([]?[A-Za-z]\w*(?: ?[,=] ?[A-Za-z]\w*)+[)\]]? ?:?=(?!=)/;

/** The uses of each matrix of a text. */
export function usesOf(tokens: Tokens, spans: readonly Span[]): Uses[] {
  const all = spans.map((): Uses => ({ statements: [] }));
  /** What each name stands for: a matrix or its code, or else a possible argument of a constructor. */
  const names = new Map<string, { sign: string; uses?: Set<Uses> }>();
  for (const { text: written, offset, first, last } of statementsOf(tokens, spans)) {
    // A row that is changed changes its matrix, so the variable of a loop stands for the whole.
    for (const [, row, name] of written.matchAll(LOOP)) {
      const matrix = names.get(name);
      if (matrix?.sign === '§') names.set(row, matrix);
    }
    const assignment = ASSIGNMENT.exec(written.split(/\w\(|§/)[0]);
    const target = assignment?.[1] ?? '';
    const targets = TARGETS.exec(written)?.[0].match(/\w+/g) ?? (target ? [target] : []);
    const head = written.slice(0, assignment ? assignment.index + assignment[0].length : 0);
    const owners = new Set(all.slice(first, last + 1));
    const hasLiteral = owners.size > 0;
    const earlier = targets.map((name) => names.get(name)).find((own) => !hasLiteral && own?.uses);
    let usesTarget = false;
    const text = written.slice(head.length).replace(NAME_OR_STRING, (name) => {
      const { sign = name, uses } = names.get(name) ?? {};
      // A literal may be shown under a name, as in G = [I | A] = …
      if (uses && hasLiteral) return name;
      uses?.forEach((each) => owners.add(each));
      usesTarget ||= name === target;
      return sign;
    });
    if (earlier?.sign === '§') earlier.uses?.forEach((each) => owners.add(each));
    if (owners.size === 0) {
      if (/^\d+$|^\w*MatrixSpace\(/.test(text)) names.set(target, { sign: text });
      else if (/^[\w.]*(?:GF|Field)\(/.test(text)) names.set(target, { sign: 'F' });
      else names.delete(target);
      continue;
    }
    // Rows without brackets are printed output, and the text on the lines around them is a title.
    const isBare =
      hasLiteral && !/[[({\\c]/.test(tokens.text[spans[first].start]) && !/\w\([^)]*§/.test(text);
    const item = hasLiteral && spans.length > 1 ? text.replace(/^\[\*?|\*?\]$/g, '') : text;
    const effect = effectOf(isBare ? '§' : item, hasLiteral, target !== '');
    const isReplaced = earlier?.sign === '§' ? !effect.sign : earlier?.sign === '¶' && usesTarget;
    const { sign, by = isReplaced ? '' : undefined } = effect;
    for (const uses of owners) {
      uses.statements.push({ text: head + text, offset });
      if (CHECK_KEYWORD.test(text) || CHECK_CALL.test(text)) uses.checkAt = offset;
      // The option of a check matrix settles a dual, and must not hide a later change.
      if (by !== undefined && uses.change?.isDual !== false)
        uses.change = { offset, by: by ? quote(by) : 'a statement', isDual: TAKES_DUAL.test(by) };
    }
    if (sign) for (const name of targets) names.set(name, { sign, uses: owners });
  }
  return all;
}
