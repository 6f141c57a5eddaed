// What a search was for and how far its answer can be trusted, in words.
import type { Cell, SearchProgress, SearchResult } from '@chainring/gray-map/search';
import type { AnyFamily } from '../input/families.js';
import { describe } from '../print/family-kinds.js';
import { boundsText, filterSentence, listText, ringText, sizeText } from '../print/notation.js';
import type { Status } from '../process/progress.js';

export type Result = SearchResult<AnyFamily>;

/** More would not fit on the line of a progress bar. */
const MAX_BEST_SHOWN = 3;
/** A random search without a count has this many draws. */
export const ENDLESS = Number.MAX_SAFE_INTEGER;

function isEmpty({ family }: Result): boolean {
  return describe(family).size === 0n;
}

export function cellKey({ dimension, quantum }: Cell): string {
  if (!quantum) return `in dimension ${dimension}`;
  return `for k = ${quantum.dimension}${quantum.ebits > 0 ? ` and c = ${quantum.ebits}` : ''}`;
}

export function titleOf({ family, state: { search } }: Result, rankedBy: string): string {
  const { codes, origin = '' } = describe(family);
  const which = search.all ? 'The' : search.untilReached ? 'The first' : 'The best';
  return `${which} ${codes} over ${ringText(family.ring)}${origin}, by their ${rankedBy}.${filterSentence(search)}`;
}

/** Why a length has no row. */
export function absenceOf(result: Result): string {
  const { proven, state } = result;
  if (isEmpty(result)) return 'the family is empty';
  if (!proven) return 'no code was found';
  return filterSentence(state.search)
    ? 'no code passes the filters'
    : 'there is only the zero code';
}

function percentage({ covered, total }: Pick<Result, 'covered' | 'total'>): number {
  return total === 0n ? 100 : Number((1000n * covered) / total) / 10;
}

/** How far the searches of some families are. */
export function searchStatus(families: readonly AnyFamily[]) {
  return (all: readonly SearchProgress[]): Status => {
    const at = Math.max(
      0,
      all.findIndex(({ covered, total }) => covered < total),
    );
    const progress = all[at];
    const isDrawn =
      describe(families[at]).kind === 'invariant' || progress.total === BigInt(ENDLESS);
    const [best, unproven] = [
      all.flatMap((each) => each.best),
      all.flatMap((each) => each.unproven ?? []),
    ];
    const shown = progress.best
      .slice(-MAX_BEST_SHOWN)
      .map((each) => `${each.distance} ${cellKey(each)}`);
    const parts = [
      isDrawn
        ? `${all.reduce((sum, { covered }) => sum + covered, 0n)} draws`
        : `${percentage(progress).toFixed(1)}% of length ${families[at].ring.length}`,
      unproven.length > 0 && `proving d = ${boundsText(unproven[0])}`,
      isDrawn && all.length > 1
        ? `codes in ${best.length} cells`
        : shown.length > 0 && `best d = ${shown.join(', ')}`,
      all.length === 1 && progress.group && `group ${progress.group}`,
    ];
    return [percentage(progress) / 100, parts.filter(Boolean).join(', ')];
  };
}

/** Whether a search with targets has reached one of them. */
export function hasReachedCell(results: readonly Result[]): boolean {
  return results.some(({ state, best }) => state.search.untilReached && best.length > 0);
}

/** What a search of G-invariant codes has not met. */
function missedCells(results: readonly Result[]): string[] {
  const [{ search }] = results.map(({ state }) => state);
  const missed = results.flatMap((result) => result.missed ?? []);
  if (search.untilReached) {
    const reached = results.flatMap(({ best }) => best).length;
    const open = results.flatMap(({ unproven }) => unproven).length;
    const candidates =
      open > 0 ? ` Proofs are unfinished for ${open} more ${open > 1 ? 'codes' : 'code'}.` : '';
    return [`Cells reached: ${reached}. Cells without a code: ${missed.length}.${candidates}`];
  }
  const isFiltered = search.limit !== undefined || search.minDistance > 1 || search.targets;
  if (missed.length === 0 || (isFiltered && results.some(({ best }) => best.length > 0))) return [];
  const dimensions = [...new Set(missed.map(({ dimension }) => dimension))];
  const where =
    search.quantum || results.length > 1
      ? `${missed.length} cells`
      : `dimension ${listText(dimensions)}`;
  return [`No code was met in ${where}, though there may be some.`];
}

/** What a stopped search has proven about its whole family. */
function familyBound({ family, bounds }: Result): string[] {
  if (bounds.length === 0) return [];
  const each = bounds.map((bound) => `${bound.upper} ${cellKey(bound)}`);
  return [
    `No code of this family of length ${family.ring.length} has a distance above ${each.join(', ')}.`,
  ];
}

/** @param stopCause What ended the searches that are not finished. */
export function verdictOf(results: readonly Result[], stopCause: string, meetsBounds: boolean) {
  const [{ search, shard }] = results.map(({ state }) => state);
  if (results.every(isEmpty)) {
    const which = results.length > 1 ? 'each' : 'the';
    return [`There are no ${describe(results[0].family).codes} here: ${which} family is empty.`];
  }
  if (results.every(({ proven }) => proven)) {
    const whole =
      results.length === 1 ? `the family of ${sizeText(results[0].total)}` : 'each family';
    const among = filterSentence(search) ? ' under the filters' : '';
    const hasNone = results.every(({ best }) => best.length === 0);
    const claim = search.all || hasNone ? '' : `, so each code is best in this family${among}`;
    return [`Proven: ${whole} is covered${claim}.`];
  }
  const unfinished = results.filter(({ finished }) => !finished);
  const reasons = [];
  if (search.random) {
    const { count, seed } = search.random;
    const until = search.limit
      ? ` until ${search.limit} ${search.limit > 1 ? 'pass' : 'passes'}`
      : '';
    const isCapped = until || results.some(({ covered, finished }) => finished && covered < count);
    const codes = count === ENDLESS ? 'codes' : `${isCapped ? 'at most ' : ''}${count} codes`;
    reasons.push(`the search is not exhaustive, but draws ${codes} with --seed ${seed}${until}`);
  }
  if (shard.count > 1)
    reasons.push(`this is only shard ${shard.index}/${shard.count}, for "chainring merge"`);
  if (unfinished.length > 0) {
    const [first, ...later] = unfinished;
    const rest = later.length > 0 ? `, and before ${later.length} more of the lengths` : '';
    const draws = results.reduce((sum, { covered }) => sum + covered, 0n);
    const done =
      search.random?.count === ENDLESS
        ? `after ${draws} draws${results.length > 1 ? '' : ` at length ${search.length}`}`
        : `at ${percentage(first)}% of length ${first.family.ring.length}${rest}`;
    reasons.push(`${stopCause} ${done}`);
  }
  const hasOpen = !hasReachedCell(results) && results.some(({ unproven }) => unproven.length > 0);
  return [
    `Not proven ${search.all ? 'complete' : 'best'}: ${reasons.join('; ')}.`,
    hasOpen
      ? 'A distance such as 12..16 is not proven: only its bounds are.'
      : `The distances are exact${meetsBounds ? '' : ', but a better code may exist'}.`,
    ...missedCells(results),
    ...unfinished.flatMap(familyBound),
    ...(results.some(({ suggestsRandom }) => suggestsRandom)
      ? ['The end is far off: --random COUNT is likely to find good codes sooner.']
      : []),
  ];
}
