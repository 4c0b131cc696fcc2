// The network beside networks that are drawn from its fit. It takes a moment, so it waits until it is asked for.
import { get } from "../service/api.js";
import { card, fill, h, table } from "../ui/dom.js";
import { attempt } from "../ui/notices.js";
import { number } from "../ui/words.js";

/** @import { Job } from "../types.js" */

/** @typedef {{name: string, observed: number, low: number, high: number, explained: boolean}} Statistic */

/** @type {Record<string, string>} */
const titles = { triangles: "Triangles", loops: "Self-loops", parallel: "Parallel edges", reciprocated: "Reciprocated edges" };

/** @param {Job} job */
export function checkCard(job) {
  const errors = h("div");
  const outcome = h("div", { class: "stack tight", tabindex: -1 },
    h("p", {}, "If it does, networks that are drawn from the fit have about as many triangles, self-loops and reciprocated edges as yours."),
    h("div", { class: "row" }, h("button", { type: "button", onclick: attempt(errors, show) }, "Check the model")));

  async function show() {
    /** @type {{summary: string, statistics: Statistic[]}} */
    const { summary, statistics } = await get(`jobs/${job.id}/check`);
    const rows = statistics.filter(({ high, observed }) => high + observed > 0).map(({ name, observed, low, high, explained }) =>
      [titles[name], number(observed), `${number(low)} to ${number(high)}`, explained ? "Yes" : "No"]);
    fill(outcome, h("p", {}, summary), rows.length > 0 && table("The check", ["Count", "Your network", "The draws", "Explained"], rows));
    outcome.focus();
  }

  return card("Does the model suit this network?", outcome, errors);
}
