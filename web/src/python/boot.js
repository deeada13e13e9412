import { DownloadError } from "./download-error.js";
import { downloadAll } from "./downloads.js";
import { downloadInterpreter } from "./interpreter.js";
import { urlOf, withLocalFetch } from "./local-fetch.js";
import { fetchManifest } from "./manifest.js";
import { Parts } from "./parts.js";
import { discardSnapshot, storedSnapshot } from "./snapshots.js";

/**
 * @import { PyodideAPI } from "pyodide"
 * @import { Asset, Bytes, Manifest } from "./downloads.js"
 * @typedef {object} Python
 * @property {(request: string) => Promise<string>} handle `rectdual._bridge.handle`
 * @property {(name: string) => Promise<void>} install Adds one of the manifest's optional packages.
 *
 * @typedef {object} Reports
 * @property {(step: string, fraction: number) => void} progress
 * @property {() => void} restoring From here on, a snapshot may be to blame for a failure.
 */

/** The part of the progress bar that downloading fills. */
const DOWNLOAD_SHARE = 0.6;

/**
 * Start Python from the site's own files. For use in a worker only.
 *
 * @param {Reports} report
 * @param {boolean} trustsSnapshot
 * @returns {Promise<Python>}
 */
export async function boot(report, trustsSnapshot) {
  const manifest = await fetchManifest();
  if (!trustsSnapshot) discardSnapshot();
  const [start, { snapshot, wheels }] = await Promise.all([
    downloadInterpreter(manifest, (fraction) =>
      report.progress("Downloading Python", DOWNLOAD_SHARE * fraction),
    ),
    snapshotOrWheels(manifest, trustsSnapshot),
  ]);
  report.progress("Starting Python", DOWNLOAD_SHARE);
  if (snapshot) report.restoring();
  const pyodide = await start({ snapshot });
  const parts = new Parts(pyodide, manifest);
  if (wheels) {
    report.progress("Installing packages", 0.8);
    const [micropip, ...contents] = wheels;
    parts.offer(manifest.micropip, micropip);
    await parts.complete(() => installWheels(pyodide, manifest.wheels, contents));
    report.progress("Loading rectdual", 0.9);
  } else {
    // Or every visit would draw the same numbers.
    pyodide.pyimport("random").seed();
  }
  await parts.complete(() => void pyodide.pyimport("rectdual._bridge"));
  const { handle } = pyodide.pyimport("page_parts");
  return {
    handle: (request) => parts.complete(() => handle(request)),
    async install(name) {
      const assets = manifest.optional[name];
      if (!assets) throw new DownloadError(name, "is not part of this site");
      const contents = await downloadAll(assets, () => {});
      await parts.complete(() => installWheels(pyodide, assets, contents));
    },
  };
}

/**
 * @param {Manifest} manifest
 * @param {boolean} trustsSnapshot
 * @returns {Promise<{snapshot?: Bytes, wheels?: Bytes[]}>}
 */
async function snapshotOrWheels(manifest, trustsSnapshot) {
  const snapshot = trustsSnapshot && (await storedSnapshot(manifest));
  if (snapshot) return { snapshot };
  return { wheels: await downloadAll([manifest.micropip, ...manifest.wheels], () => {}) };
}

/**
 * @param {PyodideAPI} pyodide
 * @param {Asset[]} wheels
 * @param {Bytes[]} contents
 */
function installWheels(pyodide, wheels, contents) {
  const urls = wheels.map(urlOf);
  const files = new Map(urls.map((url, index) => [url, contents[index]]));
  return withLocalFetch(files, () =>
    pyodide.pyimport("micropip").install.callKwargs(pyodide.toPy(urls), { deps: false }),
  );
}
