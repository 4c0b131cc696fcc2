// Adds a table of nodes to a stored network, once the user has seen how it would be joined, and takes attributes away.
import { address, send, sendFiles } from "../service/api.js";
import { fill, h } from "../ui/dom.js";
import { checkbox, field, select } from "../ui/fields.js";
import { attempt, errorNotice, warningList } from "../ui/notices.js";
import { labelOf } from "../ui/terms.js";
import { count, list, number } from "../ui/words.js";

/** @import { Network, Warning } from "../types.js" */

/**
 * @typedef {{matched: number, unmatched: number, unmatchedNames: string[], nodesWithoutRow: number, namesWithoutRow: string[],
 *   columns: string[], keyColumn: string, added: string[], measurements: string[], attributes: string[], warnings: Warning[]}} Join
 */

/** @typedef {{key?: string, merge: boolean, scales: Record<string, string>}} Choices */

const namesShown = 5;

/**
 * @param {Network} network Its attributes are brought up to date.
 * @param {() => unknown} [onChanged]
 */
export function attributeUpload(network, onChanged) {
  const path = `networks/${network.id}/attributes`;
  const report = h("div", { class: "stack tight", role: "status" });
  const controls = h("div", { class: "stack tight" });
  const removal = h("div");

  /** @type {(attributes: string[], done: string) => Promise<void>} */
  const finish = async (attributes, done) => {
    network.attributes = attributes;
    await onChanged?.();
    fill(report, h("p", {}, done));
    fill(controls);
    offerRemoval();
  };
  const offerRemoval = () => fill(removal, removalList(network.attributes, async (name) => {
    await send(address(`${path}/${encodeURIComponent(name)}`), { method: "DELETE" });
    await finish(network.attributes.filter((other) => other !== name), `Removed ${name}.`);
  }));

  let latest = 0;
  /** @type {(file: File, choices: Choices, shown?: Join) => Promise<void>} */
  const preview = async (file, choices, shown) => {
    const request = ++latest;
    const outcome = await sendTable(path, file, choices, true).then((join) => ({ join, error: null }), (error) => ({ join: null, error }));
    if (request !== latest) return;
    const join = outcome.join ?? shown;
    const add = async () => {
      const added = await sendTable(path, file, choices, false);
      await finish(added.attributes, `Added ${list(added.added)}. ${describe(added)}`);
    };
    const cancel = () => [report, controls].forEach((part) => fill(part));
    const errors = h("div");
    const focused = [...controls.querySelectorAll("select, input")].findIndex((control) => control === document.activeElement);
    fill(report, outcome.join
      ? [h("p", {}, `Check this before you add it. ${describe(outcome.join)}`), warningList(outcome.join.warnings)]
      : errorNotice(outcome.error));
    fill(controls, join && [
      joinForm(join, choices, network, (changed) => preview(file, changed, join)),
      h("div", { class: "row" },
        h("button", { type: "button", class: "primary", disabled: !outcome.join, onclick: attempt(errors, add) }, "Add these attributes"),
        h("button", { type: "button", onclick: cancel }, "Cancel")),
      errors]);
    /** @type {HTMLElement | undefined} */ (controls.querySelectorAll("select, input")[focused])?.focus();
  };
  const take = () => {
    const file = picker.files?.[0];
    picker.value = "";
    fill(report, file && h("p", {}, "Reading the table…"));
    fill(controls);
    return file && preview(file, { merge: true, scales: {} });
  };
  const picker = h("input", { type: "file", hidden: true, onchange: take });
  offerRemoval();
  return h("div", { class: "stack tight" },
    h("div", { class: "row" },
      h("button", { type: "button", onclick: () => picker.click() }, "Add a table of nodes"),
      h("span", { class: "hint" }, "CSV or Excel: a column of the nodes’ names, and others such as department or age")),
    picker, report, controls, removal);
}

/** @type {(path: string, file: File, choices: Choices, preview: boolean) => Promise<Join>} */
async function sendTable(path, file, { key, merge, scales }, preview) {
  const url = address(path, { key, merge, preview });
  Object.entries(scales).forEach(([name, scale]) => url.searchParams.append(scale, name));
  const body = new FormData();
  body.set("file", file);
  return (await sendFiles(url, { body }, [file])).json();
}

/** @type {(join: Join, choices: Choices, network: Network, onChange: (choices: Choices) => unknown) => HTMLElement} */
function joinForm(join, choices, network, onChange) {
  const key = select("key", join.columns.map((column) => [column, column]));
  key.value = choices.key ?? join.keyColumn;
  key.onchange = () => onChange({ ...choices, key: key.value, scales: {} });
  const scales = join.added.map((name) => {
    const scale = select(name, [["classes", "Classes, such as a habitat"], ["measurements", "Measurements, such as a weight"]]);
    scale.value = choices.scales[name] ?? (join.measurements.includes(name) ? "measurements" : "classes");
    scale.onchange = () => onChange({ ...choices, scales: { ...choices.scales, [name]: scale.value } });
    return field(`“${name}” holds`, scale);
  });
  const merge = checkbox("merge", `${labelOf("merge")}: nodes that have no row keep theirs`, choices.merge);
  merge.onchange = () => onChange({ ...choices, merge: !choices.merge });
  return h("div", { class: "stack tight" },
    h("div", { class: "fields" }, field(labelOf("key"), key), scales),
    join.added.some((name) => network.attributes.includes(name)) && merge);
}

/** @type {(attributes: string[], remove: (name: string) => Promise<void>) => HTMLElement | false} */
function removalList(attributes, remove) {
  const errors = h("div");
  const button = (/** @type {string} */ name) => h("button", {
    type: "button",
    onclick: attempt(errors, async () => confirm(`Remove “${name}” from the nodes? This cannot be undone.`) && remove(name)),
  }, `Remove ${name}`);
  return attributes.length > 0 && h("details", {}, h("summary", {}, "Remove an attribute"), h("div", { class: "row" }, attributes.map(button)), errors);
}

/** @param {Join} join */
function describe({ keyColumn, matched, unmatched, unmatchedNames, nodesWithoutRow, namesWithoutRow }) {
  /** @type {(names: string[], total: number) => string} */
  const some = (names, total) =>
    list([...names.slice(0, namesShown).map((name) => `“${name}”`),
      ...total > namesShown ? [`${number(total - namesShown)} more`] : []]);
  return [
    `The table was joined on its column “${keyColumn}”, in which ${count(matched, "row")} named a node.`,
    unmatched > 0 && `${count(unmatched, "row")} named no node: ${some(unmatchedNames, unmatched)}.`,
    nodesWithoutRow > 0 && `${count(nodesWithoutRow, "node")} had no row: ${some(namesWithoutRow, nodesWithoutRow)}.`,
  ].filter(Boolean).join(" ");
}
