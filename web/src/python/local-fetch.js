import { RUNTIME_URL } from "./downloads.js";

/** @import { Asset, Bytes } from "./downloads.js" */

/** @param {Asset} asset */
export function urlOf(asset) {
  return RUNTIME_URL + asset.path;
}

/** @type {Map<string, Bytes | Promise<Bytes>>} */
let localFiles = new Map();

/**
 * Answer Pyodide's and micropip's fetches from memory. They then get only checked files, and can
 * reach no other host. Python keeps hold of the first `fetch` that it sees, so there is only this one.
 *
 * @type {typeof fetch}
 */
async function localFetch(input) {
  const { url } = new Request(input);
  const bytes = localFiles.get(url);
  if (!bytes) throw new TypeError(`${url} is not part of the runtime`);
  return new Response(await bytes);
}

/**
 * @template T
 * @param {Map<string, Bytes | Promise<Bytes>>} files by URL
 * @param {() => Promise<T>} work
 */
export async function withLocalFetch(files, work) {
  const realFetch = globalThis.fetch;
  globalThis.fetch = localFetch;
  localFiles = files;
  try {
    return await work();
  } finally {
    globalThis.fetch = realFetch;
    files.clear();
  }
}
