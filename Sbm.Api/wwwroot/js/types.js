// The shapes that the page reads. openapi.yaml describes them in full.

/**
 * @typedef {object} Route
 * @property {string} id The id in the address, if it has one.
 * @property {URLSearchParams} query
 * @property {AbortSignal} signal Fires when the user leaves the view.
 * @property {(view: HTMLElement) => void} show Replaces the view, unless the user has left it.
 * @property {(error: unknown) => void} fail Replaces the view with an error.
 */

/** @typedef {{label: string, job: Record<string, unknown>, reading: Record<string, unknown>}} Cure */

/** @typedef {{code: string, message: string, cure?: Cure}} Warning */

/**
 * @typedef {{id: string, name: string, format: string, directed: boolean, nodeCount: number, edgeCount: number,
 *   selfLoops: number, parallelEdges: number, isolatedNodes: number, hasWeights: boolean, distinctWeights: number,
 *   layerCount: number, layers: string[], typeCount: number, types: string[], attributes: string[],
 *   hasTimes: boolean, createdAt: string, warnings: Warning[]}} Network
 */

/**
 * @typedef {Network & {firstEdges: [string, string][], firstWeights: number[] | null, columns: string[],
 *   sourceColumn: string | null, targetColumn: string | null, weightColumn: string | null, layerColumn: string | null,
 *   timeColumn: string | null, nodeColumns: string[], keyColumn: string | null,
 *   alternatives: {description: string, query: Record<string, string>}[]}} Preview
 */

/** @typedef {{node: string, from: number, to: number}} Mover */

/** @typedef {"fit" | "sample" | "compare" | "predict"} Kind */

/**
 * @typedef {{id: string, networkId: string, parentId: string | null, kind: Kind, name: string | null,
 *   status: "queued" | "running" | "succeeded" | "failed" | "cancelled",
 *   options: Record<string, unknown>, createdAt: string, error: {code: string, detail: string} | null,
 *   progress: {phase: string, fraction: number, bestBits: number | null, etaSeconds: number | null}}} Job
 */

/**
 * @typedef {{draws: number, groupCounts: {level: number, mean: number, sd: number, standardError: number | null}[],
 *   diagnostics: {converged: boolean, advice: string, outcome: "undecided" | "mixed" | "many-peaks", chains: number | null,
 *     precision: number | null, precisionReached: boolean | null, precisionCoversNodes: boolean}}} Posterior
 */

/**
 * @typedef {{headline: string, summary: string, model: string, nested: boolean, groupCounts: number[],
 *   structure: "blocks" | "communities", communities?: CommunityOverview, leadsWithCommunities: boolean,
 *   periods?: {count: number, summary: string},
 *   hasStructure: boolean, warnings: Warning[], posterior?: Posterior, types?: {name: string, groupCounts: number[]}[]}} Result
 */

/**
 * @typedef {{headline: string, summary: string, warnings: Warning[],
 *   models: {model: string, jobId: string, bits: number, log10OddsMdl: number, log10OddsEvidence: number | null,
 *   log10SpreadMdl: number | null, log10SpreadEvidence: number | null, weightCuts: number[] | null}[]}} Comparison
 */

/** @typedef {Record<Kind, Record<string, {seconds: number}>>} Estimates By kind of job, then by effort. */

/** @typedef {{nodes: string[], memberships: number[][], attributes?: Record<string, (string | null)[]>}} Partition */

/** @typedef {{group: number, size: number, members: string[], type?: string}} Group */

/**
 * @typedef {{group: number, role: string, sentence: string,
 *   distinct?: boolean, groups?: {group: number, size: number, groupSize: number}[]}} Profile Only a community has the last two.
 */

/** @typedef {{count: number, smallPartCount: number, supported: boolean}} CommunityOverview */

/** @typedef {CommunityOverview & {summary: string, communities: Profile[], membership: number[]}} Communities */

/** @typedef {{group: number, degree: number, insideShare: number, isHub: boolean, isBroker: boolean, certainty: number | null}} Position */

/**
 * @typedef {{name: string, sentence: string, isMeasurement: boolean, adjustedMutualInformation: number, varianceExplained: number | null,
 *   table: {group: number, value: string, count: number}[] | null,
 *   enriched: {group: number, value: string, share: number, overallShare: number}[],
 *   summaries: {group: number, count: number, mean: number, minimum: number, median: number, maximum: number}[] | null}} Agreement
 */

export {};
