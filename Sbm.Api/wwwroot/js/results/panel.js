// What the group and node panels share.
import { h } from "../ui/dom.js";
import { number } from "../ui/words.js";

/** @import { Child } from "../ui/dom.js" */
/** @import { Choose } from "./choices.js" */

/**
 * The box about the chosen group or node.
 * @param {string} title
 * @param {Choose} choose
 * @param {...(Child | Child[])} children
 */
export function selectionBox(title, choose, ...children) {
  return h("div", { class: "selection stack tight" },
    h("div", { class: "row apart" }, h("h2", {}, title), h("button", { type: "button", class: "plain", onclick: () => choose({}) }, "Close")),
    ...children);
}

/**
 * A list of buttons that is built a page at a time, since it may be very long.
 * @template Item
 * @param {string} className
 * @param {string} label
 * @param {Item[]} items
 * @param {(item: Item) => HTMLElement} toButton
 */
export function longList(className, label, items, toButton, pageSize = 100) {
  const list = h("ul", { class: className, "aria-label": label });
  const grow = () => {
    const buttons = items.slice(list.childElementCount, list.childElementCount + pageSize).map(toButton);
    list.append(...buttons.map((button) => h("li", {}, button)));
    more.textContent = `Show more (${number(items.length - list.childElementCount)} left)`;
    more.hidden = list.childElementCount === items.length;
    return buttons;
  };
  const more = h("button", { type: "button", class: "plain", onclick: () => grow()[0].focus() });
  grow();
  return [list, more];
}

/**
 * Node names, each of which leads to its node.
 * @param {string} label
 * @param {number[]} nodes
 * @param {string[]} names
 * @param {Choose} choose
 */
export function nodeButtons(label, nodes, names, choose) {
  return longList("names", label, nodes, (node) => h("button", { type: "button", onclick: () => choose({ node }) }, names[node].trim() || "(no name)"));
}
