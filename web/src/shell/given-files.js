/** The files of `rectdual serve FILE`, which the address names as `#given/<secret>/<name>&…`. */

import { pageAddress } from "../storage/link.js";

const PATH = /^given\/[0-9a-f]+\/([^/?]+)$/;
const GONE = "The file is no longer on offer. Run rectdual serve with it again, or use Open.";

/** @param {string} path */
async function fetchFile(path) {
  const response = await fetch(path);
  if (!response.ok) throw new Error(GONE);
  return new File([await response.blob()], decodeURIComponent(PATH.exec(path)?.[1] ?? ""));
}

/**
 * @param {(files: File[]) => void} take
 * @param {(message: string) => void} warn
 */
export function followGivenFiles(take, warn) {
  function follow() {
    const paths = location.hash.slice(1).split("&");
    if (!paths.every((path) => PATH.test(path))) return;
    // Left in the address, the file would come back at every reload.
    history.replaceState(null, "", pageAddress());
    Promise.all(paths.map(fetchFile)).then(take, () => warn(GONE));
  }
  addEventListener("hashchange", follow);
  follow();
}
