// Shows how a file would be read, and lets the user correct that before anything is stored.
import { get, upload } from "../service/api.js";
import { commandBlock, uploadCommand } from "../service/curl.js";
import { card, fill, h, heading, table } from "../ui/dom.js";
import { field } from "../ui/fields.js";
import { attempt, errorNotice } from "../ui/notices.js";
import { rounding } from "../ui/words.js";
import { keepReading, keptReading } from "./kept-reading.js";
import { networkFacts } from "./network-facts.js";
import { readingForm } from "./reading-form.js";

/** @import { Preview, Route } from "../types.js" */

const edgesShown = 5;

/**
 * @param {File} file
 * @param {File} [nodes]
 */
export function startReading(file, nodes) {
  keepReading({ file, nodes, query: {} });
  location.hash = "#/reading";
}

/** @param {Route} route */
export async function readingView(route) {
  const { signal } = route;
  // The kept file belongs to a key, and any request settles which key is signed in.
  await get("networks", { limit: 1 });
  const kept = await keptReading();
  if (!kept) {
    location.replace("#/");
    return h("div");
  }

  const { file } = kept;
  const form = await readingForm();
  form.choose(kept.query);
  const query = () => ({ name: file.name, ...form.query() });
  const nodesPicker = h("input", { type: "file" });
  if (kept.nodes) nodesPicker.files = fileList(kept.nodes);
  const nodes = () => nodesPicker.files?.[0];
  const reading = h("div", { class: "stack", "aria-live": "polite" }, h("p", {}, "Reading the file…"));
  const command = h("div");
  const errors = h("div");
  const store = attempt(errors, async () => {
    const network = await upload(file, query(), signal, nodes());
    keepReading({ file, nodes: nodes(), query: form.query(), networkId: network.id });
    location.hash = `#/networks/${network.id}`;
  });
  const accept = h("button", { type: "button", class: "primary", onclick: store }, "Use this network");

  let latest = new AbortController();
  const swap = () => {
    latest.abort();
    keepReading({ file: nodes() ?? file, nodes: file, query: {} });
    readingView(route).then(route.show, route.fail);
  };
  const roles = () => nodes() && h("p", { class: "hint" }, `${file.name} is read as the network, and ${nodes()?.name} as its table of nodes. `,
    h("button", { type: "button", class: "plain", onclick: swap }, "Swap them"));
  const refresh = async () => {
    latest.abort();
    const request = latest = new AbortController();
    accept.disabled = true;
    keepReading({ file, nodes: nodes(), query: form.query() });
    reading.ariaBusy = "true";
    fill(command, commandBlock(uploadCommand(file, query(), nodes())));
    try {
      /** @type {Preview} */
      const preview = await upload(file, { ...query(), preview: true }, AbortSignal.any([signal, request.signal]), nodes());
      fill(reading, roles(), networkFacts(preview, choose), firstEdges(preview), alternatives(preview, choose));
      form.offerColumns(preview);
      form.offerNodeColumns(preview);
      accept.disabled = false;
    } catch (error) {
      if (request.signal.aborted) return;
      const wayOut = h("p", {}, "Correct the reading below, or ", h("a", { href: "#/" }, "start again with another file"), ".");
      fill(reading, roles(), errorNotice(error), wayOut);
      form.offerEverything();
    }
    reading.ariaBusy = null;
  };
  const choose = (/** @type {Record<string, string>} */ alternative) => {
    form.choose(alternative);
    return refresh();
  };
  form.element.addEventListener("change", refresh);
  form.nodeFields.addEventListener("change", refresh);
  nodesPicker.addEventListener("change", () => {
    form.nodeFields.reset();
    refresh();
  });
  refresh();

  return h("div", { class: "stack narrow" },
    heading(file.name),
    card("How it was read", reading),
    card("Correct the reading", form.element),
    card("What you know of the nodes",
      field("Table of nodes", nodesPicker, "Optional: a row for each node, with its label and attributes"), form.nodeFields),
    errors,
    h("div", { class: "row" }, accept, h("a", { class: "button", href: "#/" }, "Choose another file")),
    h("details", {}, h("summary", {}, "The same with curl"), h("div", { class: "card" }, command)));
}

/** @param {File} file */
function fileList(file) {
  const transfer = new DataTransfer();
  transfer.items.add(file);
  return transfer.files;
}

/** @param {Preview} preview */
function firstEdges({ firstEdges: edges, firstWeights: weights, directed }) {
  const write = rounding(weights ?? []);
  const rows = edges.slice(0, edgesShown).map((ends, edge) => weights ? [...ends, write(weights[edge])] : ends);
  return edges.length > 0 && h("div", { class: "stack tight edges" },
    h("h3", {}, "First edges"),
    table("First edges", [...directed ? ["From", "To"] : ["Between", "And"], ...weights ? ["Weight"] : []], rows));
}

/**
 * @param {Preview} preview
 * @param {(query: Record<string, string>) => void} choose
 */
function alternatives({ alternatives: readings }, choose) {
  return readings.length > 0 && h("div", { class: "stack tight" },
    h("h3", {}, "Or read it another way"),
    h("div", { class: "tiles" }, readings.map(({ description, query }) =>
      h("button", { type: "button", onclick: () => choose(query) }, description))));
}
