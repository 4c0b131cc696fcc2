// What is shown of a result. It is kept in the address: a figure and its look, the communities or a level, and a group or a node.
import { canHaveCommunities, communityLevel, Division, levelsOf } from "./division.js";
import { figuresOf } from "./figure.js";

/** @import { ResultData } from "./result-data.js" */

/**
 * @typedef {{figure: string, level: number, count: number | null, group: number | null, node: number | null,
 *   colorBy: string | null, layers: string | null, title: boolean, wholeNames: boolean}} Choices
 */
/** @typedef {(change: Partial<Choices>) => Promise<void>} Choose */

/** Past this many nodes the network figure draws only groups, and the hierarchy is the better first view of a level. */
const mostNodesDrawn = 3000;

/** @param {Choices} shown */
export const divisionOf = ({ level, count }) => new Division(level, count);

/**
 * @param {ResultData} data
 * @param {Choices} shown
 */
export function keepInAddress({ job }, shown) {
  const kept = Object.entries(shown).filter(([, value]) => value !== null).map(([name, value]) => [name, String(value)]);
  history.replaceState(null, "", `#/jobs/${job.id}?${new URLSearchParams(kept)}`);
}

/**
 * Reads the choices from an address, passing over any that this result does not have.
 * @param {URLSearchParams} query
 * @param {ResultData} data
 * @returns {Promise<Choices>}
 */
export async function choicesIn(query, data) {
  const { network, result } = data;
  /**
   * @param {string} name
   * @param {number} limit
   */
  const below = (name, limit) => /^\d+$/.test(query.get(name) ?? "") && Number(query.get(name)) < limit ? Number(query.get(name)) : null;
  const levels = levelsOf(result);
  const named = below("level", levels.length + 1);
  const leading = () => result.leadsWithCommunities || levels.length === 0 ? communityLevel : data.suitableLevel();
  const level = named === null || (named === communityLevel && !canHaveCommunities(result)) ? await leading() : named;
  // Only the service knows how many communities are possible.
  const asked = below("count", Infinity);
  const count = asked === null ? null : await data.communities(asked).then(() => asked, () => null);
  return {
    figure: figuresOf[data.job.kind].find((name) => name === query.get("figure"))
      ?? (network.nodeCount <= mostNodesDrawn || level === communityLevel ? "network" : "hierarchy"),
    level,
    count,
    group: below("group", await data.groupCount(new Division(level, count))),
    node: below("node", network.nodeCount),
    colorBy: network.attributes.find((name) => name === query.get("colorBy")) ?? null,
    layers: query.get("layers"),
    title: query.get("title") !== "false",
    wholeNames: query.get("wholeNames") === "true",
  };
}
