// The result of a comparison.
import { get } from "../service/api.js";
import { card, h, table } from "../ui/dom.js";
import { plain } from "../ui/terms.js";
import { bits, list, modelNames, number, rounding } from "../ui/words.js";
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
    ...row.weightCuts ? [list(row.weightCuts.map(rounding(row.weightCuts))) || "none"] : [],
  ]);
  const columns = ["Model", "Description length", "log₁₀ odds by length", "log₁₀ odds by evidence"];
  const figureQuery = () => ({ modelsInWords: true });
  return {
    title: comparison.headline,
    sections: [
      h("p", { class: "lead" }, plain(comparison.summary)),
      resultWarnings(comparison.warnings.filter(({ code }) => code !== "bethe-outside-bounds"), job, network),
      h("div", { class: "card stack tight" },
        h("div", { class: "figure comparison scroll", role: "region", "aria-label": "Odds", tabindex: 0 },
          await loadFigure(job, "comparison", { ...figureQuery(), title: false })),
        !isCutShort && h("p", { class: "hint" },
          "The longer its bar, the less likely a model is. The dashed line marks odds of 100 to 1, and whiskers show how much runs differ.")),
      card("Each model’s own groups", table("Models", job.options.useWeights ? [...columns, "Weights cut at"] : columns, rows)),
      takeaways(job, network, figureQuery),
    ],
  };
}
