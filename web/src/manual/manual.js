/** The pages of the manual. */

import { keepOffline } from "../offline/keeping.js";
import { themeSwitch } from "../shell/theme.js";
import { part } from "../ui/dom.js";
import { searchBox } from "./search-box.js";

themeSwitch(document.documentElement);
searchBox(document.body);
// The whole site is a large download, so a reader who starts no figure is spared it.
addEventListener("rectdual-result", keepOffline, { once: true });

const contents = part(document, "contents", HTMLElement);
const current = contents.querySelector("[aria-current]")?.parentElement;
if (current) contents.scrollTop = current.offsetTop + current.offsetHeight - contents.clientHeight;
contents.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLAnchorElement) contents.togglePopover(false);
});

// Not every browser lets the keyboard scroll these unless they can take the focus.
for (const block of document.querySelectorAll("pre, table")) {
  if (block.scrollWidth > block.clientWidth) block.setAttribute("tabindex", "0");
}
