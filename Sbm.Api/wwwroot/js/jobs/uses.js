// What a network has besides its edges. The page uses all of it, unless the user turns some off.
import { count, list } from "../ui/words.js";

/** @import { Job, Network } from "../types.js" */

/**
 * The fields that would make a difference to this network, each with what it would use.
 * @param {Network} network
 * @returns {[field: string, about: string][]}
 */
export function usesOf({ distinctWeights, layerCount, typeCount, hasTimes }) {
  /** @type {[string, number, string][]} */
  const uses = [
    ["useWeights", distinctWeights, "Heavy and light edges may then show groups"],
    ["useLayers", layerCount, `Each of the ${count(layerCount, "layer")} has a pattern of its own`],
    ["useTypes", typeCount, `No group mixes the ${count(typeCount, "type")}`],
    ["useTimes", hasTimes ? 2 : 0, "Finds when the communities changed, and who moved"],
  ];
  return uses.filter(([, kinds]) => kinds > 1).map(([field, , about]) => [field, about]);
}

/**
 * The fields that give another job on the same network this job's model, but for its prior on degrees.
 * They leave out the structure, which only a fit can choose. A fit of communities is flat by force, so that is not passed on.
 * @param {Job} job
 */
export function modelOf({ options }) {
  const shared = ["useWeights", "relativeWeights", "weightCuts", "useLayers", "useTypes", "useTimes", "window", "timeCuts", "separateDegrees"];
  return { nested: options.structure === "communities" || options.nested, ...Object.fromEntries(shared.map((name) => [name, options[name]])) };
}

/**
 * Such as "weights and layers", or nothing.
 * @param {Job} job
 */
export function usedBy({ options }) {
  const names = { useWeights: options.relativeWeights ? "relative weights" : "weights", useLayers: "layers", useTimes: "times", useTypes: "types of node" };
  return list(Object.entries(names).filter(([field]) => options[field]).map(([, name]) => name));
}
