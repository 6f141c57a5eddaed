import { ParseError } from '@chainring/finite-fields';
import { attempt } from '@chainring/finite-fields/internal';
import type { Source } from '@chainring/polynomials/internal';
import { sample } from '../rows/blocks.js';

/** Forms of file that are not read. The first fault in their syntax would not be the true cause. */
const OTHER_FORMS = [
  [/\b(?:u?int\w*|char|short|long|bool) \w+ ?\[.*\] ?=\s*\{\s*\w/, 'a flat array of C'],
  [/\bLIBRARY \w+ ?;|= ?seq\( ?\d+ ?,/, "a file of Leon's programs"],
  // As SMS and SciPy print it, or as lines "row column 1" under a size.
  [
    /^\d+ \d+ M\n|(?:\(\d+, ?\d+\)\s+\S+\s+){2}|^(?=[^]*[2-9])(?:[#%].*\n)*(?:\d+[ \t,]+){2}\d+\n(?:(?:\d+[ \t,]+){2}1\s*\n){3}/,
    'a list of the nonzero entries',
  ],
  [
    /^[^\w\n]*(?:\w{1,4} ?[:=] ?)?\W{0,3}(?=.*[XZ])[IXYZ_](?:[ ⊗,]{0,3}[IXYZ_]){2,}\W*$|"[IXYZ_]{3,}"/m,
    'a stabiliser in Pauli strings',
    'stabilizer',
  ],
  [
    /(?:[[,&;]|^) *(?:1 ?\+ ?)?x(?:\^\{?\d+\}?[\d +x^{}]*[,&;\]\\]| *[,&].*\bx\b)|\[.*\bx\^\d.* x\b.*\]/m,
    'a matrix of polynomials in x, which stand for the circulants of a quasi-cyclic code,',
    'quasi-cyclic',
  ],
] as const;

/** Those of them that would pass for a matrix. */
const WOULD_PASS =
  /\w ?(?:\]\[|\*) ?\w+\] ?=\s*\{\s*\w|^\d+ \d+ M\n|(?:\(\d+, ?\d+\)\s+\d\S*\s+){2}/;

/** Reads a text, and names its form if it is refused for being in another. */
export function namingForm<Result>(source: Source, read: () => Result): Result {
  const head = sample(source.text, { start: 0, end: Infinity });
  // The triples under such a title would pass for a matrix with three columns.
  const stray = /MatrixMarket|%\s*Field:/i.exec(head);
  if (stray) {
    const advice = 'such a file must start with %%MatrixMarket';
    throw source.error(stray.index, 'part of a MatrixMarket header is found', advice);
  }
  const result = attempt(ParseError, read);
  const isRefused = result instanceof ParseError;
  if (!isRefused && !WOULD_PASS.test(head)) return result;
  const code = head.replace(/^ *(?:[#%]|\/\/).*/gm, (comment) => '#'.padEnd(comment.length));
  for (const [signature, name, cause] of OTHER_FORMS) {
    const advice = cause
      ? 'the rows of a linear code have entries in a field or in R'
      : 'give the entries alone, a whole row on each line, or use MatrixMarket';
    if (signature.test(code))
      throw source.error(code.search(signature), `${name} is not supported`, advice, {
        code: cause,
      });
  }
  if (isRefused) throw result;
  return result;
}
