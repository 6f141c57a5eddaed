import type { AnyCode } from '@chainring/gray-map/codes';
import type { Context } from './context.js';
import { timed } from './progress.js';

/** The minimum distance under the flags of a run. */
export async function measure(context: Context, code: AnyCode) {
  const { minimumDistance } = await import('@chainring/gray-map/distance');
  const result = await minimumDistance(
    code,
    context.runOptions((now) => timed(now, `${now.lower} ≤ d ≤ ${now.upper}`)),
  );
  if (!result.finished) context.leaveUnfinished();
  return result;
}
