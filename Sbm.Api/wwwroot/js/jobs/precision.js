// How exact the page asks probabilities to be, as a standard error. Half the error takes about four times as long.

/** @import { Job } from "../types.js" */

/** A comparison samples three models, and needs no single node's probability. */
export const usualPrecision = { sample: 0.05, compare: 0.1 };

/** The fields that fix the chains. A precision cannot go with any of them. */
export const lengthFields = ["chains", "samples", "burnIn", "thin"];

/** The service accepts none finer. */
const finest = 0.005;

/**
 * The fields that run a sample for longer: to its precision if it was cut short, and otherwise to a finer one.
 * @param {Job} job
 * @param {number} reached The precision that it has.
 */
export function longerRun({ options }, reached) {
  const asked = typeof options.precision === "number" ? options.precision : null;
  const fellShort = asked !== null && reached > asked;
  const finer = Math.min(asked === null ? usualPrecision.sample : asked / 2, reached / 2);
  const precision = fellShort ? asked : Math.max(finest, Number(finer.toPrecision(2)));
  const unset = Object.fromEntries([...lengthFields, "beta", "keepSamples", "timeLimitSeconds"].map((name) => [name, null]));
  return { ...unset, precision };
}
