import { emptyDocument, sameDocument } from "../model/document.js";
import { Store } from "../model/store.js";
import { Entry } from "./entry.js";
import { checkStored, readSlots, removeSlot } from "./slots.js";

/**
 * @import { GraphDocument } from "../model/document.js"
 * @import { State } from "../model/store.js"
 * @import { Slot } from "./slots.js"
 */

/** In the tab's own storage, for a reload: the key of the graph on show or, if it is not kept, the graph. */
const TAB_KEY = "rectdual:slot";
const PAUSE_MS = 250;

/** Whether this tab was reloaded while it showed a graph that is not kept, such as an example. */
export function remembersUnkeptGraph() {
  try {
    return JSON.parse(sessionStorage.getItem(TAB_KEY) ?? "").nodes.length > 0;
  } catch {
    return false;
  }
}

/**
 * All the user's graphs, kept in the browser's storage from one visit to the next. Whatever the
 * store opens is an entry of its own. Tabs that show one graph follow each other's edits, and
 * if both have changed it, both versions are kept.
 *
 * Fires "change" after each look at the storage, "saved" when it has written work there,
 * "forked" when the graph on show became a copy, and "deleted" when another tab deleted it.
 */
export class Library extends EventTarget {
  /** @type {Slot[]} */
  unreadable = [];
  /** @type {Set<Entry>} */
  #entries = new Set();
  /** @type {WeakMap<object, Entry>} By the identities that the store's history knows. */
  #byIdentity = new WeakMap();
  #examples;
  /** @type {GraphDocument | undefined} What a newcomer was shown, which is no choice of theirs. */
  #welcome;

  /** @param {GraphDocument[]} examples the first is what a newcomer sees; more may be added */
  constructor(examples) {
    super();
    this.#examples = examples;
    this.#readOtherTabs();
    /** The entry of the graph on show. */
    this.shown = this.#firstEntry();
    this.store = new Store(this.shown.doc);
    this.#byIdentity.set(this.store.state.identity, this.shown);
    this.#follow();
  }

  /** The newest first, with those that were deleted during this visit. */
  get entries() {
    return [...this.#entries].filter(({ kept }) => kept).sort((a, b) => b.time - a.time);
  }

  /** @param {Entry} entry */
  open(entry) {
    if (!entry.kept || (entry === this.shown && entry.doc.nodes.length)) return;
    const identity = {};
    this.#byIdentity.set(identity, entry);
    entry.doc = entry.kept;
    this.store.open(entry.doc, identity);
  }

  /**
   * @param {Entry} entry
   * @param {GraphDocument} doc
   */
  change(entry, doc) {
    if (entry === this.shown) this.store.commit(doc);
    else entry.edit(doc);
    this.save();
  }

  /**
   * Keep graphs without opening them.
   * @param {{doc: GraphDocument, time?: number}[]} graphs
   */
  add(graphs) {
    for (const { doc, time } of graphs)
      this.#entries.add(Object.assign(new Entry(doc), time && { time }));
    this.save();
  }

  /**
   * The entry that holds just this graph.
   * @param {GraphDocument} doc
   */
  twinOf(doc) {
    return this.entries.find(
      ({ kept, isDeleted }) => kept && !isDeleted && sameDocument(kept, doc),
    );
  }

  /**
   * @param {Entry} entry
   * @param {boolean} isDeleted
   */
  setDeleted(entry, isDeleted) {
    entry.isDeleted = isDeleted;
    this.save();
  }

  /** @param {Slot} slot that cannot be read */
  discard(slot) {
    removeSlot(slot);
    this.save();
  }

  /** Take in what other tabs wrote, then write what is unsaved. What finds no room waits in memory. */
  save() {
    this.#readOtherTabs();
    const { shown, store } = this;
    if (shown.doc !== store.state.doc) store.commit(shown.doc, { step: shown });
    const unsaved = this.entries.filter((entry) => entry.isUnsaved);
    // Deletions go first, since they make room.
    for (const entry of [...this.#entries].filter((other) => !other.isUnsaved).concat(unsaved)) {
      try {
        entry.write();
      } catch {
        // It stays unsaved, and is tried again.
      }
    }
    this.#remember();
    if (unsaved.some((entry) => !entry.isUnsaved)) this.#announce("saved");
    this.#announce("change");
  }

  /** @param {string} type */
  #announce(type) {
    this.dispatchEvent(new Event(type));
  }

  #readOtherTabs() {
    const unclaimed = new Map(readSlots());
    for (const entry of this.#entries) {
      const theirs = unclaimed.get(entry.key);
      if (!theirs) {
        // Whatever emptied the storage, the graph on show is written again.
        if (entry.slot && entry !== this.shown && !entry.isUnsaved) entry.isDeleted = true;
        entry.slot = null;
      } else if (theirs === entry.slot) unclaimed.delete(entry.key);
      else if (theirs.doc?.nodes.length && !entry.isPassedOverBy(theirs)) {
        entry.adopt(theirs, theirs.doc);
        unclaimed.delete(entry.key);
      } else {
        entry.moveOut();
        if (entry === this.shown) this.#announce("forked");
      }
    }
    this.unreadable = [...unclaimed.values()].filter(({ doc }) => !doc);
    for (const slot of unclaimed.values()) {
      if (slot.doc?.nodes.length) this.#entries.add(new Entry(slot.doc).adopt(slot, slot.doc));
    }
  }

  /** The graph that this tab had or, in a new tab, the one last edited. */
  #firstEntry() {
    const unkept = (/** @type {GraphDocument} */ doc) =>
      new Entry(this.#examples.find((other) => sameDocument(other, doc)) ?? doc, {
        isExample: true,
      });
    try {
      const remembered = sessionStorage.getItem(TAB_KEY) ?? "";
      const own = this.entries.find(({ key }) => key === remembered);
      return own ?? unkept(checkStored(JSON.parse(remembered)));
    } catch {
      if (this.entries[0]) return this.entries[0];
      this.#welcome = this.#examples[0] ?? emptyDocument();
      return unkept(this.#welcome);
    }
  }

  #remember() {
    const { key, doc, kept } = this.shown;
    if (doc !== this.#welcome) this.#welcome = undefined;
    try {
      if (!this.#welcome)
        sessionStorage.setItem(TAB_KEY, kept && doc.nodes.length ? key : JSON.stringify(doc));
    } catch {
      // A reload then opens the graph last edited, in whichever tab.
    }
  }

  /** @param {State} state */
  #take({ doc, identity }) {
    const entry = this.#byIdentity.get(identity) ?? this.#entryForOpened(doc);
    const hasReturned = entry !== this.shown;
    this.#byIdentity.set(identity, entry);
    this.#entries.add(entry);
    this.shown = entry;
    if (hasReturned) entry.isDeleted = false;
    if (doc === entry.doc) return;
    // Undo may lead back to a graph that was changed in the meantime, in the list or in another tab.
    if (hasReturned) this.store.commit(entry.doc);
    else if (this.store.isAt(entry.doc)) entry.amend(doc);
    else entry.edit(doc);
  }

  /** @param {GraphDocument} doc */
  #entryForOpened(doc) {
    const isExample = this.#examples.includes(doc);
    const twin = isExample ? undefined : this.twinOf(doc);
    return twin ? Object.assign(twin, { doc }) : new Entry(doc, { isExample });
  }

  #follow() {
    /** @type {ReturnType<typeof setTimeout> | undefined} */
    let timer;
    this.store.watch(["doc", "identity"], (state) => {
      this.#take(state);
      clearTimeout(timer);
      timer = setTimeout(() => this.save(), PAUSE_MS);
    });
    for (const type of ["visibilitychange", "pagehide", "pageshow", "beforeunload"])
      addEventListener(type, () => this.save());
    addEventListener("storage", ({ key, newValue }) => {
      if (key === this.shown.key && newValue === null && !this.shown.isUnsaved) {
        this.shown.isDeleted = true;
        this.#announce("deleted");
      }
      this.save();
    });
  }
}
