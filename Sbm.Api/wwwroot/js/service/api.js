// The only way to the service: adds the key, asks for one when it is needed, and turns problems into errors.
import { parse } from "./json.js";
import { askForKey, currentKey } from "./key.js";

/** A request that failed. Its message names the cause and the cure. */
export class ServiceError extends Error {
  /**
   * @param {string} message
   * @param {number} status The HTTP status, or 0 if no answer came.
   */
  constructor(message, status) {
    super(message);
    this.status = status;
  }

  /** Whether the same request may succeed a little later. */
  get passing() {
    return [0, 429, 502, 503, 504].includes(this.status);
  }
}

/**
 * The address of a route. It is relative, so the page also works behind a proxy's path.
 * @param {string} path The part after /v1/.
 * @param {Record<string, unknown>} [query] Empty values are left out.
 */
export function address(path, query = {}) {
  const url = new URL(`v1/${path}`, document.baseURI);
  for (const [name, value] of Object.entries(query)) {
    if ((value ?? "") !== "") url.searchParams.set(name, String(value));
  }
  return url;
}

/**
 * @param {URL} url
 * @param {RequestInit} [init]
 * @returns {Promise<Response>} A successful response.
 */
export async function send(url, init = {}) {
  for (;;) {
    const key = currentKey();
    // Behind a proxy that changes the host, the first header shows that the request is from the service's own page.
    const headers = { "X-Requested-With": "sbm", ...init.headers, ...(key && { Authorization: `Bearer ${key}` }) };
    const response = await fetch(url, { ...init, headers }).catch((error) => {
      throw init.signal?.aborted ? error : new ServiceError("The service did not answer. Check that it is running, then try again.", 0);
    });
    if (response.ok) return response;
    // Another request may have brought a new key while this one was under way.
    if (response.status === 401 && (key !== currentKey() || await askForKey(key !== null))) continue;
    const problem = await response.json().catch(() => ({}));
    const advice = response.status === 413 ? "A proxy in front of it allows no upload this large. Zip the file, or have that limit raised."
      : "Try again in a moment.";
    throw new ServiceError(problem.detail ?? `The service answered with status ${response.status}. ${advice}`, response.status);
  }
}

/**
 * @param {string} path
 * @param {Record<string, unknown>} [query]
 * @returns {Promise<any>}
 */
export async function get(path, query) {
  return parse(await (await send(address(path, query))).text());
}

/**
 * @param {string} path
 * @param {object} [body]
 * @returns {Promise<any>}
 */
export async function post(path, body) {
  const content = body && { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  return (await send(address(path), { method: "POST", ...content })).json();
}

/**
 * @param {string} path
 * @param {Record<string, unknown>} query
 * @param {object} body
 * @returns {Promise<any>}
 */
export async function patch(path, query, body) {
  return (await send(address(path, query), { method: "PATCH", body: JSON.stringify(body) })).json();
}

/**
 * Sends a network file, to be stored or only previewed.
 * @param {File} file
 * @param {Record<string, unknown>} query
 * @param {AbortSignal} signal
 * @param {File} [nodes] A table of its nodes.
 * @returns {Promise<any>}
 */
export async function upload(file, query, signal, nodes) {
  const body = new FormData();
  body.set("file", file);
  if (nodes) body.set("nodes", nodes);
  return (await sendFiles(address("networks", query), { body, signal }, [file, nodes])).json();
}

/**
 * A browser will not send a file that has changed since it was chosen, and reports that like a lost connection.
 * @param {URL} url
 * @param {RequestInit} init
 * @param {(File | undefined)[]} files Those in the body.
 */
export async function sendFiles(url, init, files) {
  try {
    return await send(url, { method: "POST", ...init });
  } catch (error) {
    for (const file of files) {
      await file?.slice(0, 1).arrayBuffer().catch(() => {
        throw new Error(`${file.name} was changed or moved after you chose it. Choose it again.`);
      });
    }
    throw error;
  }
}
