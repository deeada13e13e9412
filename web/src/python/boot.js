import { DownloadError } from "./download-error.js";
import { downloadAll } from "./downloads.js";
import { interpreter } from "./interpreter.js";
import { urlOf, withLocalFetch } from "./local-fetch.js";
import { fetchManifest } from "./manifest.js";
import { Parts } from "./parts.js";
import { discardSnapshot, storedSnapshot } from "./snapshots.js";

/**
 * @import { PyodideAPI } from "pyodide"
 * @import { Asset, Bytes } from "./downloads.js"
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
 * @param {string} how one of client.js's `Start`
 * @returns {Promise<Python>}
 */
export async function boot(report, how) {
  const manifest = await fetchManifest();
  if (how === "discard") discardSnapshot();
  const { downloaded, start } = interpreter(manifest, (fraction) =>
    report.progress("Downloading Python", DOWNLOAD_SHARE * fraction),
  );
  const snapshot = how === "restore" ? await storedSnapshot(manifest) : undefined;
  const [pyodide, wheels] = await Promise.all([
    start({ snapshot }),
    snapshot ? undefined : downloadAll([manifest.micropip, ...manifest.wheels]),
    downloaded.then(() => {
      report.progress("Starting Python", DOWNLOAD_SHARE);
      if (snapshot) report.restoring();
    }),
  ]);
  const parts = new Parts(pyodide, manifest);
  if (wheels) {
    report.progress("Installing packages", 0.8);
    const [micropip, ...contents] = wheels;
    parts.offer(manifest.micropip, micropip);
    await parts.complete(() => installWheels(pyodide, manifest.wheels, contents));
    report.progress("Loading rectdual", 0.9);
    await parts.importCore();
  } else {
    // Or every visit would draw the same numbers.
    pyodide.pyimport("random").seed();
  }
  // _site/scripts/sitecustomize.py has paused it.
  const collector = pyodide.pyimport("gc");
  collector.freeze();
  collector.enable();
  return {
    handle: (request) => parts.handle(request),
    async install(name) {
      const assets = manifest.optional[name];
      if (!assets) throw new DownloadError(name, "is not part of this site");
      const contents = await downloadAll(assets);
      await parts.complete(() => installWheels(pyodide, assets, contents));
    },
  };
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
