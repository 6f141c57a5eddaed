// How the kernel is to run one level, chosen by a model of its time. Costs are in nanoseconds of one
// core, fitted to the benchmark. They are constants, not measurements, so that every run takes
// the same steps and finds the same witness. An error in them affects only the speed.
import { binomial } from '../linear/binomials.js';
import type { Switches } from '../runtime/options.js';

/** The parameters of a tableau that the cost model uses. */
export interface Shape {
  readonly m: number;
  readonly rowCount: number;
  readonly redundancyCount: number;
  /** The 64-bit words in one plane of a row, with the tags. */
  readonly planeWords: number;
  /**
   * What is sought, if not one word of minimum weight: all low-weight words, or a coset leader. A
   * word of the coset is a sum of rows plus one more row, which `rowCount` and the levels leave
   * out.
   */
  readonly seeks?: 'every' | 'coset';
}

/** Switches for the ways to run a level; see `TUNING`. */
export type LevelTuning = Switches<'tables' | 'sieve' | 'looseBlocks' | 'sketches' | 'pencils'>;

/** See assembly/sieve.ts. */
interface Sieve {
  readonly blocks: number;
  /** How many of the blocks may hold one nonzero entry. */
  readonly looseBlocks: number;
  readonly keyBits: number;
}

/** See assembly/level.ts. */
export interface Layout extends Sieve {
  readonly headRows: number;
  readonly tailRows: number;
  readonly sketchPlanes: number;
  readonly sketchWords: number;
  readonly passes: number;
  /** The choices of the middle rows, which are the units of one pass. */
  readonly middles: number;
  /** The average time of one pass. */
  readonly passCost: number;
}

/** Numbers of units are capped here, where doubles are still exact. No run gets this far. */
export const MAX_UNITS = 2 ** 53;
export const MAX_KEY_BITS = 12;
/** Tables of this size stay in the cache, and take only milliseconds to fill. */
const MAX_TABLE_BYTES = 2 ** 21;
/** Loose blocks have many more buckets, which only larger tables fill. */
const MAX_LOOSE_TABLE_BYTES = 2 ** 23;
/** With fewer sums than this they never pay. */
const LONG_LEVEL = 1e8;

/** The choices of nonzero scalars for some rows: up to a common scalar, unless in a coset. */
function scalarChoices({ m, seeks }: Shape, rows: number): number {
  return (2 ** m - 1) ** (seeks === 'coset' ? rows : rows - 1);
}

/** The sums of `level` rows. */
export function levelWords(shape: Shape, level: number): number {
  return binomial(shape.rowCount, level) * scalarChoices(shape, level);
}

/** The smallest sketch in which few random words have a weight within the threshold. */
function chooseSketch(shape: Shape, threshold: number, keyBits: number, tuning: LevelTuning) {
  const allWords = Math.ceil(shape.redundancyCount / 64);
  if (tuning.sketches === true) return { sketchPlanes: 1, sketchWords: 1 };
  let best = { sketchPlanes: shape.m, sketchWords: allWords };
  for (let planes = 1; planes <= shape.m && tuning.sketches !== false; planes++) {
    // The weight on c columns is binomial. Its mean must be 3.2 deviations above the threshold.
    const chance = 1 - 2 ** -planes;
    const spread = 3.2 * Math.sqrt(chance * (1 - chance));
    const root = (spread + Math.sqrt(spread ** 2 + 4 * chance * (threshold + 0.5))) / (2 * chance);
    const columns = root ** 2 + keyBits / planes;
    const words = Math.ceil(columns / 64);
    if (columns <= shape.redundancyCount && planes * words < best.sketchPlanes * best.sketchWords) {
      best = { sketchPlanes: planes, sketchWords: words };
    }
  }
  return best;
}

/** The time to weigh the sum of two sketches of so many words. */
function costOfPair(sketchSize: number, hasHead: boolean): number {
  if (sketchSize === 1) return hasHead ? 0.42 : 1.4;
  return sketchSize === 2 ? 0.9 : (0.9 + 0.4 * sketchSize) * (hasHead ? 1 : 4);
}

/** A layout with its cost, unless its tables would be too large. */
export function costLayout(
  shape: Shape,
  level: number,
  threshold: number,
  { tableRows, blocks, looseBlocks, keyBits }: Sieve & { tableRows: number },
  tuning: LevelTuning,
): Layout | undefined {
  const { m, rowCount } = shape;
  const scalars = 2 ** m - 1;
  const headRows = tableRows >> 1;
  const tailRows = tableRows - headRows;
  const { sketchPlanes, sketchWords } = chooseSketch(shape, threshold, keyBits, tuning);
  const sketchSize = sketchPlanes * sketchWords;
  // Blocks differ in width by one column, and the narrow ones may not fill a key.
  const narrowBits = Math.min(keyBits, m * Math.floor(shape.redundancyCount / blocks));
  const wideShare = (shape.redundancyCount % blocks) / blocks;
  const buckets = 1 / (wideShare / 2 ** keyBits + (1 - wideShare) / 2 ** narrowBits);
  const spare = rowCount - level;
  const sums = (rows: number, room: number) => binomial(room + rows, rows) * scalars ** rows;
  const terms = tableRows > 0 ? rowCount * scalars : 0;
  const tableBytes = Math.max(terms, sums(tailRows, spare)) * (8 * sketchSize + 4);
  const pairCost = costOfPair(sketchSize, headRows > 0);
  const fits =
    Math.max(tableBytes, 4 * spare * 2 ** keyBits) <=
      (looseBlocks > 0 ? MAX_LOOSE_TABLE_BYTES : MAX_TABLE_BYTES) && terms ** tailRows < 2 ** 32;
  if (tableRows > 0 && !fits) return undefined;

  const middleRows = level - tableRows;
  const middles = binomial(rowCount - tableRows, middleRows) * scalarChoices(shape, middleRows);
  const rowCost =
    5 +
    m * shape.planeWords * (m > 1 ? 4 : 1.2) +
    (keyBits > 0 ? (m * shape.redundancyCount) / blocks : 0);
  const visits = headRows > 0 ? buckets : 1;
  const pairs = middles < Infinity ? levelWords(shape, level) / middles / buckets : 1;
  const busy = Math.min(visits, pairs);
  const middleCost =
    25 + 2 * rowCost + 1.5 * visits + 25 * busy + 3 * Math.sqrt(pairs * busy) + pairs * pairCost;
  const tablesCost =
    terms * (5 + rowCost) +
    (sums(headRows, spare) + sums(tailRows, spare)) * (10 + 2 * sketchSize) +
    spare * (20 + buckets);
  const passes = blocks + looseBlocks * keyBits;
  return {
    headRows,
    tailRows,
    blocks,
    looseBlocks,
    keyBits,
    passes,
    sketchPlanes,
    sketchWords,
    middles: Math.min(middles, MAX_UNITS),
    passCost: (tablesCost * blocks) / passes + middles * middleCost,
  };
}

/** The fastest way to see every sum of `level` rows with at most `threshold` further entries. */
export function chooseLayout(
  shape: Shape,
  level: number,
  threshold: number,
  tuning: LevelTuning,
): Layout {
  const mayBeLoose = shape.m === 1 && (tuning.looseBlocks ?? levelWords(shape, level) > LONG_LEVEL);
  const maxRows = tuning.tables === false ? 0 : Math.min(level - 1, 12);
  const forced = ({ tailRows, headRows, keyBits, looseBlocks }: Layout) =>
    (tuning.looseBlocks && looseBlocks > 0 ? 32 : 0) +
    (tuning.sieve && keyBits > 0 ? 16 : 0) +
    (tuning.tables ? headRows + tailRows : 0);
  const sieves: Sieve[] = [{ blocks: 1, looseBlocks: 0, keyBits: 0 }];
  if (threshold < shape.redundancyCount && tuning.sieve !== false) {
    for (const looseBlocks of mayBeLoose ? [0, (threshold + 1) >> 1] : [0]) {
      const blocks = threshold + 1 - looseBlocks;
      const maxBits = Math.min(shape.m * Math.ceil(shape.redundancyCount / blocks), MAX_KEY_BITS);
      for (let keyBits = 1; keyBits <= maxBits; keyBits++)
        sieves.push({ blocks, looseBlocks, keyBits });
    }
  }
  const layouts: Layout[] = [];
  for (let tableRows = 0; tableRows <= maxRows; tableRows++) {
    for (const { blocks, looseBlocks, keyBits } of tableRows > 0 ? sieves : sieves.slice(0, 1)) {
      const choice = { tableRows, blocks, looseBlocks, keyBits };
      const layout = costLayout(shape, level, threshold, choice, tuning);
      if (layout) layouts.push(layout);
    }
  }
  return layouts.reduce((best, layout) => {
    const cheaper = layout.passes * layout.passCost < best.passes * best.passCost;
    const lead = forced(layout) - forced(best);
    return lead > 0 || (lead === 0 && cheaper) ? layout : best;
  });
}
