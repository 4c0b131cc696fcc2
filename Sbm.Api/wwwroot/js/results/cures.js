// A result's warnings, each with a button that runs the job again with the warning's cure.
import { runAgain } from "../jobs/start.js";
import { address, send, upload } from "../service/api.js";
import { warningList } from "../ui/notices.js";
import { settingOf } from "../ui/terms.js";
import { list, modelNames } from "../ui/words.js";

/** @import { Cure, Job, Network, Warning } from "../types.js" */

/** Of the 200 characters that a name may have. The rest is for what marks a copy. */
const longestName = 110;

/**
 * @param {Warning[]} warnings
 * @param {Job} job
 * @param {Network} network
 */
export function resultWarnings(warnings, job, network) {
  return warningList(distinct(warnings, job), ({ cure }) => cure ? [[cure.label, () => apply(cure, job, network)]] : []);
}

/**
 * A comparison gives each model's warnings with the model's code in front. Equal ones are told once, with the models that they concern.
 * @param {Warning[]} warnings
 * @param {Job} job
 * @returns {Warning[]}
 */
function distinct(warnings, { options }) {
  const modelCount = Array.isArray(options.models) ? options.models.length : 0;
  /** @type {Map<string, {warning: Warning, models: string[]}>} */
  const byText = new Map();
  for (const warning of warnings) {
    const model = Object.keys(modelNames).find((code) => warning.message.startsWith(`${code}: `));
    const text = model ? warning.message.slice(`${model}: `.length) : warning.message;
    byText.set(text, { warning, models: [...byText.get(text)?.models ?? [], ...model ? [`“${modelNames[model]}”`] : []] });
  }
  return [...byText].map(([text, { warning, models }], place, all) => ({
    code: warning.code,
    message: [0, modelCount].includes(models.length) ? text : `For ${list(models)}: ${text}`,
    cure: place === all.findLastIndex(([, other]) => other.warning.code === warning.code) ? warning.cure : undefined,
  }));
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
