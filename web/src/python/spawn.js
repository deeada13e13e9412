/** Starting the worker, wherever the page is. The single file has its own version of this module. */

const SCRIPT = new URL("worker.js", import.meta.url);

/** @type {string | undefined} */
let trampoline;

/** A worker's script must come from the page's origin, but it may import from another. */
function scriptUrl() {
  if (SCRIPT.origin === globalThis.origin) return SCRIPT;
  const source = `import ${JSON.stringify(SCRIPT.href)};`;
  // A page from disk or in a sandbox has no origin, and its blobs start no module worker.
  trampoline ??=
    globalThis.origin === "null" || location.protocol === "file:"
      ? `data:text/javascript,${encodeURIComponent(source)}`
      : URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  return trampoline;
}

/** @param {import("./client.js").Start} name */
export function spawnWorker(name) {
  return new Worker(scriptUrl(), { type: "module", name });
}

/** Replace the browser's cached copy of the worker's bundle: a bad one would fail every retry. */
export async function reloadWorker() {
  try {
    await (await fetch(SCRIPT, { cache: "reload" })).arrayBuffer();
  } catch {
    // The start that follows says so.
  }
}
