// Form controls, each with its label.
import { h } from "./dom.js";

/** @import { Child } from "./dom.js" */

let fieldCount = 0;

/**
 * @param {string} label
 * @param {HTMLElement} control
 * @param {string} [hint]
 */
export function field(label, control, hint) {
  control.id = `field-${++fieldCount}`;
  if (hint) control.setAttribute("aria-describedby", `${control.id}-hint`);
  return h("div", { class: "field" }, h("label", { for: control.id }, label), control, hint && h("small", { id: `${control.id}-hint` }, hint));
}

/**
 * @param {string} name
 * @param {[value: string, label: string][]} options
 */
export function select(name, options) {
  return h("select", { name }, options.map(([value, label]) => h("option", { value }, label)));
}

/**
 * @param {string} name
 * @param {string} label
 * @param {boolean} [checked]
 */
export function checkbox(name, label, checked = false) {
  return h("label", { class: "check" }, h("input", { type: "checkbox", name, value: "true", checked }), label);
}

/**
 * Radio buttons, drawn as tabs or as tiles.
 * @template Value
 * @param {{legend: string, look: "tabs" | "tiles", options: [Value, ...Child[]][], chosen: Value, onChoose: (value: Value) => void}} settings
 */
export function choice({ legend, look, options, chosen, onChoose }) {
  const name = `choice-${++fieldCount}`;
  return h("fieldset", { class: `choice ${look}` },
    h("legend", {}, legend),
    options.map(([value, ...label]) =>
      h("label", {}, h("input", { type: "radio", name, value, checked: value === chosen, onchange: () => onChoose(value) }), label)));
}

/**
 * Sets the radio buttons of a choice.
 * @param {Element} radios
 * @param {string} value
 */
export function check(radios, value) {
  radios.querySelectorAll("input").forEach((input) => { input.checked = input.value === value; });
}
