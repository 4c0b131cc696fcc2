// A result's warnings, each with a button that runs the job again with the warning's cure.
import { runAgain } from "../jobs/run-again.js";
import { address, send, upload } from "../service/api.js";
import { warningList } from "../ui/notices.js";
import { settingOf } from "../ui/terms.js";
import { modelNames } from "../ui/words.js";

/** @import { Cure, Job, Network, Warning } from "../types.js" */

/** Of the 200 characters that a name may have. The rest is for what marks a copy. */
const longestName = 110;

/**
 * @param {Warning[]} warnings
 * @param {Job} job
 * @param {Network} network
 */
export function resultWarnings(warnings, job, network) {
  return warningList(distinct(warnings), ({ cure }) => cure ? [[cure.label, () => apply(cure, job, network)]] : []);
}

/**
 * A comparison repeats a warning for each of its models, with the model's code in front.
 * @param {Warning[]} warnings
 */
function distinct(warnings) {
  const prefixes = Object.keys(modelNames).map((model) => `${model}: `);
  return [...new Map(warnings.map((warning) => [warning.code, warning])).values()].map((warning) => {
    const isCommon = warnings.filter(({ code }) => code === warning.code).length > 1;
    const prefix = isCommon && prefixes.find((start) => warning.message.startsWith(start));
    return prefix ? { ...warning, message: warning.message.slice(prefix.length) } : warning;
  });
}

/**
 * @param {Cure} cure
 * @param {Job} job
 * @param {Network} network
 */
async function apply(cure, job, network) {
  const { id } = Object.keys(cure.reading).length > 0 ? await readAgain(network, cure.reading) : network;
  await runAgain(job, cure.job, id);
}

/**
 * Stores a copy of the network that is read in another way.
 * @param {Network} network
 * @param {Cure["reading"]} reading
 * @returns {Promise<Network>}
 */
async function readAgain(network, reading) {
  const content = await (await send(address(`networks/${network.id}/edges`))).blob();
  const [[option, value]] = Object.entries(reading);
  const name = `${[...network.name].slice(0, longestName).join("")} (${settingOf(option, String(value))})`;
  return upload(new File([content], "network.json"), { name, ...reading }, new AbortController().signal);
}
