import { withView } from "../model/edits.js";
import { sameLayout } from "../model/layouts.js";
import { sizingKey, withFreeWalls } from "../model/sizes.js";
import { planOf } from "../sizes/walls.js";
import { isExploring, isProportioned, isSearched, viewOf } from "./kinds.js";
import { currentReply } from "./replies.js";

/**
 * @import { FixedPlan, GraphDocument } from "../model/document.js"
 * @import { Store } from "../model/store.js"
 * @import { PythonClient, SpareClient } from "../python/client.js"
 * @import { Outcome, RefineReply, Search, Solved, SolveReply } from "./replies.js"
 */

/**
 * Edits closer than this, with no answer between them, are a burst, such as a drag. Python is asked
 * at its start and its end.
 */
const BURST_MS = 60;
/** A search begins after this pause, so that it does not hold up the next edit of a burst. */
const SEARCH_PAUSE_MS = 80;
/** While a search runs, each plan stays on show at least this long. */
const CALM_MS = 600;
/** Beyond this, one step of a search would hold up the next edit, so it runs in a spare worker. */
const MOST_ROOMS_SHARING_THE_WORKER = 150;

/** Keeps the store's outcome in step with its document. */
export class Solver {
  #store;
  #python;
  #spare;
  /** The sizing key of the search that the spare worker holds. */
  #keyApart = "";
  #channel;
  #prebuilt;
  /** @type {GraphDocument | undefined} */
  #amended;
  #editedAt = -BURST_MS;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  /**
   * A plan that no finished search of Python's stands for: an example's, or that of a search that was stopped.
   * While only names, colours and the style change, it is drawn again and not searched for.
   * @type {{key: string, sheet: number, plan: FixedPlan} | null}
   */
  #settled = null;

  /**
   * @param {Store} store
   * @param {PythonClient} python
   * @param {{channel?: string, prebuilt?: Map<GraphDocument, SolveReply>, spare?: SpareClient}} [options]
   */
  constructor(store, python, { channel = "solve", prebuilt = new Map(), spare } = {}) {
    this.#store = store;
    this.#python = python;
    this.#spare = spare;
    this.#channel = channel;
    this.#prebuilt = prebuilt;
    store.watch(["doc"], ({ doc }) => this.#follow(doc));
    // The cycles that can be flipped come only when asked for.
    store.watch(
      ["explore"],
      (state) => isExploring(state) && state.doc.nodes.length && this.#ask(),
    );
  }

  /** Restart Python if it failed, and ask again if the last answer was an error. */
  retry() {
    this.#python.retry();
    if (this.#store.state.outcome?.reply.status !== "error") return;
    this.#store.set({ outcome: null });
    this.#ask();
  }

  /** End the work under way, and say so in place of a result. */
  cancel() {
    clearTimeout(this.#timer);
    this.stop();
    this.#python.cancel();
    this.#endSpare();
    const { doc, outcome } = this.#store.state;
    if (outcome?.doc === doc) return;
    const message = "You stopped the calculation. Your graph is unchanged.";
    this.#store.set({ outcome: { doc, reply: { status: "error", message }, source: "python" } });
    if (!this.#settled) this.#store.set({ search: null });
  }

  /** Search no further, and keep the plan on show. */
  stop() {
    const { search } = this.#store.state;
    if (!search || search.isStopped) return;
    clearTimeout(this.#timer);
    this.#settle();
    this.#store.set({ search: { ...search, isStopped: true } });
  }

  /** Go on with a search that was stopped. Python remembers how far it came. */
  resume() {
    const { search } = this.#store.state;
    if (!search?.isStopped) return;
    this.#settled = null;
    this.#store.set({ search: { ...search, isStopped: false } });
    this.#ask();
  }

  #endSpare() {
    this.#keyApart = "";
    if (this.#spare?.status !== "idle") this.#spare?.stop();
  }

  #settle() {
    const { doc, sheet } = this.#store.state;
    const reply = currentReply(this.#store.state);
    if (reply?.status === "ok" && isSearched(doc) && !reply.is_draft)
      this.#settled = { key: sizingKey(doc), sheet, plan: planOf(reply) };
  }

  /** @param {GraphDocument} doc */
  #follow(doc) {
    if (doc === this.#amended && doc === this.#store.state.outcome?.doc) {
      this.#amended = undefined;
      return;
    }
    clearTimeout(this.#timer);
    const { sheet, search } = this.#store.state;
    if (this.#settled?.sheet !== sheet || this.#settled.key !== sizingKey(doc))
      this.#settled = null;
    if (doc.nodes.length <= MOST_ROOMS_SHARING_THE_WORKER) this.#endSpare();
    const reply = this.#prebuilt.get(doc);
    // A stopped search is told of until the next answer, or the old plan would jump to fill its place.
    const isTold = this.#settled || (search?.isStopped && doc.nodes.length);
    if (search && (reply || !isTold)) this.#store.set({ search: null });
    if (reply) {
      this.#store.set({ outcome: { doc, reply, source: "build" } });
      this.#settle();
    }
    const isInBurst = performance.now() - this.#editedAt < BURST_MS;
    this.#editedAt = performance.now();
    if (!doc.nodes.length) this.#store.set({ outcome: null });
    else if (isInBurst) this.#timer = setTimeout(() => this.#ask(), BURST_MS);
    // At once, so that Python works while the other views follow the edit.
    else if (doc === this.#store.state.doc) this.#ask();
  }

  async #ask() {
    const { doc, search: former } = this.#store.state;
    const options = {
      progressive: true,
      ...(this.#settled && { fixed: this.#settled.plan }),
      flips: isExploring(this.#store.state) || undefined,
    };
    const request = { op: "solve", graph: doc, stored: true, options };
    const isLarge = isSearched(doc) && doc.nodes.length > MOST_ROOMS_SHARING_THE_WORKER;
    const key = isLarge && !this.#settled && sizingKey(doc);
    const spare = this.#spare?.status === "ready" && this.#spare;
    const python = (key === this.#keyApart && spare) || this.#python;
    const reply = /** @type {SolveReply | null} */ (
      await python.request(request, { channel: this.#channel })
    );
    if (!reply || doc !== this.#store.state.doc) return;
    const wasStopped = former?.isStopped === false && this.#store.state.search?.isStopped;
    if (wasStopped) return;
    this.#editedAt = -BURST_MS;
    const search = reply.status === "ok" && reply.search && { ...reply.search, isStopped: false };
    // Before the plan, so that what it misses is not marked only to be wiped.
    if (search) this.#store.set({ search });
    this.#show(reply);
    if (search) {
      const goOn = () =>
        key && python !== this.#spare
          ? this.#refineApart(search, request, key)
          : this.#refine(search, python);
      this.#timer = setTimeout(goOn, SEARCH_PAUSE_MS);
    } else if (!this.#settled) this.#store.set({ search: null });
  }

  /**
   * Begin the same search in the spare worker. Without one, the first worker goes on with its own.
   * @param {Search} search
   * @param {object} request
   * @param {string} key
   */
  async #refineApart(search, request, key) {
    const spare = this.#spare;
    const reply = /** @type {SolveReply | null | undefined} */ (
      await spare?.request(request, { channel: this.#channel })
    );
    if (this.#store.state.search !== search) return;
    if (!spare || reply?.status !== "ok") return this.#refine(search, this.#python);
    this.#keyApart = key;
    // It may remember this search from before an undo, and then has a better plan already.
    if (reply.search?.share !== 0) this.#show(reply);
    const apart = reply.search ? { ...reply.search, isStopped: false } : null;
    this.#store.set({ search: apart });
    if (apart) this.#refine(apart, spare);
  }

  /**
   * Have Python search on, a step at a time, until it ends or the store's search is another.
   * @param {Search} search
   * @param {PythonClient} python
   */
  async #refine(search, python) {
    /** @type {Solved | null} */
    let unshown = null;
    let shownAt = performance.now();
    while (this.#store.state.search === search) {
      const request = { op: "refine", token: search.token };
      const reply = /** @type {RefineReply | null} */ (
        await python.request(request, { channel: this.#channel })
      );
      if (this.#store.state.search !== search) return;
      if (reply?.status === "refused") return this.#end(reply);
      if (reply?.status !== "ok" || reply.lost) return this.stop();
      if ("svg" in reply) unshown = reply;
      const shown = currentReply(this.#store.state);
      if (!reply.search) return this.#end(unshown ?? shown);
      const mends = shown?.status === "ok" && shown.is_draft && !unshown?.is_draft;
      if (unshown && (mends || performance.now() - shownAt > CALM_MS)) {
        this.#show(unshown);
        [unshown, shownAt] = [null, performance.now()];
      }
      search = { ...reply.search, isStopped: false };
      this.#store.set({ search });
    }
  }

  /** @param {SolveReply | null} reply the last word of a search */
  #end(reply) {
    if (reply) this.#show(reply, true);
    this.#store.set({ search: null });
  }

  /**
   * @param {SolveReply} reply for the present document
   * @param {boolean} [isLast]
   */
  #show(reply, isLast = reply.status !== "ok" || !reply.search) {
    const { doc } = this.#store.state;
    const amended = reply.status === "ok" ? caughtUp(doc, reply, isLast) : doc;
    /** @type {Outcome} */
    const outcome = { doc: amended, reply, source: "python" };
    if (amended === doc) return this.#store.set({ outcome });
    this.#amended = amended;
    this.#store.amend({ doc: amended, outcome });
  }
}

/**
 * The document with a view that says what is on show, so that the next edit starts from there: a
 * chosen layout follows the result, moved walls that no longer suit the graph are let go, and a
 * building or a map keeps the plan that its search ended with.
 * @param {GraphDocument} doc
 * @param {Solved} reply
 * @param {boolean} isLast
 */
function caughtUp(doc, { layout, fixed, like, found }, isLast) {
  if (found) return isLast ? withView(doc, { found }) : doc;
  const { options } = viewOf(doc);
  if (isProportioned(doc)) {
    if (fixed) return doc;
    const isKept = !isLast || JSON.stringify(like) === JSON.stringify(options.like);
    return withFreeWalls(isKept ? doc : withView(doc, { like }));
  }
  return options.layout && layout && !sameLayout(layout, options.layout)
    ? withView(doc, { layout })
    : doc;
}
