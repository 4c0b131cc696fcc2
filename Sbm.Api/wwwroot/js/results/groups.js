// The groups of a level, what each is, and the members of one.
import { card, h } from "../ui/dom.js";
import { field } from "../ui/fields.js";
import { count, list, percent } from "../ui/words.js";
import { longList, nodeButtons, selectionBox } from "./panel.js";
import { levelCount } from "./levels.js";

/** @import { Group, Profile } from "../types.js" */
/** @import { Choose } from "./explorer.js" */
/** @import { ResultData } from "./result-data.js" */

const longestName = 40;
const sentencesAtOnce = 10;

/** @type {Record<string, string>} */
const roleNames = { community: "community", hubs: "hubs", periphery: "periphery", side: "side of a pair", isolated: "no links" };

/**
 * @param {ResultData} data
 * @param {number} level
 */
const atLevel = (data, level) => levelCount(data.result) > 1 ? ` at level ${level}` : "";

/**
 * @param {ResultData} data
 * @param {number} level
 * @param {Group[]} groups
 * @param {Profile[]} profiles
 * @param {Map<number, string>} colours
 * @param {number | null} picked
 * @param {Choose} choose
 */
export function groupList(data, level, groups, profiles, colours, picked, choose) {
  /** @param {Group} group */
  const toButton = ({ group, size, members, type }) => {
    const swatch = h("span", { class: "swatch" });
    swatch.style.background = colours.get(group) ?? "";
    const facts = [type ?? roleNames[profiles[group].role], count(size, "node")].filter(Boolean).join(" · ");
    return h("button", { type: "button", "aria-pressed": String(group === picked), onclick: () => choose(group === picked ? {} : { group }) },
      swatch, `${data.names.title(level, group)} `, h("small", {}, facts),
        h("small", { class: "examples" }, members.join(" · ")));
  };
  return h("div", { class: "stack tight" },
    h("h2", {}, count(groups.length, "group"), atLevel(data, level)),
    longList("groups", "Groups", groups, toButton));
}

/**
 * @param {ResultData} data
 * @param {number} level
 * @param {Group[]} groups
 * @param {Profile[]} profiles
 * @param {Choose} choose
 */
export function groupSentences(data, level, groups, profiles, choose) {
  return card(`What the groups are${atLevel(data, level)}`,
    longList("sentences", "Descriptions", groups, ({ group }) => h("p", { tabindex: -1 },
      h("button", { type: "button", class: "plain", onclick: () => choose({ group }) }, data.names.title(level, group)),
      h("span", {}, data.names.reword(level, profiles[group].sentence))), sentencesAtOnce));
}

/**
 * @param {ResultData} data
 * @param {number} level
 * @param {number} group
 * @param {Choose} choose
 */
export async function groupDetails(data, level, group, choose) {
  const [{ nodes, memberships }, groups, profiles, agreements] =
    await Promise.all([data.partition(), data.groups(level), data.profiles(level), data.agreements(level)]);
  const hubs = groups.find((candidate) => candidate.group === group)?.members ?? [];
  /** @param {number} node */
  const place = (node) => hubs.includes(nodes[node]) ? hubs.indexOf(nodes[node]) : hubs.length;
  const members = [...nodes.keys()].filter((node) => memberships[level - 1][node] === group).sort((left, right) => place(left) - place(right));
  const parent = level < levelCount(data.result) ? memberships[level][members[0]] : null;
  const enriched = agreements.flatMap(({ name, enriched: cells }) => cells.filter((cell) => cell.group === group)
    .map(({ value, share, overallShare }) => `${name} “${value}” (${percent(share)}, against ${percent(overallShare)} of all)`));
  return selectionBox(data.names.given(level, group) || `Group ${group} of level ${level}`, choose,
    h("p", { class: "small" }, data.names.reword(level, profiles[group].sentence)),
    enriched.length > 0 && h("p", { class: "small" }, `It has far more than chance would give of ${list(enriched)}.`),
    nameForm(data, level, group, choose),
    h("p", { class: "hint" }, `${count(members.length, "node")}, hubs first`),
    nodeButtons("Members", members, nodes, choose),
    parent !== null && h("button", { type: "button", class: "plain", onclick: () => choose({ level: level + 1, group: parent }) },
      `Part of group ${parent} of level ${level + 1}`));
}

/**
 * @param {ResultData} data
 * @param {number} level
 * @param {number} group
 * @param {Choose} choose
 */
function nameForm(data, level, group, choose) {
  const input = h("input", { value: data.names.given(level, group), maxlength: longestName, autocomplete: "off" });
  /** @param {Event} event */
  const rename = (event) => {
    event.preventDefault();
    data.names.set(level, group, input.value.trim());
    choose({ group });
  };
  return h("form", { class: "naming", onsubmit: rename }, field("Name for the figures", input), h("button", {}, "Rename"));
}
