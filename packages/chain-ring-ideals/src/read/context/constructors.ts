// The field and the size among the arguments of a constructor, in which § stands for the matrix.
import { modulusPattern, type Declarations } from './declarations.js';
import type { Uses } from './script.js';

/** MATLAB's moduli for m = 1 to 16, of which seven are not Conway's. */
const MATLAB_MODULI = [
  3, 7, 11, 19, 37, 67, 137, 285, 529, 1033, 2053, 4179, 8219, 17475, 32771, 69643,
];

/** How a flat list becomes a matrix. */
interface Filling {
  /** Whether a constructor gives a size to cut it to. */
  isCut: boolean;
  byColumns: boolean;
}

function readField(declared: Declarations, statement: string, offset: number): void {
  // GAP and PARI make field elements of integers by a product with 1.
  if (/\* *(?:Z\(2\)|Mod)|(?:Z\(2\)|Mod\(1, ?2\)) *\*/.test(statement))
    declared.add('m', 1, offset);
  const matlab = /\bgf\( ?§ ?, *(\w+)(?:, *(?:(\w+)|['"](.*?)['"]))?\)/.exec(statement);
  if (!matlab) return;
  const m = Number(matlab[1]);
  const modulus = modulusPattern(matlab.at(3)) ?? Number(matlab.at(2) ?? MATLAB_MODULI[m - 1]);
  if (m && modulus) declared.add('modulus', modulus, offset);
  else if (!declared.options.modulus)
    throw declared.refusal(offset, 'the field cannot be read', 'give its modulus', 'modulus');
}

/** The numbers of rows and of columns as they are written, and the order of the entries. */
function sizeIn(statement: string) {
  const plain = statement.replace(
    /\b(?:GF|FiniteField)\([^()§]*\)|\b[Mm]od[([] ?(§) ?, *2[)\]]/g,
    (_, own?: string) => own ?? 'F',
  );
  const list = /(?:[Mm]atrix|Space|Code(?=<))[(<]([^()>]*)/.exec(plain)?.[1] ?? '';
  const given = list.split(/[,|]/).map((each) => each.trim());
  const named = (name: string) => given.find((each) => each.startsWith(name))?.replace(/.*= */, '');
  // A name is a size without a value, unless it comes first, as that of a field does.
  const sizes = given.filter((each, at) => /^\d+$/.test(each) || (at > 0 && /^[a-z]$/.test(each)));
  const isSageOrR = /\bmatrix\(/.test(plain);
  // One size is the number of columns in Magma, and that of rows in Sage and R.
  if (sizes.length === 1 && !isSageOrR) {
    if (/:=|</.test(plain)) sizes.unshift('');
    else if (!plain.includes('=')) sizes[0] = 'unknown';
  }
  const isR = isSageOrR && /^(?:data *= *)?§$/.test(given[0]);
  return {
    rows: named('nrow') ?? sizes.at(0),
    columns: named('ncol') ?? sizes.at(1),
    byColumns: isR && !named('byrow')?.startsWith('T'),
  };
}

export function readConstructors(declared: Declarations, { statements, checkAt }: Uses): Filling {
  const filling = { isCut: false, byColumns: false };
  declared.checkAt = checkAt;
  for (const { text, offset } of statements.filter((each) => each.text.includes('§'))) {
    if (declared.options.checkMatrix && /[(,] ?generator_?matrix ?=/.test(text))
      declared.doubt(offset, 'a keyword gives a generator matrix', 'it is no check matrix');
    readField(declared, text, offset);
    const { rows, columns, byColumns } = sizeIn(text);
    if (Number(rows)) declared.add('rows', Number(rows), offset);
    if (Number(columns)) declared.add('columns', Number(columns), offset);
    filling.isCut ||= rows !== '0' && (rows ?? columns) !== undefined;
    filling.byColumns ||= byColumns;
  }
  return filling;
}
