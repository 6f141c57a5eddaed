import { checkLimit } from '@chainring/finite-fields/internal';

const MAX_INPUT_SIZE = 2 ** 26;
export const MAX_NESTING = 200;
const TOO_DEEP = `the nesting of brackets is limited to ${MAX_NESTING}`;
export const MAX_GENERATORS = 10_000;

/** Refuses more than 64 MiB, counted in the bytes of a file or the characters of a text. */
export function checkInputSize(size: number, what = 'the input'): void {
  const message = `${what} is larger than the limit of ${MAX_INPUT_SIZE / 2 ** 20} MiB`;
  checkLimit('size of the input', size, MAX_INPUT_SIZE, message);
}

export function checkNesting(depth: number): void {
  checkLimit('nesting of brackets', depth, MAX_NESTING, TOO_DEEP);
}
