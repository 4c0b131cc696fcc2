// The last file that was chosen, and how it was to be read. They are kept in the browser, so that they outlast a reload.
// Where the service has keys, they are shown only during the sign-in that chose them.
import { currentSignIn } from "../service/key.js";

/** @typedef {{file: File, nodes?: File, query: Record<string, string>, networkId?: string}} Reading The id is that of the network that it became. */

/** @type {Reading & {signIn: string | null} | undefined} */
let current;

/**
 * @template Value
 * @param {IDBRequest<Value>} request
 * @returns {Promise<Value>}
 */
const answer = (request) => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

/**
 * Where the browser forbids storage or lacks room, the reading lasts until the page is left.
 * @template Value
 * @param {(store: IDBObjectStore) => IDBRequest<Value>} use
 */
async function inStore(use) {
  try {
    const opening = indexedDB.open("sbm");
    opening.onupgradeneeded = () => opening.result.createObjectStore("reading");
    const database = await answer(opening);
    return await answer(use(database.transaction("reading", "readwrite").objectStore("reading"))).finally(() => database.close());
  } catch {
    return undefined;
  }
}

/**
 * Call it after a request has succeeded, since only then is it known whose visit this is.
 * @returns {Promise<Reading | undefined>}
 */
export async function keptReading() {
  // A file can be chosen before the service first asks for a key.
  if (current && [null, currentSignIn()].includes(current.signIn)) return current;
  const [files, choices] = await Promise.all([inStore((store) => store.get("files")), inStore((store) => store.get("choices"))]);
  current = files && { query: {}, signIn: null, ...files, ...choices };
  if (current && current.signIn !== currentSignIn()) await forgetReading();
  return current;
}

/**
 * The files may be large, so they are written only when they change.
 * @param {Reading} reading
 */
export async function keepReading(reading) {
  const hasNewFiles = reading.file !== current?.file || reading.nodes !== current.nodes;
  current = { ...reading, signIn: currentSignIn() };
  const { file, nodes, ...choices } = current;
  await Promise.all([
    hasNewFiles && inStore((store) => store.delete("files")),
    inStore((store) => store.put(choices, "choices")),
    hasNewFiles && inStore((store) => store.put({ file, nodes }, "files")),
  ]);
}

export async function forgetReading() {
  current = undefined;
  await inStore((store) => store.clear());
}
