// What a user takes from a result: its files, a methods paragraph, and the curl line that repeats it.
import { fieldsOf } from "../jobs/start.js";
import { address, get } from "../service/api.js";
import { commandBlock, jobCommand } from "../service/curl.js";
import { card, fill, h } from "../ui/dom.js";
import { attempt, errorNotice } from "../ui/notices.js";
import { finest } from "./division.js";
import { figuresOf, figureTitles } from "./figure.js";
import { saveFile } from "./saving.js";

/** @import { Job, Network } from "../types.js" */
/** @import { Division } from "./division.js" */

/** @typedef {[label: string, fileName: string, url: () => URL]} Download */

/**
 * @param {Job} job
 * @param {Network} network
 * @param {() => Record<string, unknown>} [figureQuery] How the figures are drawn just now.
 * @param {Division} [division] The one that is shown.
 */
export function takeaways(job, network, figureQuery = () => ({}), division = finest) {
  const errors = h("div");
  const rows = Object.entries(downloadsOf(job, figureQuery, division)).map(([title, downloads]) => downloads.length > 0 &&
    h("div", { class: "stack tight", role: "group", "aria-label": title },
      h("h3", { class: "hint" }, title),
      h("div", { class: "row" }, downloads.map(([label, fileName, url]) =>
        h("button", { type: "button", onclick: attempt(errors, () => saveFile(network, fileName, url())) }, label)))));
  return h("div", { class: "columns" },
    card("Downloads", h("div", { class: "downloads" }, rows), errors),
    card("Methods, for a paper",
      h("div", { class: "prose" }, copyable(get(`jobs/${job.id}/methods`, { count: division.count })
        .then(({ paragraph, references }) => `${paragraph}\n\n${references.join("\n")}`))),
      curlLine(job)));
}

/**
 * It is made when first opened, since a prediction's line needs all its pairs.
 * @param {Job} job
 */
function curlLine(job) {
  const details = h("details", {}, h("summary", {}, "The same with curl"));
  const show = () => details.append(copyable(fieldsOf(job).then((fields) => jobCommand(job, fields))));
  details.addEventListener("toggle", show, { once: true });
  return details;
}

/** @param {Promise<string>} text */
function copyable(text) {
  const box = h("div");
  text.then((ready) => fill(box, commandBlock(ready)), (error) => fill(box, errorNotice(error)));
  return box;
}

/**
 * @param {Job} job
 * @param {() => Record<string, unknown>} figureQuery
 * @param {Division} division
 * @returns {Record<string, Download[]>}
 */
function downloadsOf(job, figureQuery, division) {
  /** @type {(path: string, query?: Record<string, string>) => () => URL} */
  const part = (path, query) => () => address(`jobs/${job.id}/${path}`, query);
  /** @type {(path: string, query?: Record<string, string>) => () => URL} */
  const asShown = (path, query) => () => address(`jobs/${job.id}/${path}`, { ...query, ...division.query });
  /** @type {(condition: unknown, downloads: Download[]) => Download[]} */
  const when = (condition, downloads) => condition ? downloads : [];
  /** @type {(path: string, formats: string[], query?: object) => Download[]} */
  const inFormats = (path, formats, query) => formats.map((label) => {
    const format = label.toLowerCase();
    return [label, `${path.split("/").at(-1)}.${format}`, () => address(path, { format, ...query })];
  });
  const partition = `jobs/${job.id}/partition`;
  // The partition has every level anyway, and takes only the choice of communities.
  const [added, own] = division.isOfCommunities ? [division.query, "community"] : [{}, "groups"];
  return {
    "The lists, as CSV": when(job.kind === "predict", ["Missing", "Doubtful", "Pairs"].map((label) =>
      [label, `${label.toLowerCase()}.csv`, part("links", { list: label.toLowerCase(), format: "csv" })])),
    [`Each node’s ${own}${job.kind === "sample" ? " and certainty" : ""}`]: when(job.kind !== "compare", [
      ...inFormats(partition, ["CSV", "JSON"], { ...added, attributes: true, certainty: job.kind === "sample" }),
      ["Hubs and brokers", "nodes.csv", asShown("nodes", { format: "csv" })],
    ]),
    [`The network with its ${division.nouns}, for Cytoscape or Gephi`]: when(job.kind !== "compare", inFormats(partition, ["GraphML", "GEXF"], added)),
    [`The ${division.nouns}, as CSV`]: when(job.kind !== "compare", [
      ["Descriptions", `${division.nouns}.csv`, asShown("groups", { format: "csv" })],
      ["Edges between them", "blocks.csv", asShown("blocks", { format: "csv" })],
      ["Against attributes", "attributes.csv", asShown("attributes", { format: "csv" })],
    ]),
    "Figures, as SVG": figuresOf[job.kind].map((name) =>
      [figureTitles[name], `${name}.svg`, () => address(`jobs/${job.id}/figures/${name}.svg`, figureQuery())]),
    "The posterior, as CSV": when(job.kind === "sample", [
      ["Marginals", "marginals.csv", asShown("marginals", { format: "csv", errors: "true" })],
      ["Edge marginals", "edge-marginals.csv", part("edge-marginals", { format: "csv", errors: "true" })],
      ["Trace", "trace.csv", part("trace", { format: "csv" })],
    ]),
    "The numbers, as JSON": [
      ["Result", "result.json", part("result")],
      ...when(job.kind !== "compare", [["Edge counts", "blocks.json", asShown("blocks")]]),
      ...when(job.options.keepSamples, [["Draws", "samples.ndjson", part("samples")]]),
    ],
    "The network as it was read": inFormats(`networks/${job.networkId}/edges`, ["CSV", "GraphML", "JSON"]),
  };
}
