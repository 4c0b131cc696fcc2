// The result of a fit or a sample.
import { startJob } from "../jobs/start.js";
import { usualPrecision } from "../jobs/precision.js";
import { modelOf } from "../jobs/uses.js";
import { get } from "../service/api.js";
import { h } from "../ui/dom.js";
import { attempt } from "../ui/notices.js";
import { resultWarnings } from "./cures.js";
import { exactness } from "./exactness.js";
import { explorer } from "./explorer.js";
import { GroupNames } from "./group-names.js";
import { whyNoGroups } from "./no-groups.js";
import { periodsCard } from "./periods.js";
import { ResultData } from "./result-data.js";

/** @import { Job, Network, Result } from "../types.js" */
/** @import { Child } from "../ui/dom.js" */

/** The box on precision says the first in plainer words. The second concerns an estimate that this view does not show. */
const toldElsewhere = ["not-converged", "bethe-outside-bounds"];

/**
 * @param {Job} job
 * @param {Network} network
 * @param {URLSearchParams} query
 */
export async function resultSections(job, network, query) {
  /** @type {[Result, GroupNames]} */
  const [result, names] = await Promise.all([get(`jobs/${job.id}/result`), GroupNames.of(job.id)]);
  const errors = h("div");
  const sample = attempt(errors, () =>
    startJob(network.id, "sample", { ...modelOf(job), model: result.model, precision: usualPrecision.sample }));
  const hasFound = result.hasStructure || result.leadsWithCommunities;
  const nextStep = hasFound && !result.posterior
    && h("button", { type: "button", class: "plain", onclick: sample }, "Sample to see how sure it is");
  // A search that was cut short has not shown that there are no groups.
  const isCutShort = result.warnings.some(({ code }) => code === "stopped-early");
  const { sections, divideInto } = await explorer(new ResultData(job, network, result, names), query);
  return {
    title: result.headline,
    sections: [
      summary(result, nextStep),
      errors,
      result.posterior && exactness(job, result.posterior),
      resultWarnings(result.warnings.filter(({ code }) => !toldElsewhere.includes(code)), job, network),
      !hasFound && !isCutShort && whyNoGroups(job, network, result, divideInto),
      result.periods && result.periods.count > 1 && await periodsCard(job, network),
      ...sections,
    ],
  };
}

/**
 * Its first lines tell of the periods, or of the communities if they lead, and the rest can then step back.
 * Otherwise a later line says why they do not.
 * @param {Result} result
 * @param {Child} nextStep
 */
function summary(result, nextStep) {
  const details = result.summary.split("\n");
  const periodCount = result.periods?.count ?? 1;
  const findings = details.splice(0, periodCount > 1 || result.leadsWithCommunities ? periodCount : details.length);
  return h("div", { class: "stack tight" },
    findings.map((line) => h("p", { class: "finding" }, line)),
    (details.length > 0 || nextStep) && h("p", { class: "lead small" }, details.join(" "), " ", nextStep));
}
