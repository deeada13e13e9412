/** The manual's search field, and the list of hits under it. */

import { html, part } from "../ui/dom.js";
import { search, sectionsOf } from "./search.js";

/** @import { Hit, Section } from "./search.js" */

const MOST_SHOWN = 12;

async function fetchSections() {
  const response = await fetch("search/search_index.json");
  return sectionsOf((await response.json()).docs);
}

/** @param {Hit} hit */
function itemOf({ location, page, title, excerpt: [before, match, after] }) {
  const heading = html("b", {}, title === page ? page : `${page} › ${title}`);
  const excerpt = html("span", {}, before, html("mark", {}, match), after);
  return html("li", {}, html("a", { href: location }, heading, excerpt));
}

/** @param {HTMLElement} root */
export function searchBox(root) {
  const field = part(root, "query", HTMLInputElement);
  const found = part(root, "found", HTMLElement);
  const count = part(root, "count", HTMLElement);
  const list = part(root, "hits", HTMLElement);
  /** @type {Promise<Section[]> | undefined} */
  let sections;

  async function show() {
    try {
      sections ??= fetchSections();
      const hits = search(await sections, field.value);
      list.replaceChildren(...hits.slice(0, MOST_SHOWN).map(itemOf));
      const shown = hits.length > MOST_SHOWN ? `The best ${MOST_SHOWN} of ` : "";
      const some = `${shown}${hits.length} ${hits.length === 1 ? "section" : "sections"}`;
      count.textContent = hits.length ? some : "No section has all of these words.";
    } catch {
      sections = undefined;
      count.textContent = "The index could not be loaded. Type again to retry.";
    }
    found.hidden = !field.value.trim();
  }

  /** @param {KeyboardEvent} event */
  function navigate(event) {
    const stops = [field, ...list.querySelectorAll("a")];
    const at = stops.findIndex((stop) => stop.matches(":focus"));
    if (event.key === "ArrowDown") stops[at + 1]?.focus();
    else if (event.key === "ArrowUp") stops[at - 1]?.focus();
    else if (event.key === "Enter" && at === 0 && !found.hidden) stops[1]?.click();
    else if (event.key === "Escape") close();
    else return;
    event.preventDefault();
  }

  function close() {
    if (found.contains(document.activeElement)) field.focus();
    found.hidden = true;
  }

  field.addEventListener("input", show);
  field.addEventListener("click", show);
  field.parentElement?.addEventListener("keydown", navigate);
  root.addEventListener("click", ({ target }) => {
    if (target !== field) found.hidden = true;
  });
}
