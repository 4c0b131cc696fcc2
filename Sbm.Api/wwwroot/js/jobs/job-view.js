// A job at any time of its life: its progress, its result, or why it has none.
import { comparisonSections } from "../results/comparison.js";
import { predictionSections } from "../results/prediction.js";
import { resultSections } from "../results/result.js";
import { get } from "../service/api.js";
import { follow, hasEnded } from "../service/events.js";
import { deleteButton } from "../ui/delete-button.js";
import { h, heading } from "../ui/dom.js";
import { attempt, errorNotice } from "../ui/notices.js";
import { kindNames, modelNames, moment } from "../ui/words.js";
import { progressPanel } from "./progress.js";
import { runAgain } from "./start.js";
import { usedBy } from "./uses.js";

/** @import { Job, Network, Route } from "../types.js" */
/** @import { Child } from "../ui/dom.js" */

const activities = { fit: "Finding the groups…", sample: "Sampling…", compare: "Comparing the models…", predict: "Predicting edges…" };

/** @param {Route} route */
export async function jobView({ id, query, signal, show, fail }) {
  /** @type {Job} */
  const job = await get(`jobs/${id}`);
  /** @type {Network} */
  const network = await get(`networks/${job.networkId}`);
  if (hasEnded(job)) return endedView(job, network, query);

  const progress = progressPanel(job);
  follow(id, signal, progress).then((ended) => endedView(ended, network, query)).then(show, fail);
  return frame(job, network, job.options.structure === "communities" ? "Finding the communities…" : activities[job.kind], [progress.element]);
}

/**
 * @param {Job} job
 * @param {Network} network
 * @param {URLSearchParams} query
 */
async function endedView(job, network, query) {
  const { title, sections } = job.status !== "succeeded" ? noResultSections(job)
    : job.kind === "compare" ? await comparisonSections(job, network)
    : job.kind === "predict" ? await predictionSections(job, network, query)
    : await resultSections(job, network, query);
  const remove = deleteButton({ label: "Delete this job", question: "Delete this job and its result?", path: `jobs/${job.id}`, next: `#/networks/${network.id}` });
  return frame(job, network, title, [...sections, !job.parentId && remove]);
}

/** @param {Job} job */
function noResultSections(job) {
  const errors = h("div");
  const again = attempt(errors, () => runAgain(job, {}));
  return {
    title: job.status === "failed" ? "This job failed" : "This job was cancelled",
    sections: [
      job.status === "failed" && errorNotice(job.error?.detail),
      h("div", { class: "row" },
        h("button", { type: "button", class: "primary", onclick: again }, "Run it again"),
        h("a", { class: "button", href: `#/networks/${job.networkId}?like=${job.id}` }, "Choose other options")),
      errors,
    ],
  };
}

/**
 * @param {Job} job
 * @param {Network} network
 * @param {string} title
 * @param {Child[]} sections
 */
function frame(job, network, title, sections) {
  return h("div", { class: job.status === "succeeded" && job.kind !== "compare" ? "stack" : "stack narrow" },
    h("div", { class: "stack tight" },
      h("p", { class: "hint" },
        `${kindNames[job.kind]} of `, h("a", { href: `#/networks/${network.id}` }, network.name),
        job.kind !== "compare" && ` · ${modelNames[String(job.options.model)]}`,
        job.options.structure === "communities" && " · Communities only",
        usedBy(job) && ` · With ${usedBy(job)}`,
        ` · ${moment(job.createdAt)}`,
        job.parentId && [" · Part of a ", h("a", { href: `#/jobs/${job.parentId}` }, "comparison")]),
      heading(title)),
    sections);
}
