import { dual, hull, type RingCode } from '@chainring/hull';
import { codeCommand } from '../code-command.js';
import type { Flags } from '../flags/flags.js';
import { codeText } from '../print/code-text.js';
import { ringText, twistText } from '../print/notation.js';
import type { Fact } from '../print/page.js';

/** The parts that two commands share: each makes a code from a code. */
function derivation(name: string, derive: (code: RingCode) => RingCode) {
  const facts = (code: RingCode, flags: Flags): Fact[] => {
    const derived = derive(code);
    const { ring } = code;
    const remark = 'the rows of a linear code: for this twist the dual has another';
    const dimensions = `${derived.dimension} for the ${name}, ${code.dimension} for the code`;
    return [
      [name, codeText(derived, flags) + twistText(derived.ring.twist)],
      ring.twist !== derived.ring.twist && ['', remark],
      ['length', `${ring.length} over ${ringText(ring)}`],
      ['dimension', `${dimensions}, over ${ring.field.toString()}`],
    ];
  };
  return { name, derive, facts };
}

export const dualCommand = codeCommand({
  ...derivation('dual', dual),
  summary: 'the dual of a code',
  description:
    'Print the dual C⊥ of a code under the Euclidean inner product, or the Hermitian one.',
  examples: [
    'chainring dual --length 14 "x^3 + x + 1 + u"',
    'chainring dual --length 6 -k 3 "u*(x + 1)" "u^2" --format gap',
    'chainring dual --length 5 -m 2 -k 1 --twist a --hermitian "x^2 + x + a"',
    'chainring list lcd --length 6 --format json | chainring dual --input -',
  ],
});

export const hullCommand = codeCommand({
  ...derivation('hull', hull),
  summary: 'the hull of a code: its intersection with its dual',
  description: 'Print the hull C ∩ C⊥ of a code.',
  examples: [
    'chainring hull --length 14 "x^3 + x + 1 + u"',
    'chainring hull --length 14 "x^3 + x + 1" --format json | chainring distance --input -',
  ],
});
