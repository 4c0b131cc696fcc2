// The service's figures, put into the page so that their groups can be clicked and picked out.
import { address, send } from "../service/api.js";

/** @import { Job } from "../types.js" */

/** The names of the figures that each kind of job has. */
export const figuresOf = {
  fit: ["network", "hierarchy", "matrix"],
  sample: ["network", "hierarchy", "matrix", "groups", "trace"],
  compare: ["comparison"],
  predict: ["network", "hierarchy", "matrix"],
};

/** @type {Record<string, string>} */
export const figureTitles = { network: "Network", hierarchy: "Hierarchy",
  matrix: "Matrix", groups: "Number of groups", trace: "Trace", comparison: "Comparison" };

/**
 * @param {Job} job
 * @param {string} name
 * @param {Record<string, unknown>} [query] Without a level, the service chooses one that suits the figure.
 */
export async function loadFigure(job, name, query) {
  const text = await (await send(address(`jobs/${job.id}/figures/${name}.svg`, query))).text();
  const figure = document.adoptNode(new DOMParser().parseFromString(text, "image/svg+xml").documentElement);
  // As an element, the title would be a tooltip over the whole figure.
  const title = figure.querySelector("title");
  figure.ariaLabel = title?.textContent ?? name;
  title?.remove();
  return figure;
}

/**
 * The level that a figure shows, and the colour that it gives each group.
 * @param {Element} figure
 */
export function legendOf(figure) {
  const marks = [...figure.querySelectorAll("[data-group]")];
  return {
    level: Number(figure.querySelector("[data-level]")?.getAttribute("data-level")),
    colours: new Map(marks.map((mark) => [Number(mark.getAttribute("data-group")), mark.getAttribute("data-colour") ?? ""])),
  };
}

/**
 * The group under a click, if there is one.
 * @param {Event} event
 */
export function clickedGroup(event) {
  const group = /** @type {Element} */ (event.target).closest("[data-group]")?.getAttribute("data-group");
  return group ? Number(group) : null;
}

/**
 * Dims everything but one group and its edges, or nothing.
 * @param {Element} figure
 * @param {number | null} group
 */
export function pickOut(figure, group) {
  for (const part of figure.querySelectorAll("[data-group], [data-joins]")) {
    part.classList.toggle("dimmed", group !== null && !part.matches(`[data-group="${group}"], [data-joins~="${group}"]`));
  }
}
