// Chooses a kind of job and its options, and starts it.
import { get } from "../service/api.js";
import { exactNumber } from "../service/json.js";
import { fill, h } from "../ui/dom.js";
import { checkbox, choice, field, select } from "../ui/fields.js";
import { attempt } from "../ui/notices.js";
import { labelOf } from "../ui/terms.js";
import { duration, modelNames } from "../ui/words.js";
import { lengthFields, usualPrecision } from "./precision.js";
import { startJob } from "./start.js";
import { usesOf } from "./uses.js";

/** @import { Estimates, Job, Kind, Network } from "../types.js" */

/** @type {Record<Kind, {title: string, about: string, action: string}>} */
const kinds = {
  fit: { title: "Fit", about: "Find the communities, and the finer groups. The quickest.", action: "Find the groups" },
  sample: { title: "Sample", about: "Also learn how sure they are, node by node.", action: "Start sampling" },
  compare: { title: "Compare", about: "Weigh three models of the degrees against each other.", action: "Compare the models" },
  predict: { title: "Predict", about: "List the edges that may be missing, and those in doubt.", action: "Predict edges" },
};

/** A fit of communities has one level, and its communities may mix types. Like a prediction, it takes all times together. */
const aboutTimes = ["useTimes", "window"];
const notForCommunities = ["nested", "useTypes", ...aboutTimes];

/**
 * @param {Network} network
 * @param {Job | null} earlier A job whose options the form begins with.
 */
export function jobForm(network, earlier) {
  let kind = earlier?.kind ?? "fit";
  const controls = optionControls(network);
  if (earlier) fillIn(controls.map(({ input }) => input), earlier);
  const onlyCommunities = checkbox("structure", labelOf("structure"), earlier?.options.structure === "communities");
  const structureBox = h("div", { class: "field" }, onlyCommunities,
    h("small", {}, "Much faster on a large network. It finds sets of nodes that link mostly to each other, but no finer groups or other patterns"));
  const isPlanted = () => kind === "fit" && onlyCommunities.querySelector(":checked") !== null;
  /** @param {HTMLInputElement | HTMLSelectElement} input */
  const applies = ({ name }) => !(isPlanted() ? notForCommunities : kind === "predict" ? aboutTimes : []).includes(name);
  const inForce = () => controls.filter((control) => control.kinds.includes(kind) && applies(control.input));
  const fields = h("div", { class: "fields" });
  const submit = h("button", { class: "primary" });
  const errors = h("div");
  const estimate = h("span", { class: "hint" });
  const useBoxes = h("div", { class: "fields" }, usesOf(network).map(([name, about]) =>
    h("div", { class: "field" }, checkbox(name, labelOf(name), earlier?.options[name] !== false), h("small", {}, about))));
  const boxes = [...useBoxes.querySelectorAll("input")];
  const uses = () => ({
    ...Object.fromEntries(boxes.filter(applies).map((box) => [box.name, box.checked])),
    ...isPlanted() && { structure: "communities" },
  });
  const given = () => inForce().filter(({ input }) => input.value !== "").map(({ input }) => [input.name, valueOf(input)]);
  const options = () => {
    const chosen = Object.fromEntries(given());
    return { ...uses(), ...chosen, ...lengthFields.some((name) => name in chosen) && { precision: null } };
  };

  let latest = 0;
  const showEstimate = async () => {
    const turn = ++latest;
    // The service's estimate is for chains of a fixed length.
    if (kind in usualPrecision) {
      fill(estimate, "It runs until it is exact enough. You can finish it early at any time.");
      return;
    }
    /** @type {Estimates | null} */
    const estimates = await get(`networks/${network.id}/estimate`, uses()).catch(() => null);
    const seconds = estimates?.[kind][String(options().effort)].seconds;
    if (turn !== latest) return;
    const restarts = Math.max(1, Number(options().restarts) || 1);
    fill(estimate, seconds !== undefined && `Roughly ${duration(restarts * seconds)} on one core.`);
  };
  const folded = h("details", { open: earlier !== null }, h("summary", {}, "Options"), fields);
  // A browser cannot point to a wrong value that is folded away, and would then refuse in silence.
  fields.addEventListener("invalid", () => { folded.open = true; }, { capture: true });
  fields.addEventListener("change", showEstimate);
  useBoxes.addEventListener("change", showEstimate);

  /** @param {Kind} chosen */
  const choose = (chosen) => {
    kind = chosen;
    submit.textContent = isPlanted() ? "Find the communities" : kinds[kind].action;
    structureBox.hidden = kind !== "fit";
    boxes.forEach((box) => box.closest(".field")?.toggleAttribute("hidden", !applies(box)));
    useBoxes.hidden = !boxes.some(applies);
    fill(fields, inForce().map((control) => control.field));
    showEstimate();
  };
  onlyCommunities.addEventListener("change", () => choose(kind));
  choose(kind);

  return h("form", { class: "card stack", onsubmit: attempt(errors, () => startJob(network.id, kind, options())) },
    choice({
      legend: "What would you like to know?",
      look: "tiles",
      options: Object.entries(kinds).map(([value, { title, about }]) => [/** @type {Kind} */ (value), title, h("small", {}, about)]),
      chosen: kind,
      onChoose: choose,
    }),
    structureBox,
    useBoxes,
    folded,
    errors,
    h("div", { class: "row" }, submit, estimate));
}

/**
 * @param {(HTMLInputElement | HTMLSelectElement)[]} inputs
 * @param {Job} job
 */
function fillIn(inputs, { options }) {
  const chosenByService = options.precision ? lengthFields : [];
  for (const input of inputs.filter(({ name }) => (options[name] ?? null) !== null && !chosenByService.includes(name))) {
    const value = options[input.name];
    const text = typeof value === "string" ? value : JSON.stringify(value);
    if (input instanceof HTMLInputElement || [...input.options].some((option) => option.value === text)) input.value = text;
  }
}

/** @param {HTMLInputElement | HTMLSelectElement} input */
function valueOf(input) {
  if (input.name === "precision") return Number(input.value);
  if (input.type === "number") return exactNumber(input.value);
  return ["true", "false"].includes(input.value) ? input.value === "true" : input.value;
}

/**
 * Each option, with the kinds of job that take it. One left empty is the service's to choose, as are the ranges.
 * @param {Network} network
 */
function optionControls(network) {
  /** @param {string} name */
  const whole = (name) => h("input", { type: "number", name, placeholder: "Automatic" });
  const timeLimit = h("input", { type: "number", name: "timeLimitSeconds", step: "any", placeholder: "None" });
  /** @param {number} usual */
  const precisions = (usual) =>
    select("precision", [usual, 2 * usual, usual / 2].map((error) => [String(error), `± ${100 * error} points`]));
  const precisionHint = "It runs until probabilities are this exact, unless you fix the chains below";
  const models = Object.entries(modelNames).filter(([model]) => network.directed || model !== "dc-hyperprior-joint");
  /** @type {[Kind[], string, HTMLInputElement | HTMLSelectElement, string][]} */
  const rows = [
    [["fit", "sample", "predict"], "Model", select("model", models), "Degree correction lets hubs and leaves share a group"],
    [["fit", "sample", "compare"], "Hierarchy", select("nested", [["true", "Nested"], ["false", "Flat"]]), "A nested model can resolve smaller groups"],
    [["fit", "sample", "compare", "predict"], "Effort", select("effort", [["balanced", "Balanced"], ["fast", "Fast"], ["thorough", "Thorough"]]), "How hard to search"],
    [["fit", "compare"], "Restarts", whole("restarts"), "Independent searches; the best is kept"],
    [["fit"], "Fewest groups", whole("minGroups"), "At the lowest level"],
    [["fit"], "Most groups", whole("maxGroups"), "At the lowest level"],
    [["sample"], "Precision", precisions(usualPrecision.sample), precisionHint],
    [["compare"], "Precision", precisions(usualPrecision.compare), precisionHint],
    [["sample", "compare"], "Chains", whole("chains"), "Independent runs, which should agree"],
    [["sample", "compare"], "Draws per chain", whole("samples"), "More draws give steadier shares"],
    [["sample", "compare"], labelOf("burnIn"), whole("burnIn"), "A sweep offers every node a move"],
    [["sample", "compare"], labelOf("thin"), whole("thin"), "More make the draws less alike"],
    [["predict"], "Length of the lists", whole("top"), "Of missing edges, and of doubtful ones"],
    [["fit", "sample", "compare", "predict"], "Seed", whole("seed"), "The same seed gives the same result"],
    [["fit", "sample", "compare", "predict"], "Time limit in seconds", timeLimit, "Ends with the best so far"],
  ];
  if (network.distinctWeights > 1) {
    const relative = select("relativeWeights", [["", "No"], ["true", "Yes"]]);
    const hint = "For trade, migration and counts, where large nodes have heavy edges";
    rows.push([["fit", "sample", "compare", "predict"], labelOf(relative.name), relative, hint]);
  }
  if (network.hasTimes) {
    const step = h("input", { name: "window", placeholder: "Automatic", autocomplete: "off" });
    rows.push([["fit", "sample", "compare"], labelOf(step.name), step, "A number, or for dates P1Y (a year), P1M, P1W, P1D or PT1H (an hour)"]);
  }
  return rows.map(([takenBy, label, input, hint]) => ({ kinds: takenBy, input, field: field(label, input, hint) }));
}
