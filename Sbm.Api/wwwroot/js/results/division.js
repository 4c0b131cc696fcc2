// The ways in which a result divides its nodes: into communities, or into the groups of a level.
import { plural } from "../ui/words.js";

/** @import { Result } from "../types.js" */

/** The service gives the communities this level. */
export const communityLevel = 0;

/** The community of a node that is in none. */
export const none = -1;

export class Division {
  /**
   * @param {number} level
   * @param {number | null} [count] The number of communities that the user asked for. A level ignores it.
   */
  constructor(level, count = null) {
    this.level = level;
    this.isOfCommunities = level === communityLevel;
    this.count = this.isOfCommunities ? count : null;
    /** As the service knows it. */
    this.key = !this.isOfCommunities ? `level=${level}` : count === null ? "by=communities" : `by=communities&count=${count}`;
    /** The parameters that choose it. */
    this.query = this.isOfCommunities ? { by: "communities", count: count ?? undefined } : { level };
    this.noun = this.isOfCommunities ? "community" : "group";
    this.nouns = plural(this.noun);
    this.heading = this.isOfCommunities ? "Community" : "Group";
  }
}

/** The groups that lie inside the communities. */
export const finest = new Division(1);

/**
 * The levels that tell something: all but a top of one group, or of one for each type.
 * @param {Result} result
 */
export function levelCount({ groupCounts, types }) {
  return Math.max(1, groupCounts.filter((groups) => groups > (types?.length ?? 1)).length);
}

/**
 * The levels that the page offers. The one level of a fit of communities would only repeat them.
 * @param {Result} result
 */
export function levelsOf(result) {
  const length = result.structure === "communities" && canHaveCommunities(result) ? 0 : levelCount(result);
  return Array.from({ length }, (_, index) => new Division(index + 1));
}

/**
 * Only a network with no edges cannot. The result of a huge one does not list them, but they are found on request.
 * @param {Result} result
 */
export function canHaveCommunities({ communities }) {
  return communities?.count !== 0;
}

/**
 * Whether there are groups to show inside the communities.
 * @param {Result} result
 */
export function hasFinerGroups(result) {
  return result.hasStructure && levelsOf(result).length > 0;
}
