import type { AnyCode } from '@chainring/gray-map/codes';
import type { DistanceOptions, DistanceProgress } from '@chainring/gray-map/distance';
import type { Context } from './context.js';
import { timed } from './process/progress.js';

/** The minimum distance under the flags of a run. */
export async function measure(context: Context, code: AnyCode, options?: DistanceOptions) {
  const { minimumDistance } = await import('@chainring/gray-map/distance');
  const run = context.runOptions((now: DistanceProgress) =>
    timed(now, `${now.lower} ≤ d ≤ ${now.upper}`),
  );
  const result = await minimumDistance(code, { ...options, ...run });
  if (!result.finished) context.leaveUnfinished();
  return result;
}
