// A stored network: what it is, what to do with it, and what has been done.
import { jobsOf } from "../history.js";
import { jobForm } from "../jobs/job-form.js";
import { get } from "../service/api.js";
import { deleteButton } from "../ui/delete-button.js";
import { card, fill, h, heading } from "../ui/dom.js";
import { attributeUpload } from "./attribute-upload.js";
import { forgetReading, keepReading, keptReading } from "./kept-reading.js";
import { networkFacts } from "./network-facts.js";

/** @import { Network, Route } from "../types.js" */

/** @param {Route} route */
export async function networkView({ id, query, signal }) {
  /** @type {Network} */
  const network = await get(`networks/${id}`);
  const jobs = await jobsOf(id, signal);
  const earlier = query.has("like") ? await get(`jobs/${encodeURIComponent(query.get("like") ?? "")}`).catch(() => null) : null;
  const kept = await keptReading();
  const isAtHand = kept?.networkId === id;
  /** @param {Record<string, string>} changes */
  const reread = async (changes) => {
    if (kept) keepReading({ ...kept, query: { ...kept.query, ...changes } });
    location.hash = "#/reading";
  };
  const facts = h("div", { class: "stack" });
  const showFacts = () => fill(facts, networkFacts(network, isAtHand ? reread : undefined));
  showFacts();
  return h("div", { class: "stack narrow" },
    heading(network.name),
    facts,
    isAtHand && h("p", {}, h("a", { href: "#/reading" }, "Read the file in another way")),
    jobForm(network, earlier),
    card("What you know of the nodes", attributeUpload(network, showFacts)),
    jobs && card("Jobs on this network", jobs),
    deleteButton({
      label: "Delete this network",
      question: `Delete “${network.name}” with all its jobs and results?`,
      path: `networks/${id}`,
      next: "#/history",
      onDeleted: isAtHand ? forgetReading : undefined,
    }));
}
