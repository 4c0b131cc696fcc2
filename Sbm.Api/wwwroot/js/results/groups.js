// The communities or the groups of a level, what each is, and the members of one.
import { card, h } from "../ui/dom.js";
import { field } from "../ui/fields.js";
import { attempt } from "../ui/notices.js";
import { count, list, percent } from "../ui/words.js";
import { communitiesAround, distinctness, groupsInside, partCount } from "./communities.js";
import { levelCount } from "./division.js";
import { longList, nodeButtons, selectionBox } from "./panel.js";

/** @import { Group, Profile } from "../types.js" */
/** @import { Choose } from "./choices.js" */
/** @import { Division } from "./division.js" */
/** @import { ResultData } from "./result-data.js" */

const longestName = 40;
const sentencesAtOnce = 10;

/** @type {Record<string, string>} */
const roleNames = { community: "close-knit", hubs: "hubs", periphery: "periphery", side: "side of a pair", isolated: "no links" };

/**
 * @param {ResultData} data
 * @param {Division} division
 */
const atLevel = (data, { level, isOfCommunities }) => !isOfCommunities && levelCount(data.result) > 1 ? ` at level ${level}` : "";

/**
 * @param {ResultData} data
 * @param {Division} division
 * @param {Group[]} groups
 * @param {Profile[]} profiles
 * @param {Map<number, string>} colours
 * @param {number | null} picked
 * @param {Choose} choose
 */
export function groupList(data, division, groups, profiles, colours, picked, choose) {
  /** @param {Group} group */
  const toButton = ({ group, size, members, type }) => {
    const swatch = h("span", { class: "swatch" });
    swatch.style.background = colours.get(group) ?? "";
    const facts = [!division.isOfCommunities && (type ?? roleNames[profiles[group].role]), count(size, "node")].filter(Boolean).join(" · ");
    const parts = partCount(data, profiles[group]);
    const standing = [distinctness(profiles, group), parts > 1 && count(parts, "group")].filter(Boolean).join(" · ");
    return h("button", { type: "button", "aria-pressed": String(group === picked), onclick: () => choose(group === picked ? {} : { group }) },
      swatch, `${data.names.title(division, group)} `, h("small", {}, facts),
      standing && h("small", { class: "examples" }, standing),
      h("small", { class: "examples" }, members.join(" · ")));
  };
  return h("div", { class: "stack tight" },
    h("h2", {}, count(groups.length, division.noun), atLevel(data, division)),
    longList("groups", division.isOfCommunities ? "Communities" : "Groups", groups, toButton));
}

/**
 * @param {ResultData} data
 * @param {Division} division
 * @param {Group[]} groups
 * @param {Profile[]} profiles
 * @param {Choose} choose
 */
export function groupSentences(data, division, groups, profiles, choose) {
  return card(`What the ${division.nouns} are${atLevel(data, division)}`,
    longList("sentences", "Descriptions", groups, ({ group }) => h("div", { tabindex: -1 },
      h("button", { type: "button", class: "plain", onclick: () => choose({ group }) }, data.names.title(division, group)),
      h("div", { class: "stack tight" },
        h("p", {}, description(data, division, profiles, group)),
        partCount(data, profiles[group]) > 1 && groupsInside(data, profiles[group], choose))), sentencesAtOnce));
}

/**
 * @param {ResultData} data
 * @param {Division} division
 * @param {number} group
 * @param {Division | null} communities Those to set a group against, if any.
 * @param {Choose} choose
 */
export async function groupDetails(data, division, group, communities, choose) {
  const [{ nodes, memberships }, membership, groups, profiles, agreements] = await Promise.all(
    [data.partition(), data.membership(division), data.groups(division), data.profiles(division), data.agreements(division)]);
  const { level, isOfCommunities } = division;
  const hubs = groups.find((candidate) => candidate.group === group)?.members ?? [];
  /** @param {number} node */
  const place = (node) => hubs.includes(nodes[node]) ? hubs.indexOf(nodes[node]) : hubs.length;
  const members = [...nodes.keys()].filter((node) => membership[node] === group).sort((left, right) => place(left) - place(right));
  const parent = !isOfCommunities && level < levelCount(data.result) ? memberships[level][members[0]] : null;
  const enriched = agreements.flatMap(({ name, enriched: cells }) => cells.filter((cell) => cell.group === group)
    .map(({ value, share, overallShare }) => `${name} “${value}” (${percent(share)}, against ${percent(overallShare)} of all)`));
  return selectionBox(data.names.given(division, group) || `${division.heading} ${group}${isOfCommunities ? "" : ` of level ${level}`}`, choose,
    h("p", { class: "small" }, description(data, division, profiles, group)),
    enriched.length > 0 && h("p", { class: "small" }, `It has far more than chance would give of ${list(enriched)}.`),
    nameForm(data, division, group, choose),
    isOfCommunities ? groupsInside(data, profiles[group], choose) : communities && await communitiesAround(data, communities, members, choose),
    h("p", { class: "hint" }, `${count(members.length, "node")}, hubs first`),
    nodeButtons("Members", members, nodes, choose),
    parent !== null && h("button", { type: "button", class: "plain", onclick: () => choose({ level: level + 1, group: parent }) },
      `Part of group ${parent} of level ${level + 1}`));
}

/**
 * @param {ResultData} data
 * @param {Division} division
 * @param {Profile[]} profiles
 * @param {number} group
 */
function description(data, division, profiles, group) {
  const standing = distinctness(profiles, group);
  const { distinct, sentence } = profiles[group];
  return [standing && h("span", { class: distinct ? "tag" : "tag faint" }, standing), " ", data.names.reword(division, sentence)];
}

/**
 * @param {ResultData} data
 * @param {Division} division
 * @param {number} group
 * @param {Choose} choose
 */
function nameForm(data, division, group, choose) {
  const input = h("input", { value: data.names.given(division, group), maxlength: longestName, autocomplete: "off" });
  const errors = h("div");
  const rename = attempt(errors, async () => {
    await data.rename(division, group, input.value.trim());
    await choose({ group });
  });
  return [h("form", { class: "naming", onsubmit: rename }, field("Name for figures and tables", input), h("button", {}, "Rename")), errors];
}
