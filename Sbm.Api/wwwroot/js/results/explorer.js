// The figures beside the groups. What is shown is kept in the address: a figure and its look, a level, and a group or a node.
import { attributeUpload } from "../networks/attribute-upload.js";
import { fill, h } from "../ui/dom.js";
import { choice } from "../ui/fields.js";
import { errorNotice } from "../ui/notices.js";
import { count } from "../ui/words.js";
import { attributeCard } from "./attributes.js";
import { figureControls, figureQuery, nodeFigures } from "./figure-controls.js";
import { clickedGroup, figuresOf, figureTitles, legendOf, pickOut } from "./figure.js";
import { groupDetails, groupList, groupSentences } from "./groups.js";
import { nodeTable } from "./node-table.js";
import { nodeDetails, nodeSearch } from "./nodes.js";
import { levelCount } from "./levels.js";
import { zoomFrame } from "./zoom.js";

/** @import { Result } from "../types.js" */
/** @import { ResultData } from "./result-data.js" */

/**
 * @typedef {{figure: string, level: number, group: number | null, node: number | null,
 *   colorBy: string | null, title: boolean, wholeNames: boolean}} Choices
 */
/** @typedef {(change: Partial<Choices>) => Promise<void>} Choose */

/** Past this many nodes the network figure draws only groups, and the hierarchy is the better first view. */
const mostNodesDrawn = 3000;

/**
 * @param {ResultData} data
 * @param {URLSearchParams} query
 */
export async function explorer(data, query) {
  const { job, result } = data;
  const shown = await choicesIn(query, data);
  const zoom = zoomFrame((event) => choose({ group: clickedGroup(event), node: null }));
  const controls = figureControls(data, shown, (change) => choose(change));
  const meaning = h("div", { class: "stack" });
  let explained = "";
  const upload = attributeUpload(data.network, () => {
    data.forget();
    explained = "";
    return choose({});
  });
  const selection = h("div", { tabindex: -1, role: "region", "aria-label": "Selection" });
  const groups = h("div");
  const errors = h("div");
  const levels = levelChooser(result, shown.level, (level) => choose({ level, group: null }));
  let latest = 0;

  const render = async () => {
    const turn = ++latest;
    const { figure: name, level, group, node } = shown;
    const [figure, hierarchy, blocks, profiles, agreements] = await Promise.all([
      data.figure(name, figureQuery(data, shown)), data.figure("hierarchy", { level }),
      data.groups(level), data.profiles(level), data.agreements(level),
    ]);
    const showsAttribute = shown.colorBy !== null && nodeFigures.includes(name);
    const colours = showsAttribute ? new Map() : legendOf(hierarchy).colours;
    const picked = node === null ? group : (await data.partition()).memberships[level - 1][node];
    const details = node !== null ? await nodeDetails(data, node, inspect)
      : group !== null && await groupDetails(data, level, group, inspect);
    if (turn !== latest) return;
    pickOut(figure, legendOf(figure).level === level ? picked : null);
    zoom.show(figure);
    controls.update();
    fill(selection, details);
    fill(groups, groupList(data, level, blocks, profiles, colours, picked, inspect));
    check(levels, String(level));
    check(figures, name);

    // Drawn again only when they change, so that what the user has opened or sorted stays so.
    const subject = `${level} ${data.names.parameter(level)}`;
    if (subject !== explained) {
      explained = subject;
      fill(meaning,
        result.hasStructure && groupSentences(data, level, blocks, profiles, inspect),
        attributeCard(data, level, blocks, agreements, colourBy, upload),
        nodeTable(data, level, inspect));
    }
  };

  /** @type {Choose} */
  const choose = async (change) => {
    Object.assign(shown, change);
    const kept = Object.entries(shown).filter(([, value]) => value !== null).map(([name, value]) => [name, String(value)]);
    history.replaceState(null, "", `#/jobs/${job.id}?${new URLSearchParams(kept)}`);
    zoom.frame.ariaBusy = "true";
    fill(errors);
    await render().catch((error) => fill(errors, errorNotice(error)));
    zoom.frame.ariaBusy = null;
  };

  /**
   * Chooses from the side panel, whose buttons are then redrawn, so the focus moves on to what they brought up.
   * @type {Choose}
   */
  const inspect = async (change) => {
    await choose({ group: null, node: null, ...change });
    (selection.hasChildNodes() ? selection : groups.querySelector("button"))?.focus();
  };

  /** @param {string} colorBy */
  const colourBy = async (colorBy) => {
    await choose({ colorBy, figure: nodeFigures.includes(shown.figure) ? shown.figure : "network" });
    zoom.frame.focus();
  };

  const figures = choice({
    legend: "Figure",
    look: "tabs",
    options: figuresOf[job.kind].map((name) => [name, figureTitles[name]]),
    chosen: shown.figure,
    onChoose: (figure) => choose({ figure }),
  });
  await render();
  const view = h("div", { class: "explorer" },
    h("section", { class: "card stack tight", "aria-label": "Figures" },
      h("div", { class: "row apart" }, figures, h("div", { class: "row" }, levels, controls.colouring, zoom.buttons)),
      errors, zoom.frame, controls.saving),
    h("aside", { class: "card stack", "aria-label": "Groups and nodes" }, nodeSearch(data, inspect), selection, groups));
  return { sections: [view, meaning], figureQuery: () => figureQuery(data, shown) };
}

/**
 * @param {Element | null} radios
 * @param {string} value
 */
function check(radios, value) {
  radios?.querySelectorAll("input").forEach((input) => { input.checked = input.value === value; });
}

/**
 * Reads the choices from an address, passing over any that this result does not have.
 * @param {URLSearchParams} query
 * @param {ResultData} data
 * @returns {Promise<Choices>}
 */
async function choicesIn(query, data) {
  const { network } = data;
  /**
   * @param {string} name
   * @param {number} limit
   */
  const below = (name, limit) => /^\d+$/.test(query.get(name) ?? "") && Number(query.get(name)) < limit ? Number(query.get(name)) : null;
  const level = below("level", levelCount(data.result) + 1) || await data.suitableLevel();
  return {
    figure: figuresOf[data.job.kind].find((name) => name === query.get("figure"))
      ?? (network.nodeCount <= mostNodesDrawn ? "network" : "hierarchy"),
    level,
    group: below("group", data.result.groupCounts[level - 1]),
    node: below("node", network.nodeCount),
    colorBy: network.attributes.find((name) => name === query.get("colorBy")) ?? null,
    title: query.get("title") !== "false",
    wholeNames: query.get("wholeNames") === "true",
  };
}

/**
 * @param {Result} result
 * @param {number} chosen
 * @param {(level: number) => void} onChoose
 */
function levelChooser(result, chosen, onChoose) {
  const counts = result.groupCounts.slice(0, levelCount(result));
  return counts.length === 1 ? null : choice({
    legend: "Level",
    look: "tabs",
    options: counts.map((groups, index) => [index + 1, String(index + 1), h("span", { class: "unseen" }, ` (${count(groups, "group")})`)]),
    chosen,
    onChoose,
  });
}
