// The ring that a script or a title declares, as in quo<P | u^3>, F4 + uF4 or u^3 = 0.
import { quote } from '@chainring/polynomials/internal';
import { degreeOfOrder, MATRIX_HEADER, type Declarations } from './declarations.js';

/** The field in `GF(4)[u]` or `GF(4)+uGF(4)`, and the terms after it. */
const BASE = /(?:GF\(([\d^]+)\)|Z_?(\d+))(?:\[u|((?:\+(?:\.{3}|\\.?dots|[uv][\w^*·()-]*))+))/g;
/** The relations of a quotient, as in `quo<P|u^3>`, `P.quotient(u^3)` or `GF(2)[u]/(u^3)`. */
const QUOTIENT =
  /(?:(?:quo|ideal)<[^|]*\||\.quo\w*\(|(?:QuotientRing|residue_ring)\(\w+,|Mod\([^,()]*u[^,()]*,|[\]A-Z]\/(?=[(<[Iu])|relations:=)(?:[(<[]|[\w.]*[Ii]deal[(<](?:[A-Z]\w*[,|])?)*([^;<>)\] \n]+)/g;
const EQUATION = /\b([uv]\^\w+[-+\w^]*)=([-+\w^]+)/g;

/** A mention of R. It has no k if the exponent is a letter, and `isExact` if it is no title. */
export interface RingMention {
  readonly k?: number;
  readonly offset: number;
  readonly isExact: boolean;
}

/** Each mention of a ring GF(2^m)[u]/⟨u^k⟩ beside a matrix. Any other ring in u or v is refused. */
export function ringsIn(declared: Declarations): RingMention[] {
  const tight = (text: string) =>
    text.replace(/ *([-+*^=|,/(<[]|:=) *|(?<=\bu(?:\^\d+)?) (?=G?F)/g, '$1');
  const texts = declared.lines.map(({ text }) => tight(text));
  const valueOf = (name: string) =>
    /^[xuv]$/.test(name)
      ? name
      : (texts.join('\n').match(`\\b${name}:?=([\\w^+*-]+)(?![<(.])\\b`)?.[1] ?? name);
  return declared.lines.flatMap(({ start: offset, code, text }, at) => {
    // A statement goes on after a line that ends in a bracket or a bar.
    const line = texts[at] + (/[|(<]$/.test(texts[at]) ? (texts.at(at + 1) ?? '') : '');
    const refuse = (ring: string) =>
      declared.doubt(
        offset,
        `${ring} is not supported`,
        'the ring must be GF(2^m)[u]/⟨u^k⟩, in which u^k = 0',
      );
    const powers: number[] = [];
    const relations = [
      ...[...line.matchAll(QUOTIENT)].flatMap((match) => match[1].split(',')),
      ...[...line.matchAll(EQUATION)].map(([all, left, right]) => (right === '0' ? left : all)),
    ];
    for (const written of relations) {
      const relation = written.replace(/^[a-z]\w*$|(?<=\^)[a-z]$/i, valueOf);
      const power = /^(?:u|[a-uw-z]\^(\w+))$/.exec(relation);
      if (power) powers.push(Number(power.at(1) ?? 1));
      // Any other relation is the modulus of the field or of a cyclic code, unless it defines u.
      else if (
        /^[-+*^(=\d]*[uv]\b|^[a-z]\^2[-+][1a-z]$/.test(relation) ||
        (/^[a-z]\^2\b/.test(relation) && /<u>|['"]u/.test(line))
      )
        refuse(`a ring with the relation ${quote(relation)}`);
    }
    for (const { 0: name, 1: order, 2: index, 3: terms = '' } of line.matchAll(BASE)) {
      const m = degreeOfOrder(order ?? index);
      if (terms.includes('v') || !Number.isInteger(m) || (name[0] === 'Z' && m > 1))
        refuse(`the ring ${quote(name)}`);
      const last = /u(?:\^(\d+|[a-z]))?[^+]*$/.exec(terms);
      if (last) powers.push(Number(last.at(1) ?? 1) + 1);
    }
    const isExact = /quo|ideal|relations/i.test(code) || MATRIX_HEADER.test(text);
    return powers.map((k) => ({ k: Number.isInteger(k) ? k : undefined, offset, isExact }));
  });
}

/** The k of the option, which overrules a title, or else the only one that the text has. */
export function nilpotencyIndex(declared: Declarations, mentions: RingMention[], given?: number) {
  const known = mentions.filter(({ k }) => k !== undefined);
  const k = given ?? (known.find(({ isExact }) => isExact) ?? known.at(0))?.k;
  const other =
    k === undefined
      ? mentions.at(0)
      : known.find((each) => each.k !== k && (each.isExact || given === undefined));
  if (!other) return k;
  const fault = `the file has ${other.k ? `k = ${other.k}` : 'no value for k'}`;
  const advice = given ? `k = ${given} was given` : 'give k to say which ring the entries are in';
  throw declared.source.error(other.offset, fault, advice, { code: 'k' });
}
