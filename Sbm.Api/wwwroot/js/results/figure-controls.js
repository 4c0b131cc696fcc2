// The choices of how a figure is drawn, and the buttons that save it so.
import { address } from "../service/api.js";
import { fill, h } from "../ui/dom.js";
import { checkbox, field, select } from "../ui/fields.js";
import { attempt } from "../ui/notices.js";
import { divisionOf } from "./choices.js";
import { saveFile, savePng } from "./saving.js";

/** @import { Choices, Choose } from "./choices.js" */
/** @import { ResultData } from "./result-data.js" */

/** The figures that draw nodes. */
export const nodeFigures = ["network", "hierarchy"];

/**
 * The query that draws the figures as they are shown. It leaves out what is at its default.
 * @param {Choices} shown
 */
export function figureQuery(shown) {
  const { colorBy, layers, title, wholeNames } = shown;
  const looks = { colorBy: colorBy ?? undefined, layers: layers ?? undefined, title: title && undefined, wholeNames: wholeNames || undefined };
  return { ...divisionOf(shown).query, ...looks };
}

/**
 * @param {ResultData} data
 * @param {Choices} shown It changes as the user chooses.
 * @param {Choose} choose
 */
export function figureControls(data, shown, choose) {
  const errors = h("div");
  const colours = select("colorBy", []);
  colours.addEventListener("change", () => choose({ colorBy: colours.value || null }));
  const colouring = field("Colour by", colours);
  colouring.classList.add("inline");

  const layers = h("select", { multiple: true, size: 5 }, data.network.layers.map((name) => new Option(name, name)));
  const chosenLayers = () => [...layers.selectedOptions].map(({ value }) => value);
  layers.addEventListener("change", () => choose({ layers: chosenLayers().length > 0 ? JSON.stringify(chosenLayers()) : null }));
  const layering = field("Layers to draw", layers, "Hold Ctrl or Shift to choose several. With none chosen, the eight largest are drawn");

  /** @type {(name: "title" | "wholeNames", label: string) => HTMLElement} */
  const toggle = (name, label) => {
    const box = checkbox(name, label, shown[name]);
    box.addEventListener("change", () => choose({ [name]: !shown[name] }));
    return box;
  };

  /** @type {(label: string, save: typeof saveFile) => HTMLElement} */
  const saver = (label, save) => {
    const url = () => address(`jobs/${data.job.id}/figures/${shown.figure}.svg`, figureQuery(shown));
    const onclick = attempt(errors, () => save(data.network, `${shown.figure}.${label.toLowerCase()}`, url()));
    return h("button", { type: "button", onclick }, `Save as ${label}`);
  };

  return {
    colouring,
    saving: h("div", { class: "stack tight" },
      layering,
      h("div", { class: "row apart" },
        h("div", { class: "row" }, toggle("title", "Title and caption"), toggle("wholeNames", "Whole names")),
        h("div", { class: "row" }, saver("PNG", savePng), saver("SVG", saveFile))),
      errors),

    update() {
      fill(colours, new Option(divisionOf(shown).heading, ""), data.network.attributes.map((name) => new Option(name, name)));
      colours.value = shown.colorBy ?? "";
      colouring.hidden = data.network.attributes.length === 0 || !nodeFigures.includes(shown.figure);
      layering.hidden = !data.job.options.useLayers || shown.figure !== "matrix";
      for (const option of layers.options) option.selected = shown.layers?.includes(JSON.stringify(option.value)) ?? false;
    },
  };
}
