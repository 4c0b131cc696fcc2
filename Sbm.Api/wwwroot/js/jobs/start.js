// Starts jobs, and repeats them with all that they were given.
import { get, post } from "../service/api.js";

/** @import { Job, Kind } from "../types.js" */

/**
 * The pairs of the predictions that this page started. The service gives them back only in a result.
 * @type {Map<string, unknown>}
 */
const pairsSent = new Map();

/**
 * Starts a job and goes to it.
 * @param {string} networkId
 * @param {Kind} kind
 * @param {Record<string, unknown>} fields
 */
export async function startJob(networkId, kind, fields) {
  const job = await post(`networks/${networkId}/${kind}`, fields);
  pairsSent.set(job.id, fields.pairs);
  location.hash = `#/jobs/${job.id}`;
}

/**
 * Starts a job that has ended again with some fields changed, and all else as it was.
 * @param {Job} job
 * @param {Record<string, unknown>} changes
 * @param {string} [networkId] A network with the same nodes, in place of the job's own.
 */
export async function runAgain(job, changes, networkId = job.networkId) {
  await startJob(networkId, job.kind, { ...await fieldsOf(job), ...changes });
}

/**
 * The fields that repeat a job. Its options leave out its levels and its pairs, but its result has the groups that it kept, and the pairs.
 * @param {Job} job
 */
export async function fieldsOf(job) {
  const hasResult = job.status === "succeeded";
  const fields = { ...job.options };
  if (fields.keepGroups && hasResult) fields.startFrom = job.id;
  if (job.kind === "predict") fields.pairs = hasResult ? await pairsOf(job) : pairsSent.get(job.id);
  return fields;
}

/** @param {Job} job */
async function pairsOf(job) {
  /** @type {{links: {source: string, target: string}[]}} */
  const { links } = await get(`jobs/${job.id}/links`, { list: "pairs" });
  return links.length > 0 ? links.map(({ source, target }) => [source, target]) : undefined;
}
