// A use of the types that openapi-typescript generates from openapi.yaml. `npm run check-types` generates and checks them.
import type { components, operations } from "./generated/sbm.js";

type Schemas = components["schemas"];
type Stored = operations["UploadNetwork"]["responses"][201]["content"]["application/json"];
type Result = operations["GetResult"]["responses"][200]["content"]["application/json"];

async function call<Answer>(url: string, request?: RequestInit): Promise<Answer> {
  const response = await fetch(url, request);
  if (!response.ok) {
    const problem: Schemas["Problem"] = await response.json();
    throw new Error(problem.detail);
  }
  return response.json();
}

function jobPath(networkId: string, kind: Result["kind"]): string {
  return `/v1/networks/${networkId}/${kind}`;
}

export async function fit(url: string, edges: string[][], options: Schemas["FitRequest"] = { seed: 1 }): Promise<Result> {
  const upload: Schemas["EdgesRequest"] = { edges };
  const network = await call<Stored>(`${url}/v1/networks`, { method: "POST", body: JSON.stringify(upload) });
  let job = await call<Schemas["JobResponse"]>(url + jobPath(network.id, "fit"), { method: "POST", body: JSON.stringify(options) });
  while (job.finishedAt === null) {
    job = await call(url + job.links.self, { headers: { Prefer: "wait=60" } });
  }
  if (job.error !== null) {
    throw new Error(job.error.detail);
  }
  return call(url + job.links.result);
}

export function describe(result: Result): string {
  return result.kind === "compare"
    ? result.verdict
    : `${result.groupCounts[0]} groups take ${result.descriptionLength.bits.toFixed(1)} bits.`;
}
