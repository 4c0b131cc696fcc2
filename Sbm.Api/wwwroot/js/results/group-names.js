/** @import { Division } from "./division.js" */

/** The names that the user gave the communities and groups of one result. They are kept in this browser, and sent with each request for a figure. */
export class GroupNames {
  #key;

  /** @type {Record<string, Record<number, string>>} By division, then by group. */
  #names = {};

  /** @param {string} jobId */
  constructor(jobId) {
    this.#key = `sbm-group-names ${jobId}`;
    try {
      this.#names = JSON.parse(localStorage.getItem(this.#key) ?? "{}");
    } catch {
      // The browser may forbid storage. Names then last until the view is left.
    }
  }

  /**
   * @param {Division} division
   * @param {number} group
   */
  given(division, group) {
    return this.#names[division.key]?.[group] ?? "";
  }

  /**
   * @param {Division} division
   * @param {number} group
   */
  title(division, group) {
    return this.given(division, group) || `${division.heading} ${group}`;
  }

  /**
   * Puts the names into a sentence that speaks of groups or communities by number.
   * @param {Division} division
   * @param {string} sentence
   */
  reword(division, sentence) {
    return sentence.replace(new RegExp(`\\b${division.noun} (\\d+)`, "g"), (words, group) => this.given(division, Number(group)) || words);
  }

  /**
   * A division's names as a figure takes them, if it has any.
   * @param {Division} division
   */
  parameter(division) {
    return Object.keys(this.#names[division.key] ?? {}).length > 0 ? JSON.stringify(this.#names[division.key]) : undefined;
  }

  /**
   * @param {Division} division
   * @param {number} group
   * @param {string} name An empty one takes the name away.
   */
  set(division, group, name) {
    const names = this.#names[division.key] ??= {};
    if (name) names[group] = name;
    else delete names[group];
    try {
      localStorage.setItem(this.#key, JSON.stringify(this.#names));
    } catch {
      // As above.
    }
  }
}
