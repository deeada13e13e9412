/** The stored memory of a started Python. Whatever goes wrong here, there is simply none. */

import { cacheName, snapshotKey } from "../offline/store.js";
import { sha256 } from "./digest.js";
import { RUNTIME_URL } from "./downloads.js";

/** @import { Bytes, Manifest } from "./downloads.js" */

const SITE = new URL("..", RUNTIME_URL).href;
/** By then a plain start would be over. */
const READING_MS = 3000;

/**
 * All that a snapshot depends on: the runtime, this code, and what Pyodide finds the browser can do.
 * @param {Manifest} manifest
 */
function versionOf(manifest) {
  const facts = [manifest, new URL(".", import.meta.url), navigator.userAgent];
  return sha256(new TextEncoder().encode(JSON.stringify(facts)));
}

/** @param {Manifest} manifest */
async function read(manifest) {
  const stored = await caches.match(snapshotKey(SITE), { cacheName: cacheName(SITE) });
  if (!stored || stored.headers.get("Version") !== (await versionOf(manifest))) return undefined;
  const content = new Uint8Array(await stored.arrayBuffer());
  return stored.headers.get("SHA-256") === (await sha256(content)) ? content : undefined;
}

/**
 * @param {Manifest} manifest
 * @returns {Promise<Bytes | undefined>} only one that is whole, and of this version
 */
export function storedSnapshot(manifest) {
  return new Promise((resolve) => {
    setTimeout(resolve, READING_MS, undefined);
    read(manifest).then(resolve, () => resolve(undefined));
  });
}

/**
 * @param {Manifest} manifest
 * @param {Bytes} content
 */
export async function storeSnapshot(manifest, content) {
  const headers = { Version: await versionOf(manifest), "SHA-256": await sha256(content) };
  const cache = await caches.open(cacheName(SITE));
  await cache.put(snapshotKey(SITE), new Response(content, { headers }));
}

export async function discardSnapshot() {
  try {
    await (await caches.open(cacheName(SITE))).delete(snapshotKey(SITE));
  } catch {
    // A store that cannot be opened gives no snapshot either.
  }
}
