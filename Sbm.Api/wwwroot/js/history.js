// Past networks and jobs, newest first.
import { get } from "./service/api.js";
import { card, h, heading } from "./ui/dom.js";
import { attempt } from "./ui/notices.js";
import { count, kindNames, modelNames, moment } from "./ui/words.js";

/** @import { Job, Network } from "./types.js" */

const pageSize = 15;

export async function historyView() {
  /** @type {Map<string, Promise<string>>} */
  const names = new Map();
  /** @param {Job} job */
  const networkName = ({ networkId }) => {
    const name = names.get(networkId) ?? get(`networks/${networkId}`).then((network) => network.name);
    names.set(networkId, name);
    return name;
  };
  const networks = await pagedList("networks", {}, async (/** @type {Network} */ network) => {
    names.set(network.id, Promise.resolve(network.name));
    return entry(`#/networks/${network.id}`, network.name, `${count(network.nodeCount, "node")} · ${moment(network.createdAt)}`);
  });
  const jobs = await pagedList("jobs", {}, async (job) => jobEntry(job, `${kindNames[/** @type {Job} */ (job).kind]} of ${await networkName(job)}`));
  return h("div", { class: "stack" },
    heading("History"),
    h("div", { class: "columns" },
      card("Networks", networks ?? h("p", {}, "None yet. ", h("a", { href: "#/" }, "Add a network"), " to begin.")),
      card("Jobs", jobs ?? h("p", {}, "None yet."))));
}

/**
 * The list of one network's jobs, or null if it has none.
 * @param {string} networkId
 */
export function jobsOf(networkId) {
  return pagedList("jobs", { networkId }, async (/** @type {Job} */ job) => jobEntry(job, [
    kindNames[job.kind], modelNames[String(job.options.model)]?.toLowerCase(), job.options.structure === "communities" && "communities only",
  ].filter(Boolean).join(", ")));
}

/**
 * @param {Job} job
 * @param {string} label
 */
function jobEntry(job, label) {
  return entry(`#/jobs/${job.id}`, label, `${job.status} · ${moment(job.createdAt)}`);
}

/**
 * @param {string} href
 * @param {string} label
 * @param {string} details
 */
function entry(href, label, details) {
  return h("li", {}, h("a", { href }, label), h("small", {}, details));
}

/**
 * A list that grows by a page at a time, or null if it is empty.
 * @param {string} path
 * @param {Record<string, unknown>} query
 * @param {(item: any) => Promise<HTMLElement>} toEntry
 */
async function pagedList(path, query, toEntry) {
  const list = h("ul", { class: "entries" });
  const errors = h("div");
  /** @type {string | null} */
  let cursor = null;
  const load = async () => {
    const page = await get(path, { ...query, limit: pageSize, cursor });
    /** @type {HTMLElement[]} */
    const entries = await Promise.all(page.items.map(toEntry));
    list.append(...entries);
    cursor = page.next;
    more.hidden = !cursor;
    return entries;
  };
  const showOlder = attempt(errors, async () => (await load())[0]?.querySelector("a")?.focus());
  const more = h("button", { type: "button", onclick: showOlder }, "Show older");
  return (await load()).length > 0 ? h("div", { class: "stack tight" }, list, errors, more) : null;
}
