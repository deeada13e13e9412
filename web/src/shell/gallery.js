import { KINDS, viewOf } from "../solving/kinds.js";
import { html, part } from "../ui/dom.js";
import { showDialog } from "./dialog.js";
import { thumbnail } from "./thumbnail.js";

/**
 * @import { Palette } from "../model/colors.js"
 * @import { Store } from "../model/store.js"
 * @import { Actions } from "../ui/commands.js"
 * @import { Example, Examples } from "./examples.js"
 */

/**
 * @param {HTMLDialogElement} dialog
 * @param {Store} store
 * @param {{examples: Examples, palette: Palette}} boot
 * @returns {Actions}
 */
export function gallery(dialog, store, { examples, palette }) {
  const groups = part(dialog, "groups", HTMLElement);

  /** @param {Example} example */
  function cardFor(example) {
    const card = html(
      "button",
      { type: "button", class: "card", "data-example": example.file },
      thumbnail(example.graph, palette, example.reply),
      html("strong", {}, example.title),
      html("span", {}, example.description),
    );
    if (example.reply.status !== "ok") card.append(html("span", { class: "badge" }, "Refused"));
    card.addEventListener("click", () => {
      dialog.close();
      store.open(example.graph);
    });
    return card;
  }

  function fill() {
    for (const kind of KINDS) {
      const cards = examples.all.filter(({ graph }) => viewOf(graph).kind === kind).map(cardFor);
      const group = html(
        "section",
        { "data-kind": kind.id },
        html("h3", {}, `${kind.title}s`),
        html("p", { class: "quiet" }, kind.about),
        html("div", { class: "cards" }, ...cards),
      );
      if (cards.length) groups.append(group);
    }
  }

  /** @param {string} text */
  function say(text) {
    groups.replaceChildren(html("p", { class: "quiet", role: "status" }, text));
  }

  async function show() {
    if (dialog.open) return;
    say("Loading the examples…");
    showDialog(dialog);
    const isLoaded = await examples.load();
    if (!dialog.open) return;
    if (!isLoaded) return say("The examples could not be downloaded. Check your connection.");
    groups.replaceChildren();
    fill();
    groups.querySelector(`[data-kind="${viewOf(store.state.doc).kind.id}"]`)?.scrollIntoView();
  }

  // Thumbnails live only while they are seen, so the page holds each room and vertex once.
  dialog.addEventListener("close", () => {
    if (!dialog.open) groups.replaceChildren();
  });

  return { gallery: { run: show } };
}
