// The first view: drop a file, or pick a sample.
import { send, upload } from "../service/api.js";
import { fill, h, heading } from "../ui/dom.js";
import { attempt, errorNotice } from "../ui/notices.js";
import { startReading } from "./reading-view.js";

/** @import { Route } from "../types.js" */

const samples = [
  { file: "lesmis.csv", name: "Les Misérables", about: "77 characters who share scenes", credit: "Knuth, 1993" },
  { file: "football.csv", name: "College football", about: "A season’s games among 115 teams", credit: "Girvan and Newman, 2002" },
  { file: "celegansneural.csv", name: "C. elegans", about: "Directed links among 297 neurons", credit: "White and others, 1986" },
  { file: "karate.csv", name: "Karate club", about: "Friendships among 34 members", credit: "Zachary, 1977" },
  { file: "office.csv", name: "Office e-mails", about: "Dated: four teams over two years", credit: "Simulated" },
  { file: "stocks.csv", name: "Stock returns", about: "Weighted: correlations of 48 stocks", credit: "Simulated" },
  { file: "pollination.csv", name: "Pollination", about: "Two-mode: 75 plants and insects", credit: "Simulated" },
];

/** @param {Route} route */
export async function homeView({ signal }) {
  const errors = h("div");
  return h("div", { class: "stack narrow" },
    h("div", { class: "stack tight welcome" },
      heading("Find the groups in your network"),
      h("p", { class: "lead" }, "Sbm fits a nested stochastic block model. It finds how many groups there are and how they nest, says how sure it is, and finds none in noise.")),
    dropZone(signal),
    h("h2", {}, "Or try a sample"),
    h("div", { class: "tiles" }, samples.map((sample) =>
      h("button", { type: "button", onclick: attempt(errors, () => addSample(sample, signal)) },
        sample.name, h("small", {}, sample.about), h("small", {}, sample.credit)))),
    errors);
}

/**
 * @param {{file: string, name: string}} sample
 * @param {AbortSignal} signal
 */
async function addSample({ file, name }, signal) {
  const content = await (await send(new URL(`samples/${file}`, document.baseURI))).blob();
  const network = await upload(new File([content], file), { name }, signal);
  location.hash = `#/networks/${network.id}`;
}

/** @param {AbortSignal} signal */
function dropZone(signal) {
  const errors = h("div");
  const picker = h("input", { type: "file", multiple: true, hidden: true, onchange: () => take(picker.files, errors) });
  const zone = h("div", { class: "card stack drop" },
    h("h2", {}, "Drop a network file here"),
    h("button", { type: "button", class: "primary", onclick: () => picker.click() }, "Choose a file"),
    h("p", { class: "hint" }, "Edge lists, CSV, Excel, matrices, Parquet, GraphML, GML, GEXF, Pajek, DOT, JSON and more, zipped or not"),
    errors,
    picker);

  // The whole window takes the file, since a near miss would make the browser open it.
  addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  }, { signal });
  addEventListener("dragleave", () => zone.classList.remove("over"), { signal });
  addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    take(event.dataTransfer?.files, errors);
  }, { signal });
  return zone;
}

/**
 * Of two files, the table of nodes is the one named so, or else the smaller. The next view says which, and can swap them.
 * @param {FileList | null | undefined} files
 * @param {HTMLElement} errors
 */
function take(files, errors) {
  const namesNodes = (/** @type {File} */ { name }) => Number(/node|vertex|vertices|attribute/i.test(name) && !/edge|link/i.test(name));
  const [network, nodes, ...others] = [...files ?? []].sort((left, right) => namesNodes(left) - namesNodes(right) || right.size - left.size);
  if (others.length > 0) fill(errors, errorNotice("Those are too many files. Give one network, with at most one table of its nodes."));
  else if (network) startReading(network, nodes);
}
