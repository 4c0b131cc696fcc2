// Finds a node by name, and shows its community and groups, and how certain they are.
import { fill, h } from "../ui/dom.js";
import { field } from "../ui/fields.js";
import { errorNotice } from "../ui/notices.js";
import { count, fold, percent } from "../ui/words.js";
import { levelsOf, none } from "./division.js";
import { points } from "./exactness.js";
import { nodeButtons, selectionBox } from "./panel.js";

/** @import { Choose } from "./choices.js" */
/** @import { Division } from "./division.js" */
/** @import { ResultData } from "./result-data.js" */

const rivalsShown = 3;

/**
 * @param {ResultData} data
 * @param {Choose} choose
 */
export function nodeSearch(data, choose) {
  const tally = h("p", { class: "hint", role: "status" });
  const matches = h("div");
  /** @type {string[] | undefined} */
  let folded;

  /** @type {Choose} */
  const pick = (change) => {
    fill(tally);
    fill(matches);
    return choose(change);
  };

  const search = async () => {
    const { nodes } = await data.partition();
    const names = folded ??= nodes.map(fold);
    const wanted = fold(input.value);
    // The shortest name that holds the text is the closest, and an exact match is the shortest of all.
    const found = wanted ? [...names.keys()].filter((node) => names[node].includes(wanted)).sort((left, right) => names[left].length - names[right].length) : [];
    fill(tally, wanted && (found.length > 0 ? `${count(found.length, "node")} found` : "No node has that in its name."));
    fill(matches, found.length > 0 && nodeButtons("Matching nodes", found, nodes, pick));
  };
  const update = () => search().catch((error) => fill(matches, errorNotice(error)));

  /** @param {Event} event */
  const pickFirst = async (event) => {
    event.preventDefault();
    await update();
    matches.querySelector("button")?.click();
  };
  const input = h("input", { type: "search", autocomplete: "off", spellcheck: "false", oninput: update });
  return h("form", { class: "stack tight", role: "search", onsubmit: pickFirst }, field("Find a node", input), tally, matches);
}

/**
 * @param {ResultData} data
 * @param {number} node
 * @param {Division | null} communities Those in which to place it, if any.
 * @param {Choose} choose
 */
export async function nodeDetails(data, node, communities, choose) {
  const { nodes, attributes = {} } = await data.partition();
  const sampled = Boolean(data.result.posterior?.draws);
  const rows = await Promise.all([...communities ? [communities] : [], ...levelsOf(data.result)].map(async (division) => {
    const [{ level, noun }, group] = [division, (await data.membership(division))[node]];
    if (group === none) return h("li", {}, "In no community");
    return h("li", {},
      division.isOfCommunities ? "In " : `Level ${level}: `,
      h("button", { type: "button", class: "plain", onclick: () => choose({ level, group }) },
        data.names.given(division, group) || `${noun} ${group}`),
      sampled && await certainty(data, node, division, group));
  }));
  return selectionBox(nodes[node], choose,
    h("ul", { class: "stack tight" }, rows),
    Object.entries(attributes)
      .map(([name, values]) => values[node] !== null && h("p", { class: "small" }, `${name}: ${values[node]}`)),
    !data.result.posterior && h("p", { class: "hint" }, "A fit does not tell how certain this is. A sample does."));
}

/**
 * @param {ResultData} data
 * @param {number} node
 * @param {Division} division
 * @param {number} group The node's own. Numbers past those of the division are groups that only some draws had.
 */
async function certainty(data, node, division, group) {
  const [{ shares, errors }, groupCount] = await Promise.all([data.marginal(node, division), data.groupCount(division)]);
  const elsewhere = division.isOfCommunities ? "no community" : "groups that the best fit lacks";
  /** @type {Map<string, number>} */
  const rivals = new Map();
  for (const [other, share] of Object.entries(shares)) {
    const name = Number(other) < groupCount ? data.names.reword(division, `${division.noun} ${other}`) : elsewhere;
    if (Number(other) !== group) rivals.set(name, share + (rivals.get(name) ?? 0));
  }
  const likeliest = [...rivals].sort(([, left], [, right]) => right - left).slice(0, rivalsShown).map(([name, share]) => `${name} (${percent(share)})`);
  return [
    ` in ${percent(shares[group] ?? 0)} of draws`,
    errors && ` (± ${points(errors[group] ?? 0)} points)`,
    rivals.size > 0 && h("p", { class: "hint" }, `Otherwise in ${likeliest.join(", ")}${rivals.size > rivalsShown ? " or others" : ""}.`),
  ];
}
