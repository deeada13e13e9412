/** The worker: takes a request as JSON text and posts Python's reply. client.js drives it. */

import { boot } from "./boot.js";
import { DownloadError } from "./download-error.js";
import { UnsupportedError } from "./interpreter.js";

const LONGEST_CAUSE = 200;

let started = false;
/** @type {Set<string>} */
const installed = new Set();

/** @param {import("./client.js").WorkerMessage} message */
function post(message) {
  postMessage(message);
}

/** @param {unknown} error */
function describe(error) {
  if (error instanceof DownloadError) return error.message;
  if (/MemoryError|out of memory|allocat/i.test(String(error))) return "Python ran out of memory.";
  if (error instanceof UnsupportedError || typeof WebAssembly === "undefined") {
    return "Python could not start because this browser blocks WebAssembly or is too old.";
  }
  return started ? "Python stopped unexpectedly." : `Python could not start (${causeOf(error)}).`;
}

/**
 * One line. In a traceback of Python's, that is the last.
 * @param {unknown} error
 */
function causeOf(error) {
  const { name, message = error } = Object(error);
  const lines = String(message).trim().split("\n");
  const cause = name === "PythonError" ? lines.at(-1) : [name, lines[0]].filter(Boolean).join(": ");
  return cause?.slice(0, LONGEST_CAUSE).replace(/\.$/, "");
}

/**
 * The bridge never raises, so after any error the interpreter cannot be trusted.
 *
 * @param {unknown} error
 */
function fail(error) {
  console.error(error);
  post({ type: "failed", message: describe(error) });
}

// Pyodide loses some of its errors in promises that nobody awaits.
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  fail(event.reason);
});

/**
 * The package that a reply asks for, if any. Replies can be long, and those are short.
 *
 * @param {string} reply
 * @returns {string | undefined}
 */
function neededBy(reply) {
  return reply.length < 500 && /"status":\s*"needs"/.test(reply)
    ? JSON.parse(reply).package
    : undefined;
}

/**
 * Python's reply, once it has the packages that it asks for.
 *
 * @param {import("./boot.js").Python} python
 * @param {string} request
 */
async function answer({ handle, install }, request) {
  const failure = (/** @type {string} */ message) => JSON.stringify({ status: "error", message });
  let wanted = "more of Python";
  try {
    for (;;) {
      const reply = await handle(request);
      const name = neededBy(reply);
      if (name === undefined) return reply;
      if (installed.has(name))
        return failure(`It needs ${name}, which does not work in this page.`);
      wanted = name;
      await install(name);
      installed.add(name);
    }
  } catch (error) {
    if (!(error instanceof DownloadError)) throw error;
    return failure(`It needs ${wanted}, but ${error.reason}. Please try again, or reload.`);
  }
}

/** @type {import("./boot.js").Reports} */
const report = {
  progress: (step, fraction) => post({ type: "progress", progress: { step, fraction } }),
  restoring: () => post({ type: "restoring" }),
};

boot(report, self.name).then((python) => {
  addEventListener("message", ({ data }) => {
    answer(python, data).then((text) => post({ type: "reply", text }), fail);
  });
  started = true;
  post({ type: "ready" });
}, fail);
