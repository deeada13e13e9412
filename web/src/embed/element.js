/** <rect-dual>. Its public names are a promise: see docs/embedding.md. */

import { kindNamed, viewOf } from "../solving/kinds.js";
import { messageOf } from "../ui/dom.js";
import { ATTRIBUTES, settingsOf } from "./attributes.js";
import { Frame } from "./frame.js";
import { followHostTheme } from "./host-theme.js";
import { forget, wakeAnother, wakeWhenNear } from "./waking.js";

/**
 * @import { SolveReply } from "../solving/replies.js"
 * @import { Content } from "./content.js"
 * @import { Source } from "./sources.js"
 */

const NOT_LOADED =
  "The scripts of rectdual did not load. Check the connection and reload the page.";

/** @type {Promise<unknown>} Until then, an element's text may be cut short. */
const parsed = new Promise((resolve) => {
  if (document.readyState !== "loading") resolve(null);
  else document.addEventListener("readystatechange", resolve, { once: true });
});

/**
 * @param {unknown} value of the `graph` property
 * @returns {Source}
 */
function sourceFor(value) {
  if (typeof value === "string") return { text: value };
  if (typeof value !== "object")
    return { fault: `The graph must be a node-link document or a text, not a ${typeof value}.` };
  try {
    return { json: JSON.stringify(value) };
  } catch {
    return { fault: "The graph must be plain data, which JSON can hold." };
  }
}

export class RectDual extends HTMLElement {
  static observedAttributes = ATTRIBUTES;

  #frame = new Frame(this.attachShadow({ mode: "open" }), {
    wake: () => this.#wake(),
    retry: () => {
      this.#content?.figure?.python.retry();
      this.#schedule();
    },
    restart: () => {
      // A source that is not the one on show is read again.
      this.#written = { ...this.#written };
      this.#given &&= { ...this.#given };
      this.#schedule();
    },
  });
  /** @type {Content | null} */
  #content = null;
  /** @type {Source} What the markup says. */
  #written = {};
  /** @type {Source | null} What the property says. It holds until the markup says something new. */
  #given = null;
  #isAwake = false;
  #updates = 0;
  /** @type {(() => void) | undefined} */
  #leaveTheme;

  constructor() {
    super();
    new MutationObserver(() => this.#readMarkup()).observe(this, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  }

  /** @returns {object | null} */
  get graph() {
    const source = this.#source;
    if (this.#content?.holds(source)) return structuredClone(this.#content.figure?.doc ?? null);
    return source.json ? JSON.parse(source.json) : null;
  }

  /** @param {unknown} value */
  set graph(value) {
    this.#readMarkup();
    this.#given = value === null || value === undefined ? null : sourceFor(value);
    this.#schedule();
  }

  get result() {
    const answer = this.#answer;
    return answer?.status === "ok" ? structuredClone(answer.result) : null;
  }

  get obstruction() {
    const answer = this.#answer;
    return answer?.status === "refused" ? structuredClone(answer.obstruction) : null;
  }

  get solved() {
    const [answer, doc] = [this.#answer, this.#content?.figure?.doc];
    const flaw = answer && doc ? this.#frame.exercise.flawOf(doc, answer) : null;
    return flaw === null ? null : !flaw;
  }

  connectedCallback() {
    this.#readMarkup();
    // A property that was set before the element was defined hides the class's own.
    if (Object.hasOwn(this, "graph")) {
      const { graph } = this;
      Reflect.deleteProperty(this, "graph");
      this.graph = graph;
    }
    const { root, probe } = this.#frame;
    this.#leaveTheme?.();
    this.#leaveTheme = followHostTheme(this, probe, (theme) => {
      const chosen = /^(light|dark)$/.exec(this.getAttribute("theme")?.toLowerCase() ?? "");
      root.dataset.theme = chosen?.[0] ?? theme;
    });
    this.#content?.figure?.python.resume();
    this.#schedule();
  }

  disconnectedCallback() {
    this.#leaveTheme?.();
    this.#content?.figure?.python.pause();
    forget(this);
  }

  /**
   * @param {string} name
   * @param {string | null} former
   * @param {string | null} value
   */
  attributeChangedCallback(name, former, value) {
    if (value === former) return;
    if (name === "src") this.#readMarkup();
    this.#schedule();
  }

  get #source() {
    return this.#given ?? this.#written;
  }

  get #answer() {
    const content = this.#content;
    const isCurrent = this.#frame.phase === "live" && content?.holds(this.#source);
    return isCurrent ? content?.figure?.answer : null;
  }

  #readMarkup() {
    const src = this.getAttribute("src")?.trim() || undefined;
    const holder = this.querySelector(':scope > [slot="graph"]');
    const isText = (/** @type {Node} */ node) =>
      node instanceof Text || (node instanceof Element && node.slot !== "preview");
    const nodes = holder ? [holder] : [...this.childNodes].filter(isText);
    const text = src ? undefined : nodes.map((node) => node.textContent).join("");
    if (src === this.#written.src && text?.trim() === this.#written.text?.trim()) return;
    this.#written = { src, text };
    this.#given = null;
    this.#frame.setStandIn(src ?? text?.trim() ?? "");
    this.#schedule();
  }

  #wake() {
    if (this.#isAwake) return;
    this.#isAwake = true;
    forget(this);
    this.#schedule();
  }

  /** Changes that are made together are taken together. */
  async #schedule() {
    const update = ++this.#updates;
    const isWanted = () => update === this.#updates && this.isConnected;
    await parsed;
    try {
      if (isWanted()) await this.#update(isWanted);
    } catch (error) {
      if (!isWanted()) return;
      const message = messageOf(error);
      this.#frame.enter("wrong", { message, canRetry: this.#content?.isWorthRetrying(error) });
      this.#tell({ status: "error", message });
    }
  }

  /** @param {() => boolean} isWanted */
  async #update(isWanted) {
    const frame = this.#frame;
    const settings = settingsOf(this);
    const { editable = false, steps = false, start = "visible" } = settings.manner;
    // The pictures of the steps have the graph in them.
    const show = editable ? "both" : (settings.manner.show ?? (steps ? "result" : "both"));
    Object.assign(frame.root.dataset, { editable, steps, start, show });
    const shown = this.#content?.figure?.doc;
    const kind = shown ? viewOf(shown).kind : kindNamed(String(settings.wishes.kind));
    frame.exercise.announce(settings.exercise, kind);
    if (!this.#isAwake) {
      frame.enter("asleep");
      if (start === "click") forget(this);
      else wakeWhenNear(this, () => this.#wake());
      return;
    }
    if (frame.phase !== "live") frame.enter("starting");
    const content = this.#content ?? (await this.#loadContent());
    if (!isWanted()) return;
    frame.body.ariaBusy = "true";
    await content.update(this.#source, settings, isWanted);
    if (!isWanted()) return;
    frame.body.ariaBusy = null;
    if (settings.exercise && content.start && content.figure) {
      frame.exercise.begin(settings.exercise, content.start, viewOf(content.figure.doc).kind);
      this.#judge();
    }
    if (content.figure?.doc.nodes.length) return;
    if (editable) frame.enter("live");
    else frame.enter("empty", { message: "There is no graph to show." });
    this.#wakeAnother();
  }

  /** A page whose elements all sleep never pays for the editor. */
  async #loadContent() {
    const { Content } = await import("./content.js").catch((cause) => {
      throw new Error(NOT_LOADED, { cause });
    });
    this.#content ??= new Content(this.#frame, {
      edited: () => {
        if (this.#content?.holds(this.#source))
          this.#fire("rectdual-change", { graph: this.graph });
      },
      shown: () => {
        if (this.#frame.phase === "starting" && this.#content?.holds(this.#source))
          this.#frame.enter("live");
      },
      answered: (answer) => answer === this.#answer && this.#tell(answer),
    });
    return this.#content;
  }

  #wakeAnother() {
    if (this.#content?.figure?.python.status === "ready") wakeAnother();
  }

  #judge() {
    const [answer, content] = [this.#answer, this.#content];
    if (answer && content?.figure)
      this.#frame.exercise.judge(content.figure.doc, answer, content.isEdited);
  }

  /** @param {SolveReply} answer */
  #tell(answer) {
    this.#judge();
    const { graph, result, obstruction, solved } = this;
    const { status } = answer;
    const message = answer.status === "error" ? answer.message : (obstruction?.message ?? "");
    this.#fire("rectdual-result", { graph, status, result, obstruction, message, solved });
    this.#wakeAnother();
  }

  /**
   * @param {string} type
   * @param {object} detail
   */
  #fire(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
