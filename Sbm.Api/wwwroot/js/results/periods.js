// The timeline of a job that used times, with those who moved.
import { address, get } from "../service/api.js";
import { card, h } from "../ui/dom.js";
import { attempt } from "../ui/notices.js";
import { loadFigure } from "./figure.js";
import { moverTable } from "./movers.js";
import { saveFile, savePng } from "./saving.js";

/** @import { Job, Mover, Network } from "../types.js" */

/**
 * @param {Job} job
 * @param {Network} network
 */
export async function periodsCard(job, network) {
  /** @type {[Element, {changes: {at: string | number, movers: Mover[]}[]}]} */
  const [figure, { changes }] = await Promise.all([loadFigure(job, "timeline"), get(`jobs/${job.id}/periods`)]);
  const errors = h("div");
  const timeline = address(`jobs/${job.id}/figures/timeline.svg`);
  const table = address(`jobs/${job.id}/periods`, { format: "csv" });
  /** @type {(label: string, save: () => Promise<unknown>) => HTMLElement} */
  const button = (label, save) => h("button", { type: "button", onclick: attempt(errors, save) }, label);
  return card("What changed, and when",
    h("div", { class: "figure" }, figure),
    changes.map(({ at, movers }) => moverTable(`Who moved at ${at}`, movers)),
    h("div", { class: "row" },
      button("Save the timeline as SVG", () => saveFile(network, "timeline.svg", timeline)),
      button("Save the timeline as PNG", () => savePng(network, "timeline.png", timeline)),
      button("Save each period's communities", () => saveFile(network, "periods.csv", table))),
    errors);
}
