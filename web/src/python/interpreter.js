/** Starting Pyodide itself from the site's own files, afresh or from a memory snapshot. */

import { downloadAll, importAsset, RUNTIME_URL } from "./downloads.js";
import { urlOf, withLocalFetch } from "./local-fetch.js";

/**
 * @import { PyodideAPI, PyodideConfig } from "pyodide"
 * @import { Bytes, Manifest } from "./downloads.js"
 * @typedef {{snapshot?: Bytes, isForSnapshot?: boolean}} Options
 */

/** The browser would not run Pyodide's WebAssembly. */
export class UnsupportedError extends Error {}

/**
 * @param {Manifest} manifest
 * @param {(fraction: number) => void} onProgress
 * @returns {Promise<(options?: Options) => Promise<PyodideAPI>>} what starts it
 */
export async function downloadInterpreter(manifest, onProgress) {
  const scripts = [manifest.loader, manifest.glue];
  const [wasm, stdlib] = await downloadAll(
    [manifest.wasm, manifest.stdlib, ...scripts],
    onProgress,
  );
  const [loader, glue] = await Promise.all(scripts.map(importAsset));
  const files = new Map([
    [`${RUNTIME_URL}pyodide.asm.wasm`, wasm],
    [urlOf(manifest.stdlib), stdlib],
  ]);
  return (options = {}) =>
    withLocalFetch(files, () => start(manifest, loader.loadPyodide, glue.default, options));
}

/**
 * @param {Manifest} manifest
 * @param {typeof import("pyodide").loadPyodide} loadPyodide
 * @param {NonNullable<PyodideConfig["createPyodideModule"]>} createModule
 * @param {Options} options
 * @returns {Promise<PyodideAPI>}
 */
function start(manifest, loadPyodide, createModule, { snapshot, isForSnapshot }) {
  return new Promise((resolve, reject) => {
    // When this call fails, loadPyodide logs a warning and never settles.
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = (source, imports) =>
      instantiate(source, imports).catch((cause) => {
        reject(new UnsupportedError(String(cause), { cause }));
        throw cause;
      });
    /** @type {typeof createModule} */
    async function createPyodideModule(settings) {
      const module = await createModule(settings);
      // Pyodide copies a snapshot in without making room for it.
      if (snapshot) Object(module).growMemory(snapshot.length);
      return module;
    }
    const privateOptions = { _makeSnapshot: isForSnapshot, _loadSnapshot: snapshot };
    loadPyodide({
      ...privateOptions,
      createPyodideModule,
      indexURL: RUNTIME_URL,
      packageBaseUrl: RUNTIME_URL,
      stdLibURL: urlOf(manifest.stdlib),
      // Pyodide's own list would resolve networkx to numpy and matplotlib.
      lockFileContents: { info: manifest.info, packages: {} },
    }).then(resolve, reject);
  });
}
