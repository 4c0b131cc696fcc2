// Reads pairs of nodes from pasted text. It knows the nodes' names, so those may hold commas.

/** A cell, in quotes or not, with the separator after it. */
const cellPattern = /\s*(?:"((?:[^"]|"")*)"\s*|([^,;]*))(?:[,;]|$)/g;

/**
 * A first line that names no node is a header, and columns after the second are passed over.
 * @param {string} text
 * @param {string[]} nodes
 * @returns {string[][]}
 */
export function readPairs(text, nodes) {
  const known = new Set(nodes);
  const lines = [...text.split("\n").entries()].filter(([, line]) => line.trim());
  return lines.flatMap(([index, line], place) => {
    const readings = readingsOf(line);
    const pair = readings.find((ends) => ends.length === 2 && ends.every((name) => known.has(name)));
    if (pair && pair[0] === pair[1]) throw new Error(`Line ${index + 1} names “${pair[0]}” twice. A pair needs two different nodes.`);
    if (pair) return [pair];
    if (place === 0 && lines.length > 1 && !readings.flat().some((name) => known.has(name))) return [];
    const unknown = (readings.find((ends) => ends.some((name) => known.has(name))) ?? readings[0]).find((name) => name && !known.has(name));
    throw new Error(`Line ${index + 1}: ${unknown ? `no node is named “${unknown}”. Names must match exactly.` : "a pair needs two names."}`);
  });
}

/**
 * The ways to take two names from a line, the most usual first.
 * @param {string} line
 */
function readingsOf(line) {
  if (line.includes("\t")) {
    const cells = line.split("\t").slice(0, 2).map((cell) => cell.trim());
    return [cells, cells.map((cell) => cell.replace(/^"(.*)"$/, "$1").replaceAll('""', '"'))];
  }
  const cells = [...line.matchAll(cellPattern)].map(([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare.trim());
  const halves = [...line.matchAll(/,/g)].map(({ index }) => [line.slice(0, index).trim(), line.slice(index + 1).trim()]);
  return [...line.includes('"') ? [] : halves, cells.slice(0, 2)];
}
