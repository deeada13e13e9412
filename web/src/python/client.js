import { serviceWorkers } from "../offline/container.js";
import { reloadWorker, spawnWorker } from "./spawn.js";

/**
 * @typedef {"idle" | "loading" | "ready" | "failed"} Status
 * @typedef {"restore" | "plain" | "discard"} Start What to do with a snapshot. The worker's name says it.
 * @typedef {{step: string, fraction: number}} Progress
 * @typedef {{text: string, channel?: string, resolve: (reply: unknown) => void}} Job
 * @typedef {{type: "progress", progress: Progress}
 *   | {type: "restoring" | "ready"}
 *   | {type: "reply", text: string}
 *   | {type: "failed", message: string}} WorkerMessage
 */

/** A start that reports no progress for this long has hung. Running requests have no limit. */
const STALL_MS = 90_000;
/** Restoring a snapshot waits for no network, and takes a fraction of a second. */
const RESTORE_MS = 10_000;

const STALLED = "Python took too long to start; check your connection and try again.";
const NO_WORKER = "Python could not start because its script did not load.";
const CRASHED = "Python stopped unexpectedly.";

/**
 * Python in a worker, one request at a time. Fires "status" whenever `status`, `progress`,
 * `failure` or `busySince` changes.
 */
export class PythonClient extends EventTarget {
  /** @type {Status} */
  status = "idle";
  /** @type {Progress} */
  progress = { step: "", fraction: 0 };
  /** One sentence while the status is "failed", else empty. */
  failure = "";
  /** @type {number | null} `Date.now()` when the running request began. */
  busySince = null;
  /** @type {"none" | "used" | "distrusted"} After a failure with a snapshot, all starts are plain. */
  snapshot = "none";

  /** @type {Worker | null} */
  #worker = null;
  /** @type {Job | null} */
  #running = null;
  /** @type {Job[]} */
  #waiting = [];
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #stallTimer;
  #attempt = 0;

  /** Begin to load Python, unless that has begun. */
  start() {
    if (this.status === "idle") this.#launch();
  }

  /** Start again after a failure, and run what was waiting. */
  retry() {
    if (this.status === "failed") this.#launch();
  }

  /** End all work, resolve it to `null`, and start afresh. */
  cancel() {
    for (const job of [this.#running, ...this.#waiting.splice(0)]) job?.resolve(null);
    this.#launch();
  }

  /** End all work, resolve it to `null`, and stay idle until the next request. */
  stop() {
    for (const job of [this.#running, ...this.#waiting.splice(0)]) job?.resolve(null);
    this.#stop();
    this.status = "idle";
    this.failure = "";
    this.#announce();
  }

  /**
   * Ask Python, once it is ready. A newer request on the same channel supersedes this one.
   *
   * @param {object} body
   * @param {{channel?: string}} [options]
   * @returns {Promise<unknown>} the reply, or `null` if superseded or cancelled
   */
  request(body, { channel } = {}) {
    return new Promise((resolve) => {
      const text = JSON.stringify(body);
      if (channel !== undefined) this.#supersede(channel);
      this.#waiting.push({ text, channel, resolve });
      this.start();
      if (this.status === "ready" && !this.#running) this.#runNext();
    });
  }

  /** @param {string} channel */
  #supersede(channel) {
    // A promise settles once, so the running job's late reply goes nowhere.
    for (const job of [this.#running, ...this.#waiting]) {
      if (job?.channel === channel) job.resolve(null);
    }
    this.#waiting = this.#waiting.filter((job) => job.channel !== channel);
  }

  async #launch() {
    const reloadFirst = this.failure === NO_WORKER;
    this.#stop();
    const attempt = this.#attempt;
    if (this.snapshot === "used") this.snapshot = "none";
    this.status = "loading";
    this.failure = "";
    this.#advance({ step: "Downloading Python", fraction: 0 });
    if (reloadFirst) await reloadWorker();
    if (attempt !== this.#attempt) return;
    try {
      this.#worker = spawnWorker(this.#howToStart());
    } catch {
      this.#fail(NO_WORKER);
      return;
    }
    this.#worker.onmessage = ({ data }) => this.#receive(data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#fail(this.status === "ready" ? CRASHED : NO_WORKER);
    };
  }

  /** @returns {Start} */
  #howToStart() {
    if (this.snapshot === "distrusted") return "discard";
    // Only a stored site has a snapshot, and to look for one would slow a first visit.
    return serviceWorkers()?.controller ? "restore" : "plain";
  }

  #stop() {
    this.#attempt += 1;
    clearTimeout(this.#stallTimer);
    if (this.#worker) {
      this.#worker.onmessage = null;
      this.#worker.onerror = null;
      this.#worker.terminate();
    }
    this.#worker = null;
    this.#running = null;
    this.busySince = null;
  }

  /** @param {WorkerMessage} message */
  #receive(message) {
    switch (message.type) {
      case "progress":
        this.#advance(message.progress);
        break;
      case "restoring":
        this.snapshot = "used";
        clearTimeout(this.#stallTimer);
        this.#stallTimer = setTimeout(() => this.#fail(STALLED), RESTORE_MS);
        break;
      case "ready":
        clearTimeout(this.#stallTimer);
        this.status = "ready";
        this.progress = { step: "Ready", fraction: 1 };
        this.#runNext();
        break;
      case "reply":
        this.#running?.resolve(parseReply(message.text));
        this.#runNext();
        break;
      case "failed":
        this.#fail(message.message);
        break;
    }
  }

  /** @param {Progress} progress */
  #advance(progress) {
    clearTimeout(this.#stallTimer);
    this.#stallTimer = setTimeout(() => this.#fail(STALLED), STALL_MS);
    this.progress = progress;
    this.#announce();
  }

  #runNext() {
    this.#running = this.#waiting.shift() ?? null;
    this.busySince = this.#running ? Date.now() : null;
    if (this.#running) this.#worker?.postMessage(this.#running.text);
    this.#announce();
  }

  /** @param {string} message */
  #fail(message) {
    if (this.snapshot === "used") {
      this.snapshot = "distrusted";
      if (this.#running) this.#waiting.unshift(this.#running);
      this.#launch();
      return;
    }
    this.#running?.resolve({ status: "error", message });
    this.#stop();
    this.status = "failed";
    this.failure = message;
    this.#announce();
  }

  /** Always the last step of a change, since listeners may call back in. */
  #announce() {
    this.dispatchEvent(new Event("status"));
  }
}

/** A second worker, for long work. No one offers to retry it, so a failure ends what is waiting. */
export class SpareClient extends PythonClient {
  constructor() {
    super();
    this.addEventListener("status", () => this.status === "failed" && this.stop());
  }
}

/** @param {string} text */
function parseReply(text) {
  try {
    return JSON.parse(text);
  } catch {
    return { status: "error", message: "Python gave an answer that the page could not read." };
  }
}
