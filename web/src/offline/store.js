/** Where a copy of the site keeps things in the browser. Copies on one origin share the caches. */

export const cacheName = (/** @type {string} */ site) => `rectdual ${site}`;

/** There is one for each copy, so a new snapshot takes the place of the old. */
export const snapshotKey = (/** @type {string} */ site) => `${site}?snapshot`;
