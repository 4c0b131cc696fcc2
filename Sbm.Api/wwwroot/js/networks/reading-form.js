// The controls that correct how a file is read: one for each query parameter of the upload, as the service describes them.
import { send } from "../service/api.js";
import { fill, h } from "../ui/dom.js";
import { checkbox, field, select } from "../ui/fields.js";
import { choiceOf, labelOf } from "../ui/terms.js";

/** @import { Preview } from "../types.js" */

/** @typedef {{name: string, in: string, description: string, schema: {type: string, enum?: (string | null)[], default?: unknown}}} Parameter */

/** @type {[string, string]} */
const automatic = ["", "Automatic"];

/** The options that stand in view. All others are folded away, each with its description. */
const common = ["directed", "header", "weights", "skipBadRows", "simplify", "largestComponent"];

/** The options that name a column of a table of edges. Those that may be none name an attribute in other files. */
const columnOptions = /** @type {const} */ ([
  { name: "source", guess: "sourceColumn", optional: false },
  { name: "target", guess: "targetColumn", optional: false },
  { name: "weight", guess: "weightColumn", optional: true },
  { name: "layer", guess: "layerColumn", optional: true },
  { name: "time", guess: "timeColumn", optional: true },
]);

/** The options that stand beside the table of nodes, once there is one. */
const aboutNodes = ["key", "classes", "measurements", "merge", "keepNodes"];

/** @returns {Promise<Parameter[]>} */
async function readingParameters() {
  const api = await (await send(new URL("swagger/v1/swagger.json", document.baseURI))).json();
  /** @type {Parameter[]} */
  const parameters = api.paths["/v1/networks"].post.parameters;
  return parameters.filter(({ name, in: place }) => place === "query" && !["name", "preview", "tag"].includes(name));
}

/** @param {Parameter} parameter */
function control({ name, schema }) {
  const values = schema.type === "boolean" ? ["true", "false"] : schema.enum?.filter((value) => value !== null);
  if (!values) return h("input", { name, placeholder: "Automatic", autocomplete: "off" });

  /** @type {[string, string][]} */
  const choices = values.map((value) => [value === schema.default ? "" : value, choiceOf(name, value)]);
  return select(name, choices.some(([value]) => value === "") ? choices : [automatic, ...choices]);
}

/** @param {Parameter} parameter */
function fieldOf(parameter) {
  const { name, description, schema } = parameter;
  const label = labelOf(name);
  if (schema.default === false) return checkbox(name, label);
  return field(label, control(parameter), common.includes(name) ? undefined : description.split(" By default")[0]);
}

/**
 * @param {HTMLSelectElement} list
 * @param {string} value
 */
function pick(list, value) {
  const isOffered = [...list.options].some((option) => option.value === value);
  const namesColumn = list.name === "key" || columnOptions.some(({ name }) => name === list.name);
  // A matrix has shown no columns to choose from, and nor has a file that is not yet read.
  if (!isOffered && namesColumn) list.add(new Option(value === "none" ? "None" : `Column ${value}`, value));
  // A default stands in the list as the empty value.
  list.value = isOffered || namesColumn ? value : "";
}

/**
 * Once one end's column is chosen, the service would guess the other afresh. This keeps the guess that is on show.
 * @param {HTMLSelectElement} end
 * @param {HTMLSelectElement} chosenEnd
 */
function holdGuess(end, chosenEnd) {
  const { guess = "" } = end.dataset;
  if (!end.value && chosenEnd.value && guess !== chosenEnd.value) end.value = guess;
}

export async function readingForm() {
  const parameters = await readingParameters();
  const pickers = columnOptions.map((option) => {
    const picker = select(option.name, [automatic]);
    const typed = h("input", { name: option.name, placeholder: "Automatic", autocomplete: "off" });
    return {
      ...option,
      picker,
      columnField: field(`${labelOf(option.name)} column`, picker),
      attributeField: field(`${labelOf(option.name)} attribute`, typed, "The name of an edge attribute, or none"),
    };
  });
  const [source, target] = pickers.map(({ picker }) => picker);
  source.addEventListener("change", () => holdGuess(target, source));
  target.addEventListener("change", () => holdGuess(source, target));
  const attributeFields = pickers.filter(({ optional }) => optional).map(({ attributeField }) => attributeField);
  const inView = parameters.filter(({ name }) => common.includes(name));
  const others = parameters.filter(({ name }) => ![...common, ...aboutNodes].includes(name) && !pickers.some((option) => option.name === name));
  const rare = h("details", {},
    h("summary", {}, "More ways to read it"),
    h("div", { class: "fields" }, attributeFields, others.map(fieldOf)));
  const element = h("form", { class: "stack", onsubmit: (/** @type {Event} */ event) => event.preventDefault() },
    h("div", { class: "fields" },
      inView.filter(({ schema }) => schema.default !== false).map(fieldOf),
      pickers.map(({ columnField }) => columnField)),
    h("div", { class: "row" }, inView.filter(({ schema }) => schema.default === false).map(fieldOf)),
    rare);
  const keyPicker = select("key", [automatic]);
  const keyField = field(labelOf("key"), keyPicker);
  const nodeFields = h("form", { class: "fields", hidden: true, onsubmit: (/** @type {Event} */ event) => event.preventDefault() },
    keyField, parameters.filter(({ name }) => name !== "key" && aboutNodes.includes(name)).map(fieldOf));

  return {
    element,
    nodeFields,

    /** The query parameters that the user has set. */
    query: () => Object.fromEntries([...new FormData(element), ...new FormData(nodeFields)].filter(([, value]) => value !== "")
      .map(([name, value]) => [name, String(value)])),

    /**
     * Sets the controls to another reading.
     * @param {Record<string, string>} query
     */
    choose(query) {
      for (const [name, value] of Object.entries(query)) {
        const form = aboutNodes.includes(name) ? nodeFields : element;
        const [list, input] = [form.querySelector(`select[name="${name}"]`), form.querySelector(`input[name="${name}"]`)];
        // Weights, layers and times have both: a list for a table's columns, and a box for the name of an attribute.
        if (list instanceof HTMLSelectElement && (!input || /^\d+$/.test(value) || (value === "none" && !list.closest("[hidden]")))) {
          pick(list, value);
        } else if (input instanceof HTMLInputElement) {
          if (input.type === "checkbox") input.checked = value === "true";
          else input.value = value;
        }
      }
    },

    /**
     * Offers the file's own columns. They go by position, which still holds when the header row is switched.
     * @param {Partial<Preview>} preview
     */
    offerColumns(preview) {
      const columns = preview.columns ?? [];
      for (const { picker, guess, optional, columnField, attributeField } of pickers) {
        const chosen = picker.value;
        const guessed = chosen ? null : preview[guess];
        fill(picker,
          new Option(guessed ? `Automatic (${guessed})` : "Automatic", ""),
          optional && new Option("None", "none"),
          columns.map((column, index) => new Option(column, String(index + 1))));
        picker.value = chosen;
        picker.dataset.guess = guessed && columns.includes(guessed) ? String(columns.indexOf(guessed) + 1) : "";
        columnField.hidden = columns.length === 0;
        attributeField.hidden = columns.length > 0;
      }
    },

    /** @param {Pick<Preview, "nodeColumns" | "keyColumn" | "attributes">} preview */
    offerNodeColumns({ nodeColumns, keyColumn, attributes }) {
      const chosen = keyPicker.value;
      fill(keyPicker, new Option(keyColumn && !chosen ? `Automatic (${keyColumn})` : "Automatic", ""), nodeColumns.map((column) => new Option(column)));
      keyPicker.value = nodeColumns.includes(chosen) ? chosen : nodeColumns[Number(chosen) - 1] ?? "";
      keyField.hidden = nodeColumns.length === 0;
      nodeFields.hidden = nodeColumns.length + attributes.length === 0;
    },

    /** A refused file shows no columns, so the first few are offered by position, with every other way out. */
    offerEverything() {
      rare.open = true;
      if (pickers[0].picker.length === 1) this.offerColumns({ columns: Array.from({ length: 12 }, (_, index) => `Column ${index + 1}`) });
      nodeFields.hidden = false;
      if (keyPicker.length === 1) keyPicker.append(...Array.from({ length: 12 }, (_, index) => new Option(`Column ${index + 1}`, String(index + 1))));
      // The attribute that was asked for may be why the file was refused.
      attributeFields.forEach((attributeField) => { attributeField.hidden = false; });
    },
  };
}
