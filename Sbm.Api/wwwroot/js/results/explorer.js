// The figures beside the communities or groups, and all else that follows the choice between those.
import { attributeUpload } from "../networks/attribute-upload.js";
import { fill, h } from "../ui/dom.js";
import { check, choice } from "../ui/fields.js";
import { errorNotice } from "../ui/notices.js";
import { agreementCard } from "./agreement.js";
import { attributeCard } from "./attributes.js";
import { checkCard } from "./check.js";
import { choicesIn, divisionOf, keepInAddress } from "./choices.js";
import { divisionChooser } from "./division-chooser.js";
import { communityLevel, Division, none } from "./division.js";
import { figureControls, figureQuery, nodeFigures } from "./figure-controls.js";
import { clickedGroup, figuresOf, figureTitles, legendOf, pickOut } from "./figure.js";
import { groupDetails, groupList, groupSentences } from "./groups.js";
import { nodeTable } from "./node-table.js";
import { nodeDetails, nodeSearch } from "./nodes.js";
import { takeaways } from "./takeaways.js";
import { zoomFrame } from "./zoom.js";

/** @import { Choose } from "./choices.js" */
/** @import { ResultData } from "./result-data.js" */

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
  const divisions = divisionChooser(data, shown, (change) => choose(change));
  const files = h("div");
  let offered = "";
  let drawn = { ...shown };
  let latest = 0;

  const render = async () => {
    const turn = ++latest;
    const { figure: name, count, group, node } = shown;
    const division = divisionOf(shown);
    // Beside a level, communities are mentioned only if the network supports them or the user asked for them.
    const communities = division.isOfCommunities || count !== null || result.leadsWithCommunities ? new Division(communityLevel, count) : null;
    const [figure, hierarchy, blocks, profiles, agreements, found] = await Promise.all([
      data.figure(name, figureQuery(shown)), data.figure("hierarchy", division.query),
      data.groups(division), data.profiles(division), data.agreements(division), communities && data.communities(count),
    ]);
    const showsAttribute = shown.colorBy !== null && nodeFigures.includes(name);
    const colours = showsAttribute ? new Map() : legendOf(hierarchy).colours;
    const own = node === null ? group : (await data.membership(division))[node];
    // A figure draws the nodes in no community as one more, of which there is nothing to tell.
    const picked = own !== null && own !== none && own < profiles.length ? own : null;
    const details = node !== null ? await nodeDetails(data, node, communities, inspect)
      : picked !== null && await groupDetails(data, division, picked, communities, inspect);
    if (turn !== latest) return;
    drawn = { ...shown };
    pickOut(figure, legendOf(figure).level === division.level ? picked : null);
    zoom.show(figure);
    controls.update();
    divisions.update(found);
    fill(selection, details);
    fill(groups, groupList(data, division, blocks, profiles, colours, picked, inspect));
    check(figures, name);

    // Drawn again only when they change, so that what the user has opened or sorted stays so.
    const subject = `${division.key} ${JSON.stringify(data.names.all(division))}`;
    if (subject !== explained) {
      explained = subject;
      fill(meaning,
        (division.isOfCommunities ? blocks.length > 1 : result.hasStructure) && groupSentences(data, division, blocks, profiles, inspect),
        attributeCard(data, division, blocks, agreements, colourBy, upload),
        nodeTable(data, division, inspect));
    }
    if (division.key !== offered) {
      offered = division.key;
      fill(files, takeaways(job, data.network, () => figureQuery(shown), division));
    }
  };

  /** @type {Choose} */
  const choose = async (change) => {
    keepInAddress(data, Object.assign(shown, change));
    zoom.frame.ariaBusy = "true";
    fill(errors);
    const turn = latest + 1;
    await render().catch((error) => {
      if (turn !== latest) return;
      fill(errors, errorNotice(error));
      // A refused choice, such as too many communities, must not spoil the next one or the downloads.
      keepInAddress(data, Object.assign(shown, drawn));
      divisions.restore();
      check(figures, shown.figure);
    });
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
      h("div", { class: "row apart" }, figures, h("div", { class: "row" }, controls.colouring, zoom.buttons)),
      errors, zoom.frame, controls.saving),
    h("aside", { class: "card stack", "aria-label": "Groups and nodes" }, nodeSearch(data, inspect), selection, groups));

  /** @param {number} count */
  const divideInto = async (count) => {
    await choose({ level: communityLevel, count, group: null });
    zoom.frame.focus();
  };
  return { sections: [divisions.element, view, meaning, checkCard(job), agreementCard(data, () => divisionOf(shown)), files], divideInto };
}
