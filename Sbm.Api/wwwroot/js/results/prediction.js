// The result of a prediction: how far to trust it, its lists, and a way to ask about other pairs.
import { runAgain } from "../jobs/start.js";
import { get } from "../service/api.js";
import { card, facts, fill, h, table } from "../ui/dom.js";
import { field } from "../ui/fields.js";
import { attempt } from "../ui/notices.js";
import { count, fold, number } from "../ui/words.js";
import { resultWarnings } from "./cures.js";
import { explorer } from "./explorer.js";
import { GroupNames } from "./group-names.js";
import { readPairs } from "./pairs.js";
import { ResultData } from "./result-data.js";
import { takeaways } from "./takeaways.js";

/** @import { Job, Network, Result } from "../types.js" */

/** @typedef {{source: string, target: string, score: number, present: boolean}} Link */

/**
 * @typedef {{auc: number, aucStandardError: number, betterThanChance: boolean, hiddenEdges: number,
 *   signals: {name: string, aucAlone: number, aucAdded: number}[]}} Validation
 */

const rowsAtOnce = 15;

/** @type {Record<string, string>} */
const signalNames = {
  "block-model": "The groups of the two nodes",
  "degrees": "Their numbers of edges",
  "shared-neighbours": "Neighbours that they share",
  "three-step-paths": "Paths of three steps",
  "distance": "The distance between them",
  "surroundings": "How busy and close-knit their neighbours are",
  "reciprocity": "An edge the other way",
};

/**
 * @param {Job} job
 * @param {Network} network
 * @param {URLSearchParams} query
 */
export async function predictionSections(job, network, query) {
  /** @type {(list: string) => Promise<Link[]>} */
  const load = async (list) => (await get(`jobs/${job.id}/links`, { list })).links;
  /** @type {[Result & {validation?: Validation}, GroupNames, Link[], Link[], Link[]]} */
  const [result, names, missing, doubtful, pairs] =
    await Promise.all([get(`jobs/${job.id}/result`), GroupNames.of(job.id), load("missing"), load("doubtful"), load("pairs")]);
  const { headline, summary, validation, warnings } = result;
  const data = new ResultData(job, network, result, names);
  const lists = h("div", { class: "columns" },
    linkCard("Likeliest missing edges", missing, network),
    linkCard("Most doubtful edges", doubtful, network));
  const isUseless = validation?.betterThanChance === false;
  return {
    title: headline,
    sections: [
      h("p", { class: "lead" }, summary),
      resultWarnings(warnings, job, network),
      pairs.length > 0 && linkCard("Your pairs", pairs, network, { saysIfPresent: true }),
      isUseless ? h("details", {}, h("summary", {}, "Show the lists anyway"), lists) : lists,
      h("p", { class: "hint" },
        "A score of 20 means that the odds of an edge are 20 times those at an average absent pair. It is not a probability. ",
        "An edge that the network has is scored as if it had been left out."),
      h("div", { class: "columns" }, validation && signalCard(validation), pairForm(data, missing[0])),
      await groupsOnRequest(data, query),
    ],
  };
}

/**
 * The view of the groups ends with the downloads too, so it takes their place.
 * @param {ResultData} data
 * @param {URLSearchParams} query
 */
async function groupsOnRequest(data, query) {
  const [box, errors] = [h("div", { class: "stack" }), h("div")];
  const show = async () => fill(box, (await explorer(data, query)).sections);
  const button = h("button", { type: "button", onclick: attempt(errors, show) }, "Show the groups behind these scores");
  if (query.has("figure")) await show();
  else fill(box, h("p", {}, button), errors, takeaways(data.job, data.network));
  return box;
}

/** @param {number} score */
const scoreText = (score) => score.toLocaleString("en", { maximumSignificantDigits: 3 });

/**
 * @param {string} title
 * @param {Link[]} links
 * @param {Network} network
 */
function linkCard(title, links, network, { saysIfPresent = false } = {}) {
  const ends = network.directed ? ["From", "To"] : ["Between", "And"];
  const columns = ["Row", ...ends, "Score", ...(saysIfPresent ? ["In the network"] : [])];
  const rows = links.map(({ source, target, score, present }, index) =>
    [number(index + 1), source, target, scoreText(score), present ? "yes" : "no"].slice(0, columns.length));
  const search = h("input", { type: "search", placeholder: "Find a node", "aria-label": `Find a node in: ${title}` });
  const body = h("div", { class: "stack tight links" });

  /** @param {number} most */
  const show = (most) => {
    const wanted = fold(search.value);
    /** @param {(name: string) => boolean} matches */
    const rowsWith = (matches) => rows.filter(([, source, target]) => matches(fold(source)) || matches(fold(target)));
    const exact = rowsWith((name) => name === wanted);
    const found = exact.length > 0 ? exact : rowsWith((name) => name.includes(wanted));
    const more = h("button", { type: "button", class: "plain", onclick: () => show(4 * most) },
      `Show more of the ${count(found.length, "pair")}`);
    fill(body,
      found.length > 0 ? table(title, columns, found.slice(0, most)) : h("p", { class: "hint" }, "There are none."),
      found.length > most && h("div", { class: "row" }, more));
  };
  search.addEventListener("input", () => show(rowsAtOnce));
  show(rowsAtOnce);
  return card(title, rows.length > rowsAtOnce && search, body);
}

/** @param {Validation} validation */
function signalCard({ auc, aucStandardError, hiddenEdges, signals }) {
  const rows = signals.map(({ name, aucAlone, aucAdded }) =>
    [signalNames[name] ?? name, number(aucAlone, 3), number(Math.round(1000 * aucAdded) / 1000 || 0, 3)]);
  return card("What the scores rest on",
    facts({
      "AUC, where guessing gives 0.5": `${number(auc, 3)} ± ${number(aucStandardError, 3)}`,
      "Hidden edges": number(hiddenEdges),
    }),
    table("Signals", ["Signal", "AUC alone", "Adds to the rest"], rows));
}

/**
 * The job runs again with the same seed, so the new scores are on the scale of these.
 * @param {ResultData} data
 * @param {Link} [example]
 */
function pairForm(data, example) {
  const errors = h("div");
  const text = h("textarea", { rows: 4, required: true, placeholder: example && `${example.source}, ${example.target}` });
  const submit = attempt(errors, async () => runAgain(data.job, { pairs: readPairs(text.value, (await data.partition()).nodes) }));
  return card("Ask about other pairs",
    h("form", { class: "stack tight", onsubmit: submit },
      field("Pairs", text, "One pair on each line, with a comma between the names, or two columns pasted from a spreadsheet"),
      errors,
      h("div", { class: "row" }, h("button", {}, "Score these pairs"))));
}
