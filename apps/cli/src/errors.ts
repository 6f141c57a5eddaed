import { getSystemErrorMap } from 'node:util';
import { ChainringError, InputError, LimitError, ParseError } from '@chainring/hull';
import { CommanderError } from 'commander';

/** A fault in the command line or in a file that it names. The message is complete. */
export class UsageError extends Error {
  /** Flags that settle it. A reader serves many commands, so only those of this one are shown. */
  readonly remedies: readonly string[];

  constructor(message: string, remedies: readonly string[] = []) {
    super(message);
    this.remedies = remedies;
  }
}

/** The flag behind each argument or limit of the libraries, unless it has the same name. */
const FLAGS: Partial<Record<string, string>> = {
  word: '--codeword',
  dimensions: '--dimension',
  // The map may have come from --weight.
  grayMap: '',
  'the order of a group': '--group',
  'the number of shards': '--shard',
  'the number of random codes': '--random',
  'the degree of the modulus': '--modulus',
  'the power of 2 in the length': '--length',
  'the length for factors and single codes': '--length',
  'the length for a search': '--length',
};

/** The ways past each limit on work. */
const REMEDIES: Partial<Record<string, string>> = {
  'years of work': 'to start anyway, give --timeout SECONDS',
  'codes in a search': 'the flags are --random COUNT, --timeout SECONDS and --checkpoint FILE',
  'MiB of counts by hull dimension': 'leave out --by, or give a smaller --length',
};

function hasAll(flagNames: readonly string[], advice: string): boolean {
  return (advice.match(/(?<![\w-])--?[a-z][a-z-]*/g) ?? []).every((flag) =>
    flagNames.includes(flag),
  );
}

/** The one message for bad input, or undefined if the error is of another kind. */
export function describeRefusal(error: unknown, flagNames: readonly string[]): string | undefined {
  if (error instanceof UsageError) {
    const own = error.remedies.filter(
      (each) => each.startsWith('chainring') || hasAll(flagNames, each),
    );
    return own.length > 0
      ? error.message.replace(/$/m, ` (use ${own.join(', or ')})`)
      : error.message;
  }
  if (error instanceof CommanderError) {
    return error.message.replace(/^error: /, '').replace('\n', ' ');
  }
  if (!(error instanceof ChainringError)) return undefined;
  const subject =
    error instanceof InputError ? error.argument : error instanceof LimitError ? error.limit : '';
  const sameName = `${subject.length > 1 ? '--' : '-'}${subject.replace(/[A-Z]/g, '-$&')}`;
  const [flag, remedy] = [FLAGS[subject] ?? sameName.toLowerCase(), REMEDIES[subject]];
  if (remedy && hasAll(flagNames, remedy)) return `${error.message}; ${remedy}`;
  return flagNames.includes(flag) ? `${flag}: ${error.message}` : error.message;
}

const SETTLED_BY: Record<NonNullable<ParseError['code']>, string> = {
  m: '-m M',
  k: '-k K',
  modulus: '--modulus POLYNOMIAL',
  integers: '--integers bits, mod-2 or octal',
  labels: '--labels or --no-labels',
  coefficients: '--coefficients ROW',
  'check-matrix': '--check-matrix FILE',
  'ring-matrix': '--ring-matrix FILE',
  'quasi-cyclic': '--form quasi-cyclic with the polynomials',
  stabilizer: 'chainring quantum --stabilizer FILE',
};

/** A library's error about some text, with the flag, argument or file that held it. Any other stays as it is. */
export function errorIn(source: string, error: unknown): unknown {
  if (!(error instanceof ChainringError)) return error;
  const message = `${source}: ${error.message}`;
  if (!(error instanceof ParseError)) return new UsageError(message);
  const { code, lines } = error;
  const remedies = code ? [SETTLED_BY[code]] : [];
  if (lines) remedies.push(`--lines ${lines.join('..')} to take those rows as they stand`);
  return new UsageError(message, remedies);
}

/** Reads some text, and says in a syntax error which flag or argument held it. */
export function reading<Value>(source: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof ParseError ? errorIn(source, error) : error;
  }
}

/** What the operating system says about a failed call, such as `permission denied`. */
export function systemReason(error: NodeJS.ErrnoException): string {
  return getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
}

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}
