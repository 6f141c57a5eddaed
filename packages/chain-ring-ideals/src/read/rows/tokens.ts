import { CONJUGATE, type Source } from '@chainring/polynomials/internal';

/** The kinds of token. Those up to `newline` are blank. */
export const [SPACE, COMMENT, LABEL, TAB, NEWLINE] = [0, 1, 2, 3, 4];
export const [COMMA, SEMICOLON, BAR, ROW_END, QUOTE, OPEN, CLOSE, ENTRY, WORD] = [
  5, 6, 7, 8, 9, 10, 11, 12, 13,
];

/** Enough of a line or a statement to tell what it says. */
export const SAMPLE = 2000;

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A text with the kind of token that each of its characters belongs to. */
export interface Tokens {
  readonly source: Source;
  readonly text: string;
  readonly kinds: Uint8Array;
  /** The name that the file gives to a, as in `F<b> := GF(8)`. */
  readonly root?: string;
}

const SINGLE = new Uint8Array(128).fill(WORD);
for (const [kind, characters] of [
  [SPACE, ' \f\v\x1a$'],
  [TAB, '\t'],
  [NEWLINE, '\n'],
  [COMMA, ',&'],
  [SEMICOLON, ';'],
  [BAR, '|'],
  [QUOTE, '"\''],
  [OPEN, '[({'],
  [CLOSE, '])}'],
  [ENTRY, '0123456789.+-*^'],
] as const) {
  for (const character of characters) SINGLE[character.charCodeAt(0)] = kind;
}

const ELEMENT = String.raw`Z\([\d\s^,{}]+\)|Mod\([01], ?2\)|${CONJUGATE.source}|(?:[wW](?:(?<=[01].)[01wW]*|[01wW]{2,})|[aω](?:(?<=[01].)[01aω]*|(?=[aω]*[01])[01aω]{2,})|z_?\{\d+\}|z_?\d+|[$FK]\.1|\\?alpha|\\?omega|[awzαω](?![01]\b)|W(?![\d(.[]| *:?=)|u[u\d]*|(?<=[\d.])[eE](?=[-+]?\d))(?![\p{L}_])`;
/** Over R an entry may also be a hex digit, and a row may have no spaces. */
const RING_ELEMENT = String.raw`(?!F\d+(?: ?\+ ?[uv]F|\[))(?:[A-Fawuω]|W(?=[\dwWu]))[\dA-FawWuω]*(?![\p{L}_])`;
const ENVIRONMENT = String.raw`\{(?:array|tabular|\w*[mM]atrix\*?)\}`;
const COLUMN_FORMAT = String.raw`(?:\[[lcr]\])?(?: *\{(?:[^{}]|\{[^{}]*\})*\})?`;

/** Longer tokens, by the characters that start them. The first that matches is taken. */
const LONG: readonly (readonly [first: RegExp, kind: number, token: RegExp])[] = [
  [/[/(]/, COMMENT, /\/\/.*|\/\*[^]*?\*\/|\(\*[^]*?\*\)/y],
  // A spreadsheet's #N/A stands where an entry should be, and PARI numbers its answers %1, %2, …
  [/[#%`]/, COMMENT, /(?:%(?!\d+ =|\*%)(?<!%\*%)|```|#(?!N\/A|[A-Z/0]+[!?])).*/y],
  // The number of an equation.
  [/\(/, COMMENT, /\((?<=[\d.][ \n]{1,40}\()[1-9]\d?(?:\.\d+)?\)$(?!\s*\()/my],
  // MATLAB's continuation.
  [/\./, COMMENT, /\.(?<=[^\s.][ \t]*\.)\.\. *\n/y],
  [/\\/, ROW_END, /\\\\(?:\[[-\d.]+[a-z]{2}\])?|\\cr\b/y],
  [/\\/, SPACE, /\\(?:[,;! ]|(?:hline|[a-z]+rule|q?quad)\b)/y],
  // A backslash before a list, as Magma may print it.
  [/\\/, SPACE, /\\(?<=[,(!=|]\s*\\)(?=\[\s*(?:[\dZ]|[aw][\^,]))/y],
  // Magma's V! before each further row.
  [/[A-Z]/, SPACE, /\w(?<=\],\s*\w)\w* ?! ?(?=\[)/y],
  [/\\/, OPEN, new RegExp(String.raw`\\begin${ENVIRONMENT}${COLUMN_FORMAT}`, 'y')],
  [/\\/, CLOSE, new RegExp(String.raw`\\end${ENVIRONMENT}`, 'y')],
  [/[[c]/, OPEN, /\[ *(?:[FKRS]|GF\([\d^]+\)) *\||c\(/y],
  // The brackets of one row, and not those around a matrix.
  [/\\/, SPACE, /\\left(?= ?[([][\s\dawWu](?:(?!\\begin|\\\\).)*\\right)/y],
  [/\\/, SPACE, /\\right(?<=\\left ?[([][\s\dawWu](?:(?!\\end|\\\\).)*)/y],
  [/\//, WORD, /\/ ?\(/y],
  [/[\\(]/, WORD, /\\(?:left|right)? ?[[\]()]|\((?<=\)\()(?=\[)/y],
  // A word takes the bracket of its call or its index, which then opens no list.
  [/[\\_a-zA-Z\x80]/, WORD, /\\?[\p{L}_][\p{L}\d_]*(?: ?\(|\[(?=\d+\]|\s*\{))?/uy],
  // The number of a column in R, and of a step of a construction in Magma.
  [/\[/, WORD, /\[,\d+\]|\[\d+\]:/y],
  [/\x80/, NEWLINE, /[\x85\u2028\u2029]/y],
  [/\x80/, SPACE, /[\s\u200b]/y],
  // The pieces of tall brackets, in Unicode and in Adobe's fonts, and the lines of boxes.
  [/\x80/, BAR, /[\u239b-\u23ad\uf8eb-\uf8fb\u2500-\u257f](?: ?\.$)?/my],
];

/** A line between rows, as Sage and Markdown draw it, or the prompt with which a list goes on. */
const RULE =
  /[ \t]*(?:\[?[-+=|:_*][-+=|:_* ]{2,}\]?[ \t]*$|(?:\.{3,4}:?|[>+])(?<=[,[(|] ?\n *\S+)(?= +[[(\]\dacw])|>(?= +[>\]]))/my;
/** As in `F<b> := GF(8)` or `GF(8, 'b')`. */
const ROOT_NAME =
  /<([a-zA-Z]\w*)> *:?= *(?:GF|FiniteField|ext)\b(?!\(2\))|GF\([\d^*]+, ?(?:name=)?['"]([a-zA-Z]\w*)['"]/;
/** The name of a row, in a form that no entry has. */
const ROW_NAME =
  /[ \t]*(?:\[\d+,\]|"\d+"(?= )|\d{1,6}[:)](?=\s)|"?(?:[rgv]|[Rr]ow)[ _]?\d+"?:?)(?=[ \t,;]+[\d.aw])/y;

/** A date or a version at the start of a line, which is a title although it has no letter. */
const DATE =
  /[ \t"]*(?:\d{4}[-.]\d\d?(?:[-.]\d\d?)?|\d\d?[-.]\d\d?[-.](?:\d\d){1,2}|\d+\.\d+\.\d+)(?![-.\d])/y;

const IS_SINGLE = Uint8Array.from(SINGLE, (_, code) =>
  Number(/[\d ,;&\t\])+*^]/.test(String.fromCharCode(code))),
);

/** Marks the characters that are tokens by themselves, which are nearly all of a large file. */
function markSingles(text: string, kinds: Uint8Array, at: number): number {
  for (let code; at < text.length && (code = text.charCodeAt(at)) < 128; at++) {
    if (IS_SINGLE[code] === 0 && (code !== 46 || text.charCodeAt(at + 1) === 46)) break;
    kinds[at] = SINGLE[code];
  }
  return at;
}

export function tokenise(source: Source, overRing = false): Tokens {
  const { text } = source;
  const named = ROOT_NAME.exec(text);
  const root = named?.at(1) ?? named?.at(2);
  const names = [ELEMENT, root && `${root}\\b`, overRing && RING_ELEMENT].filter(Boolean);
  const element = [/[\\$a-zA-Z\x80]/, ENTRY, new RegExp(names.join('|'), 'uy')] as const;
  const candidates = Array.from({ length: 129 }, (_, code) =>
    [element, ...LONG].filter(([first]) => first.test(String.fromCharCode(code))),
  );
  const kinds = new Uint8Array(text.length);
  const mark = (kind: number, token: RegExp, at: number) => {
    token.lastIndex = at;
    if (!token.test(text)) return false;
    // Of a long bracket or row end, only the outer character counts.
    if (kind === OPEN || kind === ROW_END) kinds[at] = kind;
    else if (kind === CLOSE) kinds[token.lastIndex - 1] = kind;
    else for (; at < token.lastIndex; at++) kinds[at] = kind;
    return true;
  };
  // In a PDF or a notebook, the name of a matrix stands beside one of its rows.
  const [name, another] = text.includes('=')
    ? text.matchAll(/^ *(?:G *|Out\[\d+\]\S*)=(?=[ \u239b-\u23ad]*\d *\d)/gm)
    : [];
  for (let at = 0, startsLine = true; at < text.length;) {
    if (at === name?.index && !another) at += name[0].length;
    else if (startsLine && mark(SPACE, RULE, at)) at = RULE.lastIndex;
    else if (startsLine && mark(LABEL, ROW_NAME, at)) at = ROW_NAME.lastIndex;
    else if (startsLine && mark(WORD, DATE, at)) at = DATE.lastIndex;
    at = markSingles(text, kinds, at);
    const code = Math.min(text.charCodeAt(at), 128) || 0;
    startsLine = code === 10;
    const long = candidates[code];
    let each = 0;
    while (each < long.length && !mark(long[each][1], long[each][2], at)) each++;
    if (each < long.length) at = long[each][2].lastIndex;
    else kinds[at++] = SINGLE[code] ?? ENTRY;
  }
  return { source, text, kinds, root };
}

export function lineEnd(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

export const lineStart = (text: string, at: number) => at && text.lastIndexOf('\n', at - 1) + 1;

/** The next position before `end` whose kind is above `most`, or else `end`. */
export function skip(kinds: Uint8Array, at: number, end: number, most = NEWLINE): number {
  while (at < end && kinds[at] <= most) at++;
  return at;
}

/** The lines of a part of a text that are not blank, without their indentation. */
export function* linesOf(text: string, { start, end }: Span): Generator<Span & { line: string }> {
  for (let stop; start < end; start = stop + 1) {
    stop = Math.min(end, lineEnd(text, start));
    const line = text.slice(start, stop).trimStart();
    if (line) yield { start: stop - line.length, end: stop, line: line.slice(0, SAMPLE) };
  }
}
