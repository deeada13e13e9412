/**
 * Stands in for python/downloads.js in the single file. The page's first message holds the
 * runtime's files in base64, gzipped but for the parts.
 */

import { DownloadError } from "../python/download-error.js";
import { gunzipped } from "../python/gzip.js";

/** @import { Asset } from "../python/downloads.js" */

/** Only a name for Pyodide and micropip, whose fetches are answered from memory. */
export const RUNTIME_URL = "https://rectdual.invalid/";

/** @type {Map<string, string>} */
let files = new Map();
const arrival = new Promise((resolve) => {
  addEventListener("message", ({ data }) => resolve(data), { once: true });
});

/** @param {Asset} asset */
export function fetchAtOnce({ path }) {
  try {
    const text = atob(files.get(path) ?? "");
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    return bytes;
  } catch {
    return undefined;
  }
}

/** @param {Asset} asset */
async function unpacked(asset) {
  files = await arrival;
  try {
    return await gunzipped(fetchAtOnce(asset));
  } catch {
    throw new DownloadError(asset.path, "is damaged or missing; copy this file again");
  }
}

/** @param {Asset[]} assets */
export const downloadEach = (assets) => assets.map(unpacked);

/** @param {Asset[]} assets */
export const downloadAll = (assets) => Promise.all(downloadEach(assets));

/** @param {Asset} asset */
export async function importAsset(asset) {
  // This worker has no origin. Chromium imports no blob in such a one, and WebKit cannot read any.
  const source = new TextDecoder().decode(await unpacked(asset));
  return import(`data:text/javascript;charset=utf-8,${encodeURIComponent(source)}`);
}
