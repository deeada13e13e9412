/**
 * Fetching the runtime's files, whole and unharmed. The build lists them in a manifest.
 *
 * @typedef {{path: string, size: number, sha256: string}} Asset
 * @typedef {Record<"loader" | "glue" | "wasm" | "stdlib" | "micropip", Asset>
 *   & Record<"wheels" | "parts", Asset[]>
 *   & {optional: Record<string, Asset[]>, modules: Record<string, string[]>}
 *   & {info: import("pyodide").LockfileInfo}} Manifest
 * @typedef {Uint8Array<ArrayBuffer>} Bytes
 */

import { sha256 } from "./digest.js";
import { DownloadError } from "./download-error.js";

export const RUNTIME_URL = new URL("../../runtime/", import.meta.url).href;

/** Downloads go on while local-fetch.js stands in for the global one. */
const networkFetch = fetch.bind(globalThis);

/** Each report makes the page paint, which takes time from the start itself. */
const REPORT_MS = 250;

/**
 * @param {Asset[]} assets
 * @param {(fraction: number) => void} [onProgress]
 * @returns {Promise<Bytes>[]} in the order of `assets`
 */
export function downloadEach(assets, onProgress) {
  const total = assets.reduce((sum, asset) => sum + asset.size, 0);
  let received = 0;
  let reportedAt = performance.now();
  /** @param {number} length */
  const count = (length) => {
    received += length;
    if (performance.now() - reportedAt < REPORT_MS) return;
    reportedAt = performance.now();
    onProgress?.(Math.min(1, received / total));
  };
  return assets.map((asset) => download(asset, count));
}

/** @param {Asset[]} assets */
export const downloadAll = (assets) => Promise.all(downloadEach(assets));

/**
 * Blocks the worker, since an import in Python cannot wait for a promise.
 * @param {Asset} asset
 * @returns {Bytes | undefined} whatever came, unchecked
 */
export function fetchAtOnce({ path }) {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", RUNTIME_URL + path, false);
    request.responseType = "arraybuffer";
    request.send();
    return new Uint8Array(request.response);
  } catch {
    return undefined;
  }
}

/**
 * Downloading it first leaves a sound copy of the script in the browser's cache.
 * @param {Asset} asset
 */
export function importAsset({ path }) {
  return import(RUNTIME_URL + path).catch(() => {
    throw new DownloadError(path, "did not load");
  });
}

/**
 * @param {Asset} asset
 * @param {(length: number) => void} count
 */
async function download(asset, count) {
  try {
    return await checked(asset, await fetchBytes(asset.path, "default", count));
  } catch {
    // The browser may have cached a bad answer, which would make every retry fail too.
    return checked(asset, await fetchBytes(asset.path, "reload", count));
  }
}

/**
 * @param {string} path
 * @param {RequestCache} cache
 * @param {(length: number) => void} count
 */
export async function fetchBytes(path, cache, count) {
  const unreachable = () => {
    throw new DownloadError(path, "could not be downloaded; check your connection");
  };
  const response = await networkFetch(RUNTIME_URL + path, { cache }).catch(unreachable);
  if (!response.ok || !response.body) {
    throw new DownloadError(path, `is not available from the site (HTTP ${response.status})`);
  }
  const reader = response.body.getReader();
  const chunks = [];
  for (;;) {
    const { done, value } = await reader.read().catch(unreachable);
    if (done) return joined(chunks);
    chunks.push(value);
    count(value.length);
  }
}

/** @param {Uint8Array[]} chunks */
function joined(chunks) {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/**
 * @param {Asset} asset
 * @param {Bytes} bytes
 */
async function checked(asset, bytes) {
  // Plain HTTP, as on a classroom's own network, has no crypto.subtle: there the size must do.
  const intact =
    bytes.length === asset.size && (!crypto.subtle || (await sha256(bytes)) === asset.sha256);
  if (!intact) throw new DownloadError(asset.path, "is damaged");
  return bytes;
}
