/** Starting Pyodide itself from the site's own files, afresh or from a memory snapshot. */

import { downloadEach, importAsset, RUNTIME_URL } from "./downloads.js";
import { gunzipped } from "./gzip.js";
import { urlOf, withLocalFetch } from "./local-fetch.js";

/**
 * @import { PyodideAPI } from "pyodide"
 * @import { Bytes, Manifest } from "./downloads.js"
 * @typedef {{snapshot?: Bytes, isForSnapshot?: boolean}} Options
 */

/** The browser would not run Pyodide's WebAssembly. */
export class UnsupportedError extends Error {}

/**
 * Begin the downloads. `start` need not wait for them: it does what it can with each as it comes.
 * @param {Manifest} manifest
 * @param {(fraction: number) => void} [onProgress]
 */
export function interpreter(manifest, onProgress) {
  const assets = [manifest.glue, manifest.loader, manifest.wasm, manifest.stdlib];
  const [glueFile, loaderFile, wasmFile, stdlibFile] = downloadEach(assets, onProgress);
  const scripts = Promise.all([
    glueFile.then(() => importAsset(manifest.glue)),
    loaderFile.then(() => importAsset(manifest.loader)),
  ]);
  const [wasm, stdlib] = [wasmFile.then(compile), stdlibFile.then(gunzipped)];
  const downloaded = Promise.all([scripts, wasm, stdlib]);

  /** @param {Options} options */
  async function start({ snapshot, isForSnapshot }) {
    const [glue, loader] = await scripts;
    const config = {
      createPyodideModule: snapshot ? withRoomFor(snapshot, glue.default) : glue.default,
      indexURL: RUNTIME_URL,
      packageBaseUrl: RUNTIME_URL,
      stdLibURL: urlOf(manifest.stdlib),
      // Pyodide's own list would resolve networkx to numpy and matplotlib.
      lockFileContents: { info: manifest.info, packages: {} },
      _makeSnapshot: isForSnapshot,
      _loadSnapshot: snapshot,
    };
    const files = new Map([[urlOf(manifest.stdlib), stdlib]]);
    // Pyodide fetches this, but is given the compiled module instead.
    files.set(`${RUNTIME_URL}pyodide.asm.wasm`, Promise.resolve(new Uint8Array()));
    const ready = downloaded.then(() => wasm);
    return withLocalFetch(files, () => startWith(ready, () => loader.loadPyodide(config)));
  }

  return { downloaded, start };
}

/** @param {Bytes} wasm */
function compile(wasm) {
  return WebAssembly.compile(wasm).catch((cause) => {
    throw new UnsupportedError(String(cause), { cause });
  });
}

/**
 * Pyodide copies a snapshot in without growing its memory first.
 * @param {Bytes} snapshot
 * @param {(settings: object) => Promise<{growMemory(size: number): void}>} createModule
 */
function withRoomFor(snapshot, createModule) {
  return async (/** @type {object} */ settings) => {
    const module = await createModule(settings);
    module.growMemory(snapshot.length);
    return module;
  };
}

/**
 * @param {Promise<WebAssembly.Module>} compiled
 * @param {() => Promise<PyodideAPI>} loadPyodide
 * @returns {Promise<PyodideAPI>}
 */
function startWith(compiled, loadPyodide) {
  return new Promise((resolve, reject) => {
    compiled.catch(reject);
    WebAssembly.instantiateStreaming = async (_, imports) => {
      const module = await compiled;
      try {
        return { module, instance: await WebAssembly.instantiate(module, imports) };
      } catch (cause) {
        // loadPyodide would only log a warning, and never settle.
        reject(new UnsupportedError(String(cause), { cause }));
        throw cause;
      }
    };
    loadPyodide().then(resolve, reject);
  });
}
