// The service words its messages for programmers. This puts them in the terms of the page's own controls.
import { modelNames } from "./words.js";

/**
 * The label of each field whose name is not simply its words.
 * @type {Record<string, string>}
 */
const labels = {
  useWeights: "Use the weights",
  relativeWeights: "Weights relative to size",
  useLayers: "Use the layers",
  useTimes: "Use the times",
  window: "Step of time",
  dayFirst: "Day before month",
  useTypes: "Keep the types of node apart",
  structure: "Look only for communities",
  count: "Number of communities",
  minGroups: "Fewest groups",
  maxGroups: "Most groups",
  samples: "Draws per chain",
  burnIn: "Sweeps before the first draw",
  thin: "Sweeps between draws",
  timeLimitSeconds: "Time limit in seconds",
  lnEvidence: "Evidence",
  directed: "Direction",
  header: "Header row",
  skipBadRows: "Skip rows that are no edges",
  simplify: "Drop self-loops and parallel edges",
  largestComponent: "Keep only the largest component",
  bipartite: "Two-mode",
  key: "Column of the nodes’ names",
  merge: "Merge with earlier values",
};

/**
 * Plainer words for some choices.
 * @type {Record<string, Record<string, string>>}
 */
const choiceWords = {
  structure: { communities: "Yes", blocks: "No" },
  directed: { true: "Directed", false: "Undirected" },
  weights: { ignore: "As they stand", multiplicity: "Turn into parallel edges", count: "Add up repeated rows" },
  layout: { edges: "A row is an edge", matrix: "A matrix", lists: "A node, then its neighbours" },
};

/**
 * "mergeMirrored" becomes "Merge mirrored".
 * @param {string} name
 */
export function labelOf(name) {
  return labels[name] ?? name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

/**
 * @param {string} name
 * @param {string} value
 */
export function choiceOf(name, value) {
  return choiceWords[name]?.[value] ?? { true: "Yes", false: "No" }[value] ?? value;
}

/**
 * A control with its choice, such as "Direction: Directed".
 * @param {string} name
 * @param {string} value
 */
export function settingOf(name, value) {
  return `${labelOf(name)}: ${choiceOf(name, value)}`;
}

// What stands in single quotes comes from the user's file, and is left alone.
const quotation = /((?<!\w)'[^']*')/;

// A message names an option as name=value, in camel case, or as its first word.
const setting = /\b([a-z]\w*)=([\w-]+)/g;
const camelCase = /\b[a-z]+[A-Z]\w*/g;
const firstWord = /^[a-z]+(?= )/;
const modelCode = /\b(?:ndc|dc-uniform|dc-hyperprior(?:-joint)?)\b/g;

/**
 * Spells the names of options and models in a message as the page's controls do.
 * @param {string} message
 */
export function plain(message) {
  /** @param {string} text */
  const spell = (text) => text
    .replace(setting, (_, name, value) => `“${settingOf(name, value)}”`)
    .replace(/(?<=Set )(key|classes)(?= to )/g, (name) => `“${labelOf(name)}”`)
    .replace(camelCase, (name) => `“${labelOf(name)}”`)
    .replace(modelCode, (code) => `“${modelNames[code]}”`);
  return message
    .replace(firstWord, (word) => Object.hasOwn(labels, word) ? `“${labels[word]}”` : word)
    .split(quotation).map((part, index) => index % 2 === 1 ? part : spell(part)).join("");
}
