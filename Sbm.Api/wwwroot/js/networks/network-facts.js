import { facts } from "../ui/dom.js";
import { warningList } from "../ui/notices.js";
import { settingOf } from "../ui/terms.js";
import { count, number } from "../ui/words.js";

/** @import { Network, Warning } from "../types.js" */
/** @import { Action } from "../ui/notices.js" */

const namesShown = 3;

/** The page uses weights unless it is told not to, so these do not apply. */
const aboutUnusedWeights = ["weights-ignored", "negative-weights"];

/** @param {string[]} all */
function names(all) {
  if (all.length <= namesShown) return all.length > 0 && all.join(", ");
  return `${all.slice(0, namesShown - 1).join(", ")} and ${number(all.length - namesShown + 1)} more`;
}

/**
 * What a file was read as, with each guess that was made.
 * @param {Network} network
 * @param {(query: Record<string, string>) => Promise<unknown>} [reread] Reads the file again with some options changed, if it is at hand.
 */
export function networkFacts(network, reread) {
  /** @type {(warning: Warning) => Action[]} */
  const curesOf = ({ cure }) => !reread || !cure ? [] : Object.entries(cure.reading)
    .map(([name, value]) => [settingOf(name, String(value)), () => reread({ [name]: String(value) })]);
  return [
    facts({
      "Nodes": number(network.nodeCount),
      "Edges": number(network.edgeCount),
      "Direction": network.directed ? "Directed" : "Undirected",
      "Format": network.format,
      "Weights": network.hasWeights && count(network.distinctWeights, "value"),
      "Layers": names(network.layers),
      "Times": network.hasTimes && "Yes",
      "Types of node": names(network.types),
      "Node attributes": names(network.attributes),
      "Self-loops": network.selfLoops > 0 && number(network.selfLoops),
      "Parallel edges": network.parallelEdges > 0 && number(network.parallelEdges),
      "Isolated nodes": network.isolatedNodes > 0 && number(network.isolatedNodes),
    }),
    warningList(network.warnings.filter(({ code }) => !(network.hasWeights && aboutUnusedWeights.includes(code))), curesOf),
  ];
}
