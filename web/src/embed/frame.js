/** What an element shows around its panes and in their place: preview, messages and a strip below. */

import { ExercisePanel } from "../exercises/panel.js";
import { html, icon, setText, svg } from "../ui/dom.js";
import { SPRITE, STYLES } from "./built.js";

/** @typedef {"asleep" | "starting" | "live" | "empty" | "wrong"} Phase */

// A constructed sheet is no inline style, so a strict content security policy lets it be.
const sheet = new CSSStyleSheet();
sheet.replaceSync(STYLES);
// The app's rules for the size of the window say nothing of an element's.
for (const [index, rule] of [...[...sheet.cssRules].entries()].reverse()) {
  if (rule instanceof CSSMediaRule && /width|height|orientation/.test(rule.conditionText))
    sheet.deleteRule(index);
}

const APP = new URL("../../index.html", import.meta.url).href;

export class Frame {
  probe = html("span", { class: "probe", hidden: "" });
  /** Takes the panes. */
  body = html("div", { class: "holder" });
  /** Takes the panes' status line. */
  status = html("div", { class: "status-line" });
  root = html("div", { class: "embed", tabindex: -1 });
  #message = html("p", { role: "status" });
  #text = html("pre");
  #notes = html("p", { class: "notes quiet" });
  #again = html("button", { type: "button", class: "outlined" }, "Try again");
  #link = html("a", { href: APP, target: "_blank", rel: "noopener" }, "Open in rectdual");

  /**
   * @param {ShadowRoot} shadow
   * @param {{wake: () => void, retry: () => void, restart: () => void}} requests
   */
  constructor(shadow, { wake, retry, restart }) {
    this.exercise = new ExercisePanel(restart);
    const sprite = svg("svg", { class: "sprite", "aria-hidden": "true" });
    sprite.innerHTML = SPRITE;
    const slot = html("slot", { name: "preview" });
    const preview = html("div", { class: "preview" }, slot);
    const cover = html("div", { class: "cover" }, this.#message, this.#again, this.#text);
    const start = html("button", { type: "button", class: "wake" }, icon("play"), "Make it live");
    const strip = html("div", { class: "foot-strip" }, start, this.status, this.#link);
    this.root.append(sprite, this.exercise.root, preview, cover, this.body, this.#notes, strip);
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(this.probe, this.root);

    slot.addEventListener("slotchange", () =>
      this.root.toggleAttribute("data-preview", slot.assignedElements().length > 0),
    );
    for (const target of [preview, cover, start]) target.addEventListener("click", wake);
    this.#again.addEventListener("click", retry);
    // Documentation sites have keys of their own, for search and for turning pages.
    this.root.addEventListener("keydown", (event) => {
      const isTyping = event.target instanceof Element && event.target.matches("input, textarea");
      if (event.defaultPrevented || isTyping) event.stopPropagation();
    });
    this.enter("asleep");
  }

  get phase() {
    return /** @type {Phase} */ (this.root.dataset.phase);
  }

  /**
   * @param {Phase} phase
   * @param {{message?: string, canRetry?: boolean}} [words]
   */
  enter(phase, { message = "", canRetry = false } = {}) {
    const hadFocus = phase !== this.phase && this.root.matches(":focus-within");
    this.root.dataset.phase = phase;
    setText(this.#message, message);
    this.#again.hidden = !canRetry;
    if (hadFocus) this.root.focus({ preventScroll: true });
  }

  /** @param {string} text is printed if nothing better has come by then */
  setStandIn(text) {
    setText(this.#text, text);
  }

  /** @param {string[]} notes what reading the graph changed or left out */
  setNotes(notes) {
    setText(this.#notes, notes.join(" "));
  }

  /** @param {string} fragment of a share link, or empty if the graph is too large for one */
  linkTo(fragment) {
    this.#link.href = APP + fragment;
    this.#link.hidden = !fragment;
  }
}
