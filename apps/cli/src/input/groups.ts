import { existsSync } from 'node:fs';
import { permutationGroup, type GroupInput } from '@chainring/hull';
import type { Context } from '../context.js';
import { UsageError } from '../errors.js';
import { fileName, parseFile } from './files.js';

/** No file hides a group that is written out. */
const NOTATION = /^(auto|[\d\s+*]+|\([^]*\)|[CDQSA]\d[\dCDQSAx:]*)$/;

/** The length and the generators in the text or the JSON that `chainring group` prints. */
function printedGroup(text: string): [number, GroupInput] | undefined {
  const [facts, ...others] = text.matchAll(
    / \[(\d+), \d+\] over .*\n(?:inner product.*\n)?group order +\d+\s*(?:permutations only.*\s*)?(?:generators([\s\d(),]+))?/g,
  );
  if (facts && others.length === 0)
    return [Number(facts[1]), facts.at(2)?.trim().replace(/\s+/g, ', ') ?? []];
  try {
    const { length, order, generators, scalars } = JSON.parse(text) as Record<string, unknown>;
    return order && !scalars ? [length as number, generators as GroupInput] : undefined;
  } catch {
    return undefined;
  }
}

/** The value of --group, or the group in the file that it names. */
export async function groupOf(context: Context): Promise<GroupInput | undefined> {
  const { group } = context.flags;
  if (group === undefined || NOTATION.test(group)) return group;
  if (!/^-$|[./]/.test(group) && !existsSync(group) && !context.inputs.has(group)) return group;
  return parseFile(context, group, (text) => {
    const printed = printedGroup(text);
    if (printed) return permutationGroup(...printed);
    throw new UsageError(
      `--group: ${fileName(group)} does not hold one group as "chainring group" prints it without --monomial, in text or json`,
    );
  });
}
