// What a community has that a group has not: it is distinct or not, and it is made of finer groups.
import { h } from "../ui/dom.js";
import { count, number } from "../ui/words.js";
import { finest, hasFinerGroups, none } from "./division.js";
import { longList } from "./panel.js";

/** @import { Profile } from "../types.js" */
/** @import { Choose } from "./choices.js" */
/** @import { Division } from "./division.js" */
/** @import { ResultData } from "./result-data.js" */

const partsAtOnce = 12;

/**
 * Nothing for a group, or for a community that has no neighbour since it is the only one.
 * @param {Profile[]} profiles
 * @param {number} group
 */
export function distinctness(profiles, group) {
  const { distinct } = profiles[group];
  return distinct !== undefined && profiles.length > 1 && (distinct ? "distinct" : "shades into a neighbour");
}

/**
 * The number of groups that a community draws on. It is 0 for a group, and where the result has no groups to show.
 * @param {ResultData} data
 * @param {Profile} profile
 */
export function partCount({ result }, { groups = [] }) {
  return hasFinerGroups(result) ? groups.length : 0;
}

/**
 * The groups that a community draws on, each of which leads to its group.
 * @param {ResultData} data
 * @param {Profile} profile
 * @param {Choose} choose
 */
export function groupsInside(data, { groups }, choose) {
  if (!groups || !hasFinerGroups(data.result)) return null;
  return h("div", { class: "stack tight" },
    h("p", { class: "hint" }, `Its nodes come from ${count(groups.length, "group")}`),
    longList("names", "Groups inside", groups, ({ group, size, groupSize }) =>
      h("button", { type: "button", onclick: () => choose({ level: finest.level, group }) },
        `${data.names.title(finest, group)}: `,
        h("small", {}, size === groupSize ? count(size, "node") : `${number(size)} of its ${number(groupSize)}`)), partsAtOnce));
}

/**
 * The communities that hold the nodes of a group, each of which leads to its community.
 * @param {ResultData} data
 * @param {Division} communities
 * @param {number[]} members
 * @param {Choose} choose
 */
export async function communitiesAround(data, communities, members, choose) {
  const membership = await data.membership(communities);
  /** @type {Map<number, number>} */
  const sizes = new Map();
  members.forEach((node) => sizes.set(membership[node], 1 + (sizes.get(membership[node]) ?? 0)));
  sizes.delete(none);
  return sizes.size > 0 && h("div", { class: "stack tight" },
    h("p", { class: "hint" }, "Its nodes lie in"),
    longList("names", "Communities around", [...sizes].sort(([, left], [, right]) => right - left), ([group, size]) =>
      h("button", { type: "button", onclick: () => choose({ level: communities.level, group }) },
        `${data.names.title(communities, group)}: `, h("small", {}, count(size, "node"))), partsAtOnce));
}
