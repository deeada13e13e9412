/**
 * The versions of the site that this browser holds. A version lists its files by hash, and counts
 * only once they are all here. Each open page is pinned to the version that it began with.
 *
 * @typedef {Record<string, string>} Version each file's SHA-256, by its path in the site
 * @typedef {{version: Version, time: number}} Pin
 */

import { sha256 } from "../python/digest.js";
import { cacheName, snapshotKey } from "./store.js";

export const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
export const SITE = worker.registration.scope;

/** Of the cache, and of the lock on it. */
const NAME = cacheName(SITE);
/** A page that is still opening is not yet among the clients. */
const OPENING_MS = 60_000;
const DOWNLOAD_MS = 600_000;

const NEWEST = `${SITE}?newest`;
const FOREIGN = `${SITE}?foreign`;
const pinKey = (/** @type {string} */ client) => `${SITE}?pin=${client}`;
const fileKey = (/** @type {string} */ path, /** @type {string} */ hash) =>
  `${SITE}?file=${hash}&path=${encodeURIComponent(path)}`;

/** @param {string} key */
const stored = (key) => caches.match(key, { cacheName: NAME, ignoreVary: true });

/** @param {string} key @param {Response} response */
const store = async (key, response) => (await caches.open(NAME)).put(key, response);

/** @param {Version} a @param {Version | undefined} b */
const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** @returns {Promise<Version | undefined>} */
export const newest = async () => (await stored(NEWEST))?.json();

/**
 * A page asks for many files at once. The store has the pins too, as an idle worker is stopped.
 * @type {Map<string, Version | undefined>}
 */
const pins = new Map();

/** @param {string} client */
export async function pinned(client) {
  if (!pins.get(client)) {
    const version = (await (await stored(pinKey(client)))?.json())?.version;
    pins.set(client, pins.get(client) ?? version);
  }
  return pins.get(client);
}

/** @param {string} client @param {Version} version */
export function pin(client, version) {
  pins.set(client, version);
  return store(pinKey(client), Response.json({ version, time: Date.now() }));
}

/** @param {Version | undefined} version @param {string} path */
export const fileOf = async (version, path) =>
  version && Object.hasOwn(version, path) ? stored(fileKey(path, version[path])) : undefined;

/** @returns {Promise<number | undefined>} since when the server has had something else here */
export const foreignSince = async () => (await stored(FOREIGN))?.json();
export const noteForeign = () => store(FOREIGN, Response.json(Date.now()));
export const clearForeign = async () => (await caches.open(NAME)).delete(FOREIGN);

/** Leave the address to another site. The visitor's graphs are not in this store. */
export const retire = () => Promise.all([worker.registration.unregister(), caches.delete(NAME)]);

/**
 * Make a version the newest. Rejects, and changes nothing on show, if a file of it cannot be had.
 * @param {Version} version
 */
export function adopt(version) {
  return navigator.locks.request(NAME, async () => {
    if (isSame(version, await newest())) return;
    const downloads = Object.entries(version).map(([path, hash]) => download(path, hash));
    // What does arrive is kept, so the next attempt has less to fetch.
    await Promise.allSettled(downloads);
    await Promise.all(downloads);
    await store(NEWEST, Response.json(version));
  });
}

/** @param {string} path @param {string} hash */
async function download(path, hash) {
  if (await stored(fileKey(path, hash))) return;
  const url = SITE + path.split("/").map(encodeURIComponent).join("/");
  // The browser's own cache has most of the files, but may have those of another version.
  // Nothing is added to it, where it could pass for a file of the next site at this address.
  for (const cache of /** @type {const} */ (["only-if-cached", "no-store"])) {
    const signal = AbortSignal.timeout(DOWNLOAD_MS);
    const mode = cache === "only-if-cached" ? "same-origin" : "cors";
    const response = await fetch(url, { cache, mode, signal }).catch(() => undefined);
    const content = await response?.arrayBuffer().catch(() => undefined);
    if (!response || !content || (await sha256(content)) !== hash) continue;
    const headers = new Headers(response.headers);
    headers.delete("Content-Encoding");
    headers.delete("Content-Length");
    // Or a page could take the file from memory, without asking which version it is pinned to.
    headers.set("Cache-Control", "no-cache");
    return store(fileKey(path, hash), new Response(content, { headers }));
  }
  throw new Error(`${path} is missing from the site, or is of another version.`);
}

/** The open pages that have an older version than the newest. */
export async function outdatedPages() {
  const [version, pages] = await Promise.all([newest(), worker.clients.matchAll()]);
  const held = await Promise.all(pages.map(({ id }) => pinned(id)));
  return pages.filter((_, index) => held[index] && !isSame(held[index], version));
}

/** Delete what neither the newest version nor an open page needs. */
export function prune() {
  return navigator.locks.request(NAME, async () => {
    const cache = await caches.open(NAME);
    const keys = (await cache.keys()).map(({ url }) => url);
    const clients = await worker.clients.matchAll({ type: "all" });
    const open = new Set(clients.map(({ id }) => pinKey(id)));
    const needed = new Set([NEWEST, FOREIGN, snapshotKey(SITE)]);
    const keep = (/** @type {Version} */ version) => {
      for (const [path, hash] of Object.entries(version)) needed.add(fileKey(path, hash));
    };
    keep((await newest()) ?? {});
    for (const key of keys.filter((key) => key.startsWith(pinKey("")))) {
      /** @type {Pin | undefined} */
      const held = await (await stored(key))?.json();
      if (!held || (!open.has(key) && Date.now() - held.time > OPENING_MS)) continue;
      needed.add(key);
      keep(held.version);
    }
    await Promise.all(keys.filter((key) => !needed.has(key)).map((key) => cache.delete(key)));
  });
}
