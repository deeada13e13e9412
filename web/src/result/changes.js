import { hasExactAreas, isProportioned, viewOf } from "../solving/kinds.js";
import { differences, unmetLimits, watchUnmet } from "../solving/replies.js";
import { html, part, setText } from "../ui/dom.js";

/**
 * @import { Store } from "../model/store.js"
 * @import { Solved } from "../solving/replies.js"
 */

const NOTHING_CHANGED = "Nothing was changed: rooms touch exactly as the edges say.";
const DRAFT = "This is a draft: not every room has its place yet.";

/** @param {Solved} reply */
function isExact({ result: { extra, voids, missing, rooms }, summary, is_building }) {
  if (is_building || [extra, voids, missing].some((changes) => changes?.length)) return false;
  return rooms ? rooms.every(({ polygon }) => polygon.length === 4) : !summary;
}

/**
 * Under a plan: how it differs from the graph and why, with a legend for the marks in use, and
 * the limits that it does not keep.
 * @param {HTMLElement} root
 * @param {Store} store
 */
export function changes(root, store) {
  const text = part(root, "changes-text", HTMLElement);
  const limits = part(root, "unmet", HTMLElement);
  const samples = /** @type {const} */ (["extra", "voids", "missing"]).map((name) => ({
    name,
    element: part(root, name, HTMLElement),
  }));

  watchUnmet(store, (state) => {
    const unmet = unmetLimits(state);
    limits.replaceChildren(...unmet.map(({ message }) => html("li", {}, message)));
    limits.classList.toggle("remarks", Boolean(viewOf(state.doc).kind.isMap));
    limits.hidden = !unmet.length;
  });
  store.watch(["outcome"], ({ outcome }) => {
    const reply = outcome?.reply.status === "ok" ? outcome.reply : null;
    const mayDiffer = outcome && reply && viewOf(outcome.doc).kind.addsContacts;
    const exact = mayDiffer && isExact(reply) ? NOTHING_CHANGED : "";
    const summary = reply?.is_draft ? DRAFT : reply?.summary;
    const line = [exact, summary, ...(reply?.notes ?? [])].filter(Boolean).join(" ");
    setText(text, line);
    const isStyled = outcome && (isProportioned(outcome.doc) || hasExactAreas(outcome.doc));
    root.dataset.style = (isStyled && viewOf(outcome.doc).options.style) || "";
    root.hidden = !line;
    for (const { name, element } of samples) element.hidden = !differences(reply)[name]?.length;
  });
}
