import { get } from "../service/api.js";
import { startJob } from "./job-form.js";

/** @import { Job } from "../types.js" */

/**
 * Starts a finished job again with some fields changed, and all else as it was.
 * @param {Job} job
 * @param {Record<string, unknown>} changes
 * @param {string} [networkId] A network with the same nodes, in place of the job's own.
 */
export async function runAgain(job, changes, networkId = job.networkId) {
  const fields = { ...job.options, ...changes };
  // A job's options leave out its levels and its pairs. Its result has the groups that it kept, and the pairs.
  if (fields.keepGroups) fields.startFrom = job.id;
  if (job.kind === "predict") fields.pairs ??= await pairsOf(job);
  await startJob(networkId, job.kind, fields);
}

/** @param {Job} job */
async function pairsOf(job) {
  /** @type {{links: {source: string, target: string}[]}} */
  const { links } = await get(`jobs/${job.id}/links`, { list: "pairs" });
  return links.map(({ source, target }) => [source, target]);
}
