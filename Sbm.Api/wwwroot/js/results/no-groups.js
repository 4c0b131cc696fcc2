// Why a network can have no groups, and what to try next.
import { startJob } from "../jobs/start.js";
import { usualPrecision } from "../jobs/precision.js";
import { modelOf } from "../jobs/uses.js";
import { card, h } from "../ui/dom.js";
import { actionRow } from "../ui/notices.js";
import { canHaveCommunities } from "./division.js";

/** @import { Job, Network, Result } from "../types.js" */
/** @import { Action } from "../ui/notices.js" */

/** Below this many edges, even a clear pattern may not pay for its groups. */
const fewEdges = 300;

/**
 * @param {Job} job
 * @param {Network} network
 * @param {Result} result
 * @param {(count: number) => Promise<void>} divideInto Shows so many communities.
 */
export function whyNoGroups(job, network, result, divideInto) {
  const isKarateClub = network.nodeCount === 34 && network.edgeCount === 78;
  const reason = network.edgeCount < fewEdges
    ? "A network this small holds little evidence, so real groups can go unproven."
    : "Any groups that it has are too faint to tell from chance.";
  return card(result.structure === "communities" ? "Why no communities?" : "Why no groups?",
    h("p", {},
      "Even a random network can be cut into parts that look like communities, and most methods will do so. ",
      "Here a division counts only if it saves more bits on the edges than it takes to write down, and none did. ",
      reason),
    isKarateClub && h("p", {},
      "This looks like Zachary’s karate club, which famously split in two. Its 78 friendships do hint at that. ",
      "But once each member’s number of friends is allowed for, the hint is too weak to pay for a list of who is on which side. ",
      "Its best two communities show the hint. Its best two groups show another pattern: a few leaders, and their followers."),
    actionRow(nextSteps(job, network, result, divideInto)));
}

/**
 * @param {Job} job
 * @param {Network} network
 * @param {Result} result
 * @param {(count: number) => Promise<void>} divideInto Shows so many communities.
 * @returns {Action[]}
 */
function nextSteps(job, network, result, divideInto) {
  const model = { ...modelOf(job), model: result.model };
  const isPlanted = result.structure === "communities";
  const groups = 2 * result.groupCounts[0];
  /** @type {[boolean, Action][]} */
  const steps = [
    [canHaveCommunities(result), ["Show the best 2 communities anyway", () => divideInto(2)]],
    [isPlanted, ["Look for groups of any kind", () => startJob(network.id, "fit", model)]],
    [!isPlanted && groups <= network.nodeCount, [
      `Show the best ${groups} groups anyway`,
      () => startJob(network.id, "fit",
        { ...model, minGroups: groups, maxGroups: groups, restarts: network.edgeCount < fewEdges ? 20 : 1 }),
    ]],
    [!result.posterior, ["Sample the plausible divisions", () =>
      startJob(network.id, "sample", { ...model, precision: usualPrecision.sample })]],
    [!job.parentId, ["See whether another model finds groups", () =>
      startJob(network.id, "compare", { ...modelOf(job), precision: usualPrecision.compare })]],
  ];
  return steps.filter(([applies]) => applies).map(([, step]) => step);
}
