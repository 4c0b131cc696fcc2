// The curl lines that do what the page does.
import { h } from "../ui/dom.js";
import { address } from "./api.js";
import { currentKey } from "./key.js";

/** @import { Job } from "../types.js" */

/**
 * @param {File} file
 * @param {Record<string, unknown>} query
 * @param {File} [nodes]
 */
export function uploadCommand(file, query, nodes) {
  const body = nodes
    ? [`-F ${quote(`file=@${file.name}`)}`, `-F ${quote(`nodes=@${nodes.name}`)}`]
    : [`--data-binary ${quote(`@${file.name}`)}`];
  return command(address("networks", query), ...body);
}

/**
 * @param {Job} job
 * @param {Record<string, unknown>} fields
 */
export function jobCommand(job, fields) {
  // The spaces let the line wrap between options.
  const options = `{${Object.entries(fields).filter(([, value]) => (value ?? null) !== null)
    .map(([name, value]) => `"${name}":${JSON.stringify(value)}`).join(", ")}}`;
  return command(address(`networks/${job.networkId}/${job.kind}`), "-H 'Content-Type: application/json' -H 'Prefer: wait=60'", `-d ${quote(options)}`);
}

/**
 * A command with a button that copies it.
 * @param {string} text
 */
export function commandBlock(text) {
  const code = h("pre", {}, text);
  const note = h("span", { class: "hint", role: "status" });
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      note.textContent = "Copied.";
    } catch {
      // Browsers offer the clipboard only on localhost and over HTTPS.
      getSelection()?.selectAllChildren(code);
      note.textContent = "Selected: copy it with the keyboard.";
    }
  };
  return h("div", { class: "stack tight" }, code, h("div", { class: "row" }, h("button", { type: "button", onclick: copy }, "Copy"), note));
}

/**
 * @param {URL} url
 * @param {...string} lines
 */
function command(url, ...lines) {
  const authorization = currentKey() ? ['-H "Authorization: Bearer $SBM_KEY"'] : [];
  return [`curl ${quote(url.href)}`, ...authorization, ...lines].join(" \\\n  ");
}

/**
 * Makes any text one word to a POSIX shell.
 * @param {string} text
 */
function quote(text) {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
