// How exact a sample's probabilities are, what they mean, and the way to make them more so.
import { longerRun } from "../jobs/precision.js";
import { runAgain } from "../jobs/start.js";
import { h } from "../ui/dom.js";
import { actionRow } from "../ui/notices.js";
import { plain } from "../ui/terms.js";
import { count, number } from "../ui/words.js";

/** @import { Job, Posterior } from "../types.js" */

const outcomes = {
  "mixed": "Independent runs saw the same divisions, so these are the model’s probabilities.",
  "many-peaks": "Independent runs settled on different divisions. A probability then says how often runs agree: rely on what is near 100%.",
  "undecided": "The run was too short to tell whether independent runs agree, so take the probabilities as rough.",
};

/**
 * A standard error in percentage points.
 * @param {number} error
 */
export const points = (error) => number(100 * error, error < 0.0995 ? 1 : 0);

/**
 * @param {Job} job
 * @param {Posterior} posterior
 */
export function exactness(job, { draws, diagnostics: { converged, advice, outcome, chains, precision, precisionReached, precisionCoversNodes } }) {
  const asked = Number(job.options.precision);
  const goal = `the ± ${points(asked)} that was asked for`;
  const against = precisionReached
    ? `, within ${goal}`
    : precisionReached === false && `. It stopped before it had settled within ${goal}`;
  // An error falls with the square root of the work.
  const progress = precisionReached === false && precision !== null && precision > asked &&
    h("progress", { "aria-label": "Share of the work that the precision needs", value: (asked / precision) ** 2 });
  return h("section", { class: "card row apart", "aria-label": "Precision" },
    h("div", { class: "stack tight exactness" },
      h("p", {}, draws === 0 ? "It ended before its first draw, so there are no probabilities yet." : [
        precision !== null
          && `The probabilities of 99% of the ${precisionCoversNodes ? "nodes" : "linked pairs"} are exact to ± ${points(precision)} points${against || ""}. `,
        outcomes[outcome],
      ]),
      progress,
      draws > 0 && h("details", { class: "hint" },
        h("summary", {}, converged ? "It passes the strictest checks too" : "It does not pass the strictest checks"),
        chains !== null && h("p", {}, `${count(draws, "draw")} from ${count(chains, "independent run")}. ± is a standard error.`),
        h("p", {}, plain(advice)))),
    !job.parentId && actionRow([["Run longer", () => runAgain(job, longerRun(job, precision ?? Infinity))]]));
}
