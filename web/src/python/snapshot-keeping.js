/** @import { PythonClient } from "./client.js" */

const IDLE_MS = 1000;

/**
 * Have a snapshot made for the next visit, once Python has had nothing to do for a while. A request
 * ends the attempt, so that the two never share a processor, and the next pause begins another.
 * @param {PythonClient} python
 */
export function keepSnapshot(python) {
  /** @type {Worker | undefined} */
  let maker;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;

  function make() {
    maker = new Worker(new URL("snapshot-worker.js", import.meta.url), { type: "module" });
    maker.onmessage = maker.onerror = () => {
      maker?.terminate();
      python.removeEventListener("status", follow);
    };
  }

  function follow() {
    clearTimeout(timer);
    maker?.terminate();
    const isIdle = python.status === "ready" && python.busySince === null;
    if (isIdle && python.snapshot === "none") timer = setTimeout(make, IDLE_MS);
  }

  python.addEventListener("status", follow);
  follow();
}
