/** The app's two panes, put together for one element. */

import { editor } from "../editor/editor.js";
import { textView } from "../editor/text-view.js";
import { emptyDocument } from "../model/document.js";
import { Store } from "../model/store.js";
import { PlanView } from "../result/plan-view.js";
import { resultPane } from "../result/result-pane.js";
import { documentActions } from "../shell/documents.js";
import { Notices } from "../shell/notices.js";
import { followFaces } from "../solving/faces.js";
import { viewOf } from "../solving/kinds.js";
import { currentReply } from "../solving/replies.js";
import { Solver } from "../solving/solver.js";
import { stepper } from "../steps/stepper.js";
import { toFragment } from "../storage/link.js";
import { bindCommands } from "../ui/commands.js";
import { html, part, setText } from "../ui/dom.js";
import { PALETTE, PANES } from "./built.js";
import { PythonLine } from "./shared-python.js";

/**
 * @import { GraphDocument } from "../model/document.js"
 * @import { SolveReply } from "../solving/replies.js"
 * @import { Frame } from "./frame.js"
 * @typedef {object} Listener
 * @property {() => void} edited The user changed the graph.
 * @property {() => void} shown There is something to see.
 * @property {(reply: SolveReply) => void} answered No better answer will follow.
 */

/** The link waits for a pause in editing, since packing a large graph takes time. */
const LINK_PAUSE_MS = 100;

/**
 * The app's landmarks and headings would muddle the host's outline.
 * @param {HTMLElement} root
 */
function leaveOutline(root) {
  for (const pane of root.querySelectorAll("section")) pane.role = "group";
  for (const heading of root.querySelectorAll("h2, h3, h4")) heading.role = "none";
}

export class Figure {
  python = new PythonLine();
  #store = new Store(emptyDocument());
  /** The document as the host gave it or the user left it. */
  #known = this.#store.state.doc;
  #isClosed = false;

  /**
   * @param {Frame} frame
   * @param {{editable: boolean, steps: boolean}} abilities
   * @param {Listener} listener
   */
  constructor(frame, abilities, listener) {
    this.abilities = abilities;
    this.#assemble(frame);
    this.#followEdits(listener);
    this.#followAnswers(listener);
    this.#keepLink(frame);
  }

  get doc() {
    return this.#store.state.doc;
  }

  /** The last word on the present graph, if it has come. */
  get answer() {
    const { state } = this.#store;
    return state.search?.isStopped === false ? null : currentReply(state);
  }

  /**
   * Show the host's document. The user cannot undo that.
   * @param {GraphDocument} doc
   * @param {{afresh: boolean}} options
   */
  show(doc, options) {
    this.#known = { ...doc };
    this.#store.reset(this.#known, options);
  }

  close() {
    this.#isClosed = true;
    this.python.pause();
  }

  /** @param {Frame} frame */
  #assemble(frame) {
    const [store, python, palette] = [this.#store, this.python, PALETTE];
    const { editable, steps } = this.abilities;
    const root = html("div", { class: "panes", "data-shares-scrolling": "" });
    root.innerHTML = PANES;
    const element = (/** @type {string} */ name) => part(root, name, HTMLElement);
    const notices = new Notices(root.appendChild(html("div", { class: "notices" })));
    const warn = (/** @type {string} */ message) => notices.mention(message);
    frame.body.replaceChildren(root);

    const solver = new Solver(store, python);
    followFaces(store, python);
    const plan = new PlanView(element("plan"), store);
    const actions = {
      ...editor(element("editor"), store, { palette, warn, isReadOnly: !editable }),
      ...resultPane(element("result"), store, { python, solver, plan }),
      ...(editable && textView(element("text-view"), store, { python, palette })),
    };
    if (editable) {
      const { tidy, untangle } = documentActions(store, { python, notices });
      Object.assign(actions, { tidy, untangle });
    }
    if (steps) {
      stepper(element("result"), store, { python });
      store.set({ steps });
    }
    for (const button of root.querySelectorAll("button")) {
      const { command } = button.dataset;
      if (command && !(command in actions)) button.classList.add("unused");
    }
    leaveOutline(root);
    bindCommands(root, store, actions);
    const keys = editable ? "Arrows select, A adds, Space holds, C connects." : "Arrows select.";
    root.querySelector(".hint.keys")?.replaceChildren(html("span", {}, keys));
    const edges = "Drag to connect. Select an edge to delete it.";
    root.querySelector(".hint.draw")?.append(html("span", { class: "for-exercise" }, edges));

    const title = html("p", { class: "title" });
    store.watch(["doc"], ({ doc }) => setText(title, viewOf(doc).kind.title));
    frame.status.replaceChildren(title, ...["summary", "legend", "python"].map(element));
  }

  /** @param {Listener} listener */
  #followEdits(listener) {
    this.#store.watch(["doc"], ({ doc }) => {
      if (this.#store.isAt(this.#known)) return;
      this.#known = doc;
      listener.edited();
    });
  }

  /** @param {Listener} listener */
  #followAnswers(listener) {
    /** @type {SolveReply | null} */
    let told = null;
    this.#store.watch(["outcome", "search"], async () => {
      // A first plan arrives just before the news that a search goes on.
      await null;
      if (this.#isClosed) return;
      if (currentReply(this.#store.state)) listener.shown();
      const { answer } = this;
      if (!answer || answer === told) return;
      told = answer;
      listener.answered(answer);
    });
  }

  /** @param {Frame} frame */
  #keepLink(frame) {
    /** @type {ReturnType<typeof setTimeout> | undefined} */
    let timer;
    this.#store.watch(["doc"], ({ doc }) => {
      clearTimeout(timer);
      timer = setTimeout(async () => {
        const fragment = await toFragment(doc).catch(() => "");
        if (doc === this.doc && !this.#isClosed) frame.linkTo(fragment);
      }, LINK_PAUSE_MS);
    });
  }
}
