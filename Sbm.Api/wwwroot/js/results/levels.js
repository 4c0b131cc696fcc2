/** @import { Result } from "../types.js" */

/**
 * The levels that tell something: all but a top of one group, or of one for each type.
 * @param {Result} result
 */
export function levelCount({ groupCounts, types }) {
  return Math.max(1, groupCounts.filter((groups) => groups > (types?.length ?? 1)).length);
}
