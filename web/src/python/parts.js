/**
 * The modules that Python starts without. When it imports one, _site/scripts/page_parts.py asks
 * here for its archive, and goes on as if it had always been there.
 */

import { downloadAll, fetchAtOnce } from "./downloads.js";

/** @import { Asset, Bytes, Manifest } from "./downloads.js" */

export class Parts {
  #importer;
  #assets;
  #wheels;
  /** @type {Map<string, Bytes>} Checked archives that Python has not yet taken. */
  #downloaded = new Map();
  /** @type {Asset[]} */
  #unavailable = [];

  /**
   * @param {import("pyodide").PyodideAPI} pyodide
   * @param {Manifest} manifest
   */
  constructor(pyodide, { micropip, wheels, parts, modules }) {
    this.#assets = new Map([micropip, ...wheels, ...parts].map((asset) => [asset.path, asset]));
    this.#wheels = wheels;
    this.#importer = pyodide.pyimport("page_parts");
    this.#importer.connect(JSON.stringify(modules), (/** @type {string} */ path) =>
      this.#take(path),
    );
  }

  /**
   * Spare Python the fetching of an archive.
   * @param {Asset} asset
   * @param {Bytes} content
   */
  offer(asset, content) {
    this.#downloaded.set(asset.path, content);
  }

  /** Import all that a first plan needs. */
  importCore() {
    return this.complete(() => this.#importer.import_all(...this.#wheels.map(({ path }) => path)));
  }

  /**
   * @param {string} request
   * @returns {Promise<string>} the reply of `rectdual._bridge.handle`
   */
  handle(request) {
    return this.complete(() => this.#importer.handle(request));
  }

  /** Leave no trace of this object in Python. */
  disconnect() {
    this.#importer.disconnect();
  }

  /**
   * Run Python code. If an archive could not be had at once, the outcome counts for nothing,
   * whatever it is: the archive is downloaded with more care, and the code runs again.
   *
   * @template T
   * @param {() => T | Promise<T>} work
   * @returns {Promise<T>} rejects with a DownloadError if that download fails too
   */
  async complete(work) {
    for (;;) {
      try {
        const outcome = await work();
        if (!this.#unavailable.length) return outcome;
      } catch (error) {
        if (!this.#unavailable.length) throw error;
      }
      const assets = this.#unavailable.splice(0);
      this.#importer.forget();
      const contents = await downloadAll(assets);
      for (const [index, asset] of assets.entries()) this.offer(asset, contents[index]);
    }
  }

  /** @param {string} path */
  #take(path) {
    const downloaded = this.#downloaded.get(path);
    if (this.#downloaded.delete(path)) return downloaded;
    const asset = /** @type {Asset} */ (this.#assets.get(path));
    const fetched = fetchAtOnce(asset);
    // The browser's own hashing cannot be waited for here.
    if (fetched && this.#importer.digest(fetched) === asset.sha256) return fetched;
    this.#unavailable.push(asset);
    return undefined;
  }
}
