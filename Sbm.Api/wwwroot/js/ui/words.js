// Numbers, times and the API's terms in plain words.

/** @type {Record<string, string>} */
export const modelNames = {
  "dc-hyperprior": "Degree-corrected",
  "dc-uniform": "Degree-corrected, uniform prior",
  "ndc": "Not degree-corrected",
  "dc-hyperprior-joint": "Degree-corrected, joint prior",
};

export const kindNames = { fit: "Fit", sample: "Sample", compare: "Comparison", predict: "Prediction" };

/**
 * @param {number} value
 * @param {number} [decimals]
 */
export function number(value, decimals = 0) {
  return value.toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals }).replace("-", "−");
}

/**
 * @param {number} value
 * @param {string} noun
 */
export function count(value, noun) {
  return `${number(value)} ${value === 1 ? noun : plural(noun)}`;
}

/** @param {string} noun */
export function plural(noun) {
  return noun === "community" ? "communities" : `${noun}s`;
}

/**
 * Writes measurements to three digits, or to more if some of these lie close together far from zero, as latitudes and years do.
 * @param {number[]} values
 * @returns {(value: number) => string}
 */
export function rounding(values) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const closeness = most > least ? Math.floor(Math.log10(Math.max(-least, most) / (most - least))) : 0;
  const maximumSignificantDigits = 3 + Math.min(14, Math.max(0, closeness));
  return (value) => value
    .toLocaleString("en", { maximumSignificantDigits, maximumFractionDigits: 0, roundingPriority: "morePrecision", useGrouping: "min2" })
    .replace("-", "−");
}

/**
 * A name as a search sees it: without case, accents or spaces, so that "Notre Dame" finds "NotreDame".
 * @param {string} text
 */
export function fold(text) {
  return text.normalize("NFD").replace(/[\p{Mark}\s_]/gu, "").toLowerCase();
}

/**
 * "a, b and c".
 * @param {string[]} items
 */
export function list(items) {
  return new Intl.ListFormat("en-GB").format(items);
}

/** @param {number} value */
export function bits(value) {
  return `${number(value, value < 10_000 ? 1 : 0)} bits`;
}

/**
 * Never rounds a doubt away to 100%, or a chance to 0%.
 * @param {number} share
 */
export function percent(share) {
  if (share > 0.99 && share < 1) return "over 99%";
  return share > 0 && share < 0.01 ? "under 1%" : `${number(100 * share)}%`;
}

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds < 90) return count(Math.max(1, Math.round(seconds)), "second");
  return seconds < 90 * 60 ? count(Math.round(seconds / 60), "minute") : count(Math.round(seconds / 3600), "hour");
}

/** @param {string} time */
export function moment(time) {
  return new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}
