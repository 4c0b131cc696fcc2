// The nodes that changed their group, folded away since they may be many.
import { h, table } from "../ui/dom.js";
import { count, number } from "../ui/words.js";

/** @import { Mover } from "../types.js" */

const mostShown = 200;

/**
 * @param {string} title
 * @param {Mover[]} movers
 */
export function moverTable(title, movers) {
  /** @param {number} group */
  const named = (group) => group < 0 ? "None" : String(group);
  const rows = movers.slice(0, mostShown).map(({ node, from, to }) => [node, named(from), named(to)]);
  return movers.length > 0 && h("details", {},
    h("summary", {}, `${title} (${count(movers.length, "node")})`),
    table(title, ["Node", "From", "To"], rows),
    movers.length > mostShown && h("p", { class: "hint" }, `These are the first ${number(mostShown)}. The saved table has them all.`));
}
