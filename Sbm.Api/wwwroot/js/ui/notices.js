// Warnings and errors, shown beside what they are about.
import { fill, h } from "./dom.js";
import { plain } from "./terms.js";

/** @import { Warning } from "../types.js" */

/** @param {unknown} error */
export function errorNotice(error) {
  return h("p", { class: "notice error", role: "alert" }, plain(error instanceof Error ? error.message : String(error)));
}

/** @typedef {[label: string, action: () => Promise<unknown>]} Action */

/**
 * @param {Warning[]} warnings
 * @param {(warning: Warning) => Action[]} [curesOf] Each cure becomes a button.
 */
export function warningList(warnings, curesOf = () => []) {
  return warnings.length > 0 && h("ul", { class: "stack tight", "aria-label": "Warnings" },
    warnings.map((warning) =>
      h("li", { class: "notice stack tight" }, h("p", {}, plain(warning.message)), actionRow(curesOf(warning)))));
}

/**
 * A button for each action, and room below them for a failure.
 * @param {Action[]} actions
 */
export function actionRow(actions) {
  const errors = h("div");
  const buttons = actions.map(([label, action]) => h("button", { type: "button", onclick: attempt(errors, action) }, label));
  return actions.length > 0 ? h("div", { class: "stack tight" }, h("div", { class: "row" }, buttons), errors) : null;
}

/**
 * Makes a listener that runs an action once at a time, marks its control as busy meanwhile, and shows a failure.
 * @param {HTMLElement} errors Where a failure goes.
 * @param {() => Promise<unknown>} action
 * @returns {(event: Event) => Promise<void>}
 */
export function attempt(errors, action) {
  return async (event) => {
    event.preventDefault();
    const control = /** @type {HTMLElement} */ (event.currentTarget);
    if (control.ariaBusy) return;
    control.ariaBusy = "true";
    fill(errors);
    await action().catch((error) => fill(errors, errorNotice(error)));
    control.ariaBusy = null;
  };
}
