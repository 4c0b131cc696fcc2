import { get } from "../service/api.js";
import { legendOf, loadFigure } from "./figure.js";

/** @import { Agreement, Communities, Group, Job, Network, Partition, Position, Profile, Result } from "../types.js" */
/** @import { Division } from "./division.js" */
/** @import { GroupNames } from "./group-names.js" */

/** The parts of one result. They can be large and change only with the attributes, so each is fetched when it is first needed, and once. */
export class ResultData {
  /** @type {Map<string, Promise<any>>} */
  #fetched = new Map();

  /**
   * @param {Job} job
   * @param {Network} network
   * @param {Result} result
   * @param {GroupNames} names
   */
  constructor(job, network, result, names) {
    this.job = job;
    this.network = network;
    this.result = result;
    this.names = names;
  }

  /** For when the network has new attributes. */
  forget() {
    this.#fetched.clear();
  }

  /**
   * @param {Division} division
   * @param {number} group
   * @param {string} name
   */
  async rename(division, group, name) {
    await this.names.set(division, { [group]: name });
    [...this.#fetched.keys()].filter((key) => key.startsWith("figure ")).forEach((key) => this.#fetched.delete(key));
  }

  /** The level at which the service draws the hierarchy when left to itself. */
  async suitableLevel() {
    const figure = await loadFigure(this.job, "hierarchy");
    const { level } = legendOf(figure);
    this.#fetched.set(`figure hierarchy ${JSON.stringify({ level })}`, Promise.resolve(figure));
    return level;
  }

  /**
   * @param {string} name
   * @param {Record<string, unknown>} query
   */
  figure(name, query) {
    return this.#once(`figure ${name} ${JSON.stringify(query)}`, () => loadFigure(this.job, name, query));
  }

  /**
   * @param {number | null} count Null leaves their number to the service.
   * @returns {Promise<Communities>}
   */
  communities(count) {
    return this.#once(`communities ${count}`, () => get(`jobs/${this.job.id}/communities`, { count }));
  }

  /** @param {Division} division */
  async groupCount({ isOfCommunities, count, level }) {
    return isOfCommunities ? (await this.communities(count)).count : this.result.groupCounts[level - 1];
  }

  /**
   * The group of each node.
   * @param {Division} division
   */
  async membership({ isOfCommunities, count, level }) {
    return isOfCommunities ? (await this.communities(count)).membership : (await this.partition()).memberships[level - 1];
  }

  /**
   * @param {Division} division
   * @returns {Promise<Position[]>}
   */
  positions(division) {
    return this.#once(`nodes ${division.key}`, async () => (await get(`jobs/${this.job.id}/nodes`, division.query)).nodes);
  }

  /**
   * What each group of a division is, by its number.
   * @param {Division} division
   * @returns {Promise<Profile[]>}
   */
  async profiles(division) {
    if (division.isOfCommunities) return (await this.communities(division.count)).communities;
    return this.#once(`groups ${division.key}`, async () => (await get(`jobs/${this.job.id}/groups`, division.query)).groups);
  }

  /**
   * Each attribute against the groups of a division.
   * @param {Division} division
   * @returns {Promise<Agreement[]>}
   */
  async agreements(division) {
    if (this.network.attributes.length === 0) return [];
    return this.#once(`attributes ${division.key}`, async () => (await get(`jobs/${this.job.id}/attributes`, division.query)).attributes);
  }

  /**
   * The groups of a division, the largest first.
   * @param {Division} division
   * @returns {Promise<Group[]>}
   */
  groups(division) {
    return this.#once(`blocks ${division.key}`, async () => {
      /** @type {{groups: Group[]}} */
      const { groups } = await get(`jobs/${this.job.id}/blocks`, division.query);
      return groups.sort((left, right) => right.size - left.size);
    });
  }

  /** @returns {Promise<Partition>} */
  partition() {
    return this.#once("partition", () => get(`jobs/${this.job.id}/partition`, { attributes: true }));
  }

  /**
   * The share of a sample's draws in which a node was in each group, and its standard error if that is known.
   * @param {number} node
   * @param {Division} division
   * @returns {Promise<{shares: Record<string, number>, errors?: Record<string, number>}>}
   */
  marginal(node, division) {
    return this.#once(`marginal ${node} ${division.key}`, async () => {
      const { nodes } = await this.partition();
      const name = nodes[node];
      // An address cannot carry an empty name or a NUL, so for those all rows are fetched.
      /** @type {{nodes: string[], marginals: Record<string, number>[], standardErrors: Record<string, number>[] | null}} */
      const rows = await get(`jobs/${this.job.id}/marginals`, { ...division.query, node: name.includes("\0") ? "" : name });
      const namesakesBefore = nodes.slice(0, node).filter((other) => other === name).length;
      const own = [...rows.nodes.keys()].filter((row) => rows.nodes[row] === name)[namesakesBefore];
      return { shares: rows.marginals[own], errors: rows.standardErrors?.[own] };
    });
  }

  /**
   * @template Value
   * @param {string} key
   * @param {() => Promise<Value>} load
   * @returns {Promise<Value>}
   */
  #once(key, load) {
    const value = this.#fetched.get(key) ?? load().catch((error) => {
      this.#fetched.delete(key);
      throw error;
    });
    this.#fetched.set(key, value);
    return value;
  }
}
