// Past networks and jobs, newest first.
import { get } from "./service/api.js";
import { hasEnded } from "./service/events.js";
import { card, h, heading } from "./ui/dom.js";
import { attempt } from "./ui/notices.js";
import { count, kindNames, modelNames, moment } from "./ui/words.js";

/** @import { Job, Network, Route } from "./types.js" */

const pageSize = 15;
const refreshMilliseconds = 2000;

/** @param {Route} route */
export async function historyView({ signal }) {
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
  const jobs = await pagedList("jobs", {}, async (/** @type {Job} */ job) =>
    jobEntry(job, `${kindNames[job.kind]} of ${await networkName(job)}`, signal));
  return h("div", { class: "stack" },
    heading("History"),
    h("div", { class: "columns" },
      card("Networks", networks ?? h("p", {}, "None yet. ", h("a", { href: "#/" }, "Add a network"), " to begin.")),
      card("Jobs", jobs ?? h("p", {}, "None yet."))));
}

/**
 * The list of one network's jobs, or null if it has none.
 * @param {string} networkId
 * @param {AbortSignal} signal
 */
export function jobsOf(networkId, signal) {
  return pagedList("jobs", { networkId }, async (/** @type {Job} */ job) => jobEntry(job, [
    kindNames[job.kind], modelNames[String(job.options.model)]?.toLowerCase(), job.options.structure === "communities" && "communities only",
  ].filter(Boolean).join(", "), signal));
}

/**
 * Its status is kept up to date until the job ends or the user leaves.
 * @param {Job} job
 * @param {string} label
 * @param {AbortSignal} signal
 */
function jobEntry(job, label, signal) {
  const details = document.createTextNode("");
  /** @param {Job} latest */
  const show = (latest) => {
    details.data = `${latest.status} · ${moment(latest.createdAt)}`;
    const refresh = () => signal.aborted || get(`jobs/${job.id}`).then(show, (error) => error.passing && show(latest));
    if (!hasEnded(latest)) setTimeout(refresh, refreshMilliseconds);
  };
  show(job);
  return entry(`#/jobs/${job.id}`, job.name ?? label, details);
}

/**
 * @param {string} href
 * @param {string} label
 * @param {string | Node} details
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
