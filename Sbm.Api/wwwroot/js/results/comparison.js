// The result of a comparison.
import { get } from "../service/api.js";
import { card, h, table } from "../ui/dom.js";
import { plain } from "../ui/terms.js";
import { bits, list, modelNames, number, rounded } from "../ui/words.js";
import { resultWarnings } from "./cures.js";
import { loadFigure } from "./figure.js";
import { takeaways } from "./takeaways.js";

/** @import { Comparison, Job, Network } from "../types.js" */

/**
 * @param {number | null} log10Odds
 * @param {number | null} spread Between independent runs.
 */
function odds(log10Odds, spread) {
  if (log10Odds === null) return "not estimated";
  return `${log10Odds === 0 ? "best" : number(log10Odds, 1)}${spread === null ? "" : ` (± ${number(spread, 1)})`}`;
}

/**
 * @param {Job} job
 * @param {Network} network
 */
export async function comparisonSections(job, network) {
  /** @type {Comparison} */
  const comparison = await get(`jobs/${job.id}/result`);
  const isCutShort = comparison.warnings.some(({ code }) => code === "stopped-early");
  const rows = comparison.models.map((row) => [
    h("a", { href: `#/jobs/${row.jobId}` }, modelNames[row.model]),
    bits(row.bits),
    ...isCutShort
      ? ["too early to tell", "too early to tell"]
      : [odds(row.log10OddsMdl, row.log10SpreadMdl), odds(row.log10OddsEvidence, row.log10SpreadEvidence)],
    ...row.weightCuts ? [list(row.weightCuts.map(rounded)) || "none"] : [],
  ]);
  const columns = ["Model", "Description length", "log₁₀ odds by length", "log₁₀ odds by evidence"];
  const figureQuery = () => ({ modelsInWords: true });
  return {
    title: comparison.headline,
    sections: [
      h("p", { class: "lead" }, plain(comparison.summary)),
      resultWarnings(comparison.warnings.filter(({ code }) => code !== "bethe-outside-bounds"), job, network),
      h("div", { class: "card figure" }, await loadFigure(job, "comparison", figureQuery())),
      card("Each model’s own groups", table("Models", job.options.useWeights ? [...columns, "Weights cut at"] : columns, rows)),
      takeaways(job, network, figureQuery),
    ],
  };
}
