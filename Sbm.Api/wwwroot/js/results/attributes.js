// What the user knows of the nodes, against the communities or groups.
import { card, h, table } from "../ui/dom.js";
import { number, rounding } from "../ui/words.js";

/** @import { Agreement, Group } from "../types.js" */
/** @import { Division } from "./division.js" */
/** @import { ResultData } from "./result-data.js" */

// A larger table cannot be taken in. The download has all of it.
const mostRows = 30;
const mostColumns = 14;

/** @param {Agreement} agreement */
const strength = (agreement) => agreement.isMeasurement ? agreement.varianceExplained ?? 0 : agreement.adjustedMutualInformation;

/**
 * @param {ResultData} data
 * @param {Division} division
 * @param {Group[]} groups
 * @param {Agreement[]} agreements
 * @param {(name: string) => void} colourBy
 * @param {HTMLElement} upload The control that adds a table of nodes.
 */
export function attributeCard(data, division, groups, agreements, colourBy, upload) {
  const rows = groups.slice(0, mostRows).map(({ group }) => ({ group, title: data.names.title(division, group) }));
  const entries = agreements.toSorted((left, right) => strength(right) - strength(left)).map((agreement, place) =>
    h("li", { class: "stack tight" },
      h("div", { class: "row" },
        h("h3", {}, agreement.name),
        h("button", { type: "button", class: "plain", onclick: () => colourBy(agreement.name) },
          `Colour the nodes by ${agreement.name}`)),
      h("p", {}, agreement.sentence),
      (agreement.isMeasurement || agreement.table) && h("details",
        { open: place === 0 && groups.length > 1 && (division.isOfCommunities || data.result.hasStructure) },
        h("summary", {}, `${agreement.name}, ${division.noun} by ${division.noun}`),
        agreement.isMeasurement ? summaryTable(agreement, division, rows) : classTable(agreement, division, rows),
        groups.length > mostRows
          && h("p", { class: "hint" }, `These are the ${mostRows} largest ${division.nouns}. The download has them all.`))));
  return card(`Do the ${division.nouns} match what you know?`, h("ul", { class: "stack", "aria-label": "Attributes" }, entries), upload);
}

/**
 * @param {Agreement} agreement
 * @param {Division} division
 * @param {{group: number, title: string}[]} rows
 */
function summaryTable({ name, summaries }, { noun, heading }, rows) {
  const summaryOf = new Map(summaries?.map((summary) => [summary.group, summary]));
  const rounded = rounding(rows.flatMap(({ group }) => summaryOf.get(group) ?? []).flatMap(({ minimum, maximum }) => [minimum, maximum]));
  return table(`${name} by ${noun}`, [heading, "Nodes", "Mean", "Least", "Median", "Greatest"], rows.flatMap(({ group, title }) => {
    const summary = summaryOf.get(group);
    return summary
      ? [[title, number(summary.count), ...[summary.mean, summary.minimum, summary.median, summary.maximum].map(rounded)]]
      : [];
  }));
}

/**
 * @param {Agreement} agreement
 * @param {Division} division
 * @param {{group: number, title: string}[]} rows
 */
function classTable({ name, table: cells, enriched }, { noun, heading }, rows) {
  /** @type {Map<string, number>} */
  const totals = new Map();
  cells?.forEach(({ value, count }) => totals.set(value, count + (totals.get(value) ?? 0)));
  const values = [...totals].sort(([, left], [, right]) => right - left).slice(0, mostColumns).map(([value]) => value);
  const counts = new Map(cells?.map(({ group, value, count }) => [`${group} ${value}`, count]));
  const marked = new Set(enriched.map(({ group, value }) => `${group} ${value}`));
  /** @param {string} key */
  const cell = (key) => counts.has(key) ? h(marked.has(key) ? "mark" : "span", {}, number(counts.get(key) ?? 0)) : "·";
  return h("div", { class: "stack tight" },
    table(`${name} by ${noun}`, [heading, ...values],
      rows.map(({ group, title }) => [title, ...values.map((value) => cell(`${group} ${value}`))])),
    h("p", { class: "hint" },
      "Numbers of nodes. Those that are marked are far more than chance would give.",
      totals.size > mostColumns && ` These are the ${mostColumns} commonest of ${number(totals.size)} values.`));
}
