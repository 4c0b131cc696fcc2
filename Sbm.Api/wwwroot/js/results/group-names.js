import { get, patch } from "../service/api.js";
import { Division } from "./division.js";

/** The names that the user gave the communities and groups of one result. The service keeps them, and puts them into its figures and tables. */
export class GroupNames {
  #route;

  /** @type {Record<string, Record<number, string>>} By division, then by group. */
  #names = {};

  /** @param {string} jobId */
  constructor(jobId) {
    this.#route = `jobs/${jobId}/names`;
  }

  /** @param {string} jobId */
  static async of(jobId) {
    const names = new GroupNames(jobId);
    names.#names = (await get(names.#route)).names;
    // If storage is forbidden there is nothing to take over, and what the service refuses is tried again at the next visit.
    await names.#takeOver(`sbm-group-names ${jobId}`).catch(() => {});
    return names;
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

  /** @param {Division} division */
  all(division) {
    return this.#names[division.key] ?? {};
  }

  /**
   * @param {Division} division
   * @param {Record<number, string>} names An empty one takes its name away.
   */
  async set(division, names) {
    this.#names = (await patch(this.#route, division.query, names)).names;
  }

  /** @param {string} storageKey Where releases up to 0.2.0 kept the names in this browser, by level or by "0/count". */
  async #takeOver(storageKey) {
    for (const [key, names] of Object.entries(JSON.parse(localStorage.getItem(storageKey) ?? "{}"))) {
      const [level, count] = key.split("/").map(Number);
      const division = new Division(level, count);
      await this.set(division, { ...names, ...this.all(division) });
    }
    localStorage.removeItem(storageKey);
  }
}
