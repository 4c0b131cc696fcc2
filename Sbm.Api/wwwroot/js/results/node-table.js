// All nodes in a table that can be sorted by any column.
import { fill, h } from "../ui/dom.js";
import { errorNotice } from "../ui/notices.js";
import { number, percent } from "../ui/words.js";
import { finest, hasFinerGroups, none } from "./division.js";

/** @import { Child } from "../ui/dom.js" */
/** @import { Choose } from "./choices.js" */
/** @import { Division } from "./division.js" */
/** @import { ResultData } from "./result-data.js" */

/** @typedef {{title: string, values: (string | number | null)[], show?: (node: number) => Child}} Column */

const pageSize = 25;
const collator = new Intl.Collator("en", { numeric: true });

/**
 * It is folded, since it needs the whole partition.
 * @param {ResultData} data
 * @param {Division} division
 * @param {Choose} choose
 */
export function nodeTable(data, division, choose) {
  const body = h("div", { class: "stack tight" });
  const key = h("p", { class: "hint" },
    `A hub has far more links inside its ${division.noun} than is usual there. A broker spreads its links over several ${division.nouns}. `,
    "Click a heading to sort.");
  const open = () => body.hasChildNodes() || columnsOf(data, division, choose)
    .then((columns) => fill(body, key, sortable(columns)), (error) => fill(body, errorNotice(error)));
  const title = `All ${number(data.network.nodeCount)} nodes, with ${data.result.posterior?.draws ? "their certainty, and " : ""}the hubs and brokers`;
  return h("details", { class: "card", ontoggle: open }, h("summary", {}, title), body);
}

/**
 * @param {ResultData} data
 * @param {Division} division
 * @param {Choose} choose
 * @returns {Promise<Column[]>}
 */
async function columnsOf(data, division, choose) {
  const [{ nodes, memberships, attributes = {} }, positions] = await Promise.all([data.partition(), data.positions(division)]);
  /** @param {number} node */
  const link = (node) =>
    h("button", { type: "button", class: "plain", onclick: () => choose({ node }) }, nodes[node].trim() || "(no name)");
  /** @type {(of: Division, groups: number[]) => Column} */
  const groupColumn = (of, groups) => ({
    title: of.heading,
    values: groups.map((group) => group === none ? null : group),
    show: (node) => groups[node] === none ? "None" : data.names.title(of, groups[node]),
  });
  /** @type {(title: string, values: (number | null)[]) => Column} */
  const shareColumn = (title, values) => ({ title, values, show: (node) => values[node] === null ? "" : percent(values[node]) });
  return [
    { title: "Node", values: nodes, show: link },
    groupColumn(division, positions.map(({ group }) => group)),
    ...data.result.posterior?.draws ? [shareColumn("Certainty", positions.map(({ certainty }) => certainty))] : [],
    ...division.isOfCommunities && hasFinerGroups(data.result) ? [groupColumn(finest, memberships[0])] : [],
    { title: "Links", values: positions.map(({ degree }) => degree) },
    shareColumn("Links inside", positions.map(({ group, degree, insideShare }) => group === none || degree === 0 ? null : insideShare)),
    { title: "Role", values: positions.map(({ isHub, isBroker }) => isHub && isBroker ? "Hub and broker" : isHub ? "Hub" : isBroker ? "Broker" : null) },
    ...Object.entries(attributes).map(([title, values]) => ({ title, values })),
  ];
}

/**
 * Numbers go by their size, also where they are text, and what is missing goes last.
 * @param {string | number | null} left
 * @param {string | number | null} right
 * @param {number} sign Negative for the largest first.
 */
function compare(left, right, sign) {
  if (left === null || right === null) return Number(left === null) - Number(right === null);
  const difference = Number(left) - Number(right);
  return sign * (Number.isNaN(difference) ? collator.compare(String(left), String(right)) : difference);
}

/** @param {Column[]} columns */
function sortable(columns) {
  const order = [...columns[0].values.keys()];
  const rows = h("tbody");
  const grow = () => {
    const next = order.slice(rows.childElementCount, rows.childElementCount + pageSize);
    rows.append(...next.map((node) =>
      h("tr", {}, columns.map(({ values, show }) => h("td", {}, show?.(node) ?? String(values[node] ?? ""))))));
    more.textContent = `Show more nodes (${number(order.length - rows.childElementCount)} left)`;
    more.hidden = rows.childElementCount === order.length;
  };
  const more = h("button", { type: "button", class: "plain", onclick: grow });

  /** @param {number} index */
  const sortBy = (index) => {
    const { values } = columns[index];
    const sign = heads[index].ariaSort === "ascending" ? -1 : 1;
    order.sort((left, right) => compare(values[left], values[right], sign));
    heads.forEach((head) => { head.ariaSort = null; });
    heads[index].ariaSort = sign > 0 ? "ascending" : "descending";
    fill(rows);
    grow();
  };
  const heads = columns.map(({ title }, index) =>
    h("th", { scope: "col" }, h("button", { type: "button", class: "plain", onclick: () => sortBy(index) }, title)));
  grow();
  return [
    h("div", { class: "scroll", role: "region", "aria-label": "All nodes", tabindex: 0 },
      h("table", {}, h("thead", {}, h("tr", {}, heads)), rows)),
    more,
  ];
}
